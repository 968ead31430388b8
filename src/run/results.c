#include "run/results.h"

#include "base/number.h"

#include <stdlib.h>
const char *const measure_names[MEASURES] = {"cost",     "seconds", "collision_checks",   "steps",
                                             "expanded", "nodes",   "colliding_stretches"};

size_t results_count(const struct results *results) {
    return results->planner_count * results->queries * results->seeds;
}

bool results_allocate(struct results *results, struct error *error) {
    if ((double)results->planner_count * (double)results->queries * (double)results->seeds >
        STUDY_MOST_TRIALS) {
        return FAIL(error, "a study may have up to %s runs; use fewer seeds",
                    number_grouped(STUDY_MOST_TRIALS).text);
    }
    results->trials = calloc(results_count(results) + 1, sizeof *results->trials);
    return results->trials || FAIL_MEMORY(error);
}

void results_finish(struct results *results) {
    for (size_t i = 0; results->trials && i < results_count(results); i++) {
        free(results->trials[i].improvements.items);
    }
    free(results->trials);
    results->trials = NULL;
}

// A planner's trials lie together, so that every shard gets its share of each planner.
struct trial_key results_key(const struct results *results, size_t trial) {
    return (struct trial_key){trial / results->seeds / results->queries,
                              trial / results->seeds % results->queries,
                              results->first_seed + trial % results->seeds};
}

static double quantile(const struct real_array *sorted, double share) {
    const double place = share * (double)(sorted->count - 1);
    const double below = sorted->items[(size_t)place];
    const double above = sorted->items[(size_t)ceil(place)];
    return isinf(above) ? above : below + (above - below) * (place - floor(place));
}

static struct spread spread_of(struct real_array *values) {
    if (values->count == 0) {
        return (struct spread){HUGE_VAL, HUGE_VAL, HUGE_VAL};
    }
    number_sort(values->items, values->count);
    return (struct spread){quantile(values, 0.25), quantile(values, 0.5), quantile(values, 0.75)};
}

bool results_summarise(const struct results *results, size_t planner, struct summary *summary) {
    const size_t each = results->queries * results->seeds;
    struct real_array values = {0};
    if (!ARRAY_RESERVE(&values, each)) {
        return false;
    }
    for (enum measure measure = MEASURE_COST; measure < MEASURES; measure++) {
        values.count = 0;
        for (const struct trial *trial = results->trials + planner * each;
             trial < results->trials + (planner + 1) * each; trial++) {
            if (measure == MEASURE_COST ? trial->status == PS_SOLVED
                                        : trial->status != PS_RUNNING) {
                values.items[values.count++] = trial->measures[measure];
            }
        }
        *(measure == MEASURE_COST ? &summary->solved : &summary->runs) = values.count;
        summary->measures[measure] = spread_of(&values);
    }
    summary->collided = 0;
    for (size_t i = planner * each; i < (planner + 1) * each; i++) {
        summary->collided += results->trials[i].measures[MEASURE_COLLISIONS] > 0;
    }
    free(values.items);
    return true;
}

static double cost_by(const struct trial *trial, bool by_time, double limit) {
    double cost = HUGE_VAL;
    for (const struct improvement *next = trial->improvements.items;
         next != trial->improvements.items + trial->improvements.count &&
         (by_time ? next->seconds : next->step) <= limit;
         next++) {
        cost = next->cost;
    }
    return trial->published > 0 ? cost / trial->published : cost;
}

bool results_trace(const struct results *results, bool by_time, struct curves *curves) {
    const size_t each = results->queries * results->seeds;
    struct real_array values = {0};
    *curves = (struct curves){.end = by_time ? 1e-6 : 1, .planner_count = results->planner_count};
    for (size_t i = 0; i < results_count(results); i++) {
        curves->end = max_real(
            curves->end, results->trials[i].measures[by_time ? MEASURE_SECONDS : MEASURE_STEPS]);
        curves->is_relative |= results->trials[i].published > 0;
    }
    if (!ARRAY_RESERVE(&values, each)) {
        return false;
    }
    for (size_t i = 0; i < results->planner_count * CURVE_POINTS; i++) {
        const size_t planner = i / CURVE_POINTS;
        const size_t point = i % CURVE_POINTS;
        size_t solved = 0;
        values.count = 0;
        for (const struct trial *trial = results->trials + planner * each;
             trial < results->trials + (planner + 1) * each; trial++) {
            if (trial->status != PS_RUNNING) {
                values.items[values.count] =
                    cost_by(trial, by_time, curves->end * ((double)point / (CURVE_POINTS - 1)));
                solved += !isinf(values.items[values.count++]);
            }
        }
        curves->successes[planner][point] = (double)solved / max_real(1, (double)values.count);
        curves->costs[planner][point] = spread_of(&values);
    }
    free(values.items);
    return true;
}
