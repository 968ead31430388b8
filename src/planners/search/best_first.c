#include "planners/search/best_first.h"
#include "base/arcs.h"

#include <math.h>
#include <stdlib.h>

// Twelve bytes a node. `link` is 0 for a node not yet seen, and otherwise its parent plus one, with
// the top bit set while it is closed. The first node is its own parent.
#pragma pack(push, 4)
struct record {
    double g;
    uint32_t link;
};
#pragma pack(pop)

#define CLOSED_BIT UINT32_C(0x80000000)

// A way counts as cheaper only by more than rounding could explain.
#define CHEAPER (1 - 1e-12)

static struct record *record_of(const struct best_first *search, ps_node node) {
    return (struct record *)search->records.items + node;
}

// NULL when memory runs out.
static struct record *touch(struct best_first *search, ps_node node) {
    if (node >= search->records.capacity &&
        !node_table_reserve(&search->records, (size_t)node + 1, sizeof(struct record))) {
        search->out_of_memory = true;
        return NULL;
    }
    node_table_touch(&search->records, node);
    return record_of(search, node);
}

static bool is_closed(const struct record *record) {
    return record->link & CLOSED_BIT;
}

static ps_node parent_of(const struct record *record, ps_node node) {
    const ps_node parent = (record->link & ~CLOSED_BIT) - 1;
    return parent == node ? PS_NO_NODE : parent;
}

static bool counts_moves(const struct best_first *search) {
    return search->settings.order == PS_ORDER_QUEUE || search->settings.order == PS_ORDER_STACK;
}

static double h_of(const struct best_first *search, ps_node node) {
    const enum ps_order order = search->settings.order;
    const bool informed = order == PS_ORDER_F || order == PS_ORDER_H || order == PS_ORDER_DEPTH_F;
    return informed ? search->graph->heuristic(search->graph, node) : 0;
}

static double priority_of(const struct best_first *search, double g, double h) {
    switch (search->settings.order) {
    case PS_ORDER_F:
        return g + search->settings.weight * h;
    case PS_ORDER_G:
        return g;
    case PS_ORDER_H:
        return h;
    case PS_ORDER_QUEUE:
        return search->pushes;
    case PS_ORDER_STACK:
    case PS_ORDER_DEPTH_F:
        break;
    }
    return -(double)search->pushes;
}

static uint32_t tie_of(const struct best_first *search, double h) {
    const uint32_t bits = heap_tie_of(h);
    switch (search->settings.ties) {
    case TIES_LOWEST_H:
        return bits;
    case TIES_HIGHEST_H:
        return ~bits;
    case TIES_OLDEST:
        return search->pushes;
    case TIES_NEWEST:
        break;
    }
    return ~search->pushes;
}

static inline void put_in_open(struct best_first *search, enum ps_event_kind kind, int line,
                               ps_node node, ps_node parent, double g) {
    search->pushes++;
    const double h = h_of(search, node);
    const double priority = priority_of(search, g, h);
    const uint32_t tie = tie_of(search, h);
    if (!heap_push(&search->open, heap_entry_make(priority, tie, node))) {
        search->out_of_memory = true;
    }
    PS_EMIT(search->reporter, kind, .line = line, .node = node, .other = parent, .g = g, .h = h,
            .priority = priority, .tie = tie, .value = search->settings.weight);
}

struct search_lines search_lines_from(int first) {
    return (struct search_lines){.start = first,
                                 .loop = first + 1,
                                 .take = first + 2,
                                 .goal_test = first + 3,
                                 .neighbours = first + 4,
                                 .compare = first + 5,
                                 .lower = first + 6,
                                 .end = first + 7};
}

void best_first_init(struct best_first *search, struct ps_graph *graph,
                     struct ps_reporter *reporter, const struct search_settings *settings) {
    *search = (struct best_first){.settings = *settings, .graph = graph, .reporter = reporter};
    const ps_node first = settings->backward ? graph->goal : graph->start;
    if (graph->scratch) {
        search->records = graph->scratch->records;
        graph->scratch->records = (struct node_table){0};
        node_table_clear(&search->records, sizeof(struct record));
    }
    search->out_of_memory =
        !node_table_reserve(&search->records, graph->node_count, sizeof(struct record));
    struct record *record = search->out_of_memory ? NULL : touch(search, first);
    if (!record) {
        return;
    }
    *record = (struct record){.g = 0, .link = first + 1};
    search->seen = 1;
    put_in_open(search, PS_EVENT_OPEN, settings->lines.start, first, PS_NO_NODE, 0);
}

