#include "draw/canvas/raster_stroke.h"

#include "base/number.h"
#include "draw/canvas/pixels.h"

#include <assert.h>

struct pass {
    struct raster *raster;
    struct box clip;
    // The whole raster, widened by the line. Cutting a line at the clip would move its pixels.
    struct rect reach;
    double radius;
    rgba colour;
    bool blending;
};

// A segment, ready for finding how far each pixel is from it.
struct piece {
    struct point from;
    struct point way;
    struct point share; // `way` divided by its squared length
};

static void blend_span(const struct pass *pass, int y, int left, int right) {
    uint8_t *coverage = pass->raster->coverage + (size_t)y * (size_t)pass->raster->width;
    rgba *row = raster_row(pass->raster, y);
    const rgba colour = pass->colour;
    for (int x = left; x < right; x++) {
        if (coverage[x]) {
            pixel_blend(&row[x], colour, coverage[x]);
            coverage[x] = 0;
        }
    }
}

static void cover_span(const struct pass *pass, const struct piece *piece, int y, int left,
                       int right) {
    uint8_t *restrict coverage = pass->raster->coverage + (size_t)y * (size_t)pass->raster->width;
    const double down = y + 0.5 - piece->from.y;
    for (int x = left; x < right; x++) {
        const double across = x + 0.5 - piece->from.x;
        const double along = clamp_real(across * piece->share.x + down * piece->share.y, 0, 1);
        const double dx = across - along * piece->way.x;
        const double dy = down - along * piece->way.y;
        const int cover =
            clamp_int((int)(255 * (pass->radius + 0.5 - sqrt(dx * dx + dy * dy))), 0, 255);
        coverage[x] = (uint8_t)max_int(cover, coverage[x]);
    }
}

static void cover_segment(const struct pass *pass, struct point from, struct point to) {
    const double reach = pass->radius + 0.5;
    const int top = max_int(pass->clip.top, (int)floor(fmin(from.y, to.y) - reach));
    const int bottom = min_int(pass->clip.bottom, (int)ceil(fmax(from.y, to.y) + reach));
    const double rise = to.y - from.y;
    const double run = to.x - from.x;
    const double square = fmax(run * run + rise * rise, 1e-100);
    const struct piece piece = {from, {run, rise}, {run / square, rise / square}};
    for (int y = top; y < bottom; y++) {
        // Only the part of the segment within reach of this row matters.
        const double first = rise != 0 ? clamp_real((y + 0.5 - reach - from.y) / rise, 0, 1) : 0;
        const double last = rise != 0 ? clamp_real((y + 0.5 + reach - from.y) / rise, 0, 1) : 1;
        const double one = from.x + first * run;
        const double other = from.x + last * run;
        const int left = max_int(pass->clip.left, (int)((one < other ? one : other) - reach));
        const int right = min_int(pass->clip.right, (int)((one < other ? other : one) + reach) + 1);
        if (pass->blending) {
            blend_span(pass, y, left, right);
        } else {
            cover_span(pass, &piece, y, left, right);
        }
    }
}

// `travelled` is the length of the line before `from`.
static void cover_dashes(const struct pass *pass, struct point from, struct point to, double dash,
                         double travelled) {
    const double period = dash * 1.75;
    const double length = point_distance(from, to);
    const double first = -fmod(travelled, period);
    for (int i = 0; first + i * period < length; i++) {
        const double start = first + i * period;
        if (start + dash > 0 && length > 0) {
            cover_segment(pass, point_between(from, to, fmax(start, 0) / length),
                          point_between(from, to, fmin(start + dash, length) / length));
        }
    }
}

static void run_pass(const struct pass *pass, const struct point *points, size_t count,
                     double dash) {
    const double scale = pass->raster->canvas.scale;
    double travelled = 0;
    for (size_t i = 1; i < count; i++) {
        const struct point start = {points[i - 1].x * scale, points[i - 1].y * scale};
        struct point from = start;
        struct point to = {points[i].x * scale, points[i].y * scale};
        const double length = point_distance(from, to);
        if (isfinite(length) && segment_clip(&from, &to, pass->reach)) {
            if (dash > 0) {
                cover_dashes(pass, from, to, dash * scale, travelled + point_distance(start, from));
            } else {
                cover_segment(pass, from, to);
            }
        }
        travelled += length;
    }
}

void raster_polyline(struct canvas *canvas, const struct point *points, size_t count,
                     struct stroke stroke) {
    assert(canvas->raster);
    const struct box clip = raster_box(canvas->raster, canvas->clip);
    const double radius = stroke.width * canvas->scale / 2;
    const struct rect area = {0, 0, canvas->raster->width, canvas->raster->height};
    struct pass pass = {.raster = canvas->raster,
                        .clip = clip,
                        .reach = rect_inset(area, -radius - 1, -radius - 1),
                        .radius = radius,
                        .colour = stroke.colour};
    run_pass(&pass, points, count, stroke.dash);
    pass.blending = true;
    run_pass(&pass, points, count, stroke.dash);
}
