// The parts of the inspector that a plug-in has: its source file, and what it prints.
#ifndef PATHSCOPE_APP_PANELS_OWN_CODE_H
#define PATHSCOPE_APP_PANELS_OWN_CODE_H

#include "app/state/session.h"
#include "app/ui/widgets.h"

// Starts zeroed.
struct own_code {
    struct scroll source;
    struct scroll printed;
    struct position followed; // where the run was when the source last moved to its line
    const struct ps_planner *planner;
};

// It can be scrolled, and comes back to the current line when the run moves.
void own_code_source(struct own_code *panel, struct session *session, struct ui *ui,
                     struct rect rect, size_t rows);
// Whether the step that is shown has a traceback.
bool own_code_has_traceback(const struct run *run);
// What it printed in the step that is shown.
void own_code_printed(struct own_code *panel, const struct run *run, struct ui *ui,
                      struct rect rect);

#endif
