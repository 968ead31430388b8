#include "app/panels/compare_panel.h"

#include "app/edit/edit.h"
#include "app/edit/edit_planners.h"
#include "app/panels/inspector.h"
#include "app/panels/lane_warnings.h"
#include "app/panels/sizes.h"
#include "app/panels/study_panel.h"
#include "app/state/seed_study.h"
#include "app/state/tool_choice.h"
#include "app/ui/widgets.h"
#include "base/number.h"
#include "draw/charts/plot.h"
#include "run/explain/amount.h"
#include "run/explain/run_stats.h"
#include "run/study.h"

#include <string.h>

enum { HEADER_HEIGHT = 36, ROW_HEIGHT = 23, CELL_GAP = 9 };

enum row { ROW_COST, ROW_EXCESS, ROW_EXPANDED, ROW_NODES, ROW_CHECKS, ROW_FIRST_PATH, ROWS };

static const char *const row_names[ROWS] = {"Cost",  "Above optimum",    "Expanded",
                                            "Nodes", "Collision checks", "First path, step"};

static const char *row_name(const struct side_by_side *lanes, enum row measure) {
    return measure == ROW_NODES && plot_counts_vertices(lanes) ? "Vertices" : row_names[measure];
}

static struct label measure_of(const struct side_by_side *lanes, size_t lane, enum row measure) {
    const struct run *run = lanes->runs[lane];
    const struct progress *progress = &run->state.progress;
    const bool has_path = run->state.route.length > 0;
    // As in the plot; but with terrain, a cost and a length cannot be set against each other.
    const double optimum =
        lanes->scene->world.grid.terrain_count > 0 || isinf(side_by_side_shared_optimum(lanes))
            ? side_by_side_optimum(lanes, lane)
            : side_by_side_shared_optimum(lanes);
    if (has_path && run->state.route.collisions > 0 && measure <= ROW_EXCESS) {
        return measure == ROW_COST ? amount_text(run->state.route.cost, 2)
                                   : label_format("collides");
    }
    if (measure == ROW_COST && (has_path || run_is_over(run))) {
        return run_cost_text(run);
    }
    if (measure == ROW_EXCESS && has_path && isfinite(optimum)) {
        const double excess =
            optimum > 0 ? fmax(0, 100 * (run->state.route.cost / optimum - 1)) : 0;
        return excess < 100 ? label_format("%.1f%%", excess)
                            : label_format("%.40s%%", amount_text(excess, 0).text);
    }
    if (measure == ROW_EXPANDED && run_has_kind(run, PS_EVENT_OPEN)) {
        return number_grouped(progress->counts[PS_EVENT_EXPAND]);
    }
    if (measure == ROW_NODES) {
        return number_grouped(counts_nodes(progress->counts));
    }
    if (measure == ROW_CHECKS && !run_is_on_graph(run)) {
        return number_grouped(progress->checks);
    }
    return measure == ROW_FIRST_PATH && has_path ? number_grouped(progress->first_path_step)
                                                 : label_format("–");
}

static void paint_cell(const struct ui *ui, struct rect cell, struct text_style type,
                       const char *text) {
    const struct text_style fitted = text_fit(ui->canvas, type, text, cell.width - CELL_GAP);
    type.size = fmax(fitted.size, 9.5);
    text_line(ui->canvas, cell, ALIGN_RIGHT, type, text);
}

// The planner, over the values that tell it from the others.
static void paint_header(const struct scene *scene, const struct ui *ui, struct rect cell,
                         size_t lane) {
    const char *name = scene->planners[lane].planner->title;
    const struct label tag = scene_planner_tag(scene, lane);
    const struct text_style type = bold(12.5, ui->theme->series[lane]);
    const char *gap = name + strcspn(name, " -");
    if (*tag.text) {
        paint_cell(ui, rect_cut_bottom(&cell, 17), type, tag.text);
        paint_cell(ui, rect_cut_bottom(&cell, 14), type, name);
    } else if (*gap && text_width(ui->canvas, type, name) > cell.width - CELL_GAP) {
        paint_cell(ui, rect_cut_bottom(&cell, 17), type, gap + 1);
        paint_cell(ui, rect_cut_bottom(&cell, 14), type,
                   label_format("%.*s", (int)(gap - name) + (*gap == '-'), name).text);
    } else {
        paint_cell(ui, cell, type, name);
    }
}

