// The world: a map and the rules for moving on it. Planners see it only through an offer, which
// presents it as a graph and as a space.
#ifndef PATHSCOPE_WORLD_WORLD_H
#define PATHSCOPE_WORLD_WORLD_H

#include "world/grid_graph.h"
#include "world/grid_space.h"

struct world {
    struct grid grid;
    struct move_rules rules;
};

// Offers hold scratch space and counters, so each run has its own. The world must outlive it, and
// must not change while a planner uses it.
struct world_offer {
    struct grid_graph as_graph;
    struct grid_space as_space;
};

void world_offer_init(struct world_offer *offer, const struct world *world,
                      enum heuristic heuristic);
void world_offer_set_query(struct world_offer *offer, const double *start, const double *goal);

// The world's extent, in its own coordinates.
struct rect world_bounds(const struct world *world);
struct point world_node_point(const struct world *world, ps_node node);
// PS_NO_NODE where the point is blocked or off the map.
ps_node world_node_at(const struct world *world, struct point point);
bool world_state_is_free(const struct world *world, const double *state);

#endif
