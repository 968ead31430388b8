// For each cell, how many king's moves away the nearest blocked cell or the outside is. Striding
// along a motion by those distances settles most checks in a look or two, and leaves only the close
// calls to the exact walk.
#ifndef PATHSCOPE_WORLD_CLEARANCE_MAP_H
#define PATHSCOPE_WORLD_CLEARANCE_MAP_H

#include "world/grid.h"
enum verdict { VERDICT_FREE, VERDICT_BLOCKED, VERDICT_CLOSE };

// One byte a cell, up to 255; to be freed. NULL when memory runs out.
uint8_t *clearance_map_create(const struct grid *grid);
// Never at odds with grid_segment_is_free. `blocker` is the last cell that blocked a motion, which
// is tried first on a long one; or (-1, -1).
enum verdict clearance_map_judge(const uint8_t *distances, const struct grid *grid,
                                 struct point from, struct point to, struct cell *blocker);

#endif
