// What a web page needs of the app, beyond app.h. A page shares the keyboard and the screen with
// its browser, can be closed at any moment, and holds scenes in links.
#ifndef PATHSCOPE_APP_PAGE_H
#define PATHSCOPE_APP_PAGE_H

#include "app/app.h"
#include "app/files/files.h"
#include "app/page_plugin.h"

#include <stdio.h>

// Whether the app has a use for a key that the browser may have a use for too.
bool app_wants_key(const struct app *app, int key);
// Whether a text field has the keyboard.
bool app_is_typing(const struct app *app);
// Whether the pointer is on something that scrolls.
bool app_points_at_list(const struct app *app);
// Whether an app that is not busy still needs an update now and then, with no input.
bool app_is_waiting(const struct app *app);
// The middle of a control, in pixels. False if none of that name can be used now.
bool app_find_control(const struct app *app, const char *name, struct point *pixel);

// The words on the screen that a screen reader should say when they change.
struct spoken {
    const char *message;
    const char *caption;
    char sentence[400];
    bool is_passing; // the sentence changes too often to be read each time
};

struct spoken app_spoken(const struct app *app);
// Shows a message over the map.
void app_tell(struct app *app, const char *text, bool is_error);
void app_set_presenting(struct app *app, bool is_on);

// Where the app is. The scene's text is left out; app_write_scene gives it.
struct bookmark app_bookmark(const struct app *app);
void app_write_scene(const struct app *app, FILE *file);
const char *app_scene_title(const struct app *app);
// Asks about unsaved work first. A failure is shown as a message. With neither a name nor a text,
// it only moves the runs of the scene that is open.
void app_open_bookmark(struct app *app, const struct bookmark *bookmark);

bool app_has_unsaved_work(const struct app *app);
bool app_is_recording(const struct app *app);
// Writes the copy of unsaved work now, if it lacks an edit.
void app_keep_work(struct app *app);
// Opens the copy of unsaved work that is on offer, without asking, and goes to that position.
void app_recover(struct app *app, struct position position);

#endif
