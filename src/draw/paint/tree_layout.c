#include "draw/paint/tree_layout.h"

#include "base/number.h"
#include "run/explain/inspect.h"

#include <stdlib.h>
// To find siblings it must read every node, so MOST_READ limits the searches that show them.
enum { MOST_ITEMS = 300, MOST_READ = 400000, MOST_LEVELS = 40, MOST_SIBLINGS = 8 };

#define MOST_GROWTH 1.5

// The layout is made as if the tree grew down, and a sideways one is then turned over its diagonal.
static struct rect turned(struct rect rect) {
    return (struct rect){rect.y, rect.x, rect.height, rect.width};
}

// The least distance from one box to the next, in boxes: among siblings, and between levels. A box
// of one line is long, and needs a smaller share for its branches.
static struct point spacing(struct point box) {
    return box.y > 4 * box.x ? (struct point){1.16, 1.14} : (struct point){1.08, 1.36};
}

static int compare_items(const void *first, const void *second) {
    const struct tree_item *one = first;
    const struct tree_item *other = second;
    return (one->node > other->node) - (one->node < other->node);
}

// Appends the children of an item, or with SIZE_MAX, the roots. False if there are too many.
static bool add_children(struct tree_layout *layout, const struct run_state *state, size_t parent,
                         size_t limit) {
    const ps_node wanted = parent == SIZE_MAX ? PS_NO_NODE : layout->items[parent].node;
    const size_t first = layout->count;
    for (size_t i = 0; i < sparse_count(&state->marks); i++) {
        const ps_node node = sparse_node(&state->marks, i);
        if (state_mark(state, node) != MARK_UNSEEN && state_node(state, node)->parent == wanted) {
            const struct tree_item item = {
                .node = node,
                .parent = parent == SIZE_MAX ? layout->count : parent,
                .depth = parent == SIZE_MAX ? 0 : layout->items[parent].depth + 1};
            if (layout->count >= limit || !ARRAY_PUSH(layout, item)) {
                return false;
            }
        }
    }
    if (layout->count > first + 1 && parent != SIZE_MAX) {
        qsort(layout->items + first, layout->count - first, sizeof *layout->items, compare_items);
    }
    return true;
}

// False if there are no nodes, or too many.
static bool add_all(struct tree_layout *layout, const struct run_state *state) {
    layout->count = 0;
    bool fits = sparse_count(&state->marks) <= (size_t)20 * MOST_ITEMS &&
                add_children(layout, state, SIZE_MAX, MOST_ITEMS);
    for (size_t i = 0; i < layout->count && fits; i++) {
        fits = add_children(layout, state, i, MOST_ITEMS);
    }
    return fits && layout->count > 0;
}

// Siblings take their slots in turn, after the `own` slots that their parent keeps for itself.
// Returns how many slots there are.
static size_t give_slots(struct tree_layout *layout, size_t own) {
    struct tree_item *items = layout->items;
    size_t total = 0;
    for (size_t i = layout->count; i-- > 0;) {
        items[i].slots += items[i].slots == 0 ? 1 : own;
        *(items[i].parent == i ? &total : &items[items[i].parent].slots) += items[i].slots;
    }
    for (size_t i = 1; i < layout->count; i++) {
        const bool follows = items[i].depth == 0 || (items[i - 1].parent == items[i].parent &&
                                                     items[i - 1].depth == items[i].depth);
        items[i].first_slot = follows ? items[i - 1].first_slot + items[i - 1].slots
                                      : items[items[i].parent].first_slot + own;
    }
    return total;
}

// Each leaf has a column, and a parent stands over the middle of its leaves.
static bool lay_out_whole(struct tree_layout *layout, const struct run_state *state,
                          struct rect area, struct point usual, double least) {
    if (!add_all(layout, state)) {
        return false;
    }
    struct tree_item *items = layout->items;
    const size_t columns = give_slots(layout, 0);
    const int rows = items[layout->count - 1].depth + 1;
    const double size = fmin(layout->is_sideways ? 1.1 : MOST_GROWTH,
                             fmin(area.width / (double)columns / spacing(usual).x / usual.x,
                                  area.height / rows / spacing(usual).y / usual.y));
    const struct point pitch = {
        fmin(area.width / (double)columns, 1.7 * size * usual.x),
        fmin(area.height / rows, (layout->is_sideways ? 1.5 : 2) * size * usual.y)};
    for (size_t i = 0; i < layout->count; i++) {
        const double column =
            (double)items[i].first_slot + ((double)items[i].slots - (double)columns) / 2;
        items[i].box = rect_around((struct point){rect_centre(area).x + column * pitch.x,
                                                  area.y + (items[i].depth + 0.5) * pitch.y},
                                   size * usual.x, size * usual.y);
    }
    return size >= least;
}

