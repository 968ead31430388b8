// An array as a program writes it: JSON, Python, NumPy, MATLAB, R or C. It is rewritten as plain
// lines, one for each row, so that the readers of tables and mazes need to know nothing of
// brackets.
#ifndef PATHSCOPE_FORMATS_PLAIN_ARRAY_LITERAL_H
#define PATHSCOPE_FORMATS_PLAIN_ARRAY_LITERAL_H

#include "formats/plain/held_lines.h"
#include "formats/plain/written_ends.h"

// If the held lines begin such an array, it replaces them with its rows. Otherwise they stay.
bool array_literal_unwrap(struct held_lines *held, struct written_ends *ends,
                          struct document *document, struct error *error);

#endif