static bool applies(const struct side_by_side *lanes, enum row measure) {
    bool to_any = measure != ROW_EXPANDED && measure != ROW_CHECKS;
    for (size_t lane = 0; lane < lanes->count; lane++) {
        const struct run *run = lanes->runs[lane];
        to_any |= (measure == ROW_CHECKS && !run_is_on_graph(run)) ||
                  (measure == ROW_EXPANDED && run_has_kind(run, PS_EVENT_OPEN));
    }
    return to_any;
}

double compare_table_height(const struct side_by_side *lanes) {
    double height = HEADER_HEIGHT;
    for (enum row measure = ROW_COST; measure < ROWS; measure++) {
        height += applies(lanes, measure) ? ROW_HEIGHT : 0;
    }
    return height;
}

void compare_table(const struct session *session, const struct ui *ui, struct rect *column) {
    const struct side_by_side *lanes = &session->player.lanes;
    const double names = lanes->count > 3 ? 84 : 106;
    const double width = (column->width - names) / (double)lanes->count;
    struct rect header = rect_cut_top(column, HEADER_HEIGHT);
    rect_cut_left(&header, names);
    for (size_t lane = 0; lane < lanes->count; lane++) {
        const struct rect cell = rect_cut_left(&header, width);
        paint_header(&session->scene, ui, cell, lane);
    }
    const bool is_study = session->study.is_shown && !session->presentation.is_on;
    for (enum row measure = ROW_COST; (int)measure < (is_study ? STUDY_ROWS : ROWS); measure++) {
        if (!is_study && !applies(lanes, measure)) {
            continue;
        }
        struct rect row = rect_cut_top(column, ROW_HEIGHT);
        const char *name = is_study ? study_row_names[measure] : row_name(lanes, measure);
        text_line(ui->canvas, rect_cut_left(&row, names), ALIGN_LEFT,
                  text_fit(ui->canvas, regular(13, ui->theme->muted), name, names), name);
        for (size_t lane = 0; lane < lanes->count; lane++) {
            paint_cell(ui, rect_cut_left(&row, width), regular(13, ui->theme->text),
                       is_study ? study_cell(&session->study, lane, measure).text
                                : measure_of(lanes, lane, measure).text);
        }
    }
}

static void study_button(struct compare_panel *panel, struct session *session, struct ui *ui,
                         struct rect row) {
    struct seed_study *study = &session->study;
    const bool is_on = study->running || study->is_shown;
    const struct label label =
        study->running ? label_format("Stop")
                       : label_format(is_on ? "Back to this run" : "Run %d seeds", STUDY_SEEDS);
    if (study->running) {
        ui_progress(ui, rect_inset(rect_cut_left(&row, row.width - 70), 4, 12),
                    study_progress(study->running));
    }
    if (ui_button(ui, row, label.text, "Run each planner with many seeds, and plot the results",
                  side_by_side_has_runs(&session->player.lanes) ? LOOK_PLAIN : LOOK_DISABLED)) {
        panel->by_time = 0;
        if (is_on) {
            seed_study_end(&session->study);
        } else {
            seed_study_begin(&session->study, &session->message, &session->scene);
        }
    }
}

static void plot_heading(struct session *session, struct ui *ui, struct rect *column) {
    const char *title = plot_title(&session->player.lanes);
    struct rect heading = ui_heading(ui, column, in_capitals(title).text);
    const struct rect button = rect_cut_right(&heading, 60);
    if (ui_button(ui, button, "Plot…", "Choose what the plot compares", LOOK_PLAIN)) {
        ui_menu_open(ui, "Plot…", button);
        for (enum plot plot = PLOT_AUTO; plot < PLOTS; plot++) {
            ui_menu_add(ui, plot_name(plot), "", plot == session->scene.plot);
        }
    }
    const int chosen = ui_menu_choice(ui, "Plot…");
    if (chosen >= 0) {
        session->scene.plot = (enum plot)chosen;
        session_note_setting(session);
    }
    rect_cut_top(column, 4);
}

static bool seed_matters(const struct side_by_side *lanes) {
    bool matters = false;
    for (size_t lane = 0; lane < lanes->count && lanes->runs[lane]; lane++) {
        matters |= run_uses_seed(lanes->runs[lane]);
    }
    return matters;
}

