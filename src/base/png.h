// PNG output, through stb_image_write.
#ifndef PATHSCOPE_BASE_PNG_H
#define PATHSCOPE_BASE_PNG_H

#include "base/error.h"

#include <stdio.h>

// `channels` is 1 for grey or 3 for RGB. Write errors stay on the file, for output_commit.
bool png_write(FILE *file, const uint8_t *pixels, int width, int height, int channels,
               struct error *error);

#endif
