// The middle of the window: the maps, the legend and the sentences.
#ifndef PATHSCOPE_APP_PANELS_STAGE_H
#define PATHSCOPE_APP_PANELS_STAGE_H

#include "app/panels/lane_map.h"
#include "app/ui/widgets.h"
#include "run/explain/narrate.h"

// Starts zeroed.
struct stage {
    bool shows_all_symbols; // of a text maze, in the strip
    struct scroll notes;
    struct lane_maps maps;
    bool invites;      // to the lessons, until another scene is opened
    double notice_top; // where messages go: below the strips over the map
};

// With the strips of the map's source and the lesson above them.
void stage_show(struct stage *stage, struct session *session, struct ui *ui, struct rect rect);
// Without the strips.
void stage_maps(struct stage *stage, struct session *session, struct ui *ui, struct rect rect);
// What is written under that lane's map.
struct sentence stage_sentence(const struct session *session, size_t lane);
// About how large `stage_maps` would show a unit of the map in that room.
double stage_map_scale(const struct session *session, struct rect rect);

#endif
