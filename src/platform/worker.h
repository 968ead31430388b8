// A worker is a second copy of this program that does one job, apart from the window. If it crashes
// or never ends, the window goes on. It never outlives the window.
#ifndef PATHSCOPE_PLATFORM_WORKER_H
#define PATHSCOPE_PLATFORM_WORKER_H

#include "base/containers/array.h"
#include "base/error.h"

struct worker;

enum worker_state {
    WORKER_RUNNING,
    WORKER_BUSY, // it is known to be making progress, even if it sends nothing
    WORKER_ENDED,
};

typedef void worker_send(const void *bytes, size_t size);

// Call it first in main. In a process that was started as a worker, it calls `serve` and never
// returns.
void worker_setup(int argc, char **argv,
                  void (*serve)(const uint8_t *job, size_t size, worker_send *send));

// Copies the job, and does not wait. NULL on failure.
struct worker *worker_start(const uint8_t *job, size_t size, struct error *error);
// Appends what the worker has sent or printed since the last call. If there is nothing, it may wait
// for up to `seconds`. WORKER_ENDED comes after the last byte, and `how` then says how it ended, as
// in "crashed (Aborted)".
enum worker_state worker_read(struct worker *worker, struct byte_array *bytes, double seconds,
                              struct error *how);
// Kills it, with whatever it has started. `worker` may be NULL.
void worker_stop(struct worker *worker);

#endif
