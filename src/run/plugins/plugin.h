// Planners from shared libraries and Python files. They join the registry, and every event of
// theirs is checked. Call these from one thread.
#ifndef PATHSCOPE_RUN_PLUGINS_PLUGIN_H
#define PATHSCOPE_RUN_PLUGINS_PLUGIN_H

#include "base/containers/array.h"
#include "platform/file_path.h"
#include "run/scene/planner_config.h"

// Traits of Pathscope's own.
#define TRAIT_UNTRUSTED (1U << 30)
#define TRAIT_REMOTE (1U << 29) // a stand-in: a worker runs it
#define TRAIT_APART (1U << 28)  // its code runs in a process of its own, and cannot crash this one

// Whether the name ends as a plug-in's does.
bool plugin_is_named(const char *path);
// The path by which a plug-in is known. A link is not followed, since a build may point it
// elsewhere.
struct file_path plugin_path(const char *name);
bool plugin_read(const char *path, struct byte_array *contents, struct error *error);

// Takes the place of a plug-in from the same file or of the same name. NULL on failure, with a
// message that starts with the file.
const struct ps_planner *plugin_load(const char *name, struct error *error);
// The same for one version of the file, whatever it now holds. The message has no file.
const struct ps_planner *plugin_load_bytes(const char *path, const uint8_t *bytes, size_t size,
                                           struct error *error);
// Adds a table that has been checked already, and that lasts for ever.
bool plugin_enlist(const struct ps_planner *planner, const char *name, const char *path,
                   struct error *error);

// Moves a config on to the planner that has replaced its own, with the settings that were not at
// their defaults and are still allowed. True if there was one.
bool plugin_follow(struct planner_config *config);

// The file that a planner came from, as the user named it; or NULL.
const char *plugin_file(const struct ps_planner *planner);

// The seconds for which a plug-in may work on one step: PATHSCOPE_PATIENCE, or 10.
double plugin_patience(void);
// From now on it is no more than this.
void plugin_limit_patience(double seconds);

#endif
