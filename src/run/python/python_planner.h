// The planner that stands for a Python function. Python runs ahead, and each step reports the next
// stretch of what it did.
#ifndef PATHSCOPE_RUN_PYTHON_PYTHON_PLANNER_H
#define PATHSCOPE_RUN_PYTHON_PYTHON_PLANNER_H

#include "run/python/talk.h"

// As a planner's `create`, `step` and `destroy`. The source must outlive it.
void *python_planner_create(const struct python_source *source, const struct ps_problem *problem);
enum ps_status python_planner_step(void *planner);
void python_planner_destroy(void *planner);

#endif
