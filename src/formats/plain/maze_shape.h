// What the shape of a maze says about its walls, where its characters alone leave a doubt.
#ifndef PATHSCOPE_FORMATS_PLAIN_MAZE_SHAPE_H
#define PATHSCOPE_FORMATS_PLAIN_MAZE_SHAPE_H

#include "formats/plain/maze_picture.h"

// The character that runs round the maze, but for a few doors or one open side; or 0. An open field
// has none.
uint32_t maze_frame(const struct maze_picture *picture);
// Swaps the roles of wall and floor if the way from start to goal shows them to be the wrong way
// round. False when memory runs out.
bool maze_correct_walls(struct maze_picture *picture);

#endif
