// Makes a scene that shows a flaw smaller, for as long as it still does. In the end no one row,
// column, wall, obstacle, node, edge or unusual rule can be taken from it.
#ifndef PATHSCOPE_CHECK_SHRINK_H
#define PATHSCOPE_CHECK_SHRINK_H

#include "check/examine.h"

// Updates the finding to match.
bool shrink(struct scene *scene, const struct demands *demands, struct finding *finding,
            struct error *error);

#endif
