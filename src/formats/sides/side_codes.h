// Mazes that give the walls round each cell as a number. Each function gives a maze with no `walls`
// if what it is given is no such maze, and is false only when memory runs out. Free the walls.
#ifndef PATHSCOPE_FORMATS_SIDES_SIDE_CODES_H
#define PATHSCOPE_FORMATS_SIDES_SIDE_CODES_H

#include "formats/plain/held_lines.h"
#include "formats/plain/number_table.h"
#include "formats/sides/side_maze.h"

// A hexadecimal digit for each cell. If it is a maze, its lines are emptied.
bool side_codes_from_hex(struct side_maze *maze, const struct held_lines *held);
// Numbers from 0 to 15, or four binary digits each.
bool side_codes_from_table(struct side_maze *maze, const struct number_table *table);
// Two tables of 0 and 1, one below the other: the walls to the right, and the walls below.
bool side_codes_from_two_tables(struct side_maze *maze, const struct number_table *table);

#endif
