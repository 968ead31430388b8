// Two ways to expand a node faster when nobody is watching. Most arcs lead to a node that already
// has a way at least as cheap, so relaxing them changes nothing, and they only need to be counted.
// The paths and the counts are exactly those of the plain loop; test_fast_paths.c checks that.
#ifndef PATHSCOPE_PLANNERS_SUPPORT_FAST_RELAX_H
#define PATHSCOPE_PLANNERS_SUPPORT_FAST_RELAX_H

#include "planners/support/open_set.h"

#include <stdlib.h>

// On any graph: those of u's arcs that still need relaxing. They last until the next call.
static ALWAYS_INLINE struct ps_arcs fast_relax_filter(struct search *search, ps_node u,
                                                      struct ps_arcs arcs) {
    if (!search_goes_by_cost(search) || search_is_watched(search) ||
        !ARRAY_RESERVE(&search->filtered, arcs.count)) {
        return arcs;
    }
    const double g = node_g(search, u);
    const size_t capacity = search->records.capacity;
    struct ps_arc *kept = search->filtered.items;
    size_t count = 0;
    for (size_t i = 0; i < arcs.count; i++) {
        const struct ps_arc *arc = &arcs.items[i];
        if (arc->node >= capacity || node_g_exceeds(search, arc->node, g + arc->cost)) {
            kept[count++] = *arc;
        }
    }
    search->reporter->counts[PS_EVENT_COMPARE] += arcs.count - count;
    return (struct ps_arcs){kept, count};
}

// The records of three cells in a row. They lie side by side, unless a page ends among them. Then
// they are copied to `spare`.
static ALWAYS_INLINE const struct node_record *
three_records(const struct search *search, ps_node left, struct node_record *spare) {
    if (left % NODE_PAGE < NODE_PAGE - 2) {
        return record_of(search, left);
    }
    for (ps_node i = 0; i < 3; i++) {
        spare[i] = *record_of(search, left + i);
    }
    return spare;
}

// A bit for each direction in which the neighbour's g is above the cost of going there from this
// cell: costs[0] straight, and costs[1] diagonally. All eight are compared without a branch.
static ALWAYS_INLINE unsigned cheaper_neighbours(const struct search *search, ps_node u,
                                                 ps_node row, const double *costs) {
    const uint64_t limits[] = {inverse_to_beat(costs[0]), inverse_to_beat(costs[1])};
    struct node_record spare[3][3];
    const struct node_record *above = three_records(search, u - row - 1, spare[0]);
    const struct node_record *level = three_records(search, u - 1, spare[1]);
    const struct node_record *below = three_records(search, u + row - 1, spare[2]);
    const struct node_record *const around[DIRECTIONS] = {
        above + 1, above + 2, level + 2, below + 2, below + 1, below, level, above};
    unsigned cheaper = 0;
    for (int way = DIRECTIONS; way-- > 0;) {
        cheaper += cheaper + (around[way]->inverse_g < limits[way % 2]);
    }
    return cheaper;
}

// For A* on a grid without terrain, which spends nearly all its time here: relaxes every move from
// cell u without calling the graph. A cheaper way to a closed cell is left to `relax`. Returns
// false, and does nothing, for any other search and for a cell on the grid's edge.
static ALWAYS_INLINE bool fast_relax_cell(struct search *search, ps_node u,
                                          void (*relax)(struct search *, ps_node, struct ps_arc)) {
    if (!search->may_relax_cells) {
        return false;
    }
    const struct cell_moves *cells = search->cells;
    const struct ps_grid *grid = search->graph->grid;
    const ps_node row = (ps_node)grid->width;
    const int x = (int)(u % row);
    const int y = (int)(u / row);
    if (x == 0 || y == 0 || x == grid->width - 1 || y == grid->height - 1) {
        return false;
    }
    const double g = node_g(search, u);
    const double costs[] = {g + cells->lengths[0], g + cells->lengths[1]};
    const unsigned allowed = cells->allowed[passable_neighbours(grid, u)];
    uint32_t opened = 0;
    uint32_t pushed = 0;
    uint64_t compared = count_bits_of_byte(allowed);
    for (unsigned ways = cheaper_neighbours(search, u, row, costs) & allowed; ways;
         ways &= ways - 1) {
        const unsigned way = lowest_set_bit(ways);
        const ps_node v = u + cells->offsets[way];
        if (!node_table_touch(&search->records, v, sizeof(struct node_record))) {
            search->out_of_memory = true;
            break;
        }
        struct node_record *record = record_of(search, v);
        if (record->link & CLOSED_BIT) {
            compared--; // `relax` counts it
            relax(search, u, (struct ps_arc){v, cells->lengths[way % 2]});
            continue;
        }
        const double h = weigh_offset(&cells->weights, abs(x + direction_x[way] - cells->goal_x),
                                      abs(y + direction_y[way] - cells->goal_y));
        opened += record->link == 0;
        pushed++;
        *record = (struct node_record){inverse_of(costs[way % 2]), u + 1};
        if (!open_queue_push(&search->open,
                             heap_entry_make_positive(costs[way % 2] + search->settings.weight * h,
                                                      heap_tie_of(h), v))) {
            search->out_of_memory = true;
        }
    }
    search->seen += opened;
    search->reporter->counts[PS_EVENT_COMPARE] += compared;
    search->reporter->counts[PS_EVENT_OPEN] += opened;
    search->reporter->counts[PS_EVENT_IMPROVE] += pushed - opened;
    return true;
}

#endif
