#include "run/remote/inbox.h"

#include "base/containers/hash.h"
#include "base/number.h"
#include "platform/clock.h"
#include "run/plugins/plugin.h"

#include <stdlib.h>

// In seconds. An answer that comes soon is worth a late frame; after that, frames matter more.
#define SOON 0.2
#define WAIT_WHILE_SOON 0.04
#define WAIT_AFTERWARDS 0.004
// A longer gap between two looks means that the window was not running, and is not counted.
#define LONGEST_GAP 0.5

// Times a plug-in's patience. A worker that runs Python gives up sooner, and can name the line.
#define RUN_PATIENCE 1.5
#define LOAD_PATIENCE 4

enum { MOST_PRINTED_MB = 1 };

struct worker_limits worker_limits = {.steps = 5000000, .megabytes = 500};

bool inbox_open(struct inbox *inbox, const char *path, struct span contents, struct span scene,
                struct error *error) {
    struct byte_array job = {0};
    if ((wire_put_text(&job, path) && wire_put(&job, contents.bytes, contents.size) &&
         wire_put(&job, scene.bytes, scene.size)) ||
        FAIL_MEMORY(error)) {
        inbox->worker = worker_start(job.items, job.count, error);
    }
    free(job.items);
    inbox->looked = clock_seconds();
    inbox->patience = plugin_patience() * (scene.size > 0 ? RUN_PATIENCE : LOAD_PATIENCE);
    return inbox->worker != NULL;
}

void inbox_close(struct inbox *inbox) {
    worker_stop(inbox->worker);
    free(inbox->bytes.items);
    free(inbox->printed.items);
    *inbox = (struct inbox){0};
}

// Moves on to the next frame, or to what may be the start of one.
static bool take_printed(struct inbox *self, struct error *error) {
    const uint32_t mark = FRAME_MARK;
    const size_t first = self->used;
    for (; self->used < self->bytes.count; self->used++) {
        const uint8_t *at = self->bytes.items + self->used;
        if (*at == FRAME_MARK_BYTE &&
            (self->bytes.count - self->used < sizeof mark || memcmp(at, &mark, sizeof mark) == 0)) {
            break;
        }
    }
    if (self->printed.count + (self->used - first) > (size_t)MOST_PRINTED_MB * 1000 * 1000) {
        return FAIL(error,
                    "it printed more than %d MB in one step; is there a print in an endless loop?",
                    MOST_PRINTED_MB);
    }
    return self->used == first ||
           ARRAY_APPEND(&self->printed, self->bytes.items + first, self->used - first) ||
           FAIL_MEMORY(error);
}

static enum inbox_news take_frame(struct inbox *self, struct frame *frame, struct error *error) {
    struct frame_head head = {0};
    if (!take_printed(self, error)) {
        return INBOX_FAILED;
    }
    const size_t left = self->bytes.count - self->used;
    if (left >= sizeof head) {
        memcpy(&head, self->bytes.items + self->used, sizeof head);
    }
    if (left < sizeof head || left - sizeof head < head.size) {
        return INBOX_EMPTY;
    }
    *frame = (struct frame){(enum frame_kind)head.kind,
                            {self->bytes.items + self->used + sizeof head, head.size}};
    self->used += sizeof head + head.size;
    self->silence = 0;
    if (head.hash != (uint32_t)hash_bytes(HASH_START, frame->body.bytes, head.size)) {
        error_set(error, "its events arrived damaged; it may write outside its own memory");
        return INBOX_FAILED;
    }
    if (head.kind == FRAME_FAILURE) {
        error_set(error, "%.*s", (int)head.size, (const char *)frame->body.bytes);
        return INBOX_FAILED;
    }
    return INBOX_FRAME;
}

static bool receive(struct inbox *self, double deadline, struct error *error) {
    struct error how;
    if (self->used > 0) {
        self->bytes.count -= self->used;
        memmove(self->bytes.items, self->bytes.items + self->used, self->bytes.count);
        self->used = 0;
    }
    const double wait = clamp_real(deadline - clock_seconds(), 0,
                                   self->silence < SOON ? WAIT_WHILE_SOON : WAIT_AFTERWARDS);
    const enum worker_state state = worker_read(self->worker, &self->bytes, wait, &how);
    const double now = clock_seconds();
    self->silence =
        state == WORKER_BUSY ? 0 : self->silence + min_real(now - self->looked, LONGEST_GAP);
    self->looked = now;
    return state != WORKER_ENDED || FAIL(error, "it %s", how.message);
}

enum inbox_news inbox_next(struct inbox *inbox, double deadline, struct frame *frame,
                           struct error *error) {
    enum inbox_news news = take_frame(inbox, frame, error);
    if (news == INBOX_EMPTY) {
        news = receive(inbox, deadline, error) ? take_frame(inbox, frame, error) : INBOX_FAILED;
    }
    if (news == INBOX_EMPTY && inbox->silence > inbox->patience) {
        error_set(error,
                  "it was still at work after %s seconds; is there an endless loop? "
                  "PATHSCOPE_PATIENCE sets the limit",
                  number_text(inbox->patience, 1).text);
        return INBOX_FAILED;
    }
    return news;
}
