// What a presentation shows beside the map, and whether the pointer may change the scene.
#ifndef PATHSCOPE_APP_STATE_PRESENTATION_H
#define PATHSCOPE_APP_STATE_PRESENTATION_H

#include "app/ui/action_table.h"

// In the order of their actions.
enum side_part { SIDE_PSEUDOCODE, SIDE_OPEN_LIST, SIDE_COUNTS, SIDE_PLOT, SIDE_PARTS };

// Starts zeroed.
struct presentation {
    bool is_on;
    bool can_draw;
    bool is_blank; // the screen is black until the next key or click
    bool shows[SIDE_PARTS];
    bool is_chosen[SIDE_PARTS]; // by the user; the others follow the scene
};

static inline bool presentation_is_locked(const struct presentation *presentation) {
    return presentation->is_on && !presentation->can_draw;
}

// Drawing is off again each time; the parts stay as they were chosen.
void presentation_set(struct presentation *presentation, bool is_on);
void presentation_switch_part(struct presentation *presentation, enum side_part part);
// The action of a key, given that a clicker may have sent it. `has_captions` is true in a lesson.
enum action presentation_action(const struct presentation *presentation, struct host host,
                                bool has_captions, int key);

#endif
