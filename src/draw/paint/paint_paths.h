// Paints lines between states: the path, and the way back from a node along its parents. It also
// marks the nodes that a step is about.
#ifndef PATHSCOPE_DRAW_PAINT_PAINT_PATHS_H
#define PATHSCOPE_DRAW_PAINT_PAINT_PATHS_H

#include "draw/paint/painter.h"

// The motion between two points of the projection. Where an axis wraps, it goes the short way.
// Unless it is a band, it passes behind the numbers in cells.
void paint_link(const struct painter *painter, struct point from, struct point to,
                struct stroke stroke);
double path_width(const struct painter *painter);

// A line with a border, which stands out on any ground. Paint the casing first.
struct cased_line {
    struct stroke casing;
    struct stroke core;
};

struct cased_line cased_line(const struct painter *painter, rgba colour);
// For any other line from cell to cell: `usual`, or a pale band where it would cross out numbers.
struct stroke trail_stroke(const struct painter *painter, struct stroke usual);
// The path, and the ways back from the current node and from the node under the pointer.
void paint_trails(const struct painter *painter);

// Paints a ring round a node, whose centre is on the canvas.
typedef void ring_painter(const struct painter *painter, struct point centre, double width,
                          rgba colour);
// Rings the current node, the neighbour being looked at, and the node under the pointer.
void paint_rings(const struct painter *painter, ring_painter *ring);

// Finds the robot's state while it follows the path. False if it is not on its way.
bool driven_state(const struct painter *painter, double *state);

// A line through points on the canvas. A band narrows between the cells of a diagonal, so that it
// keeps off the numbers in the cells on either side; at other angles its edges pass behind them.
void paint_line_or_band(const struct painter *painter, const struct point *points, size_t count,
                        struct stroke stroke);

#endif
