// Makes a planner's table from a Python file, by running the file and asking about its `plan`.
#ifndef PATHSCOPE_RUN_PYTHON_PYTHON_FILE_H
#define PATHSCOPE_RUN_PYTHON_PYTHON_FILE_H

#include "base/error.h"

#include <pathscope/planner.h>

bool python_file_is_named(const char *path);
// The table lasts for ever, as a library's does. NULL on failure.
const struct ps_planner *python_file_load(const char *path, const uint8_t *bytes, size_t size,
                                          struct error *error);

#endif
