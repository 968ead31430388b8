#include "app/state/presentation.h"

#include "app/ui/input.h"

void presentation_set(struct presentation *presentation, bool is_on) {
    presentation->is_on = is_on;
    presentation->can_draw = false;
    presentation->is_blank = false;
}

void presentation_switch_part(struct presentation *presentation, enum side_part part) {
    presentation->shows[part] = !presentation->shows[part];
    presentation->is_chosen[part] = true;
}

// 1 for on, -1 for back, or 0. Most clickers send the page keys, and some send arrows.
static int clicker_direction(const struct presentation *presentation, int key) {
    const int pages = (key == KEY_PAGE_DOWN) - (key == KEY_PAGE_UP);
    const int arrows = (key == KEY_RIGHT || key == KEY_DOWN) - (key == KEY_LEFT || key == KEY_UP);
    return pages + (presentation->is_on ? arrows : 0);
}

enum action presentation_action(const struct presentation *presentation, struct host host,
                                bool has_captions, int key) {
    const enum action action = action_for_key(host, key);
    const int direction = clicker_direction(presentation, key);
    if (direction > 0) {
        return has_captions ? ACTION_NEXT_CAPTION : ACTION_STEP;
    }
    if (direction < 0) {
        return has_captions ? ACTION_PREVIOUS_CAPTION : ACTION_BACK;
    }
    if (!presentation->is_on) {
        return action >= ACTION_SHOW_PSEUDOCODE && action <= ACTION_BLANK ? ACTION_NONE : action;
    }
    // A clicker's other two buttons send F5 to start the show, and B or a full stop to blank it.
    if ((key & ~WITH_SHIFT) == KEY_F5) {
        return ACTION_NONE;
    }
    if (key == 'b' && !presentation->can_draw) {
        return ACTION_BLANK;
    }
    const bool edits = action >= ACTION_UNDO && action <= ACTION_CLEAR;
    return edits && !presentation->can_draw ? ACTION_NONE : action;
}
