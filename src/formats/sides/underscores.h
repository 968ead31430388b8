// A maze that is drawn with _ and |, where one line holds both a row of cells and the walls below
// it.
#ifndef PATHSCOPE_FORMATS_SIDES_UNDERSCORES_H
#define PATHSCOPE_FORMATS_SIDES_UNDERSCORES_H

#include "formats/plain/held_lines.h"

// If the lines are such a maze, they are replaced by a drawing with + - and |, in which every cell
// and every wall is one character.
bool underscores_redraw(struct held_lines *held, bool *is_redrawn, struct error *error);

#endif
