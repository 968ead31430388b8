#include "world/collision.h"

#include "base/number.h"

#include <assert.h>

bool world_segment_is_free(const struct world *world, struct point from, struct point to) {
    assert(world_has_space(world));
    return world_ops(world)->obstacles->segment_is_free(world, from, to);
}

double world_obstacle_distance(const struct world *world, struct point from, struct point to,
                               double limit) {
    assert(world_has_space(world));
    return world_ops(world)->obstacles->distance(world, from, to, limit);
}

double world_edge_distance(const struct world *world, struct point point) {
    const struct rect bounds = world_bounds(world);
    return min_real(min_real(point.x - bounds.x, bounds.x + bounds.width - point.x),
                    min_real(point.y - bounds.y, bounds.y + bounds.height - point.y));
}

bool world_disc_motion_is_free(const struct world *world, struct point from, struct point to) {
    const double radius = robot_radius(&world->robot);
    if (radius == 0) {
        return world_segment_is_free(world, from, to);
    }
    return world_edge_distance(world, from) >= radius && world_edge_distance(world, to) >= radius &&
           world_obstacle_distance(world, from, to, radius) >= radius;
}

double world_clearance(const struct world *world, const double *state, double limit) {
    return robot_ops(&world->robot)->clearance(world, state, limit);
}

bool world_state_is_free(const struct world *world, const double *state) {
    if (world_has_space(world)) {
        return robot_ops(&world->robot)->state_is_free(world, state);
    }
    return world_is_implicit(world) || world_node_at(world, point_of(state)) != PS_NO_NODE;
}

bool world_check_base(const struct world *world, struct error *error) {
    const struct robot_ops *ops = robot_ops(&world->robot);
    return !ops->check_base || ops->check_base(world, error);
}
