// Paints what a sampling planner does in the current step: its sample, its nearest vertex, and the
// edges that it tries. While the step is animated, each appears in its turn.
#ifndef PATHSCOPE_DRAW_PAINT_PAINT_STEP_H
#define PATHSCOPE_DRAW_PAINT_PAINT_STEP_H

#include "draw/paint/painter.h"

// From 0 to 1: the step fades out as the run gathers speed.
double step_opacity(const struct painter *painter);
// What the step tried. It goes under the path.
void paint_sampling_step(const struct painter *painter);
// The vertex that the step grew from, and the vertex and branches that it made. They go over the
// path, which may run along them.
void paint_step_changes(const struct painter *painter);

#endif
