#include "draw/canvas/raster.h"

#include "base/number.h"
#include "draw/canvas/raster_cells.h"
#include "draw/canvas/raster_polygon.h"
#include "draw/canvas/raster_stroke.h"

#include <stdlib.h>
#include <string.h>

static void fill_span(rgba *row, int left, int right, rgba colour) {
    const unsigned alpha = colour_alpha(colour);
    if (alpha == 255) {
        for (int x = left; x < right; x++) {
            row[x] = colour;
        }
        return;
    }
    for (int x = left; x < right; x++) {
        row[x] = colour_mix(row[x], colour, alpha);
    }
}

// How far the pixel's centre is inside a rounded box.
static double depth_in(struct box box, double radius, int x, int y) {
    const double across = radius - min_real(x + 0.5 - box.left, box.right - x - 0.5);
    const double down = radius - min_real(y + 0.5 - box.top, box.bottom - y - 0.5);
    if (across > 0 && down > 0) {
        return radius - sqrt(across * across + down * down);
    }
    return radius - max_real(across, down);
}

static void paint_rect(struct canvas *canvas, struct rect rect, double radius, double outline,
                       rgba colour) {
    struct raster *self = canvas->raster;
    struct box box = raster_snap(self, rect);
    // A thin line must stay at least one pixel wide.
    box.right = max_int(box.right, box.left + 1);
    box.bottom = max_int(box.bottom, box.top + 1);
    const struct box shown = raster_clip(self, box);
    const double corner = radius * canvas->scale;
    const int band = outline > 0 ? max_int(1, (int)lround(outline * canvas->scale)) : 0;
    const int rim = max_int((int)ceil(corner), band);
    // Between these, each row is one colour or empty.
    const int plain_left = clamp_int(box.left + rim, shown.left, shown.right);
    const int plain_right = clamp_int(box.right - rim, plain_left, shown.right);
    for (int y = shown.top; y < shown.bottom; y++) {
        rgba *row = raster_row(self, y);
        const int inset = min_int(y - box.top, box.bottom - 1 - y);
        if (band == 0 && inset >= rim) {
            fill_span(row, shown.left, shown.right, colour);
            continue;
        }
        if (band == 0 || inset < band) {
            fill_span(row, plain_left, plain_right, colour);
        }
        for (int x = shown.left; x < shown.right; x++) {
            x = x == plain_left ? plain_right : x;
            if (x < shown.right) {
                const double depth = depth_in(box, corner, x, y) + 0.5;
                const double cover =
                    clamp_real(depth, 0, 1) - (band ? clamp_real(depth - band, 0, 1) : 0);
                pixel_blend(&row[x], colour, (unsigned)(255 * cover + 0.5));
            }
        }
    }
}

static void paint_disc(struct canvas *canvas, struct point centre, double radius, rgba colour) {
    struct raster *self = canvas->raster;
    const double reach = radius + 1 / canvas->scale;
    const struct box shown = raster_box(self, rect_around(centre, 2 * reach, 2 * reach));
    const struct point middle = {centre.x * canvas->scale - 0.5, centre.y * canvas->scale - 0.5};
    for (int y = shown.top; y < shown.bottom; y++) {
        rgba *row = raster_row(self, y);
        for (int x = shown.left; x < shown.right; x++) {
            const double depth =
                radius * canvas->scale + 0.5 - point_distance(middle, (struct point){x, y});
            if (depth > 0) {
                pixel_blend(&row[x], colour, depth < 1 ? (unsigned)(255 * depth) : 255);
            }
        }
    }
}

static void paint_glyph(struct raster *self, const struct glyph *glyph, double pen, int baseline,
                        rgba colour) {
    const int quarters = (int)floor(pen * GLYPH_PHASES + 0.5);
    const int whole = (int)floor((double)quarters / GLYPH_PHASES);
    const int left = whole + glyph->left;
    const int top = baseline + glyph->top;
    const struct box shown =
        raster_clip(self, (struct box){left, top, left + glyph->width, top + glyph->height});
    const int first_row = (quarters - whole * GLYPH_PHASES) * glyph->height - top;
    for (int y = shown.top; y < shown.bottom; y++) {
        rgba *row = raster_row(self, y);
        const uint8_t *coverage = glyph->coverage + (ptrdiff_t)(first_row + y) * glyph->width;
        for (int x = shown.left; x < shown.right; x++) {
            pixel_blend(&row[x], colour, coverage[x - left]);
        }
    }
}

static void paint_text(struct canvas *canvas, struct point pen, struct text_style type,
                       const char *text) {
    const double size = type.size * canvas->scale;
    const int baseline = raster_pixel(canvas->raster, pen.y);
    double x = pen.x * canvas->scale;
    while (*text) {
        const uint32_t character = text_next_character(&text);
        const struct glyph *glyph = fonts_glyph(canvas->fonts, type.face, size, character);
        if (glyph && fabs(x) < FAR_AWAY) {
            paint_glyph(canvas->raster, glyph, x, baseline, type.colour);
        }
        x += size * fonts_advance(canvas->fonts, type.face, character);
    }
}

bool raster_init(struct raster *raster, struct fonts *fonts, int width, int height, double scale) {
    static const struct canvas_ops ops = {paint_rect,     paint_disc, raster_polyline,
                                          raster_polygon, paint_text, raster_cells};
    const size_t size = (size_t)width * (size_t)height;
    *raster = (struct raster){
        .canvas = {.ops = &ops, .fonts = fonts, .raster = raster},
        .width = width,
        .height = height,
        .pixels = calloc(size, sizeof(rgba)),
        .coverage = calloc(size, 1),
        .columns = calloc((size_t)width, sizeof(int)),
        .spans = calloc((size_t)width + 1, sizeof(int)),
        .values = calloc((size_t)width, 1),
    };
    raster_set_scale(raster, scale);
    return raster->pixels && raster->coverage && raster->columns && raster->spans && raster->values;
}

void raster_finish(struct raster *raster) {
    free(raster->pixels);
    free(raster->coverage);
    free(raster->columns);
    free(raster->spans);
    free(raster->values);
    *raster = (struct raster){0};
}

void raster_set_scale(struct raster *raster, double scale) {
    raster->canvas.scale = scale;
    raster->canvas.bounds = (struct rect){0, 0, raster->width / scale, raster->height / scale};
    raster->canvas.clip = raster->canvas.bounds;
}

void raster_paste(struct raster *raster, const struct raster *picture, struct box box) {
    raster_claim(raster, box);
    for (int y = 0; y < picture->height; y++) {
        memcpy(raster_row(raster, box.top + y) + box.left, raster_row(picture, y),
               (size_t)picture->width * sizeof(rgba));
    }
}

void raster_to_rgb(const struct raster *raster, uint8_t *bytes) {
    const size_t size = (size_t)raster->width * (size_t)raster->height;
    for (size_t i = 0; i < size; i++) {
        bytes[3 * i] = (uint8_t)(raster->pixels[i] >> 16);
        bytes[3 * i + 1] = (uint8_t)(raster->pixels[i] >> 8);
        bytes[3 * i + 2] = (uint8_t)raster->pixels[i];
    }
}
