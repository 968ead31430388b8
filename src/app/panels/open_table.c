#include "app/panels/open_table.h"

#include "app/state/player.h"
#include "app/ui/ui.h"
#include "app/ui/widgets.h"
#include "base/number.h"
#include "run/explain/amount.h"
#include "run/explain/inspect.h"
#include "run/replay/open_list.h"

#include <ctype.h>

enum { ROW = 23, MOST_ROWS = 120, NUMBER_WIDTH = 64 };

struct table_row {
    struct label name;
    struct label g;
    struct label h;
    struct label f;
};

// A search with no h has no column for it, and none for f unless it orders by f.
static void paint_row(const struct player *player, const struct ui *ui, struct rect row,
                      const struct table_row *texts, struct text_style type, bool is_header) {
    const struct run *run = player_run(player);
    const struct label *cells[] = {&texts->f, &texts->h, &texts->g};
    const size_t first = run_shows_f(run) ? 0 : 2 - (size_t)run_uses_h(run);
    const double width = fmin(NUMBER_WIDTH, row.width / 5);
    for (size_t i = first; i < COUNT_OF(cells); i++) {
        const struct text_style cell =
            i == first && !is_header ? bold(type.size, type.colour) : type;
        text_line(ui->canvas, rect_cut_right(&row, width), ALIGN_RIGHT,
                  text_fit(ui->canvas, cell, cells[i]->text, width - 5), cells[i]->text);
    }
    type.size = fmax(10.5, text_fit(ui->canvas, type, texts->name.text, row.width).size);
    text_line(ui->canvas, row, ALIGN_LEFT, type, texts->name.text);
}

static void paint_entries(struct open_table *table, struct session *session, const struct ui *ui,
                          struct rect rect, size_t first, size_t count) {
    const struct run *run = player_run(&session->player);
    struct open_entry entries[MOST_ROWS];
    count = open_list_rows(&run->state, first, count, entries, &table->scratch);
    for (size_t i = 0; i < count; i++) {
        const struct rect row = rect_cut_top(&rect, ROW);
        const struct search_node *node = state_node(&run->state, entries[i].node);
        const struct table_row texts = {
            run_node_name(run, entries[i].node), amount_text((double)node->g, 2),
            amount_text((double)node->h, 2),
            amount_text(run_takes_in_turn(run) ? run_priority(run, entries[i].node)
                                               : entries[i].priority,
                        2)};
        if (ui_hovers(ui, row) && ui->active == 0) {
            session->hover.in_table = entries[i].node;
        }
        if (first + i == 0) {
            canvas_round(ui->canvas, rect_inset(row, -8, 0), 5, ui->theme->open);
        }
        if (entries[i].node == session->hover.in_table ||
            entries[i].node == session->hover.on_map) {
            canvas_outline(ui->canvas, rect_inset(row, -8, 0), 5, 2, ui->theme->accent);
        }
        paint_row(&session->player, ui, row, &texts, regular(13, ui->theme->text), false);
    }
}

void open_table(struct open_table *table, struct session *session, struct ui *ui,
                struct rect rect) {
    const struct run *run = player_run(&session->player);
    const size_t length = run->state.open.count;
    const struct label title =
        label_format("%s · %s", run_open_name(run), number_grouped(length).text);
    ui_heading(ui, &rect, in_capitals(title.text).text);
    if (run_is_inferred(run)) {
        ui_paragraph(ui, &rect, regular(UI_SMALL, ui->theme->muted),
                     "The frontier, g and the parents are worked out from the nodes that your code "
                     "expands. To see "
                     "your own queue here, use problem.open_list().");
        return;
    }
    // The order would give the answer away.
    if (session->toolbox.tool == TOOL_PREDICT) {
        ui_paragraph(ui, &rect, regular(UI_SMALL, ui->theme->muted), "Hidden while you predict.");
        return;
    }
    const struct table_row header = {
        label_format("%c%s", toupper((unsigned char)*run_node_word(run)), run_node_word(run) + 1),
        label_format("%s", run_g_name(run)), label_format("h"), label_format("f")};
    paint_row(&session->player, ui, rect_cut_top(&rect, 20), &header,
              regular(12.5, ui->theme->muted), true);
    const size_t visible = (size_t)clamp_real(rect.height / ROW, 1, MOST_ROWS);
    rect.height = (double)visible * ROW;
    table->scroll.content = (double)length * ROW;
    ui_scroll_bar(ui, &table->scroll, "Open list",
                  (struct rect){rect.x, rect.y, rect.width + 16, rect.height}, 3 * ROW);
    if (!ui->painting) {
        return;
    }
    size_t first = (size_t)round(table->scroll.offset / ROW);
    if (open_list_find(&run->state, session->hover.on_map)) {
        const size_t rank = open_list_rank(&run->state, session->hover.on_map);
        if (rank < first || rank >= first + visible) {
            first = rank > visible / 2 ? rank - visible / 2 : 0;
        }
    }
    paint_entries(table, session, ui, rect, first, visible);
}
