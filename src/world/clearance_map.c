#include "world/clearance_map.h"

#include "base/number.h"

#include <stdlib.h>

// Far more than rounding can move a point.
#define MARGIN 1e-6
#define LONG_MOTION 24

// Lowers each cell to one more than its neighbours in the row before and to one side.
static void sweep(uint8_t *row, const uint8_t *before, int width, int way) {
    for (int x = 1; x + 1 < width; x++) {
        row[x] =
            (uint8_t)min_int(row[x], 1 + min_int(before[x], min_int(before[x - 1], before[x + 1])));
    }
    for (int x = way > 0 ? 1 : width - 2; x > 0 && x + 1 < width; x += way) {
        row[x] = (uint8_t)min_int(row[x], 1 + row[x - way]);
    }
}

static uint8_t *find_distances(const struct grid *grid) {
    const size_t width = (size_t)grid->width;
    const size_t height = (size_t)grid->height;
    const uint8_t blocked = grid_lowest_blocked(grid);
    uint8_t *distances = malloc(grid_size(grid));
    for (size_t y = 0; distances && y < height; y++) {
        uint8_t *row = distances + y * width;
        const uint8_t *cells = grid->cells + y * width;
        const uint8_t most = y == 0 || y + 1 == height ? 1 : 255;
        for (size_t x = 0; x < width; x++) {
            row[x] = cells[x] < blocked ? most : 0;
        }
        row[0] = cells[0] < blocked;
        row[width - 1] = cells[width - 1] < blocked;
        if (y > 0) {
            sweep(row, row - width, grid->width, 1);
        }
    }
    for (size_t y = height - 1; distances && y-- > 0;) {
        sweep(distances + y * width, distances + (y + 1) * width, grid->width, -1);
    }
    return distances;
}

static uint16_t *find_sums(const struct grid *grid) {
    const size_t width = (size_t)grid->width;
    const uint8_t blocked = grid_lowest_blocked(grid);
    uint16_t *sums = calloc((width + 1) * ((size_t)grid->height + 1), sizeof *sums);
    for (size_t y = 0; sums && y < (size_t)grid->height; y++) {
        const uint8_t *cells = grid->cells + y * width;
        uint16_t *above = sums + y * (width + 1) + 1;
        unsigned in_row = 0;
        for (size_t x = 0; x < width; x++) {
            in_row += cells[x] >= blocked;
            above[width + 1 + x] = (uint16_t)(above[x] + in_row);
        }
    }
    return sums;
}

void clearance_map_build(struct clearance_map *map, const struct grid *grid) {
    *map = (struct clearance_map){grid, find_distances(grid), find_sums(grid), {-1, -1}};
    if (!map->distances || !map->sums) {
        clearance_map_finish(map);
    }
}

void clearance_map_finish(struct clearance_map *map) {
    free(map->distances);
    free(map->sums);
    *map = (struct clearance_map){0};
}

// The box must be small enough that its count cannot wrap round.
static bool box_is_clear(const struct clearance_map *map, struct point from, struct point to) {
    const double left = (from.x < to.x ? from.x : to.x) + (0.5 - MARGIN);
    const double top = (from.y < to.y ? from.y : to.y) + (0.5 - MARGIN);
    const double right = (from.x > to.x ? from.x : to.x) + (0.5 + MARGIN);
    const double bottom = (from.y > to.y ? from.y : to.y) + (0.5 + MARGIN);
    if (!(left >= 0 && top >= 0 && right < map->grid->width && bottom < map->grid->height &&
          right - left + bottom - top < 500)) {
        return false;
    }
    const ptrdiff_t row = map->grid->width + 1;
    const uint16_t *upper = map->sums + (int)top * row;
    const uint16_t *lower = map->sums + ((int)bottom + 1) * row;
    return (uint16_t)(lower[(int)right + 1] - lower[(int)left]) ==
           (uint16_t)(upper[(int)right + 1] - upper[(int)left]);
}

// From anywhere in a cell at distance d, everything less than d - 1 away along each axis is free.
static enum verdict stride(struct clearance_map *map, struct point from, struct point to) {
    const struct grid *grid = map->grid;
    const struct point way = {to.x - from.x, to.y - from.y};
    const double length = fabs(way.x) > fabs(way.y) ? fabs(way.x) : fabs(way.y);
    struct point at = {from.x + 0.5, from.y + 0.5};
    enum verdict verdict = VERDICT_FREE;
    if (length > LONG_MOTION &&
        segment_nears_rect(from, to, rect_around(cell_centre(map->blocker), 1, 1), -MARGIN)) {
        return VERDICT_BLOCKED;
    }

    for (double gone = 0; at.x >= 0 && at.y >= 0 && at.x < grid->width && at.y < grid->height;) {
        const struct cell cell = {(int)at.x, (int)at.y};
        const int distance = map->distances[grid_node(grid, cell.x, cell.y)];
        if (gone + distance - 1 - MARGIN > length) {
            return verdict;
        }
        if (distance == 0 && fabs(at.x - cell.x - 0.5) < 0.5 - MARGIN &&
            fabs(at.y - cell.y - 0.5) < 0.5 - MARGIN) {
            map->blocker = cell;
            return VERDICT_BLOCKED;
        }
        verdict = distance > 1 ? verdict : VERDICT_CLOSE;
        gone += distance > 1 ? distance - 1 - 2 * MARGIN : 1;
        if (gone >= length) {
            break;
        }
        at = (struct point){from.x + 0.5 + way.x / length * gone,
                            from.y + 0.5 + way.y / length * gone};
    }
    return VERDICT_CLOSE;
}

enum verdict clearance_map_judge(struct clearance_map *map, struct point from, struct point to) {
    return box_is_clear(map, from, to) ? VERDICT_FREE : stride(map, from, to);
}
