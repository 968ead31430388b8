#include "draw/paint/paint_cells.h"

#include "base/bits.h"
#include "base/number.h"

#include <assert.h>
#include <string.h>

enum { HEAT_LEVELS = 32 };

// A cell's byte is its mark, or for a closed cell, this plus its level on the scale.
enum { FIRST_LEVEL = MARK_OPEN + 1 };

// Where cells are smaller than pixels, up to this many pixels in a row may take the age that the
// two at their ends share. That spares most reads of the large table of nodes.
enum { LONGEST_GUESS = 16 };

struct cell_field painter_field(const struct painter *painter) {
    return (struct cell_field){.corner = on_canvas(painter, (struct point){-0.5, -0.5}),
                               .cell_size = painter->camera->scale,
                               .columns = painter->grid->width,
                               .rows = painter->grid->height,
                               .context = painter};
}

// `read` is given the context.
static void paint_field(const struct painter *painter, const rgba *palette, const void *context,
                        void (*read)(const void *, int, const int *, int, uint8_t *)) {
    struct cell_field field = painter_field(painter);
    field.palette = palette;
    field.read = read;
    field.context = context;
    // A lattice that wraps ends with the other half of its first cells.
    const struct point corner = field.corner;
    for (int copy = 0; copy < 4; copy++) {
        const bool across = copy % 2;
        const bool down = copy / 2;
        if (copy == 0 || (painter->lattice && across <= painter->lattice->wraps[0] &&
                          down <= painter->lattice->wraps[1])) {
            field.corner = (struct point){corner.x + across * field.columns * field.cell_size,
                                          corner.y + down * field.rows * field.cell_size};
            canvas_cells(painter->canvas, &field);
        }
    }
}

static bool cells_share_pixels(const struct painter *painter) {
    return painter->canvas->raster && painter->camera->scale * painter->canvas->scale < 1;
}

double heat_value(const struct painter *painter, ps_node node) {
    const struct heuristic_check *check = painter->input->check;
    assert(painter->heat != LAYER_COUNT && check && check->done);
    if (painter->heat == LAYER_HEURISTIC) {
        return heuristic_check_h(check, node);
    }
    return heuristic_check_cost_to_go(check, node) -
           (painter->heat == LAYER_DIFFERENCE ? heuristic_check_h(check, node) : 0);
}

// 0 for no value; then HEAT_LEVELS for values from 0 up; then as many for values below 0.
static uint8_t heat_level(const struct painter *painter, ps_node node) {
    const double value = heat_value(painter, node);
    const double greatest =
        fmax(1e-6, heuristic_check_greatest(painter->input->check, painter->heat));
    const int level = (int)clamp_real(fabs(value) / greatest * HEAT_LEVELS, 0, HEAT_LEVELS - 1);
    return (uint8_t)(isfinite(value) ? 1 + level + (value < -1e-6 ? HEAT_LEVELS : 0) : 0);
}

static rgba heat_colour(const struct theme *theme, unsigned level) {
    if (level == 0) {
        return theme->free;
    }
    const unsigned amount = (level - 1) % HEAT_LEVELS * 255 / (HEAT_LEVELS - 1);
    return level > HEAT_LEVELS ? colour_mix(theme->heat_low, theme->refused, 40 + amount / 2)
                               : colour_mix(theme->heat_low, theme->heat_high, amount);
}

static void read_heat(const void *context, int y, const int *columns, int count, uint8_t *values) {
    const struct painter *painter = context;
    for (int i = 0; i < count; i++) {
        values[i] = heat_level(painter, grid_node(painter->grid, columns[i], y));
    }
}

void paint_heat(const struct painter *painter) {
    if (painter->heat != LAYER_COUNT) {
        rgba palette[256] = {0};
        for (unsigned level = 1; level <= 2 * HEAT_LEVELS; level++) {
            palette[level] = heat_colour(painter->theme, level);
        }
        paint_field(painter, palette, painter, read_heat);
    }
}

// 0 for cells that have room for arrows, rising to 1 for cells that are too small to make out.
static double cell_smallness(double cell_size) {
    return clamp_real((SMALLEST_WITH_ARROWS - cell_size) / 7, 0, 1);
}

rgba open_cell_colour(const struct theme *theme, double cell_size) {
    return colour_mix(theme->open, theme->open_vertex, (unsigned)(255 * cell_smallness(cell_size)));
}

