#include "planners/sampling/rrtstar.h"

#include "base/geometry/metric.h"
#include "base/number.h"
#include "planners/registry.h"
#include "planners/support/optimal_radius.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// A way counts as cheaper only by more than rounding could explain.
#define CHEAPER (1 - 1e-12)

static double distance(const struct rrtstar *self, const double *from, const double *to) {
    return kd_tree_distance(&self->tree.vertices, from, to);
}

static bool edge_is_free(const struct rrtstar *self, ps_node x, ps_node v, int line) {
    if (edge_check_passes(&self->check, tree_state(&self->tree, v), tree_state(&self->tree, x),
                          line)) {
        return true;
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_REFUSE, .line = line, .node = x, .other = v);
    return false;
}

static double cost_through(const struct rrtstar *self, struct neighbour v) {
    return tree_cost(&self->tree, v.vertex) + v.distance;
}

// Tries the cheapest parent first, so that most edges are never checked. A neighbour that turns out
// to be out of sight leaves `near`, and rewiring does not check it again.
static void choose_parent(struct rrtstar *self, ps_node x, struct neighbour nearest) {
    struct neighbours *near = &self->near;
    struct neighbour parent;
    for (;;) {
        parent = nearest;
        double cheapest = cost_through(self, nearest);
        size_t chosen = 0;
        for (size_t i = 0; i < near->count; i++) {
            const double cost = cost_through(self, near->items[i]);
            if (cost < cheapest) {
                cheapest = cost;
                parent = near->items[i];
                chosen = i;
            }
        }
        if (parent.vertex == nearest.vertex ||
            edge_is_free(self, x, parent.vertex, RRT_CHOOSE_PARENT)) {
            break;
        }
        near->items[chosen] = near->items[--near->count];
    }
    tree_set_parent(&self->tree, x, parent.vertex, parent.distance);
    PS_EMIT(self->problem->reporter, PS_EVENT_PARENT, .line = RRT_CHOOSE_PARENT, .node = x,
            .other = parent.vertex, .g = tree_cost(&self->tree, x));
    edge_check_audit(&self->check, &self->tree.vertices, x, parent.vertex, RRT_CHOOSE_PARENT);
}

// An ancestor of x costs no more than x does, so this never makes a cycle.
static void rewire(struct rrtstar *self, ps_node x) {
    for (size_t i = 0; i < self->near.count; i++) {
        const struct neighbour v = self->near.items[i];
        const double before = tree_cost(&self->tree, v.vertex);
        const double after = tree_cost(&self->tree, x) + v.distance;
        if (after < before * CHEAPER && edge_is_free(self, x, v.vertex, RRT_REWIRE)) {
            tree_set_parent(&self->tree, v.vertex, x, v.distance);
            PS_EMIT(self->problem->reporter, PS_EVENT_REWIRE, .line = RRT_REWIRE, .node = v.vertex,
                    .other = x, .g = after, .value = before);
            edge_check_audit(&self->check, &self->tree.vertices, v.vertex, x, RRT_REWIRE);
        }
    }
}

static ps_node add_vertex(struct rrtstar *self, const double *state, int line) {
    const ps_node x = tree_add(&self->tree, state);
    if (x == PS_NO_NODE) {
        self->out_of_memory = true;
        return x;
    }
    if (distance(self, state, self->problem->goal) == 0) {
        self->goal = x;
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_VERTEX, .line = line, .node = x, .state = state);
    return x;
}

ps_node rrtstar_insert(struct rrtstar *self, const double *state, struct neighbour from) {
    const double optimal = optimal_radius(self->problem->space->dimension, self->sampled_volume,
                                          (double)self->tree.size);
    const double radius = min_real(self->range, self->rewire_factor * optimal);
    self->out_of_memory |= !kd_tree_within(&self->tree.vertices, state, radius, &self->near);
    const ps_node x = self->out_of_memory ? PS_NO_NODE : add_vertex(self, state, RRT_NEAR);
    if (x != PS_NO_NODE) {
        PS_EMIT(self->problem->reporter, PS_EVENT_NEIGHBOURHOOD, .line = RRT_NEAR, .node = x,
                .value = radius, .count = (uint32_t)self->near.count);
        choose_parent(self, x, from);
        rewire(self, x);
    }
    return x;
}

static void try_the_goal(struct rrtstar *self, ps_node x) {
    const double *goal = self->problem->goal;
    const struct neighbour from = {x, distance(self, tree_state(&self->tree, x), goal)};
    if (from.distance <= self->range &&
        edge_check_passes(&self->check, tree_state(&self->tree, x), goal, RRT_GOAL)) {
        PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = RRT_GOAL);
        rrtstar_insert(self, goal, from);
    }
}

bool rrtstar_extend(struct rrtstar *self, const double *sample) {
    if (self->goal == PS_NO_NODE && self->spare_samples > 0) {
        self->spare_samples--;
    } else {
        self->samples_left--;
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = RRT_REPEAT);
    PS_EMIT(self->problem->reporter, PS_EVENT_SAMPLE, .line = RRT_SAMPLE, .state = sample);

    struct neighbour nearest = kd_tree_nearest(&self->tree.vertices, sample);
    PS_EMIT(self->problem->reporter, PS_EVENT_NEAREST, .line = RRT_NEAREST, .node = nearest.vertex,
            .value = nearest.distance);
    if (nearest.distance == 0) {
        return false;
    }
    double state[PS_MAX_DIMENSION];
    const double *from = tree_state(&self->tree, nearest.vertex);
    steer(self->problem->space, from, sample, self->range, state);
    PS_EMIT(self->problem->reporter, PS_EVENT_STEER, .line = RRT_STEER, .other = nearest.vertex,
            .state = state);
    if (!edge_check_passes(&self->check, from, state, RRT_CHECK)) {
        PS_EMIT(self->problem->reporter, PS_EVENT_BLOCKED, .line = RRT_CHECK,
                .other = nearest.vertex, .state = state);
        return false;
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = RRT_CHECK);
    nearest.distance = distance(self, from, state);
    const ps_node x = rrtstar_insert(self, state, nearest);
    if (x != PS_NO_NODE && self->goal == PS_NO_NODE) {
        try_the_goal(self, x);
    }
    return rrtstar_report_path(self, RRT_IMPROVED);
}

