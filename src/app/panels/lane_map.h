// One lane's map: it paints the picture, and hands the pointer to the tools.
#ifndef PATHSCOPE_APP_PANELS_LANE_MAP_H
#define PATHSCOPE_APP_PANELS_LANE_MAP_H

#include "app/state/session.h"
#include "app/ui/ui.h"
#include "draw/panes.h"
#include "run/explain/narrate.h"

// Where a presentation puts the search tree.
struct tree_place {
    bool is_away;     // from the map
    struct rect room; // if it is away; with no width, it is left out
};

struct lane_maps {
    struct panes panes; // of the leading lane, in the last pass
    struct tree_place tree;
    struct sentence hover_line; // takes the legend's place, where a hover card would be in the way
};

// A fitted map keeps `margin` clear within the area.
void lane_map(struct lane_maps *maps, struct session *session, struct ui *ui, size_t lane,
              struct rect area, double margin);

#endif
