// Immediate-mode controls. The whole interface is laid out once for each input, with an empty clip
// so that nothing is painted, and once more for each frame, with no input. A control is known by
// its name and the current scope.
#ifndef PATHSCOPE_APP_UI_UI_H
#define PATHSCOPE_APP_UI_UI_H

#include "app/ui/host.h"
#include "app/ui/input.h"
#include "draw/canvas/text_layout.h"
#include "draw/canvas/theme.h"
#include "platform/file_path.h"

enum { UI_MOST_CONTROLS = 256, UI_MOST_MENU_ITEMS = 64 };

#define UI_TEXT 13.5
#define UI_SMALL 12.0
#define UI_RADIUS 7.0
#define POINTER_AWAY ((struct point){-1e6, -1e6})

struct control {
    char name[48];
    struct rect rect;
};

struct menu_item {
    char label[64];
    char note[48]; // on the right, such as its key
    bool checked;
};

struct menu {
    uint32_t owner; // or 0 while closed
    struct rect anchor;
    struct menu_item items[UI_MOST_MENU_ITEMS];
    size_t count;
};

struct text_edit {
    uint32_t owner; // or 0
    struct file_path text;
    size_t cursor;
    bool all_selected;
    bool seen;     // in this pass
    bool moves_on; // Tab was pressed: the next field in this pass takes over
};

struct ui {
    struct host host;
    struct canvas *canvas;
    const struct theme *theme;
    struct input input; // its kind becomes INPUT_NONE once something has used it
    bool painting;
    bool enabled;       // false under a dialog or a menu
    struct rect region; // controls answer only within this
    unsigned scope;
    struct point pointer;
    bool pointer_is_on_list; // on something that scrolls, in the last pass
    uint32_t active;         // the control that holds the pointer, or 0
    enum button active_button;
    struct menu menu;
    uint32_t chosen_owner; // a menu's answer, until its control collects it
    int chosen;
    struct text_edit edit;
    char tip[256];
    struct rect tip_anchor;
    // Every control in the last pass, so that one can be found by name.
    struct control controls[UI_MOST_CONTROLS];
    size_t control_count;
};

struct touch {
    bool hovered;
    bool pressed; // just now
    bool held;
    bool released; // just now
    bool clicked;  // released over it
};

// `input` is NULL for a pass that paints.
void ui_begin(struct ui *ui, struct canvas *canvas, const struct theme *theme,
              const struct input *input);
void ui_end(struct ui *ui, bool show_tip);

uint32_t ui_id(const struct ui *ui, const char *name);
bool ui_hovers(const struct ui *ui, struct rect rect);
// `tip` may be NULL. Only ui_touch_any answers the middle and right buttons.
struct touch ui_touch(struct ui *ui, const char *name, struct rect rect, const char *tip);
struct touch ui_touch_any(struct ui *ui, const char *name, struct rect rect);
// These use the input up if it matches.
bool ui_key(struct ui *ui, int key);
struct wheel ui_wheel(struct ui *ui, struct rect rect); // its slide is in units
const struct control *ui_find(const struct ui *ui, const char *name);

// Opens a menu under `anchor`, to be filled by ui_menu_add.
void ui_menu_open(struct ui *ui, const char *name, struct rect anchor);
void ui_menu_add(struct ui *ui, const char *label, const char *note, bool checked);
// The index of the item just chosen from that menu, or -1.
int ui_menu_choice(struct ui *ui, const char *name);

#endif
