// D* Lite (Koenig and Likhachev, 2002) searches from the goal, so its costs stay true as the robot
// moves. Each node has g, its cost to the goal, and rhs, the lowest c(u,v) + g(v) over its
// successors v. When arcs change, only the nodes where the two differ are opened, and only those
// that could matter to the robot are expanded.
//
// A node's key includes h from where the robot was when the key was made. The distance that the
// robot has moved is added to every new key. Old keys then stay lower bounds, so the open list
// never has to be sorted again.
#include "base/containers/heap.h"
#include "base/containers/sparse.h"
#include "base/graph/arcs.h"
#include "base/number.h"
#include "planners/registry.h"

#include <math.h>
#include <stdlib.h>

enum line {
    LINE_START = 1,
    LINE_LOOP,
    LINE_TAKE,
    LINE_LOWER,
    LINE_RAISE,
    LINE_UPDATE,
    LINE_OPEN,
    LINE_PATH,
    LINE_REPAIR
};

struct record {
    double g;
    double rhs;
    struct heap_entry key; // while it is open
    ps_node next;          // the successor that gives rhs
    bool is_known;
    bool is_open;
};

struct dstar_lite {
    struct ps_graph *graph;
    struct ps_reporter *reporter;
    struct sparse records;
    struct heap open;
    struct arc_array around;
    struct node_array path;
    ps_node keyed_from;
    double moved;
    struct record spare; // stands in when memory has run out
    bool out_of_memory;
};

// The pointer lasts until the next call.
static struct record *record_of(struct dstar_lite *self, ps_node node) {
    struct record *record = sparse_touch(&self->records, node, sizeof *record);
    self->out_of_memory |= !record;
    record = record ? record : &self->spare;
    if (!record->is_known) {
        *record =
            (struct record){.g = HUGE_VAL, .rhs = HUGE_VAL, .next = PS_NO_NODE, .is_known = true};
    }
    return record;
}

static bool is_consistent(const struct record *record) {
    return record->g == record->rhs ||
           fabs(record->g - record->rhs) <= 1e-12 * min_real(record->g, record->rhs);
}

// c + g. Where c is so small that rounding would lose it, the sum is still made higher than g.
// Otherwise two nodes could each take their cost from the other, and the path would go in a circle.
static double cost_through(double c, double g) {
    return max_real(c + g, g * (1 + 1e-9));
}

static double h_of(const struct dstar_lite *self, ps_node node) {
    return self->graph->estimate(self->graph, self->graph->start, node);
}

static double key_of(struct dstar_lite *self, ps_node node) {
    const struct record *record = record_of(self, node);
    return min_real(record->g, record->rhs) + h_of(self, node) + self->moved;
}

static struct heap_entry entry_for(struct dstar_lite *self, ps_node node) {
    const struct record *record = record_of(self, node);
    return heap_entry_make(key_of(self, node), heap_tie_of(min_real(record->g, record->rhs)), node);
}

static void open_if_inconsistent(struct dstar_lite *self, ps_node node, int line) {
    struct record *record = record_of(self, node);
    const bool was_open = record->is_open;
    const double g = min_real(record->g, record->rhs);
    record->is_open = !is_consistent(record);
    if (record->is_open) {
        record->key = entry_for(self, node);
        self->out_of_memory |= !heap_push(&self->open, record->key);
        PS_EMIT(self->reporter, was_open ? PS_EVENT_IMPROVE : PS_EVENT_OPEN, .line = line,
                .node = node, .other = record->next, .g = g, .h = h_of(self, node),
                .priority = g + h_of(self, node), .tie = heap_tie_of(g), .value = 1);
    } else if (was_open) {
        PS_EMIT(self->reporter, PS_EVENT_FORGET, .line = line, .node = node);
    }
}

static void update(struct dstar_lite *self, ps_node node, int line) {
    const struct ps_arcs arcs = self->graph->successors(self->graph, node);
    struct ps_arc best = {PS_NO_NODE, node == self->graph->goal ? 0 : HUGE_VAL};
    for (size_t i = 0; i < arcs.count; i++) {
        const double through =
            cost_through(arcs.items[i].cost, record_of(self, arcs.items[i].node)->g);
        best = through < best.cost ? (struct ps_arc){arcs.items[i].node, through} : best;
    }
    struct record *record = record_of(self, node);
    const bool has_changed = record->rhs != best.cost;
    record->rhs = best.cost;
    record->next = best.node;
    if (has_changed || !record->is_open) {
        open_if_inconsistent(self, node, line);
    }
}

// The node that comes first, once stale entries are gone and old keys are raised; or PS_NO_NODE.
static ps_node first_open(struct dstar_lite *self) {
    while (self->open.count > 0) {
        const struct heap_entry top = self->open.items[0];
        const ps_node node = heap_entry_node(top);
        struct record *record = record_of(self, node);
        const bool is_live =
            record->is_open && record->key.priority == top.priority && record->key.rest == top.rest;
        const struct heap_entry now = entry_for(self, node);
        if (is_live && !heap_entry_before(top, now)) {
            return node;
        }
        heap_pop(&self->open);
        if (is_live) {
            record->key = now;
            self->out_of_memory |= !heap_push(&self->open, now);
        }
    }
    return PS_NO_NODE;
}

// Ties with the robot's key are expanded too, however they were rounded.
static bool has_work(struct dstar_lite *self) {
    const ps_node first = first_open(self);
    return first != PS_NO_NODE &&
           key_of(self, first) <= key_of(self, self->graph->start) * (1 + 1e-9);
}

