#include "draw/charts/cost_plot.h"

#include "base/number.h"
#include "draw/charts/axes.h"
#include "run/explain/amount.h"

// False if there is no cost to show.
static bool fit_axes(struct axes *axes, struct rect box, struct run *const *runs, size_t count,
                     double optimum) {
    double low = isfinite(optimum) ? optimum : HUGE_VAL;
    double high = isfinite(optimum) ? optimum : -HUGE_VAL;
    double last_step = 1;
    for (size_t i = 0; i < count && runs[i]; i++) {
        const struct milestones *milestones = run_milestones(runs[i]);
        last_step = fmax(last_step, (double)run_length(runs[i]));
        for (size_t j = 0; j < milestones->count; j++) {
            if (milestones->items[j].is_path) {
                low = fmin(low, milestones->items[j].cost);
                high = fmax(high, milestones->items[j].cost);
            }
        }
    }
    if (low > high) {
        return false;
    }
    // The optimum's label goes under its line, where no curve does.
    const double room = isfinite(optimum) ? (high - low) * 20 / fmax(40, box.height - 50) : 0;
    *axes = axes_make(box, last_step, fmax(0, low - room), high);
    return true;
}

static void paint_series(struct canvas *canvas, const struct axes *axes, const struct run *run,
                         double now, rgba colour) {
    const struct milestones *milestones = run_milestones(run);
    const struct stroke stroke = solid(2, colour);
    uint64_t paths_left = run->state.progress.counts[PS_EVENT_PATH];
    bool begun = false;
    struct point last = {0};
    for (size_t i = 0; i < milestones->count && paths_left > 0; i++) {
        const struct milestone *milestone = &milestones->items[i];
        if (milestone->is_path) {
            const struct point next = axes_place(axes, (double)milestone->step, milestone->cost);
            if (begun) {
                canvas_polyline(canvas, (const struct point[]){last, {next.x, last.y}, next}, 3,
                                stroke);
            } else {
                canvas_disc(canvas, next, 3.5, colour);
            }
            begun = true;
            last = next;
            paths_left--;
        }
    }
    if (begun) {
        canvas_line(canvas, last, (struct point){axes_place(axes, now, 0).x, last.y}, stroke);
    }
}

void cost_plot_paint(struct canvas *canvas, struct rect box, struct run *const *runs, size_t count,
                     double optimum, const struct theme *theme) {
    struct axes axes;
    if (!canvas_shows(canvas, box)) {
        return;
    }
    if (!fit_axes(&axes, box, runs, count, optimum)) {
        axes_paint_empty(canvas, box, "No path to plot", theme);
        return;
    }
    axes_paint(canvas, &axes, "", theme);
    if (isfinite(optimum)) {
        const struct point left = axes_place(&axes, 0, optimum);
        canvas_line(canvas, left, axes_place(&axes, axes.last, optimum),
                    (struct stroke){1.2, theme->muted, 4});
        const struct label text = label_format("optimum %s", amount_text(optimum, 2).text);
        const struct text_style type = regular(11, theme->muted);
        const struct rect row = {left.x + 4, left.y + 1,
                                 fmin(axes.area.width - 8, text_width(canvas, type, text.text)),
                                 14};
        canvas_fill(canvas, rect_inset(row, -2, 1), theme->panel); // over any grid line
        text_line(canvas, row, ALIGN_LEFT, type, text.text);
    }
    // A run that has ended holds its cost while the others go on.
    double now = 0;
    for (size_t i = 0; i < count && runs[i]; i++) {
        now = fmax(now, (double)runs[i]->state.progress.step);
    }
    for (size_t i = 0; i < count && runs[i]; i++) {
        paint_series(canvas, &axes, runs[i], now, theme->series[i]);
    }
}
