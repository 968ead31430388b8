#include "run/tasks/tour.h"

#include "base/number.h"

#include <stdlib.h>

struct leg {
    double cost;
    struct real_array states;
};

struct tour {
    struct task_runner runner;
    struct point places[TOUR_PLACES];
    uint32_t goals;
    struct leg legs[TOUR_PLACES][TOUR_PLACES];
    uint32_t pair; // the leg being searched for, as from * places + to
    bool is_searching;
    bool is_symmetric;
    bool has_given_up;
    double bound;        // the loosest of any leg; HUGE_VAL if one has none
    double *costs_to_go; // by set, then place
    uint32_t left;
    uint32_t at;
};

static void init(struct task_runner *runner) {
    struct tour *self = CONTAINER_OF(runner, struct tour, runner);
    self->goals = (uint32_t)runner->scene->task.stop_count + 1;
    for (size_t place = 0; place <= self->goals; place++) {
        self->places[place] = scene_tour_place(runner->scene, place);
    }
    self->is_symmetric =
        world_ops(&runner->scene->world)->graph->is_symmetric(&runner->scene->world);
    self->costs_to_go = calloc((size_t)TOUR_PLACES << self->goals, sizeof *self->costs_to_go);
    runner->has_failed = !self->costs_to_go;
    PS_EMIT(&runner->outer->reporter, PS_EVENT_PHASE,
            .text = "Finding the cost between each pair of places");
}

static void finish(struct task_runner *runner) {
    struct tour *self = CONTAINER_OF(runner, struct tour, runner);
    for (size_t i = 0; i < (size_t)TOUR_PLACES * TOUR_PLACES; i++) {
        free(self->legs[i / TOUR_PLACES][i % TOUR_PLACES].states.items);
    }
    free(self->costs_to_go);
}

static void keep_leg(struct tour *self, uint32_t from, uint32_t to, bool reversed) {
    const struct route *route = &self->runner.search->route;
    struct leg *leg = &self->legs[from][to];
    leg->cost = route->length > 0 ? route->cost : HUGE_VAL;
    for (size_t i = 0; i < route->length; i++) {
        double state[PS_MAX_DIMENSION];
        route_state(route, &self->runner.scene->world, reversed ? route->length - 1 - i : i, state);
        self->runner.has_failed |= !ARRAY_APPEND(&leg->states, state, 2);
    }
    PS_EMIT(&self->runner.outer->reporter, PS_EVENT_LEG, .node = from, .other = to, .g = leg->cost,
            .states = reversed ? NULL : leg->states.items,
            .count = reversed ? 0 : (uint32_t)(leg->states.count / 2));
}

// False once there are no legs left to search for.
static bool search_some(struct tour *self) {
    struct task_runner *runner = &self->runner;
    const uint32_t places = self->goals + 1;
    for (; self->pair < places * places && !self->is_searching; self->pair += !self->is_searching) {
        const uint32_t from = self->pair / places;
        const uint32_t to = self->pair % places;
        self->is_searching = from < to || (from > to && !self->is_symmetric &&
                                           (to > 0 || runner->scene->task.returns));
        if (self->is_searching) {
            task_runner_begin_search(runner, self->places[from], self->places[to]);
        }
    }
    if (!self->is_searching) {
        return false;
    }
    const enum ps_status status = task_runner_advance(runner, TASK_STEP_EXPANSIONS);
    if (status != PS_RUNNING && !runner->has_failed) {
        keep_leg(self, self->pair / places, self->pair % places, false);
        if (self->is_symmetric) {
            keep_leg(self, self->pair % places, self->pair / places, true);
        }
        const double bound = runner->search->route.bound;
        self->bound =
            status == PS_NO_PATH
                ? self->bound
                : max_real(self->bound, status == PS_SOLVED && bound > 0 ? bound : HUGE_VAL);
        self->has_given_up |= status == PS_GAVE_UP;
        self->is_searching = false;
        self->pair++;
    }
    return true;
}

