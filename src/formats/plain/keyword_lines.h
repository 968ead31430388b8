// The lines that may stand beside a table or a maze: `height N`, `width N`, `start,ROW,COLUMN` and
// `goal,ROW,COLUMN`.
#ifndef PATHSCOPE_FORMATS_PLAIN_KEYWORD_LINES_H
#define PATHSCOPE_FORMATS_PLAIN_KEYWORD_LINES_H

#include "formats/maps/rows.h"
#include "formats/plain/written_ends.h"

enum keyword_result { KEYWORD_NONE, KEYWORD_TAKEN, KEYWORD_WRONG };

// Whether it is such a line, with nothing wrong in it.
bool is_keyword_line(const char *text);
// Puts a size in `rows`, or a place in the scene. A place that is written in another way, as in
// `End: (3, 7)`, goes in `ends`. A misspelt keyword is wrong too.
enum keyword_result keyword_line_read(const char *text, size_t line, struct rows *rows,
                                      struct written_ends *ends, struct document *document,
                                      struct error *error);

#endif
