// Loads shared libraries, for plug-ins. A library is never unloaded, so pointers into it stay
// valid.
#ifndef PATHSCOPE_PLATFORM_LIBRARY_H
#define PATHSCOPE_PLATFORM_LIBRARY_H

#include "base/error.h"

#include <stddef.h>
#include <stdint.h>

// A number that changes whenever the file is written or replaced. It is 0 if there is no such file.
uint64_t library_stamp(const char *path);
// Whether the name ends as a shared library's does.
bool library_is_named(const char *path);
// Whether a file that starts with these bytes is native code.
bool library_is_native(const uint8_t *head, size_t size);

// Loads the library, and returns the address of `symbol`, or NULL on failure.
// If `bytes` is not NULL, that version is loaded, even if the file now holds another.
const void *library_find(const char *path, const uint8_t *bytes, size_t size, const char *symbol,
                         struct error *error);

#endif
