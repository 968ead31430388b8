// The window's end of a worker. It cuts what arrives into frames and printed text, and gives up on
// a worker that has died, is stuck, or prints too much.
#ifndef PATHSCOPE_RUN_REMOTE_INBOX_H
#define PATHSCOPE_RUN_REMOTE_INBOX_H

#include "platform/worker.h"
#include "run/remote/wire.h"

// A run that passes one of these is stopped.
struct worker_limits {
    uint64_t steps;
    size_t megabytes; // for a whole run
};

extern struct worker_limits worker_limits;

// Starts zeroed.
struct inbox {
    struct worker *worker;
    struct byte_array bytes;
    size_t used;
    struct byte_array printed; // before the latest frame; whoever takes it empties it
    double patience;           // the longest silence that is allowed
    double silence;            // seconds since the latest frame
    double looked;             // when that was last brought up to date
};

struct frame {
    enum frame_kind kind;
    struct span body; // lasts until the next call
};

enum inbox_news { INBOX_FRAME, INBOX_EMPTY, INBOX_FAILED };

// Starts a worker on the plug-in. With an empty scene, it sends the planner's table.
bool inbox_open(struct inbox *inbox, const char *path, struct span contents, struct span scene,
                struct error *error);
// Stops the worker. It may be called again.
void inbox_close(struct inbox *inbox);
// Takes the next frame. It may wait for one until the deadline, but never for longer than a frame
// of the window may take. A FRAME_FAILURE comes as INBOX_FAILED.
enum inbox_news inbox_next(struct inbox *inbox, double deadline, struct frame *frame,
                           struct error *error);

#endif
