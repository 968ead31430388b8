// A worker's end: it sends the window a planner's table, or a whole run, as frames.
#ifndef PATHSCOPE_RUN_REMOTE_OUTBOX_H
#define PATHSCOPE_RUN_REMOTE_OUTBOX_H

#include "platform/worker.h"
#include "run/scene/scene.h"

void outbox_send_table(const struct ps_planner *planner, worker_send *send);
// Runs the scene's first planner to its end.
void outbox_send_run(const struct scene *scene, worker_send *send);
void outbox_send_failure(const struct error *error, worker_send *send);

#endif
