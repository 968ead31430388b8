#include "draw/paint/paint_labels.h"

#include "base/number.h"
#include "draw/paint/paint_cells.h"
#include "draw/paint/paint_long_moves.h"
#include "run/explain/inspect.h"

#include <ctype.h>
#include <string.h>

// With numbers in the cells, the arrow crosses the border; without, it stands in its own cell.
static void paint_arrow(const struct painter *painter, ps_node node, struct point centre) {
    const ps_node parent = run_parent(painter->run, node);
    if (parent == PS_NO_NODE) {
        return;
    }
    const double cell = painter->camera->scale;
    // A parent on the far side of a lattice that wraps is just over the near edge.
    const struct cell from = grid_cell(painter->grid, node);
    struct cell to = grid_cell(painter->grid, parent);
    if (painter->lattice) {
        to.x = painter->lattice->wraps[0]
                   ? from.x + (int)remainder(to.x - from.x, painter->grid->width)
                   : to.x;
        to.y = painter->lattice->wraps[1]
                   ? from.y + (int)remainder(to.y - from.y, painter->grid->height)
                   : to.y;
    }
    struct point target = on_canvas(painter, cell_centre(to));
    const bool crosses = cells_have_numbers(painter, painter->camera->scale);
    // Long numbers fill a small cell from side to side, so an arrow along a row passes below them.
    if (crosses && cell < SMALLEST_WITH_SUMS && to.y == from.y &&
        strlen(number_text(run_priority(painter->run, node), 1).text) > 2) {
        centre.y += 0.27 * cell;
        target.y = centre.y;
    }
    const double half = (crosses ? 0.115 : 0.24) * cell / point_distance(centre, target);
    const double middle = crosses ? 0.5 : 0;
    const struct point tip = point_between(centre, target, middle + half);
    const struct stroke stroke =
        solid(clamp_real(cell / 40, 1, 2), colour_fade(painter->theme->muted, 0.9));
    canvas_line(painter->canvas, point_between(centre, target, middle - half), tip, stroke);
    canvas_arrowhead(painter->canvas, centre, tip, cell * (crosses ? 0.07 : 0.15), stroke);
}

void paint_parents(const struct painter *painter) {
    if (!shows(painter, LAYER_PARENTS) || has_long_moves(painter->run) ||
        painter->camera->scale < SMALLEST_WITH_ARROWS) {
        return;
    }
    const struct cell_field field = painter_field(painter);
    const struct box cells = canvas_visible_cells(painter->canvas, &field);
    for (int y = cells.top; y < cells.bottom; y++) {
        for (int x = cells.left; x < cells.right; x++) {
            if (grid_passable(painter->grid, x, y)) {
                paint_arrow(painter, grid_node(painter->grid, x, y),
                            on_canvas(painter, (struct point){x, y}));
            }
        }
    }
}

// The share of a cell's width that text may take. The rest is for the arrows.
#define TEXT_SHARE 0.76

// Digits differ in width, so each counts as the widest. Numbers of one length then look alike.
static bool fits(const struct painter *painter, struct text_style type, struct label text) {
    for (char *character = text.text; *character; character++) {
        *character = isdigit((unsigned char)*character) ? '0' : *character;
    }
    return text_width(painter->canvas, type, text.text) <= TEXT_SHARE * painter->camera->scale;
}

// A sum that is too wide first loses its spaces, and then its decimals. It then no longer adds up
// to the number above it, and says so.
static struct label sum_text(const struct painter *painter, struct text_style type,
                             const double *terms, int decimals) {
    const struct label first = number_text(terms[0], decimals);
    const struct label second = number_text(terms[1], decimals);
    const struct label spaced = label_format("%.40s + %.40s", first.text, second.text);
    const struct label tight = label_format("%.40s+%.40s", first.text, second.text);
    if (fits(painter, type, spaced)) {
        return spaced;
    }
    if (fits(painter, type, tight) || !strchr(tight.text, '.')) {
        return tight;
    }
    return decimals > 1 ? sum_text(painter, type, terms, 1)
                        : label_format("≈%.0f+%.0f", terms[0], terms[1]);
}

