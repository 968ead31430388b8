// Pyodide is in the same worker as this module, and cannot be paused, so one call runs a whole job.
// src/shell/web/page/python/interpreter.ts is the other side.
#include "platform/python.h"

#include "base/number.h"
#include "platform/web/page_calls.h"

#include <stdlib.h>

// Times the patience. Nothing is shown until the job ends, so it must end.
#define LONGEST_JOB 6

struct python {
    const struct python_listener *listener;
    struct byte_array answer;
};

FROM_PAGE(runPython)
enum python_news page_run_python(struct python *python, double patience, double longest, char *how,
                                 size_t how_size);
FROM_PAGE(takeAnswer) void page_take_answer(const uint8_t *bytes, size_t size);
// False once the job is over.
FOR_PAGE(hearPython)
bool python_hear(struct python *python, const uint8_t *message, size_t size, bool is_question);

struct python *python_start(const void *owner, struct error *error) {
    (void)owner;
    struct python *self = calloc(1, sizeof *self);
    if (!self) {
        (void)FAIL_MEMORY(error);
    }
    return self;
}

bool python_hear(struct python *python, const uint8_t *message, size_t size, bool is_question) {
    python->answer.count = 0;
    const bool goes_on = python->listener->hear(python->listener->context, message, size,
                                                is_question ? &python->answer : NULL);
    if (is_question) {
        page_take_answer(python->answer.items, python->answer.count);
    }
    return goes_on;
}

enum python_news python_listen(struct python *python, const struct python_listener *listener,
                               double patience, struct error *how) {
    python->listener = listener;
    const enum python_news news = page_run_python(python, patience, LONGEST_JOB * patience,
                                                  how->message, sizeof how->message);
    if (news == PYTHON_OVERDUE) {
        error_set(how, "had not ended after %s seconds, which is the limit in a browser",
                  number_text(LONGEST_JOB * patience, 0).text);
    }
    return news;
}

void python_stop(struct python *python, bool is_done) {
    (void)is_done;
    if (python) {
        free(python->answer.items);
    }
    free(python);
}
