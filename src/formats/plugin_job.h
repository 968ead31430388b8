// What a worker does with a job from the window: it loads the plug-in, reads the scene, and sends
// back the planner's table or its run. See run/remote/wire.h.
#ifndef PATHSCOPE_FORMATS_PLUGIN_JOB_H
#define PATHSCOPE_FORMATS_PLUGIN_JOB_H

#include "platform/worker.h"

// A failure is sent too. It may be called again.
void plugin_job_serve(const uint8_t *job, size_t size, worker_send *send);

#endif
