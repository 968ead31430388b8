// Paints the round markers of the start, the goal and the stops, and small tags of text.
#ifndef PATHSCOPE_DRAW_PAINT_PAINT_MARKERS_H
#define PATHSCOPE_DRAW_PAINT_PAINT_MARKERS_H

#include "draw/paint/painter.h"

// The radius of the start and goal markers.
double view_marker_radius(double cell_size, double emphasis);
// Widens the clip, so that a mark on the edge of the picture hangs over it and is not cut off.
// Returns the old clip, to put back.
struct rect allow_overhang(const struct painter *painter, struct point centre, double reach);
// A disc with a letter or a number. `cell` is the size of the cell that it stands in, or 0.
void paint_marker(const struct painter *painter, struct point place, double cell, rgba colour,
                  const char *text);
// A vertex. Each group has a shape of its own, so that colour is not the only clue.
void paint_group_dot(struct canvas *canvas, struct point centre, double radius, unsigned group,
                     rgba colour);
// Text on a patch of the ground's colour. `centre` is on the canvas.
void paint_tag(const struct painter *painter, struct point centre, struct text_style type,
               const char *text);

#endif
