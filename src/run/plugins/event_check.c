#include "run/plugins/event_check.h"

#include "base/number.h"
#include "run/event_table.h"
#include "run/scene/planner_config.h"

#include <stdlib.h>

// A sample may stray out of the space, but not by this many times its extent.
#define STRAY 10
// No length in any world comes near this.
#define FURTHEST 1e9
// In place of a parent.
#define PRUNED (PS_NO_NODE - 1)

void event_check_finish(struct event_check *check) {
    sparse_finish(&check->seen);
    free(check->parents.items);
    free(check->proposed.items);
}

void event_check_reset(struct event_check *check) {
    sparse_clear(&check->seen);
    check->pushes = 0;
    check->parents.count = 0;
    check->proposed.count = 0;
}

static bool is_on_graph(const struct event_check *self) {
    return self->planner->needs == PS_NEEDS_GRAPH;
}

static bool check_node(const struct event_check *self, const char *field, ps_node node,
                       struct error *error) {
    const size_t count =
        is_on_graph(self) ? planner_view_node_count(self->view) : self->parents.count;
    if (node >= PS_NO_NODE) {
        return FAIL(error,
                    node == PS_NO_NODE ? "%s is PS_NO_NODE, and this event needs a node there"
                                       : "%s is negative; for no node, give PS_NO_NODE",
                    field);
    }
    return node < count ||
           FAIL(error,
                is_on_graph(self) ? "%s is %u, and the graph has %s, numbered from 0"
                                  : "%s is %u, and PS_EVENT_VERTEX has added %s, numbered from 0",
                field, node,
                (is_on_graph(self) ? number_of(count, "node", "nodes")
                                   : number_of(count, "vertex", "vertices"))
                    .text);
}

static bool check_states(const struct event_check *self, const char *field, const double *states,
                         size_t count, struct error *error) {
    const struct ps_space *space = &self->view->as_space.space;
    if (!states) {
        return FAIL(error, "%s is missing", field);
    }
    for (size_t i = 0; i < count * (size_t)space->dimension; i++) {
        const size_t axis = i % (size_t)space->dimension;
        if (!(fabs(states[i] - space->low[axis]) <=
              STRAY * (space->high[axis] - space->low[axis]))) {
            return FAIL(error, "%s has a coordinate of %g, where the space runs from %g to %g",
                        field, states[i], space->low[axis], space->high[axis]);
        }
    }
    return true;
}

static bool check_numbers(const struct event_check *self, const struct ps_event *event,
                          unsigned uses, struct error *error) {
    const size_t lines = planner_line_count(self->planner);
    if (event->line < 0 || (size_t)event->line > lines) {
        return FAIL(error, ".line is %d, and .pseudocode has %s", event->line,
                    number_of(lines, "line", "lines").text);
    }
    const double numbers[] = {event->g, event->h, event->priority, event->value};
    static const char *const names[] = {".g", ".h", ".priority", ".value"};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (isnan(numbers[i])) {
            return FAIL(error, "%s is not a number; is a parameter's name misspelt?", names[i]);
        }
    }
    return !(uses & EVENT_LENGTH) || (event->value >= 0 && event->value <= FURTHEST) ||
           FAIL(error, ".value is %g", event->value);
}

static bool check_fields(const struct event_check *self, const struct ps_event *event,
                         unsigned uses, struct error *error) {
    if (event_row(event->kind)->sender == (is_on_graph(self) ? SENT_BY_SAMPLER : SENT_BY_SEARCH)) {
        return FAIL(error, "it is for a planner whose .needs is %s",
                    is_on_graph(self) ? "PS_NEEDS_SPACE" : "PS_NEEDS_GRAPH");
    }
    const bool has_other =
        (uses & EVENT_OTHER) || ((uses & EVENT_PARENT) && event->other != PS_NO_NODE);
    return check_numbers(self, event, uses, error) &&
           (!(uses & EVENT_NODE) || check_node(self, ".node", event->node, error)) &&
           (!has_other || check_node(self, ".other", event->other, error)) &&
           (!(uses & EVENT_STATE) || check_states(self, ".state", event->state, 1, error)) &&
           (!(uses & EVENT_PAIR) || event->count == 2 || FAIL(error, ".count must be 2")) &&
           (!(uses & EVENT_PAIR) || check_states(self, ".states", event->states, 2, error)) &&
           (!(uses & EVENT_TEXT) || event->text || FAIL(error, ".text is missing"));
}

static bool check_path(const struct event_check *self, const struct ps_event *path,
                       struct error *error) {
    if (path->count == 0) {
        return FAIL(error, ".count is 0");
    }
    if (!(path->g >= 0 && isfinite(path->g))) {
        return FAIL(error, ".g, its cost, is %g", path->g);
    }
    if (path->value != 0 && !(path->value >= 1 && isfinite(path->value))) {
        return FAIL(error, ".value, its bound, is %g; give 1 or more, or 0 for none", path->value);
    }
    if (!is_on_graph(self)) {
        return check_states(self, ".states", path->states, path->count, error);
    }
    for (size_t i = 0; path->nodes && i < path->count; i++) {
        if (!check_node(self, label_format(".nodes[%zu]", i).text, path->nodes[i], error)) {
            return false;
        }
    }
    return path->nodes || FAIL(error, ".nodes is missing");
}

static bool stored(struct event_check *self, bool is_stored) {
    self->out_of_memory |= !is_stored;
    return true;
}

