#include "draw/charts/source_code.h"

#include <string.h>

enum { MOST_ROWS = 22, MARGIN = 26, GAP = 7 };

#define SMALLEST_TYPE 10.0

static size_t start_of_plan(const struct ps_planner *planner) {
    for (size_t i = 0; planner->pseudocode[i].code; i++) {
        if (strncmp(planner->pseudocode[i].code, "def plan(", strlen("def plan(")) == 0) {
            return i;
        }
    }
    return 0;
}

size_t source_code_rows(const struct ps_planner *planner) {
    const size_t lines = planner_line_count(planner);
    return lines < MOST_ROWS ? lines : MOST_ROWS;
}

static size_t current_line(const struct run *run) {
    return run && !motion_is_hurried(&run->motion) ? (size_t)run->state.progress.line : 0;
}

size_t source_code_top(const struct ps_planner *planner, const struct run *run, size_t rows) {
    const size_t lines = planner_line_count(planner);
    const size_t line = current_line(run);
    const size_t stride = rows / 2 + 1;
    size_t top = start_of_plan(planner);
    while (line > 0 && line <= top) {
        top -= top < stride ? top : stride;
    }
    while (line > top + rows) {
        top += stride;
    }
    return top + rows <= lines ? top : lines > rows ? lines - rows : 0;
}

// Indentation is halved, to leave room for the code.
static const char *narrowed(const char *code) {
    return code + strspn(code, " ") / 2;
}

void source_code_paint(struct canvas *canvas, struct rect box, const struct ps_planner *planner,
                       const struct run *run, size_t top, size_t rows, const struct theme *theme) {
    const double height = box.height / (double)rows;
    const size_t lines = planner_line_count(planner);
    const size_t current = current_line(run);
    struct text_style type = {FACE_MONO, fmin(13, floor(height * 0.76)), theme->text};
    const double smallest = fmin(type.size, SMALLEST_TYPE);
    for (size_t i = top; i < top + rows && i < lines; i++) {
        type = text_fit(canvas, type, narrowed(planner->pseudocode[i].code),
                        box.width - MARGIN - GAP - 4);
    }
    type.size = fmax(type.size, smallest);
    for (size_t line = top + 1; line <= top + rows && line <= lines; line++) {
        const char *code = narrowed(planner->pseudocode[line - 1].code);
        struct rect row = rect_cut_top(&box, height);
        const bool has_failed = line == current && run->state.progress.status == PS_FAULTY;
        const rgba lit = has_failed ? theme->warning : theme->accent;
        if (line == current) {
            canvas_round(canvas, row, 5, has_failed ? colour_fade(lit, 0.14) : theme->accent_soft);
        }
        text_line(canvas, rect_cut_left(&row, MARGIN), ALIGN_RIGHT,
                  current > 0 && run_has_shown_line(run, (int)line) ? bold(10.5, lit)
                                                                    : regular(10.5, theme->muted),
                  label_format("%zu", line).text);
        rect_cut_left(&row, GAP);
        type.colour = line == current                  ? lit
                      : code[strspn(code, " ")] == '#' ? theme->muted
                                                       : theme->text;
        text_line(canvas, row, ALIGN_LEFT, type, code);
    }
}
