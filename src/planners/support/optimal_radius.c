#include "planners/support/optimal_radius.h"

#include "base/elementary.h"
#include "base/geometry/metric.h"

double optimal_radius(int dimension, double volume, double count) {
    const double constant = 2 * (1 + 1.0 / dimension) * volume / metric_unit_ball_volume(dimension);
    const double power = constant * real_log(count + 1) / (count + 1);
    return real_root(power, dimension);
}

double optimal_neighbours(int dimension, double count) {
    return EULER_E * (1 + 1.0 / dimension) * real_log(count + 1);
}