static void lay_out_row(struct tree_layout *layout, size_t first, struct rect row,
                        struct point size) {
    const double count = (double)(layout->count - first);
    const double pitch = fmin(row.width / count, 1.5 * size.x);
    const double shrink =
        fmin(fmin(1, 0.9 * row.height / size.y), pitch / spacing(size).x / size.x);
    for (size_t i = first; i < layout->count; i++) {
        layout->items[i].box = rect_around(
            (struct point){rect_centre(row).x + ((double)(i - first) + 0.5 - count / 2) * pitch,
                           rect_centre(row).y},
            size.x * shrink, size.y * shrink);
    }
}

static void lay_out_way(struct tree_layout *layout, const struct run *run, struct rect area,
                        struct point size) {
    const struct run_state *state = &run->state;
    const size_t rows = (size_t)clamp_real(area.height / size.y / spacing(size).y, 2, MOST_LEVELS);
    ps_node way[MOST_LEVELS];
    size_t length = 0;
    // The last row is for the current node's children, until the search is over.
    for (ps_node node = state->progress.current;
         node != PS_NO_NODE && state_node(state, node) && length + !run_is_over(run) < rows;
         node = run_parent(run, node)) {
        way[length++] = node;
    }
    size_t parent = 0;
    for (size_t level = 0; length > 0 && level <= length && level < rows; level++) {
        const size_t first = layout->count;
        if (level > 0 && sparse_count(&state->marks) <= MOST_READ) {
            add_children(layout, state, parent, first + MOST_SIBLINGS);
        }
        size_t next = first;
        while (level < length && next < layout->count &&
               layout->items[next].node != way[length - 1 - level]) {
            next++;
        }
        if (level < length && next == layout->count &&
            !ARRAY_PUSH(layout, (struct tree_item){.node = way[length - 1 - level],
                                                   .parent = parent,
                                                   .depth = (int)level})) {
            return;
        }
        lay_out_row(layout, first,
                    (struct rect){area.x, area.y + area.height * (double)level / (double)rows,
                                  area.width, area.height / (double)rows},
                    size);
        parent = next;
    }
}

void tree_lay_out(struct tree_layout *layout, const struct run *run, struct rect area,
                  struct point usual, double least) {
    const struct point across = {usual.y, usual.x};
    layout->is_outline = false;
    layout->is_whole = lay_out_whole(layout, &run->state, layout->is_sideways ? turned(area) : area,
                                     layout->is_sideways ? across : usual, least);
    if (!layout->is_whole) {
        // The way to one node is long and thin, so it runs in the direction that holds more of it.
        layout->is_sideways |=
            area.width / usual.x > area.height / usual.y && area.height > 3 * usual.y;
        layout->count = 0;
        lay_out_way(layout, run, layout->is_sideways ? turned(area) : area,
                    layout->is_sideways ? across : usual);
    }
    for (size_t i = 0; i < layout->count && layout->is_sideways; i++) {
        layout->items[i].box = turned(layout->items[i].box);
    }
}

bool tree_lay_out_outline(struct tree_layout *layout, const struct run *run, struct rect area,
                          struct point usual, double least) {
    enum { WIDEST_INDENT = 16, LEAST_INDENT = 7 };
    if (!add_all(layout, &run->state)) {
        return false;
    }
    const double pitch = fmin(1.3 * usual.y, area.height / (double)give_slots(layout, 1));
    const double height = fmin(usual.y, pitch / 1.12);
    const double indent = fmin(WIDEST_INDENT, (area.width - 1.2 * usual.x * height / usual.y) /
                                                  fmax(1, layout->items[layout->count - 1].depth));
    for (size_t i = 0; i < layout->count; i++) {
        struct tree_item *item = &layout->items[i];
        item->box =
            (struct rect){area.x, area.y + pitch * (double)item->first_slot, area.width, height};
        rect_cut_left(&item->box, indent * item->depth);
    }
    layout->is_whole = layout->is_outline = true;
    return height >= least * usual.y && indent >= LEAST_INDENT;
}

ps_node tree_layout_pick(const struct tree_layout *layout, struct point point) {
    for (size_t i = 0; i < layout->count; i++) {
        if (rect_contains(layout->items[i].box, point)) {
            return layout->items[i].node;
        }
    }
    return PS_NO_NODE;
}
