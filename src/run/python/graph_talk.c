// Python asks for the graph a page of nodes at a time. A page is four uint32_t, of which the first
// three count its nodes, arcs and estimates; each arc's cost; the estimates; where each node's arcs
// start, and where the last end; each arc's target; and any names. On a grid there is an estimate
// for each node. Elsewhere there is an estimate and a name for each arc's target.
#include "base/number.h"
#include "run/python/dialect.h"
#include "run/python/inferred_search.h"

#include <stdlib.h>

enum { NODES_OF_A_PAGE = 256, WAS_PUSHED = 1, WAS_CHOSEN = 2, PUSH_VALUES = 5 };

struct page {
    struct real_array costs;
    struct real_array estimates;
    struct node_array starts;
    struct node_array targets;
    struct byte_array names;
};

struct graph_talk {
    const struct ps_problem *problem;
    const struct solver *solver;
    size_t page_size;
    struct page page;
    struct sparse heard; // WAS_PUSHED and WAS_CHOSEN
    uint64_t repeats;    // records since the last that had a new node
    uint64_t most_repeats;
    struct inferred_search search;
    struct node_array path;
};

static void *create(const struct ps_problem *problem, struct talk *talk) {
    struct graph_talk *self = calloc(1, sizeof *self);
    const struct ps_graph *graph = problem->graph;
    if (!self) {
        return NULL;
    }
    self->problem = problem;
    self->solver = solver_of(problem);
    self->page_size = world_is_implicit(&self->solver->scene->world) ? 1 : NODES_OF_A_PAGE;
    self->most_repeats = talk_step_limit(talk->patience);
    inferred_search_init(&self->search, problem);
    talk_add_number(talk, (double)self->page_size);
    talk_add_number(talk, graph->grid ? graph->grid->width : 0);
    talk_add_number(talk, graph->grid ? graph->grid->height : 0);
    const ps_node ends[] = {graph->start, graph->goal};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        talk_add_field(talk, label_format("%u", ends[i]).text);
        talk_add_field(talk, planner_view_node_text(&self->solver->view, ends[i]).text);
        talk_add_number(talk, graph->heuristic(graph, ends[i]));
    }
    return self;
}

static void destroy(void *context) {
    struct graph_talk *self = context;
    free(self->page.costs.items);
    free(self->page.estimates.items);
    free(self->page.starts.items);
    free(self->page.targets.items);
    free(self->page.names.items);
    free(self->path.items);
    sparse_finish(&self->heard);
    inferred_search_finish(&self->search);
    free(self);
}

static bool is_blocked(const struct ps_graph *graph, ps_node node) {
    return graph->grid && graph->grid->cells[node] >= graph->grid->blocked;
}

static bool add_to_page(struct graph_talk *self, ps_node node) {
    struct ps_graph *graph = self->problem->graph;
    struct page *page = &self->page;
    const struct ps_arcs arcs =
        is_blocked(graph, node) ? (struct ps_arcs){0} : graph->successors(graph, node);
    bool is_stored = !graph->grid || ARRAY_PUSH(&page->estimates, graph->heuristic(graph, node));
    for (size_t i = 0; i < arcs.count && is_stored; i++) {
        const ps_node target = arcs.items[i].node;
        is_stored =
            ARRAY_PUSH(&page->costs, arcs.items[i].cost) && ARRAY_PUSH(&page->targets, target);
        if (is_stored && !graph->grid) {
            const struct label name = planner_view_node_text(&self->solver->view, target);
            is_stored = ARRAY_PUSH(&page->estimates, graph->heuristic(graph, target)) &&
                        ARRAY_APPEND(&page->names, name.text, strlen(name.text) + 1);
        }
    }
    return is_stored && ARRAY_PUSH(&page->starts, (ps_node)page->targets.count);
}

static bool give_page(struct graph_talk *self, size_t index, struct byte_array *answer) {
    struct page *page = &self->page;
    const size_t first = index * self->page_size;
    const size_t left = planner_view_node_count(&self->solver->view) - first;
    const size_t count = left < self->page_size ? left : self->page_size;
    page->costs.count = page->estimates.count = page->starts.count = 0;
    page->targets.count = page->names.count = 0;
    bool is_stored = ARRAY_PUSH(&page->starts, 0);
    for (size_t i = 0; i < count && is_stored; i++) {
        is_stored = add_to_page(self, (ps_node)(first + i));
    }
    const uint32_t head[] = {(uint32_t)count, (uint32_t)page->costs.count,
                             (uint32_t)page->estimates.count, 0};
    return is_stored && ARRAY_APPEND(answer, head, sizeof head) &&
           ARRAY_APPEND(answer, page->costs.items, ARRAY_BYTES(&page->costs)) &&
           ARRAY_APPEND(answer, page->estimates.items, ARRAY_BYTES(&page->estimates)) &&
           ARRAY_APPEND(answer, page->starts.items, ARRAY_BYTES(&page->starts)) &&
           ARRAY_APPEND(answer, page->targets.items, ARRAY_BYTES(&page->targets)) &&
           ARRAY_APPEND(answer, page->names.items, page->names.count);
}

