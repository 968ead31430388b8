// Tries a scene's first planner on it, in a process of its own, and finds its first flaw there.
#ifndef PATHSCOPE_CHECK_EXAMINE_H
#define PATHSCOPE_CHECK_EXAMINE_H

#include "check/observer.h"
#include "check/search_models.h"
#include "check/tree_models.h"

struct demands {
    double seconds;     // for one run
    bool is_optimal;    // whether or not it says so
    bool is_easy;       // it may not give up
    bool repeats;       // run it several times, and side by side
    bool suspects_tree; // a path that follows a stale tree is a flaw, and not only a suspicion
    struct search_evidence search; // from earlier runs
};

struct assessment {
    struct finding finding;
    struct finding suspicion;      // of stale costs
    struct search_evidence search; // with this run's added
    struct tree_evidence tree;     // of this run alone
    bool has_bound;                // it claimed one
    bool has_tree;                 // with costs
    bool has_ellipse;
    bool jumped_queue;
    double excess; // its cost over the optimum, as a ratio; or 0
};

// False only if it could not be tried.
bool examine(const struct scene *scene, const struct demands *demands,
             struct assessment *assessment, struct error *error);

#endif
