// A maze whose walls stand between its cells, with four bits for the four sides of each cell. On a
// grid, every cell, wall and post gets a square of its own.
#ifndef PATHSCOPE_FORMATS_SIDES_SIDE_MAZE_H
#define PATHSCOPE_FORMATS_SIDES_SIDE_MAZE_H

#include "formats/document.h"

enum side { SIDE_NORTH, SIDE_EAST, SIDE_SOUTH, SIDE_WEST, SIDE_COUNT };

struct side_maze {
    uint8_t *walls; // row by row; bit N is set if side N has a wall
    size_t width;
    size_t height;
};

// Programs give the sides in any order, and a bit may mean a wall or an opening. This finds the way
// in which all neighbours agree and most of the outside is wall, and rewrites the bits by it. False
// if there is none.
bool side_maze_decode(struct side_maze *maze);
// Whether it is large and varied enough that its neighbours cannot agree by chance.
bool side_maze_is_varied(const struct side_maze *maze);
// A wall stands where either of its two cells has it. `how` is as for side_maze_note.
bool side_maze_to_grid(const struct side_maze *maze, const char *how, struct document *document,
                       struct error *error);
// Says where the cells have gone. `how` says how the walls were written, such as "as two tables".
void side_maze_note(const char *how, struct document *document);

#endif
