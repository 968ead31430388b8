#include "draw/charts/pseudocode.h"

#include "draw/charts/source_code.h"
#include "run/explain/narrate.h"

#include <string.h>

static size_t rows_in(const char *code) {
    size_t rows = 1;
    for (; *code; code++) {
        rows += *code == '\n';
    }
    return rows;
}

// Returns the row that `code` points to, and moves `code` on to the next.
static struct sentence take_row(const char **code) {
    struct sentence row = {{0}};
    const size_t length = strcspn(*code, "\n");
    text_append(row.text, sizeof row.text, "%.*s", (int)length, *code);
    *code += length + ((*code)[length] == '\n');
    return row;
}

static size_t rows_of(const struct ps_line *lines) {
    size_t rows = 0;
    for (; lines->code; lines++) {
        rows += rows_in(lines->code);
    }
    return rows;
}

size_t pseudocode_rows(const struct ps_planner *planner) {
    return planner->traits & PS_SHOWS_SOURCE ? source_code_rows(planner)
                                             : rows_of(planner->pseudocode);
}

struct code_listing pseudocode_listing(const struct ps_planner *planner, const struct run *run) {
    if (!run) {
        return (struct code_listing){planner->pseudocode, 0};
    }
    const struct task_ops *task = task_kinds[run_task(run)];
    const int own_line = task->own_line ? task->own_line(run) : 0;
    return own_line > 0 ? (struct code_listing){task->pseudocode, own_line}
                        : (struct code_listing){planner->pseudocode, run->state.progress.line};
}

void pseudocode_paint(struct canvas *canvas, struct rect box, const struct ps_planner *planner,
                      const struct run *run, const struct theme *theme) {
    const struct code_listing listing = pseudocode_listing(planner, run);
    if (listing.lines == planner->pseudocode && (planner->traits & PS_SHOWS_SOURCE)) {
        const size_t rows = source_code_rows(planner);
        source_code_paint(canvas, box, planner, run, source_code_top(planner, run, rows), rows,
                          theme);
        return;
    }
    const double height =
        box.height / fmax((double)pseudocode_rows(planner), (double)rows_of(listing.lines));
    struct text_style type = {FACE_MONO, fmin(13, floor(height * 0.76)), theme->text};
    for (size_t i = 0; listing.lines[i].code; i++) {
        for (const char *code = listing.lines[i].code; *code;) {
            type = text_fit(canvas, type, take_row(&code).text, box.width - 34);
        }
    }
    const bool is_followed = run && !motion_is_hurried(&run->motion);
    for (int line = 1; listing.lines[line - 1].code; line++) {
        const char *code = listing.lines[line - 1].code;
        struct rect rows = rect_cut_top(&box, height * (double)rows_in(code));
        const bool is_current = is_followed && listing.current == line;
        const bool ran = is_current || (is_followed && run_has_shown_line(run, line));
        if (is_current) {
            canvas_round(canvas, rows, 5, theme->accent_soft);
        }
        // The numbers of the lines that this step has passed through stand out.
        struct rect margin = rect_cut_left(&rows, 21);
        text_line(canvas, rect_cut_top(&margin, height), ALIGN_RIGHT,
                  ran ? bold(10.5, theme->accent) : regular(10.5, theme->muted),
                  label_format("%d", line).text);
        rect_cut_left(&rows, 9);
        type.colour = is_current ? theme->accent : theme->text;
        while (*code) {
            text_line(canvas, rect_cut_top(&rows, height), ALIGN_LEFT, type, take_row(&code).text);
        }
    }
}
