// Paints a stretch of a planner's source file, with the current line lit.
#ifndef PATHSCOPE_DRAW_CHARTS_SOURCE_CODE_H
#define PATHSCOPE_DRAW_CHARTS_SOURCE_CODE_H

#include "draw/canvas/text_layout.h"
#include "draw/canvas/theme.h"
#include "run/replay/run.h"

// All its lines, up to a panel's worth.
size_t source_code_rows(const struct ps_planner *planner);
// The index of the first of `rows` lines to show. They begin at `def plan` if the current line is
// then in sight, so they move little, and depend only on where the run is. `run` may be NULL.
size_t source_code_top(const struct ps_planner *planner, const struct run *run, size_t rows);
// The rows share the box's height.
void source_code_paint(struct canvas *canvas, struct rect box, const struct ps_planner *planner,
                       const struct run *run, size_t top, size_t rows, const struct theme *theme);

#endif
