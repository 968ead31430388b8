// Turns what a search asks of its graph into events.
//
// With only its expansions to go by, the frontier is the nodes next to them, and a node's g is the
// cheapest way to it through them. Those events are marked by EVENT_IS_INFERRED. Once the search
// has an open list, it says for itself what is open, and at what priority.
#ifndef PATHSCOPE_RUN_PYTHON_INFERRED_SEARCH_H
#define PATHSCOPE_RUN_PYTHON_INFERRED_SEARCH_H

#include "base/containers/sparse.h"

#include <pathscope/planner.h>

// In place of a push's parent: the node that is being expanded.
#define USUAL_PARENT (PS_NO_NODE - 1)

struct inferred_search {
    const struct ps_problem *problem;
    struct sparse nodes;
    bool has_open_list;
    ps_node current; // or PS_NO_NODE
    bool is_popped;  // the current node has left the open list, and has not been expanded yet
};

struct push {
    ps_node node;
    ps_node parent;
    double g; // or NaN, if it follows from the parent
    double priority;
    uint32_t tie;
};

void inferred_search_init(struct inferred_search *search, const struct ps_problem *problem);
void inferred_search_finish(struct inferred_search *search);

// Each returns false when memory runs out.
bool inferred_search_expand(struct inferred_search *search, ps_node node, int line);
bool inferred_search_push(struct inferred_search *search, struct push push, int line);
bool inferred_search_pop(struct inferred_search *search, ps_node node, int line);
// The search has returned a path. With no open list, it is taken to have chosen the goal just now.
bool inferred_search_return(struct inferred_search *search, int line);

// The cost of the cheapest arc between two nodes, or 0 if there is none.
double arc_cost(struct ps_graph *graph, ps_node from, ps_node to);

#endif
