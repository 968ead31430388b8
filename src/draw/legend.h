// Builds the legend, which says what the colours and shapes mean. Its entries follow from the kinds
// of event that a run has, and from its world, robot and task.
#ifndef PATHSCOPE_DRAW_LEGEND_H
#define PATHSCOPE_DRAW_LEGEND_H

#include "draw/legend_paint.h"
#include "run/replay/run.h"

// How a run is being shown.
struct legend_sight {
    double zoom;        // the scale of the camera on its states
    double scale_top;   // of its colour scale
    bool omits_costs;   // whether a graph's labels give only h
    bool has_faults;    // whether its heuristic is known to be inconsistent
    bool overestimates; // or even too high
};

// Adds everything that this run's picture can show, whichever layers are on.
void legend_add(struct legend *legend, const struct run *run, const struct theme *theme);
// Adds the colour scale, and leaves out hidden layers and details that there is no room for.
void legend_add_shown(struct legend *legend, const struct run *run, const struct theme *theme,
                      const struct legend_sight *sight);
// Adds the kinds of ground that the world has, such as terrain.
void legend_add_ground(struct legend *legend, const struct world *world, const struct theme *theme);

#endif
