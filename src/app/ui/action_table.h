// The list of everything that a key or a plain button does. One table gives each action's label,
// help and key, so buttons, tooltips and the help overlay cannot disagree.
#ifndef PATHSCOPE_APP_UI_ACTION_TABLE_H
#define PATHSCOPE_APP_UI_ACTION_TABLE_H

#include "app/ui/host.h"
#include "base/text.h"

enum action {
    ACTION_NONE,
    // The tools, in the order of enum tool.
    ACTION_START,
    ACTION_GOAL,
    ACTION_STOP,
    ACTION_BRUSH,
    ACTION_MOVE,
    ACTION_NODE,
    ACTION_EDGE,
    ACTION_CIRCLE,
    ACTION_RECT,
    ACTION_POLYGON,
    ACTION_ERASE,
    ACTION_TERRAIN,
    ACTION_PAN,
    ACTION_RUN_TO,
    ACTION_PREDICT,
    ACTION_SMALLER_BRUSH,
    ACTION_LARGER_BRUSH,
    ACTION_UNDO,
    ACTION_REDO,
    ACTION_DELETE,
    ACTION_CLEAR,

    ACTION_PLAY,
    ACTION_STEP,
    ACTION_BACK,
    ACTION_NEXT_LINE,
    ACTION_PREVIOUS_LINE,
    ACTION_NEXT_MARK,
    ACTION_PREVIOUS_MARK,
    ACTION_RESET,
    ACTION_END,
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_USUAL_SPEED,
    ACTION_DRIVE,
    ACTION_NEXT_CAPTION,
    ACTION_PREVIOUS_CAPTION,
    ACTION_COMPARE,

    ACTION_ZOOM_IN,
    ACTION_ZOOM_OUT,
    ACTION_FIT,
    ACTION_PRESENT,
    ACTION_THEME,
    ACTION_LARGER,
    ACTION_SMALLER,
    ACTION_LESSONS,
    ACTION_NEW,
    ACTION_OPEN,
    ACTION_PASTE,
    ACTION_PLUGIN,
    ACTION_EDITOR,
    ACTION_SAVE,
    ACTION_SAVE_AS,
    ACTION_SHARE,
    ACTION_SAVE_PAGE,
    ACTION_RECORD,
    ACTION_CAPTURE,
    ACTION_SCREENSHOT,
    ACTION_LICENCES,
    ACTION_HELP,
    ACTION_QUIT,

    // Only while presenting.
    ACTION_SHOW_PSEUDOCODE,
    ACTION_SHOW_OPEN_LIST,
    ACTION_SHOW_COUNTS,
    ACTION_SHOW_PLOT,
    ACTION_DRAW,
    ACTION_BLANK,
    ACTION_COUNT,
};

struct action_spec {
    const char *label;
    const char *help;
    const char *key_text;
    int keys[3];
};

// The keys here are the desktop's. The functions below give those of any host.
extern const struct action_spec action_specs[ACTION_COUNT];

bool action_is_offered(struct host host, enum action action);
// ACTION_NONE if the key has no action.
enum action action_for_key(struct host host, int key);
// Empty if it has no key.
struct label action_key_text(struct host host, enum action action);
struct label action_tip(struct host host, enum action action);
bool action_is_tool(enum action action);

#endif
