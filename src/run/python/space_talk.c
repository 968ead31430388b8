// In a space, Python works out the picture itself, and sends it as events. This answers its
// questions.
#include "base/number.h"
#include "planners/support/kd_tree.h"
#include "run/python/dialect.h"

#include <stdlib.h>

enum { SAMPLES_AT_ONCE = 64, EVENT_VALUES = 6, NEAR_VALUES = 3 };

// Coordinates beyond this are no use to anyone, and could overflow.
#define FURTHEST 1e15

struct space_talk {
    const struct ps_problem *problem;
    struct solver *solver;
    size_t dimension;
    struct {
        struct kd_tree *items;
        size_t count;
        size_t capacity;
    } containers;
    struct neighbours near;
    uint64_t steps;
    uint64_t records; // in this step
    uint64_t most_steps;
};

static void *create(const struct ps_problem *problem, struct talk *talk) {
    struct space_talk *self = calloc(1, sizeof *self);
    const struct ps_space *space = problem->space;
    if (!self) {
        return NULL;
    }
    self->problem = problem;
    self->solver = solver_of(problem);
    self->dimension = (size_t)space->dimension;
    self->most_steps = talk_step_limit(talk->patience);
    for (size_t axis = 0; axis < self->dimension; axis++) {
        const double fields[] = {space->low[axis], space->high[axis], space->wraps[axis],
                                 problem->start[axis], problem->goal[axis]};
        for (size_t i = 0; i < COUNT_OF(fields); i++) {
            talk_add_number(talk, fields[i]);
        }
    }
    return self;
}

static void destroy(void *context) {
    struct space_talk *self = context;
    for (size_t i = 0; i < self->containers.count; i++) {
        kd_tree_finish(&self->containers.items[i]);
    }
    free(self->containers.items);
    free(self->near.items);
    free(self);
}

// Whether that many states follow the first `others` values, and nothing more.
static bool has_states(const struct space_talk *self, const struct record *record, size_t others,
                       size_t states) {
    bool holds = record->count == others + states * self->dimension;
    for (size_t i = others; holds && i < record->count; i++) {
        holds = fabs(record->values[i]) < FURTHEST;
    }
    return holds;
}

// Python may give an angle any number of turns.
static void wrap(const struct space_talk *self, double *state) {
    const struct ps_space *space = self->problem->space;
    for (size_t axis = 0; axis < self->dimension; axis++) {
        const double period = space->high[axis] - space->low[axis];
        if (space->wraps[axis] &&
            (state[axis] < space->low[axis] || state[axis] > space->high[axis])) {
            state[axis] -= period * floor((state[axis] - space->low[axis]) / period);
        }
    }
}

static bool take_states(const struct space_talk *self, struct record *record, size_t others,
                        size_t states) {
    const bool holds = has_states(self, record, others, states);
    for (size_t i = 0; holds && i < states; i++) {
        wrap(self, record->values + others + i * self->dimension);
    }
    return holds;
}

static enum record_fate answered(bool is_stored) {
    return is_stored ? RECORD_ANSWERED : RECORD_NO_MEMORY;
}

static enum record_fate give_samples(const struct space_talk *self, struct byte_array *answer) {
    const struct ps_space *space = self->problem->space;
    bool is_stored = true;
    for (size_t i = 0; i < SAMPLES_AT_ONCE && is_stored; i++) {
        double state[PS_MAX_DIMENSION];
        space->sample(space, self->problem->random, state);
        is_stored = ARRAY_APPEND(answer, state, self->dimension * sizeof *state);
    }
    return answered(is_stored);
}

// The checks belong to the step that the record is in, so it keeps their count until its turn.
static enum record_fate give_check(struct space_talk *self, struct record *record,
                                   struct byte_array *answer) {
    struct ps_space *space = self->problem->space;
    uint64_t *checks = &self->solver->view.as_space.checks;
    const uint64_t before = *checks;
    const bool is_motion = record->kind == RECORD_MOTION_IS_FREE;
    if (!answer || !take_states(self, record, 0, is_motion ? 2 : 1)) {
        return RECORD_WRONG;
    }
    const uint8_t is_free =
        is_motion ? space->motion_is_free(space, record->values, record->values + self->dimension)
                  : space->state_is_free(space, record->values);
    record->values[0] = (double)(*checks - before);
    *checks = before;
    return ARRAY_PUSH(answer, is_free) ? RECORD_KEPT : RECORD_NO_MEMORY;
}

static enum record_fate add_to_container(struct space_talk *self, struct record *record) {
    if (!take_states(self, record, 1, 1) ||
        !record_is_index(*record->values, self->containers.count + 1)) {
        return RECORD_WRONG;
    }
    const size_t index = (size_t)*record->values;
    if (index == self->containers.count) {
        if (!ARRAY_PUSH(&self->containers, (struct kd_tree){0})) {
            return RECORD_NO_MEMORY;
        }
        kd_tree_init(&self->containers.items[index], self->problem->space);
    }
    return answered(kd_tree_add(&self->containers.items[index], record->values + 1) != PS_NO_NODE);
}

