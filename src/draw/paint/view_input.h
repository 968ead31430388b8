// What a picture is painted from: the scene, one run on it, and where on the canvas it goes.
#ifndef PATHSCOPE_DRAW_PAINT_VIEW_INPUT_H
#define PATHSCOPE_DRAW_PAINT_VIEW_INPUT_H

#include "draw/canvas/theme.h"
#include "draw/paint/camera.h"
#include "run/explain/heuristic_check.h"
#include "run/replay/run.h"

// The parts of the canvas that one picture uses. Most robots need one pane, because their states
// are places in the world. An arm needs two: the world, and the space of two of its joints.
struct panes {
    struct camera world;
    struct camera states; // the same as `world`, unless `is_split`
    bool is_split;        // whether the states have a pane of their own
    bool has_rulers;      // whether a grid may get them; a cropped or a split picture does not
    struct rect world_area;
    struct rect states_area;
    struct rect tree_area; // for the search tree, or a task's own pane; no width if there is none
    bool has_costs_elsewhere; // in that pane or in an open list, so a graph's labels need only h
};

struct view_input {
    const struct scene *scene;
    const struct run *run;               // or NULL
    const struct heuristic_check *check; // or NULL
    const struct theme *theme;
    struct panes panes;
    ps_node hovered;             // the node under the pointer, or PS_NO_NODE
    const double *hovered_state; // a pose to show the robot in, or NULL
    double drive;                // between 0 and 1, the robot is shown that far along the path
    double scale_top;            // of a colour scale that several runs share; or 0
    double emphasis;             // scales lines and markers; 1 is usual
    double deadline;             // slow layers stop at this time, and go on in the next frame
};

#endif
