// Plain sentences about a run, worded from its events and their numbers.
#ifndef PATHSCOPE_RUN_EXPLAIN_NARRATE_H
#define PATHSCOPE_RUN_EXPLAIN_NARRATE_H

#include "base/number.h"
#include "run/explain/amount.h"
#include "run/explain/inspect.h"
#include "run/replay/run.h"

struct sentence {
    char text[400];
};

// What the current step did; partway through a step, what its latest line did. While steps
// pass too fast to read about, how the run stands.
struct sentence narrate(const struct run *run);
// Only what matters most: for a step that finds a path or ends the run, that result. Otherwise it
// is the same as `narrate`, whose most important sentence comes first.
struct sentence narrate_briefly(const struct run *run);
// "f = 6 + 10 = 16", "g = 6", and so on, as suits the planner's order.
struct label narrate_priority(const struct run *run, double g, double h, double priority);

// For the files that word sentences.
#define SAY(sentence, ...) text_append((sentence)->text, sizeof(sentence)->text, __VA_ARGS__)
#define NUMBER(value) amount_text(value, 2).text
#define NAME(node) run_node_name(run, node).text

#endif
