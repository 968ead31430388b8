// Pathscope's own copy of a plug-in's table: checked, with what was left out filled in. A table
// from an older version of the API is brought up to date here.
#ifndef PATHSCOPE_RUN_PLUGINS_PLUGIN_TABLE_H
#define PATHSCOPE_RUN_PLUGINS_PLUGIN_TABLE_H

#include "run/scene/planner_config.h"

enum { PLUGIN_LONGEST_NAME = 32, PLUGIN_LONGEST_TEXT = 250, PLUGIN_MOST_SOURCE_LINES = 20000 };

// It points into itself, so it must not move.
struct plugin_table {
    struct ps_planner planner;
    struct ps_param params[PS_MAX_PARAMS + 1];
};

bool plugin_table_read(struct plugin_table *table, const struct ps_planner *given,
                       struct error *error);

#endif
