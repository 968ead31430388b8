// A child process that leads a group of its own, so that whatever it starts can be ended with it.
#ifndef PATHSCOPE_PLATFORM_POSIX_CHILD_H
#define PATHSCOPE_PLATFORM_POSIX_CHILD_H

#include "base/error.h"

#include <sys/types.h>

// Hold the lock from making a child's pipes until its ends of them are closed, so that no other
// child inherits them.
void child_lock(void);
void child_unlock(void);
// Neither end is inherited, and both are above the numbers that a child gets. False on failure.
bool child_pipe(int ends[2]);
bool child_socket(int ends[2]);
// Does nothing for -1.
void child_close(int file);

// The child's file i is `files[i]`. Returns an errno, or 0.
int child_spawn(pid_t *child, const char *program, char *const *arguments, char *const *environment,
                const int *files, int file_count);
// If it has, `how` says how, as in "crashed (Aborted)".
bool child_has_ended(pid_t child, struct error *how);
// Kills its group, and collects it. Does nothing for 0.
void child_end(pid_t child);

#endif
