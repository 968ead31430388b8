// Loading plug-ins into the window, and loading them again when their files change. A load goes on
// in a worker, and its outcome is shown as a message.
#ifndef PATHSCOPE_APP_FILES_PLUGINS_H
#define PATHSCOPE_APP_FILES_PLUGINS_H

#include "app/state/session.h"
#include "base/error.h"

// These begin to load one. Its planner is chosen once it has loaded. In a page, a file is read once
// and then known by its bare name, as the editor knows it.
bool plugins_open(struct session *session, struct host host, const char *path, struct error *error);
bool plugins_open_text(const char *name, const char *text, size_t size, struct error *error);
// Call it each frame. It starts the runs again when a plug-in has changed. `next_poll` is its own
// note of when to look next, and starts at 0.
void plugins_watch(struct session *session, double *next_poll);

#endif
