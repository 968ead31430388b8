#include "shell/web/inputs.h"

#include <ctype.h>
#include <string.h>

void inputs_move(struct tab *tab, double x, double y) {
    app_input(tab->app, &(const struct input){.kind = INPUT_MOVE, .pixel = {x, y}});
}

void inputs_leave(struct tab *tab) {
    app_input(tab->app, &(const struct input){.kind = INPUT_LEAVE});
}

void inputs_button(struct tab *tab, double x, double y, enum button button, bool is_down) {
    app_input(tab->app, &(const struct input){.kind = is_down ? INPUT_PRESS : INPUT_RELEASE,
                                              .pixel = {x, y},
                                              .button = button});
}

void inputs_wheel(struct tab *tab, double notches, double x, double y, double pinch) {
    app_input(tab->app,
              &(const struct input){.kind = INPUT_WHEEL, .wheel = {notches, {x, y}, pinch}});
}

bool inputs_point_at_list(const struct tab *tab) {
    return app_points_at_list(tab->app);
}

// 0 for any other name.
static int key_named(const char *name) {
    static const struct {
        const char *name;
        int key;
    } keys[] = {
        {"ArrowLeft", KEY_LEFT},
        {"ArrowRight", KEY_RIGHT},
        {"ArrowUp", KEY_UP},
        {"ArrowDown", KEY_DOWN},
        {"Home", KEY_HOME},
        {"End", KEY_END},
        {"PageUp", KEY_PAGE_UP},
        {"PageDown", KEY_PAGE_DOWN},
        {"Enter", KEY_ENTER},
        {"Escape", KEY_ESCAPE},
        {"Backspace", KEY_BACKSPACE},
        {"Delete", KEY_DELETE},
        {"Tab", KEY_TAB},
        {"F1", KEY_F1},
        {"F5", KEY_F5},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (strcmp(keys[i].name, name) == 0) {
            return keys[i].key;
        }
    }
    return 0;
}

// A browser does not say what the keyboard's layout is, but each letter shows its script.
static int shortcut_of(struct tab *tab, struct keystroke stroke) {
    const bool is_letter = stroke.character > 0x7F || isalpha((int)stroke.character);
    if (isalpha(stroke.place) && is_letter) {
        tab->keyboard = keyboard_of(stroke.character) == KEYBOARD_OTHER_SCRIPT
                            ? KEYBOARD_OTHER_SCRIPT
                            : KEYBOARD_LATIN;
    }
    return keyboard_shortcut(tab->keyboard, stroke);
}

bool inputs_key(struct tab *tab, const char *name, int place, bool with_ctrl, bool with_shift) {
    const char *rest = name;
    const uint32_t character = *rest ? text_next_character(&rest) : 0;
    const bool is_character = character && !*rest;
    const int plain =
        is_character ? shortcut_of(tab, (struct keystroke){character, place, with_shift, with_ctrl})
                     : key_named(name);
    const int shift = with_shift ? WITH_SHIFT : 0;
    if (is_character && !with_ctrl) {
        app_input(tab->app, &(const struct input){.kind = INPUT_TEXT,
                                                  .text = name,
                                                  .key = isalpha(plain) ? plain | shift : plain});
        return true;
    }
    const int key = plain | shift | (with_ctrl ? WITH_CTRL : 0);
    // The browser answers Ctrl+V itself, with a paste that needs no permission.
    if (!plain || key == (WITH_CTRL | 'v') || !app_wants_key(tab->app, key)) {
        return false;
    }
    app_input(tab->app, &(const struct input){.kind = INPUT_KEY, .key = key});
    return true;
}

void inputs_type(struct tab *tab, const char *text) {
    app_input(tab->app, &(const struct input){.kind = INPUT_TEXT, .text = text});
}

void inputs_paste(struct tab *tab, const char *text) {
    app_input(tab->app, &(const struct input){.kind = INPUT_PASTE, .text = text});
}

void inputs_drop(struct tab *tab, const char *path) {
    app_input(tab->app, &(const struct input){.kind = INPUT_DROP, .text = path});
}