static enum record_fate note_node(struct graph_talk *self, double node, uint8_t mark,
                                  struct error *error) {
    uint8_t *heard = sparse_touch(&self->heard, (ps_node)node, 1);
    if (!heard) {
        return RECORD_NO_MEMORY;
    }
    self->repeats = *heard & mark ? self->repeats + 1 : 0;
    *heard |= mark;
    if (self->repeats < self->most_repeats) {
        return RECORD_KEPT;
    }
    error_set(error,
              "it came back to old nodes %s times in a row; does it remember which it has "
              "expanded? PATHSCOPE_PATIENCE raises the limit",
              number_grouped(self->most_repeats - 1).text);
    return RECORD_TOO_MANY;
}

static bool are_nodes(const double *values, size_t count, size_t limit) {
    for (size_t i = 0; i < count; i++) {
        if (!record_is_index(values[i], limit)) {
            return false;
        }
    }
    return count > 0;
}

static enum record_fate take(void *context, struct record *record, struct byte_array *answer,
                             struct error *error) {
    struct graph_talk *self = context;
    const double *values = record->values;
    const size_t nodes = planner_view_node_count(&self->solver->view);
    const bool is_node = record->count == 1 && are_nodes(values, 1, nodes);
    switch (record->kind) {
    case RECORD_EXPAND:
    case RECORD_POP:
        return is_node ? note_node(self, *values, WAS_CHOSEN, error) : RECORD_WRONG;
    case RECORD_PUSH:
        return record->count == PUSH_VALUES && are_nodes(values, values[1] < 0 ? 1 : 2, nodes)
                   ? note_node(self, *values, WAS_PUSHED, error)
                   : RECORD_WRONG;
    case RECORD_OPEN_LIST:
        return RECORD_KEPT;
    case RECORD_PATH:
        return record->count > 1 && are_nodes(values + 1, record->count - 1, nodes) ? RECORD_KEPT
                                                                                    : RECORD_WRONG;
    case RECORD_PAGE:
        if (!answer || !is_node || *values * (double)self->page_size >= (double)nodes) {
            return RECORD_WRONG;
        }
        return give_page(self, (size_t)*values, answer) ? RECORD_ANSWERED : RECORD_NO_MEMORY;
    default:
        return RECORD_WRONG;
    }
}

static bool begins_step(const void *context, const struct record *record) {
    const struct inferred_search *search = &((const struct graph_talk *)context)->search;
    switch (record->kind) {
    case RECORD_EXPAND:
        return !search->is_popped || (ps_node)*record->values != search->current;
    case RECORD_PATH:
        return !search->is_popped && search->current != search->problem->graph->goal;
    default:
        return record->kind == RECORD_POP;
    }
}

static bool play_path(struct graph_talk *self, const struct record *record) {
    struct ps_graph *graph = self->problem->graph;
    struct node_array *path = &self->path;
    double cost = 0;
    path->count = 0;
    for (size_t i = 1; i < record->count; i++) {
        const ps_node node = (ps_node)record->values[i];
        const ps_node from = (ps_node)record->values[i - 1];
        cost += i > 1 && !is_blocked(graph, from) ? arc_cost(graph, from, node) : 0;
        if (!ARRAY_PUSH(path, node)) {
            return false;
        }
    }
    const bool is_stored = inferred_search_return(&self->search, record->line);
    PS_EMIT(self->problem->reporter, PS_EVENT_PATH, .line = record->line, .g = cost,
            .count = (uint32_t)path->count, .nodes = path->items);
    return is_stored;
}

// A tie may be any real. The bits of a float, with its sign turned round, keep their order.
static uint32_t tie_of(double value) {
    const float near = (float)clamp_real(value, -1e30, 1e30);
    uint32_t bits;
    memcpy(&bits, &near, sizeof bits);
    return bits >> 31 ? ~bits : bits | UINT32_C(1) << 31;
}

static bool play(void *context, const struct record *record) {
    struct graph_talk *self = context;
    const double *values = record->values;
    switch (record->kind) {
    case RECORD_EXPAND:
        return inferred_search_expand(&self->search, (ps_node)*values, record->line);
    case RECORD_POP:
        return inferred_search_pop(&self->search, (ps_node)*values, record->line);
    case RECORD_PUSH: {
        const ps_node parent = values[1] >= 0    ? (ps_node)values[1]
                               : values[1] == -1 ? PS_NO_NODE
                                                 : USUAL_PARENT;
        return inferred_search_push(
            &self->search,
            (struct push){(ps_node)*values, parent, values[2], values[3], tie_of(values[4])},
            record->line);
    }
    case RECORD_PATH:
        return play_path(self, record);
    default:
        self->search.has_open_list = true;
        return true;
    }
}

const struct dialect graph_dialect = {"graph", create, destroy, take, begins_step, play};
