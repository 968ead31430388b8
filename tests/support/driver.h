// Drives the app with no window, as a user would: by pointer and keys. Each driver works in a
// temporary folder of its own, which is also where the app keeps its state.
#ifndef PATHSCOPE_SUPPORT_DRIVER_H
#define PATHSCOPE_SUPPORT_DRIVER_H

#include "app/app.h"
#include "app/parts.h"

struct driver {
    struct app *app;
    double now;
    struct file_path folder;
};

void driver_start(struct driver *driver, const char *file);
// Another app with the same folder, as after a crash or a quit.
void driver_restart(struct driver *driver, const char *file);
void driver_finish(struct driver *driver);

void write_text(const char *path, const char *text);

void send(struct driver *driver, struct input input);
void wait_for(struct driver *driver, double seconds);
// Updates until the app has nothing left to do.
void settle(struct driver *driver);

// Every text that one frame paints, each between two line breaks. It holds until the next call.
const char *painted_words(struct driver *driver);

void press_key(struct driver *driver, int key);
void type_text(struct driver *driver, const char *text);
void click_control(struct driver *driver, const char *name);
// Clicks a field, types and presses Enter.
void fill_in(struct driver *driver, const char *name, const char *text);
// Along a slider, from 0 to 1.
void slide(struct driver *driver, const char *name, double fraction);

// In cells of the leading lane's map.
void pointer_on_map(struct driver *driver, enum input_kind kind, enum button button,
                    struct cell cell);
void drag_on_map(struct driver *driver, enum button button, struct cell from, struct cell to);
void click_on_map(struct driver *driver, int x, int y);

#endif
