#include "draw/charts/plot.h"

#include "base/number.h"
#include "draw/charts/cost_plot.h"
#include "run/explain/run_stats.h"

// In a wide plot, the name and the count stand beside a bar. Otherwise they are over it.
enum { WIDE_PLOT = 600, WIDE_ROW = 22, NARROW_ROW = 44, WIDE_NAME = 220 };

static double row_height(double width) {
    return width >= WIDE_PLOT ? WIDE_ROW : NARROW_ROW;
}

// LAST_STEP if the run is not known to find a path.
static uint64_t first_path_step(const struct run *run) {
    const struct milestones *milestones = run_milestones(run);
    for (size_t i = 0; i < milestones->count; i++) {
        if (milestones->items[i].is_path) {
            return milestones->items[i].step;
        }
    }
    return LAST_STEP;
}

// A later path may cost the same, and only be proven better.
bool plot_has_improvement(const struct run *run) {
    const struct milestones *milestones = run_milestones(run);
    const struct milestone *first = NULL;
    for (size_t i = 0; i < milestones->count; i++) {
        const struct milestone *path = &milestones->items[i];
        if (path->is_path && first && path->cost < first->cost * (1 - 1e-9)) {
            return true;
        }
        first = !first && path->is_path ? path : first;
    }
    return false;
}

static bool may_improve(const struct run *run) {
    return plot_has_improvement(run) || (!run_is_on_graph(run) && !run_length_is_known(run));
}

// Planners that each find one path differ in their work, if that can be counted in the same way.
enum plot plot_in_force(const struct side_by_side *lanes) {
    if (lanes->scene->plot != PLOT_AUTO) {
        return lanes->scene->plot;
    }
    if (lanes->count < 2 || !side_by_side_has_runs(lanes)) {
        return PLOT_COST;
    }
    size_t searches = 0;
    for (size_t i = 0; i < lanes->count; i++) {
        if (may_improve(lanes->runs[i])) {
            return PLOT_COST;
        }
        searches += run_is_on_graph(lanes->runs[i]);
    }
    return searches == lanes->count ? PLOT_EXPANSIONS : searches == 0 ? PLOT_CHECKS : PLOT_COST;
}

const char *plot_name(enum plot plot) {
    static const char *const titles[PLOTS] = {
        [PLOT_AUTO] = "Automatic",
        [PLOT_COST] = "Path cost",
        [PLOT_EXPANSIONS] = "Nodes expanded",
        [PLOT_NODES] = "Nodes generated",
        [PLOT_CHECKS] = "Collision checks",
        [PLOT_FIRST_PATH] = "Steps to the first path",
    };
    return titles[plot];
}

// Where each planner finds one path, lines of cost would be flat.
static bool has_lines(const struct side_by_side *lanes) {
    bool has_them = lanes->count < 2 || !side_by_side_has_runs(lanes);
    for (size_t i = 0; i < lanes->count && !has_them; i++) {
        has_them = may_improve(lanes->runs[i]);
    }
    return has_them && plot_in_force(lanes) == PLOT_COST;
}

bool plot_counts_vertices(const struct side_by_side *lanes) {
    bool counts_them = side_by_side_has_runs(lanes);
    for (size_t i = 0; i < lanes->count && counts_them; i++) {
        counts_them = !run_is_on_graph(lanes->runs[i]);
    }
    return counts_them;
}

const char *plot_title(const struct side_by_side *lanes) {
    if (plot_in_force(lanes) == PLOT_NODES && plot_counts_vertices(lanes)) {
        return "Vertices";
    }
    return has_lines(lanes) ? "Best cost by step" : plot_name(plot_in_force(lanes));
}

struct bar {
    double now;
    double last; // at the end of the run, as far as that is known
    bool is_final;
    struct label text;
};

static struct bar count_bar(const struct run *run, uint64_t now, uint64_t last, bool is_final) {
    const bool failed = run_is_over(run) && run->state.route.length == 0;
    return (struct bar){
        (double)now, (double)last, is_final,
        label_format("%.40s%s", number_grouped(now).text, failed ? ", no path" : "")};
}

