#include "world/grid/brush.h"

#include "base/number.h"

#include <stdlib.h>

struct point brush_centre(struct cell cell, int size) {
    const double shift = size % 2 ? 0 : 0.5;
    return (struct point){cell.x + shift, cell.y + shift};
}

static void stroke_thin(const struct grid *grid, struct cell from, struct cell to,
                        void (*visit)(void *, ps_node), void *context) {
    const int64_t across = abs(to.x - from.x);
    const int64_t down = abs(to.y - from.y);
    for (int64_t x = 0, y = 0; x + y <= across + down;) {
        const struct cell cell = {from.x + (int)(to.x < from.x ? -x : x),
                                  from.y + (int)(to.y < from.y ? -y : y)};
        if (grid_contains(grid, cell.x, cell.y)) {
            visit(context, grid_node(grid, cell.x, cell.y));
        }
        // Whichever border the line meets first.
        *((2 * x + 1) * down < (2 * y + 1) * across ? &x : &y) += 1;
    }
}

struct box brush_stroke(const struct grid *grid, struct cell from, struct cell to, int size,
                        void (*visit)(void *context, ps_node node), void *context) {
    const int reach = size / 2;
    const struct box box = box_intersection(
        grid_box(grid),
        (struct box){min_int(from.x, to.x) - reach, min_int(from.y, to.y) - reach,
                     max_int(from.x, to.x) + reach + 1, max_int(from.y, to.y) + reach + 1});
    if (size == 1) {
        stroke_thin(grid, from, to, visit, context);
        return box;
    }
    const struct point start = brush_centre(from, size);
    const struct point end = brush_centre(to, size);
    for (int y = box.top; y < box.bottom; y++) {
        // Only the part of the stroke within reach of this row matters.
        struct point first = start;
        struct point last = end;
        if (!segment_clip(&first, &last,
                          (struct rect){-size, y - size, grid->width + 2 * size, 2 * size})) {
            continue;
        }
        const int right = min_int(box.right, (int)max_real(first.x, last.x) + reach + 2);
        for (int x = max_int(box.left, (int)min_real(first.x, last.x) - reach - 1); x < right;
             x++) {
            if (point_segment_distance((struct point){x, y}, start, end) <= size / 2.0) {
                visit(context, grid_node(grid, x, y));
            }
        }
    }
    return box;
}
