// Makes a scene that shows a flaw smaller, while the flaw still shows. In the end, taking away any
// one row, column, wall, obstacle, node, edge or unusual rule would hide the flaw. For a planner in
// Python, it stops sooner if that takes longer than one run may.
#ifndef PATHSCOPE_CHECK_SHRINK_H
#define PATHSCOPE_CHECK_SHRINK_H

#include "check/examine.h"

// Updates the finding to match.
bool shrink(struct scene *scene, const struct demands *demands, struct finding *finding,
            struct error *error);

#endif
