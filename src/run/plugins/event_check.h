// Checks each event that a plug-in sends, so that later code can trust it: every node exists, every
// state is in or near the space, and a tree has no cycle.
#ifndef PATHSCOPE_RUN_PLUGINS_EVENT_CHECK_H
#define PATHSCOPE_RUN_PLUGINS_EVENT_CHECK_H

#include "base/containers/sparse.h"
#include "base/error.h"
#include "world/planner_view.h"

#include <pathscope/planner.h>

// Starts zeroed, with its first two members set.
struct event_check {
    const struct ps_planner *planner;
    const struct planner_view *view;
    struct sparse seen;         // a byte for each node that the search has met
    struct node_array parents;  // of the vertices
    struct byte_array proposed; // for each edge, whether it is unchecked
    double pushes;
    bool out_of_memory;
    char text[PS_MAX_PRINT + 1];
};

void event_check_finish(struct event_check *check);
// For a new run.
void event_check_reset(struct event_check *check);

// Drops the pointers that the event's kind does not use, makes its text printable, and numbers the
// entries of a queue or a stack. An event that is refused leaves the check as it was.
bool event_check_accept(struct event_check *check, struct ps_event *event, struct error *error);

// What `step` returned.
bool event_check_status(enum ps_status status, bool has_path, struct error *error);

#endif
