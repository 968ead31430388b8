#include "draw/ink/colour_scale.h"

#include "run/explain/inspect.h"

const char *colour_scale_title(const struct run *run) {
    if (run->scene->colouring != COLOUR_BY_COST) {
        return run->scene->colouring == COLOUR_BY_AGE ? "Step" : NULL;
    }
    if (run_is_on_graph(run) && run_counts_moves(run)) {
        return "Moves from the start";
    }
    if (run->config.planner->traits & PS_SEARCHES_BACKWARD) {
        return "Cost to go";
    }
    return run_has_moving_robot(run) ? "Cost from the robot" : "Cost from the start";
}

static double round_up(double value) {
    static const double steps[] = {1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9};
    const double power = pow(10, floor(log10(value)));
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        if (steps[i] * power >= value) {
            return steps[i] * power;
        }
    }
    return 10 * power;
}

// A plug-in need not report the costs in its tree. Its last path is then the best guide.
static double greatest_cost(const struct run *run) {
    const struct milestones *milestones = run_milestones(run);
    double cost = run_reach(run);
    for (size_t i = milestones->count; cost <= 0 && i-- > 0;) {
        cost = milestones->items[i].is_path ? milestones->items[i].cost : 0;
    }
    return cost;
}

double colour_scale_top(const struct run *run) {
    const double greatest =
        run->scene->colouring == COLOUR_BY_AGE ? (double)run_length(run) : greatest_cost(run);
    return greatest > 0 && isfinite(greatest) ? round_up(greatest) : 1;
}

rgba colour_scale_ink(const struct colour_scale *scale, const struct theme *theme, unsigned level) {
    return scale->colouring == COLOUR_FLAT ? theme->tree
                                           : theme_ramp(theme, level / (SCALE_LEVELS - 1.0));
}

rgba colour_scale_wash(const struct colour_scale *scale, const struct theme *theme,
                       unsigned level) {
    return scale->colouring == COLOUR_FLAT
               ? theme->closed
               : colour_mix(theme->free, colour_scale_ink(scale, theme, level), 88);
}
