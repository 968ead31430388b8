#include "app/panels/inspector.h"

#include "app/panels/action_button.h"
#include "app/panels/lane_warnings.h"
#include "app/panels/open_table.h"
#include "app/panels/sizes.h"
#include "app/state/player.h"
#include "app/state/session.h"
#include "app/ui/widgets.h"
#include "base/number.h"
#include "draw/charts/cost_plot.h"
#include "draw/charts/pseudocode.h"
#include "run/explain/run_stats.h"

enum { HEADING = 34, STAT_ROW = 20, LEAST_MIDDLE = 104, SOURCE_ROW = 16, PRINTED_HEIGHT = 68 };

static void algorithm_section(struct inspector *inspector, struct session *session, struct ui *ui,
                              struct rect *column, double room) {
    const struct ps_planner *planner = session_config(session)->planner;
    const double lines = (double)pseudocode_rows(planner);
    const bool is_source =
        (planner->traits & PS_SHOWS_SOURCE) &&
        pseudocode_listing(planner, player_run(&session->player)).lines == planner->pseudocode;
    struct rect heading = ui_heading(ui, column, is_source ? "YOUR CODE" : "ALGORITHM");
    action_at_right(session, ui, &heading, ACTION_NEXT_LINE, 0);
    action_at_right(session, ui, &heading, ACTION_PREVIOUS_LINE, 0);
    text_line(ui->canvas, rect_inset(heading, 3, 0), ALIGN_RIGHT,
              regular(UI_SMALL, ui->theme->muted), "Line by line");
    rect_cut_top(column, 3);
    if (is_source) {
        const double rows =
            fmin((double)planner_line_count(planner), fmax(8, floor(room * 0.45 / SOURCE_ROW)));
        own_code_source(&inspector->own_code, session, ui,
                        rect_inset(rect_cut_top(column, rows * SOURCE_ROW), -9, 0), (size_t)rows);
        return;
    }
    const double row = floor(clamp_real(room * 0.42 / lines, 16, 24));
    pseudocode_paint(ui->canvas, rect_inset(rect_cut_top(column, row * lines), -9, 0), planner,
                     player_run(&session->player), ui->theme);
}

static const char *heuristic_in_words(const struct world_editor *editor, const struct run *run) {
    const enum heuristic chosen = config_heuristic(&run->config);
    if (chosen == HEURISTIC_AUTO && editor->auto_heuristic) {
        return editor->auto_heuristic(run);
    }
    const enum heuristic heuristic = heuristic_resolve(chosen, &run->scene->world.rules);
    if (chosen == HEURISTIC_AUTO && grid_least_cost(world_cells(&run->scene->world)) < 1) {
        return "distance × least cost";
    }
    static const char *const phrases[] = {[HEURISTIC_AUTO] = "scaled Chebyshev",
                                          [HEURISTIC_MANHATTAN] = "Manhattan",
                                          [HEURISTIC_CHEBYSHEV] = "Chebyshev",
                                          [HEURISTIC_EUCLIDEAN] = "Euclidean",
                                          [HEURISTIC_HALF_EUCLIDEAN] = "half of Euclidean"};
    return heuristic < COUNT_OF(phrases) && phrases[heuristic] ? phrases[heuristic]
                                                               : heuristic_names[heuristic];
}

static void heuristic_section(struct session *session, struct ui *ui, struct rect *column) {
    const struct planner_config *config = session_config(session);
    const struct heuristic_check *check =
        session->player.lanes.heuristic_checks[session->player.lead];
    rect_cut_top(column, 6);
    if (config_has_heuristic(config) &&
        side_by_side_can_check_heuristic(&session->player.lanes, session->player.lead)) {

        struct sentence text = {{0}};
        const char *unchecked =
            grid_size(&session->scene.world.grid) > MOST_CELLS_CHECKED_UNASKED
                ? "This map is large, so h is checked only if you show the layer True cost to go."
                : "Checking h on this map…";
        text_append(text.text, sizeof text.text, "h is %s. %s",
                    heuristic_in_words(session_world_editor(session), player_run(&session->player)),
                    check ? heuristic_check_verdict(check).text : unchecked);
        const bool fails = check && check->done && check->inconsistent > 0;
        ui_paragraph(ui, column, regular(UI_SMALL, fails ? ui->theme->warning : ui->theme->muted),
                     text.text);
    }
    lane_warnings(session, ui, column, session->player.lead);
}

// Many counts stand two to a row. The cost and its bound always have a row each.
static size_t paired_stats(const struct stat_list *stats) {
    return stats->count - stats->has_bound > 3 ? stats->count - stats->has_bound - 1 : 0;
}

