// A planner is a constant table. It has no thread, no clock and no global, and takes its random
// numbers from the problem, so the same problem always gives the same events.
#ifndef PATHSCOPE_PLANNER_H
#define PATHSCOPE_PLANNER_H

#include <pathscope/event.h>
#include <pathscope/graph.h>
#include <pathscope/param.h>
#include <pathscope/random.h>
#include <pathscope/space.h>

#define PS_API_VERSION 2
#define PS_START_AGAIN UINT64_MAX

// The problem outlives the planner.
struct ps_problem {
    struct ps_graph *graph; // if the planner needs a graph
    struct ps_space *space; // otherwise, with the two states below
    const double *start;
    const double *goal;
    struct ps_random *random;
    struct ps_reporter *reporter;
    // A parameter's value, or NaN if the planner declares none of that name.
    double (*param)(const struct ps_problem *problem, const char *name);
    // Whether the user left it at "auto".
    bool (*param_is_auto)(const struct ps_problem *problem, const char *name);
    // Copies a list parameter, of at most PS_MAX_LIST values, and returns its length.
    size_t (*param_list)(const struct ps_problem *problem, const char *name, double *values);
};

enum ps_status {
    PS_RUNNING,
    PS_SOLVED,  // the last PS_EVENT_PATH is the answer
    PS_NO_PATH, // proven
    PS_GAVE_UP, // the budget ran out with no path
    PS_OUT_OF_MEMORY,
    PS_FAULTY, // not for a planner to return: Pathscope stopped it, for a wrong event or path
};

enum ps_needs {
    PS_NEEDS_GRAPH,
    PS_NEEDS_SPACE,
    PS_NEEDS_CORNERS, // a space that has them
};

// What a search's priority stands for; sentences and tables are worded by it. For a queue or a
// stack, g is the depth, and Pathscope gives a plug-in's nodes their priorities.
enum ps_order {
    PS_ORDER_F, // g + weight * h
    PS_ORDER_G,
    PS_ORDER_H,
    PS_ORDER_QUEUE,
    PS_ORDER_STACK,
    PS_ORDER_DEPTH_F, // a stack, whose nodes have a cost, an h and an f all the same
};

enum ps_trait {
    PS_IGNORES_TERRAIN = 1 << 0,
    PS_SEARCHES_BACKWARD = 1 << 1, // from the goal: g is the cost to go, and parents are a policy
    PS_NEEDS_CELLS = 1 << 2,       // a graph that is a grid
    PS_ANY_ANGLE =
        1 << 3, // on a grid, its path goes in straight lines between cells that see each other
    // Since version 2. Its pseudocode is its source file, a line for a line, and may be long.
    PS_SHOWS_SOURCE = 1 << 4,
    PS_NEEDS_PLANE = 1 << 5, // since version 2: a point or a disc, and no arm
};

struct ps_line {
    const char *code;
    // A sentence, shown for a PS_EVENT_LINE on this line; may be NULL. In "no|yes", the event's
    // `count` picks the part. {u} stands for the node last expanded, and {value} for the event's.
    const char *meaning;
};

struct ps_planner {
    int api_version;     // PS_API_VERSION
    const char *name;    // on the command line
    const char *title;   // in the window
    const char *summary; // one sentence
    enum ps_needs needs;
    enum ps_order order;
    unsigned traits;                  // of enum ps_trait
    const struct ps_param *params;    // ends with a NULL name; may be NULL
    const struct ps_line *pseudocode; // ends with NULL code

    // Returns NULL when out of memory. Its events make up step 0.
    void *(*create)(const struct ps_problem *problem);
    // One expansion, or one drawn sample.
    enum ps_status (*step)(void *planner);
    void (*destroy)(void *planner);
    // Optional. The problem's start or goal has moved: go back to the last step that did not
    // depend on them, and return its number. What follows must equal a fresh run. Or return
    // PS_START_AGAIN, to be destroyed and created anew, as a plug-in always is.
    uint64_t (*requery)(void *planner);
    // Optional, on a graph. After the planner has ended, the graph's start has moved, and the arcs
    // out of these nodes may have changed. `step` is then called until it ends again.
    void (*repair)(void *planner, const ps_node *nodes, size_t count);
};

#if defined(_WIN32) || defined(__CYGWIN__)
#define PS_EXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define PS_EXPORT __attribute__((visibility("default")))
#else
#define PS_EXPORT
#endif

// A plug-in defines this, and needs no other symbol.
extern PS_EXPORT const struct ps_planner pathscope_planner;

#endif
