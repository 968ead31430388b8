// Events are a planner's only output: the picture, the counts, the sentences and the result are
// all computed from them.
#ifndef PATHSCOPE_EVENT_H
#define PATHSCOPE_EVENT_H

#include <pathscope/graph.h>

// Each kind lists the fields that it uses. New kinds are added at the end.
enum ps_event_kind {
    PS_EVENT_LINE,  // a line of pseudocode ran, and changed nothing
    PS_EVENT_PHASE, // text: a new part of the run begins
    // A path better than any before, or as good with a tighter bound. `count` and `nodes` on a
    // graph, `count` and `states` in a space; g: its cost; value: the cost is proven to be at most
    // this many times the optimum, or 0; priority: the weight on h that found it, or 0.
    PS_EVENT_PATH,

    // Search. Of the open nodes, the lowest `priority` comes first, then the lowest `tie`, then
    // the lowest node. `other` is the parent, or PS_NO_NODE; `value` is the weight on h.
    PS_EVENT_OPEN,    // node, other, g, h, priority, tie, value: seen for the first time
    PS_EVENT_IMPROVE, // the same fields: a known node is open, with a new parent
    PS_EVENT_REQUEUE, // the same fields: a known node is open, with a new priority
    PS_EVENT_DEFER,   // node, other, g, h, priority: improved, but set aside until the next pass
    PS_EVENT_EXPAND,  // node, g, h, priority, value
    PS_EVENT_COMPARE, // node, other; value: the cost of the arc to it from `other`
    PS_EVENT_UNCLOSE, // no node counts as closed any more; costs and parents stay
    PS_EVENT_CLEAR,   // the search forgets everything

    // Sampling. Vertices are numbered from 0 in the order they are added.
    PS_EVENT_SAMPLE,        // state: drawn
    PS_EVENT_REJECT,        // state: in an obstacle
    PS_EVENT_NEAREST,       // node: the vertex nearest the sample; value: its distance
    PS_EVENT_STEER,         // other, state: the motion from a vertex towards the sample
    PS_EVENT_BLOCKED,       // other, state: that motion meets an obstacle
    PS_EVENT_VERTEX,        // node, state: added
    PS_EVENT_NEIGHBOURHOOD, // node; value: the radius round it; count: the vertices within
    PS_EVENT_EDGE,          // node, other: a roadmap edge is added
    PS_EVENT_REFUSE,        // node, other: the edge between two vertices meets an obstacle
    PS_EVENT_PARENT,        // node, other, g: a new vertex joins the tree
    PS_EVENT_REWIRE,        // node, other, g: a cheaper parent; value: the cost before
    PS_EVENT_PRUNE,         // node: a leaf leaves the tree
    // Samples now come from an ellipsoid. states, count = 2: its foci; value: its long diameter.
    PS_EVENT_REGION,
    // node: a group of vertices, from 1 to PS_MAX_GROUPS; text: its name; value: its weight, from 0
    // to 1, or below 0 for none. A PS_EVENT_VERTEX joins a group by giving its number as `count`.
    PS_EVENT_GROUP,
    PS_EVENT_PAIR,  // states, count = 2: probes; value: 1 if the first is blocked, plus 2 if the
                    // second is
    PS_EVENT_GUIDE, // the space's coarse path is in use
    PS_EVENT_PROBE, // state: part of an edge check; value: its clearance, if known; count: 1 if
                    // blocked
    PS_EVENT_MISS,  // node, other: the edge passed its check, but meets an obstacle
    // Edges are numbered from 0 in the order they are added or proposed.
    PS_EVENT_PROPOSE,  // node, other: a roadmap edge is added unchecked
    PS_EVENT_CONFIRM,  // node, other, count: the edge of that number is free
    PS_EVENT_REMOVE,   // node, other, count: it is not
    PS_EVENT_PICK,     // node: chosen to grow from; value: the chance that it had
    PS_EVENT_SHORTCUT, // states, count = 2: tried on the path; value: what it saves, or 0 if
                       // blocked

    // More of search.
    PS_EVENT_FORGET, // node: it is as if unseen
    PS_EVENT_SCAN,   // other, node: it looked along this line; count: 1 if it found something
    PS_EVENT_SIGHT,  // other, node; count: 1 if they see each other

    // Pathscope reports these itself, round the searches of a chase, a drive or a tour.
    PS_EVENT_PLAN, // as PS_EVENT_PATH: what the latest search found
    // node: the robot; other: the target; g: the cost so far; count: expansions for this move;
    // value: its seconds, if it is timed; priority: the weight reached; tie: the target's moves, or
    // a fresh A*'s expansions
    PS_EVENT_MOVE,
    // node: the robot learns that this cell is not as it thought; count: its value; g: its cost
    PS_EVENT_SENSE,
    PS_EVENT_LEG, // node, other: a tour's places, from 0 at the start; g, states, count: the way
    // node: a place; count: a bit for each goal left; g: the cost to go; other: the best next place
    PS_EVENT_DECIDE,

    // Since version 2. text: one line that the planner printed, cut at PS_MAX_PRINT bytes; count:
    // one of enum ps_print.
    PS_EVENT_PRINT,
};

enum ps_print { PS_PRINT_OUTPUT, PS_PRINT_ERROR, PS_PRINT_TRACEBACK };

#define PS_MAX_PRINT 250
#define PS_MAX_GROUPS 5

// Every kind is below this, in this and all later versions.
#define PS_EVENT_KIND_LIMIT 64

// What the pointers refer to need only last until PS_EMIT returns.
struct ps_event {
    enum ps_event_kind kind;
    int line; // of the planner's pseudocode, from 1
    ps_node node;
    ps_node other;
    uint32_t tie;
    uint32_t count;
    double g;
    double h;
    double priority;
    double value;
    const double *state;
    const double *states;
    const ps_node *nodes;
    const char *text;
};

// Pathscope fills this in. A planner only passes it to PS_EMIT.
struct ps_reporter {
    uint64_t wanted; // a bit for each kind
    uint64_t counts[PS_EVENT_KIND_LIMIT];
    void (*receive)(struct ps_reporter *reporter, const struct ps_event *event);
};

// Reports an event: PS_EMIT(reporter, PS_EVENT_EXPAND, .line = 3, .node = u, .g = g);
// When nobody watches, this costs an increment and a branch, and the fields are not evaluated.
#define PS_EMIT(reporter, event_kind, ...)                                                         \
    do {                                                                                           \
        struct ps_reporter *const ps_to = (reporter);                                              \
        const enum ps_event_kind ps_kind = (event_kind);                                           \
        ps_to->counts[(unsigned)ps_kind % PS_EVENT_KIND_LIMIT]++;                                  \
        if (ps_to->wanted >> (unsigned)ps_kind % PS_EVENT_KIND_LIMIT & 1) {                        \
            ps_to->receive(ps_to, &(const struct ps_event){.kind = ps_kind, __VA_ARGS__});         \
        }                                                                                          \
    } while (0)

#endif
