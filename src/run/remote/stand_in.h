// The window never loads a plug-in. It has a stand-in: a copy of the planner's table with no code,
// and all that a worker needs to load the same version again.
#ifndef PATHSCOPE_RUN_REMOTE_STAND_IN_H
#define PATHSCOPE_RUN_REMOTE_STAND_IN_H

#include "run/plugins/plugin.h"
#include "run/remote/inbox.h"
#include "run/scene/scene.h"

#include <stdio.h>

// Writes a scene file. Formats are a later layer, so the caller supplies this.
typedef void scene_writer(const struct scene *scene, FILE *file);

struct plugin_version {
    struct file_path path;
    struct byte_array contents;
    scene_writer *write_scene;
};

// In the worker: the body of a FRAME_TABLE. False when memory runs out.
bool stand_in_describe(const struct ps_planner *planner, struct byte_array *table);
// In the window. It copies what it is given. NULL when memory runs out.
struct ps_planner *stand_in_create(struct span table, const struct plugin_version *version);
void stand_in_destroy(struct ps_planner *planner);

// Starts a worker that runs this planner on the scene.
bool stand_in_start(const struct scene *scene, const struct planner_config *config,
                    struct inbox *inbox, struct error *error);

#endif
