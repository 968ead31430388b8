#include "run/python/inferred_search.h"

#include "run/event_table.h"

#include <math.h>

enum standing { UNSEEN, OPEN, CLOSED, CLOSED_TOO_SOON /* a cheaper way has been found since */ };

struct known {
    double g;
    double priority;
    ps_node parent;
    enum standing standing;
};

void inferred_search_init(struct inferred_search *search, const struct ps_problem *problem) {
    *search = (struct inferred_search){.problem = problem, .current = PS_NO_NODE};
}

void inferred_search_finish(struct inferred_search *search) {
    sparse_finish(&search->nodes);
}

double arc_cost(struct ps_graph *graph, ps_node from, ps_node to) {
    const struct ps_arcs arcs = graph->successors(graph, from);
    double cost = HUGE_VAL;
    for (size_t i = 0; i < arcs.count; i++) {
        cost = arcs.items[i].node == to && arcs.items[i].cost < cost ? arcs.items[i].cost : cost;
    }
    return isinf(cost) ? 0 : cost;
}

static struct known *touch(struct inferred_search *self, ps_node node) {
    return sparse_touch(&self->nodes, node, sizeof(struct known));
}

static void report(const struct inferred_search *self, enum ps_event_kind kind, ps_node node,
                   const struct known *known, uint32_t tie, int line) {
    const struct ps_graph *graph = self->problem->graph;
    const double h = graph->heuristic(graph, node);
    PS_EMIT(self->problem->reporter, kind, .line = line, .node = node, .other = known->parent,
            .g = known->g, .h = h, .priority = self->has_open_list ? known->priority : known->g + h,
            .tie = tie, .value = 1, .count = self->has_open_list ? 0 : EVENT_IS_INFERRED);
}

// A node that comes from nowhere, as the start does, is opened first.
static bool choose(struct inferred_search *self, ps_node node, int line) {
    struct known *known = touch(self, node);
    if (!known) {
        return false;
    }
    if (known->standing == UNSEEN) {
        known->parent = PS_NO_NODE;
        report(self, PS_EVENT_OPEN, node, known, 0, line);
    } else if (known->standing == CLOSED_TOO_SOON) {
        report(self, PS_EVENT_IMPROVE, node, known, 0, line);
    }
    known->standing = CLOSED;
    report(self, PS_EVENT_EXPAND, node, known, 0, line);
    self->current = node;
    return true;
}

static bool reach(struct inferred_search *self, struct ps_arc arc, double g, int line) {
    struct known *known = touch(self, arc.node);
    if (!known) {
        return false;
    }
    const enum standing before = known->standing;
    if (before != UNSEEN && g >= known->g * (1 - 1e-12)) {
        return true;
    }
    *known = (struct known){g, 0, self->current, before >= CLOSED ? CLOSED_TOO_SOON : OPEN};
    if (known->standing == OPEN) {
        report(self, before == UNSEEN ? PS_EVENT_OPEN : PS_EVENT_IMPROVE, arc.node, known, 0, line);
    }
    return true;
}

bool inferred_search_expand(struct inferred_search *search, ps_node node, int line) {
    struct ps_graph *graph = search->problem->graph;
    bool is_stored = (search->is_popped && node == search->current) || choose(search, node, line);
    search->is_popped = false;
    const double g = is_stored ? touch(search, node)->g : 0;
    const struct ps_arcs arcs = graph->successors(graph, node);
    for (size_t i = 0; i < arcs.count && is_stored; i++) {
        const struct ps_arc arc = arcs.items[i];
        if (search->has_open_list) {
            // Whether it compares them, and on which line, is not known.
            search->problem->reporter->counts[PS_EVENT_COMPARE]++;
        } else {
            PS_EMIT(search->problem->reporter, PS_EVENT_COMPARE, .line = line, .node = arc.node,
                    .other = node, .value = arc.cost);
            is_stored = reach(search, arc, g + arc.cost, line);
        }
    }
    return is_stored;
}

bool inferred_search_push(struct inferred_search *search, struct push push, int line) {
    push.parent = push.parent == USUAL_PARENT ? search->current : push.parent;
    const struct known *parent = push.parent == PS_NO_NODE || push.parent == push.node
                                     ? NULL
                                     : sparse_find(&search->nodes, push.parent, sizeof *parent);
    push.parent = parent && parent->standing != UNSEEN ? push.parent : PS_NO_NODE;
    if (isnan(push.g) && parent && push.parent != PS_NO_NODE) {
        push.g = parent->g + arc_cost(search->problem->graph, push.parent, push.node);
    } else if (isnan(push.g)) {
        push.g = isinf(push.priority) ? HUGE_VAL : 0;
    }
    struct known *known = touch(search, push.node);
    if (!known) {
        return false;
    }
    const enum ps_event_kind kind = known->standing == UNSEEN ? PS_EVENT_OPEN
                                    : known->parent == push.parent && known->g == push.g
                                        ? PS_EVENT_REQUEUE
                                        : PS_EVENT_IMPROVE;
    *known = (struct known){push.g, push.priority, push.parent, OPEN};
    report(search, kind, push.node, known, push.tie, line);
    return true;
}

bool inferred_search_pop(struct inferred_search *search, ps_node node, int line) {
    search->is_popped = true;
    return choose(search, node, line);
}

bool inferred_search_return(struct inferred_search *search, int line) {
    const ps_node goal = search->problem->graph->goal;
    const struct known *known = sparse_find(&search->nodes, goal, sizeof *known);
    const bool is_open = goal == search->problem->graph->start ? search->current == PS_NO_NODE
                                                               : known && known->standing == OPEN;
    return search->has_open_list || !is_open || choose(search, goal, line);
}