// With no goal left, the way home or nothing.
static struct ps_arc best_next(const struct tour *self, uint32_t at, uint32_t left) {
    struct ps_arc best = {0, left                               ? HUGE_VAL
                             : self->runner.scene->task.returns ? self->legs[at][0].cost
                                                                : 0};
    for (uint32_t next = 1; next <= self->goals; next++) {
        const uint32_t bit = 1U << (next - 1);
        const double cost = left & bit
                                ? self->legs[at][next].cost +
                                      self->costs_to_go[(size_t)(left - bit) * TOUR_PLACES + next]
                                : HUGE_VAL;
        best = cost < best.cost ? (struct ps_arc){next, cost} : best;
    }
    return best;
}

static struct ps_arc decide(struct tour *self, uint32_t at, uint32_t left) {
    const struct ps_arc best = best_next(self, at, left);
    self->costs_to_go[(size_t)left * TOUR_PLACES + at] = best.cost;
    PS_EMIT(&self->runner.outer->reporter, PS_EVENT_DECIDE, .node = at, .count = left,
            .g = best.cost, .other = best.node);
    return best;
}

// The next set of the same size (Gosper's method), or the first that is one larger.
static uint32_t next_set(uint32_t set, uint32_t all) {
    const uint32_t lowest = set & (0 - set);
    if (lowest == 0) {
        return 1;
    }
    const uint32_t next = (set + lowest) | ((set ^ (set + lowest)) / lowest >> 2);
    return next <= all ? next : set / lowest * 2 + 1;
}

static enum ps_status report_tour(struct tour *self, uint32_t all) {
    const double cost = decide(self, 0, all).cost;
    if (isinf(cost)) {
        return self->has_given_up ? PS_GAVE_UP : PS_NO_PATH;
    }
    struct real_array states = {0};
    bool stored = ARRAY_APPEND(&states, self->runner.outer->problem.start, 2);
    for (uint32_t at = 0, left = all, legs = self->goals + self->runner.scene->task.returns;
         legs > 0; legs--) {
        const uint32_t next = best_next(self, at, left).node;
        const struct real_array *leg = &self->legs[at][next].states;
        stored = stored && ARRAY_APPEND(&states, leg->items + 2, leg->count - 2);
        left &= ~(1U << next >> 1);
        at = next;
    }
    if (stored) {
        PS_EMIT(&self->runner.outer->reporter, PS_EVENT_PATH, .states = states.items,
                .count = (uint32_t)(states.count / 2), .g = cost,
                .value = isinf(self->bound) ? 0 : self->bound);
    }
    free(states.items);
    return stored ? PS_SOLVED : PS_OUT_OF_MEMORY;
}

// A step settles one place where the tree is drawn, and otherwise all of them for one set.
static enum ps_status step(struct task_runner *runner) {
    struct tour *self = CONTAINER_OF(runner, struct tour, runner);
    const uint32_t all = (1U << self->goals) - 1;
    if (search_some(self)) {
        return PS_RUNNING;
    }
    if (self->left == 0 && self->at == 0) {
        PS_EMIT(&runner->outer->reporter, PS_EVENT_CLEAR, .line = 0);
        PS_EMIT(&runner->outer->reporter, PS_EVENT_PHASE,
                .text = "Choosing the order, working back from the last goal");
    }
    if (self->left == all) {
        return report_tour(self, all);
    }
    bool has_decided = false;
    do {
        if (!(self->left >> self->at++ & 1)) {
            decide(self, self->at, self->left);
            has_decided = true;
        }
        // The rest of this set's goals may all be ones that are left.
        if ((~self->left & all) >> self->at == 0) {
            self->at = 0;
            self->left = next_set(self->left, all);
        }
    } while (!has_decided || (self->goals > DRAWN_TOUR_GOALS && self->at > 0));
    return PS_RUNNING;
}

const struct task_runner_ops tour_runner = {sizeof(struct tour), init, step, finish, NULL};