static struct bar bar_of(const struct run *run, enum plot plot) {
    const struct progress *progress = &run->state.progress;
    const uint64_t *totals = run->scout->reporter.counts;
    const bool is_over = run_is_over(run);
    if (plot == PLOT_COST) {
        const struct route *now = &run->state.route;
        const struct route *last = &run->scout->route;
        return (struct bar){now->length > 0 ? now->cost : 0, last->length > 0 ? last->cost : 0,
                            is_over, run_cost_text(run)};
    }
    if (plot == PLOT_EXPANSIONS) {
        return count_bar(run, progress->counts[PS_EVENT_EXPAND], totals[PS_EVENT_EXPAND], is_over);
    }
    if (plot == PLOT_NODES) {
        return count_bar(run, counts_nodes(progress->counts), counts_nodes(totals), is_over);
    }
    if (plot == PLOT_CHECKS) {
        return count_bar(run, progress->checks, run->scout->view.as_space.checks, is_over);
    }
    const uint64_t first = first_path_step(run);
    const uint64_t last = first < run_length(run) ? first : run_length(run);
    return count_bar(run, progress->step < last ? progress->step : last, last,
                     progress->step >= first);
}

// If one lane's title is too long, every lane has its short name. Room is kept for a long value, so
// that the names do not change as the bars grow.
static struct label bar_name(const struct canvas *canvas, const struct side_by_side *lanes,
                             size_t lane, struct text_style type, double width) {
    const double room =
        width >= WIDE_PLOT
            ? WIDE_NAME
            : width - 8 - text_width(canvas, bold(type.size, type.colour), "000.00, collides");
    bool all_fit = true;
    for (size_t i = 0; i < lanes->count; i++) {
        all_fit &= text_width(canvas, type, scene_planner_title(lanes->scene, i).text) <= room;
    }
    if (all_fit) {
        return scene_planner_title(lanes->scene, lane);
    }
    const struct label tag = scene_planner_tag(lanes->scene, lane);
    return label_format("%.40s%s%.40s", lanes->scene->planners[lane].planner->title,
                        *tag.text ? ", " : "", tag.text);
}

static void paint_bar(struct canvas *canvas, struct rect row, const struct side_by_side *lanes,
                      size_t lane, double longest, const struct theme *theme) {
    const struct bar bar = bar_of(lanes->runs[lane], plot_in_force(lanes));
    const struct label value = bar.text;
    const double width = row.width;
    const bool is_wide = width >= WIDE_PLOT;
    struct rect name =
        is_wide ? rect_cut_left(&row, WIDE_NAME) : rect_cut_top(&row, row.height * 0.52);
    const double size = fmin(13, name.height * 0.8);
    const struct text_style type = bold(size, bar.is_final ? theme->text : theme->muted);
    text_line(canvas,
              is_wide ? rect_cut_right(&row, 120)
                      : rect_cut_right(&name, text_width(canvas, type, value.text) + 8),
              ALIGN_RIGHT, type, value.text);
    const struct text_style name_type = regular(size, theme->text);
    const struct label title = bar_name(canvas, lanes, lane, name_type, width);
    text_line(canvas, name, ALIGN_LEFT, text_fit(canvas, name_type, title.text, name.width),
              title.text);
    row.y += is_wide ? row.height * 0.19 : 0;
    row.height *= 0.62;
    canvas_round(canvas, row, 3, colour_fade(theme->muted, 0.14));
    row.width *= bar.now / longest;
    if (bar.now > 0) {
        row.width = fmax(row.width, 2);
        canvas_round(canvas, row, fmin(3, row.width / 2), theme->series[lane]);
    }
}

// The scale is that of the runs' ends, so it holds still while the bars grow.
static void paint_bars(struct canvas *canvas, struct rect box, const struct side_by_side *lanes,
                       const struct theme *theme) {
    const double height = fmin(row_height(box.width), box.height / (double)lanes->count);
    double longest = 1;
    for (size_t i = 0; i < lanes->count; i++) {
        const struct bar bar = bar_of(lanes->runs[i], plot_in_force(lanes));
        longest = fmax(longest, fmax(bar.now, bar.last));
    }
    for (size_t i = 0; i < lanes->count; i++) {
        paint_bar(canvas, rect_cut_top(&box, height), lanes, i, longest, theme);
    }
}

double plot_useful_height(const struct side_by_side *lanes, double width) {
    return has_lines(lanes) ? HUGE_VAL : row_height(width) * (double)lanes->count;
}

void plot_paint(struct canvas *canvas, struct rect box, const struct side_by_side *lanes,
                const struct theme *theme) {
    if (has_lines(lanes)) {
        cost_plot_paint(canvas, box, lanes->runs, lanes->count, side_by_side_shared_optimum(lanes),
                        theme);
    } else if (side_by_side_has_runs(lanes) && canvas_shows(canvas, box)) {
        paint_bars(canvas, box, lanes, theme);
    }
}