void best_first_finish(struct best_first *search) {
    free(search->open.items);
    free(search->deferred.items);
    free(search->path.items);
    if (search->graph && search->graph->scratch && !search->graph->scratch->records.items) {
        search->graph->scratch->records = search->records;
    } else {
        node_table_finish(&search->records);
    }
    *search = (struct best_first){0};
}

// A node that was pushed twice comes out first by its newer entry, so an entry is stale exactly
// when its node is closed.
bool best_first_is_exhausted(struct best_first *search) {
    struct heap *open = &search->open;
    while (open->count > 0 && is_closed(record_of(search, heap_entry_node(open->items[0])))) {
        heap_pop(open);
    }
    return open->count == 0;
}

ps_node best_first_take(struct best_first *search) {
    const ps_node u = heap_entry_node(heap_pop(&search->open));
    struct record *record = record_of(search, u);
    record->link |= CLOSED_BIT;

    PS_EMIT(search->reporter, PS_EVENT_EXPAND, .line = search->settings.lines.take, .node = u,
            .g = record->g, .h = h_of(search, u),
            .priority = priority_of(search, record->g, h_of(search, u)),
            .value = search->settings.weight);
    return u;
}

static bool is_better(const struct best_first *search, const struct record *known, double g) {
    const struct search_settings *settings = &search->settings;
    if (settings->order == PS_ORDER_H || (is_closed(known) && settings->closed == CLOSED_STAYS)) {
        return false;
    }
    // Depth-first search goes on from where it is, so a waiting node moves to the top.
    return (settings->order == PS_ORDER_STACK && !settings->shallowest) || g < known->g * CHEAPER;
}

static void defer(struct best_first *search, ps_node v, ps_node u, double g) {
    const double h = h_of(search, v);
    search->out_of_memory |= !ARRAY_PUSH(&search->deferred, v);
    PS_EMIT(search->reporter, PS_EVENT_DEFER, .line = search->settings.lines.defer, .node = v,
            .other = u, .g = g, .h = h, .priority = priority_of(search, g, h));
}

void best_first_offer(struct best_first *search, ps_node parent, struct ps_arc arc) {
    const struct search_lines *lines = &search->settings.lines;
    const ps_node v = arc.node;
    const double cost = counts_moves(search) ? 1 : arc.cost;
    const double g = record_of(search, parent)->g + cost;
    struct record *known = touch(search, v);
    if (!known) {
        return;
    }
    PS_EMIT(search->reporter, PS_EVENT_COMPARE, .line = lines->compare, .node = v, .other = parent,
            .value = cost);
    if (known->link == 0) {
        *known = (struct record){g, parent + 1};
        search->seen++;
        put_in_open(search, PS_EVENT_OPEN, lines->lower, v, parent, g);
    } else if (!is_better(search, known, g)) {
        return;
    } else if (is_closed(known) && search->settings.closed == CLOSED_DEFERS) {
        *known = (struct record){g, (parent + 1) | CLOSED_BIT};
        defer(search, v, parent, g);
    } else {
        *known = (struct record){g, parent + 1};
        put_in_open(search, PS_EVENT_IMPROVE, lines->lower, v, parent, g);
    }
}

void best_first_relax(struct best_first *search, ps_node node) {
    struct ps_graph *graph = search->graph;
    const struct ps_arcs arcs = search->settings.backward ? graph->predecessors(graph, node)
                                                          : graph->successors(graph, node);
    PS_EMIT(search->reporter, PS_EVENT_LINE, .line = search->settings.lines.neighbours);
    for (size_t i = 0; i < arcs.count; i++) {
        best_first_offer(search, node, arcs.items[i]);
    }
}

void best_first_forget(struct best_first *search, ps_node node, int line) {
    PS_EMIT(search->reporter, PS_EVENT_FORGET, .line = line, .node = node);
    *record_of(search, node) = (struct record){0};
    search->graph->forget(search->graph, node);
}

ps_node best_first_parent(const struct best_first *search, ps_node node) {
    return parent_of(record_of(search, node), node);
}

bool best_first_is_closed(const struct best_first *search, ps_node node) {
    return node < search->records.capacity && is_closed(record_of(search, node));
}

enum ps_status best_first_step(struct best_first *search) {
    return best_first_step_by(search, best_first_relax);
}