static struct label value_text(const struct painter *painter, struct text_style type, double value,
                               int decimals) {
    const struct label text = number_text(value, decimals);
    return decimals == 0 || fits(painter, type, text)
               ? text
               : value_text(painter, type, value, decimals - 1);
}

// One number, or a sum of two. It is shortened until it nearly fits, and only then gets smaller.
static struct cell_number lay_out_number(const struct painter *painter, struct point centre,
                                         struct text_style type, const double *values,
                                         size_t count) {
    const double cell = painter->camera->scale;
    const int decimals = cell >= 80 ? 2 : 1;
    struct text_style smallest = type;
    smallest.size *= 0.85;
    struct cell_number number;
    text_copy(number.text, sizeof number.text,
              count == 1 ? value_text(painter, smallest, *values, decimals).text
                         : sum_text(painter, smallest, values, decimals).text);
    number.type = text_fit(painter->canvas, type, number.text, cell * TEXT_SHARE);
    number.box = rect_around(centre, text_width(painter->canvas, number.type, number.text),
                             0.8 * number.type.size);
    return number;
}

// Long numbers would stick out at the sides of a marker.
static bool is_under_marker(const struct run *run, ps_node node) {
    const struct ps_graph *graph = run->scout->view.graph;
    return task_is_one_search(run_task(run)) && !world_uses_lattice(&run->scene->world) &&
           (node == graph->start || node == graph->goal);
}

static void lay_out_cell(const struct painter *painter, ps_node node, struct point centre,
                         struct cell_text *text) {
    const struct run *run = painter->run;
    const struct search_node *seen = state_node(&run->state, node);
    const double cell = painter->camera->scale;
    const bool is_heat = painter->heat != LAYER_COUNT;
    if (!is_heat && (!seen || is_under_marker(run, node))) {
        return;
    }
    const struct text_style large =
        bold(round(fmax(10, fmin(cell * 0.27, 8 + cell * 0.13))), painter->theme->text);
    const double value = is_heat ? heat_value(painter, node) : run_priority(run, node);
    if (is_heat || cell < SMALLEST_WITH_SUMS || !run_shows_f(run)) {
        text->rows[0] = lay_out_number(painter, centre, large, &value, 1);
        return;
    }
    const double terms[] = {(double)seen->g, run_weight(run) * (double)seen->h};
    text->rows[0] =
        lay_out_number(painter, (struct point){centre.x, centre.y - 0.11 * cell}, large, &value, 1);
    text->rows[1] = lay_out_number(
        painter, (struct point){centre.x, centre.y + 0.16 * cell},
        regular(round(fmax(9, fmin(cell * 0.18, 6 + cell * 0.07))), painter->theme->text), terms,
        2);
}

void lay_out_values(const struct painter *painter) {
    struct cell_numbers *numbers = &painter->view->numbers;
    const struct cell_field field = painter_field(painter);
    if (!cells_have_numbers(painter, field.cell_size)) {
        return;
    }
    const struct box cells = canvas_visible_cells(painter->canvas, &field);
    const int columns = max_int(0, cells.right - cells.left);
    const int rows = max_int(0, cells.bottom - cells.top);
    if (!ARRAY_RESERVE(numbers, (size_t)columns * (size_t)rows)) {
        return;
    }
    numbers->columns = columns;
    numbers->cell_size = field.cell_size;
    numbers->area = camera_rect(painter->camera,
                                (struct rect){cells.left - 0.5, cells.top - 0.5, columns, rows});
    for (int y = cells.top; y < cells.bottom; y++) {
        for (int x = cells.left; x < cells.right; x++) {
            struct cell_text *text = &numbers->items[numbers->count++];
            *text->rows[0].text = *text->rows[1].text = '\0';
            if (grid_passable(painter->grid, x, y)) {
                lay_out_cell(painter, grid_node(painter->grid, x, y),
                             on_canvas(painter, (struct point){x, y}), text);
            }
        }
    }
}

void paint_values(const struct painter *painter) {
    const struct cell_numbers *numbers = &painter->view->numbers;
    for (size_t i = 0; i < 2 * numbers->count; i++) {
        const struct cell_number *number = &numbers->items[i / 2].rows[i % 2];
        if (*number->text) {
            text_line(painter->canvas, number->box, ALIGN_CENTRE, number->type, number->text);
        }
    }
}
