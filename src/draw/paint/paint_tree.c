#include "draw/paint/paint_tree.h"

#include "draw/paint/paint_cells.h"
#include "draw/paint/paint_pane.h"
#include "run/explain/amount.h"
#include "run/explain/inspect.h"

struct label node_sum(const struct run *run, ps_node node) {
    const struct search_node *seen = state_node(&run->state, node);
    if (!run_shows_f(run)) {
        return label_format("%s = %.30s", run_priority_name(run),
                            number_text(run_priority(run, node), 1).text);
    }
    const double g = (double)seen->g;
    const double h = run_weight(run) * (double)seen->h;
    const double f = run_priority(run, node);
    return label_format("%.25s+%.25s%s%.25s", number_text(g, 1).text, number_text(h, 1).text,
                        amount_equals_sign(g, 1, h, f, 1), number_text(f, 1).text);
}

static void paint_line_of_card(const struct painter *painter, struct rect row, enum typeface face,
                               const char *text) {
    const struct text_style type = {
        face, fmax(floor(row.height * 0.78), fmin(9, row.height * 0.92)), painter->theme->text};
    text_line(painter->canvas, row, ALIGN_CENTRE,
              text_fit(painter->canvas, type, text, row.width - 3), text);
}

static struct point name_card_size(const struct world *world) {
    (void)world;
    return (struct point){92, 38};
}

static void paint_name(const struct painter *painter, struct rect *box, ps_node node) {
    const struct label name = run_node_name(painter->run, node);
    if (box->width < 4 * box->height) {
        paint_line_of_card(painter, rect_cut_top(box, box->height / 2), FACE_BOLD, name.text);
        return;
    }
    // On one line, the name is at the left and the costs at the right, and they shrink together. A
    // low card gives its margins to the text.
    *box = rect_inset(*box, 0, -clamp_real((13.5 - box->height) / 2, 0, 2));
    const struct text_style type = bold(floor(box->height * 0.78), painter->theme->text);
    const double costs =
        text_width(painter->canvas, regular(type.size, 0), node_sum(painter->run, node).text) + 4;
    *box = rect_inset(*box, 3, 0);
    const double name_width = text_width(painter->canvas, type, name.text) + 4;
    const double shrink = clamp_real(box->width / (costs + name_width), 0.75, 1);
    const struct rect room = rect_inset(
        rect_cut_left(box, fmax(fmin(0.4 * box->width, name_width), box->width - shrink * costs)),
        2, 0);
    struct text_style fitted = text_fit(painter->canvas, type, name.text, room.width);
    fitted.size = fmax(fitted.size, 0.6 * type.size);
    text_line(painter->canvas, room, ALIGN_LEFT, fitted, name.text);
}

const struct node_card name_card = {
    .size = name_card_size, .line_size = {156, 22}, .least_scale = 0.6, .paint = paint_name};

static void paint_card(const struct painter *painter, const struct node_card *card,
                       const struct tree_item *item) {
    const struct run *run = painter->run;
    const rgba colour = node_colour(painter, item->node);
    struct rect box = item->box;
    canvas_card(painter->canvas, box, 4, colour == NO_COLOUR ? painter->theme->free : colour,
                colour_fade(painter->theme->muted, 0.5));
    if (item->node == painter->input->hovered || item->node == run->state.progress.current) {
        canvas_outline(painter->canvas, rect_inset(box, -1, -1), 5, 2.5,
                       item->node == painter->input->hovered ? painter->theme->accent
                                                             : painter->theme->path);
    }
    box = rect_inset(box, 1, 2);
    card->paint(painter, &box, item->node);
    paint_line_of_card(painter, box, FACE_REGULAR, node_sum(run, item->node).text);
}

void paint_curved_branch(struct canvas *canvas, struct point from, struct point to,
                         bool is_sideways, struct stroke stroke) {
    enum { PIECES = 14 };
    struct point points[PIECES + 1];
    // A cubic Bézier curve, with both control points halfway along the direction of growth.
    for (int i = 0; i <= PIECES; i++) {
        const double t = (double)i / PIECES;
        const struct point along = point_between(from, to, t * (1.5 - t * (1.5 - t)));
        const struct point across = point_between(from, to, t * t * (3 - 2 * t));
        points[i] =
            is_sideways ? (struct point){along.x, across.y} : (struct point){across.x, along.y};
    }
    canvas_polyline(canvas, points, PIECES + 1, stroke);
}

