// What is wrong with a run: the flaw that shows, and the mistake that probably lies behind it.
#ifndef PATHSCOPE_CHECK_FINDING_H
#define PATHSCOPE_CHECK_FINDING_H

#include "base/error.h"

// In the order in which they are listed.
enum flaw {
    FLAW_NONE,
    FLAW_CRASH,
    FLAW_HANG,
    FLAW_FAULT,
    FLAW_COLLISION,
    FLAW_MISSED_PATH,
    FLAW_RISE,
    FLAW_STALE_COST,
    FLAW_ELLIPSE,
    FLAW_DEAR,
    FLAW_UNREPEATABLE,
    FLAW_COUNT
};

enum mistake {
    MISTAKE_UNKNOWN,
    MISTAKE_EARLY_GOAL,
    MISTAKE_COST_KEPT,
    MISTAKE_PRIORITY_KEPT,
    MISTAKE_WRONG_PARENT,
    MISTAKE_WRONG_PRIORITY,
    MISTAKE_PATH_BACKWARDS,
    MISTAKE_PART_BACKWARDS,
    MISTAKE_END_MISSING,
    MISTAKE_LAST_EDGE,
    MISTAKE_EDGE_UNCHECKED,
    MISTAKE_CHECK_IGNORED,
    MISTAKE_STALE_COSTS,
    MISTAKE_COUNT
};

struct finding {
    enum flaw flaw;
    uint64_t step;
    struct error why;
    enum mistake mistake;
    struct error likely_cause; // empty while the mistake is unknown
};

// Records a flaw, unless there is one already. It always returns false.
bool finding_note(struct finding *finding, enum flaw flaw, uint64_t step, const char *format, ...)
    PRINTF_LIKE(4, 5);
// Names the mistake. The text is the evidence for it, which goes between its name and its remedy.
void finding_blame(struct finding *finding, enum mistake mistake, const char *format, ...)
    PRINTF_LIKE(3, 4);

// For scripts. NULL for an unknown one.
const char *mistake_name(enum mistake mistake);

#endif
