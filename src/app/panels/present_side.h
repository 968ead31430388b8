// The parts that stand beside the map in a presentation: pseudocode, open list, plot and counts.
// Until the user chooses, it shows those that suit the planner and leave the map large.
#ifndef PATHSCOPE_APP_PANELS_PRESENT_SIDE_H
#define PATHSCOPE_APP_PANELS_PRESENT_SIDE_H

#include "app/panels/lane_map.h"
#include "app/panels/open_table.h"

// False for a part that the runs have nothing to put in.
bool present_side_has(const struct session *session, enum side_part part);
// It takes its room off the right of the stage, or off the bottom if that leaves the maps larger.
// Returns what becomes of the search tree.
struct tree_place present_side(struct open_table *table, struct session *session, struct ui *ui,
                               struct rect *stage);

#endif