// A field that is left out is 0, which is a node; this is what catches a start with no PS_NO_NODE.
static bool meet(struct event_check *self, const struct ps_event *event, unsigned uses,
                 struct error *error) {
    const uint8_t *parent = sparse_find(&self->seen, event->other, 1);
    if ((uses & EVENT_PARENT) && event->other != PS_NO_NODE &&
        (event->other == event->node || !parent || !*parent)) {
        return FAIL(error, ".other, its parent, is %u, which %s; for no parent, give PS_NO_NODE",
                    event->other,
                    event->other == event->node ? "is the node itself" : "was never opened");
    }
    uint8_t *seen = sparse_touch(&self->seen, event->node, 1);
    if (seen) {
        *seen = 1;
    }
    return stored(self, seen != NULL);
}

static bool add_vertex(struct event_check *self, const struct ps_event *event,
                       struct error *error) {
    if (event->node != self->parents.count) {
        return FAIL(error, ".node is %u, and the next vertex is number %zu", event->node,
                    self->parents.count);
    }
    if (event->count > PS_MAX_GROUPS) {
        return FAIL(error, ".count, its group, is above %d", PS_MAX_GROUPS);
    }
    return stored(self, ARRAY_PUSH(&self->parents, PS_NO_NODE));
}

static bool set_parent(struct event_check *self, const struct ps_event *event,
                       struct error *error) {
    if (event->kind == PS_EVENT_REWIRE && self->parents.items[event->node] == PS_NO_NODE) {
        return FAIL(error, "vertex %u has no parent yet; give it one with PS_EVENT_PARENT",
                    event->node);
    }
    if (self->parents.items[event->node] == PRUNED) {
        return FAIL(error, "vertex %u has been pruned", event->node);
    }
    for (ps_node above = event->other; above < PRUNED; above = self->parents.items[above]) {
        if (above == event->node) {
            return FAIL(error, "making %u the parent of %u closes a cycle in the tree",
                        event->other, event->node);
        }
    }
    self->parents.items[event->node] = event->other;
    return true;
}

static bool prune(struct event_check *self, ps_node vertex, struct error *error) {
    if (self->parents.items[vertex] >= PRUNED) {
        return FAIL(error, "vertex %u has no parent to leave", vertex);
    }
    self->parents.items[vertex] = PRUNED;
    return true;
}

static bool settle_edge(struct event_check *self, uint32_t edge, struct error *error) {
    if (edge >= self->proposed.count || !self->proposed.items[edge]) {
        return FAIL(error, ".count is %u, and no edge of that number is unchecked", edge);
    }
    self->proposed.items[edge] = false;
    return true;
}

static bool follow(struct event_check *self, const struct ps_event *event, unsigned uses,
                   struct error *error) {
    switch (event->kind) {
    case PS_EVENT_PATH:
        return check_path(self, event, error);
    case PS_EVENT_EXPAND:
        return meet(self, event, uses, error);
    case PS_EVENT_VERTEX:
        return add_vertex(self, event, error);
    case PS_EVENT_PARENT:
    case PS_EVENT_REWIRE:
        return set_parent(self, event, error);
    case PS_EVENT_EDGE:
    case PS_EVENT_PROPOSE:
        return stored(self, ARRAY_PUSH(&self->proposed, event->kind == PS_EVENT_PROPOSE));
    case PS_EVENT_CONFIRM:
    case PS_EVENT_REMOVE:
        return settle_edge(self, event->count, error);
    case PS_EVENT_PRUNE:
        return prune(self, event->node, error);
    case PS_EVENT_GROUP:
        return (event->node >= 1 && event->node <= PS_MAX_GROUPS) ||
               FAIL(error, ".node must be from 1 to %d", PS_MAX_GROUPS);
    case PS_EVENT_PRINT:
        return event->count <= PS_PRINT_TRACEBACK || FAIL(error, ".count is not of enum ps_print");
    default:
        return !(uses & EVENT_PARENT) || meet(self, event, uses, error);
    }
}

bool event_check_accept(struct event_check *check, struct ps_event *event, struct error *error) {
    const struct event_row *row = event_row(event->kind);
    if (!row || row->sender == SENT_BY_PATHSCOPE) {
        return FAIL(error, "a planner cannot report an event of kind %d", (int)event->kind);
    }
    const unsigned uses = row->fields;
    const bool is_path = event->kind == PS_EVENT_PATH;
    if (!check_fields(check, event, uses, error) || !follow(check, event, uses, error)) {
        return FAIL_IN(error, "%s", row->constant);
    }
    event->state = uses & EVENT_STATE ? event->state : NULL;
    event->states = (uses & EVENT_PAIR) || (is_path && !is_on_graph(check)) ? event->states : NULL;
    event->nodes = is_path && is_on_graph(check) ? event->nodes : NULL;
    const enum ps_order order = check->planner->order;
    if ((uses & EVENT_PARENT) &&
        (order == PS_ORDER_QUEUE || order == PS_ORDER_STACK || order == PS_ORDER_DEPTH_F)) {
        event->priority = order == PS_ORDER_QUEUE ? ++check->pushes : --check->pushes;
    }
    if (uses & EVENT_TEXT) {
        const bool is_print = event->kind == PS_EVENT_PRINT;
        text_copy(check->text, is_print ? sizeof check->text : sizeof(struct label), event->text);
        text_make_printable(check->text);
    }
    event->text = uses & EVENT_TEXT ? check->text : NULL;
    return true;
}

bool event_check_status(enum ps_status status, bool has_path, struct error *error) {
    if ((unsigned)status > PS_OUT_OF_MEMORY) {
        return FAIL(error, "step returned %d, which is no status for a planner", (int)status);
    }
    if (status == PS_SOLVED && !has_path) {
        return FAIL(error, "step returned PS_SOLVED before any PS_EVENT_PATH");
    }
    return !has_path || (status != PS_NO_PATH && status != PS_GAVE_UP) ||
           FAIL(error, "step returned %s after reporting a path; return PS_SOLVED",
                status == PS_NO_PATH ? "PS_NO_PATH" : "PS_GAVE_UP");
}