// A heat map takes the place of the closed cells' colour.
rgba mark_colour(const struct painter *painter, enum mark mark) {
    const bool shows_closed = shows(painter, LAYER_CLOSED) && painter->heat == LAYER_COUNT;
    switch (mark) {
    case MARK_EARLIER:
        return shows_closed ? painter->theme->earlier : NO_COLOUR;
    case MARK_CLOSED:
        return shows_closed ? painter->theme->closed : NO_COLOUR;
    case MARK_DEFERRED:
        return shows(painter, LAYER_INCONS) ? painter->theme->incons
                                            : mark_colour(painter, MARK_CLOSED);
    case MARK_OPEN:
        return shows(painter, LAYER_OPEN) ? painter->theme->open : NO_COLOUR;
    case MARK_UNSEEN:
        break;
    }
    return NO_COLOUR;
}

static uint8_t level_of(const struct painter *painter, ps_node node) {
    const struct search_node *seen = sparse_find(&painter->run->state.nodes, node, sizeof *seen);
    return colour_scale_level(&painter->scale, seen->g, seen->closed);
}

rgba node_colour(const struct painter *painter, ps_node node) {
    const enum mark mark = state_mark(&painter->run->state, node);
    const rgba colour = mark_colour(painter, mark);
    return mark == MARK_CLOSED && colour != NO_COLOUR
               ? colour_scale_wash(&painter->scale, painter->theme, level_of(painter, node))
               : colour;
}

// Gives a level to each closed cell after the first and before the last, which have theirs.
static void fill_levels(const struct painter *painter, ps_node row, const int *columns, int first,
                        int last, uint8_t *values) {
    const bool skips_cells = columns[last] - columns[first] > last - first;
    for (int i = first + 1; i < last; i++) {
        values[i] = skips_cells && values[i - 1] == values[last]
                        ? values[last]
                        : FIRST_LEVEL + level_of(painter, row + (ps_node)columns[i]);
    }
}

static void read_ages(const struct painter *painter, ps_node row, const int *columns, int count,
                      uint8_t *values) {
    for (int first = 0; first < count; first++) {
        if (values[first] != MARK_CLOSED) {
            continue;
        }
        int last = first;
        while (last + 1 < count && last - first < LONGEST_GUESS &&
               values[last + 1] == MARK_CLOSED) {
            last++;
        }
        values[first] = FIRST_LEVEL + level_of(painter, row + (ps_node)columns[first]);
        values[last] = FIRST_LEVEL + level_of(painter, row + (ps_node)columns[last]);
        fill_levels(painter, row, columns, first, last, values);
        first = last;
    }
}

struct mark_reader {
    const struct painter *painter;
    uint8_t bytes[UINT16_MAX + 1]; // the cell's byte for each mark_code
};

static void mark_reader_init(struct mark_reader *reader, const struct painter *painter) {
    reader->painter = painter;
    for (enum mark mark = MARK_UNSEEN; mark <= MARK_OPEN; mark++) {
        reader->bytes[mark] = (uint8_t)mark;
    }
    const bool by_cost = painter->scale.colouring == COLOUR_BY_COST;
    const int levels = by_cost ? SCALE_LEVELS : 1;
    size_t end = sizeof reader->bytes;
    for (int level = levels; level-- > 0;) {
        const size_t first = closed_code((float)(level * painter->scale.top / SCALE_LEVELS));
        memset(reader->bytes + first, by_cost ? FIRST_LEVEL + level : MARK_CLOSED, end - first);
        end = first;
    }
}

// The pages of marks are scattered in memory, so it pays to ask for them all before reading any.
static void prefetch_marks(const struct sparse *marks, ps_node first, ps_node last) {
    for (size_t node = first; node <= last; node += CACHE_LINE / sizeof(mark_code)) {
        PREFETCH(sparse_find(marks, (ps_node)node, sizeof(mark_code)));
    }
}

static void read_marks(const void *context, int y, const int *columns, int count,
                       uint8_t *restrict values) {
    const struct mark_reader *reader = context;
    const struct painter *painter = reader->painter;
    const struct sparse marks = painter->run->state.marks;
    const ps_node row = grid_node(painter->grid, 0, y);
    prefetch_marks(&marks, row + (ps_node)columns[0], row + (ps_node)columns[count - 1]);
    for (int i = 0; i < count; i++) {
        const mark_code *code = sparse_find(&marks, row + (ps_node)columns[i], sizeof *code);
        values[i] = code ? reader->bytes[*code] : MARK_UNSEEN;
    }
    if (painter->scale.colouring == COLOUR_BY_AGE) {
        read_ages(painter, row, columns, count, values);
    }
}

