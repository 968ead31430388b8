#include "draw/plot.h"

#include "base/number.h"

struct axes {
    struct rect area;
    double last_step;
    double low;
    double high;
    double tick;
};

static struct point place(const struct axes *axes, double step, double cost) {
    return (struct point){axes->area.x + axes->area.width * step / axes->last_step,
                          axes->area.y +
                              axes->area.height * (axes->high - cost) / (axes->high - axes->low)};
}

// False if there is no cost to show.
static bool fit_axes(struct axes *axes, struct run *const *runs, size_t count, double optimum) {
    double low = isfinite(optimum) ? optimum : HUGE_VAL;
    double high = isfinite(optimum) ? optimum : -HUGE_VAL;
    axes->last_step = 1;
    for (size_t i = 0; i < count && runs[i]; i++) {
        const struct milestones *milestones = run_milestones(runs[i]);
        axes->last_step = fmax(axes->last_step, (double)run_length(runs[i]));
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
    const double span = fmax(high - low, fmax(high * 0.02, 0.01));
    axes->tick = number_round_down(span / 2);
    axes->low = fmax(0, floor((low - span * 0.04) / axes->tick) * axes->tick);
    axes->high = ceil((high + span * 0.04) / axes->tick) * axes->tick;
    return true;
}

static struct label step_label(double step) {
    if (step >= 1e6) {
        return label_format("%gM", step / 1e6);
    }
    return step >= 1e4 ? label_format("%gk", step / 1e3) : label_format("%g", step);
}

static void paint_axes(struct canvas *canvas, const struct axes *axes, const struct theme *theme) {
    const struct type type = regular(11, theme->muted);
    const struct rect area = axes->area;
    for (int i = 0; axes->low + i * axes->tick <= axes->high + axes->tick / 2; i++) {
        const double cost = axes->low + i * axes->tick;
        const double y = place(axes, 0, cost).y;
        const struct label label = number_text(cost, 3);
        canvas_fill(canvas, (struct rect){area.x, y, area.width, 1}, theme->rule);
        type_line(canvas, (struct rect){area.x - 42, y - 6, 36, 12}, ALIGN_RIGHT,
                  type_fit(canvas, type, label.text, 36), label.text);
    }
    const double tick = fmax(1, number_round_down(axes->last_step / 2));
    for (int i = 0; i * tick <= axes->last_step; i++) {
        type_line(canvas,
                  (struct rect){place(axes, i * tick, 0).x - 25, area.y + area.height + 6, 50, 12},
                  ALIGN_CENTRE, type, step_label(i * tick).text);
    }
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
            const struct point next = place(axes, (double)milestone->step, milestone->cost);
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
        canvas_line(canvas, last, (struct point){place(axes, now, 0).x, last.y}, stroke);
    }
}

void plot_paint(struct canvas *canvas, struct rect box, struct run *const *runs, size_t count,
                double optimum, const struct theme *theme) {
    struct axes axes = {.area = {box.x + 42, box.y + 8, box.width - 54, box.height - 30}};
    if (!canvas_shows(canvas, box)) {
        return;
    }
    if (!fit_axes(&axes, runs, count, optimum)) {
        canvas_outline(canvas, box, 6, 1, theme->rule);
        type_line(canvas, box, ALIGN_CENTRE, regular(12.5, theme->muted), "No path to plot");
        return;
    }
    paint_axes(canvas, &axes, theme);
    if (isfinite(optimum)) {
        const struct point left = place(&axes, 0, optimum);
        canvas_line(canvas, left, place(&axes, axes.last_step, optimum),
                    (struct stroke){1.2, theme->muted, 4});
        type_line(canvas, (struct rect){left.x + 4, left.y - 16, axes.area.width - 8, 14},
                  ALIGN_LEFT, regular(11, theme->muted),
                  label_format("optimum %s", number_text(optimum, 2).text).text);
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
