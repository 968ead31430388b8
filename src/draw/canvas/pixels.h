// The pixels of a raster, and the small steps that all painting on them shares.
#ifndef PATHSCOPE_DRAW_CANVAS_PIXELS_H
#define PATHSCOPE_DRAW_CANVAS_PIXELS_H

#include "draw/canvas/canvas.h"

// Far enough out to be off any screen, and near enough to fit an int.
#define FAR_AWAY 1e8

struct raster {
    struct canvas canvas;
    int width;
    int height;
    rgba *pixels;      // row by row, all opaque
    uint8_t *coverage; // working room for one line; all zero between lines
    int *columns;      // this and the next two are working room, each as long as a row
    int *spans;
    uint8_t *values;
    struct backlog *backlog; // these two are NULL unless it has one
    void (*claim)(struct raster *raster, struct box box);
};

// The pixel edge nearest to a coordinate of the canvas.
int raster_pixel(const struct raster *raster, double coordinate);
// A rectangle in pixels, with its edges rounded to the nearest. It is not clipped.
struct box raster_snap(const struct raster *raster, struct rect rect);
// The part of a box of pixels that is on the raster and within its clip.
struct box raster_clip(const struct raster *raster, struct box box);
// Both of those: the pixels that may be painted for a rectangle.
struct box raster_box(const struct raster *raster, struct rect rect);

// A painter must call this before it sets pixels itself; see backlog.h. The box must be on the
// raster.
static inline void raster_claim(struct raster *raster, struct box box) {
    if (raster->claim) {
        raster->claim(raster, box);
    }
}

static inline rgba *raster_row(const struct raster *raster, int y) {
    return raster->pixels + (size_t)y * (size_t)raster->width;
}

// `coverage` is from 0 to 255.
static inline void pixel_blend(rgba *pixel, rgba colour, unsigned coverage) {
    *pixel = colour_mix(*pixel, colour, (coverage * colour_alpha(colour) + 127) / 255);
}

#endif
