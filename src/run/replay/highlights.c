#include "run/replay/highlights.h"

#include "base/number.h"

#include <assert.h>

// What each thing is worth, in seconds. The sum is then fitted to the length of the whole.
#define USUAL_SECONDS 10.0
#define STRETCHES 3.5
#define FIRST_STEPS 1.3
#define EARLY_GROWTH 1.3 // the picture changes most while there is little in it
#define FIRST_PATH 1.6
#define BETTER_PATHS 4.0 // all of a run's together, if they gain a great deal
#define PHASE 0.7
#define PHASES 2.0 // all of a run's together, at most
#define CAPTION 2.5

// Better paths that take this part off the cost, in all, get half of BETTER_PATHS.
#define FAIR_GAIN 0.04
// A path that has this many seconds gets a pause in which to draw itself.
#define WORTH_A_PAUSE 0.6

// In each run. Any more are passed over, or counted with their neighbours.
enum { MOST_PHASES = 8, MOST_BETTER_PATHS = 12 };
enum { MOST_BREAKS = SCENE_MAX_PLANNERS * (MOST_PHASES + 2) + MOST_CAPTIONS + 1 };

struct plan {
    struct pace *pace;
    double first;
    double last;
    double need; // for slowing down, from 0 to 1: a short run is slow enough everywhere
    double breaks[MOST_BREAKS]; // the steps at which one stretch ends and the next begins, in order
    size_t break_count;
};

static void add_share(struct plan *plan, double near, double far, double seconds, double knee) {
    struct pace *pace = plan->pace;
    far = clamp_real(far, plan->first, plan->last);
    if (near >= plan->first && near <= plan->last && far != near) {
        assert(pace->count < MOST_SHARES);
        pace->shares[pace->count++] = (struct share){near, far, seconds, knee};
    }
}

static void add_break(struct plan *plan, double step) {
    if (step > plan->first && step <= plan->last) {
        assert(plan->break_count < MOST_BREAKS);
        size_t at = plan->break_count++;
        for (; at > 0 && plan->breaks[at - 1] > step; at--) {
            plan->breaks[at] = plan->breaks[at - 1];
        }
        plan->breaks[at] = step;
    }
}

// Slows down towards the step, and speeds up after it. The later the step, the more steps it takes
// to change the picture, so the wider is the slow part.
static void slow_round(struct plan *plan, double step, double seconds) {
    const double reach = 0.1 * (plan->last - plan->first) + 2;
    const double knee = 1 + 0.01 * (step - plan->first);
    add_share(plan, step, step - reach, plan->need * seconds / 2, knee);
    add_share(plan, step, step + reach, plan->need * seconds / 2, knee);
}

static void show_path(struct plan *plan, double step, double seconds) {
    const double pause = seconds >= WORTH_A_PAUSE ? min_real(0.6 * seconds, 0.8) : 0;
    if (pause > 0) {
        add_share(plan, step, step - 1, pause, 0);
    }
    slow_round(plan, step, seconds - pause);
}

static bool is_played(const struct plan *plan, const struct milestone *milestone) {
    return (double)milestone->step > plan->first && (double)milestone->step <= plan->last;
}

// The part of the cost that a path takes off the one before it; 0 for a first path.
static double gain_of(const struct milestone *path, double *cost) {
    const double gain = isfinite(*cost) && *cost > 0 ? max_real(0, 1 - path->cost / *cost) : 0;
    *cost = path->cost;
    return gain;
}

static double total_gain(const struct plan *plan, const struct milestones *milestones) {
    double cost = HUGE_VAL;
    double total = 0;
    for (size_t i = 0; i < milestones->count; i++) {
        const struct milestone *milestone = &milestones->items[i];
        total += milestone->is_path ? gain_of(milestone, &cost) * is_played(plan, milestone) : 0;
    }
    return total;
}

