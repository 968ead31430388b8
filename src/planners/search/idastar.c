// IDA* (Korf, 1985) searches depth first among the nodes whose f is within a limit. If that fails,
// the limit rises to the lowest f that was over it, and a new round begins.
//
// In a puzzle, it forgets each node after searching below it. So it holds only one path and the
// neighbours that wait along it. On a map there are exponentially many paths to each node, so it
// remembers nodes for the round, and enters one again only by a cheaper way.
#include "base/number.h"
#include "planners/registry.h"
#include "planners/support/preset.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum line {
    LINE_FIRST_LIMIT = 1,
    LINE_START,
    LINE_LOOP,
    LINE_TAKE,
    LINE_GOAL_TEST,
    LINE_NEIGHBOURS,
    LINE_CUT,
    LINE_PUSH,
    LINE_RAISE,
    LINE_NO_PATH
};

struct idastar {
    const struct ps_problem *problem;
    struct search search;
    ps_node last;             // the node that was expanded last
    struct node_array beyond; // nodes that were over the limit; unused if the graph can forget
    double limit;
    double next_limit;
    double expansions_left;
};

static void begin_round(struct idastar *self, int line) {
    static const struct search_settings settings = {.order = PS_ORDER_DEPTH_F,
                                                    .weight = 1,
                                                    .closed = CLOSED_REOPENS,
                                                    .bound = 1,
                                                    .lines = {.start = LINE_START,
                                                              .take = LINE_TAKE,
                                                              .goal_test = LINE_GOAL_TEST,
                                                              .compare = LINE_NEIGHBOURS,
                                                              .lower = LINE_PUSH}};
    char name[48];
    self->limit = self->next_limit;
    self->next_limit = HUGE_VAL;
    self->last = PS_NO_NODE;
    self->beyond.count = 0;
    snprintf(name, sizeof name, "Limit on f: %g", self->limit);
    PS_EMIT(self->problem->reporter, PS_EVENT_PHASE, .line = line, .text = name);
    PS_EMIT(self->problem->reporter, PS_EVENT_CLEAR, .line = line);
    search_finish(&self->search);
    best_first_start(&self->search, self->problem->graph, self->problem->reporter, &settings);
}

// Forgets the path from the last node back to, but not including, `kept`.
static void backtrack(struct idastar *self, ps_node kept) {
    while (self->search.graph->forget && self->last != kept) {
        const ps_node done = self->last;
        self->last = node_parent(&self->search, done);
        PS_EMIT(self->search.reporter, PS_EVENT_FORGET, .line = LINE_TAKE, .node = done);
        node_forget(&self->search, done);
        self->search.graph->forget(self->search.graph, done);
    }
}

static void look_at(struct idastar *self, ps_node u, struct ps_arc arc) {
    struct search *search = &self->search;
    struct ps_graph *graph = search->graph;
    const bool is_known = isfinite(node_g_or_infinity(search, arc.node));
    const double f =
        is_known ? 0 : node_g(search, u) + arc.cost + graph->heuristic(graph, arc.node);
    if (f <= self->limit * (1 + 1e-12)) {
        best_first_relax(search, u, arc);
        return;
    }
    PS_EMIT(search->reporter, PS_EVENT_LINE, .line = LINE_CUT, .value = f);
    self->next_limit = min_real(self->next_limit, f);
    if (graph->forget) {
        graph->forget(graph, arc.node);
    } else {
        search->out_of_memory |= !ARRAY_PUSH(&self->beyond, arc.node);
    }
}

static enum ps_status visit(struct idastar *self) {
    struct search *search = &self->search;
    PS_EMIT(search->reporter, PS_EVENT_LINE, .line = LINE_LOOP);
    const ps_node u = best_first_take(search);
    backtrack(self, node_parent(search, u));
    self->last = u;
    PS_EMIT(search->reporter, PS_EVENT_LINE, .line = LINE_GOAL_TEST,
            .count = u == search->graph->goal);
    if (u == search->graph->goal) {
        search_report_path(search);
        return PS_SOLVED;
    }
    const struct ps_arcs arcs = search->graph->successors(search->graph, u);
    for (size_t i = 0; i < arcs.count; i++) {
        look_at(self, u, arcs.items[i]);
    }
    return --self->expansions_left == 0 ? PS_GAVE_UP : PS_RUNNING;
}

// A node that was over the limit by one way may since have been reached by a cheaper one.
static bool has_seen_all(const struct idastar *self) {
    bool all = !self->search.graph->forget;
    for (size_t i = 0; i < self->beyond.count && all; i++) {
        all = isfinite(node_g_or_infinity(&self->search, self->beyond.items[i]));
    }
    return all || isinf(self->next_limit);
}

static enum ps_status step(void *planner) {
    struct idastar *self = planner;
    enum ps_status status = PS_RUNNING;
    if (self->search.out_of_memory) {
        return PS_OUT_OF_MEMORY;
    }
    if (!open_set_is_empty(&self->search)) {
        status = visit(self);
    } else if (has_seen_all(self)) {
        PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = LINE_NO_PATH);
        status = PS_NO_PATH;
    } else {
        backtrack(self, PS_NO_NODE);
        begin_round(self, LINE_RAISE);
    }
    return self->search.out_of_memory ? PS_OUT_OF_MEMORY : status;
}

static void *create(const struct ps_problem *problem) {
    struct idastar *self = calloc(1, sizeof *self);
    if (self) {
        self->problem = problem;
        self->expansions_left = problem->param(problem, "expansions");
        self->next_limit = problem->graph->heuristic(problem->graph, problem->graph->start);
        begin_round(self, LINE_FIRST_LIMIT);
    }
    return self;
}

static void destroy(void *planner) {
    struct idastar *self = planner;
    if (self) {
        search_finish(&self->search);
        free(self->beyond.items);
        free(self);
    }
}

const struct ps_planner idastar_planner = {
    .api_version = PS_API_VERSION,
    .name = "idastar",
    .title = "IDA*",
    .summary = "Repeats depth-first search with a rising limit on f. It needs little memory.",
    .order = PS_ORDER_DEPTH_F,
    .params =
        (const struct ps_param[]){
            HEURISTIC_PARAM,
            EXPANSIONS_PARAM("50000000", "give up after this many expansions; 0 for no limit"),
            {0}},
    .pseudocode =
        (const struct ps_line[]){
            {"limit ← h(start)", NULL},
            {"g(start) ← 0; stack ← [start]", NULL},
            {"while the stack is not empty", "The stack is not empty, so this round goes on."},
            {"  u ← take the top of the stack", NULL},
            GOAL_TEST_LINE,
            {"  for each neighbour v of u\n"
             "  with g(u) + c(u,v) < g(v)",
             NULL},
            {"    if g(u) + c(u,v) + h(v) > limit\n"
             "      cut v off",
             "A neighbour has f = {value}, which is over the limit, so it is cut off."},
            {"    else: g(v) ← g(u) + c(u,v)\n"
             "      parent(v) ← u; push v",
             NULL},
            {"if any node was cut off\n"
             "  limit ← their lowest f\n"
             "  forget every g; go to line 2",
             NULL},
            {"return \"no path\"", "No node is left beyond the limit."},
            {0},
        },
    .create = create,
    .step = step,
    .destroy = destroy,
};
