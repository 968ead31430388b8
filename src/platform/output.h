// Every file that Pathscope writes goes through here. The bytes go to a temporary file beside the
// target, which takes the target's name only once all of it is on the disk. So a full disk, a crash
// or an interruption leaves no half file, and does not harm an existing one.
#ifndef PATHSCOPE_PLATFORM_OUTPUT_H
#define PATHSCOPE_PLATFORM_OUTPUT_H

#include "base/error.h"
#include "platform/file_path.h"

#include <stdio.h>

struct output {
    FILE *file;                 // write to this; errors are collected at the end
    struct file_path name;      // as the user gave it
    struct file_path target;    // with links followed
    struct file_path temporary; // empty when the target is a device or a pipe, and written directly
    int number;                 // in a web page, what the page knows the temporary file by
};

// Call this once, at the start. A write past the system's limit on the size of a file then fails
// with an error, instead of ending the program.
void output_survive_size_limit(void);

bool output_open(struct output *output, const char *path, struct error *error);
// Checks that everything was written, and closes the file. The target is not touched yet.
bool output_close(struct output *output, struct error *error);
// Closes the file if it is open, and gives it the target's name. On failure, the file is discarded.
bool output_commit(struct output *output, struct error *error);
// Deletes the temporary file. It does nothing to an output that is zeroed, committed or discarded.
void output_discard(struct output *output);
// False, with the cause, if a write has failed so far.
bool output_check(const struct output *output, struct error *error);

#endif
