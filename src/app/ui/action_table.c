#include "app/ui/action_table.h"

#include "app/ui/input.h"
#include "base/containers/array.h"

#include <string.h>

const struct action_spec action_specs[ACTION_COUNT] = {
    [ACTION_START] = {"Start", "Place the start", "S", {'s'}},
    [ACTION_GOAL] = {"Goal", "Place the goal", "G", {'g'}},
    [ACTION_BRUSH] = {"Brush", "Draw walls", "B", {'b'}},
    [ACTION_MOVE] = {"Move", "Move an obstacle or a node", "M", {'m'}},
    [ACTION_STOP] = {"Stop", "Add or remove a stop", "A", {'a'}},
    [ACTION_NODE] = {"Node", "Add a node", "N", {'n'}},
    [ACTION_EDGE] = {"Edge", "Join two nodes", "J", {'j'}},
    [ACTION_CIRCLE] = {"Circle", "Draw a circle", "O", {'o'}},
    [ACTION_RECT] = {"Box", "Draw a rectangle", "K", {'k'}},
    [ACTION_POLYGON] = {"Polygon", "Draw a polygon", "L", {'l'}},
    [ACTION_ERASE] = {"Erase", "Erase obstacles and terrain", "E", {'e'}},
    [ACTION_TERRAIN] = {"Terrain", "Paint ground that costs more", "T", {'t'}},
    [ACTION_PAN] = {"Pan", "Drag the map", "H", {'h'}},
    [ACTION_RUN_TO] = {"Run to", "Run until a node is expanded", "U", {'u'}},
    [ACTION_PREDICT] = {"Predict", "Guess the next node", "P", {'p'}},
    [ACTION_SMALLER_BRUSH] = {"Smaller brush", "Smaller brush", "[", {'['}},
    [ACTION_LARGER_BRUSH] = {"Larger brush", "Larger brush", "]", {']'}},
    [ACTION_UNDO] = {"Undo", "Undo", "Ctrl+Z", {WITH_CTRL | 'z'}},
    [ACTION_REDO] = {"Redo", "Redo", "Ctrl+Y", {WITH_CTRL | 'y', WITH_CTRL | WITH_SHIFT | 'z'}},
    [ACTION_DELETE] = {"Delete", "Remove what is selected", "Delete", {KEY_DELETE}},
    [ACTION_CLEAR] = {"Clear", "Empty the whole map", "Ctrl+Delete", {WITH_CTRL | KEY_DELETE}},

    [ACTION_PLAY] = {"Play", "Play or pause", "Space", {' '}},
    [ACTION_STEP] = {"Step", "Go forward one step", "Right", {KEY_RIGHT, WITH_SHIFT | KEY_DOWN}},
    [ACTION_BACK] = {"Back", "Go back one step", "Left", {KEY_LEFT, WITH_SHIFT | KEY_UP}},
    [ACTION_NEXT_LINE] = {"Next line",
                          "Go forward one line of code",
                          "Shift+Right",
                          {WITH_SHIFT | KEY_RIGHT, WITH_SHIFT | KEY_PAGE_DOWN}},
    [ACTION_PREVIOUS_LINE] = {"Previous line",
                              "Go back one line of code",
                              "Shift+Left",
                              {WITH_SHIFT | KEY_LEFT, WITH_SHIFT | KEY_PAGE_UP}},
    [ACTION_NEXT_MARK] = {"Next mark",
                          "Go to the next path or phase",
                          "Ctrl+Right",
                          {WITH_CTRL | KEY_RIGHT}},
    [ACTION_PREVIOUS_MARK] = {"Previous mark",
                              "Go to the previous path or phase",
                              "Ctrl+Left",
                              {WITH_CTRL | KEY_LEFT}},
    [ACTION_RESET] = {"Reset", "Go back to the start of the run", "R, Home", {'r', KEY_HOME}},
    [ACTION_END] = {"End", "Run to the end", "End", {KEY_END}},
    [ACTION_FASTER] = {"Faster", "Faster", "+", {'+', '='}},
    [ACTION_SLOWER] = {"Slower", "Slower", "−", {'-'}},
    [ACTION_USUAL_SPEED] = {"Auto", "Slow down for what matters", "0", {'0'}},
    [ACTION_DRIVE] = {"Drive", "Move the robot along its path", "D", {'d'}},
    [ACTION_NEXT_CAPTION] = {"Next caption", "Go to a lesson's next caption", "Enter", {KEY_ENTER}},
    [ACTION_PREVIOUS_CAPTION] = {"Previous caption",
                                 "Go to the previous caption",
                                 "Shift+Enter",
                                 {WITH_SHIFT | KEY_ENTER}},
    [ACTION_COMPARE] = {"Compare", "Compare planners side by side", "C", {'c'}},

    [ACTION_ZOOM_IN] = {"+", "Zoom in", "Z", {'z'}},
    [ACTION_ZOOM_OUT] = {"−", "Zoom out", "X", {'x'}},
    [ACTION_FIT] = {"Fit", "Show the whole map", "F", {'f'}},
    [ACTION_PRESENT] = {"Present",
                        "Present on the full screen",
                        "F11",
                        {KEY_F11, KEY_F5, WITH_SHIFT | KEY_F5}},
    [ACTION_THEME] = {"Next theme", "Next theme", "Ctrl+T", {WITH_CTRL | 't'}},
    [ACTION_LARGER] = {"Larger interface",
                       "Larger interface",
                       "Ctrl++",
                       {WITH_CTRL | '+', WITH_CTRL | '=', WITH_CTRL | WITH_SHIFT | '='}},
    [ACTION_SMALLER] = {"Smaller interface", "Smaller interface", "Ctrl+−", {WITH_CTRL | '-'}},
    [ACTION_LESSONS] = {"Lessons", "Choose a lesson", "Ctrl+L", {WITH_CTRL | 'l'}},
    [ACTION_NEW] = {"New", "Make a new map", "Ctrl+N", {WITH_CTRL | 'n'}},
    [ACTION_OPEN] = {"Open", "Open a map or scene", "Ctrl+O", {WITH_CTRL | 'o'}},
    [ACTION_PASTE] = {"Paste a map", "Open a map from the clipboard", "Ctrl+V", {WITH_CTRL | 'v'}},
    [ACTION_PLUGIN] = {"Load a plug-in…",
                       "Run your own planner, in Python or C",
                       "Ctrl+P",
                       {WITH_CTRL | 'p'}},
    [ACTION_EDITOR] = {"Python editor", "Write a planner in Python", "Shift+E", {WITH_SHIFT | 'e'}},
    [ACTION_SAVE] = {"Save", "Save the scene", "Ctrl+S", {WITH_CTRL | 's'}},
    [ACTION_SAVE_AS] = {"Save scene as…",
                        "Save under another name",
                        "Ctrl+Shift+S",
                        {WITH_CTRL | WITH_SHIFT | 's'}},
    [ACTION_SHARE] = {"Share", "Copy a link to this scene and step", "Shift+K", {WITH_SHIFT | 'k'}},
    [ACTION_SAVE_PAGE] = {"Save as a web page", "Save Pathscope with this scene inside", "", {0}},
    [ACTION_RECORD] = {"Record", "Make a GIF, video or figure", "Ctrl+R", {WITH_CTRL | 'r'}},
    [ACTION_CAPTURE] = {"Record live…", "Start or stop recording live", "F9", {KEY_F9}},
    [ACTION_SCREENSHOT] = {"Screenshot", "Save a screenshot", "F12", {KEY_F12}},
    [ACTION_LICENCES] = {"Licences", "Show the licences", "", {0}},
    [ACTION_HELP] = {"?", "Show all the keys", "?", {'?', KEY_F1}},
    [ACTION_QUIT] = {"Quit", "Quit", "Ctrl+Q", {WITH_CTRL | 'q'}},

    [ACTION_SHOW_PSEUDOCODE] = {"Pseudocode",
                                "Show or hide the pseudocode",
                                "Ctrl+1",
                                {WITH_CTRL | '1'}},
    [ACTION_SHOW_OPEN_LIST] = {"Open list",
                               "Show or hide the open list",
                               "Ctrl+2",
                               {WITH_CTRL | '2'}},
    [ACTION_SHOW_COUNTS] = {"Counts", "Show or hide the counts", "Ctrl+3", {WITH_CTRL | '3'}},
    [ACTION_SHOW_PLOT] = {"Plot", "Show or hide the plot", "Ctrl+4", {WITH_CTRL | '4'}},
    [ACTION_DRAW] = {"Draw", "Allow changes to the map", "W", {'w'}},
    [ACTION_BLANK] = {"Blank", "Make the screen black", ".", {'.'}},
};

