#include "run/replay/state.h"

#include "base/number.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

void state_init(struct run_state *state, size_t dimension) {
    *state = (struct run_state){.dimension = dimension, .progress.current = PS_NO_NODE};
}

void state_finish(struct run_state *state) {
    sparse_finish(&state->marks);
    sparse_finish(&state->nodes);
    free(state->open.items);
    free(state->parents.items);
    free(state->components.items);
    route_finish(&state->route);
    route_finish(&state->plan);
    sparse_finish(&state->boards);
    free(state->ledger.moves.items);
    free(state->ledger.sensed.items);
    free(state->ledger.legs.items);
    free(state->ledger.states.items);
    free(state->link_states.items);
    free(state->ledger.born.items);
    free(state->ledger.groups.items);
    free(state->ledger.misses.items);
    free(state->ledger.edges.items);
    free(state->ledger.refused.items);
    free(state->ledger.rejected.items);
}

static void clear_search(struct run_state *state) {
    sparse_clear(&state->marks);
    sparse_clear(&state->nodes);
    sparse_clear(&state->boards);
    state->plan.length = 0;
    state->open.count = 0;
    state->progress.deferred = 0;
    state->progress.current = PS_NO_NODE;
}

void state_reset(struct run_state *state) {
    struct run_state empty;
    state_init(&empty, state->dimension);
    state_restore(state, &empty);
}

static struct search_node *node_of(const struct run_state *state, ps_node node) {
    return sparse_find(&state->nodes, node, sizeof(struct search_node));
}

const struct search_node *state_node(const struct run_state *state, ps_node node) {
    return state_mark(state, node) == MARK_UNSEEN ? NULL : node_of(state, node);
}

// The bits of a positive float rise with its value. This keeps 10 bits of the fraction, and the 64
// powers of two from a millionth up.
mark_code closed_code(float cost) {
    enum { LOST_BITS = 13, LEAST = (127 - 20) << 10 };
    uint32_t bits = 0;
    if (cost > 0) {
        memcpy(&bits, &cost, sizeof bits);
    }
    return (mark_code)clamp_int((int)(bits >> LOST_BITS) - LEAST, MARK_OPEN + 1, UINT16_MAX);
}

// Gives the node its new mark, and its g and h. It leaves the open list unless it stays open, and
// gets a slot there if it has just become open. NULL when memory runs out.
static struct search_node *move_node(struct run_state *state, const struct ps_event *event,
                                     enum mark to) {
    struct open_entries *open = &state->open;
    struct search_node *node = sparse_touch(&state->nodes, event->node, sizeof *node);
    mark_code *code = sparse_touch(&state->marks, event->node, sizeof *code);
    if (!node || !code || !ARRAY_RESERVE(open, open->count + 1)) {
        return NULL;
    }
    const enum mark from = mark_of_code(*code);
    if (from == MARK_UNSEEN) {
        node->opened = (uint32_t)state->progress.step;
        node->parent = PS_NO_NODE;
        node->closed = 0;
    }
    if (from == MARK_OPEN && to != MARK_OPEN) {
        assert(open->items[node->slot].node == event->node);
        open->items[node->slot] = open->items[--open->count];
        node_of(state, open->items[node->slot].node)->slot = node->slot;
    } else if (from != MARK_OPEN && to == MARK_OPEN) {
        node->slot = (uint32_t)open->count++;
    }
    state->progress.deferred =
        state->progress.deferred + (to == MARK_DEFERRED) - (from == MARK_DEFERRED);
    *code = to == MARK_CLOSED ? closed_code((float)event->g) : (mark_code)to;
    node->g = (float)event->g;
    node->h = (float)event->h;
    return node;
}

static bool adopt_node(struct run_state *state, const struct ps_event *event, enum mark to) {
    struct search_node *node = move_node(state, event, to);
    if (!node) {
        return false;
    }
    node->parent = event->other;
    if (event->state) {
        uint64_t *board = sparse_touch(&state->boards, event->node, sizeof *board);
        if (!board) {
            return false;
        }
        *board = board_of(event->state);
    }
    if (to == MARK_OPEN) {
        state->progress.weight = event->value;
        state->open.items[node->slot] =
            (struct open_entry){event->priority, event->tie, event->node};
    }
    return true;
}

static bool expand_node(struct run_state *state, const struct ps_event *event) {
    struct search_node *node = move_node(state, event, MARK_CLOSED);
    if (!node) {
        return false;
    }
    node->closed = (uint32_t)state->progress.step;
    state->progress.current = event->node;
    state->progress.current_g = event->g;
    state->progress.weight = event->value;
    return true;
}

