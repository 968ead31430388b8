// A maze that is drawn with characters, in any alphabet.
#ifndef PATHSCOPE_FORMATS_PLAIN_MAZE_H
#define PATHSCOPE_FORMATS_PLAIN_MAZE_H

#include "formats/plain/held_lines.h"
#include "formats/plain/written_ends.h"

bool maze_read(struct held_lines *held, struct written_ends *ends,
               const struct load_options *options, struct document *document, struct error *error);

#endif