static void paint_branch(const struct painter *painter, const struct tree_layout *layout,
                         size_t index, struct stroke stroke) {
    const struct rect child = layout->items[index].box;
    const struct rect parent = layout->items[layout->items[index].parent].box;
    struct point from = {rect_centre(parent).x, parent.y + parent.height};
    struct point to = {rect_centre(child).x, child.y};
    if (layout->is_sideways) {
        from = (struct point){parent.x + parent.width, rect_centre(parent).y};
        to = (struct point){child.x, rect_centre(child).y};
    }
    if (layout->items[index].parent != index && layout->is_outline) {
        const double x = (parent.x + child.x) / 2;
        const struct point elbow[] = {{x, parent.y + parent.height},
                                      {x, rect_centre(child).y},
                                      {child.x, rect_centre(child).y}};
        canvas_polyline(painter->canvas, elbow, COUNT_OF(elbow), stroke);
    } else if (layout->items[index].parent != index) {
        paint_curved_branch(painter->canvas, from, to, layout->is_sideways, stroke);
    }
}

// Each level of cards of one line gets a share of the width that suits its longest line.
static void share_width(const struct painter *painter, struct tree_layout *layout,
                        struct rect area) {
    enum { MOST_LEVELS = 16 };
    const double gap = 18;
    double needs[MOST_LEVELS] = {0};
    double lefts[MOST_LEVELS + 1] = {0};
    const int levels = layout->items[layout->count - 1].depth + 1;
    if (levels > MOST_LEVELS) {
        return;
    }
    for (size_t i = 0; i < layout->count; i++) {
        const struct tree_item *item = &layout->items[i];
        const double size = 0.78 * item->box.height;
        const double need =
            text_width(painter->canvas, bold(size, 0),
                       run_node_name(painter->run, item->node).text) +
            text_width(painter->canvas, regular(size, 0), node_sum(painter->run, item->node).text) +
            size;
        needs[item->depth] = fmax(needs[item->depth], fmax(need, 6 * item->box.height));
    }
    for (int level = 0; level < levels; level++) {
        lefts[level + 1] = lefts[level] + needs[level] + gap;
    }
    const double width = lefts[levels] - gap;
    const double stretch = fmin(1.2, (area.width - 8) / width);
    for (size_t i = 0; i < layout->count; i++) {
        struct tree_item *item = &layout->items[i];
        item->box.x = area.x + 4 + stretch * lefts[item->depth];
        item->box.width = stretch * needs[item->depth];
    }
}

// Cards of one line make an outline in a tall pane, and grow sideways in a wide, low one.
static void lay_out(const struct painter *painter, const struct node_card *card, struct rect area) {
    const struct run *run = painter->run;
    struct tree_layout *layout = &painter->view->tree;
    if (card->line_size.x > 0 && area.width < 1.25 * area.height &&
        tree_lay_out_outline(layout, run, rect_inset(area, 3, 1), card->line_size,
                             card->least_scale)) {
        return;
    }
    const bool has_lines = card->line_size.x > 0 && area.width > 2.6 * area.height;
    layout->is_sideways = has_lines;
    tree_lay_out(layout, run, area,
                 has_lines ? card->line_size : card->size(&painter->input->scene->world),
                 card->least_scale);
    if (has_lines && layout->is_whole) {
        share_width(painter, layout, area);
    }
}

void paint_search_tree(const struct painter *painter, const struct node_card *card) {
    const struct run *run = painter->run;
    struct tree_layout *layout = &painter->view->tree;
    layout->count = 0;
    if (!run) {
        paint_side_frame(painter, "Search tree");
        return;
    }
    struct rect area = rect_inset(painter->input->panes.tree_area, 6, 4);
    rect_cut_top(&area, 20);
    lay_out(painter, card, area);
    paint_side_frame(painter,
                     label_format("Search tree%s%s", run_shows_f(run) ? ", with g + h = f" : "",
                                  layout->is_whole ? "" : ": the last levels")
                         .text);
    for (size_t i = 0; i < layout->count; i++) {
        paint_branch(painter, layout, i, solid(1.4, painter->theme->muted));
    }
    for (size_t i = 0; i < layout->count; i++) {
        for (size_t on = i;
             layout->items[i].node == run->state.progress.current && layout->items[on].parent != on;
             on = layout->items[on].parent) {
            paint_branch(painter, layout, on, solid(3.2, painter->theme->path));
        }
    }
    for (size_t i = 0; i < layout->count; i++) {
        paint_card(painter, card, &layout->items[i]);
    }
}
