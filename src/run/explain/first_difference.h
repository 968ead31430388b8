// Finds the first step at which a plug-in's search does what a built-in one could not have done.
//
// Two right searches part at their first tie, so their steps cannot be compared one by one. Instead
// the built-in's rule is followed along the plug-in's own choices, for as long as it allows them.
#ifndef PATHSCOPE_RUN_EXPLAIN_FIRST_DIFFERENCE_H
#define PATHSCOPE_RUN_EXPLAIN_FIRST_DIFFERENCE_H

#include "run/explain/narrate.h"

struct first_difference {
    bool is_done;
    bool is_found;
    uint64_t step;
    size_t lane;         // the plug-in's, among the scene's planners
    struct sentence how; // empty if that cannot be told, as after a fault
    struct follower *follower;
};

// For the scene's first plug-in that searches a graph, and its first built-in best-first search.
// NULL if there is no such pair, or no memory. The scene must outlive it unchanged.
struct first_difference *first_difference_create(const struct scene *scene);
// True once it is done.
bool first_difference_work(struct first_difference *difference, double deadline);
void first_difference_destroy(struct first_difference *difference);

#endif