static void expand(struct dstar_lite *self) {
    const ps_node u = heap_entry_node(heap_pop(&self->open));
    struct record *record = record_of(self, u);
    const double g = min_real(record->g, record->rhs);
    const bool lowers = record->g > record->rhs;
    record->is_open = false;
    record->g = lowers ? record->rhs : HUGE_VAL;
    PS_EMIT(self->reporter, PS_EVENT_LINE, .line = LINE_LOOP);
    PS_EMIT(self->reporter, PS_EVENT_EXPAND, .line = LINE_TAKE, .node = u, .g = g,
            .h = h_of(self, u), .priority = g + h_of(self, u), .value = 1);
    PS_EMIT(self->reporter, PS_EVENT_LINE, .line = lowers ? LINE_LOWER : LINE_RAISE, .value = g);
    const struct ps_arcs arcs = self->graph->predecessors(self->graph, u);
    self->out_of_memory |= !ARRAY_COPY(&self->around, &arcs);
    PS_EMIT(self->reporter, PS_EVENT_LINE, .line = LINE_UPDATE);
    for (size_t i = 0; i < self->around.count; i++) {
        const struct ps_arc arc = self->around.items[i];
        struct record *v = record_of(self, arc.node);
        if (lowers && cost_through(arc.cost, g) < v->rhs * (1 - 1e-12)) {
            v->rhs = cost_through(arc.cost, g);
            v->next = u;
            open_if_inconsistent(self, arc.node, LINE_OPEN);
        } else if (!lowers && v->next == u) {
            update(self, arc.node, LINE_OPEN);
        }
    }
    open_if_inconsistent(self, u, LINE_OPEN);
}

static double path_cost(const struct dstar_lite *self) {
    double cost = 0;
    for (size_t i = self->path.count - 1; i > 0; i--) {
        cost += arcs_cost_to(self->graph->successors(self->graph, self->path.items[i - 1]),
                             self->path.items[i]);
    }
    return cost;
}

static enum ps_status report_path(struct dstar_lite *self) {
    if (isinf(record_of(self, self->graph->start)->rhs)) {
        PS_EMIT(self->reporter, PS_EVENT_LINE, .line = LINE_PATH);
        return PS_NO_PATH;
    }
    self->path.count = 0;
    for (ps_node node = self->graph->start; node != PS_NO_NODE && !self->out_of_memory;
         node = record_of(self, node)->next) {
        self->out_of_memory = !ARRAY_PUSH(&self->path, node);
    }
    if (!self->out_of_memory) {
        PS_EMIT(self->reporter, PS_EVENT_PATH, .line = LINE_PATH, .nodes = self->path.items,
                .count = (uint32_t)self->path.count, .g = path_cost(self), .value = 1);
    }
    return PS_SOLVED;
}

static enum ps_status step(void *planner) {
    struct dstar_lite *self = planner;
    if (has_work(self)) {
        expand(self);
    }
    const enum ps_status status = has_work(self) ? PS_RUNNING : report_path(self);
    return self->out_of_memory ? PS_OUT_OF_MEMORY : status;
}

static void repair(void *planner, const ps_node *nodes, size_t count) {
    struct dstar_lite *self = planner;
    self->moved += self->graph->estimate(self->graph, self->keyed_from, self->graph->start);
    self->keyed_from = self->graph->start;
    PS_EMIT(self->reporter, PS_EVENT_LINE, .line = LINE_REPAIR);
    for (size_t i = 0; i < count; i++) {
        update(self, nodes[i], LINE_REPAIR);
    }
}

static void *create(const struct ps_problem *problem) {
    struct dstar_lite *self = malloc(sizeof *self);
    if (self) {
        *self = (struct dstar_lite){.graph = problem->graph,
                                    .reporter = problem->reporter,
                                    .keyed_from = problem->graph->start};
        update(self, problem->graph->goal, LINE_START);
    }
    return self;
}

static void destroy(void *planner) {
    struct dstar_lite *self = planner;
    if (self) {
        sparse_finish(&self->records);
        free(self->open.items);
        free(self->around.items);
        free(self->path.items);
        free(self);
    }
}

const struct ps_planner dstar_lite_planner = {
    .api_version = PS_API_VERSION,
    .name = "dstar-lite",
    .title = "D* Lite",
    .summary = "Searches from the goal. When the map changes, it repairs its search.",
    .order = PS_ORDER_F,
    .traits = PS_SEARCHES_BACKWARD,
    .pseudocode =
        (const struct ps_line[]){
            {"every J ← ∞; every rhs ← ∞\n"
             "rhs(goal) ← 0; open ← {goal}\n"
             "key(v) is min(J(v), rhs(v)) + h(v)",
             NULL},
            {"while lowest key in open ≤ key(robot)",
             "An open node may still change the robot's path."},
            {"  u ← open node with lowest key\n"
             "  remove u from open",
             NULL},
            {"  if J(u) > rhs(u): J(u) ← rhs(u)", "The cost to go of {u} is now {value}."},
            {"  else: J(u) ← ∞",
             "{u} can no longer reach the goal at a cost of {value}, so its J is reset."},
            {"  for u, and each v with a move to u\n"
             "    rhs(v) ← lowest c(v,s) + J(s)",
             "Each node that can move here is looked at in turn."},
            {"    if J(v) ≠ rhs(v): add v to open\n"
             "    else: remove v from open",
             NULL},
            {"move to the s with lowest c + J(s)", "No move from the robot leads to the goal."},
            {"if the map changed: update rhs there,\n"
             "  as in lines 6 and 7; go to line 2",
             "The map has changed, so the nodes next to the change are looked at again."},
            {0},
        },
    .create = create,
    .step = step,
    .destroy = destroy,
    .repair = repair,
};
