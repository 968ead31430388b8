#include "world/robots/arm_edge.h"

#include "base/number.h"

// The distances to the left, top, right and bottom sides.
static void side_distances(struct rect bounds, struct point point, double distances[4]) {
    distances[0] = point.x - bounds.x;
    distances[1] = point.y - bounds.y;
    distances[2] = bounds.x + bounds.width - point.x;
    distances[3] = bounds.y + bounds.height - point.y;
}

double arm_edge_distance(const struct world *world, const struct point *points, int link) {
    const struct rect bounds = world_bounds(world);
    double stretch = 0;
    double from_base[4];
    double from_end[4];
    for (int i = 0; i <= link; i++) {
        stretch += world->robot.joints[i].length;
    }
    side_distances(bounds, points[0], from_base);
    side_distances(bounds, points[link + 1], from_end);
    double least = HUGE_VAL;
    for (int side = 0; side < 4; side++) {
        if (from_end[side] < least && fabs(from_base[side] - stretch) > ARM_SLACK) {
            least = from_end[side];
        }
    }
    return least;
}

static double least_edge_distance(const struct world *world, const double *angles) {
    struct point points[ARM_MOST_LINKS + 1];
    double least = HUGE_VAL;
    arm_points(&world->robot, angles, points);
    for (int link = 0; link < world->robot.links; link++) {
        least = min_real(least, arm_edge_distance(world, points, link));
    }
    return least;
}

bool arm_touches_edge(const struct world *world, const double *angles) {
    return fabs(least_edge_distance(world, angles)) <= ARM_SLACK;
}

struct sweep {
    const struct world *world;
    const struct ps_space *metric;
    const double *from;
    const double *to;
    double bend; // no link's end accelerates more than this, as the time goes from 0 to 1
};

// A time during the motion, and how far the arm then is from the edge.
struct moment {
    double time;
    double distance;
};

static struct moment moment_at(const struct sweep *sweep, double time) {
    double angles[PS_MAX_DIMENSION];
    sweep->metric->interpolate(sweep->metric, sweep->from, sweep->to, time, angles);
    return (struct moment){time, least_edge_distance(sweep->world, angles)};
}

// A point whose acceleration is at most `bend` strays at most bend * t * t / 8 from a straight line
// in a time t. Where that is not enough to be sure, the time is cut in half.
static bool stays_between(const struct sweep *sweep, struct moment first, struct moment last) {
    const double time = last.time - first.time;
    const double stray = sweep->bend * time * time / 8;
    const double least = min_real(first.distance, last.distance);
    if (least < -ARM_SLACK || least - stray >= -2 * ARM_SLACK) {
        return least >= -ARM_SLACK;
    }
    const struct moment middle = moment_at(sweep, first.time + time / 2);
    return stays_between(sweep, first, middle) && stays_between(sweep, middle, last);
}

bool arm_stays_on_map(const struct world *world, const struct ps_space *metric, const double *from,
                      const double *to) {
    struct sweep sweep = {world, metric, from, to, 0};
    double turn = 0; // of the link, in radians
    for (int i = 0; i < world->robot.links; i++) {
        turn += (metric->wraps[i] ? remainder(to[i] - from[i], 360) : to[i] - from[i]) * DEGREE;
        sweep.bend += world->robot.joints[i].length * turn * turn;
    }
    return stays_between(&sweep, moment_at(&sweep, 0), moment_at(&sweep, 1));
}
