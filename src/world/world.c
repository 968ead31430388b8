#include "world/world.h"

void world_offer_init(struct world_offer *offer, const struct world *world,
                      enum heuristic heuristic) {
    grid_graph_init(&offer->as_graph, &world->grid, &world->rules, heuristic);
    grid_space_init(&offer->as_space, &world->grid, &world->rules);
}

void world_offer_set_query(struct world_offer *offer, const double *start, const double *goal) {
    const struct grid *grid = offer->as_graph.grid;
    grid_graph_set_query(&offer->as_graph, grid_cell_at(grid, point_of(start)),
                         grid_cell_at(grid, point_of(goal)));
}

struct rect world_bounds(const struct world *world) {
    return (struct rect){-0.5, -0.5, world->grid.width, world->grid.height};
}

struct point world_node_point(const struct world *world, ps_node node) {
    return cell_centre(grid_cell(&world->grid, node));
}

ps_node world_node_at(const struct world *world, struct point point) {
    const struct grid *grid = &world->grid;
    const struct cell cell = grid_cell_at(grid, point);
    return grid_passable(grid, cell.x, cell.y) ? grid_node(grid, cell.x, cell.y) : PS_NO_NODE;
}

bool world_state_is_free(const struct world *world, const double *state) {
    struct grid_space offer;
    grid_space_init(&offer, &world->grid, &world->rules);
    return offer.space.state_is_free(&offer.space, state);
}
