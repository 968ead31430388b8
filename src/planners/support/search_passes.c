#include "planners/support/search_passes.h"

#include "base/containers/sort.h"
#include "base/number.h"
#include "planners/support/open_set.h"

#include <math.h>
#include <stdlib.h>

void search_defer(struct search *search, ps_node node, double g, ps_node parent) {
    node_set(search, node, g, parent);
    node_close(search, node);
    const double h = search_h(search, node);
    search->out_of_memory |= !ARRAY_PUSH(&search->deferred, node);
    PS_EMIT(search->reporter, PS_EVENT_DEFER, .line = search->settings.lines.defer, .node = node,
            .other = parent, .g = g, .h = h, .priority = open_set_priority(search, g, h));
}

// Every entry of the open list, the stale ones too, in no special order.
static const struct heap *open_entries(struct search *search) {
    search->out_of_memory |= !open_queue_flush(&search->open);
    return &search->open.heap;
}

double search_lower_bound(struct search *search) {
    const struct heap *open = open_entries(search);
    double lowest = HUGE_VAL;
    for (size_t i = 0; i < open->count; i++) {
        const ps_node node = heap_entry_node(open->items[i]);
        if (!node_is_closed(search, node)) {
            lowest = min_real(lowest, node_g(search, node) + search_h(search, node));
        }
    }
    for (size_t i = 0; i < search->deferred.count; i++) {
        const ps_node node = search->deferred.items[i];
        lowest = min_real(lowest, node_g(search, node) + search_h(search, node));
    }
    return lowest;
}

static int compare_nodes(const void *first, const void *second) {
    const ps_node one = *(const ps_node *)first;
    const ps_node other = *(const ps_node *)second;
    return (one > other) - (one < other);
}

void search_begin_pass(struct search *search, double weight, int line) {
    const struct heap *open = open_entries(search);
    struct node_array *waiting = &search->deferred;
    for (size_t i = 0; i < open->count; i++) {
        const ps_node node = heap_entry_node(open->items[i]);
        if (!node_is_closed(search, node)) {
            search->out_of_memory |= !ARRAY_PUSH(waiting, node);
        }
    }
    nodes_unclose_all(search);
    PS_EMIT(search->reporter, PS_EVENT_UNCLOSE, .line = line);
    search->settings.weight = weight;
    open_set_clear(search);
    // Sorting puts the copies of a node side by side, so that it is added only once.
    sort_stably(waiting->items, waiting->count, sizeof *waiting->items, compare_nodes);
    for (size_t i = 0; i < waiting->count; i++) {
        const ps_node node = waiting->items[i];
        if (i == 0 || node != waiting->items[i - 1]) {
            open_set_add(search, node, node_g(search, node), node_parent(search, node),
                         PS_EVENT_REQUEUE, line);
        }
    }
    waiting->count = 0;
}
