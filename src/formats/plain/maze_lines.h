// Finds which lines of a text file are a maze's picture, and which are titles, comments, a size, or
// further mazes.
#ifndef PATHSCOPE_FORMATS_PLAIN_MAZE_LINES_H
#define PATHSCOPE_FORMATS_PLAIN_MAZE_LINES_H

#include "formats/plain/held_lines.h"
#include "formats/plain/written_ends.h"

// Keeps only the picture's lines in `held`, which may then have none. A note says what was left
// out, and lines of numbers among that go in `ends`.
void maze_lines_select(struct held_lines *held, struct written_ends *ends,
                       struct document *document);

#endif
