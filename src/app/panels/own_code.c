#include "app/panels/own_code.h"

#include "app/ui/widgets.h"
#include "draw/charts/source_code.h"

enum { PRINT_ROW = 16, PRINT_SIZE = 11, BAR_ROOM = 16 };

void own_code_source(struct own_code *panel, struct session *session, struct ui *ui,
                     struct rect rect, size_t rows) {
    const struct ps_planner *planner = session_config(session)->planner;
    const struct run *run = player_run(&session->player);
    const struct position position = run ? run_position(run) : (struct position){0};
    const double row = rect.height / (double)rows;
    if (planner != panel->planner || position.step != panel->followed.step ||
        position.events != panel->followed.events) {
        panel->source.offset = row * (double)source_code_top(planner, run, rows);
        panel->followed = position;
        panel->planner = planner;
    }
    panel->source.content = row * (double)planner_line_count(planner);
    ui_scroll_bar(ui, &panel->source, "Source",
                  (struct rect){rect.x, rect.y, rect.width + BAR_ROOM / 2.0, rect.height}, 3 * row);
    if (ui->painting) {
        source_code_paint(ui->canvas, rect, planner, run, (size_t)round(panel->source.offset / row),
                          rows, ui->theme);
    }
}

bool own_code_has_traceback(const struct run *run) {
    bool has_one = false;
    for (size_t i = 0; i < run->moment.shown; i++) {
        has_one |= run->moment.items[i].kind == PS_EVENT_PRINT &&
                   run->moment.items[i].count == PS_PRINT_TRACEBACK;
    }
    return has_one;
}

// The bytes of the first `columns` characters.
static size_t bytes_that_fit(const char *text, size_t columns) {
    const char *at = text;
    for (size_t i = 0; i < columns && *at; i++) {
        text_next_character(&at);
    }
    return (size_t)(at - text);
}

// Paints the rows from `first` on that fit, and counts them all. A long line takes several.
static size_t paint_prints(const struct run *run, const struct ui *ui, struct rect rect,
                           size_t first) {
    struct text_style type = {FACE_MONO, PRINT_SIZE, ui->theme->text};
    const size_t columns =
        (size_t)fmax(1, (rect.width - 2) / text_width(ui->canvas, type, "MMMMMMMMMM") * 10);
    size_t rows = 0;
    for (size_t i = 0; i < run->moment.shown; i++) {
        const struct ps_event *event = &run->moment.items[i];
        const char *text = event->kind == PS_EVENT_PRINT ? event->text : NULL;
        type.colour = event->count == PS_PRINT_OUTPUT ? ui->theme->text : ui->theme->warning;
        for (; text; rows++) {
            const size_t length = bytes_that_fit(text, columns);
            if (rows >= first && rect.height >= PRINT_ROW && ui->painting) {
                char row[PS_MAX_PRINT + 1] = "";
                text_append(row, sizeof row, "%.*s", (int)length, text);
                text_line(ui->canvas, rect_cut_top(&rect, PRINT_ROW), ALIGN_LEFT, type, row);
            }
            text = text[length] ? text + length : NULL;
        }
    }
    return rows;
}

void own_code_printed(struct own_code *panel, const struct run *run, struct ui *ui,
                      struct rect rect) {
    ui_heading(ui, &rect, own_code_has_traceback(run) ? "WHAT WENT WRONG" : "PRINTED IN THIS STEP");
    rect.height = PRINT_ROW * floor(rect.height / PRINT_ROW);
    const double content = PRINT_ROW * (double)paint_prints(run, ui, rect, SIZE_MAX);
    if (content != panel->printed.content) {
        // The last line of a traceback says most.
        panel->printed.offset = content;
        panel->printed.content = content;
    }
    ui_scroll_bar(ui, &panel->printed, "Printed",
                  (struct rect){rect.x, rect.y, rect.width + BAR_ROOM, rect.height}, 3 * PRINT_ROW);
    paint_prints(run, ui, rect, (size_t)round(panel->printed.offset / PRINT_ROW));
    if (content == 0) {
        ui_paragraph(ui, &rect, regular(UI_SMALL, ui->theme->muted), "Nothing.");
    }
}
