#include "world/grid/grid.h"

#include "base/number.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

bool grid_check_size(double width, double height, struct error *error) {
    if (width < 1 || height < 1) {
        return FAIL(error, "a map needs at least one cell, and this one is %s x %s",
                    number_exact(width).text, number_exact(height).text);
    }
    if (width > GRID_MAX_SIDE || height > GRID_MAX_SIDE || width * height > GRID_MAX_CELLS) {
        return FAIL(error, "%s x %s cells is too large: the limit is %s a side and %s in all",
                    number_exact(width).text, number_exact(height).text,
                    number_grouped(GRID_MAX_SIDE).text, number_grouped(GRID_MAX_CELLS).text);
    }
    return true;
}

bool grid_init(struct grid *grid, int width, int height, struct error *error) {
    *grid = (struct grid){0};
    if (!grid_check_size(width, height, error)) {
        return false;
    }
    grid->cells = calloc((size_t)width, (size_t)height);
    if (!grid->cells) {
        return FAIL_MEMORY(error);
    }
    grid->width = width;
    grid->height = height;
    return true;
}

// NULL when memory runs out.
static double *room_for_cost(struct grid *grid, ps_node node) {
    const bool has_room = node_table_reserve(&grid->costs, grid_size(grid), sizeof(double)) &&
                          node_table_touch(&grid->costs, node, sizeof(double));
    return has_room ? node_table_item(&grid->costs, node, sizeof(double)) : NULL;
}

bool grid_copy(struct grid *to, const struct grid *from, struct error *error) {
    if (!grid_init(to, from->width, from->height, error)) {
        return false;
    }
    uint8_t *cells = memcpy(to->cells, from->cells, grid_size(from));
    *to = *from;
    to->cells = cells;
    to->costs = (struct node_table){0};
    for (ps_node node = 0; grid_has_other_costs(from) && node < grid_size(from); node++) {
        if (cells[node] == CELL_OTHER_COST) {
            double *cost = room_for_cost(to, node);
            if (!cost) {
                grid_finish(to);
                return FAIL_MEMORY(error);
            }
            *cost = grid_cost(from, node);
        }
    }
    return true;
}

void grid_finish(struct grid *grid) {
    free(grid->cells);
    node_table_finish(&grid->costs);
    *grid = (struct grid){0};
}

bool grid_check_cost(double cost, struct error *error) {
    return (cost >= GRID_COST_LOW && cost <= GRID_COST_HIGH) ||
           FAIL(error, "a cell's cost must be from %g to %g, not %s", GRID_COST_LOW, GRID_COST_HIGH,
                number_exact(cost).text);
}

void grid_expect_cost(struct grid *grid, double cost) {
    if (cost < grid_least_cost(grid)) {
        grid->least_cost = cost;
        grid->least_cost_count = 0;
    }
    grid->least_cost_count += cost == grid->least_cost;
}

static void find_least_cost(struct grid *grid) {
    grid->least_cost = 0;
    grid->least_cost_count = 0;
    for (ps_node node = 0; grid_has_other_costs(grid) && node < grid_size(grid); node++) {
        grid_expect_cost(grid, grid_cost(grid, node));
    }
}

void grid_recount(struct grid *grid) {
    uint32_t walls = 0;
    uint32_t unknown = 0;
    uint32_t terrain = 0;
    const size_t size = grid_size(grid);
    for (size_t i = 0; i < size; i++) {
        walls += grid->cells[i] == CELL_WALL;
        unknown += grid->cells[i] == CELL_UNKNOWN;
        terrain += cell_is_terrain(grid->cells[i]);
    }
    grid->wall_count = walls;
    grid->unknown_count = unknown;
    grid->terrain_count = terrain;
    find_least_cost(grid);
    grid_mark_changed(grid, grid_box(grid));
}

static void set_value(struct grid *grid, ps_node node, uint8_t value) {
    assert(node < grid_size(grid));
    const uint8_t old = grid->cells[node];
    grid->wall_count = grid->wall_count + (value == CELL_WALL) - (old == CELL_WALL);
    grid->unknown_count = grid->unknown_count + (value == CELL_UNKNOWN) - (old == CELL_UNKNOWN);
    grid->terrain_count = grid->terrain_count + cell_is_terrain(value) - cell_is_terrain(old);
    grid->least_cost_count -= grid_cost(grid, node) == grid->least_cost;
    grid->cells[node] = value;
}

