#include "support/dense.h"

#include <math.h>

enum { ALONG_MOTION = 40, ALONG_LINK = 16 };

static double to_edge(struct point p, struct point a, struct point b) {
    const double t = ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) /
                     ((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
    const double held = fmax(0, fmin(1, t));
    const struct point offset = {a.x + held * (b.x - a.x) - p.x, a.y + held * (b.y - a.y) - p.y};
    return sqrt(offset.x * offset.x + offset.y * offset.y);
}

// Inside if a ray straight down crosses the outline an odd number of times.
static double to_shape(const struct shape *shape, struct point p) {
    const struct point *points = shape->points.items;
    if (shape->kind == SHAPE_CIRCLE) {
        return hypot(p.x - points[0].x, p.y - points[0].y) - shape->radius;
    }
    double distance = HUGE_VAL;
    bool inside = false;
    for (size_t i = 0; i < shape->points.count; i++) {
        const struct point a = points[i];
        const struct point b = points[(i + 1) % shape->points.count];
        distance = fmin(distance, to_edge(p, a, b));
        inside ^= (a.x < p.x) != (b.x < p.x) && a.y + (p.x - a.x) / (b.x - a.x) * (b.y - a.y) > p.y;
    }
    return inside ? -distance : distance;
}

// Walls more than three cells away do not count.
static double to_walls(const struct grid *grid, struct point p, double distance) {
    for (int y = (int)fmax(0, p.y - 3); y < fmin(grid->height, p.y + 4); y++) {
        for (int x = (int)fmax(0, p.x - 3); x < fmin(grid->width, p.x + 4); x++) {
            const uint8_t value = grid->cells[y * grid->width + x];
            if (value == CELL_WALL || (value == CELL_UNKNOWN && !grid->unknown_is_free)) {
                const struct point gap = {fabs(p.x - x) - 0.5, fabs(p.y - y) - 0.5};
                distance = fmin(distance,
                                gap.x > 0 && gap.y > 0 ? hypot(gap.x, gap.y) : fmax(gap.x, gap.y));
            }
        }
    }
    return distance;
}

double dense_distance(const struct world *world, struct point point) {
    const struct rect box = world_bounds(world);
    double distance = fmin(fmin(point.x - box.x, box.x + box.width - point.x),
                           fmin(point.y - box.y, box.y + box.height - point.y));
    for (size_t i = 0; i < world->shapes.count; i++) {
        distance = fmin(distance, to_shape(&world->shapes.items[i], point));
    }
    return to_walls(&world->grid, point, distance);
}

static double change(const struct world *world, int axis, const double *from, const double *to) {
    const bool wraps = world->robot.kind == ROBOT_ARM && !world->robot.joints[axis].is_limited;
    return wraps ? fmod(to[axis] - from[axis] + 900, 360) - 180 : to[axis] - from[axis];
}

static double side(struct point a, struct point b, struct point p) {
    return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

static double arm_clearance(const struct world *world, const double *angles) {
    const struct robot *arm = &world->robot;
    struct point ends[ARM_MOST_LINKS + 1] = {arm->base};
    double least = HUGE_VAL;
    double heading = 0;
    for (int i = 0; i < arm->links; i++) {
        const struct joint *joint = &arm->joints[i];
        if (joint->is_limited &&
            (angles[i] < joint->low - 1e-9 || angles[i] > joint->high + 1e-9)) {
            return -1;
        }
        heading += angles[i] * PI / 180;
        for (int k = 1; k <= ALONG_LINK; k++) {
            const double reach = joint->length * k / ALONG_LINK;
            ends[i + 1] =
                (struct point){ends[i].x + reach * cos(heading), ends[i].y + reach * sin(heading)};
            least = fmin(least, dense_distance(world, ends[i + 1]));
        }
        for (int j = 0; arm->self_collision && j + 1 < i; j++) {
            if (side(ends[i], ends[i + 1], ends[j]) * side(ends[i], ends[i + 1], ends[j + 1]) < 0 &&
                side(ends[j], ends[j + 1], ends[i]) * side(ends[j], ends[j + 1], ends[i + 1]) < 0) {
                return -1;
            }
        }
    }
    return least;
}

double dense_clearance(const struct world *world, const double *from, const double *to) {
    const bool is_arm = world->robot.kind == ROBOT_ARM;
    const int points =
        is_arm ? (int)fmin(ALONG_MOTION, 2 + dense_length(world, from, to)) : 5 * ALONG_MOTION;
    double least = HUGE_VAL;
    for (int i = 0; i <= points; i++) {
        double state[PS_MAX_DIMENSION] = {0};
        for (int axis = 0; axis < robot_dimension(&world->robot); axis++) {
            state[axis] = from[axis] + change(world, axis, from, to) * i / points;
        }
        least = fmin(least,
                     is_arm ? arm_clearance(world, state)
                            : dense_distance(world, point_of(state)) - robot_radius(&world->robot));
    }
    return least;
}

double dense_length(const struct world *world, const double *from, const double *to) {
    double length = 0;
    for (int axis = 0; axis < robot_dimension(&world->robot); axis++) {
        length = hypot(length, change(world, axis, from, to));
    }
    return length;
}
