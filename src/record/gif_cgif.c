// The desktop's GIF encoder, which is cgif. It crops each frame to the box round the pixels that
// changed. It could also find those pixels itself, but takes twice as long as gif.c.
#include "record/gif_encoder.h"

#include <cgif.h>

#include <stdlib.h>

struct gif_encoder {
    CGIF *cgif;
};

static int write_bytes(void *file, const uint8_t *bytes, const size_t size) {
    fwrite(bytes, 1, size, file);
    return 0;
}

struct gif_encoder *gif_encoder_create(FILE *file, int width, int height) {
    CGIF_Config config = {
        .attrFlags = CGIF_ATTR_IS_ANIMATED | CGIF_ATTR_NO_GLOBAL_TABLE,
        .width = (uint16_t)width,
        .height = (uint16_t)height,
        .numLoops = CGIF_INFINITE_LOOP,
        .pWriteFn = write_bytes,
        .pContext = file,
    };
    struct gif_encoder *self = malloc(sizeof *self);
    CGIF *cgif = self ? cgif_newgif(&config) : NULL;
    if (!cgif) {
        free(self);
        return NULL;
    }
    self->cgif = cgif;
    return self;
}

bool gif_encoder_add(struct gif_encoder *encoder, const struct gif_frame *frame) {
    CGIF_FrameConfig config = {
        .pImageData = frame->indices,
        .pLocalPalette = frame->table,
        .numLocalPaletteEntries = frame->table_count,
        .attrFlags =
            CGIF_FRAME_ATTR_USE_LOCAL_TABLE | (frame->is_first ? 0 : CGIF_FRAME_ATTR_HAS_SET_TRANS),
        .genFlags = CGIF_FRAME_GEN_USE_DIFF_WINDOW,
        .transIndex = GIF_UNCHANGED,
        .delay = frame->hundredths,
    };
    return cgif_addframe(encoder->cgif, &config) == CGIF_OK;
}

bool gif_encoder_close(struct gif_encoder *encoder) {
    const bool closed = cgif_close(encoder->cgif) == CGIF_OK;
    free(encoder);
    return closed;
}
