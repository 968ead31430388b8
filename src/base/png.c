#include "base/png.h"

#include <stb_image_write.h>

static void write_bytes(void *file, void *bytes, int size) {
    fwrite(bytes, 1, (size_t)size, file);
}

bool png_write(FILE *file, const uint8_t *pixels, int width, int height, int channels,
               struct error *error) {
    return stbi_write_png_to_func(write_bytes, file, width, height, channels, pixels, 0) ||
           FAIL_MEMORY(error);
}
