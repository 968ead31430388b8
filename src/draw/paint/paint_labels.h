// Paints what is written in cells that are large enough: arrows to parents, and numbers.
//
// The camera's unit must be one cell of the painter's grid.
#ifndef PATHSCOPE_DRAW_PAINT_PAINT_LABELS_H
#define PATHSCOPE_DRAW_PAINT_PAINT_LABELS_H

#include "draw/paint/painter.h"

void paint_parents(const struct painter *painter);
// Each cell's f, g and h, or its value in the heat map. They are laid out first, and painted last.
void lay_out_values(const struct painter *painter);
void paint_values(const struct painter *painter);

#endif
