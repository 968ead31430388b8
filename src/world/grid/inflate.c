#include "world/grid/inflate.h"

#include "base/number.h"
#include "world/grid/grid_motion.h"

#include <stdlib.h>

static void block(struct grid *grid, int y, double left, double right) {
    const int end = (int)clamp_real(right + 1, 0, grid->width);
    for (int x = (int)clamp_real(left, 0, end); x < end && y >= 0 && y < grid->height; x++) {
        uint8_t *cell = &grid->cells[grid_node(grid, x, y)];
        *cell = *cell < CELL_MARGIN ? CELL_MARGIN : *cell;
    }
}

// Blocks the cells whose centres are nearer than `radius` to a run of blocked cells.
static void inflate_run(struct grid *grid, struct rect run, double radius) {
    const int row = (int)(run.y + 0.5);
    const int reach = (int)min_real(ceil(radius), grid->height);
    for (int y = row - reach; y <= row + reach; y++) {
        const double gap = max_real(0, abs(y - row) - 0.5);
        if (gap < radius) {
            const double spread = sqrt(radius * radius - gap * gap);
            block(grid, y, floor(run.x - spread) + 1, ceil(run.x + run.width + spread) - 1);
        }
    }
}

// Between neighbouring centres, the distance to a square cell is least at one of them. So if both
// are clear of the walls, so is the move.
bool inflate_walls(const struct world *world, double radius, struct lattice *lattice) {
    const struct grid *walls = &world->grid;
    struct grid *grid = &lattice->grid;
    struct error error;
    if (!grid_copy(grid, walls, &error)) {
        return false;
    }
    lattice->cell_size = 1;
    grid->unknown_is_free = false;
    for (size_t i = 0; walls->unknown_is_free && i < grid_size(grid); i++) {
        grid->cells[i] = grid->cells[i] == CELL_UNKNOWN ? CELL_FREE : grid->cells[i];
    }
    const double rim = ceil(radius - 0.5); // cells
    for (int y = 0; y < grid->height; y++) {
        const bool is_on_rim = y < rim || y >= grid->height - rim;
        struct rect run;
        block(grid, y, 0, is_on_rim ? grid->width : rim - 1);
        block(grid, y, grid->width - rim, grid->width);
        for (int x = 0; grid_next_run(walls, y, &x, grid->width, &run);) {
            inflate_run(grid, run, radius);
        }
    }
    return true;
}
