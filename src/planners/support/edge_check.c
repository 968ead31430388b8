#include "planners/support/edge_check.h"

#include "base/geometry/bisect.h"
#include "base/geometry/metric.h"
#include "base/number.h"

#include <math.h>

const char *const edge_method_names[] = {"auto", "exact", "steps", "balls", NULL};

double automatic_check_step(const struct ps_problem *problem) {
    return metric_diameter(problem->space) / 100;
}

struct edge_check edge_check_make(const struct ps_problem *problem) {
    const int method = (int)problem->param(problem, "edge-check");
    struct edge_check check = {problem, (enum edge_method)method,
                               problem->param(problem, "check-step")};
    if (check.method == CHECK_AUTO || check.method == CHECK_EXACT) {
        check.method = problem->space->exact ? CHECK_EXACT : CHECK_BALLS;
    }
    return check;
}

// Checks from the far end backwards. The near end is a vertex, so it is known to be free.
static bool steps_pass(const struct edge_check *check, const double *from, const double *to,
                       int line) {
    struct ps_space *space = check->problem->space;
    const int steps =
        (int)max_real(1, min_real(1e5, ceil(space->distance(space, from, to) / check->step)));
    for (int i = steps; i > 0; i--) {
        double state[PS_MAX_DIMENSION];
        space->interpolate(space, from, to, (double)i / steps, state);
        const bool is_free = space->state_is_free(space, state);
        PS_EMIT(check->problem->reporter, PS_EVENT_PROBE, .line = line, .state = state,
                .count = !is_free);
        if (!is_free) {
            return false;
        }
    }
    return true;
}

struct ball_report {
    struct ps_reporter *reporter;
    int line;
};

static void report_ball(void *context, const double *centre, double radius) {
    const struct ball_report *report = context;
    PS_EMIT(report->reporter, PS_EVENT_PROBE, .line = report->line, .state = centre,
            .value = radius, .count = radius == 0);
}

bool edge_check_inexactly(const struct edge_check *check, const double *from, const double *to,
                          int line) {
    struct ps_space *space = check->problem->space;

    if (check->method == CHECK_STEPS) {
        return steps_pass(check, from, to, line);
    }
    struct ball_report report = {check->problem->reporter, line};
    return bisect_motion(space, from, to, &(const struct ball_watcher){report_ball, &report});
}

bool edge_check_missed(const struct edge_check *check, const double *from, const double *to) {
    const struct ps_space *space = check->problem->space;
    return check->method == CHECK_STEPS && !space->audit(space, from, to);
}
