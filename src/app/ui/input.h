// What the user does, free of SDL, so that tests can drive the app directly.
#ifndef PATHSCOPE_APP_UI_INPUT_H
#define PATHSCOPE_APP_UI_INPUT_H

#include "base/geometry/geometry.h"

enum input_kind {
    INPUT_NONE,
    INPUT_MOVE,
    INPUT_LEAVE, // the pointer left the window
    INPUT_PRESS,
    INPUT_RELEASE,
    INPUT_WHEEL,
    INPUT_KEY,   // a key that types nothing, or a character with Ctrl
    INPUT_TEXT,  // typed
    INPUT_PASTE, // the clipboard's text, which is empty if it has none
    INPUT_DROP,  // a file
    INPUT_QUIT,
};

enum button { BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT };

// A key is one of these or a lower-case ASCII character, with the modifiers added.
enum key {
    KEY_LEFT = 0x100,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_ENTER,
    KEY_ESCAPE,
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_TAB,
    KEY_F1,
    KEY_F5,
    KEY_F9,
    KEY_F11,
    KEY_F12,
    WITH_SHIFT = 0x1000,
    WITH_CTRL = 0x2000,
};

// A wheel turns by notches. Two fingers, on a touchpad or a screen, slide and pinch instead.
struct wheel {
    double notches;     // positive away from the user
    struct point slide; // in pixels; the content follows the fingers
    double pinch;       // how many times their distance has doubled; negative as they close
};

struct input {
    enum input_kind kind;
    struct point pixel; // of the pointer, for a move, press or release
    enum button button;
    struct wheel wheel;
    int key;          // for text, the shortcut that its key stands for, if the shell knows it
    const char *text; // for text, a paste or a drop
};

#endif
