// A page is one thread in one process. It gets no signals, and cannot load native code.
#include "platform/interrupt.h"
#include "platform/library.h"
#include "platform/process.h"
#include "platform/threads.h"
#include "platform/web/page_calls.h"

FROM_PAGE(tabNumber) int page_tab_number(void);

long process_own_id(void) {
    return page_tab_number();
}

int threads_core_count(void) {
    return 1;
}

struct threads *threads_start(int count, void (*work)(void *data), void *data) {
    (void)count;
    (void)work;
    (void)data;
    return NULL;
}

void threads_join(struct threads *threads) {
    (void)threads;
}

bool interrupt_requested(void) {
    return false;
}

void interrupt_explain_crashes(const char *line) {
    (void)line;
}

uint64_t library_stamp(const char *path) {
    (void)path;
    return 0;
}

const void *library_find(const char *path, const uint8_t *bytes, size_t size, const char *symbol,
                         struct error *error) {
    (void)path;
    (void)symbol;
    (void)bytes;
    (void)size;
    error_set(error, "a browser cannot run a compiled plug-in; use the desktop program");
    return NULL;
}
