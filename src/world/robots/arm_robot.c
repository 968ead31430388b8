#include "world/robots/arm_robot.h"

#include "base/geometry/bisect.h"
#include "base/number.h"
#include "world/collision.h"
#include "world/robots/arm_edge.h"

#include <assert.h>

static int dimension(const struct robot *arm) {
    return arm->links;
}

static void set_bounds(const struct world *world, struct ps_space *space) {
    for (int i = 0; i < world->robot.links; i++) {
        const struct joint *joint = &world->robot.joints[i];
        space->wraps[i] = !joint->is_limited;
        space->low[i] = joint->is_limited ? joint->low : -180;
        space->high[i] = joint->is_limited ? joint->high : 180;
    }
}

static bool check(const struct robot *robot, struct error *error) {
    if (robot->links < ARM_FEWEST_LINKS || robot->links > ARM_MOST_LINKS) {
        return FAIL(error, "an arm has from %d to %d links", ARM_FEWEST_LINKS, ARM_MOST_LINKS);
    }
    for (int i = 0; i < robot->links; i++) {
        const struct joint *joint = &robot->joints[i];
        if (!(joint->length >= 1e-6 && joint->length <= 1e7)) {
            return FAIL(error, "link %d has a length of %s; it must be from 0.000001 to 10000000",
                        i + 1, number_exact(joint->length).text);
        }
        if (joint->is_limited &&
            !(joint->low + 1 <= joint->high && joint->low >= -360 && joint->high <= 360)) {
            return FAIL(error,
                        "the limits of joint %d must be at least a degree apart, the lower first, "
                        "within -360 to 360",
                        i + 1);
        }
    }
    return true;
}

static bool check_base(const struct world *world, struct error *error) {
    const struct point base = world->robot.base;
    return (world_edge_distance(world, base) >= 0 &&
            world_obstacle_distance(world, base, base, 1) >= 1e-6) ||
           FAIL(error, "the arm's base %g,%g must be on the map, and clear of all obstacles",
                base.x, base.y);
}

// How far the joints may move before link `link` could meet an obstacle or, if the edge counts,
// reach the edge of the map.
static double link_clearance(const struct world *world, const struct point *points, int link,
                             double limit, bool edge_counts) {
    const double leverage = arm_leverage(&world->robot, 0, link);
    const double reach = limit * leverage + 2 * ARM_SLACK;
    const double inside =
        edge_counts ? min_real(reach, arm_edge_distance(world, points, link)) : reach;
    const double distance =
        inside > 0 ? world_obstacle_distance(world, points[link], points[link + 1], inside) : 0;
    return distance < reach ? clamp_real((distance - ARM_SLACK) / leverage, 0, limit) : limit;
}

// Only the joints between two links move one against the other. Neighbours always touch.
static double pair_clearance(const struct robot *arm, const struct point *points, int first,
                             int second) {
    const double distance =
        segments_distance(points[first], points[first + 1], points[second], points[second + 1]);
    return max_real(0, distance - ARM_SLACK) / arm_leverage(arm, first + 1, second);
}

static double pose_clearance(const struct world *world, const double *angles, double limit,
                             bool edge_counts) {
    const struct robot *arm = &world->robot;
    struct point points[ARM_MOST_LINKS + 1];
    arm_points(arm, angles, points);
    for (int link = arm->links - 1; link >= 0 && limit > 0; link--) {
        limit = link_clearance(world, points, link, limit, edge_counts);
        for (int other = 0; arm->self_collision && other < link - 1; other++) {
            limit = min_real(limit, pair_clearance(arm, points, other, link));
        }
    }
    return limit;
}

static double arm_clearance(const struct world *world, const double *angles, double limit) {
    return pose_clearance(world, angles, limit, true);
}

// The arm's space, as if the map had no edge.
struct endless_space {
    struct ps_space space;
    const struct world *world;
};

static double endless_clearance(struct ps_space *space, const double *angles, double limit) {
    return pose_clearance(CONTAINER_OF(space, struct endless_space, space)->world, angles, limit,
                          false);
}

static bool touching_motion_is_free(const struct world *world, const struct ps_space *metric,
                                    const double *from, const double *to) {
    struct endless_space endless = {*metric, world};
    endless.space.clearance = endless_clearance;
    return (arm_touches_edge(world, from) || arm_touches_edge(world, to)) &&
           arm_stays_on_map(world, metric, from, to) &&
           bisect_motion(&endless.space, from, to, NULL);
}

static int joint_out_of_range(const struct robot *arm, const double *angles) {
    for (int i = 0; i < arm->links; i++) {
        if (arm->joints[i].is_limited &&
            (angles[i] < arm->joints[i].low || angles[i] > arm->joints[i].high)) {
            return i;
        }
    }
    return -1;
}