void grid_set(struct grid *grid, ps_node node, uint8_t value) {
    assert(value != CELL_OTHER_COST);
    set_value(grid, node, value);
}

bool grid_set_ground(struct grid *grid, ps_node node, struct ground ground) {
    if (ground.value != CELL_OTHER_COST) {
        set_value(grid, node, ground.value);
        return true;
    }
    double *cost = room_for_cost(grid, node);
    if (!cost) {
        return false;
    }
    set_value(grid, node, ground.value);
    *cost = ground.cost;
    grid_expect_cost(grid, ground.cost);
    return true;
}

bool grid_set_cost(struct grid *grid, ps_node node, double cost) {
    assert(cost >= GRID_COST_LOW && cost <= GRID_COST_HIGH);
    return grid_set_ground(grid, node, ground_of_cost(cost));
}

// When the last of the cheapest cells goes, their cost is still a lower bound. It is made exact
// here, so that a search does not depend on how the map came to be.
void grid_mark_changed(struct grid *grid, struct box cells) {
    if (grid->least_cost > 0 && grid->least_cost_count == 0) {
        find_least_cost(grid);
    }
    grid->changes[++grid->revision % GRID_CHANGES_KEPT] = cells;
}

struct box grid_changed_since(const struct grid *grid, uint64_t revision) {
    if (grid->revision - revision > GRID_CHANGES_KEPT) {
        return grid_box(grid);
    }
    struct box changed = {0};
    while (revision != grid->revision) {
        changed = box_union(changed, grid->changes[++revision % GRID_CHANGES_KEPT]);
    }
    return changed;
}

size_t grid_passable_count(const struct grid *grid) {
    return grid_size(grid) - grid->wall_count - (grid->unknown_is_free ? 0 : grid->unknown_count);
}

// Searches square rings outwards, until a ring is further away than the best cell found.
bool grid_nearest_passable(const struct grid *grid, struct point point, struct cell *nearest) {
    const struct point inside = {clamp_real(point.x, 0, grid->width - 1),
                                 clamp_real(point.y, 0, grid->height - 1)};
    const struct point target = {clamp_real(point.x, -1e9, 1e9), clamp_real(point.y, -1e9, 1e9)};
    const struct cell centre = {cell_index(inside.x), cell_index(inside.y)};
    const int last_ring = max_int(grid->width, grid->height);
    const double outside = point_distance(target, inside);
    double best = HUGE_VAL;
    for (int ring = 0; ring < last_ring; ring++) {
        const double inward = max_int(ring - 1, 0);
        if (sqrt(outside * outside + inward * inward) > best) {
            break;
        }
        const int bottom = min_int(centre.y + ring, grid->height - 1);
        for (int y = max_int(centre.y - ring, 0); y <= bottom; y++) {
            const int stride = abs(y - centre.y) == ring ? 1 : 2 * ring;
            for (int x = centre.x - ring; x <= centre.x + ring; x += stride) {
                const struct cell cell = {x, y};
                if (grid_passable(grid, x, y) && point_distance(target, cell_centre(cell)) < best) {
                    best = point_distance(target, cell_centre(cell));
                    *nearest = cell;
                }
            }
        }
    }
    return isfinite(best);
}

struct cell grid_cell_at(const struct grid *grid, struct point point) {
    const struct cell high = {cell_index(clamp_real(point.x, -2, grid->width + 1)),
                              cell_index(clamp_real(point.y, -2, grid->height + 1))};
    const struct cell low = {high.x - (high.x - 0.5 == point.x),
                             high.y - (high.y - 0.5 == point.y)};
    for (int y = high.y; y >= low.y; y--) {
        for (int x = high.x; x >= low.x; x--) {
            if (grid_passable(grid, x, y)) {
                return (struct cell){x, y};
            }
        }
    }
    return high;
}
