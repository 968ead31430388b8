// A continuous space, as a sampling planner sees it. A state is an array of `dimension` doubles.
// Distance is Euclidean, the short way round on axes that wrap.
#ifndef PATHSCOPE_SPACE_H
#define PATHSCOPE_SPACE_H

#include <pathscope/random.h>

#include <stdbool.h>
#include <stddef.h>

#define PS_MAX_DIMENSION 16

// A place in the plane where a shortest path may bend, and a point on the obstacle's outline to
// either side of it.
struct ps_corner {
    double at[2];
    double before[2];
    double after[2];
};

// The space owns the items.
struct ps_corners {
    const struct ps_corner *items;
    size_t count;
    int curve_sides; // curves were replaced by the sides of such a polygon round them; or 0
    bool complete;   // false if there were more than asked for, or memory ran out
};

struct ps_space {
    int dimension;
    double low[PS_MAX_DIMENSION];
    double high[PS_MAX_DIMENSION];
    bool wraps[PS_MAX_DIMENSION]; // `high` is the same place as `low`
    double free_volume;           // of the free states; an upper bound where it is not known

    // Uniform over the whole space, blocked states too.
    void (*sample)(const struct ps_space *space, struct ps_random *random, double *state);
    double (*distance)(const struct ps_space *space, const double *from, const double *to);
    // `state` may be `from` or `to`.
    void (*interpolate)(const struct ps_space *space, const double *from, const double *to,
                        double fraction, double *state);
    bool (*state_is_free)(struct ps_space *space, const double *state);
    // Covers the whole motion, both ends included. If it is not `exact`, it works by clearance, and
    // refuses a free motion that comes very close to an obstacle.
    bool (*motion_is_free)(struct ps_space *space, const double *from, const double *to);
    bool exact;
    // The same, without counting as a collision check: for reporting, not for planning.
    bool (*audit)(const struct ps_space *space, const double *from, const double *to);
    // Every state nearer than this is free. It is 0 in an obstacle, and at most `limit`.
    double (*clearance)(struct ps_space *space, const double *state, double limit);

    // Only for a point or a disc in the plane; otherwise NULL.
    struct ps_corners (*corners)(struct ps_space *space, size_t limit);
    // A state that puts the end of the robot's `link` (from 1; 0 for its tip) somewhere on a coarse
    // path for a point, from where the start has it to where the goal does. The state may be
    // blocked. False if there is no such path.
    bool (*sample_guided)(struct ps_space *space, int link, struct ps_random *random,
                          double *state);
};

#endif
