#include "draw/canvas/label_placer.h"

#include "base/number.h"

// The side of a cell, in units of the canvas.
#define CELL 2.0

// What a cell holds: how bad it is to cover it.
enum { CLEAR = 0, ON_LINE = 1, TAKEN = 255 };

bool label_placer_begin(struct label_placer *placer, struct rect bounds) {
    placer->bounds = bounds;
    placer->columns = (int)(fmax(bounds.width, 0) / CELL) + 1;
    placer->rows = (int)(fmax(bounds.height, 0) / CELL) + 1;
    const size_t count = (size_t)placer->columns * (size_t)placer->rows;
    if (!ARRAY_RESERVE(&placer->cells, count)) {
        return false;
    }
    memset(placer->cells.items, CLEAR, count);
    return true;
}

// Every cell that the rectangle touches.
static struct box cells_of(const struct label_placer *placer, struct rect rect) {
    const double x = (rect.x - placer->bounds.x) / CELL;
    const double y = (rect.y - placer->bounds.y) / CELL;
    return (struct box){(int)clamp_real(x, 0, placer->columns), (int)clamp_real(y, 0, placer->rows),
                        (int)clamp_real(x + rect.width / CELL + 1, 0, placer->columns),
                        (int)clamp_real(y + rect.height / CELL + 1, 0, placer->rows)};
}

static uint8_t *row_of(const struct label_placer *placer, int y) {
    return placer->cells.items + (size_t)y * (size_t)placer->columns;
}

static void mark(struct label_placer *placer, struct rect rect, uint8_t value) {
    const struct box box = cells_of(placer, rect);
    for (int y = box.top; y < box.bottom; y++) {
        uint8_t *row = row_of(placer, y);
        for (int x = box.left; x < box.right; x++) {
            row[x] = row[x] > value ? row[x] : value;
        }
    }
}

// As rectangles that together cover the disc, each reaching over an eighth of a quarter turn.
void label_placer_block(struct label_placer *placer, struct point centre, double radius) {
    static const double cosines[] = {1, 0.981, 0.924, 0.832, 0.708, 0.556, 0.383, 0.196};
    for (size_t i = 0; i < COUNT_OF(cosines); i++) {
        mark(placer,
             rect_around(centre, 2 * radius * cosines[i],
                         2 * radius * cosines[COUNT_OF(cosines) - 1 - i]),
             TAKEN);
    }
}

void label_placer_avoid_line(struct label_placer *placer, struct point from, struct point to) {
    if (!segment_clip(&from, &to, placer->bounds)) {
        return;
    }
    const int steps = (int)(point_distance(from, to) / CELL) + 1;
    for (int i = 0; i <= steps; i++) {
        mark(placer, rect_around(point_between(from, to, (double)i / steps), 0, 0), ON_LINE);
    }
}

double label_placer_cost(const struct label_placer *placer, struct rect rect) {
    if (!rect_contains(placer->bounds, rect_corner(rect, 0)) ||
        !rect_contains(placer->bounds, rect_corner(rect, 2))) {
        return HUGE_VAL;
    }
    const struct box box = cells_of(placer, rect);
    int sum = 0;
    for (int y = box.top; y < box.bottom; y++) {
        const uint8_t *row = row_of(placer, y);
        for (int x = box.left; x < box.right; x++) {
            if (row[x] == TAKEN) {
                return HUGE_VAL;
            }
            sum += row[x];
        }
    }
    return sum * CELL;
}

struct rect label_placer_place(struct label_placer *placer, const struct label_spot *spots,
                               size_t count) {
    struct rect best = {0};
    double least = HUGE_VAL;
    for (size_t i = 0; i < count; i++) {
        const double cost = spots[i].penalty < least
                                ? spots[i].penalty + label_placer_cost(placer, spots[i].box)
                                : HUGE_VAL;
        if (cost < least) {
            least = cost;
            best = spots[i].box;
        }
    }
    if (best.width > 0) {
        mark(placer, best, TAKEN);
    }
    return best;
}

struct rect label_beside(struct point centre, struct point direction, double gap,
                         struct point size) {
    // Near an axis the box slides along its side; further round, it hangs by its corner.
    return rect_around(
        (struct point){
            centre.x + direction.x * gap + clamp_real(3 * direction.x, -1, 1) * size.x / 2,
            centre.y + direction.y * gap + clamp_real(3 * direction.y, -1, 1) * size.y / 2},
        size.x, size.y);
}
