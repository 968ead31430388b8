#include "formats/maps/picture.h"

#include "base/number.h"
#include "formats/maps/resize.h"

#include <stdlib.h>

void picture_finish(struct picture *picture) {
    free(picture->pixels);
    *picture = (struct picture){0};
}

void picture_count_colour(struct picture *picture, struct pixel pixel, const uint8_t *colour) {
    enum { STRONG = 64 };
    const int highest = max_int(colour[0], max_int(colour[1], colour[2]));
    const int lowest = min_int(colour[0], min_int(colour[1], colour[2]));
    picture->coloured[pixel_on_white(pixel)] += highest - lowest >= STRONG;
}

bool picture_options_given(const struct picture_options *options) {
    return options->has_threshold || options->invert || options->resize > 0;
}

static void flatten_on_white(const struct picture *picture, uint8_t *greys) {
    const size_t size = picture_size(picture);
    for (size_t i = 0; i < size; i++) {
        greys[i] = pixel_on_white(picture->pixels[i]);
    }
}

static bool resize_into(const struct picture *picture, struct grid *grid) {
    uint8_t *greys = malloc(picture_size(picture));
    if (!greys) {
        return false;
    }
    flatten_on_white(picture, greys);
    const bool resized = resize_image(&(struct grey_image){picture->width, picture->height, greys},
                                      &(struct grey_image){grid->width, grid->height, grid->cells});
    free(greys);
    return resized;
}

bool picture_to_grid(const struct picture *picture, const struct picture_options *options,
                     struct grid *grid, struct error *error) {
    const double factor = options->resize > 0 ? options->resize : 1;
    const double width = max_real(1, round(picture->width * factor));
    const double height = max_real(1, round(picture->height * factor));
    if (!grid_check_size(width, height, error) ||
        !grid_init(grid, (int)width, (int)height, error)) {
        return false;
    }
    if (grid->width == picture->width && grid->height == picture->height) {
        flatten_on_white(picture, grid->cells);
    } else if (!resize_into(picture, grid)) {
        grid_finish(grid);
        return FAIL_MEMORY(error);
    }
    const int threshold = options->has_threshold ? options->threshold : DEFAULT_THRESHOLD;
    const bool invert = options->invert;
    const size_t size = grid_size(grid);
    uint8_t *cells = grid->cells;
    for (size_t i = 0; i < size; i++) {
        cells[i] = (cells[i] > threshold) != invert ? CELL_FREE : CELL_WALL;
    }
    grid_recount(grid);
    return true;
}

bool picture_orient(struct picture *picture, int orientation) {
    if (orientation < 2 || orientation > 8) {
        return true;
    }
    // In terms of the stored image.
    const bool transposed = orientation >= 5;
    const bool flip_x = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool flip_y =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    const size_t width = (size_t)picture->width;
    const size_t height = (size_t)picture->height;
    struct pixel *upright = malloc(width * height * sizeof *upright);
    if (!upright) {
        return false;
    }
    for (size_t y = 0; y < height; y++) {
        for (size_t x = 0; x < width; x++) {
            const size_t across = flip_x ? width - 1 - x : x;
            const size_t down = flip_y ? height - 1 - y : y;
            upright[transposed ? across * height + down : down * width + across] =
                picture->pixels[y * width + x];
        }
    }
    free(picture->pixels);
    picture->width = (int)(transposed ? height : width);
    picture->height = (int)(transposed ? width : height);
    picture->pixels = upright;
    return true;
}
