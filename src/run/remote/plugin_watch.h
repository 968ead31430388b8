// Loads plug-ins for the window, and loads them again when their files change. A worker does the
// loading, and the registry gets a stand-in. Call these from one thread.
#ifndef PATHSCOPE_RUN_REMOTE_PLUGIN_WATCH_H
#define PATHSCOPE_RUN_REMOTE_PLUGIN_WATCH_H

#include "run/remote/stand_in.h"

// How one plug-in stands.
struct watched_plugin {
    struct file_path name;            // as the user gave it
    struct plugin_version version;    // the latest that was tried
    const struct ps_planner *planner; // from the latest that loaded; or NULL
    bool is_file;                     // which is watched
    bool is_loading;
    bool was_opened;      // the user asked for it, and it had not loaded since; not just changed
    struct error failure; // of the latest load, starting with the name; or empty
    uint32_t edition;     // the number of times that any plug-in had been opened, when this one was
};

// Begins to load a file, which is watched from now on even if the load fails. False only if it
// cannot even begin. A message starts with the name.
bool plugin_watch_open(const char *name, scene_writer *write_scene, struct error *error);
// The same, but no file is read or watched, and `name` only names the plug-in.
bool plugin_watch_open_text(const char *name, struct span text, scene_writer *write_scene,
                            struct error *error);
// As plugin_watch_open, but it waits for the planner. NULL on failure.
const struct ps_planner *plugin_watch_load(const char *name, scene_writer *write_scene,
                                           struct error *error);

// Begins to load each file that has changed, once two calls in a row find it the same.
void plugin_watch_look(void);
// A plug-in whose load has just ended, or NULL. After a failure its old planner stays.
const struct watched_plugin *plugin_watch_take_news(void);
bool plugin_watch_is_loading(void);

// The one that was opened last; or NULL.
const struct watched_plugin *plugin_watch_latest(void);

// Stops watching, and cancels any load. The planners stay.
void plugin_watch_finish(void);

#endif
