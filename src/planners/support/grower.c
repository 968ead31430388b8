#include "planners/support/grower.h"

#include "base/geometry/metric.h"
#include "base/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// Even on a very small grid, the range is long enough for a diagonal between two cells.
double automatic_range(const struct ps_problem *problem) {
    const double diameter = metric_diameter(problem->space);
    return max_real(diameter / 10, min_real(1.5, diameter * 0.55));
}

void steer(const struct ps_space *space, const double *from, const double *target, double range,
           double *state) {
    const double distance = space->distance(space, from, target);
    if (distance <= range) {
        memcpy(state, target, (size_t)space->dimension * sizeof *state);
    } else {
        space->interpolate(space, from, target, range / distance, state);
    }
}

void sample_with_bias(const struct ps_problem *problem, double goal_bias, const double *goal,
                      double *sample) {
    if (goal_bias > 0 && ps_random_unit(problem->random) < goal_bias) {
        memcpy(sample, goal, (size_t)problem->space->dimension * sizeof *sample);
    } else {
        problem->space->sample(problem->space, problem->random, sample);
    }
}

static ps_node add_vertex(struct grower *self, int tree, const double *state, int line) {
    const ps_node number =
        (ps_node)(self->numbers[FROM_START].count + self->numbers[FROM_GOAL].count);
    const ps_node vertex =
        ARRAY_PUSH(&self->numbers[tree], number) ? tree_add(&self->trees[tree], state) : PS_NO_NODE;
    self->out_of_memory |= vertex == PS_NO_NODE;
    if (vertex != PS_NO_NODE) {
        PS_EMIT(self->problem->reporter, PS_EVENT_VERTEX, .line = line, .node = number,
                .state = state, .count = self->has_two_trees ? 1 + (uint32_t)tree : 0);
    }
    return vertex;
}

static ps_node add_child(struct grower *self, int which, ps_node parent, const double *state,
                         int line) {
    const struct ps_space *space = self->problem->space;
    struct tree *tree = &self->trees[which];
    const ps_node vertex = add_vertex(self, which, state, line);
    if (vertex == PS_NO_NODE) {
        return vertex;
    }
    const ps_node *numbers = self->numbers[which].items;
    tree_set_parent(tree, vertex, parent, space->distance(space, tree_state(tree, parent), state));
    PS_EMIT(self->problem->reporter, PS_EVENT_PARENT, .line = line, .node = numbers[vertex],
            .other = numbers[parent], .g = tree_cost(tree, vertex));
    if (edge_check_missed(&self->check, tree_state(tree, parent), state)) {
        PS_EMIT(self->problem->reporter, PS_EVENT_MISS, .line = line, .node = numbers[vertex],
                .other = numbers[parent]);
    }
    return vertex;
}

void grower_init(struct grower *grower, const struct ps_problem *problem, bool has_two_trees,
                 int shortcut_line) {
    *grower = (struct grower){.problem = problem,
                              .check = edge_check_make(problem),
                              .has_two_trees = has_two_trees,
                              .range = problem->param(problem, "range"),
                              .samples_left = problem->param(problem, "samples"),
                              .shortcut.tries_left = problem->param(problem, "shortcuts"),
                              .shortcut_line = shortcut_line};
    tree_init(&grower->trees[FROM_START], problem->space);
    tree_init(&grower->trees[FROM_GOAL], problem->space);
    if (has_two_trees) {
        PS_EMIT(problem->reporter, PS_EVENT_GROUP, .line = 1, .node = 1 + FROM_START,
                .text = "From the start", .value = -1);
        PS_EMIT(problem->reporter, PS_EVENT_GROUP, .line = 1, .node = 1 + FROM_GOAL,
                .text = "From the goal", .value = -1);
    }
    if (add_vertex(grower, FROM_START, problem->start, 1) != PS_NO_NODE) {
        grower_try_goal(grower, 0, 1);
    }
    if (has_two_trees && grower->shortcut.path.count == 0) {
        add_vertex(grower, FROM_GOAL, problem->goal, 1);
    }
}

