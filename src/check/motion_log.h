// The motions that a planner has asked about, in order, with the answers that it got.
#ifndef PATHSCOPE_CHECK_MOTION_LOG_H
#define PATHSCOPE_CHECK_MOTION_LOG_H

#include "base/containers/array.h"

// States are numbered from 0, in the order in which they were first asked about.
struct asked_motion {
    ps_node from;
    ps_node to;
    bool is_free;
};

// Starts zeroed, but for its dimension.
struct motion_log {
    struct asked_motion *items;
    size_t count;
    size_t capacity;
    size_t dimension;
    struct real_array states;
    ps_node *slots;  // a hash table of the states' numbers
    bool is_partial; // there were too many motions to keep, so the log proves nothing
};

void motion_log_add(struct motion_log *log, const double *from, const double *to, bool is_free);
void motion_log_finish(struct motion_log *log);

// The state's number, or PS_NO_NODE.
ps_node motion_log_number(const struct motion_log *log, const double *state);
// In either direction. NULL if it was never asked about.
const struct asked_motion *motion_log_find(const struct motion_log *log, const double *from,
                                           const double *to);

static inline const double *motion_log_state(const struct motion_log *log, ps_node number) {
    return log->states.items + number * log->dimension;
}

#endif
