// Two tables that settle most motion checks in a look or two, and leave only the close calls to the
// exact walk. One tells whether a motion's box holds a blocked cell at all. The other is for
// striding along it, as far each time as the nearest blocked cell allows.
#ifndef PATHSCOPE_WORLD_CLEARANCE_MAP_H
#define PATHSCOPE_WORLD_CLEARANCE_MAP_H

#include "world/grid.h"
enum verdict { VERDICT_FREE, VERDICT_BLOCKED, VERDICT_CLOSE };

// Three bytes a cell.
struct clearance_map {
    const struct grid *grid; // NULL until it is built
    uint8_t *distances;      // in king's moves, to a blocked cell or the outside; at most 255
    uint16_t *sums;          // of the blocked cells above and left of each corner, modulo 65,536
    struct cell blocker;     // the last cell that blocked a motion, tried first on a long one
};

// It stays unbuilt if memory runs out.
void clearance_map_build(struct clearance_map *map, const struct grid *grid);
void clearance_map_finish(struct clearance_map *map);
// Never at odds with grid_segment_is_free.
enum verdict clearance_map_judge(struct clearance_map *map, struct point from, struct point to);

#endif
