// The panel on the right while planners are compared: their costs by step, and a table.

#include "app/edit.h"
#include "app/panels.h"
#include "base/number.h"
#include "draw/plot.h"
#include "run/facts.h"

#include <string.h>

enum measure {
    MEASURE_COST,
    MEASURE_EXCESS,
    MEASURE_EXPANDED,
    MEASURE_NODES,
    MEASURE_CHECKS,
    MEASURE_FIRST_PATH,
    MEASURES
};

static const char *const measure_names[MEASURES] = {"Cost",  "Over optimum",     "Expanded",
                                                    "Nodes", "Collision checks", "First path at"};

static struct label measure_of(const struct lanes *lanes, size_t lane, enum measure measure) {
    const struct run *run = lanes->runs[lane];
    const struct progress *progress = &run->state.progress;
    const bool has_path = run->state.route.length > 0;
    const double optimum = lanes_optimum(lanes, lane);
    if (measure == MEASURE_COST && (has_path || run_is_over(run))) {
        return run_cost_text(run);
    }
    if (measure == MEASURE_EXCESS && has_path && isfinite(optimum)) {
        return label_format("%.1f %%",
                            optimum > 0 ? fmax(0, 100 * (run->state.route.cost / optimum - 1)) : 0);
    }
    if (measure == MEASURE_EXPANDED && run_has_kind(run, PS_EVENT_OPEN)) {
        return number_grouped(progress->counts[PS_EVENT_EXPAND]);
    }
    if (measure == MEASURE_NODES) {
        return number_grouped(counts_nodes(progress->counts));
    }
    if (measure == MEASURE_CHECKS && !run_is_on_graph(run)) {
        return number_grouped(progress->checks);
    }
    return measure == MEASURE_FIRST_PATH && has_path ? number_grouped(progress->first_path_step)
                                                     : label_format("–");
}

static void paint_cell(struct app *app, struct rect cell, struct type type, const char *text) {
    const struct type fitted = type_fit(app->ui.canvas, type, text, cell.width - 5);
    type.size = fmax(fitted.size, 9.5);
    type_line(app->ui.canvas, cell, ALIGN_RIGHT, type, text);
}

// The planner, over the values that tell it from the others.
static void paint_header(struct app *app, struct rect cell, size_t lane) {
    const char *name = app->scene.planners[lane].planner->title;
    const struct label title = scene_planner_title(&app->scene, lane);
    const char *last_word = strrchr(title.text, ' ');
    const struct type type = bold(12.5, app->theme.series[lane]);
    if (!last_word || type_width(app->ui.canvas, type, title.text) < cell.width - 5) {
        paint_cell(app, cell, type, title.text);
        return;
    }
    paint_cell(app, rect_cut_bottom(&cell, 17), type, last_word + 1);
    paint_cell(
        app, rect_cut_bottom(&cell, 14), type,
        label_format("%.*s", min_int((int)strlen(name), (int)(last_word - title.text)), name).text);
}

static bool applies(const struct lanes *lanes, enum measure measure) {
    bool to_any = measure != MEASURE_EXPANDED && measure != MEASURE_CHECKS;
    for (size_t lane = 0; lane < lanes->count; lane++) {
        const struct run *run = lanes->runs[lane];
        to_any |= (measure == MEASURE_CHECKS && !run_is_on_graph(run)) ||
                  (measure == MEASURE_EXPANDED && run_has_kind(run, PS_EVENT_OPEN));
    }
    return to_any;
}

