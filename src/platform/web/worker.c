// src/shell/web/page/python/jobs.ts runs the jobs, in a web worker that has a copy of this module.
#include "platform/worker.h"

#include "platform/web/page_calls.h"

#include <stdlib.h>

FROM_PAGE(startJob) int page_start_job(const uint8_t *job, size_t size);
FROM_PAGE(sizeOfJobsBytes) size_t page_size_of_jobs_bytes(int number);
// Gives all the bytes that have come.
FROM_PAGE(readJob)
enum worker_state page_read_job(int number, uint8_t *bytes, char *how, size_t how_size);
FROM_PAGE(stopJob) void page_stop_job(int number);

struct worker {
    int number;
};

struct worker *worker_start(const uint8_t *job, size_t size, struct error *error) {
    struct worker *self = malloc(sizeof *self);
    if (self) {
        self->number = page_start_job(job, size);
    } else {
        (void)FAIL_MEMORY(error);
    }
    return self;
}

// A page cannot wait, since nothing arrives until it has returned to the browser.
enum worker_state worker_read(struct worker *worker, struct byte_array *bytes, double seconds,
                              struct error *how) {
    (void)seconds;
    const size_t size = page_size_of_jobs_bytes(worker->number);
    if (!ARRAY_RESERVE(bytes, bytes->count + size + 1)) {
        error_set(how, "sent more than there is memory for");
        return WORKER_ENDED;
    }
    const enum worker_state state = page_read_job(worker->number, bytes->items + bytes->count,
                                                  how->message, sizeof how->message);
    bytes->count += size;
    return state == WORKER_ENDED && size > 0 ? WORKER_RUNNING : state;
}

void worker_stop(struct worker *worker) {
    if (worker) {
        page_stop_job(worker->number);
    }
    free(worker);
}
