#include "support/oracle.h"

#include "support/check.h"

static int value_at(const struct grid *grid, int x, int y) {
    const bool inside = x >= 0 && y >= 0 && x < grid->width && y < grid->height;
    return inside ? grid->cells[y * grid->width + x] : CELL_WALL;
}

static bool blocked(const struct grid *grid, int x, int y) {
    const int value = value_at(grid, x, y);
    return value == CELL_WALL || (value == CELL_UNKNOWN && !grid->unknown_is_free);
}

double oracle_move_cost(const struct world *world, struct cell from, struct cell to) {
    const struct grid *grid = &world->grid;
    const int across = abs(to.x - from.x);
    const int down = abs(to.y - from.y);
    if (across > 1 || down > 1 || across + down == 0 || blocked(grid, from.x, from.y) ||
        blocked(grid, to.x, to.y)) {
        return HUGE_VAL;
    }
    const int value = value_at(grid, to.x, to.y);
    const double terrain = value == CELL_UNKNOWN ? 1
                           : value == CELL_OTHER_COST
                               ? grid_ground(grid, grid_node(grid, to.x, to.y)).cost
                               : 1 + value;
    if (across + down == 1) {
        return terrain;
    }
    const int sides = blocked(grid, from.x, to.y) + blocked(grid, to.x, from.y);
    const bool allowed = sides == 0 || world->rules.corners == CORNERS_ALWAYS ||
                         (sides == 1 && world->rules.corners == CORNERS_ONE);
    return world->rules.diagonals && allowed ? terrain * world->rules.diagonal_cost : HUGE_VAL;
}

// Bellman-Ford.
double oracle_optimum(const struct scene *scene, bool count_moves) {
    const int width = scene->world.grid.width;
    const int size = width * scene->world.grid.height;
    const double *start = scene->query.ends[END_START].state;
    const double *goal = scene->query.ends[END_GOAL].state;
    double *costs = calloc((size_t)size, sizeof *costs);
    REQUIRE(costs, "no memory");
    for (int i = 0; i < size; i++) {
        costs[i] = i == (int)start[1] * width + (int)start[0] ? 0 : HUGE_VAL;
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 0; i < 9 * size; i++) {
            const struct cell from = {i / 9 % width, i / 9 / width};
            const struct cell to = {from.x + i % 3 - 1, from.y + i % 9 / 3 - 1};
            const double cost = oracle_move_cost(&scene->world, from, to);
            const double through = costs[i / 9] + (count_moves ? 1 : cost);
            if (isfinite(cost) && through < costs[to.y * width + to.x]) {
                costs[to.y * width + to.x] = through;
                changed = true;
            }
        }
    }
    const double optimum = costs[(int)goal[1] * width + (int)goal[0]];
    free(costs);
    return optimum;
}

// By separating axes: the box's two, and the segment's normal.
static bool meets_box(struct point from, struct point to, struct point centre, double half_width,
                      double half_height) {
    const struct point half = {(to.x - from.x) / 2, (to.y - from.y) / 2};
    const struct point offset = {from.x + half.x - centre.x, from.y + half.y - centre.y};
    return fabs(offset.x) <= half_width + fabs(half.x) &&
           fabs(offset.y) <= half_height + fabs(half.y) &&
           fabs(offset.x * half.y - offset.y * half.x) <=
               half_width * fabs(half.y) + half_height * fabs(half.x);
}

// A blocked cell is a box a hair smaller than itself, so that touching is allowed. Two side by side
// make one box, which closes their seam, and two corner to corner have a speck where they meet.
bool oracle_segment_is_free(const struct world *world, struct point from, struct point to) {
    const struct grid *grid = &world->grid;
    const double hair = 1e-9;
    for (int y = -2; y <= grid->height + 1; y++) {
        for (int x = -2; x <= grid->width + 1; x++) {
            const bool here = blocked(grid, x, y);
            const bool right = blocked(grid, x + 1, y);
            const bool below = blocked(grid, x, y + 1);
            const bool pinch = (here && blocked(grid, x + 1, y + 1)) || (right && below);
            if ((here && meets_box(from, to, (struct point){x, y}, 0.5 - hair, 0.5 - hair)) ||
                (here && right &&
                 meets_box(from, to, (struct point){x + 0.5, y}, 1 - hair, 0.5 - hair)) ||
                (here && below &&
                 meets_box(from, to, (struct point){x, y + 0.5}, 0.5 - hair, 1 - hair)) ||
                (here && right && below && blocked(grid, x + 1, y + 1) &&
                 meets_box(from, to, (struct point){x + 0.5, y + 0.5}, 1 - hair, 1 - hair)) ||
                (pinch && world->rules.corners != CORNERS_ALWAYS &&
                 meets_box(from, to, (struct point){x + 0.5, y + 0.5}, hair, hair))) {
                return false;
            }
        }
    }
    return true;
}
