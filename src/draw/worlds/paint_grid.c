#include "draw/worlds/paint_grid.h"

#include "base/number.h"
#include "draw/paint/paint_cells.h"
#include "draw/worlds/paint_rulers.h"
#include "draw/worlds/paint_space.h"
#include "world/grid/grid_motion.h"

// With more cells in view, the lattice's cells stand in for the exact outline.
enum { MOST_CELLS_OUTLINED = 60000 };

// A run of walls grown by a radius is a rectangle with corners of that radius.
static bool outline_walls(const struct painter *painter, double radius) {
    const struct grid *grid = &painter->input->scene->world.grid;
    const struct cell_field field = painter_field(painter);
    const int reach = (int)fmin(radius + 1, GRID_MAX_SIDE);
    struct box cells = canvas_visible_cells(painter->canvas, &field);
    cells =
        box_intersection(grid_box(grid), (struct box){cells.left - reach, cells.top - reach,
                                                      cells.right + reach, cells.bottom + reach});
    if ((double)(cells.right - cells.left) * (cells.bottom - cells.top) > MOST_CELLS_OUTLINED) {
        return false;
    }
    for (int y = cells.top; y < cells.bottom; y++) {
        struct rect run;
        for (int x = cells.left; grid_next_run(grid, y, &x, cells.right, &run);) {
            canvas_round(painter->canvas,
                         camera_rect(painter->camera, rect_inset(run, -radius, -radius)),
                         radius * painter->camera->scale, painter->theme->margin);
        }
    }
    return true;
}

// On a small grid each wall matters, so walls are strong. On a large one they are quiet, and let
// the run stand out; but where they are few they are thin, and need their strength to be seen at
// all.
static struct theme toned_for(const struct grid *grid, struct theme theme) {
    const double cells = (double)grid_size(grid);
    const double share = (double)grid->wall_count / cells;
    const double smallness = clamp_real((12000 - cells) / 8000, 0, 1);
    const double thinness = clamp_real((0.2 - share) / 0.17, 0, 1);
    if (smallness == 0 && share > 0.55) {
        theme.free = theme.floor;
        theme.wall = theme.rock;
    } else {
        theme.wall =
            colour_mix(theme.obstacle, theme.wall, (unsigned)(255 * fmax(smallness, thinness)));
    }
    return theme;
}

static bool paint_grid(const struct painter *painter) {
    static const struct obstacle_painter obstacles = {.paint = paint_ground,
                                                      .paint_grown = outline_walls};
    const struct theme theme = toned_for(&painter->input->scene->world.grid, *painter->theme);
    struct painter toned = *painter;
    toned.theme = &theme;
    const bool complete = paint_space(&toned, &obstacles);
    if (painter->input->panes.has_rulers) {
        paint_rulers(painter);
    }
    return complete;
}

static void add_ground_legend(struct legend *legend, const struct world *world,
                              const struct theme *theme) {
    const struct grid *grid = &world->grid;
    if (grid->terrain_count > 0) {
        legend_put(legend, LAYER_COUNT, "Terrain: a stronger shade costs more", SWATCH_SQUARE,
                   colour_fade(theme->terrain, 0.4));
    }
    if (grid_least_cost(grid) < 1) {
        legend_put(legend, LAYER_COUNT, "Costs less than 1", SWATCH_SQUARE,
                   terrain_colour(theme, 0.1));
    }
    if (grid->unknown_count > 0) {
        legend_put(legend, LAYER_COUNT, "Unknown", SWATCH_SQUARE, theme->unknown);
    }
}

const struct world_painter grid_painter = {
    .paint = paint_grid,
    .card = &name_card,
    .nodes_are_cells = true,
    .add_ground_legend = add_ground_legend,
};
