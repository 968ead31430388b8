#include "check/finding.h"

#include "base/containers/array.h"

#include <stdarg.h>
#include <stdio.h>

static const struct {
    const char *name;
    const char *what;
    const char *remedy;
} mistakes[] = {
    {NULL, NULL, NULL},
    {"goal-tested-early", "the goal is tested when it is generated",
     "test a node when it is taken from the open list"},
    {"cost-never-lowered", "a cost is never lowered",
     "when a cheaper way to a node is found, update its cost, its parent and its priority"},
    {"priority-never-lowered", "a priority is never lowered",
     "when a node's cost is lowered, push it again with its new priority"},
    {"wrong-parent", "a parent is not kept with its cost",
     "set a node's parent when its cost is lowered, and only then"},
    {"wrong-priority", "the priority is wrong",
     "take the lowest g + h first, with the costs and the heuristic that the problem gives"},
    {"path-backwards", "the path is in the wrong order", "reverse it after following the parents"},
    {"part-backwards", "a part of the path is in the wrong order",
     "reverse that part before joining it to the rest"},
    {"end-missing", "an end of the path is left out",
     "a path includes both the start and the goal"},
    {"last-edge-unchecked", "the last edge is not checked",
     "check the motion to the goal like any other"},
    {"edge-unchecked", "an edge is not checked",
     "call motion_is_free for every edge, since an obstacle can lie between two free states"},
    {"check-ignored", "the answer of a check is not used",
     "add an edge only if motion_is_free gives true"},
    {"stale-costs", "rewiring leaves stale costs",
     "when a vertex gets a new parent, update the costs of all the vertices below it"},
};
CHECK_ROWS(mistakes, MISTAKE_COUNT);

// The text may quote a planner's own words.
static void write_text(struct error *to, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
static void write_text(struct error *to, const char *format, va_list arguments) {
    vsnprintf(to->message, sizeof to->message, format, arguments);
    text_make_printable(to->message);
}

bool finding_note(struct finding *finding, enum flaw flaw, uint64_t step, const char *format, ...) {
    if (finding->flaw == FLAW_NONE) {
        va_list arguments;
        va_start(arguments, format);
        write_text(&finding->why, format, arguments);
        va_end(arguments);
        finding->flaw = flaw;
        finding->step = step;
    }
    return false;
}

void finding_blame(struct finding *finding, enum mistake mistake, const char *format, ...) {
    struct error evidence;
    va_list arguments;
    va_start(arguments, format);
    write_text(&evidence, format, arguments);
    va_end(arguments);
    finding->mistake = mistake;
    error_set(&finding->likely_cause, "%s (%s); %s", mistakes[mistake].what, evidence.message,
              mistakes[mistake].remedy);
}

const char *mistake_name(enum mistake mistake) {
    return mistakes[mistake].name;
}
