// Turns a table of numbers into a grid. Unless the user says what the numbers mean, it infers that,
// and leaves a note that says what it took and which option gives the other likely reading.
#ifndef PATHSCOPE_FORMATS_PLAIN_TABLE_MEANING_H
#define PATHSCOPE_FORMATS_PLAIN_TABLE_MEANING_H

#include "formats/document.h"
#include "formats/plain/number_table.h"
#include "formats/plain/written_ends.h"

// It takes the table's memory for the grid where it can. Finish the table afterwards.
// `ends` may help to infer the reading, but they are not placed.
bool table_to_grid(struct number_table *table, const struct written_ends *ends,
                   const struct load_options *options, struct document *document,
                   struct error *error);

#endif
