#include "world/grid_space.h"

#include "base/metric.h"

// The corner at the top left of cell (x, y).
static bool corner_is_closed(const struct grid_space *self, int x, int y) {
    const struct grid *grid = self->grid;
    return !self->pinches_are_open &&
           ((!grid_passable(grid, x, y) && !grid_passable(grid, x - 1, y - 1)) ||
            (!grid_passable(grid, x - 1, y) && !grid_passable(grid, x, y - 1)));
}

static bool on_border(double coordinate) {
    return cell_index(coordinate) - 0.5 == coordinate;
}

static bool point_is_free(const struct grid_space *self, struct point point) {
    const struct grid *grid = self->grid;
    if (!(point.x >= -0.5 && point.x <= grid->width - 0.5 && point.y >= -0.5 &&
          point.y <= grid->height - 0.5)) {
        return false;
    }
    const int x = cell_index(point.x);
    const int y = cell_index(point.y);
    if (x - 0.5 != point.x && y - 0.5 != point.y) {
        return grid_passable(grid, x, y);
    }
    if (on_border(point.x) && on_border(point.y) && corner_is_closed(self, x, y)) {
        return false;
    }
    const struct cell cell = grid_cell_at(grid, point);
    return grid_passable(grid, cell.x, cell.y);
}

// The index of the cell that a motion from `from` towards `to` is in just after it leaves.
static int first_index(double from, double to) {
    return cell_index(from) - (to < from && on_border(from));
}

// A motion along a grid line needs a passable cell on one side all the way.
static bool seam_is_free(const struct grid_space *self, bool vertical, double line, double from,
                         double to) {
    const int across = cell_index(line);
    const int first = first_index(fmin(from, to), fmax(from, to));
    const int last = first_index(fmax(from, to), fmin(from, to));
    for (int along = first; along <= last; along++) {
        const int x = vertical ? across : along;
        const int y = vertical ? along : across;
        if (!grid_passable(self->grid, x, y) &&
            !grid_passable(self->grid, x - vertical, y - !vertical)) {
            return false;
        }
        if (along > first && corner_is_closed(self, x, y)) {
            return false;
        }
    }
    return true;
}

// Visits exactly the cells whose inside the motion crosses. The side of the line on which the
// corner ahead lies tells whether the next cell is across, down, or through the corner itself.
static bool cells_are_free(const struct grid_space *self, struct point from, struct point to) {
    const struct cell last = {first_index(to.x, from.x), first_index(to.y, from.y)};
    const struct cell step = {to.x < from.x ? -1 : 1, to.y < from.y ? -1 : 1};
    struct cell cell = {first_index(from.x, to.x), first_index(from.y, to.y)};
    while (grid_passable(self->grid, cell.x, cell.y)) {
        if (cell.x == last.x && cell.y == last.y) {
            return true;
        }
        int side = cell.y == last.y ? 1 : -1;
        if (cell.x != last.x && cell.y != last.y) {
            const struct point corner = {cell.x + 0.5 * step.x, cell.y + 0.5 * step.y};
            side = orientation(from, to, corner) * step.x * step.y;
        }
        if (side == 0 && corner_is_closed(self, cell.x + (step.x > 0), cell.y + (step.y > 0))) {
            return false;
        }
        cell.x += side >= 0 ? step.x : 0;
        cell.y += side <= 0 ? step.y : 0;
    }
    return false;
}

static bool state_is_free(struct ps_space *space, const double *state) {
    struct grid_space *self = CONTAINER_OF(space, struct grid_space, space);
    self->checks++;
    return point_is_free(self, point_of(state));
}

static bool motion_is_free(struct ps_space *space, const double *from_state,
                           const double *to_state) {
    struct grid_space *self = CONTAINER_OF(space, struct grid_space, space);
    const struct point from = point_of(from_state);
    const struct point to = point_of(to_state);
    self->checks++;
    if (!point_is_free(self, to) || !point_is_free(self, from)) {
        return false;
    }
    if (from.x == to.x && from.y == to.y) {
        return true;
    }
    if (from.x == to.x && on_border(from.x)) {
        return seam_is_free(self, true, from.x, from.y, to.y);
    }
    if (from.y == to.y && on_border(from.y)) {
        return seam_is_free(self, false, from.y, from.x, to.x);
    }
    return cells_are_free(self, from, to);
}

void grid_space_init(struct grid_space *space, const struct grid *grid,
                     const struct move_rules *rules) {
    *space = (struct grid_space){
        .space = {.dimension = 2,
                  .low = {-0.5, -0.5},
                  .high = {grid->width - 0.5, grid->height - 0.5},
                  .free_volume = (double)grid_passable_count(grid),
                  .state_is_free = state_is_free,
                  .motion_is_free = motion_is_free},
        .grid = grid,
        .pinches_are_open = rules->corners == CORNERS_ALWAYS,
    };
    metric_install(&space->space);
}