// Small gains are added up until together they are worth showing.
static void add_paths(struct plan *plan, const struct milestones *milestones, double weight) {
    const double total = total_gain(plan, milestones);
    double cost = HUGE_VAL;
    double gained = 0;
    for (size_t i = 0; i < milestones->count; i++) {
        const struct milestone *path = &milestones->items[i];
        const bool is_first = isinf(cost);
        const double gain = path->is_path ? gain_of(path, &cost) : 0;
        if (!path->is_path || !is_played(plan, path)) {
            continue;
        }
        gained += gain;
        if (is_first) {
            add_break(plan, (double)path->step);
            show_path(plan, (double)path->step, weight * FIRST_PATH);
        } else if (gained > total / MOST_BETTER_PATHS) {
            show_path(plan, (double)path->step,
                      weight * BETTER_PATHS * gained / (total + FAIR_GAIN));
            gained = 0;
        }
    }
}

static void add_phases(struct plan *plan, const struct milestones *milestones, double weight) {
    double steps[MOST_PHASES];
    size_t count = 0;
    for (size_t i = 0; i < milestones->count && count < MOST_PHASES; i++) {
        if (!milestones->items[i].is_path && is_played(plan, &milestones->items[i])) {
            steps[count++] = (double)milestones->items[i].step;
        }
    }
    for (size_t i = 0; i < count; i++) {
        add_break(plan, steps[i]);
        slow_round(plan, steps[i], weight * min_real(PHASE, PHASES / (double)count));
    }
}

// Returns the seconds that the captions add to the whole.
static double add_captions(struct plan *plan, const struct lesson *lesson) {
    double added = 0;
    double from = plan->first;
    for (size_t i = 0; lesson && i < lesson->count; i++) {
        const double step = min_real((double)lesson->captions[i].step, plan->last);
        if (step > from) {
            add_break(plan, step);
            add_share(plan, from, step, min_real(CAPTION, (step - from) / 2),
                      1 + (step - from) / 20);
            add_share(plan, step, from, plan->need * PHASE / 2, 1 + (step - from) / 100);
            added += CAPTION;
            from = step;
        }
    }
    return added;
}

// A stretch's time grows with the root of its length: a short one is seen, and a long one does not
// drag.
static void add_stretches(struct plan *plan) {
    add_break(plan, plan->last);
    double roots = 0;
    for (size_t i = 0; i < plan->break_count; i++) {
        roots += sqrt(plan->breaks[i] - (i ? plan->breaks[i - 1] : plan->first));
    }
    for (size_t i = 0; i < plan->break_count; i++) {
        const double from = i ? plan->breaks[i - 1] : plan->first;
        add_share(plan, from, plan->breaks[i], STRETCHES * sqrt(plan->breaks[i] - from) / roots, 0);
    }
}

void highlights_pace(struct pace *pace, struct leg steps, struct run *const *runs, size_t count,
                     const struct lesson *lesson) {
    const double length = (double)(steps.to - steps.from);
    // A robot's moves are best seen at a steady speed, and its one path is only where it has been.
    const bool moves = run_has_moving_robot(runs[0]);
    struct plan plan = {.pace = pace,
                        .first = (double)steps.from,
                        .last = (double)steps.to,
                        .need = length / (length + (moves ? 400 : 100))};
    *pace = (struct pace){.first = steps.from, .last = steps.to};
    add_share(&plan, plan.first, plan.first + length / 8 + 3, plan.need * FIRST_STEPS,
              1.5 + length / 2000);
    add_share(&plan, plan.first, plan.first + length / 2, plan.need * EARLY_GROWTH,
              1 + length / 20);
    for (size_t i = 0; i < count && !moves; i++) {
        add_paths(&plan, run_milestones(runs[i]), 1 / sqrt((double)count));
        add_phases(&plan, run_milestones(runs[i]), 1 / sqrt((double)count));
        add_break(&plan, (double)run_length(runs[i]));
    }
    const double seconds = USUAL_SECONDS + add_captions(&plan, lesson);
    add_stretches(&plan);
    if (length > 0) {
        pace_fit(pace, min_real(seconds, moves ? length / 4 : length * 0.7));
    }
}