static void paint_table(struct app *app, struct rect *column) {
    const struct lanes *lanes = &app->player.lanes;
    const double names = lanes->count > 3 ? 84 : 106;
    const double width = (column->width - names) / (double)lanes->count;
    struct rect header = rect_cut_top(column, 36);
    rect_cut_left(&header, names);
    for (size_t lane = 0; lane < lanes->count; lane++) {
        const struct rect cell = rect_cut_left(&header, width);
        paint_header(app, cell, lane);
    }
    for (enum measure measure = MEASURE_COST; measure < MEASURES; measure++) {
        if (!applies(lanes, measure)) {
            continue;
        }
        struct rect row = rect_cut_top(column, 26);
        const char *name = measure_names[measure];
        type_line(app->ui.canvas, rect_cut_left(&row, names), ALIGN_LEFT,
                  type_fit(app->ui.canvas, regular(13, app->theme.muted), name, names), name);
        for (size_t lane = 0; lane < lanes->count; lane++) {
            paint_cell(app, rect_cut_left(&row, width), regular(13, app->theme.text),
                       measure_of(lanes, lane, measure).text);
        }
    }
}

static void comparison(struct app *app, struct rect rect) {
    struct ui *ui = &app->ui;
    const struct lanes *lanes = &app->player.lanes;
    canvas_fill(ui->canvas, rect, app->theme.panel);
    canvas_fill(ui->canvas, rect_cut_left(&rect, 1), app->theme.rule);
    struct rect column =
        rect_inset(ui_scroll_begin(ui, &app->inspector_scroll, rect), PANEL_PADDING, 0);
    ui_heading(ui, &column, "BEST COST BY STEP");
    plot_paint(ui->canvas, rect_cut_top(&column, clamp_real(rect.height - 300, 170, 320)),
               lanes->runs, lanes->count, lanes_shared_optimum(lanes), &app->theme);
    rect_cut_top(&column, 8);
    if (lanes_have_runs(lanes)) {
        paint_table(app, &column);
    }
    for (size_t lane = 0; lane < lanes->count; lane++) {
        lane_warnings(app, &column, lane);
    }
    rect_cut_top(&column, 14);
    struct rect row = rect_cut_top(&column, 31);
    const double half = row.width / 2 - 4;
    if (ui_button(ui, rect_cut_left(&row, half), "Add a planner", "Up to four",
                  lanes->count < SCENE_MAX_PLANNERS ? LOOK_PLAIN : LOOK_DISABLED)) {
        edit_add_planner(app);
    }
    if (ui_button(ui, rect_cut_right(&row, half), "Another seed",
                  "Run them all again with the next seed", LOOK_PLAIN)) {
        app->scene.seed = (uint64_t)fmin((double)app->scene.seed + 1, SEED_MAX);
        edit_settings_changed(app);
    }
    rect_cut_top(&column, 8);
    ui_paragraph(ui, &column, regular(UI_SMALL, app->theme.muted),
                 label_format("All share the map, the query, the clock and seed %llu.",
                              (unsigned long long)app->scene.seed)
                     .text);
    ui_scroll_end(ui, &app->inspector_scroll, "Inspector", rect, column);
}

// Tabs swap the comparison for the inspector of one lane.
void compare_panel(struct app *app, struct rect rect) {
    static const char *const tabs[] = {"All", "Inside 1", "Inside 2", "Inside 3", "Inside 4"};
    const char *shown[COUNT_OF(tabs) + 1] = {0};
    for (size_t i = 0; i <= app->player.lanes.count; i++) {
        shown[i] = tabs[i];
    }
    struct rect bar = rect_cut_top(&rect, 36);
    int tab = app->inspects_lane ? (int)app->player.lead + 1 : 0;
    canvas_fill(app->ui.canvas, bar, app->theme.panel);
    canvas_fill(app->ui.canvas, rect_cut_left(&bar, 1), app->theme.rule);
    rect_cut_top(&bar, 11);
    if (ui_choice(&app->ui, rect_inset(bar, PANEL_PADDING, 0), "Tab",
                  "The comparison, or one planner's pseudocode and open list", shown, &tab)) {
        app->inspects_lane = tab > 0;
        app->player.lead = tab > 0 ? (size_t)tab - 1 : app->player.lead;
    }
    (app->inspects_lane ? inspector : comparison)(app, rect);
}
