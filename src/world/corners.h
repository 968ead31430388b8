// The places where a shortest path for a point or a disc can bend: the convex corners of the
// obstacles, grown by the robot's radius. A curve is replaced by the sides of a polygon round it,
// so a path along them is free, and longer than the arc by the factor tan(pi/n) / (pi/n).
#ifndef PATHSCOPE_WORLD_CORNERS_H
#define PATHSCOPE_WORLD_CORNERS_H

#include "world/world.h"

enum { CURVE_SIDES = 64, CURVE_SIDES_ON_GRIDS = 16 };

// Starts zeroed.
struct corner_list {
    struct ps_corner *items;
    size_t count;
    size_t capacity;
    int curve_sides; // or 0 if there were no curves
};

// False if there are more than `limit`, or memory runs out.
bool corners_find(struct corner_list *list, const struct world *world, size_t limit);

#endif