// The open cells are a line one cell thick, which would break up or vanish when cells are tiny. So
// each gets a larger square.
static void paint_thin_frontier(const struct painter *painter, double side, rgba colour) {
    const struct open_entries *open = &painter->run->state.open;
    struct raster *raster = painter->canvas->raster;
    const double scale = painter->canvas->scale;
    const int pixels = max_int(2, (int)lround(side * scale));
    const struct box clip = raster ? raster_box(raster, painter->canvas->clip) : (struct box){0};
    if (raster) {
        raster_claim(raster, clip);
    }
    for (size_t i = 0; i < open->count; i++) {
        const struct point point =
            on_canvas(painter, cell_centre(grid_cell(painter->grid, open->items[i].node)));
        if (!raster) {
            canvas_fill(painter->canvas, rect_around(point, side, side), colour);
            continue;
        }
        const int x = (int)floor(point.x * scale - (pixels - 1) / 2.0);
        const int y = (int)floor(point.y * scale - (pixels - 1) / 2.0);
        const struct box dot = box_intersection(clip, (struct box){x, y, x + pixels, y + pixels});
        for (int row = dot.top; row < dot.bottom; row++) {
            for (int column = dot.left; column < dot.right; column++) {
                raster_row(raster, row)[column] = colour;
            }
        }
    }
}

// Large cells are pale, so that numbers and arrows show on them. Small ones are stronger, and every
// other band of levels is stronger still, which draws contour lines.
void paint_marks(const struct painter *painter) {
    if (!painter->run || !run_is_on_graph(painter->run)) {
        return;
    }
    const struct theme *theme = painter->theme;
    const double smallness = cell_smallness(painter->camera->scale);
    rgba palette[256] = {0};
    for (enum mark mark = MARK_EARLIER; mark <= MARK_OPEN; mark++) {
        palette[mark] = mark_colour(painter, mark);
    }
    for (unsigned level = 0; palette[MARK_CLOSED] != NO_COLOUR && level < SCALE_LEVELS; level++) {
        palette[FIRST_LEVEL + level] = colour_mix(colour_scale_wash(&painter->scale, theme, level),
                                                  colour_scale_ink(&painter->scale, theme, level),
                                                  (unsigned)(smallness * (level % 2 ? 108 : 80)));
    }
    if (shows(painter, LAYER_OPEN)) {
        palette[MARK_OPEN] = open_cell_colour(theme, painter->camera->scale);
    }
    struct mark_reader reader;
    mark_reader_init(&reader, painter);
    paint_field(painter, palette, &reader, read_marks);
    const double side = 2.5 * painter->input->emphasis;
    if (shows(painter, LAYER_OPEN) && painter->camera->scale < side) {
        paint_thin_frontier(painter, side, palette[MARK_OPEN]);
    }
}

// Costs that do not fit in a cell's byte are drawn in the values that no cell uses, by the cost's
// logarithm. Costs beyond that scale share its ends.
enum {
    FIRST_SHADE = CELL_OTHER_COST,
    SHADE_OF_ONE = FIRST_SHADE + 64,
    LAST_SHADE = CELL_UNKNOWN - 1,
    SHADES_PER_DOUBLING = 8
};

static uint8_t shade_of(double cost) {
    const double steps = SHADES_PER_DOUBLING * log2(cost);
    return (uint8_t)clamp_real(SHADE_OF_ONE + (cost < 1 ? floor(steps) : ceil(steps)), FIRST_SHADE,
                               LAST_SHADE);
}

// Terrain is translucent, so that the search shows through it.
rgba terrain_colour(const struct theme *theme, double cost) {
    const double ratio = fmax(cost, 1 / cost);
    const double strength = 0.7 * (1 - 1 / sqrt(ratio)) * (0.75 + fmin(ratio, 101) / 404) +
                            0.03 * fmax(0, log2(ratio / 101));
    return colour_fade(cost < 1 ? theme->cheap_terrain : theme->terrain, strength);
}

static rgba ground_colour(const struct painter *painter, int value) {
    const struct theme *theme = painter->theme;
    if (value == CELL_WALL) {
        return cells_share_pixels(painter) ? NO_COLOUR : theme->wall;
    }
    if (value == CELL_MARGIN && painter->lattice) {
        return shows(painter, LAYER_MARGIN) ? theme->margin : NO_COLOUR;
    }
    if (value == CELL_UNKNOWN) {
        return colour_fade(theme->unknown, painter->grid->unknown_is_free ? 0.35 : 1);
    }
    return terrain_colour(painter->theme,
                          value < FIRST_SHADE
                              ? 1 + value
                              : exp2((double)(value - SHADE_OF_ONE) / SHADES_PER_DOUBLING));
}

