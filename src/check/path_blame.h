// Names the mistake behind a path that has the wrong ends, or that meets an obstacle.
#ifndef PATHSCOPE_CHECK_PATH_BLAME_H
#define PATHSCOPE_CHECK_PATH_BLAME_H

#include "check/finding.h"
#include "check/motion_log.h"
#include "run/solver.h"

// It looks at the solver's latest path, and leaves the finding as it is if that shows nothing.
void path_blame(const struct solver *solver, const struct motion_log *log, struct finding *finding);

#endif
