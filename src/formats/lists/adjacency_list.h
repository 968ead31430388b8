// A graph as an adjacency list: each node once, followed by its neighbours, with or without
// weights.
#ifndef PATHSCOPE_FORMATS_LISTS_ADJACENCY_LIST_H
#define PATHSCOPE_FORMATS_LISTS_ADJACENCY_LIST_H

#include "formats/document.h"

bool adjacency_list_detect(const struct source *source);
bool adjacency_list_load(struct source *source, const struct load_options *options,
                         struct document *document, struct error *error);

#endif
