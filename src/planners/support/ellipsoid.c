#include "planners/support/ellipsoid.h"

#include "base/elementary.h"
#include "base/geometry/metric.h"
#include "base/number.h"
#include "base/random_normal.h"

#include <math.h>

enum { TRIES = 1000 };

static double focal_distance(const struct ellipsoid *self) {
    return self->space->distance(self->space, self->start, self->goal);
}

static double short_radius(const struct ellipsoid *self) {
    const double direct = focal_distance(self);
    return sqrt(max_real(0, self->cost * self->cost - direct * direct)) / 2;
}

double ellipsoid_cost_through(const struct ellipsoid *ellipsoid, const double *state) {
    const struct ps_space *space = ellipsoid->space;
    return space->distance(space, ellipsoid->start, state) +
           space->distance(space, state, ellipsoid->goal);
}

double ellipsoid_volume(const struct ellipsoid *ellipsoid) {
    const int dimension = ellipsoid->space->dimension;
    const double radius = short_radius(ellipsoid);
    double volume = metric_unit_ball_volume(dimension) * ellipsoid->cost / 2;
    for (int axis = 1; axis < dimension; axis++) {
        volume *= radius;
    }
    return volume;
}

// A uniform point in the unit ball. In few dimensions it is quickest to draw points in the cube
// until one is in the ball. In many dimensions that nearly always fails. There we draw a point on
// the sphere in d + 2 dimensions, whose first d coordinates are uniform in the ball.
static void sample_unit_ball(int dimension, struct ps_random *random, double *point) {
    const bool by_rejection = dimension <= 3;
    double square = 0;
    do {
        square = 0;
        for (int axis = 0; axis < dimension; axis++) {
            if (by_rejection) {
                point[axis] = ps_random_between(random, -1, 1);
            } else {
                point[axis] = random_normal(random);
            }
            square += point[axis] * point[axis];
        }
    } while (by_rejection && square > 1);
    if (!by_rejection) {
        square -= 2 * real_log(1 - ps_random_unit(random)); // the sum of two squared normals
        for (int axis = 0; axis < dimension; axis++) {
            point[axis] /= sqrt(square);
        }
    }
}

// A ball of the short radius, stretched along the line between the foci. It needs no rotation.
static void sample_directly(const struct ellipsoid *self, struct ps_random *random, double *state) {
    const int dimension = self->space->dimension;
    const double direct = focal_distance(self);
    const double radius = short_radius(self);
    double direction[PS_MAX_DIMENSION];
    double offset[PS_MAX_DIMENSION];
    double along = 0;
    sample_unit_ball(dimension, random, state);
    for (int axis = 0; axis < dimension; axis++) {
        offset[axis] = metric_offset(self->space, axis, self->start[axis], self->goal[axis]);
        direction[axis] = direct > 0 ? offset[axis] / direct : 0;
        along += state[axis] * direction[axis];
    }
    for (int axis = 0; axis < dimension; axis++) {
        state[axis] = self->start[axis] + offset[axis] / 2 + radius * state[axis] +
                      (self->cost / 2 - radius) * along * direction[axis];
    }
    if (metric_wraps(self->space)) {
        // Interpolating from the state to itself brings it back into range on the axes that wrap.
        self->space->interpolate(self->space, state, state, 0, state);
    }
}

// Where an axis wraps, a path may also go the long way round, and such paths have an ellipsoid of
// their own. While the cost is too low for that, there is one ellipsoid, and it does not overlap
// itself.
static bool is_single(const struct ellipsoid *self) {
    const struct ps_space *space = self->space;
    const double direct = focal_distance(self);
    bool is_only_one = true;
    for (int axis = 0; axis < space->dimension; axis++) {
        const double near = fabs(metric_offset(space, axis, self->start[axis], self->goal[axis]));
        const double far = space->high[axis] - space->low[axis] - near;
        is_only_one &= !space->wraps[axis] ||
                       self->cost * self->cost < direct * direct - near * near + far * far;
    }
    return is_only_one;
}

// Draws from the smaller of the ellipsoid and the space, until the sample is in the other too. If
// there are several ellipsoids, it has to draw from the space.
bool ellipsoid_sample(const struct ellipsoid *ellipsoid, struct ps_random *random, double *state) {
    const struct ps_space *space = ellipsoid->space;
    const bool directly =
        is_single(ellipsoid) && ellipsoid_volume(ellipsoid) < metric_volume(space);
    for (int i = 0; i < TRIES; i++) {
        if (directly) {
            sample_directly(ellipsoid, random, state);
        } else {
            space->sample(space, random, state);
        }
        if (directly ? metric_contains(space, state)
                     : ellipsoid_cost_through(ellipsoid, state) <= ellipsoid->cost) {
            return true;
        }
    }
    space->interpolate(space, ellipsoid->start, ellipsoid->goal, ps_random_unit(random), state);
    return false;
}
