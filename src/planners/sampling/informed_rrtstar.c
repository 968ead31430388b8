// Informed RRT* (Gammell, Srinivasa and Barfoot, 2014) is RRT* until it has a path. From then on it
// samples only the ellipsoid through which a cheaper path could pass, and prunes what lies outside.
//
// With the goal in plain sight the ellipsoid collapses towards a line without ever getting there,
// so when it is nearly flat, or the samples are used up, the straight line itself is tried.

#include "base/number.h"
#include "planners/registry.h"
#include "planners/sampling/rrtstar.h"
#include "planners/support/ellipsoid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LINE_SHRINK = RRT_AFTER_SHARED_LINES, LINE_PRUNE, LINE_STRAIGHT };

// Pruning looks at every vertex, so it waits until the cost has fallen by this factor.
#define PRUNE_AFTER 0.995
#define NEARLY_FLAT 1.0001

struct informed {
    struct rrtstar rrt;
    struct ellipsoid region;
    double pruned_at; // the path's cost at the last pruning
    bool tried_straight;
};

static bool is_useless_leaf(const struct informed *self, ps_node vertex) {
    const struct tree *tree = &self->rrt.tree;
    const struct branch *branch = &tree->branches.items[vertex];
    return branch->first_child == PS_NO_NODE && branch->parent != PS_NO_NODE &&
           vertex != self->rrt.goal &&
           ellipsoid_cost_through(&self->region, tree_state(tree, vertex)) > self->region.cost;
}

// A vertex outside the ellipsoid stays for as long as it has a descendant inside.
static void prune(struct informed *self) {
    struct tree *tree = &self->rrt.tree;
    for (ps_node first = 0; first < tree->branches.count; first++) {
        for (ps_node vertex = first; is_useless_leaf(self, vertex);) {
            const ps_node parent = tree->branches.items[vertex].parent;
            tree_prune(tree, vertex);
            PS_EMIT(self->rrt.problem->reporter, PS_EVENT_PRUNE, .line = LINE_PRUNE,
                    .node = vertex);
            vertex = parent;
        }
    }
    self->pruned_at = self->region.cost;
}

static void shrink_region(struct informed *self) {
    const struct ps_problem *problem = self->rrt.problem;
    const size_t dimension = (size_t)problem->space->dimension;
    self->region.cost = self->rrt.best_cost;
    self->rrt.sampled_volume =
        min_real(problem->space->free_volume, ellipsoid_volume(&self->region));
    double foci[2 * PS_MAX_DIMENSION];
    memcpy(foci, problem->start, dimension * sizeof *foci);
    memcpy(foci + dimension, problem->goal, dimension * sizeof *foci);
    PS_EMIT(problem->reporter, PS_EVENT_REGION, .line = LINE_SHRINK, .states = foci, .count = 2,
            .value = self->region.cost);
    if (self->region.cost < self->pruned_at * PRUNE_AFTER) {
        prune(self);
    }
}

// The straight line is added in pieces no longer than the range. Each is checked again, since
// rounding can move the end of a piece just off a line that touches a corner.
static void try_straight_line(struct informed *self) {
    const struct ps_problem *problem = self->rrt.problem;
    struct ps_space *space = problem->space;
    struct rrtstar *rrt = &self->rrt;
    self->tried_straight = true;
    if (!edge_check_passes(&rrt->check, problem->start, problem->goal, LINE_STRAIGHT)) {
        return;
    }
    PS_EMIT(problem->reporter, PS_EVENT_LINE, .line = LINE_STRAIGHT);
    const double length = space->distance(space, problem->start, problem->goal);
    const uint64_t pieces = (uint64_t)ceil(length / rrt->range);
    ps_node last = 0;
    for (uint64_t piece = 1; piece <= pieces && last != PS_NO_NODE; piece++) {
        double state[PS_MAX_DIMENSION];
        space->interpolate(space, problem->start, problem->goal, (double)piece / (double)pieces,
                           state);
        const double *next = piece < pieces ? state : problem->goal;
        const double *from = tree_state(&rrt->tree, last);
        if (!edge_check_passes(&rrt->check, from, next, LINE_STRAIGHT)) {
            break;
        }
        last =
            rrtstar_insert(rrt, next, (struct neighbour){last, space->distance(space, from, next)});
    }
    if (rrtstar_report_path(rrt, LINE_STRAIGHT)) {
        shrink_region(self);
    }
}

static enum ps_status step(void *planner) {
    struct informed *self = planner;
    struct rrtstar *rrt = &self->rrt;
    if (rrtstar_status(rrt) != PS_RUNNING) {
        return rrtstar_status(rrt);
    }
    double sample[PS_MAX_DIMENSION];
    if (rrt->goal == PS_NO_NODE) {
        rrtstar_sample(rrt, sample);
    } else {
        ellipsoid_sample(&self->region, rrt->problem->random, sample);
    }
    if (rrtstar_extend(rrt, sample)) {
        shrink_region(self);
    }
    const double direct = ellipsoid_cost_through(&self->region, rrt->problem->start);
    const bool can_improve = rrt->best_cost > direct * (1 + 1e-12) && !rrt->out_of_memory;
    if (!self->tried_straight && can_improve &&
        (rrt->best_cost < direct * NEARLY_FLAT || rrt->samples_left == 0)) {
        try_straight_line(self);
    }
    return rrtstar_status(rrt);
}

static void *create(const struct ps_problem *problem) {
    struct informed *self = calloc(1, sizeof *self);
    if (self) {
        self->region = (struct ellipsoid){problem->space, problem->start, problem->goal, HUGE_VAL};
        self->pruned_at = HUGE_VAL;
        rrtstar_init(&self->rrt, problem);
    }
    return self;
}

static void destroy(void *planner) {
    struct informed *self = planner;
    if (self) {
        rrtstar_finish(&self->rrt);
        free(self);
    }
}

const struct ps_planner informed_rrtstar_planner = {
    .api_version = PS_API_VERSION,
    .name = "informed-rrtstar",
    .title = "Informed RRT*",
    .summary = "RRT* that, once it has a path, samples only where a shorter one could pass.",
    .needs = PS_NEEDS_SPACE,
    .traits = PS_IGNORES_TERRAIN,
    .params = rrtstar_params,
    .pseudocode =
        (const struct ps_line[]){
            RRTSTAR_LINES("  x_rand ← a sample in the ellipse\n"
                          "    (anywhere, until there is a path)"),
            {"    ellipse ← every x with\n"
             "      c(start,x) + c(x,goal) ≤ g(goal)",
             NULL},
            {"    remove leaves outside the ellipse", NULL},
            {"if the edge start–goal is free\n"
             "  use it, since no path is shorter",
             "The straight line from the start to the goal is free, and no path is shorter. Random "
             "samples would never fall exactly on it, so it is added directly."},
            {0},
        },
    .create = create,
    .step = step,
    .destroy = destroy,
};