// A browser keeps Ctrl+N and Ctrl+T, and its users expect it to keep reloading, zooming, the tabs
// and most function keys. Chromebooks and Mac laptops have no Delete key.
static const struct action_spec page_keys[ACTION_COUNT] = {
    [ACTION_DELETE] = {.key_text = "Delete", {KEY_DELETE, KEY_BACKSPACE}},
    [ACTION_CLEAR] = {.key_text = "Ctrl+Delete",
                      {WITH_CTRL | KEY_DELETE, WITH_CTRL | KEY_BACKSPACE}},
    [ACTION_PRESENT] = {.key_text = "Shift+P", {WITH_SHIFT | 'p'}},
    [ACTION_THEME] = {.key_text = "Shift+T", {WITH_SHIFT | 't'}},
    [ACTION_LARGER] = {.key_text = "Shift+Z", {WITH_SHIFT | 'z'}},
    [ACTION_SMALLER] = {.key_text = "Shift+X", {WITH_SHIFT | 'x'}},
    [ACTION_LESSONS] = {.key_text = "Shift+L", {WITH_SHIFT | 'l'}},
    [ACTION_NEW] = {.key_text = "Shift+N", {WITH_SHIFT | 'n'}},
    [ACTION_RECORD] = {.key_text = "Shift+R", {WITH_SHIFT | 'r'}},
    [ACTION_CAPTURE] = {.key_text = "Shift+V", {WITH_SHIFT | 'v'}},
    [ACTION_SCREENSHOT] = {.key_text = "Shift+S", {WITH_SHIFT | 's'}},
    [ACTION_SHOW_PSEUDOCODE] = {.key_text = "Shift+C", {WITH_SHIFT | 'c'}},
    [ACTION_SHOW_OPEN_LIST] = {.key_text = "Shift+O", {WITH_SHIFT | 'o'}},
    [ACTION_SHOW_COUNTS] = {.key_text = "Shift+U", {WITH_SHIFT | 'u'}},
    [ACTION_SHOW_PLOT] = {.key_text = "Shift+G", {WITH_SHIFT | 'g'}},
};

