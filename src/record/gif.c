// GIF through cgif, which stores only the window and the pixels that changed.

#include "base/array.h"
#include "base/output.h"
#include "record/palette.h"
#include "record/sink.h"

#include <cgif.h>

#include <stdlib.h>

struct gif {
    struct sink sink;
    struct output output;
    CGIF *encoder;
    double fps;
    long frames;
    long hundredths; // written so far
    uint8_t *indices;
    struct palette palette;
};

// Errors stay on the file, where output_check finds them with their cause.
static int write_bytes(void *context, const uint8_t *bytes, const size_t size) {
    fwrite(bytes, 1, size, ((struct gif *)context)->output.file);
    return 0;
}

static bool add(struct sink *sink, const struct raster *raster, int frames, struct error *error) {
    struct gif *self = CONTAINER_OF(sink, struct gif, sink);
    palette_map(&self->palette, raster->pixels, (size_t)raster->width * (size_t)raster->height,
                self->indices);
    // Delays are whole hundredths of a second; rounding the total keeps the length right.
    self->frames += frames;
    const long delay = lround((double)self->frames * 100 / self->fps) - self->hundredths;
    self->hundredths += delay;
    CGIF_FrameConfig frame = {
        .pImageData = self->indices,
        .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
        .delay = (uint16_t)(delay < UINT16_MAX ? delay : UINT16_MAX),
    };
    return (cgif_addframe(self->encoder, &frame) == CGIF_OK || FAIL_MEMORY(error)) &&
           output_check(&self->output, error);
}

static bool commit(struct sink *sink, struct error *error) {
    struct gif *self = CONTAINER_OF(sink, struct gif, sink);
    const bool closed = cgif_close(self->encoder) == CGIF_OK;
    self->encoder = NULL;
    return (closed || FAIL(error, "%s: the GIF encoder failed", self->output.name.text)) &&
           output_commit(&self->output, error);
}

static void destroy(struct sink *sink) {
    struct gif *self = CONTAINER_OF(sink, struct gif, sink);
    if (self->encoder) {
        cgif_close(self->encoder);
    }
    output_discard(&self->output);
    free(self->indices);
    free(self);
}

static bool start_encoder(struct gif *self, const struct sink_format *format) {
    uint8_t table[3 * PALETTE_SIZE];
    palette_init(&self->palette, format->theme);
    for (size_t i = 0; i < 3 * self->palette.count; i++) {
        table[i] = (uint8_t)(self->palette.colours[i / 3] >> (16 - 8 * (i % 3)));
    }
    CGIF_Config config = {
        .pGlobalPalette = table,
        .attrFlags = CGIF_ATTR_IS_ANIMATED,
        .width = (uint16_t)format->width,
        .height = (uint16_t)format->height,
        .numGlobalPaletteEntries = (uint16_t)self->palette.count,
        .numLoops = CGIF_INFINITE_LOOP,
        .pWriteFn = write_bytes,
        .pContext = self,
    };
    self->indices = malloc((size_t)format->width * (size_t)format->height);
    self->encoder = self->indices ? cgif_newgif(&config) : NULL;
    return self->encoder != NULL;
}

struct sink *gif_open(const char *path, const struct sink_format *format, struct error *error) {
    struct gif *self = calloc(1, sizeof *self);
    if (!self) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    self->sink = (struct sink){add, commit, destroy};
    self->fps = format->fps;
    if (!output_open(&self->output, path, error) ||
        !(start_encoder(self, format) || FAIL_MEMORY(error))) {
        destroy(&self->sink);
        return NULL;
    }
    return &self->sink;
}
