// Divides the room for a picture among the world, the robot's state pane and the search tree.
#ifndef PATHSCOPE_DRAW_PANES_H
#define PATHSCOPE_DRAW_PANES_H

#include "draw/paint/view_input.h"

// `region` is the part of the world to frame; if it is empty, the scene's viewpoint decides.
struct panes panes_make(struct rect area, const struct scene *scene, struct rect region);
// The same, when the search tree has been given a place outside the area. It has no width if an
// open list stands in for the tree.
struct panes panes_with_tree_at(struct rect area, const struct scene *scene, struct rect tree);
// A rectangle with the proportions of all the panes together, for laying out the room round them.
struct rect panes_shape(const struct scene *scene, struct rect region);

#endif