static const struct action_spec *keys_of(struct host host, enum action action) {
    return host.is_page && page_keys[action].key_text ? &page_keys[action] : &action_specs[action];
}

bool action_is_offered(struct host host, enum action action) {
    if (action == ACTION_EDITOR) {
        return host.has_editor;
    }
    if (host.is_page) {
        return action != ACTION_PLUGIN && action != ACTION_QUIT;
    }
    return action != ACTION_SHARE && action != ACTION_SAVE_PAGE && action != ACTION_LICENCES;
}

enum action action_for_key(struct host host, int key) {
    for (enum action action = ACTION_START; action < ACTION_COUNT && key; action++) {
        for (size_t i = 0; i < COUNT_OF(action_specs[action].keys); i++) {
            if (keys_of(host, action)->keys[i] == key && action_is_offered(host, action)) {
                return action;
            }
        }
    }
    return ACTION_NONE;
}

struct label action_key_text(struct host host, enum action action) {
    const char *text = keys_of(host, action)->key_text;
    const size_t length = strlen("Ctrl");
    return host.has_command_key && strncmp(text, "Ctrl", length) == 0
               ? label_format("Cmd%s", text + length)
               : label_format("%s", text);
}

struct label action_tip(struct host host, enum action action) {
    return label_format("%s  (%s)", action_specs[action].help, action_key_text(host, action).text);
}

bool action_is_tool(enum action action) {
    return action >= ACTION_START && action <= ACTION_PREDICT;
}
