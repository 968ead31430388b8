// A grid offered as the plane, for a point robot, with exact collision checks.
//
// A motion may touch a blocked cell but not enter it. It may not run along the seam between two
// blocked cells, nor touch a pinch: a corner where two blocked cells meet diagonally. The pinch
// itself counts as blocked, or a path could stop on it and leave by the other side.
// CORNERS_ALWAYS opens pinches.
#ifndef PATHSCOPE_WORLD_GRID_SPACE_H
#define PATHSCOPE_WORLD_GRID_SPACE_H

#include "world/grid.h"
#include "world/moves.h"

#include <pathscope/space.h>

struct grid_space {
    struct ps_space space;
    const struct grid *grid;
    bool pinches_are_open;
    uint64_t checks; // of states and of motions
};

// The grid must outlive the space.
void grid_space_init(struct grid_space *space, const struct grid *grid,
                     const struct move_rules *rules);

#endif
