// Sentences for a planner that shows its source. They say only what it was seen to do, since its
// reasons are in its own code.
#ifndef PATHSCOPE_RUN_EXPLAIN_NARRATE_SOURCE_H
#define PATHSCOPE_RUN_EXPLAIN_NARRATE_SOURCE_H

#include "run/explain/narrate.h"

// Each returns false, and says nothing, where the usual sentence is right.
bool say_source_event(const struct run *run, const struct ps_event *event, struct sentence *out);
bool say_source_step(const struct run *run, struct sentence *out);

#endif