enum ps_status best_first_step_by(struct best_first *search,
                                  void (*expand)(struct best_first *search, ps_node node)) {
    const struct search_lines *lines = &search->settings.lines;
    if (search->out_of_memory) {
        return PS_OUT_OF_MEMORY;
    }
    PS_EMIT(search->reporter, PS_EVENT_LINE, .line = lines->loop);
    const ps_node u = best_first_take(search);
    const bool is_goal =
        u == (search->settings.backward ? search->graph->start : search->graph->goal);
    PS_EMIT(search->reporter, PS_EVENT_LINE, .line = lines->goal_test, .count = is_goal);
    if (is_goal) {
        search->found = true;
        if (!search->settings.backward) {
            return PS_SOLVED;
        }
    }
    expand(search, u);
    if (search->out_of_memory) {
        return PS_OUT_OF_MEMORY;
    }
    if (!best_first_is_exhausted(search)) {
        return PS_RUNNING;
    }
    PS_EMIT(search->reporter, PS_EVENT_LINE, .line = lines->end);
    return search->found ? PS_SOLVED : PS_NO_PATH;
}

double best_first_g(const struct best_first *search, ps_node node) {
    return node < search->records.capacity && record_of(search, node)->link
               ? record_of(search, node)->g
               : HUGE_VAL;
}

double best_first_lowest_priority(const struct best_first *search) {
    const ps_node node = heap_entry_node(search->open.items[0]);
    return priority_of(search, best_first_g(search, node), h_of(search, node));
}

double best_first_lower_bound(const struct best_first *search) {
    double lowest = HUGE_VAL;
    for (size_t i = 0; i < search->open.count; i++) {
        const ps_node node = heap_entry_node(search->open.items[i]);
        if (!is_closed(record_of(search, node))) {
            lowest = fmin(lowest, best_first_g(search, node) + h_of(search, node));
        }
    }
    for (size_t i = 0; i < search->deferred.count; i++) {
        const ps_node node = search->deferred.items[i];
        lowest = fmin(lowest, best_first_g(search, node) + h_of(search, node));
    }
    return lowest;
}

static int compare_nodes(const void *first, const void *second) {
    const ps_node one = *(const ps_node *)first;
    const ps_node other = *(const ps_node *)second;
    return (one > other) - (one < other);
}

void best_first_reweigh(struct best_first *search, double weight, int line) {
    struct node_array *waiting = &search->deferred;
    for (size_t i = 0; i < search->open.count; i++) {
        const ps_node node = heap_entry_node(search->open.items[i]);
        if (!is_closed(record_of(search, node))) {
            search->out_of_memory |= !ARRAY_PUSH(waiting, node);
        }
    }
    for (size_t block = 0; block < search->records.touched_count; block++) {
        struct record *records = record_of(search, search->records.touched[block] * NODE_BLOCK);
        for (size_t i = 0; i < NODE_BLOCK; i++) {
            records[i].link &= ~CLOSED_BIT;
        }
    }
    PS_EMIT(search->reporter, PS_EVENT_UNCLOSE, .line = line);
    search->settings.weight = weight;
    search->open.count = 0;
    if (waiting->count > 1) {
        qsort(waiting->items, waiting->count, sizeof *waiting->items, compare_nodes);
    }
    for (size_t i = 0; i < waiting->count; i++) {
        const ps_node node = waiting->items[i];
        const struct record *record = record_of(search, node);
        if (i == 0 || node != waiting->items[i - 1]) {
            put_in_open(search, PS_EVENT_REQUEUE, line, node, parent_of(record, node), record->g);
        }
    }
    waiting->count = 0;
}

// The cost is added up afresh, because g is not always the cost: it may count moves, and an
// ancestor may have found a cheaper parent since g was set.
double best_first_trace(struct best_first *search) {
    struct node_array *path = &search->path;
    path->count = 0;
    ps_node node = search->settings.backward ? search->graph->start : search->graph->goal;
    for (; node != PS_NO_NODE; node = parent_of(record_of(search, node), node)) {
        search->out_of_memory |= !ARRAY_PUSH(path, node);
    }
    if (!search->settings.backward) {
        node_array_reverse(path);
    }
    double cost = 0;
    for (size_t i = 1; i < path->count; i++) {
        cost += arc_cost(search->graph, path->items[i - 1], path->items[i]);
    }
    return cost;
}

void best_first_report_path(struct best_first *search) {
    const double cost = best_first_trace(search);
    if (!search->out_of_memory) {
        PS_EMIT(search->reporter, PS_EVENT_PATH, .line = search->settings.lines.goal_test,
                .nodes = search->path.items, .count = (uint32_t)search->path.count, .g = cost,
                .value = search->settings.bound);
    }
}
