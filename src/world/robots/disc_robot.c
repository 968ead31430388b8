#include "world/robots/disc_robot.h"

#include "base/number.h"
#include "world/collision.h"

static int dimension(const struct robot *robot) {
    (void)robot;
    return 2;
}

static void set_bounds(const struct world *world, struct ps_space *space) {
    const struct rect bounds = world_bounds(world);
    space->low[0] = bounds.x;
    space->low[1] = bounds.y;
    space->high[0] = bounds.x + bounds.width;
    space->high[1] = bounds.y + bounds.height;
}

static bool motion_is_free(const struct world *world, const double *from, const double *to) {
    return world_disc_motion_is_free(world, point_of(from), point_of(to));
}

static bool state_is_free(const struct world *world, const double *state) {
    return motion_is_free(world, state, state);
}

static double clearance(const struct world *world, const double *state, double limit) {
    const struct point point = point_of(state);
    const double radius = robot_radius(&world->robot);
    const double inside = min_real(limit + radius, world_edge_distance(world, point));
    return inside > radius
               ? max_real(0, world_obstacle_distance(world, point, point, inside) - radius)
               : 0;
}

static bool cover(const struct world *world, struct lattice *lattice) {
    return world_ops(world)->obstacles->cover(world, robot_radius(&world->robot), lattice);
}

static struct point tip(const struct robot *robot, int link, const double *state) {
    (void)robot;
    (void)link;
    return point_of(state);
}

static void reach(const struct world *world, const struct ps_space *space, int link,
                  struct point target, struct ps_random *random, double *state) {
    (void)world;
    (void)link;
    (void)random;
    state[0] = clamp_real(target.x, space->low[0], space->high[0]);
    state[1] = clamp_real(target.y, space->low[1], space->high[1]);
}

static struct label describe(const struct robot *robot) {
    return robot_ops(robot)->is_round ? label_format("a disc of radius %g", robot->radius)
                                      : (struct label){""};
}

static struct label axis_name(int axis) {
    return label_format("%c", "xy"[axis]);
}

#define SHARED_BY_POINT_AND_DISC                                                                   \
    .is_in_plane = true, .dimension = dimension, .set_bounds = set_bounds,                         \
    .state_is_free = state_is_free, .motion_is_free = motion_is_free, .clearance = clearance,      \
    .cover = cover, .most_cells = 4096, .tip = tip, .reach = reach, .describe = describe,          \
    .axis_name = axis_name, .state_syntax = "X,Y"

const struct robot_ops point_robot = {SHARED_BY_POINT_AND_DISC};
const struct robot_ops disc_robot = {SHARED_BY_POINT_AND_DISC, .has_body = true, .is_round = true};

struct robot robot_of_radius(double radius) {
    return radius > 0 ? (struct robot){.kind = ROBOT_DISC, .radius = radius} : (struct robot){0};
}
