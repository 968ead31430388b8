// A file is gathered by the page, which later turns it into a download or keeps it in the browser's
// store. It takes none of the module's own memory.

// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#define _GNU_SOURCE 1 // for fopencookie

#include "platform/output.h"
#include "platform/web/page_calls.h"

#include <assert.h>

// A file that is being written has a number, from 1. Appending and keeping fail when memory runs
// out.
FROM_PAGE(beginFile) int page_begin_file(void);
FROM_PAGE(appendToFile) bool page_append_to_file(int number, const char *bytes, size_t size);
FROM_PAGE(keepFile) bool page_keep_file(int number, const char *path);
FROM_PAGE(dropFile) void page_drop_file(int number);

static bool refuse(const struct output *output, struct error *error) {
    return FAIL(error, "%s: the browser has not enough memory to write it", output->name.text);
}

static ssize_t append(void *number, const char *bytes, size_t size) {
    return page_append_to_file((int)(intptr_t)number, bytes, size) ? (ssize_t)size : -1;
}

bool output_open(struct output *output, const char *path, struct error *error) {
    *output = (struct output){
        .name = file_path_of(path), .target = file_path_of(path), .number = page_begin_file()};
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the cookie is only ever turned back.
    void *cookie = (void *)(intptr_t)output->number;
    output->file = fopencookie(cookie, "w", (cookie_io_functions_t){.write = append});
    if (!output->file) {
        output_discard(output);
        return refuse(output, error);
    }
    return true;
}

bool output_check(const struct output *output, struct error *error) {
    assert(output->file);
    return !ferror(output->file) || refuse(output, error);
}

bool output_close(struct output *output, struct error *error) {
    if (!output->file) {
        return true;
    }
    const bool written = fflush(output->file) == 0 && !ferror(output->file);
    fclose(output->file);
    output->file = NULL;
    if (!written) {
        output_discard(output);
    }
    return written || refuse(output, error);
}

bool output_commit(struct output *output, struct error *error) {
    const bool written =
        output_close(output, error) &&
        (page_keep_file(output->number, output->target.text) || refuse(output, error));
    output_discard(output);
    return written;
}

void output_discard(struct output *output) {
    if (output->file) {
        fclose(output->file);
        output->file = NULL;
    }
    if (output->number) {
        page_drop_file(output->number);
        output->number = 0;
    }
}
