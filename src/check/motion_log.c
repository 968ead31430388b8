#include "check/motion_log.h"

#include "base/containers/hash.h"

#include <stdlib.h>

enum { MOST_MOTIONS = 1 << 20, MOST_STATES = 1 << 15, SLOTS = 2 * MOST_STATES };

// A slot holds a number plus 1, or 0 while it is empty.
static ps_node *slot_of(const struct motion_log *log, const double *state) {
    const size_t size = log->dimension * sizeof *state;
    size_t slot = (size_t)(hash_bytes(HASH_START, state, size) >> 32) % SLOTS;
    while (log->slots[slot] && memcmp((const void *)motion_log_state(log, log->slots[slot] - 1),
                                      (const void *)state, size) != 0) {
        slot = (slot + 1) % SLOTS;
    }
    return &log->slots[slot];
}

static bool add_state(struct motion_log *log, const double *state, ps_node *number) {
    ps_node *slot = slot_of(log, state);
    const size_t count = log->states.count / log->dimension;
    if (!*slot && count < MOST_STATES && ARRAY_APPEND(&log->states, state, log->dimension)) {
        *slot = (ps_node)count + 1;
    }
    *number = *slot - 1;
    return *slot != 0;
}

void motion_log_add(struct motion_log *log, const double *from, const double *to, bool is_free) {
    struct asked_motion motion = {.is_free = is_free};
    log->slots = log->slots ? log->slots : calloc(SLOTS, sizeof *log->slots);
    log->is_partial = log->is_partial || !log->slots || log->count == MOST_MOTIONS ||
                      !add_state(log, from, &motion.from) || !add_state(log, to, &motion.to) ||
                      !ARRAY_PUSH(log, motion);
}

void motion_log_finish(struct motion_log *log) {
    free(log->items);
    free(log->states.items);
    free(log->slots);
}

ps_node motion_log_number(const struct motion_log *log, const double *state) {
    const ps_node held = log->slots ? *slot_of(log, state) : 0;
    return held ? held - 1 : PS_NO_NODE;
}

const struct asked_motion *motion_log_find(const struct motion_log *log, const double *from,
                                           const double *to) {
    const ps_node first = motion_log_number(log, from);
    const ps_node second = motion_log_number(log, to);
    for (size_t i = 0; i < log->count; i++) {
        const struct asked_motion *motion = &log->items[i];
        if ((motion->from == first && motion->to == second) ||
            (motion->from == second && motion->to == first)) {
            return motion;
        }
    }
    return NULL;
}
