#include "world/grid/grid_motion.h"

#include "base/number.h"

// The corner at the top left of cell (x, y).
static bool corner_is_closed(const struct grid_rules *self, int x, int y) {
    const struct grid *grid = self->grid;
    return !self->pinches_are_open &&
           ((!grid_passable(grid, x, y) && !grid_passable(grid, x - 1, y - 1)) ||
            (!grid_passable(grid, x - 1, y) && !grid_passable(grid, x, y - 1)));
}

static bool on_border(double coordinate) {
    return cell_index(coordinate) - 0.5 == coordinate;
}

bool grid_point_is_free(const struct grid_rules *self, struct point point) {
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
static bool seam_is_free(const struct grid_rules *self, bool vertical, double line, double from,
                         double to) {
    const int across = cell_index(line);
    const int first = first_index(min_real(from, to), max_real(from, to));
    const int last = first_index(max_real(from, to), min_real(from, to));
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
static bool cells_are_free(const struct grid_rules *self, struct point from, struct point to) {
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

bool grid_segment_is_free(const struct grid_rules *self, struct point from, struct point to) {
    if (!grid_point_is_free(self, to) || !grid_point_is_free(self, from)) {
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

bool grid_next_run(const struct grid *grid, int y, int *x, int end, struct rect *run) {
    const uint8_t *cells = grid->cells + grid_node(grid, 0, y);
    const uint8_t blocked = grid_lowest_blocked(grid);
    int first = *x;
    while (first < end && cells[first] < blocked) {
        first++;
    }
    for (*x = first; *x < end && cells[*x] >= blocked;) {
        ++*x;
    }
    *run = (struct rect){first - 0.5, y - 0.5, *x - first, 1};
    return *x > first;
}

// Each run of blocked cells within reach is measured as one rectangle.
static double distance_within(const struct grid *grid, struct point from, struct point to,
                              double limit) {
    const int top = (int)clamp_real(min_real(from.y, to.y) - limit, 0, grid->height);
    const int bottom = (int)clamp_real(max_real(from.y, to.y) + limit + 2, 0, grid->height);
    for (int y = top; y < bottom && limit > 0; y++) {
        struct point first = from;
        struct point last = to;
        if (!segment_clip(&first, &last,
                          (struct rect){-1e15, y - 0.5 - limit, 2e15, 1 + 2 * limit})) {
            continue;
        }
        const int end = (int)clamp_real(max_real(first.x, last.x) + limit + 2, 0, grid->width);
        struct rect run;
        for (int x = (int)clamp_real(min_real(first.x, last.x) - limit, 0, end);
             grid_next_run(grid, y, &x, end, &run);) {
            limit = min_real(limit, segment_rect_distance(from, to, run));
        }
    }
    return limit;
}

// The reach widens until it finds a wall, so the work follows the answer and not the limit.
double grid_distance(const struct grid *grid, struct point from, struct point to, double limit) {
    for (int reach = 4; reach < limit && reach < GRID_MAX_SIDE; reach *= 3) {
        const double distance = distance_within(grid, from, to, reach);
        if (distance < reach) {
            return distance;
        }
    }
    return distance_within(grid, from, to, limit);
}
