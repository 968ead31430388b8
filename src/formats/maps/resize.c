// Rows are resized first, and then columns: with the Catmull-Rom filter to enlarge, and Mitchell's
// to shrink. Past its edge, an image repeats its last pixel.
//
// A scene can name an image and a factor, so the result must never change. It is, to the last bit,
// that of stb_image_resize 0.97, which Pathscope 0.1 used and whose successor rounds differently.
// So the type and the order of every sum here matter.
#include "formats/maps/resize.h"

#include "base/containers/array.h"
#include "base/containers/sort.h"
#include "base/number.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

// Both filters reach two pixels each way, and so cover four.
enum { REACH = 2, COVER = 2 * REACH };

// Pixel `to` of the new line gets this much of pixel `from` of the old one.
struct share {
    int from;
    int to;
    float weight;
};

struct shares {
    struct share *items;
    size_t count;
    size_t capacity;
};

// From the first pixel to the last, both included.
struct span {
    int first;
    int last;
};

static float catmull_rom(float offset) {
    const float x = fabsf(offset);
    return x < 1 ? 1 - x * x * (2.5F - 1.5F * x) : x < 2 ? 2 - x * (4 + x * (0.5F * x - 2.5F)) : 0;
}

static float mitchell(float offset) {
    const float x = fabsf(offset);
    return x < 1   ? (16 + x * x * (21 * x - 36)) / 18
           : x < 2 ? (32 + x * (-60 + x * (36 - 7 * x))) / 18
                   : 0;
}

static float centre_of(int pixel) {
    return (float)pixel + 0.5F;
}

static struct span centres_between(float low, float high) {
    return (struct span){(int)floor((double)low + 0.5), (int)floor((double)high - 0.5)};
}

// Each new pixel takes from the old pixels round it.
static bool share_to_enlarge(int new_size, float scale, struct shares *shares) {
    for (int to = 0; to < new_size; to++) {
        const float centre = centre_of(to);
        const struct span span =
            centres_between((centre - REACH * scale) / scale, (centre + REACH * scale) / scale);
        for (int from = span.first; from <= span.last; from++) {
            const float weight = catmull_rom(centre / scale - centre_of(from));
            if (!ARRAY_PUSH(shares, (struct share){from, to, weight})) {
                return false;
            }
        }
    }
    return true;
}

// Each old pixel, and each in a margin past the edges, gives to the new pixels round it.
static bool share_to_shrink(int old_size, int new_size, float scale, struct shares *shares) {
    const int margin = (int)ceilf(COVER / scale) / 2;
    for (int from = -margin; from < old_size + margin; from++) {
        const float centre = centre_of(from);
        const struct span span =
            centres_between((centre - REACH / scale) * scale, (centre + REACH / scale) * scale);
        for (int to = max_int(span.first, 0); to <= min_int(span.last, new_size - 1); to++) {
            const float weight = mitchell(centre_of(to) - centre * scale) * scale;
            if (!ARRAY_PUSH(shares, (struct share){from, to, weight})) {
                return false;
            }
        }
    }
    return true;
}

// Lists the shares for one axis. Those of any one new pixel add up to 1, and are in the order of
// the old pixels, which may lie past the edges.
static bool share_out(int old_size, int new_size, struct shares *shares) {
    const float scale = (float)new_size / (float)old_size;
    float *totals = calloc((size_t)new_size, sizeof *totals);
    const bool listed = totals && (scale > 1 ? share_to_enlarge(new_size, scale, shares)
                                             : share_to_shrink(old_size, new_size, scale, shares));
    for (size_t i = 0; listed && i < shares->count; i++) {
        totals[shares->items[i].to] += shares->items[i].weight;
    }
    for (size_t i = 0; listed && i < shares->count; i++) {
        shares->items[i].weight *= 1 / totals[shares->items[i].to];
    }
    free(totals);
    return listed;
}

static int by_new_pixel(const void *first, const void *second) {
    const struct share *one = first;
    const struct share *other = second;
    return one->to != other->to ? one->to - other->to : one->from - other->from;
}

struct resizing {
    const struct grey_image *source;
    size_t width; // of the target
    struct shares across;
    struct shares down;
    float levels[256]; // each grey, from 0 to 1
    // The latest rows of the source, at the new width. Row y is in place y % kept.
    int kept;
    int rows_done;
    float *rows;
};

static const float *resized_row(struct resizing *self, int y) {
    const int old_width = self->source->width;
    for (; self->rows_done <= y; self->rows_done++) {
        const uint8_t *greys = self->source->greys + (size_t)self->rows_done * (size_t)old_width;
        float *row = self->rows + (size_t)(self->rows_done % self->kept) * self->width;
        memset(row, 0, self->width * sizeof *row);
        for (size_t i = 0; i < self->across.count; i++) {
            const struct share share = self->across.items[i];
            const uint8_t grey = greys[min_int(max_int(share.from, 0), old_width - 1)];
            row[share.to] += self->levels[grey] * share.weight;
        }
    }
    assert(y >= self->rows_done - self->kept);
    return self->rows + (size_t)(y % self->kept) * self->width;
}

static uint8_t grey_of(float level) {
    return (uint8_t)(level <= 0 ? 0 : level >= 1 ? 255 : floor((double)(level * 255) + 0.5));
}

static void fill(struct resizing *self, float *sums, const struct grey_image *target) {
    assert(self->down.count > 0);
    sort_stably(self->down.items, self->down.count, sizeof *self->down.items, by_new_pixel);
    size_t next = 0;
    for (int y = 0; y < target->height; y++) {
        memset(sums, 0, self->width * sizeof *sums);
        for (; next < self->down.count && self->down.items[next].to == y; next++) {
            const struct share share = self->down.items[next];
            const float *row =
                resized_row(self, min_int(max_int(share.from, 0), self->source->height - 1));
            for (size_t x = 0; x < self->width; x++) {
                sums[x] += row[x] * share.weight;
            }
        }
        uint8_t *greys = target->greys + (size_t)y * self->width;
        for (size_t x = 0; x < self->width; x++) {
            greys[x] = grey_of(sums[x]);
        }
    }
}

bool resize_image(const struct grey_image *source, const struct grey_image *target) {
    assert(source->width > 0 && source->height > 0 && target->width > 0 && target->height > 0);
    struct resizing self = {.source = source,
                            .width = (size_t)target->width,
                            .kept = COVER * (source->height / target->height + 2)};
    for (size_t grey = 0; grey < COUNT_OF(self.levels); grey++) {
        self.levels[grey] = (float)grey / 255;
    }
    self.rows = calloc((size_t)self.kept, self.width * sizeof *self.rows);
    float *sums = calloc(self.width, sizeof *sums);
    const bool is_ready = self.rows && sums &&
                          share_out(source->width, target->width, &self.across) &&
                          share_out(source->height, target->height, &self.down);
    if (is_ready) {
        fill(&self, sums, target);
    }
    free(self.across.items);
    free(self.down.items);
    free(self.rows);
    free(sums);
    return is_ready;
}
