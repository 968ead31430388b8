#include "draw/paint/cell_numbers.h"

#include "base/number.h"

// The least room between a line and a number.
#define CLEARANCE 1.0

static const struct cell_text *cell_at(const struct cell_numbers *numbers, struct point point) {
    const size_t columns = (size_t)numbers->columns;
    const size_t rows = numbers->count / columns;
    const double x = (point.x - numbers->area.x) / numbers->cell_size;
    const double y = (point.y - numbers->area.y) / numbers->cell_size;
    return &numbers->items[(size_t)clamp_real(y, 0, (double)(rows - 1)) * columns +
                           (size_t)clamp_real(x, 0, (double)(columns - 1))];
}

// Paints the line as far as the number, if it meets it, and returns where the rest begins.
static struct point pass_behind(const struct cell_number *number, struct canvas *canvas,
                                struct point from, struct point to, struct stroke stroke) {
    const double margin = stroke.width / 2 + CLEARANCE;
    struct point enters = from;
    struct point leaves = to;
    if (!*number->text ||
        !segment_clip(&enters, &leaves, rect_inset(number->box, -margin, -margin))) {
        return from;
    }
    // A shorter piece would be only a speck.
    if (point_distance(from, enters) > 2) {
        canvas_line(canvas, from, enters, stroke);
    }
    return leaves;
}

void cell_numbers_paint_line(const struct cell_numbers *numbers, struct canvas *canvas,
                             struct point from, struct point to, struct stroke stroke) {
    struct point first = from;
    struct point last = to;
    if (numbers->count == 0 || !segment_clip(&first, &last, numbers->area)) {
        canvas_line(canvas, from, to, stroke);
        return;
    }
    // Numbers keep away from the corners of their cell, so these strides skip none.
    const int strides = 1 + (int)(8 * point_distance(first, last) / numbers->cell_size);
    const bool goes_up = to.y < from.y;
    const struct cell_text *passed = NULL;
    for (int i = 0; i <= strides; i++) {
        const struct cell_text *cell =
            cell_at(numbers, point_between(first, last, (double)i / strides));
        if (cell != passed) {
            from = pass_behind(&cell->rows[goes_up], canvas, from, to, stroke);
            from = pass_behind(&cell->rows[!goes_up], canvas, from, to, stroke);
        }
        passed = cell;
    }
    if (point_distance(from, to) > 2) {
        canvas_line(canvas, from, to, stroke);
    }
}