static void unclose(struct run_state *state) {
    mark_code *codes = (void *)state->marks.pool.items;
    const size_t count = sparse_count(&state->marks);
    for (size_t i = 0; i < count; i++) {
        codes[i] = mark_of_code(codes[i]) == MARK_CLOSED ? MARK_EARLIER : codes[i];
    }
    state->progress.current = PS_NO_NODE;
}

static bool add_vertex(struct run_state *state, const struct ps_event *event) {
    assert(event->node == state->parents.count);
    state->progress.components++;
    return ARRAY_APPEND(&state->ledger.states, event->state, state->dimension) &&
           ARRAY_PUSH(&state->ledger.born, (uint32_t)state->progress.step) &&
           ARRAY_PUSH(&state->ledger.groups,
                      (uint8_t)(event->count <= PS_MAX_GROUPS ? event->count : 0)) &&
           union_find_add(&state->components) && ARRAY_PUSH(&state->parents, PS_NO_NODE);
}

static bool add_edge(struct run_state *state, const struct ps_event *event) {
    assert(event->node < state->parents.count && event->other < state->parents.count);
    state->progress.components -= union_find_join(&state->components, event->node, event->other);
    return ARRAY_PUSH(&state->ledger.edges, (struct link){event->node, event->other});
}

// Such an edge joins no components, since it may yet be removed.
static bool propose_edge(struct run_state *state, const struct ps_event *event) {
    while (state->link_states.count < state->ledger.edges.count) {
        if (!ARRAY_PUSH(&state->link_states, LINK_FREE)) {
            return false;
        }
    }
    return ARRAY_PUSH(&state->link_states, LINK_UNCHECKED) &&
           ARRAY_PUSH(&state->ledger.edges, (struct link){event->node, event->other});
}

static void set_group(struct progress *progress, const struct ps_event *event) {
    if (event->node >= 1 && event->node <= PS_MAX_GROUPS) {
        struct group *group = &progress->groups[event->node - 1];
        text_copy(group->name, sizeof group->name, event->text);
        group->weight = event->value;
        progress->group_count =
            event->node > progress->group_count ? event->node : progress->group_count;
    }
}

static bool add_leg(struct run_state *state, const struct ps_event *event) {
    bool stored = true;
    if (event->node <= DRAWN_TOUR_GOALS && event->other <= DRAWN_TOUR_GOALS) {
        state->progress.tour.legs[event->node][event->other] = (float)event->g;
        state->progress.tour.has_leg[event->node][event->other] = true;
    }
    for (size_t i = 0; i < event->count; i++) {
        stored = stored && ARRAY_PUSH(&state->ledger.legs, point_of(event->states + 2 * i));
    }
    return stored && ARRAY_PUSH(&state->ledger.legs, (struct point){(double)NAN, (double)NAN});
}

static bool apply_task_event(struct run_state *state, const struct ps_event *event) {
    switch (event->kind) {
    case PS_EVENT_PLAN:
        state->progress.plan_walked = 0;
        return route_set(&state->plan, event, state->dimension);
    case PS_EVENT_MOVE:
        state->progress.plan_walked++;
        state->progress.current = PS_NO_NODE;
        return ARRAY_PUSH(&state->ledger.moves,
                          (struct move){event->node, event->other, event->count, event->tie,
                                        event->g, event->value, event->priority});
    case PS_EVENT_SENSE:
        return ARRAY_PUSH(&state->ledger.sensed,
                          (struct sighting){event->node, (uint8_t)event->count, event->g});
    case PS_EVENT_LEG:
        state->progress.current = PS_NO_NODE;
        return add_leg(state, event);
    case PS_EVENT_DECIDE:
        if (event->node <= DRAWN_TOUR_GOALS && event->count >> DRAWN_TOUR_GOALS == 0) {
            state->progress.tour.decisions[event->count][event->node] =
                (struct decision){event->g, (uint8_t)event->other, true};
        }
        return true;
    default:
        return true; // the rest show only during their own step
    }
}

