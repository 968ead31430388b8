// ARA* (Likhachev, Gordon and Thrun, 2003) runs weighted A* in passes, with a lower weight each
// time, and keeps its work from pass to pass. Within a pass a node is expanded at most once. If it
// gets a cheaper way after that, it waits in the list INCONS for the next pass.
//
// Some node of an optimal path is always in OPEN or INCONS with its optimal g. So no path costs
// less than the lowest g + h in those lists, which tells how far from optimal a found path can be.

#include "base/number.h"
#include "planners/registry.h"
#include "planners/support/preset.h"
#include "planners/support/search_passes.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum line {
    LINE_START = 1,
    LINE_WEIGHT,
    LINE_MERGE,
    LINE_LOOP,
    LINE_TAKE,
    LINE_NEIGHBOURS,
    LINE_COMPARE,
    LINE_LOWER,
    LINE_DEFER,
    LINE_REPORT,
};

struct arastar {
    struct search search;
    double weights[PS_MAX_LIST];
    size_t weight_count;
    size_t pass;
    bool pass_is_over;
    double budget;
    double expansions;
    struct node_array best;
    double best_cost;
    double bound;
};

static void announce_pass(const struct arastar *self, struct ps_reporter *reporter) {
    char name[48];
    snprintf(name, sizeof name, "Weight %g", self->weights[self->pass]);
    PS_EMIT(reporter, PS_EVENT_PHASE, .line = LINE_WEIGHT, .text = name);
}

static bool can_improve(struct search *search) {
    return !open_set_is_empty(search) &&
           node_g_or_infinity(search, search->graph->goal) * (1 - 1e-12) >
               open_set_lowest_priority(search);
}

static enum ps_status publish(struct arastar *self) {
    struct search *search = &self->search;
    if (isinf(node_g_or_infinity(search, search->graph->goal))) {
        PS_EMIT(search->reporter, PS_EVENT_LINE, .line = LINE_REPORT);
        return PS_NO_PATH;
    }
    const double cost = search_trace_path(search);
    // g(goal) only falls, but the path along the parents may cost more than an earlier one.
    const bool cheaper = cost < self->best_cost * (1 - 1e-12);
    if (cheaper) {
        self->best_cost = cost;
        search->out_of_memory |= !ARRAY_COPY(&self->best, &search->path);
    }
    const double optimum_at_least = search_lower_bound(search);
    const double proven =
        self->best_cost <= optimum_at_least * (1 + 1e-12)
            ? 1
            : min_real(self->weights[self->pass], self->best_cost / optimum_at_least);
    if (!search->out_of_memory && (cheaper || proven < self->bound)) {
        self->bound = min_real(self->bound, proven);
        PS_EMIT(search->reporter, PS_EVENT_PATH, .line = LINE_REPORT, .nodes = self->best.items,
                .count = (uint32_t)self->best.count, .g = self->best_cost, .value = self->bound,
                .priority = self->weights[self->pass]);
    } else {
        PS_EMIT(search->reporter, PS_EVENT_LINE, .line = LINE_REPORT);
    }
    self->pass_is_over = true;
    return self->bound == 1 || self->pass + 1 == self->weight_count ? PS_SOLVED : PS_RUNNING;
}

static enum ps_status step(void *planner) {
    struct arastar *self = planner;
    struct search *search = &self->search;
    if (self->pass_is_over) {
        self->pass_is_over = false;
        self->pass++;
        announce_pass(self, search->reporter);
        search_begin_pass(search, self->weights[self->pass], LINE_MERGE);
    } else if (can_improve(search)) {
        PS_EMIT(search->reporter, PS_EVENT_LINE, .line = LINE_LOOP);
        best_first_expand(search, best_first_take(search));
        self->expansions++;
    }
    enum ps_status status = can_improve(search) ? PS_RUNNING : publish(self);
    if (self->best.count > 0 && self->budget > 0 && self->expansions >= self->budget) {
        status = PS_SOLVED;
    }
    return search->out_of_memory ? PS_OUT_OF_MEMORY : status;
}

static void *create(const struct ps_problem *problem) {
    struct arastar *self = calloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    self->weight_count = problem->param_list(problem, "weights", self->weights);
    self->budget = problem->param(problem, "expansions");
    self->best_cost = HUGE_VAL;
    self->bound = HUGE_VAL;
    const struct search_settings settings = {
        .order = PS_ORDER_F,
        .weight = self->weights[0],
        .ties = preset_ties(problem),
        .closed = CLOSED_DEFERS,
        .lines = {.start = LINE_START,
                  .take = LINE_TAKE,
                  .neighbours = LINE_NEIGHBOURS,
                  .compare = LINE_COMPARE,
                  .lower = LINE_LOWER,
                  .defer = LINE_DEFER},
    };
    best_first_start(&self->search, problem->graph, problem->reporter, &settings);
    announce_pass(self, problem->reporter);
    return self;
}

static void destroy(void *planner) {
    struct arastar *self = planner;
    if (self) {
        search_finish(&self->search);
        free(self->best.items);
        free(self);
    }
}

const struct ps_planner arastar_planner = {
    .api_version = PS_API_VERSION,
    .name = "arastar",
    .title = "ARA*",
    .summary = "Finds a path quickly, then reuses its work to find better ones.",
    .order = PS_ORDER_F,
    .params =
        (const struct ps_param[]){
            {.name = "weights",
             .label = "Weights",
             .help = "the weight on h in each pass, with a slash between them",
             .type = PS_PARAM_LIST,
             .initial = "4/3/2.5/2/1.5/1",
             .low = 1,
             .high = 1000},
            HEURISTIC_PARAM,
            TIES_PARAM,
            EXPANSIONS_PARAM(
                "0", "stop after this many expansions, once there is a path; 0 for no limit"),
            {.name = "milliseconds",
             .label = "Milliseconds",
             .help = "stop after this many milliseconds, once there is a path; 0 for no limit",
             .type = PS_PARAM_TIME_LIMIT,
             .initial = "0",
             .high = 1e9,
             .slider_high = 1000},
            {0},
        },
    .pseudocode =
        (const struct ps_line[]){
            {"g(start) ← 0; every other g ← ∞\n"
             "open ← {start}",
             NULL},
            {"for each weight w, in turn", NULL},
            {"  move INCONS to open; closed ← {}", NULL},
            {"  while g(goal) > lowest f in open", "An open node may still lead to a better path."},
            {"    u ← open node with lowest g + w·h\n"
             "    move u from open to closed",
             NULL},
            {"    for each neighbour v of u", "Each neighbour is looked at in turn."},
            {"      if g(u) + c(u,v) < g(v)", NULL},
            {"        g(v) ← g(u) + c(u,v)\n"
             "        parent(v) ← u\n"
             "        if v is not closed: open v",
             NULL},
            {"        else: add v to INCONS", NULL},
            {"  report the path and its bound",
             "This pass found no better path and no better bound."},
            {0},
        },
    .create = create,
    .step = step,
    .destroy = destroy,
};
