// The expansive space tree (Hsu, Latombe and Motwani, 1997). It picks a vertex first, favouring
// those with few neighbours, and then samples near that vertex.

#include "base/number.h"
#include "planners/registry.h"
#include "planners/support/grower.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum line {
    LINE_REPEAT = 2,
    LINE_PICK,
    LINE_SAMPLE,
    LINE_CHECK,
    LINE_ADD,
    LINE_GOAL,
    LINE_SHORTCUT,
};

struct est {
    struct grower grower;
    double goal_bias;
    struct node_array crowds; // for each vertex, its number of neighbours plus one
    // A vertex is picked with weight 1 / crowd. This is a Fenwick tree of the weights: entry i is
    // the sum of the lowest_bit(i + 1) weights that end with that of vertex i.
    struct real_array sums;
    struct neighbours near;
};

static size_t lowest_bit(size_t number) {
    return number & (0 - number);
}

static double sum_of_first(const struct est *self, size_t count) {
    double sum = 0;
    for (; count > 0; count -= lowest_bit(count)) {
        sum += self->sums.items[count - 1];
    }
    return sum;
}

static ps_node pick(const struct est *self) {
    const struct ps_problem *problem = self->grower.problem;
    const double total = sum_of_first(self, self->sums.count);
    double left = ps_random_between(problem->random, 0, total);
    size_t passed = 0;
    for (size_t stride = (size_t)1 << 30; stride > 0; stride /= 2) {
        if (passed + stride < self->sums.count && self->sums.items[passed + stride - 1] <= left) {
            passed += stride;
            left -= self->sums.items[passed - 1];
        }
    }
    PS_EMIT(problem->reporter, PS_EVENT_PICK, .line = LINE_PICK, .node = (ps_node)passed,
            .value = 1 / (total * self->crowds.items[passed]));
    return (ps_node)passed;
}

// The newest vertex gets its weight, and its neighbours lose some of theirs.
static bool weigh(struct est *self, ps_node x) {
    const struct tree *tree = &self->grower.trees[FROM_START];
    if (!kd_tree_within(&tree->vertices, tree_state(tree, x), self->grower.range / 3,
                        &self->near)) {
        return false;
    }
    for (size_t i = 0; i < self->near.count; i++) {
        const ps_node v = self->near.items[i].vertex;
        if (v < x) {
            const double crowd = self->crowds.items[v]++;
            for (size_t entry = (size_t)v + 1; entry <= self->sums.count;
                 entry += lowest_bit(entry)) {
                self->sums.items[entry - 1] += 1 / (crowd + 1) - 1 / crowd;
            }
        }
    }
    const size_t entry = (size_t)x + 1;
    const double sum = sum_of_first(self, x) - sum_of_first(self, entry - lowest_bit(entry)) +
                       1 / (double)self->near.count;
    return ARRAY_PUSH(&self->crowds, (uint32_t)self->near.count) && ARRAY_PUSH(&self->sums, sum);
}

// Draws a state from the largest cube that fits within the range, cut off at the space's bounds.
static void sample_near(const struct est *self, const double *centre, double *sample) {
    const struct ps_problem *problem = self->grower.problem;
    const struct ps_space *space = problem->space;
    const double reach = self->grower.range / sqrt(space->dimension);
    double target[PS_MAX_DIMENSION];
    for (int axis = 0; axis < space->dimension; axis++) {
        const double low = space->wraps[axis] ? centre[axis] - reach
                                              : max_real(centre[axis] - reach, space->low[axis]);
        const double high = space->wraps[axis] ? centre[axis] + reach
                                               : min_real(centre[axis] + reach, space->high[axis]);
        target[axis] = ps_random_between(problem->random, low, high);
    }
    space->interpolate(space, centre, target, 1, sample);
}

static void grow(struct grower *grower) {
    struct est *self = CONTAINER_OF(grower, struct est, grower);
    double sample[PS_MAX_DIMENSION];
    PS_EMIT(grower->problem->reporter, PS_EVENT_LINE, .line = LINE_REPEAT);
    const ps_node v = pick(self);
    if (ps_random_unit(grower->problem->random) < self->goal_bias) {
        memcpy(sample, grower->problem->goal,
               (size_t)grower->problem->space->dimension * sizeof *sample);
    } else {
        sample_near(self, tree_state(&grower->trees[FROM_START], v), sample);
    }
    PS_EMIT(grower->problem->reporter, PS_EVENT_SAMPLE, .line = LINE_SAMPLE, .state = sample);
    const ps_node x = grower_extend(grower, FROM_START, v, sample,
                                    (struct extend_lines){LINE_SAMPLE, LINE_CHECK, LINE_ADD});
    if (x != PS_NO_NODE) {
        grower->out_of_memory |= !weigh(self, x);
        grower_try_goal(grower, x, LINE_GOAL);
    }
}

static enum ps_status step(void *planner) {
    return grower_step(&((struct est *)planner)->grower, grow);
}

static void *create(const struct ps_problem *problem) {
    struct est *self = calloc(1, sizeof *self);
    if (self) {
        self->goal_bias = problem->param(problem, "goal-bias");
        grower_init(&self->grower, problem, false, LINE_SHORTCUT);
        self->grower.out_of_memory = self->grower.out_of_memory || !weigh(self, 0);
    }
    return self;
}

static void destroy(void *planner) {
    struct est *self = planner;
    if (self) {
        grower_finish(&self->grower);
        free(self->crowds.items);
        free(self->sums.items);
        free(self->near.items);
        free(self);
    }
}

const struct ps_planner est_planner = {
    .api_version = PS_API_VERSION,
    .name = "est",
    .title = "EST",
    .summary = "Grows a tree, mostly from the vertices that have few neighbours.",
    .needs = PS_NEEDS_SPACE,
    .traits = PS_IGNORES_TERRAIN,
    .params =
        (const struct ps_param[]){
            SAMPLES_PARAM, RANGE_PARAM, GOAL_BIAS_PARAM, SHORTCUT_PARAM, EDGE_CHECK_PARAMS, {0}},
    .pseudocode =
        (const struct ps_line[]){
            {"tree ← {start}", NULL},
            {"while there is no path", "The tree has not reached the goal yet."},
            {"  v ← a random vertex; one with fewer\n"
             "    neighbours is more likely",
             NULL},
            {"  x ← a random sample near v", NULL},
            {"  if the edge v–x is blocked: continue", NULL},
            {"  add x to the tree; parent(x) ← v", NULL},
            {"  if x can reach the goal\n"
             "    add the goal as its child",
             NULL},
            SHORTCUT_LINE,
            {0},
        },
    .create = create,
    .step = step,
    .destroy = destroy,
};
