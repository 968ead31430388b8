// What Pathscope knows of each kind of event: its name, who may send it, and the fields that it
// uses. A kind that is added to pathscope/event.h needs a row here, or the build fails.
#ifndef PATHSCOPE_RUN_EVENT_TABLE_H
#define PATHSCOPE_RUN_EVENT_TABLE_H

#include <pathscope/event.h>

enum event_field {
    EVENT_NODE = 1 << 0,
    EVENT_NEW_NODE = 1 << 1, // `node`, which this event adds
    EVENT_OTHER = 1 << 2,
    EVENT_PARENT = 1 << 3, // `other`, which may be PS_NO_NODE
    EVENT_STATE = 1 << 4,
    EVENT_PAIR = 1 << 5, // two `states`
    EVENT_TEXT = 1 << 6,
    EVENT_G = 1 << 7,
    EVENT_H = 1 << 8, // and `priority`
    EVENT_VALUE = 1 << 9,
    EVENT_LENGTH = 1 << 10, // `value`, which cannot be negative
    EVENT_STOPS = 1 << 11,  // `node` and `other` number a tour's places, not the graph's nodes
};

// The `count` of a search's event whose g, parent and priority Pathscope has worked out for it.
enum { EVENT_IS_INFERRED = 1 };

enum event_sender {
    SENT_BY_ANY,       // any planner
    SENT_BY_SEARCH,    // a planner on a graph
    SENT_BY_SAMPLER,   // a planner in a space
    SENT_BY_PATHSCOPE, // never a planner
};

// clang-format off
#define EVENT_ROWS(ROW) \
    ROW(LINE, "line", ANY, 0) \
    ROW(PHASE, "phase", ANY, TEXT) \
    ROW(PATH, "path", ANY, G) \
    ROW(OPEN, "open", ANY, NODE | PARENT | G | H) \
    ROW(IMPROVE, "improve", ANY, NODE | PARENT | G | H) \
    ROW(REQUEUE, "requeue", ANY, NODE | PARENT | G | H) \
    ROW(DEFER, "defer", ANY, NODE | PARENT | G | H) \
    ROW(EXPAND, "expand", ANY, NODE | G | H) \
    ROW(COMPARE, "compare", ANY, NODE | OTHER | VALUE) \
    ROW(UNCLOSE, "unclose", ANY, 0) \
    ROW(CLEAR, "clear", ANY, 0) \
    ROW(SAMPLE, "sample", SAMPLER, STATE) \
    ROW(REJECT, "reject", SAMPLER, STATE) \
    ROW(NEAREST, "nearest", SAMPLER, NODE | LENGTH) \
    ROW(STEER, "steer", SAMPLER, OTHER | STATE) \
    ROW(BLOCKED, "blocked", SAMPLER, OTHER | STATE) \
    ROW(VERTEX, "vertex", SAMPLER, NEW_NODE | STATE) \
    ROW(NEIGHBOURHOOD, "neighbourhood", SAMPLER, NODE | LENGTH) \
    ROW(EDGE, "edge", SAMPLER, NODE | OTHER) \
    ROW(REFUSE, "refuse", SAMPLER, NODE | OTHER) \
    ROW(PARENT, "parent", SAMPLER, NODE | OTHER | G) \
    ROW(REWIRE, "rewire", SAMPLER, NODE | OTHER | G | VALUE) \
    ROW(PRUNE, "prune", SAMPLER, NODE) \
    ROW(REGION, "region", SAMPLER, PAIR | LENGTH) \
    ROW(GROUP, "group", SAMPLER, TEXT | VALUE) \
    ROW(PAIR, "pair", SAMPLER, PAIR | LENGTH) \
    ROW(GUIDE, "guide", SAMPLER, 0) \
    ROW(PROBE, "probe", SAMPLER, STATE | LENGTH) \
    ROW(MISS, "miss", SAMPLER, NODE | OTHER) \
    ROW(PROPOSE, "propose", SAMPLER, NODE | OTHER) \
    ROW(CONFIRM, "confirm", SAMPLER, NODE | OTHER) \
    ROW(REMOVE, "remove", SAMPLER, NODE | OTHER) \
    ROW(PICK, "pick", SAMPLER, NODE | VALUE) \
    ROW(SHORTCUT, "shortcut", SAMPLER, PAIR | VALUE) \
    ROW(FORGET, "forget", ANY, NODE) \
    ROW(SCAN, "scan", SEARCH, NODE | OTHER) \
    ROW(SIGHT, "sight", SEARCH, NODE | OTHER) \
    ROW(PLAN, "plan", PATHSCOPE, G) \
    ROW(MOVE, "move", PATHSCOPE, NODE | OTHER | G | VALUE) \
    ROW(SENSE, "sense", PATHSCOPE, NODE) \
    ROW(LEG, "leg", PATHSCOPE, NODE | OTHER | G | STOPS) \
    ROW(DECIDE, "decide", PATHSCOPE, NODE | OTHER | G | STOPS) \
    ROW(PRINT, "print", ANY, TEXT)
// clang-format on

#define EVENT_ROW_NUMBER(kind, name, sender, fields) EVENT_ROW_##kind,
enum { EVENT_ROWS(EVENT_ROW_NUMBER) EVENT_KINDS };

struct event_row {
    const char *name;     // in a trace
    const char *constant; // in C
    enum event_sender sender;
    unsigned fields; // of enum event_field
};

// NULL for a number that is no kind of event.
const struct event_row *event_row(enum ps_event_kind kind);

#endif
