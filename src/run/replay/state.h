// The state of a run: what its events add up to. It knows no planner, and everything that a person
// sees is read from it.
#ifndef PATHSCOPE_RUN_REPLAY_STATE_H
#define PATHSCOPE_RUN_REPLAY_STATE_H

#include "base/containers/sparse.h"
#include "base/containers/union_find.h"
#include "run/solver.h"

// A node's status in a search. When several nodes share a pixel, the last in this list is shown.
enum mark {
    MARK_UNSEEN,
    MARK_EARLIER, // closed in an earlier pass
    MARK_CLOSED,
    MARK_DEFERRED,
    MARK_OPEN,
};

// A node's mark, as it is stored. A closed node has a number above MARK_OPEN instead, which rises
// with its cost and gives that cost to one part in a thousand. So a painter can colour millions of
// cells by cost without reading the much larger table of nodes.
typedef uint16_t mark_code;

// Floats, to keep a large search small; they are shown to two decimals.
struct search_node {
    float g;
    float h;
    ps_node parent;
    uint32_t opened; // the step at which it was first seen
    uint32_t closed; // the step of its last expansion, or 0
    uint32_t slot;   // its place in the open list, while it is open
};

struct open_entry {
    double priority;
    uint32_t tie;
    ps_node node;
};

struct open_entries {
    struct open_entry *items;
    size_t count;
    size_t capacity;
};

struct link {
    ps_node from;
    ps_node to;
};

struct links {
    struct link *items;
    size_t count;
    size_t capacity;
};

// What a robot's sensor found in a cell.
struct sighting {
    ps_node node;
    uint8_t value;
    double cost;
};

struct sightings {
    struct sighting *items;
    size_t count;
    size_t capacity;
};

// The parent of a vertex that has left its tree.
#define PRUNED_VERTEX (PS_NO_NODE - 1)

// Where a roadmap's edge stands.
enum link_state { LINK_FREE, LINK_UNCHECKED, LINK_REMOVED };

struct group {
    char name[24];
    double weight; // or below 0
};

// As in PS_EVENT_MOVE.
struct move {
    ps_node robot;
    ps_node target;
    uint32_t expansions;
    uint32_t rival;
    double cost;
    double seconds;
    double weight;
};

struct moves {
    struct move *items;
    size_t count;
    size_t capacity;
};

struct decision {
    double cost_to_go;
    uint8_t next;
    bool is_made;
};

// What a tour knows. Only one that is small enough to draw has its decisions kept.
struct tour_table {
    float legs[DRAWN_TOUR_GOALS + 1][DRAWN_TOUR_GOALS + 1];
    bool has_leg[DRAWN_TOUR_GOALS + 1][DRAWN_TOUR_GOALS + 1];
    struct decision decisions[1 << DRAWN_TOUR_GOALS][DRAWN_TOUR_GOALS + 1];
};

struct progress {
    uint64_t step;
    enum ps_status status;
    int line;
    uint64_t counts[EVENT_KINDS];
    uint64_t checks;
    size_t components;
    size_t deferred;
    ps_node current; // the node last expanded
    double current_g;
    double weight;
    bool is_inferred; // as the last event of a search said; see run_is_inferred
    uint64_t first_path_step;
    double region_cost; // 0 while samples come from the whole space
    double region_foci[2 * PS_MAX_DIMENSION];
    struct group groups[PS_MAX_GROUPS];
    size_t group_count;
    size_t plan_walked; // moves since the plan was made
    struct tour_table tour;
};

// Lists that only ever grow. Going back lowers their counts but leaves their items in memory. So a
// snapshot needs only the counts, and a painter can still read the items that it has to erase.
struct ledger {
    struct real_array states; // of the vertices
    struct node_array born;   // the step at which each was added
    struct byte_array groups; // of each, from 1; or 0
    struct links misses;
    struct links edges;
    struct links refused;
    struct real_array rejected;
    struct moves moves;
    struct sightings sensed;
    struct points legs; // of a tour, each ending with NaN
};

struct run_state {
    size_t dimension;
    struct progress progress;
    struct sparse marks; // a mark_code for each node
    struct sparse nodes;
    struct open_entries open;  // in no order
    struct node_array parents; // of the vertices
    struct union_find components;
    struct byte_array link_states; // of the first edges; the rest are free
    struct sparse boards;          // of a puzzle's nodes
    struct route plan;             // the latest search's path, in a task of many searches
    struct route route;
    struct ledger ledger;
};

void state_init(struct run_state *state, size_t dimension);
void state_finish(struct run_state *state);
// Back to before the first event.
void state_reset(struct run_state *state);

// False when memory runs out.
bool state_apply(struct run_state *state, const struct ps_event *event);
void state_end_step(struct run_state *state, struct step_end end);

// A snapshot can only be restored to the state that it was taken from. NULL when memory runs out.
struct run_state *state_snapshot(const struct run_state *state);
bool state_restore(struct run_state *state, const struct run_state *snapshot);
void snapshot_destroy(struct run_state *snapshot);
// The size that a snapshot would have.
size_t state_bytes(const struct run_state *state);

// NULL for a node that the search has not seen.
const struct search_node *state_node(const struct run_state *state, ps_node node);

// The code of a closed node that has this cost.
mark_code closed_code(float cost);

static inline enum mark mark_of_code(mark_code code) {
    return code > MARK_OPEN ? MARK_CLOSED : (enum mark)code;
}

static inline enum mark state_mark(const struct run_state *state, ps_node node) {
    const mark_code *code = sparse_find(&state->marks, node, sizeof *code);
    return code ? mark_of_code(*code) : MARK_UNSEEN;
}

static inline const double *state_vertex(const struct run_state *state, ps_node vertex) {
    return state->ledger.states.items + vertex * state->dimension;
}

static inline bool state_has_tree(const struct run_state *state) {
    const uint64_t *counts = state->progress.counts;
    return counts[PS_EVENT_NEAREST] + counts[PS_EVENT_PICK] + counts[PS_EVENT_PARENT] > 0;
}

static inline enum link_state state_link(const struct run_state *state, size_t edge) {
    return edge < state->link_states.count ? (enum link_state)state->link_states.items[edge]
                                           : LINK_FREE;
}

#endif