void grower_finish(struct grower *grower) {
    for (int tree = 0; tree < TREES; tree++) {
        tree_finish(&grower->trees[tree]);
        free(grower->numbers[tree].items);
    }
    shortcut_finish(&grower->shortcut);
}

ps_node grower_nearest(const struct grower *grower, int tree, const double *state, int line) {
    const struct neighbour nearest = kd_tree_nearest(&grower->trees[tree].vertices, state);
    PS_EMIT(grower->problem->reporter, PS_EVENT_NEAREST, .line = line,
            .node = grower->numbers[tree].items[nearest.vertex], .value = nearest.distance);
    return nearest.vertex;
}

ps_node grower_extend(struct grower *grower, int tree, ps_node from, const double *target,
                      struct extend_lines lines) {
    struct ps_reporter *reporter = grower->problem->reporter;
    const double *origin = tree_state(&grower->trees[tree], from);
    const ps_node number = grower->numbers[tree].items[from];
    double state[PS_MAX_DIMENSION];
    steer(grower->problem->space, origin, target, grower->range, state);
    PS_EMIT(reporter, PS_EVENT_STEER, .line = lines.steer, .other = number, .state = state);
    if (!edge_check_passes(&grower->check, origin, state, lines.check)) {
        PS_EMIT(reporter, PS_EVENT_BLOCKED, .line = lines.check, .other = number, .state = state);
        return PS_NO_NODE;
    }
    return add_child(grower, tree, from, state, lines.add);
}

void grower_try_goal(struct grower *grower, ps_node from, int line) {
    const struct ps_problem *problem = grower->problem;
    const double *state = tree_state(&grower->trees[FROM_START], from);
    const double distance = problem->space->distance(problem->space, state, problem->goal);
    if (distance > 0) {
        const bool reaches = distance <= grower->range &&
                             edge_check_passes(&grower->check, state, problem->goal, line);
        from = reaches ? add_child(grower, FROM_START, from, problem->goal, line) : PS_NO_NODE;
    }
    if (from != PS_NO_NODE) {
        grower_join(grower, from, PS_NO_NODE, line);
    }
}

void grower_join(struct grower *grower, ps_node from_start, ps_node from_goal, int line) {
    struct real_array *path = &grower->shortcut.path;
    struct node_array vertices = {0};
    bool gathered = tree_path(&grower->trees[FROM_START], from_start, &vertices) &&
                    kd_tree_gather(&grower->trees[FROM_START].vertices, &vertices, path);
    if (gathered && from_goal != PS_NO_NODE) {
        const struct tree *tree = &grower->trees[FROM_GOAL];
        gathered = tree_path(tree, tree->branches.items[from_goal].parent, &vertices);
        node_array_reverse(&vertices);
        gathered = gathered && kd_tree_gather(&tree->vertices, &vertices, path);
    }
    free(vertices.items);
    grower->out_of_memory |= !gathered;
    if (gathered) {
        shortcut_report(&grower->shortcut, grower->problem, line);
    }
}

static enum ps_status status_of(const struct grower *self) {
    if (self->out_of_memory) {
        return PS_OUT_OF_MEMORY;
    }
    if (self->shortcut.path.count == 0) {
        return self->samples_left > 0 ? PS_RUNNING : PS_GAVE_UP;
    }
    const bool has_a_bend = self->shortcut.path.count > 2 * (size_t)self->problem->space->dimension;
    return has_a_bend && self->shortcut.tries_left > 0 ? PS_RUNNING : PS_SOLVED;
}

enum ps_status grower_step(struct grower *grower, void (*grow)(struct grower *grower)) {
    if (status_of(grower) == PS_RUNNING && grower->shortcut.path.count == 0) {
        grower->samples_left--;
        grow(grower);
    } else if (status_of(grower) == PS_RUNNING) {
        grower->out_of_memory |=
            !shortcut_try(&grower->shortcut, &grower->check, grower->shortcut_line);
    }
    return status_of(grower);
}
