// The checks of many files as one table: CSV with a row for each file, or JUnit XML with a suite
// for each.
#ifndef PATHSCOPE_CLI_MARKS_H
#define PATHSCOPE_CLI_MARKS_H

#include "cli/check_sheet.h"

// Whether the name ends as such a table's does.
bool marks_are_named(const char *path);
bool marks_save(const struct check_sheet *sheets, size_t count, const char *path,
                struct error *error);

#endif
