// A stable sort: items that compare as equal stay in the order that they had. C's qsort leaves that
// order to each library, so a run that used it could differ from one machine to another.
#ifndef PATHSCOPE_BASE_CONTAINERS_SORT_H
#define PATHSCOPE_BASE_CONTAINERS_SORT_H

#include <stddef.h>

// The arguments are those of qsort, and `items` may be NULL if there are none. It allocates no
// memory, so it cannot fail.
void sort_stably(void *items, size_t count, size_t item_size,
                 int (*compare)(const void *first, const void *second));

#endif
