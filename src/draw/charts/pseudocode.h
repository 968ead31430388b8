// Paints a planner's pseudocode, with the current line lit.
#ifndef PATHSCOPE_DRAW_CHARTS_PSEUDOCODE_H
#define PATHSCOPE_DRAW_CHARTS_PSEUDOCODE_H

#include "draw/canvas/text_layout.h"
#include "draw/canvas/theme.h"
#include "run/replay/run.h"

// One numbered line may take several rows, which are lit together. This counts the rows.
size_t pseudocode_rows(const struct ps_planner *planner);

struct code_listing {
    const struct ps_line *lines;
    int current; // from 1; or 0
};

// The planner's pseudocode; or the task's, while that does work of its own. `run` may be NULL.
struct code_listing pseudocode_listing(const struct ps_planner *planner, const struct run *run);

// The rows share the box's height. `run` may be NULL.
void pseudocode_paint(struct canvas *canvas, struct rect box, const struct ps_planner *planner,
                      const struct run *run, const struct theme *theme);

#endif
