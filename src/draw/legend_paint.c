#include "draw/legend_paint.h"

#include "base/number.h"
#include "draw/ink/colour_scale.h"
#include "draw/paint/paint_markers.h"
#include "run/explain/amount.h"

// The width of a scale with its numbers, in heights of the text.
enum { SCALE_WIDTH = 13 };
// The height of a row where there is room, in heights of the text.
#define ROOMY_ROW 1.7

// Each stripe reaches to the end of the box, so that no seams show between them.
static void paint_stripes(struct canvas *canvas, struct rect box, const struct theme *theme,
                          rgba (*colour)(const struct colour_scale *, const struct theme *,
                                         unsigned)) {
    const struct colour_scale scale = {COLOUR_BY_COST, 1};
    const double stripe = box.width / SCALE_LEVELS;
    for (unsigned level = 0; level < SCALE_LEVELS; level++) {
        canvas_fill(canvas, box, colour(&scale, theme, level));
        rect_cut_left(&box, stripe);
    }
}

static void paint_branch(struct canvas *canvas, struct rect box, rgba colour,
                         const struct theme *theme) {
    enum { PARTS = 6 };
    const struct point left = {box.x + 2, rect_centre(box).y};
    const struct point right = {box.x + box.width, left.y};
    for (int part = 0; part < PARTS; part++) {
        const double along = (double)part / PARTS;
        canvas_line(canvas, point_between(left, right, along),
                    point_between(left, right, along + 1.0 / PARTS),
                    solid(box.width * (0.3 - 0.26 * along),
                          colour == NO_COLOUR ? theme_ramp(theme, part / (PARTS - 1.0)) : colour));
    }
}

static void paint_groups(struct canvas *canvas, struct rect box, const struct theme *theme) {
    for (size_t i = 0; i < THEME_GROUPS; i++) {
        const struct point centre = {box.x + box.width * (i % 2 ? 0.72 : 0.28),
                                     box.y + box.height * (i / 2 ? 0.72 : 0.28)};
        canvas_disc(canvas, centre, box.width / 6, i ? theme->groups[i - 1] : theme->goal);
    }
}

static void paint_scale(struct canvas *canvas, struct rect row, double top,
                        const struct theme *theme, struct text_style type) {
    const struct label end = top >= 1000 ? amount_text(top, 0) : label_format("%g", top);
    const double gap = type.size * 0.45;
    row.width = fmin(row.width, SCALE_WIDTH * type.size);
    text_line(canvas, rect_cut_left(&row, text_width(canvas, type, "0") + gap), ALIGN_LEFT, type,
              "0");
    text_line(canvas, rect_cut_right(&row, text_width(canvas, type, end.text) + gap), ALIGN_RIGHT,
              type, end.text);
    paint_stripes(canvas, rect_around(rect_centre(row), row.width, type.size * 0.7), theme,
                  colour_scale_ink);
}

static void paint_ramp(struct canvas *canvas, struct rect box, const struct theme *theme) {
    const struct rect whole = box;
    for (unsigned part = 0; part < 4; part++) {
        canvas_fill(canvas, rect_cut_left(&box, whole.width / 4),
                    colour_mix(theme->heat_low, theme->heat_high, 85 * part));
    }
    canvas_outline(canvas, whole, 0, 1, theme->rule);
}

static void paint_swatch(struct canvas *canvas, struct rect box, const struct legend_entry *entry,
                         const struct theme *theme) {
    const struct point centre = rect_centre(box);
    const struct point left = {box.x + 1, centre.y};
    const struct point right = {box.x + box.width - 1, centre.y};
    const double unit = box.width / 15;
    const rgba colour = entry->colour;
    switch (entry->swatch) {
    case SWATCH_SQUARE:
        canvas_round(canvas, box, 3.5 * unit, colour);
        break;
    case SWATCH_DOT:
        canvas_disc(canvas, centre, 4 * unit, colour);
        break;
    case SWATCH_PIN:
        canvas_fill(canvas, rect_around(centre, 7 * unit, 7 * unit), colour);
        break;
    case SWATCH_RING:
        canvas_ellipse(canvas, centre, 4.5 * unit, 4.5 * unit, 0, solid(1.8 * unit, colour));
        break;
    case SWATCH_LINE:
        canvas_line(canvas, left, right, solid(3 * unit, colour));
        break;
    case SWATCH_DASHES:
        canvas_line(canvas, left, right, (struct stroke){1.6 * unit, colour, 4.7 * unit});
        break;
    case SWATCH_CROSS:
        canvas_cross(canvas, centre, 3.5 * unit, solid(1.8 * unit, colour));
        break;
    case SWATCH_ARROW:
        canvas_line(canvas, left, right, solid(1.6 * unit, colour));
        canvas_arrowhead(canvas, left, right, 4.5 * unit, solid(1.6 * unit, colour));
        break;
    case SWATCH_FRAME:
        canvas_outline(canvas, box, 2 * unit, 2 * unit, colour);
        break;
    case SWATCH_NUMBER:
        text_line(canvas, rect_inset(box, -2, 0), ALIGN_CENTRE, bold(11 * unit, colour), "12");
        break;
    case SWATCH_RAMP:
        paint_ramp(canvas, box, theme);
        break;
    case SWATCH_WASH:
        paint_stripes(canvas, box, theme, colour_scale_wash);
        break;
    case SWATCH_BRANCH:
        paint_branch(canvas, box, colour, theme);
        break;
    case SWATCH_GROUP:
        paint_group_dot(canvas, centre, 4 * unit, (unsigned)entry->value, colour);
        break;
    case SWATCH_GROUPS:
        paint_groups(canvas, box, theme);
        break;
    case SWATCH_NONE:
    case SWATCH_SCALE:
        break;
    }
}

