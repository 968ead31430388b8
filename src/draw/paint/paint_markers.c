#include "draw/paint/paint_markers.h"

#include "base/number.h"

double view_marker_radius(double cell_size, double emphasis) {
    return clamp_real(cell_size * 0.32, 10 * emphasis, 40 * emphasis);
}

struct rect allow_overhang(const struct painter *painter, struct point centre, double reach) {
    const struct rect clip = painter->canvas->clip;
    if (rect_contains(rect_inset(painter->camera->area, -1, -1), centre) &&
        rect_contains(rect_inset(clip, -1, -1), centre)) {
        painter->canvas->clip = rect_intersection(
            painter->canvas->bounds, rect_union(clip, rect_around(centre, 2 * reach, 2 * reach)));
    }
    return clip;
}

void paint_marker(const struct painter *painter, struct point place, double cell, rgba colour,
                  const char *text) {
    const struct theme *theme = painter->theme;
    struct point centre = on_canvas(painter, place);
    double radius = view_marker_radius(cell, painter->input->emphasis);
    // On a heat map it moves to the corner of its cell, to leave the number legible.
    if (cell >= SMALLEST_WITH_NUMBERS && shows(painter, LAYER_VALUES) &&
        painter->heat != LAYER_COUNT) {
        centre = (struct point){centre.x - 0.36 * cell, centre.y - 0.36 * cell};
        radius = fmax(8, 0.18 * cell);
    }
    const struct rect clip = allow_overhang(painter, centre, radius + 3);
    canvas_disc(painter->canvas, centre, radius + 2, theme->free);
    canvas_disc(painter->canvas, centre, radius, colour);
    text_line(painter->canvas, rect_around(centre, 2 * radius, 2 * radius), ALIGN_CENTRE,
              bold(round(radius * 1.15), theme->on_accent), text);
    painter->canvas->clip = clip;
}

void paint_group_dot(struct canvas *canvas, struct point centre, double radius, unsigned group,
                     rgba colour) {
    static const struct {
        size_t corners;
        double turn;
        double size;
    } shapes[] = {{3, -0.25, 1.55}, {4, 0, 1.4}, {4, 0.125, 1.3}, {3, 0.25, 1.55}};
    if (group <= 1 || radius < 1.5) {
        canvas_disc(canvas, centre, radius, colour);
        return;
    }
    const size_t shape = (group - 2) % COUNT_OF(shapes);
    const double reach = radius * shapes[shape].size;
    struct point corners[4];
    for (size_t i = 0; i < shapes[shape].corners; i++) {
        const double angle =
            2 * PI * (shapes[shape].turn + (double)i / (double)shapes[shape].corners);
        corners[i] = (struct point){centre.x + reach * cos(angle), centre.y + reach * sin(angle)};
    }
    canvas_polygon(canvas, corners, shapes[shape].corners, colour);
}

void paint_tag(const struct painter *painter, struct point centre, struct text_style type,
               const char *text) {
    const struct rect box =
        rect_around(centre, text_width(painter->canvas, type, text) + 5, type.size + 3);
    canvas_round(painter->canvas, box, 3, colour_fade(painter->theme->free, 0.88));
    text_line(painter->canvas, box, ALIGN_CENTRE, type, text);
}