static struct label say_fault(const struct world *world, const double *angles) {
    const struct robot *arm = &world->robot;
    const int joint = joint_out_of_range(arm, angles);
    struct point points[ARM_MOST_LINKS + 1];
    if (joint >= 0) {
        return label_format("joint %d is outside its limits of %g to %g", joint + 1,
                            arm->joints[joint].low, arm->joints[joint].high);
    }
    arm_points(arm, angles, points);
    for (int link = 0; link < arm->links; link++) {
        if (arm_edge_distance(world, points, link) < -ARM_SLACK) {
            return label_format("link %d leaves the map", link + 1);
        }
        if (link_clearance(world, points, link, 1e-3, false) == 0) {
            return label_format("link %d meets an obstacle", link + 1);
        }
        for (int other = 0; arm->self_collision && other < link - 1; other++) {
            if (pair_clearance(arm, points, other, link) == 0) {
                return label_format("link %d meets link %d", link + 1, other + 1);
            }
        }
    }
    return label_format("nothing");
}

static bool state_is_free(const struct world *world, const double *angles) {
    return joint_out_of_range(&world->robot, angles) < 0 &&
           (arm_clearance(world, angles, 1e-3) > 0 ||
            (arm_touches_edge(world, angles) && pose_clearance(world, angles, 1e-3, false) > 0));
}

// Only an arm of two links has a grid.
static bool cover(const struct world *world, struct lattice *lattice) {
    if (world->robot.links > 2) {
        return true;
    }
    const struct joint *joints = world->robot.joints;
    struct error error;
    int counts[2];
    // A whole number of cells must go round.
    lattice->cell_size = 360 / round(360 / world_cell_size(world));
    lattice->origin = (struct point){joints[0].is_limited ? joints[0].low : -180,
                                     joints[1].is_limited ? joints[1].low : -180};
    for (int i = 0; i < 2; i++) {
        lattice->wraps[i] = !joints[i].is_limited;
        counts[i] =
            (int)(lattice->wraps[i]
                      ? round(360 / lattice->cell_size)
                      : floor((joints[i].high - joints[i].low) / lattice->cell_size - 1e-9) + 1);
    }
    if (!grid_init(&lattice->grid, counts[0], counts[1], &error)) {
        return false;
    }
    const double half_diagonal = lattice->cell_size * SQRT_2 / 2 * 1.01;
    for (ps_node node = 0; node < grid_size(&lattice->grid); node++) {
        const struct point centre =
            lattice_to_state(lattice, cell_centre(grid_cell(&lattice->grid, node)));
        const double clearance =
            arm_clearance(world, (const double[]){centre.x, centre.y}, half_diagonal);
        if (clearance < half_diagonal) {
            lattice->grid.cells[node] = clearance > 0 ? CELL_MARGIN : CELL_WALL;
        }
    }
    return true;
}

static int link_or_last(const struct robot *arm, int link) {
    return link < 1 || link > arm->links ? arm->links : link;
}

static struct point tip(const struct robot *arm, int link, const double *angles) {
    struct point points[ARM_MOST_LINKS + 1];
    arm_points(arm, angles, points);
    return points[link_or_last(arm, link)];
}

static void reach(const struct world *world, const struct ps_space *space, int link,
                  struct point target, struct ps_random *random, double *angles) {
    space->sample(space, random, angles);
    arm_reach(&world->robot, link_or_last(&world->robot, link), target, angles);
}

static struct label describe(const struct robot *arm) {
    return label_format("an arm of %d links, based at %g,%g", arm->links, arm->base.x, arm->base.y);
}

static struct label axis_name(int axis) {
    return label_format("joint_%d", axis + 1);
}

static struct label say_state_form(const struct robot *arm) {
    return label_format("the arm's %d joint angles, in degrees, such as 90,-45", arm->links);
}

const struct robot_ops arm_robot = {
    .has_body = true,
    .dimension = dimension,
    .set_bounds = set_bounds,
    .check = check,
    .check_base = check_base,
    .state_is_free = state_is_free,
    .touching_motion_is_free = touching_motion_is_free,
    .clearance = arm_clearance,
    .cover = cover,
    .most_cells = 1024,
    .tip = tip,
    .reach = reach,
    .describe = describe,
    .axis_name = axis_name,
    .state_syntax = "ANGLE,ANGLE,...",
    .say_state_form = say_state_form,
    .say_fault = say_fault,
};

struct robot arm_of_links(struct point base, const double *lengths, int links) {
    assert(links <= ARM_MOST_LINKS);
    struct robot arm = {.kind = ROBOT_ARM, .base = base, .links = links};
    for (int i = 0; i < links; i++) {
        arm.joints[i].length = lengths[i];
    }
    return arm;
}
