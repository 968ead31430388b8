// Packs frames of colour indices into a GIF that loops for ever.
//
// This needs a GIF library. The desktop's encoder is gif_cgif.c, and the web page has its own.
#ifndef PATHSCOPE_RECORD_GIF_ENCODER_H
#define PATHSCOPE_RECORD_GIF_ENCODER_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

// After the first frame, a pixel with this index keeps the colour that it had.
enum { GIF_UNCHANGED = 0 };

struct gif_frame {
    uint8_t *indices; // a byte for each pixel
    uint8_t *table;   // red, green and blue for each index
    uint16_t table_count;
    uint16_t hundredths; // of a second, for which it is shown
    bool is_first;
};

struct gif_encoder;

// These fail only when memory runs out. Errors in writing stay on the file.
struct gif_encoder *gif_encoder_create(FILE *file, int width, int height);
bool gif_encoder_add(struct gif_encoder *encoder, const struct gif_frame *frame);
// Ends the GIF, and frees the encoder.
bool gif_encoder_close(struct gif_encoder *encoder);

#endif
