// A graph, as a search sees it: a start, a goal, successors and a heuristic.
#ifndef PATHSCOPE_GRAPH_H
#define PATHSCOPE_GRAPH_H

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

struct ps_graph {
    ps_node start;
    ps_node goal;
    struct ps_arcs (*successors)(struct ps_graph *graph, ps_node node);
    struct ps_arcs (*predecessors)(struct ps_graph *graph, ps_node node);
    // The estimated cost from `node` to the goal, by the heuristic that the user chose.
    double (*heuristic)(const struct ps_graph *graph, ps_node node);
};

#endif
