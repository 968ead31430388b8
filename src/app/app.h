// The interactive program, apart from its window: inputs go in and pixels come out.
//
// A shell drives it one frame at a time, and the app never waits. For each frame, the shell hands
// over the inputs with app_input, calls app_update, and shows app_raster if that has changed.
#ifndef PATHSCOPE_APP_APP_H
#define PATHSCOPE_APP_APP_H

#include "app/ui/host.h"
#include "app/ui/input.h"
#include "app/ui/scale.h"
#include "draw/canvas/raster.h"
#include "draw/canvas/theme.h"
#include "formats/document.h"

struct app_options {
    struct host host;
    struct theme theme;
    double scale;
    bool presenting;
    bool has_no_motion;
};

struct app;

// Takes the document's contents. `path` is where it came from, or NULL. NULL on failure.
struct app *app_create(struct document *document, const char *path,
                       const struct app_options *options, struct error *error);
// Unsaved work that the user did not choose to drop is kept for the next start.
void app_destroy(struct app *app);

// In pixels; `density` is the screen's pixels a unit. Call it before anything else. False when
// memory runs out.
bool app_resize(struct app *app, int width, int height, double density);
void app_input(struct app *app, const struct input *input);
// Ask after each input. Each request is given once. Only a page gets any other than SHELL_PASTE.
enum shell_request app_take_request(struct app *app);
// Advances to `now`, in seconds on any clock, and paints a frame if anything has changed. True if
// it did.
bool app_update(struct app *app, double now);
// False when the next update can wait for an input, or a quarter of a second.
bool app_is_busy(const struct app *app);

const struct raster *app_raster(const struct app *app);
bool app_has_quit(const struct app *app);
bool app_is_presenting(const struct app *app);
// For the window's title bar: the scene, the planner, and how its run stands.
void app_title(const struct app *app, char *text, size_t size);

#endif
