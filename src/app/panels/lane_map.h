// One lane's map: it paints the picture, and hands the pointer to the tools.
#ifndef PATHSCOPE_APP_PANELS_LANE_MAP_H
#define PATHSCOPE_APP_PANELS_LANE_MAP_H

#include "app/state/session.h"
#include "app/ui/ui.h"
#include "draw/panes.h"

struct lane_maps {
    struct panes panes;    // of the leading lane, in the last pass
    struct rect tree_room; // for the search tree, away from the map; or with no width, beside it
};

// A fitted map keeps `margin` clear within the area.
void lane_map(struct lane_maps *maps, struct session *session, struct ui *ui, size_t lane,
              struct rect area, double margin);

#endif
