// A maze as a list of its cells, each with its four sides: JSON objects with keys such as "north"
// or "top", or CSV with columns such as E, W, N and S.
#ifndef PATHSCOPE_FORMATS_SIDES_SIDE_RECORDS_H
#define PATHSCOPE_FORMATS_SIDES_SIDE_RECORDS_H

#include "formats/document.h"

bool side_records_detect(const struct source *source);
bool side_records_load(struct source *source, const struct load_options *options,
                       struct document *document, struct error *error);

#endif