bool rrtstar_report_path(struct rrtstar *self, int line) {
    if (self->goal == PS_NO_NODE || tree_cost(&self->tree, self->goal) >= self->best_cost) {
        return false;
    }
    self->best_cost = tree_cost(&self->tree, self->goal);
    self->path_states.count = 0;
    if (!tree_path(&self->tree, self->goal, &self->path) ||
        !kd_tree_gather(&self->tree.vertices, &self->path, &self->path_states)) {
        self->out_of_memory = true;
        return false;
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_PATH, .line = line, .states = self->path_states.items,
            .count = (uint32_t)self->path.count, .g = self->best_cost);
    return true;
}

void rrtstar_sample(struct rrtstar *self, double *sample) {
    sample_with_bias(self->problem, self->goal == PS_NO_NODE ? self->goal_bias : 0,
                     self->problem->goal, sample);
}

enum ps_status rrtstar_status(const struct rrtstar *self) {
    if (self->out_of_memory) {
        return PS_OUT_OF_MEMORY;
    }
    // No path is shorter than the straight line.
    if (self->best_cost * CHEAPER <= distance(self, self->problem->start, self->problem->goal)) {
        return PS_SOLVED;
    }
    if (self->samples_left > 0) {
        return PS_RUNNING;
    }
    return self->goal == PS_NO_NODE ? PS_GAVE_UP : PS_SOLVED;
}

void rrtstar_init(struct rrtstar *self, const struct ps_problem *problem) {
    *self = (struct rrtstar){
        .problem = problem,
        .range = problem->param(problem, "range"),
        .goal_bias = problem->param(problem, "goal-bias"),
        .check = edge_check_make(problem),
        .rewire_factor = problem->param(problem, "rewire-factor"),
        .samples_left = problem->param(problem, "samples"),
        .sampled_volume = problem->space->free_volume,
        .goal = PS_NO_NODE,
        .best_cost = HUGE_VAL,
    };
    // The map does not tell how many samples the first path will need: one narrow door can decide
    // it.
    if (problem->param_is_auto(problem, "samples")) {
        self->spare_samples = 19 * self->samples_left;
    }
    tree_init(&self->tree, problem->space);
    const ps_node root = add_vertex(self, problem->start, RRT_ROOT);
    if (root != PS_NO_NODE && self->goal == PS_NO_NODE) {
        try_the_goal(self, root);
    }
    rrtstar_report_path(self, RRT_IMPROVED);
}

void rrtstar_finish(struct rrtstar *self) {
    tree_finish(&self->tree);
    free(self->near.items);
    free(self->path.items);
    free(self->path_states.items);
}

static enum ps_status step(void *planner) {
    struct rrtstar *self = planner;
    if (rrtstar_status(self) == PS_RUNNING) {
        double sample[PS_MAX_DIMENSION];
        rrtstar_sample(self, sample);
        rrtstar_extend(self, sample);
    }
    return rrtstar_status(self);
}

static void *create(const struct ps_problem *problem) {
    struct rrtstar *self = malloc(sizeof *self);
    if (self) {
        rrtstar_init(self, problem);
    }
    return self;
}

static void destroy(void *planner) {
    if (planner) {
        rrtstar_finish(planner);
        free(planner);
    }
}

// Samples in obstacles are mostly wasted, so a map with less free space gets more samples.
static double automatic_samples(const struct ps_problem *problem) {
    const double crowding = metric_volume(problem->space) / problem->space->free_volume;
    return min_real(20000, 1000 * round(2 * crowding));
}

const struct ps_param rrtstar_params[] = {
    {.name = "samples",
     .label = "Sample limit",
     .help = "n, how many samples to draw, blocked ones too. With auto, only samples after the "
             "first path count, so the total is higher",
     .type = PS_PARAM_INTEGER,
     .initial = "auto",
     .low = 1,
     .high = 1e9,
     .slider_low = 10,
     .slider_high = 200000,
     .automatic = automatic_samples},
    RANGE_PARAM,
    GOAL_BIAS_PARAM,
    {.name = "rewire-factor",
     .label = "Rewire factor",
     .help = "multiplies the rewiring radius r; above 1, the path gets closer and closer to the "
             "shortest",
     .initial = "2",
     .high = 10,
     .slider_high = 4},
    EDGE_CHECK_PARAMS,
    {0},
};

const struct ps_planner rrtstar_planner = {
    .api_version = PS_API_VERSION,
    .name = "rrtstar",
    .title = "RRT*",
    .summary = "Grows a tree as RRT does, and rewires it so that the path keeps improving.",
    .needs = PS_NEEDS_SPACE,
    .traits = PS_IGNORES_TERRAIN,
    .params = rrtstar_params,
    .pseudocode = (const struct ps_line[]){RRTSTAR_LINES("  x_rand ← a random sample"), {0}},
    .create = create,
    .step = step,
    .destroy = destroy,
};
