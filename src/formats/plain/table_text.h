// A table of numbers in text: a line is a row. Titles, comments, a size, column labels and row
// labels are left out, each with a note. Only the numbers are kept in memory, never the text.
#ifndef PATHSCOPE_FORMATS_PLAIN_TABLE_TEXT_H
#define PATHSCOPE_FORMATS_PLAIN_TABLE_TEXT_H

#include "formats/plain/held_lines.h"
#include "formats/plain/written_ends.h"

// `usual_width` is the number of fields that most of the first lines have.
bool table_text_read(struct held_lines *held, size_t usual_width, struct written_ends *ends,
                     const struct load_options *options, struct document *document,
                     struct error *error);

#endif
