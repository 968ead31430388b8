// The page's GIF encoder, which is gifenc, in page/gif.ts.
#include "record/gif_encoder.h"

#include "platform/web/page_calls.h"

#include <stdlib.h>

// Packs one frame, with the file's header before the first. The caller frees the result, which is
// NULL when memory runs out.
FROM_PAGE(packGifFrame)
uint8_t *page_pack_gif_frame(const uint8_t *indices, int width, int height, const uint8_t *table,
                             int table_count, int hundredths, bool is_first, size_t *size);

struct gif_encoder {
    FILE *file;
    int width;
    int height;
};

struct gif_encoder *gif_encoder_create(FILE *file, int width, int height) {
    struct gif_encoder *self = malloc(sizeof *self);
    if (self) {
        *self = (struct gif_encoder){file, width, height};
    }
    return self;
}

bool gif_encoder_add(struct gif_encoder *encoder, const struct gif_frame *frame) {
    size_t size = 0;
    uint8_t *bytes =
        page_pack_gif_frame(frame->indices, encoder->width, encoder->height, frame->table,
                            frame->table_count, frame->hundredths, frame->is_first, &size);
    if (!bytes) {
        return false;
    }
    fwrite(bytes, 1, size, encoder->file);
    free(bytes);
    return true;
}

bool gif_encoder_close(struct gif_encoder *encoder) {
    enum { TRAILER = 0x3B };
    putc(TRAILER, encoder->file);
    free(encoder);
    return true;
}
