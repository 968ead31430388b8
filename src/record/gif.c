// Writes a GIF. Pixels that did not change are left transparent, and each frame has a table of just
// the colours that it uses.

#include "record/gif.h"

#include "base/containers/array.h"
#include "platform/output.h"
#include "record/gif_encoder.h"
#include "record/palette.h"

#include <stdlib.h>
#include <string.h>

// A flat area shows a wrong colour more than an edge does, so its pixels count for more.
enum { BLOCK = 32, FLAT_WEIGHT = 16 };

struct gif {
    struct sink sink;
    struct output output;
    struct gif_encoder *encoder;
    double fps;
    long frames;
    long hundredths; // written so far
    rgba *painted;   // the last frame; all zero before the first, which no opaque pixel is
    rgba *shown;     // the same, in the colours that the GIF gives it
    uint8_t table[3 * (PALETTE_SIZE + 1)];
    uint16_t table_count;
    uint8_t places[PALETTE_SIZE]; // in the table, of each of the palette's colours; or 0
    uint8_t *indices;
    struct palette palette;
};

static bool is_flat(const rgba *pixels, size_t at) {
    return at >= 2 && pixels[at] == pixels[at - 1] && pixels[at] == pixels[at - 2];
}

static void count_pixel(struct gif *self, const rgba *pixels, size_t at) {
    palette_count(&self->palette, pixels[at], is_flat(pixels, at) ? FLAT_WEIGHT : 1);
}

// Its place in this frame's table.
static uint8_t place_of(struct gif *self, uint8_t index) {
    if (self->places[index] == 0) {
        const rgba colour = self->palette.colours[index];
        uint8_t *entry = self->table + (size_t)3 * self->table_count;
        entry[0] = (uint8_t)(colour >> 16);
        entry[1] = (uint8_t)(colour >> 8);
        entry[2] = (uint8_t)colour;
        self->places[index] = (uint8_t)self->table_count++;
    }
    return self->places[index];
}

// Flat areas and the theme's colours are as exact as the palette allows. Any other pixel keeps its
// old colour, or repeats the pixel before it, if nobody would notice: both pack well.
static void mark_pixel(struct gif *self, const rgba *pixels, size_t at) {
    const uint8_t index = palette_index(&self->palette, pixels[at]);
    const rgba colour = self->palette.colours[index];
    const bool matters = self->frames == 0 || is_flat(pixels, at) ||
                         (index < self->palette.fixed && colour == pixels[at]);
    self->painted[at] = pixels[at];
    if (colour == self->shown[at] ||
        (!matters && colours_look_alike(self->shown[at], pixels[at]))) {
        return;
    }
    const bool repeats = !matters && at > 0 && self->indices[at - 1] != GIF_UNCHANGED &&
                         colours_look_alike(self->shown[at - 1], pixels[at]);
    self->indices[at] = repeats ? self->indices[at - 1] : place_of(self, index);
    self->shown[at] = repeats ? self->shown[at - 1] : colour;
}

static void for_changed_pixels(struct gif *self, const rgba *pixels, size_t count,
                               void (*visit)(struct gif *, const rgba *, size_t)) {
    for (size_t first = 0; first < count; first += BLOCK) {
        const size_t length = count - first < BLOCK ? count - first : BLOCK;
        if (memcmp(pixels + first, self->painted + first, length * sizeof *pixels) == 0) {
            continue;
        }
        for (size_t at = first; at < first + length; at++) {
            if (pixels[at] != self->painted[at]) {
                visit(self, pixels, at);
            }
        }
    }
}

static void mark_changes(struct gif *self, const rgba *pixels, size_t count) {
    memset(self->indices, GIF_UNCHANGED, count);
    memset(self->places, 0, sizeof self->places);
    self->table_count = GIF_UNCHANGED + 1;
    for_changed_pixels(self, pixels, count, count_pixel);
    palette_choose(&self->palette);
    for_changed_pixels(self, pixels, count, mark_pixel);
}

static bool add(struct sink *sink, const struct raster *raster, int frames, struct error *error) {
    struct gif *self = CONTAINER_OF(sink, struct gif, sink);
    const bool is_first = self->frames == 0;
    mark_changes(self, raster->pixels, (size_t)raster->width * (size_t)raster->height);
    // Delays are whole hundredths of a second; rounding the total keeps the length right.
    self->frames += frames;
    const long delay = lround((double)self->frames * 100 / self->fps) - self->hundredths;
    self->hundredths += delay;
    const struct gif_frame frame = {
        .indices = self->indices,
        .table = self->table,
        .table_count = self->table_count,
        .hundredths = (uint16_t)(delay < UINT16_MAX ? delay : UINT16_MAX),
        .is_first = is_first,
    };
    return (gif_encoder_add(self->encoder, &frame) || FAIL_MEMORY(error)) &&
           output_check(&self->output, error);
}

static bool commit(struct sink *sink, struct error *error) {
    struct gif *self = CONTAINER_OF(sink, struct gif, sink);
    const bool closed = gif_encoder_close(self->encoder);
    self->encoder = NULL;
    return (closed || FAIL(error, "%s: the GIF encoder failed", self->output.name.text)) &&
           output_commit(&self->output, error);
}

static void destroy(struct sink *sink) {
    struct gif *self = CONTAINER_OF(sink, struct gif, sink);
    if (self->encoder) {
        gif_encoder_close(self->encoder);
    }
    output_discard(&self->output);
    free(self->painted);
    free(self->shown);
    free(self->indices);
    free(self);
}

static bool start_encoder(struct gif *self, const struct sink_format *format) {
    const size_t size = (size_t)format->width * (size_t)format->height;
    palette_init(&self->palette, format->theme);
    self->indices = malloc(size);
    self->painted = calloc(size, sizeof *self->painted);
    self->shown = calloc(size, sizeof *self->shown);
    self->encoder = self->indices && self->painted && self->shown
                        ? gif_encoder_create(self->output.file, format->width, format->height)
                        : NULL;
    return self->encoder != NULL;
}

struct sink *gif_open(const char *path, const struct sink_format *format, struct error *error) {
    struct gif *self = calloc(1, sizeof *self);
    if (!self) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    self->sink = (struct sink){.add = add, .commit = commit, .destroy = destroy};
    self->fps = format->fps;
    if (!output_open(&self->output, path, error) ||
        !(start_encoder(self, format) || FAIL_MEMORY(error))) {
        destroy(&self->sink);
        return NULL;
    }
    return &self->sink;
}