static void stats_section(struct ui *ui, struct rect *column, const struct stat_list *stats) {
    ui_heading(ui, column, "SO FAR");
    struct rect row = {0};
    for (size_t i = 0; i < stats->count; i++) {
        const bool is_paired = i < paired_stats(stats);
        row = is_paired && i % 2 ? row : rect_cut_top(column, STAT_ROW);
        struct rect cell =
            is_paired ? (i % 2 ? rect_cut_right : rect_cut_left)(&row, column->width / 2 - 8) : row;
        const struct text_style value = bold(13, ui->theme->text);
        text_line(
            ui->canvas,
            rect_cut_right(&cell, text_width(ui->canvas, value, stats->items[i].value.text) + 4),
            ALIGN_RIGHT, value, stats->items[i].value.text);
        text_line(
            ui->canvas, cell, ALIGN_LEFT,
            text_fit(ui->canvas, regular(13, ui->theme->text), stats->items[i].name, cell.width),
            stats->items[i].name);
    }
}

static void weights_section(struct ui *ui, struct rect *column, const struct progress *progress) {
    ui_heading(ui, column, "WEIGHT OF EACH SAMPLER");
    for (unsigned i = 0; i < progress->group_count; i++) {
        struct rect row = rect_cut_top(column, STAT_ROW);
        text_line(ui->canvas, rect_cut_left(&row, 104), ALIGN_LEFT, regular(13, ui->theme->text),
                  progress->groups[i].name);
        text_line(ui->canvas, rect_cut_right(&row, 40), ALIGN_RIGHT, bold(13, ui->theme->text),
                  label_format("%.2f", progress->groups[i].weight).text);
        canvas_round(ui->canvas, rect_inset(row, 0, 5), 3, colour_fade(ui->theme->muted, 0.14));
        row.width *= clamp_real(progress->groups[i].weight, 0, 1);
        canvas_round(ui->canvas, rect_inset(row, 0, 5), 3, theme_group(ui->theme, i + 1));
    }
}

static void run_sections(struct inspector *inspector, struct session *session, struct ui *ui,
                         struct rect *column, const struct run *run) {
    const struct stat_list stats = run_stats(run);
    // Room is kept for a bound, so that the table does not jump when a path is found.
    const size_t saved_rows = paired_stats(&stats) / 2;
    const double stat_rows =
        (double)(stats.count - saved_rows) + (run_is_on_graph(run) && !stats.has_bound);
    const bool shares = run_has_kind(run, PS_EVENT_PRINT) && !run_is_inferred(run);
    const double middle = fmax(LEAST_MIDDLE + shares * PRINTED_HEIGHT,
                               column->height - HEADING - stat_rows * STAT_ROW - 10);
    struct rect room = rect_cut_top(column, middle);
    const bool has_traceback = own_code_has_traceback(run);
    if (has_traceback || run_has_kind(run, PS_EVENT_PRINT)) {
        const bool takes_all = has_traceback || run_is_inferred(run);
        own_code_printed(&inspector->own_code, run, ui,
                         rect_cut_top(&room, takes_all ? middle : PRINTED_HEIGHT));
    }
    if (room.height < 1) {
        // What it printed has taken the room.
    } else if (run_weights(run).count > 0 && run->state.open.count == 0) {
        weights_section(ui, &room, &run->state.progress);
    } else if (run_is_on_graph(run) || run_has_kind(run, PS_EVENT_OPEN)) {
        open_table(&inspector->table, session, ui, room);
    } else {
        ui_heading(ui, &room, "BEST COST BY STEP");
        cost_plot_paint(ui->canvas, room, &session->player.lanes.runs[session->player.lead], 1,
                        side_by_side_optimum(&session->player.lanes, session->player.lead),
                        ui->theme);
    }
    stats_section(ui, column, &stats);
}

void inspector_panel(struct inspector *inspector, struct session *session, struct ui *ui,
                     struct rect rect) {
    canvas_fill(ui->canvas, rect, ui->theme->panel);
    canvas_fill(ui->canvas, rect_cut_left(&rect, 1), ui->theme->rule);
    struct rect column =
        rect_inset(ui_scroll_begin(ui, &inspector->scroll, rect), PANEL_PADDING, 0);
    algorithm_section(inspector, session, ui, &column, rect.height);
    heuristic_section(session, ui, &column);
    if (player_run(&session->player)) {
        run_sections(inspector, session, ui, &column, player_run(&session->player));
    }
    rect_cut_top(&column, 8);
    ui_scroll_end(ui, &inspector->scroll, "Inspector", rect, column);
}
