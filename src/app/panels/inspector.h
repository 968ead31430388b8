// The panel on the right, which shows why the planner does what it does.
#ifndef PATHSCOPE_APP_PANELS_INSPECTOR_H
#define PATHSCOPE_APP_PANELS_INSPECTOR_H

#include "app/panels/open_table.h"
#include "app/panels/own_code.h"

// Starts zeroed.
struct inspector {
    struct scroll scroll;
    struct open_table table;
    struct own_code own_code;
};

void inspector_panel(struct inspector *inspector, struct session *session, struct ui *ui,
                     struct rect rect);

#endif
