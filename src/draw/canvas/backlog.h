// Saves a raster from painting again what has not changed since the last frame.
//
// The raster is cut into tiles. Each shape is put off until the frame ends, and is mixed into a
// hash for each tile that it may touch. Only the tiles whose hash is new are then painted. A
// painter that sets pixels itself first calls raster_claim, which paints those tiles up to date.
#ifndef PATHSCOPE_DRAW_CANVAS_BACKLOG_H
#define PATHSCOPE_DRAW_CANVAS_BACKLOG_H

#include "draw/canvas/pixels.h"

// From now on, the raster's pixels are right only after backlog_end_frame, and each frame must
// cover all of it. NULL if memory ran out.
struct backlog *backlog_create(struct raster *raster);
// Call it just before raster_finish. `backlog` may be NULL.
void backlog_destroy(struct backlog *backlog);

void backlog_end_frame(struct backlog *backlog);
// Gives a box of pixels that may have changed since they were last given. False if none is left.
bool backlog_take_change(struct backlog *backlog, struct box *box);

#endif
