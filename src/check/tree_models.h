// Finds stale costs in an RRT* that does not report its costs.
//
// The free motions that the planner asked about are given to RRT* again: once with costs that are
// always right, and then with costs that a rewiring leaves stale. Where those trees differ, the
// planner's path shows which of them it built. A path can follow a tree by chance, so it takes
// several runs to convict.
#ifndef PATHSCOPE_CHECK_TREE_MODELS_H
#define PATHSCOPE_CHECK_TREE_MODELS_H

#include "check/finding.h"
#include "check/motion_log.h"
#include "run/solver.h"

// Counts of runs, by the tree that their path follows. Starts zeroed.
struct tree_evidence {
    size_t only_right;
    size_t only_stale;
    size_t neither;
    size_t both; // with a rewired edge in the path
};

// Adds what a solved run shows; its path was reported after the first `motions` of the log. If the
// path follows only a stale tree, and is longer for that, it notes the flaw.
void tree_evidence_add(struct tree_evidence *evidence, const struct solver *solver,
                       const struct motion_log *log, size_t motions, struct finding *finding);
// The number of runs in which it rewired as an RRT* does, or 0 if it is no RRT*.
size_t tree_runs_recognised(const struct tree_evidence *evidence);
bool tree_is_stale(const struct tree_evidence *evidence);
// Whether more runs are needed to settle a suspicion.
bool tree_is_in_doubt(const struct tree_evidence *evidence);

#endif
