// Tries a scene's first planner on it, in a process of its own, and finds its first flaw there.
#ifndef PATHSCOPE_CHECK_EXAMINE_H
#define PATHSCOPE_CHECK_EXAMINE_H

#include "check/observer.h"

struct demands {
    double seconds;  // for one run
    bool is_optimal; // whether or not it says so
    bool is_easy;    // it may not give up
    bool repeats;    // run it several times, and side by side
};

struct assessment {
    struct finding finding;
    bool has_bound; // it claimed one
    bool has_tree;  // with costs
    bool has_ellipse;
    bool jumped_queue;
    double excess; // its cost over the optimum, as a ratio; or 0
};

// False only if it could not be tried.
bool examine(const struct scene *scene, const struct demands *demands,
             struct assessment *assessment, struct error *error);

#endif