void legend_paint_entry(struct canvas *canvas, struct rect row, const struct legend_entry *entry,
                        const struct theme *theme, struct text_style type) {
    const double side = type.size * 1.1;
    if (entry->is_absent) {
        return;
    }
    if (entry->swatch == SWATCH_SCALE) {
        paint_scale(canvas, row, entry->value, theme, type);
        return;
    }
    if (entry->swatch != SWATCH_NONE) {
        paint_swatch(canvas, rect_around(rect_centre(rect_cut_left(&row, side)), side, side), entry,
                     theme);
        rect_cut_left(&row, type.size * 0.5);
    }
    text_line(canvas, row, ALIGN_LEFT, type, entry->label);
}

static double entry_width(struct canvas *canvas, const struct legend_entry *entry,
                          struct text_style type) {
    if (entry->swatch == SWATCH_SCALE) {
        return SCALE_WIDTH * type.size;
    }
    return text_width(canvas, type, entry->label) +
           (entry->swatch == SWATCH_NONE ? 0 : type.size * 1.6);
}

// The most rows that the entries could take, in whatever order they come. The height then stays the
// same while entries come and go.
static double count_rows(struct canvas *canvas, const struct legend *legend, struct text_style type,
                         double width) {
    double total = 0;
    double widest = 0;
    for (size_t i = 0; i < legend->count; i++) {
        const double entry = ceil(entry_width(canvas, &legend->entries[i], type) + type.size * 1.2);
        total += entry;
        widest = fmax(widest, entry);
    }
    // Each row but the last wastes less than the widest entry.
    const double least_used = fmax(width - widest, width / 2);
    return fmin(1 + ceil(fmax(0, total - width) / least_used), fmax(1, (double)legend->count));
}

// Puts the entries that are present in rows of that height, and returns the number of rows. A box
// of no height only measures.
static double flow(struct canvas *canvas, struct rect box, const struct legend *legend,
                   const struct theme *theme, double size, double row_height) {
    const struct text_style type = regular(size, theme->text);
    struct rect place = {box.x, box.y, 0, row_height};
    double rows = 1;
    for (size_t i = 0; i < legend->count; i++) {
        const struct legend_entry *entry = &legend->entries[i];
        if (entry->is_absent) {
            continue;
        }
        place.width = entry_width(canvas, entry, type);
        if (place.x > box.x && place.x + place.width > box.x + box.width) {
            place.x = box.x;
            place.y += place.height;
            rows++;
        }
        if (box.height > 0) {
            legend_paint_entry(canvas, place, entry, theme, type);
        }
        place.x += place.width + size * (entry->swatch == SWATCH_NONE ? 0.7 : 1.2);
    }
    return rows;
}

double legend_paint_row(struct canvas *canvas, struct rect box, const struct legend *legend,
                        const struct theme *theme, double size) {
    flow(canvas, box, legend, theme, size, size * ROOMY_ROW);
    return size * ROOMY_ROW * count_rows(canvas, legend, regular(size, theme->text), box.width);
}

void legend_paint_within(struct canvas *canvas, struct rect box, const struct legend *legend,
                         const struct theme *theme, double size) {
    const struct rect width_only = {.width = box.width};
    // Room is kept for the marks of single steps, so that the rest holds still as they come and go.
    struct legend fullest = *legend;
    for (size_t i = 0; i < fullest.count; i++) {
        struct legend_entry *entry = &fullest.entries[i];
        entry->is_absent &= entry->layer != LAYER_STEP;
    }
    double rows = flow(canvas, width_only, &fullest, theme, size, 0);
    while (size > 7 && rows * size * LINE_SPACING > box.height) {
        size -= 0.5;
        rows = flow(canvas, width_only, &fullest, theme, size, 0);
    }
    const double row_height = fmin(size * ROOMY_ROW, box.height / rows);
    box.y += (box.height - rows * row_height) / 2;
    flow(canvas, box, legend, theme, size, row_height);
}
