// A Python interpreter that runs src/python/runner, and the messages that pass to and from it. On
// the desktop it is a process, which never outlives this one. In a page it is Pyodide, in the same
// worker.
#ifndef PATHSCOPE_PLATFORM_PYTHON_H
#define PATHSCOPE_PLATFORM_PYTHON_H

#include "base/containers/array.h"
#include "base/error.h"

struct python;

struct python_listener {
    // If `answer` is not NULL, Python waits for what is put there. Returns false once the job is
    // over. What Python writes straight to its output comes as a message that starts with 'O'.
    bool (*hear)(void *context, const uint8_t *message, size_t size, struct byte_array *answer);
    void *context;
};

enum python_news {
    PYTHON_HEARD,
    PYTHON_STUCK,   // it was stopped, after a chance to say where it was
    PYTHON_OVERDUE, // the same, though it was getting on
    PYTHON_ENDED,
};

// It may be one that has done a job for the same `owner` before. NULL on failure.
struct python *python_start(const void *owner, struct error *error);
// Hears one message or more; in a page, all those of the job. It is stuck if none comes for
// `patience` seconds. If it is overdue or has ended, `how` says so, as in "crashed (Aborted)".
enum python_news python_listen(struct python *python, const struct python_listener *listener,
                               double patience, struct error *how);
// One whose job `is_done` may be kept for its owner's next job. `python` may be NULL.
void python_stop(struct python *python, bool is_done);

#endif
