// A world as planners see it: as a graph, and as a continuous space. A view holds working memory
// and counters, so each run has its own. The world must outlive it, and must not change while a
// planner uses it.
#ifndef PATHSCOPE_WORLD_PLANNER_VIEW_H
#define PATHSCOPE_WORLD_PLANNER_VIEW_H

#include "base/graph/scratch.h"
#include "world/corners.h"
#include "world/grid/clearance_map.h"
#include "world/grid/grid_graph.h"
#include "world/puzzle/puzzle_graph.h"
#include "world/roads/road_graph.h"

struct world_space {
    struct ps_space space;
    const struct world *world;
    uint64_t checks;                 // of states, motions and clearances
    struct clearance_map clearances; // built only after enough checks to be worth its cost
    bool tried_clearances;           // there may have been no memory for it
    const double *start;
    const double *goal;
    struct corner_list corners;
    struct points guide;
    double guide_spacing; // 0 until the guide has been looked for
};

struct planner_view {
    const struct world_ops
        *ops;               // kept, since the world may have changed before the view is finished
    struct ps_graph *graph; // within whichever of these the world's kind uses
    union {
        struct grid_graph cells;
        struct road_graph roads;
        struct puzzle_graph puzzle;
    };
    struct ps_scratch scratch;
    struct world_space as_space;
};

void planner_view_init(struct planner_view *view, const struct world *world,
                       enum heuristic heuristic);
void planner_view_finish(struct planner_view *view);
// The two states must outlive the view. To use the graph, world_entry must find a node for both.
void planner_view_set_query(struct planner_view *view, const double *start, const double *goal,
                            bool on_graph);

// As world_node_point, but for an implicit graph too.
struct point planner_view_node_point(const struct planner_view *view, ps_node node);
// As world_state_text, for a node of its graph.
struct label planner_view_node_text(const struct planner_view *view, ps_node node);
// Every node that exists so far is below this.
size_t planner_view_node_count(const struct planner_view *view);

// Whether an implicit graph has had to leave a node out, so that its search cannot be trusted.
static inline bool planner_view_is_full(const struct planner_view *view) {
    return view->ops->implicit && view->ops->implicit->is_full(view);
}
// Only the bounds and the metric of the robot's states.
struct ps_space world_metric(const struct world *world);
bool world_motion_is_free(const struct world *world, const double *from, const double *to);
// The node at which a search from this state begins. On a lattice, that is the nearest free cell
// that the state can move to, close by; PS_NO_NODE if there is none.
ps_node world_entry(const struct world *world, const double *state);

#endif
