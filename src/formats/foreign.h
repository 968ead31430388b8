// Files that Pathscope does not read, known by their first bytes.
#ifndef PATHSCOPE_FORMATS_FOREIGN_H
#define PATHSCOPE_FORMATS_FOREIGN_H

#include "formats/source.h"

// Fails, saying what the file is and what to do with it, if it is one of those or is empty.
bool refuse_foreign(const struct source *source, struct error *error);

#endif
