// A graph, as a search sees it: a start, a goal, successors and a heuristic.
#ifndef PATHSCOPE_GRAPH_H
#define PATHSCOPE_GRAPH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
// Nodes are numbered from 0, below 2^31. On a grid, cell (x, y) is y * width + x.
typedef uint32_t ps_node;

#define PS_NO_NODE UINT32_C(0x7FFFFFFF)

struct ps_arc {
    ps_node node; // the other end
    double cost;
};

// The graph owns the arcs, and reuses their storage at its next call.
struct ps_arcs {
    const struct ps_arc *items;
    size_t count;
};

struct ps_graph;
struct ps_scratch;

// What more there is to know of a graph that is a grid.
struct ps_grid {
    int width;
    int height;
    const uint8_t *cells; // by node
    uint8_t blocked;      // cells of this value or more cannot be entered
    // Eight moves, no corner cut, no terrain, no wrapping; and a diagonal costs between one and two
    // straight moves.
    bool is_uniform;
    double straight_cost;
    double diagonal_cost;
    // The straight line between the centres of two cells.
    double (*distance)(const struct ps_graph *graph, ps_node from, ps_node to);
    bool (*in_sight)(struct ps_graph *graph, ps_node from, ps_node to);
};

struct ps_graph {
    ps_node start;
    ps_node goal;
    // Every node is below this. A puzzle's boards get their numbers as they are met, so there it is
    // the most that there may be.
    size_t node_count;
    struct ps_arcs (*successors)(struct ps_graph *graph, ps_node node);
    struct ps_arcs (*predecessors)(struct ps_graph *graph, ps_node node);
    // The estimated cost from `node` to the goal, by the heuristic that the user chose.
    double (*heuristic)(const struct ps_graph *graph, ps_node node);
    // Between any two nodes. It is consistent if the planner lets the user choose no heuristic.
    double (*estimate)(const struct ps_graph *graph, ps_node from, ps_node to);
    // NULL unless nodes take memory. The planner is done with this one, and its number may be
    // reused.
    void (*forget)(struct ps_graph *graph, ps_node node);
    const struct ps_grid *grid; // or NULL
    struct ps_scratch *scratch; // Pathscope's own
};

#endif
