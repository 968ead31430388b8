// Tells what kind of search a planner is, from nothing but the order in which it expands nodes.
//
// A model is A* or Dijkstra's algorithm, either right or with a mistake in how it lowers costs. A
// run refutes a model if it expands a node that the model would not have taken next; ties may go
// either way. One small scene fits many models, so a planner is recognised only by a model that
// none of its runs refutes.
#ifndef PATHSCOPE_CHECK_SEARCH_MODELS_H
#define PATHSCOPE_CHECK_SEARCH_MODELS_H

#include "check/finding.h"
#include "run/solver.h"

// Starts zeroed.
struct search_evidence {
    unsigned refuted; // a bit for each model
    uint64_t expansions;
};

// Adds what a run that has ended shows. `expanded` has its nodes in order.
void search_evidence_add(struct search_evidence *evidence, const struct solver *solver,
                         const struct node_array *expanded);
// "A*" or "Dijkstra's algorithm"; or NULL.
const char *search_recognised(const struct search_evidence *evidence);
// Names the mistake that made this run's path too dear, if the evidence shows one.
void search_blame(const struct search_evidence *evidence, const struct solver *solver,
                  const struct node_array *expanded, struct finding *finding);

#endif