bool state_apply(struct run_state *state, const struct ps_event *event) {
    assert(event_row(event->kind));
    struct progress *progress = &state->progress;
    progress->counts[event->kind]++;
    if (event->line > 0 || event->kind != PS_EVENT_PRINT) {
        progress->line = event->line;
    }
    if (event->kind == PS_EVENT_OPEN || event->kind == PS_EVENT_EXPAND) {
        progress->is_inferred = event->count == EVENT_IS_INFERRED;
    }
    switch (event->kind) {
    case PS_EVENT_GROUP:
        set_group(progress, event);
        break;
    case PS_EVENT_MISS:
        return ARRAY_PUSH(&state->ledger.misses, (struct link){event->node, event->other});
    case PS_EVENT_PROPOSE:
        return propose_edge(state, event);
    case PS_EVENT_CONFIRM:
    case PS_EVENT_REMOVE:
        assert(event->count < state->link_states.count);
        state->link_states.items[event->count] =
            event->kind == PS_EVENT_CONFIRM ? LINK_FREE : LINK_REMOVED;
        break;
    case PS_EVENT_PATH:
        if (state->route.length == 0) {
            progress->first_path_step = progress->step;
        }
        return route_set(&state->route, event, state->dimension);
    case PS_EVENT_OPEN:
    case PS_EVENT_IMPROVE:
    case PS_EVENT_REQUEUE:
        return adopt_node(state, event, MARK_OPEN);
    case PS_EVENT_DEFER:
        return adopt_node(state, event, MARK_DEFERRED);
    case PS_EVENT_EXPAND:
        return expand_node(state, event);
    case PS_EVENT_UNCLOSE:
        unclose(state);
        break;
    case PS_EVENT_CLEAR:
        clear_search(state);
        break;
    case PS_EVENT_REJECT:
        return ARRAY_APPEND(&state->ledger.rejected, event->state, state->dimension);
    case PS_EVENT_VERTEX:
        return add_vertex(state, event);
    case PS_EVENT_EDGE:
        return add_edge(state, event);
    case PS_EVENT_REFUSE:
        return ARRAY_PUSH(&state->ledger.refused, (struct link){event->node, event->other});
    case PS_EVENT_PARENT:
    case PS_EVENT_REWIRE:
        assert(event->node < state->parents.count && event->other != event->node);
        state->parents.items[event->node] = event->other;
        break;
    case PS_EVENT_PRUNE:
        state->parents.items[event->node] = PRUNED_VERTEX;
        break;
    case PS_EVENT_REGION:
        progress->region_cost = event->value;
        memcpy(progress->region_foci, event->states, 2 * state->dimension * sizeof(double));
        break;
    case PS_EVENT_FORGET:
        return move_node(state, event, MARK_UNSEEN) != NULL;
    default:
        return apply_task_event(state, event);
    }
    return true;
}

void state_end_step(struct run_state *state, struct step_end end) {
    state->progress.status = end.status;
    state->progress.checks += end.checks;
}

bool state_restore(struct run_state *state, const struct run_state *snapshot) {
    state->progress = snapshot->progress;
    state->ledger.states.count = snapshot->ledger.states.count;
    state->ledger.born.count = snapshot->ledger.born.count;
    state->ledger.groups.count = snapshot->ledger.groups.count;
    state->ledger.misses.count = snapshot->ledger.misses.count;
    state->ledger.edges.count = snapshot->ledger.edges.count;
    state->ledger.refused.count = snapshot->ledger.refused.count;
    state->ledger.rejected.count = snapshot->ledger.rejected.count;
    state->ledger.moves.count = snapshot->ledger.moves.count;
    state->ledger.sensed.count = snapshot->ledger.sensed.count;
    state->ledger.legs.count = snapshot->ledger.legs.count;
    return sparse_copy(&state->marks, &snapshot->marks) &&
           sparse_copy(&state->boards, &snapshot->boards) &&
           route_copy(&state->plan, &snapshot->plan) &&
           sparse_copy(&state->nodes, &snapshot->nodes) &&
           ARRAY_COPY(&state->open, &snapshot->open) &&
           ARRAY_COPY(&state->parents, &snapshot->parents) &&
           ARRAY_COPY(&state->components, &snapshot->components) &&
           ARRAY_COPY(&state->link_states, &snapshot->link_states) &&
           route_copy(&state->route, &snapshot->route);
}

struct run_state *state_snapshot(const struct run_state *state) {
    struct run_state *snapshot = malloc(sizeof *snapshot);
    if (!snapshot) {
        return NULL;
    }
    state_init(snapshot, state->dimension);
    if (!state_restore(snapshot, state)) {
        snapshot_destroy(snapshot);
        return NULL;
    }
    return snapshot;
}

void snapshot_destroy(struct run_state *snapshot) {
    if (snapshot) {
        state_finish(snapshot);
        free(snapshot);
    }
}

size_t state_bytes(const struct run_state *state) {
    return sizeof *state + sparse_bytes(&state->marks) + sparse_bytes(&state->nodes) +
           sparse_bytes(&state->boards) + ARRAY_BYTES(&state->plan.nodes) +
           ARRAY_BYTES(&state->open) + ARRAY_BYTES(&state->parents) +
           ARRAY_BYTES(&state->components) + ARRAY_BYTES(&state->link_states) +
           ARRAY_BYTES(&state->route.nodes) + ARRAY_BYTES(&state->route.states);
}
