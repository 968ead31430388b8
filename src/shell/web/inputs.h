// The browser's events as the app's inputs. Places are in the canvas's own pixels.
#ifndef PATHSCOPE_SHELL_WEB_INPUTS_H
#define PATHSCOPE_SHELL_WEB_INPUTS_H

#include "shell/web/tab.h"

FOR_PAGE(move) void inputs_move(struct tab *tab, double x, double y);
FOR_PAGE(leave) void inputs_leave(struct tab *tab);
FOR_PAGE(button)
void inputs_button(struct tab *tab, double x, double y, enum button button, bool is_down);
FOR_PAGE(wheel)
void inputs_wheel(struct tab *tab, double notches, double x, double y, double pinch);
FOR_PAGE(pointsAtList) bool inputs_point_at_list(const struct tab *tab);

// `name` is the key's name in a KeyboardEvent, and `place` the character of that key on a US
// keyboard, or 0. True if the app took the key, so that the browser must leave it alone.
FOR_PAGE(key)
bool inputs_key(struct tab *tab, const char *name, int place, bool with_ctrl, bool with_shift);
FOR_PAGE(type) void inputs_type(struct tab *tab, const char *text);
FOR_PAGE(paste) void inputs_paste(struct tab *tab, const char *text);
FOR_PAGE(drop) void inputs_drop(struct tab *tab, const char *path);

#endif
