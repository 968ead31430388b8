// The world: obstacles, as a grid or as shapes; the robot; and the rules for moving on a grid.
#ifndef PATHSCOPE_WORLD_WORLD_H
#define PATHSCOPE_WORLD_WORLD_H

#include "world/lattice.h"
#include "world/moves.h"
#include "world/robot.h"
#include "world/shapes.h"

struct world {
    struct grid grid;     // with no cells in a world of shapes
    struct shapes shapes; // with no size in a grid world
    struct robot robot;
    struct move_rules rules;
    double cell_size;       // of the lattice among shapes or over joints; 0 to suit the world
    struct lattice lattice; // derived
};

// Call it after any change to the obstacles, the robot or the cell size. False when memory runs
// out.
bool world_refresh(struct world *world);
// Finish the copy even after a failure.
bool world_copy(struct world *to, const struct world *from, struct error *error);
// Only the obstacles, into a world that has none.
bool world_copy_obstacles(struct world *to, const struct world *from, struct error *error);
void world_finish(struct world *world);

// The extent of the obstacles' plane.
struct rect world_bounds(const struct world *world);
// To the centre of a cell; or off a grid, to round numbers at most `step` apart.
struct point world_snap(const struct world *world, struct point point, double step);
// The cell size in force, and the range that is allowed.
double world_cell_size(const struct world *world);
double world_smallest_cell(const struct world *world);
double world_largest_cell(const struct world *world);

// The grid that searches run on: the world's own, or its lattice. It has no cells for an arm of
// more than two links. Its nodes' points are states of the robot.
const struct grid *world_cells(const struct world *world);
struct point world_node_point(const struct world *world, ps_node node);
// PS_NO_NODE where the point is blocked or off the grid.
ps_node world_node_at(const struct world *world, struct point point);

static inline bool world_has_shapes(const struct world *world) {
    return world->shapes.size.x > 0;
}

static inline bool world_has_arm(const struct world *world) {
    return world->robot.kind == ROBOT_ARM;
}

static inline bool world_uses_lattice(const struct world *world) {
    return world_has_shapes(world) || world->robot.kind != ROBOT_POINT;
}

#endif
