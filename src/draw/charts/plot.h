// The plot of one or more runs. It shows what the scene asks for, or else what tells the runs
// apart: costs that improve as lines, and anything else as bars.
#ifndef PATHSCOPE_DRAW_CHARTS_PLOT_H
#define PATHSCOPE_DRAW_CHARTS_PLOT_H

#include "draw/side_by_side.h"

// Whether it is known to find a better path than its first.
bool plot_has_improvement(const struct run *run);
// Never PLOT_AUTO.
enum plot plot_in_force(const struct side_by_side *lanes);
// For a menu.
const char *plot_name(enum plot plot);
const char *plot_title(const struct side_by_side *lanes);
// The height that it can make use of. Lines can use any, so for them it is HUGE_VAL.
double plot_useful_height(const struct side_by_side *lanes, double width);
void plot_paint(struct canvas *canvas, struct rect box, const struct side_by_side *lanes,
                const struct theme *theme);
// Whether all the runs build trees or roadmaps, whose nodes are called vertices.
bool plot_counts_vertices(const struct side_by_side *lanes);

#endif
