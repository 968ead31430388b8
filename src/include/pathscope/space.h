// A continuous space, as a sampling planner sees it. A state is an array of `dimension` doubles.
// Distance is Euclidean, the short way round on axes that wrap.
#ifndef PATHSCOPE_SPACE_H
#define PATHSCOPE_SPACE_H

#include <pathscope/random.h>

#include <stdbool.h>

#define PS_MAX_DIMENSION 16

struct ps_space {
    int dimension;
    double low[PS_MAX_DIMENSION];
    double high[PS_MAX_DIMENSION];
    bool wraps[PS_MAX_DIMENSION]; // `high` is the same place as `low`
    double free_volume;           // of the free states; an upper bound where it is not known

    // Uniform over the whole space, blocked states too.
    void (*sample)(const struct ps_space *space, struct ps_random *random, double *state);
    double (*distance)(const struct ps_space *space, const double *from, const double *to);
    void (*interpolate)(const struct ps_space *space, const double *from, const double *to,
                        double fraction, double *state);
    bool (*state_is_free)(struct ps_space *space, const double *state);
    // Covers the whole motion, both ends included.
    bool (*motion_is_free)(struct ps_space *space, const double *from, const double *to);
};

#endif
