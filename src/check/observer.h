// Watches a run's events, and checks what must be true at every step: paths that are clear and
// only get cheaper, a tree whose costs add up, and an ellipse that only shrinks.
#ifndef PATHSCOPE_CHECK_OBSERVER_H
#define PATHSCOPE_CHECK_OBSERVER_H

#include "check/finding.h"
#include "check/motion_log.h"
#include "run/replay/state.h"
#include "run/solver.h"

struct observer {
    struct ps_space metric;
    struct run_state state;
    struct finding finding;
    uint64_t digest; // of every event
    struct node_array expanded;
    struct motion_log motions;
    size_t motions_before_path; // the latest one
    bool has_tree_costs;
    bool jumped_queue; // it expanded a node that was not open, or not the first in its order
};

void observer_init(struct observer *observer, const struct world *world);
void observer_finish(struct observer *observer);
struct watcher observer_watcher(struct observer *observer);

#endif
