// What a page's editor needs of the app: it gives the app a plug-in's text, and shows how that
// fares. Texts that are returned last until the app is next called.
#ifndef PATHSCOPE_APP_PAGE_PLUGIN_H
#define PATHSCOPE_APP_PAGE_PLUGIN_H

#include "app/app.h"

// Begins to load a plug-in, and returns at once. Its planner is chosen when it has loaded. With a
// name that was given before, it is a reload; if that fails, the old version stays in use.
void app_open_plugin(struct app *app, const char *name, const char *text, size_t size);

struct plugin_source {
    const char *name; // empty if none was opened
    const char *text; // with no NUL at its end
    size_t size;
    uint32_t edition; // rises each time that one is opened
};

enum plugin_phase {
    PLUGIN_NONE,
    PLUGIN_LOADING,
    PLUGIN_REFUSED, // its latest text did not load
    PLUGIN_UNUSED,  // no lane runs it
    PLUGIN_RUNNING,
    PLUGIN_ENDED,
    PLUGIN_FAULTY, // its run ends in a fault
};

struct plugin_status {
    enum plugin_phase phase;
    const char *error; // or empty
    int line; // from 1: the one that was refused, or the one at the step that is shown; or 0
    char printed[4096]; // in that step
};

// Both are about the plug-in that was opened last, by the call above or by a drop.
struct plugin_source app_plugin_source(const struct app *app);
struct plugin_status app_plugin_status(const struct app *app);

#endif