static enum record_fate give_near(struct space_talk *self, struct record *record,
                                  struct byte_array *answer) {
    const double *values = record->values;
    if (!answer || !take_states(self, record, NEAR_VALUES, 1) ||
        !record_is_index(values[0], self->containers.count) ||
        !record_is_index(values[1], PS_NO_NODE)) {
        return RECORD_WRONG;
    }
    const struct kd_tree *tree = &self->containers.items[(size_t)values[0]];
    const size_t count = (size_t)values[1];
    bool is_stored = true;
    self->near.count = 0;
    if (values[2] >= 0 && count >= tree->count) {
        is_stored = kd_tree_within(tree, values + NEAR_VALUES, values[2], &self->near);
        neighbours_sort(&self->near);
    } else if (values[2] >= 0 && count > 0) {
        is_stored = kd_tree_nearest_few(tree, values + NEAR_VALUES, count, values[2], &self->near);
    }
    for (size_t i = 0; i < self->near.count && is_stored; i++) {
        is_stored = ARRAY_APPEND(answer, &self->near.items[i].vertex, sizeof(ps_node));
    }
    return answered(is_stored);
}

static bool take_event(const struct space_talk *self, struct record *record) {
    const double *values = record->values;
    if (record->count < EVENT_VALUES || !record_is_index(values[0], PS_EVENT_KIND_LIMIT)) {
        return false;
    }
    const struct event_row *row = event_row((enum ps_event_kind)values[0]);
    return row && row->sender == SENT_BY_SAMPLER && record_is_index(values[1], PS_NO_NODE) &&
           record_is_index(values[2], PS_NO_NODE) && record_is_index(values[5], PS_NO_NODE) &&
           take_states(self, record, EVENT_VALUES,
                       row->fields & EVENT_PAIR ? 2 : (row->fields & EVENT_STATE) != 0);
}

static bool has_gone_on_too_long(struct space_talk *self, const struct record *record,
                                 struct error *error) {
    self->steps += record->kind == RECORD_STEP;
    self->records = record->kind == RECORD_STEP ? 0 : self->records + 1;
    if (self->steps < self->most_steps && self->records < 5 * self->most_steps) {
        return false;
    }
    error_set(error,
              "%s had not ended after %s %s; give its loop a limit, or raise Pathscope's with "
              "PATHSCOPE_PATIENCE",
              self->records > 0 ? "one step" : "it",
              number_grouped(self->records > 0 ? self->records : self->steps - 1).text,
              self->records > 0 ? "calls" : "steps");
    return true;
}

static enum record_fate take(void *context, struct record *record, struct byte_array *answer,
                             struct error *error) {
    struct space_talk *self = context;
    if (has_gone_on_too_long(self, record, error)) {
        return RECORD_TOO_MANY;
    }
    switch (record->kind) {
    case RECORD_STEP:
        return RECORD_KEPT;
    case RECORD_EVENT:
        return take_event(self, record) ? RECORD_KEPT : RECORD_WRONG;
    case RECORD_PATH:
        return record->count > 1 &&
                       take_states(self, record, 1, (record->count - 1) / self->dimension)
                   ? RECORD_KEPT
                   : RECORD_WRONG;
    case RECORD_SAMPLES:
        return answer ? give_samples(self, answer) : RECORD_WRONG;
    case RECORD_STATE_IS_FREE:
    case RECORD_MOTION_IS_FREE:
        return give_check(self, record, answer);
    case RECORD_INDEX:
        return add_to_container(self, record);
    case RECORD_NEAR:
        return give_near(self, record, answer);
    default:
        return RECORD_WRONG;
    }
}

static bool begins_step(const void *context, const struct record *record) {
    (void)context;
    return record->kind == RECORD_STEP;
}

static void play_path(const struct space_talk *self, const struct record *record) {
    const struct ps_space *space = self->problem->space;
    const double *states = record->values + 1;
    const size_t count = (record->count - 1) / self->dimension;
    double cost = 0;
    for (size_t i = 1; i < count; i++) {
        cost += space->distance(space, states + (i - 1) * self->dimension,
                                states + i * self->dimension);
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_PATH, .line = record->line, .g = cost,
            .count = (uint32_t)count, .states = states);
}

static bool play(void *context, const struct record *record) {
    struct space_talk *self = context;
    const double *values = record->values;
    if (record->kind == RECORD_PATH) {
        play_path(self, record);
    } else if (record->kind == RECORD_EVENT) {
        PS_EMIT(self->problem->reporter, (enum ps_event_kind)values[0], .line = record->line,
                .node = (ps_node)values[1], .other = (ps_node)values[2], .g = values[3],
                .value = values[4], .count = (uint32_t)values[5], .state = values + EVENT_VALUES,
                .states = values + EVENT_VALUES);
    } else if (record->kind != RECORD_STEP) {
        self->solver->view.as_space.checks += (uint64_t)*values;
    }
    return true;
}

const struct dialect space_dialect = {"space", create, destroy, take, begins_step, play};