static void buttons(struct compare_panel *panel, struct session *session, struct ui *ui,
                    struct rect *column) {
    const bool has_seed = seed_matters(&session->player.lanes);
    struct rect row = rect_cut_top(column, 31);
    const double width = has_seed ? row.width / 2 - 4 : row.width;
    if (ui_button(ui, rect_cut_left(&row, width), "Add a planner", "Compare up to four planners",
                  session->player.lanes.count < SCENE_MAX_PLANNERS ? LOOK_PLAIN : LOOK_DISABLED)) {
        edit_add_planner(session);
    }
    if (!has_seed) {
        return;
    }
    if (ui_button(ui, rect_cut_right(&row, width), "Another seed",
                  "Run them all again with other random samples", LOOK_PLAIN)) {
        session->scene.seed = (uint64_t)fmin((double)session->scene.seed + 1, SEED_MAX);
        edit_settings_changed(session);
    }
    rect_cut_top(column, 6);
    study_button(panel, session, ui, rect_cut_top(column, 31));
    rect_cut_top(column, 8);
    ui_paragraph(ui, column, regular(UI_SMALL, ui->theme->muted),
                 label_format("All planners use the same map, start and goal, and seed %llu.",
                              (unsigned long long)session->scene.seed)
                     .text);
}

static void difference_section(struct session *session, struct ui *ui, struct rect *column) {
    const struct first_difference *difference = session->player.lanes.difference;
    if (!difference || (difference->is_done && !*difference->how.text)) {
        return;
    }
    struct rect heading = ui_heading(ui, column, "FIRST DIFFERENCE");
    if (difference->is_found && ui_button(ui, rect_cut_right(&heading, 76), "Go there",
                                          "Show the step at which they first differ", LOOK_PLAIN)) {
        session->player.lead = difference->lane;
        tools_go_to_step(session, difference->step);
    }
    rect_cut_top(column, 4);
    ui_paragraph(ui, column, regular(13, difference->is_done ? ui->theme->text : ui->theme->muted),
                 difference->is_done ? difference->how.text : "Looking…");
}

static void comparison(struct compare_panel *panel, struct inspector *inspector,
                       struct session *session, struct ui *ui, struct rect rect) {
    const struct side_by_side *lanes = &session->player.lanes;
    canvas_fill(ui->canvas, rect, ui->theme->panel);
    canvas_fill(ui->canvas, rect_cut_left(&rect, 1), ui->theme->rule);
    struct rect column =
        rect_inset(ui_scroll_begin(ui, &inspector->scroll, rect), PANEL_PADDING, 0);
    if (session->study.is_shown) {
        study_plots(&session->study, ui, &column, clamp_real(rect.height - 313, 190, 420),
                    &panel->by_time);
    } else {
        plot_heading(session, ui, &column);
        const double height =
            fmin(plot_useful_height(lanes, column.width), clamp_real(rect.height - 340, 150, 320));
        plot_paint(ui->canvas, rect_cut_top(&column, height), lanes, ui->theme);
    }
    if (side_by_side_has_runs(lanes)) {
        compare_table(session, ui, &column);
        difference_section(session, ui, &column);
    }
    for (size_t lane = 0; lane < lanes->count; lane++) {
        lane_warnings(session, ui, &column, lane);
    }
    rect_cut_top(&column, 14);
    buttons(panel, session, ui, &column);
    ui_scroll_end(ui, &inspector->scroll, "Inspector", rect, column);
}

// Tabs swap the comparison for the inspector of one lane.
void compare_panel(struct compare_panel *panel, struct inspector *inspector,
                   struct session *session, struct ui *ui, struct rect rect) {
    static const char *const tabs[] = {"All", "Inside 1", "Inside 2", "Inside 3", "Inside 4"};
    const char *shown[COUNT_OF(tabs) + 1] = {0};
    for (size_t i = 0; i <= session->player.lanes.count; i++) {
        shown[i] = tabs[i];
    }
    struct rect bar = rect_cut_top(&rect, 36);
    int tab = panel->inspects_lane ? (int)session->player.lead + 1 : 0;
    canvas_fill(ui->canvas, bar, ui->theme->panel);
    canvas_fill(ui->canvas, rect_cut_left(&bar, 1), ui->theme->rule);
    rect_cut_top(&bar, 11);
    if (ui_choice(ui, rect_inset(bar, PANEL_PADDING, 0), "Tab",
                  "Show the comparison, or one planner's pseudocode and open list", shown, &tab)) {
        panel->inspects_lane = tab > 0;
        session->player.lead = tab > 0 ? (size_t)tab - 1 : session->player.lead;
    }
    if (panel->inspects_lane) {
        inspector_panel(inspector, session, ui, rect);
    } else {
        comparison(panel, inspector, session, ui, rect);
    }
}