static void read_ground(const void *context, int y, const int *columns, int count,
                        uint8_t *values) {
    const struct grid *grid = ((const struct painter *)context)->grid;
    const uint8_t *cells = grid->cells + grid_node(grid, 0, y);
    for (int i = 0; i < count; i++) {
        values[i] = cells[columns[i]];
    }
    for (int i = 0; grid_has_other_costs(grid) && i < count; i++) {
        if (values[i] == CELL_OTHER_COST) {
            values[i] = shade_of(grid_cost(grid, grid_node(grid, columns[i], y)));
        }
    }
}

void paint_margin(const struct painter *painter) {
    const rgba palette[256] = {[CELL_MARGIN] = painter->theme->margin};
    paint_field(painter, palette, painter, read_ground);
}

void paint_grid_lines(const struct painter *painter) {
    if (painter->camera->scale <= 8) {
        return;
    }
    const struct cell_field field = painter_field(painter);
    const struct box cells = canvas_visible_cells(painter->canvas, &field);
    const struct rect clip = painter->canvas->clip;
    const rgba colour =
        colour_fade(painter->theme->rule, clamp_real((field.cell_size - 6) / 18, 0, 0.9));
    // A whole number of pixels, or some lines would be rounded to a greater width than others.
    const double width = fmax(1, floor(painter->canvas->scale)) / painter->canvas->scale;
    for (int x = max_int(cells.left, 1); x < cells.right; x++) {
        canvas_fill(painter->canvas,
                    (struct rect){field.corner.x + x * field.cell_size, clip.y, width, clip.height},
                    colour);
    }
    for (int y = max_int(cells.top, 1); y < cells.bottom; y++) {
        canvas_fill(painter->canvas,
                    (struct rect){clip.x, field.corner.y + y * field.cell_size, clip.width, width},
                    colour);
    }
}

void paint_ground(const struct painter *painter) {
    const struct grid *grid = painter->grid;
    if (!cells_share_pixels(painter) || grid->unknown_count + grid->terrain_count > 0) {
        rgba palette[256];
        for (int value = 0; value < 256; value++) {
            palette[value] = ground_colour(painter, value);
        }
        paint_field(painter, palette, painter, read_ground);
    }
    if (cells_share_pixels(painter)) {
        painter->view->is_rough |=
            !wall_mask_paint(&painter->view->walls, painter->canvas, painter->camera, grid,
                             painter->theme->wall, painter->input->deadline);
    }
}

static void read_faults(const void *context, int y, const int *columns, int count,
                        uint8_t *values) {
    const struct painter *painter = context;
    for (int i = 0; i < count; i++) {
        values[i] = (uint8_t)heuristic_check_faults(painter->input->check,
                                                    grid_node(painter->grid, columns[i], y));
    }
}

// A cross where h is too high, and a ring where it is inconsistent; on small cells, a tint.
void paint_faults(const struct painter *painter) {
    const struct heuristic_check *check = painter->input->check;
    const rgba colour = painter->theme->refused;
    if (!check || !check->done || check->inconsistent == 0 || !shows(painter, LAYER_FAULTS)) {
        return;
    }
    const struct cell_field field = painter_field(painter);
    if (field.cell_size < SMALLEST_WITH_CROSSES) {
        const rgba palette[256] = {NO_COLOUR, colour_fade(colour, 0.22), colour_fade(colour, 0.08),
                                   colour_fade(colour, 0.22)};
        paint_field(painter, palette, painter, read_faults);
        return;
    }
    const struct box cells = canvas_visible_cells(painter->canvas, &field);
    const double reach = clamp_real(field.cell_size * 0.06, 2, 6);
    for (int y = cells.top; y < cells.bottom; y++) {
        for (int x = cells.left; x < cells.right; x++) {
            const unsigned faults = heuristic_check_faults(check, grid_node(painter->grid, x, y));
            const struct point right = on_canvas(painter, (struct point){x + 0.3, y - 0.33});
            const struct point left = on_canvas(painter, (struct point){x - 0.3, y - 0.33});
            if (faults & FAULT_OVERESTIMATES) {
                canvas_cross(painter->canvas, right, reach, solid(1.5, colour));
            }
            if (faults & FAULT_INCONSISTENT) {
                canvas_outline(painter->canvas, rect_around(left, 2.4 * reach, 2.4 * reach), 9, 1.2,
                               colour);
            }
        }
    }
}
