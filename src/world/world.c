#include "world/world.h"

#include "base/number.h"

#include <assert.h>

bool world_refresh(struct world *world) {
    const struct world_ops *ops = world_ops(world);
    return (!ops->refresh || ops->refresh(world)) && lattice_build(&world->lattice, world);
}

bool world_copy_obstacles(struct world *to, const struct world *from, struct error *error) {
    to->kind = from->kind;
    return world_ops(from)->copy(to, from, error);
}

bool world_copy_empty(struct world *to, const struct world *from, struct error *error) {
    to->kind = from->kind;
    return world_ops(from)->copy_empty(to, from, error);
}

bool world_copy(struct world *to, const struct world *from, struct error *error) {
    *to = (struct world){.robot = from->robot, .rules = from->rules, .cell_size = from->cell_size};
    return world_copy_obstacles(to, from, error) &&
           (lattice_build(&to->lattice, to) || FAIL_MEMORY(error));
}

static struct world with_obstacles_of(const struct world *world, const struct world *other) {
    struct world mixed = *other;
    mixed.robot = world->robot;
    mixed.rules = world->rules;
    mixed.cell_size = world->cell_size;
    mixed.lattice = world->lattice;
    return mixed;
}

void world_swap_obstacles(struct world *first, struct world *second) {
    const struct world new_first = with_obstacles_of(first, second);
    *second = with_obstacles_of(second, first);
    *first = new_first;
}

size_t world_obstacle_bytes(const struct world *world) {
    return world_ops(world)->bytes(world);
}

void world_finish(struct world *world) {
    if (world_ops(world)->finish) {
        world_ops(world)->finish(world);
    }
    grid_finish(&world->lattice.grid);
}

struct rect world_bounds(const struct world *world) {
    return world_ops(world)->bounds(world);
}

// Dividing by a whole number gives the double nearest to the decimal, and multiplying may not.
static double snapped(double value, double step) {
    return step < 1 ? round(value / step) / round(1 / step) : round(value / step) * step;
}

struct point world_snap(const struct world *world, struct point point, double step) {
    if (world_is_grid(world)) {
        return (struct point){floor(point.x + 0.5), floor(point.y + 0.5)};
    }
    step = number_round_down(step);
    return (struct point){snapped(point.x, step) + 0.0, snapped(point.y, step) + 0.0};
}

static double longest_side(const struct world *world) {
    const struct rect bounds = world_bounds(world);
    return robot_is_in_plane(&world->robot) ? max_real(bounds.width, bounds.height) : 360;
}

double world_smallest_cell(const struct world *world) {
    return longest_side(world) / robot_ops(&world->robot)->most_cells;
}

double world_largest_cell(const struct world *world) {
    return longest_side(world) / 4;
}

double world_cell_size(const struct world *world) {
    if (world->cell_size > 0) {
        return clamp_real(world->cell_size, world_smallest_cell(world), world_largest_cell(world));
    }
    return number_round_down(longest_side(world) / 80);
}

const struct grid *world_cells(const struct world *world) {
    return world_uses_lattice(world) ? &world->lattice.grid : &world->grid;
}

bool world_parse_name(const struct world *world, const char *text, double *state,
                      struct error *error) {
    assert(!world_has_space(world));
    return world_ops(world)->parse_name(world, text, state, error);
}

struct label world_state_text(const struct world *world, const double *state) {
    struct label label =
        world_has_space(world) ? (struct label){""} : world_ops(world)->state_name(world, state);
    const int numbers = *label.text ? 0 : robot_dimension(&world->robot);
    for (int i = 0; i < numbers; i++) {
        text_append(label.text, sizeof label.text, "%s%s", i ? "," : "",
                    number_text(state[i], numbers > 2 ? 1 : 4).text);
    }
    return label;
}

struct point world_node_point(const struct world *world, ps_node node) {
    assert(!world_is_implicit(world));
    return world_ops(world)->graph->node_point(world, node);
}

ps_node world_node_near(const struct world *world, struct point point, double reach) {
    return world_is_implicit(world) ? PS_NO_NODE
                                    : world_ops(world)->graph->node_at(world, point, reach);
}

ps_node world_node_at(const struct world *world, struct point point) {
    return world_node_near(world, point, 0);
}

bool world_has_heuristic(const struct world *world, enum heuristic heuristic) {
    return world_ops(world)->graph->heuristics >> heuristic & 1;
}
