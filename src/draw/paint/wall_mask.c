#include "draw/paint/wall_mask.h"

#include "base/bits.h"
#include "base/number.h"
#include "platform/clock.h"

#include <stdlib.h>
#include <string.h>

enum { FAINTEST = 110 };

void wall_mask_finish(struct wall_mask *mask) {
    free(mask->shades.items);
    free(mask->sums.items);
    *mask = (struct wall_mask){0};
}

// The first cell whose centre is at or after a pixel's near edge. Each cell then has one pixel.
static int first_cell(const struct placement *placement, int pixel, double origin, int count) {
    return (int)clamp_real(ceil((pixel / placement->scale - origin) / placement->camera.scale), 0,
                           count);
}

static void shade_row(struct wall_mask *self, const struct grid *grid, const int *columns,
                      struct box pixels, int y, bool is_rough) {
    const struct placement *placement = &self->placement;
    const double origin = camera_to_canvas(&placement->camera, (struct point){0, 0}).y;
    const int top = first_cell(placement, y, origin, grid->height);
    const int bottom = min_int(is_rough ? top + 1 : grid->height,
                               first_cell(placement, y + 1, origin, grid->height));
    const int left = columns[pixels.left];
    const int right = columns[pixels.right];
    uint32_t *restrict sums = self->sums.items;
    // A rough picture skips rows. The processor cannot foresee that, so prefetch the next one.
    const int next = first_cell(placement, y + 1, origin, grid->height - 1);
    for (int x = left; is_rough && x < right; x += CACHE_LINE) {
        PREFETCH(grid->cells + grid_node(grid, x, next));
    }
    memset(sums + left, 0, (size_t)(right - left) * sizeof *sums);
    for (int row = top; row < bottom; row++) {
        const uint8_t *restrict cells = grid->cells + grid_node(grid, 0, row);
        for (int x = left; x < right; x++) {
            sums[x] += cells[x] == CELL_WALL;
        }
    }
    // Running totals give the walls under a pixel by one subtraction.
    uint32_t total = 0;
    for (int x = left; x < right; x++) {
        const uint32_t walls = sums[x];
        sums[x] = total;
        total += walls;
    }
    sums[right] = total;
    uint8_t *restrict shades =
        self->shades.items + (size_t)(y - placement->pixels.top) * placement_width(placement);
    for (int x = pixels.left, first = placement->pixels.left; x < pixels.right; x++) {
        const uint32_t walls = sums[columns[x + 1]] - sums[columns[x]];
        const uint64_t cells = (uint64_t)(columns[x + 1] - columns[x]) * (uint64_t)(bottom - top);
        shades[x - first] =
            (uint8_t)(walls ? FAINTEST + (uint64_t)(255 - FAINTEST) * walls / cells : 0);
    }
}

static struct box stale_pixels(const struct wall_mask *self, struct canvas *canvas,
                               const struct grid *grid) {
    const struct box cells = grid_changed_since(grid, self->revision);
    if (box_is_empty(cells)) {
        return cells;
    }
    const struct rect changed = {cells.left, cells.top, cells.right - cells.left,
                                 cells.bottom - cells.top};
    const double margin = 2 / canvas->scale;
    return raster_box(canvas->raster,
                      rect_inset(camera_rect(&self->placement.camera, changed), -margin, -margin));
}

bool wall_mask_paint(struct wall_mask *mask, struct canvas *canvas, const struct camera *camera,
                     const struct grid *grid, rgba colour, double deadline) {
    const struct placement placement = placement_of(canvas, camera);
    const struct box all = placement.pixels;
    if (box_is_empty(all) || !ARRAY_RESERVE(&mask->shades, placement_size(&placement)) ||
        !ARRAY_RESERVE(&mask->sums, (size_t)grid->width + 1)) {
        return true;
    }
    const bool is_current = placement_equal(&placement, &mask->placement);
    const struct box stale = is_current ? stale_pixels(mask, canvas, grid) : all;
    const bool is_rough =
        !is_current && deadline != NO_DEADLINE && camera->scale * canvas->scale < 0.4;
    mask->placement = placement;
    mask->revision = grid->revision;
    raster_claim(canvas->raster, all);
    int *columns = canvas->raster->spans;
    const double origin = camera_to_canvas(camera, (struct point){0, 0}).x;
    for (int x = all.left; x <= all.right; x++) {
        columns[x] = first_cell(&placement, x, origin, grid->width);
    }
    for (int y = stale.top; y < stale.bottom && !box_is_empty(stale); y++) {
        shade_row(mask, grid, columns, stale, y, is_rough);
    }
    mask->sharp_rows = is_current ? mask->sharp_rows : is_rough ? all.top : all.bottom;
    // Do some rows even after the deadline, or the picture might never be finished.
    for (int least = 16;
         is_current && mask->sharp_rows < all.bottom && (least-- > 0 || !clock_passed(deadline));) {
        shade_row(mask, grid, columns, all, mask->sharp_rows++, false);
    }
    const size_t width = placement_width(&placement);
    for (int y = all.top; y < all.bottom; y++) {
        rgba *restrict row = raster_row(canvas->raster, y) + all.left;
        const uint8_t *restrict shades = mask->shades.items + (size_t)(y - all.top) * width;
        for (size_t x = 0; x < width; x++) {
            row[x] = colour_mix(row[x], colour, shades[x]);
        }
    }
    return mask->sharp_rows >= all.bottom;
}
