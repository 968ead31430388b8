// Runs a study's trials on several threads. Each trial has its own solver and its own seed, and its
// own place in the results, so nothing but the times depends on the number of threads.
#ifndef PATHSCOPE_RUN_STUDY_H
#define PATHSCOPE_RUN_STUDY_H

#include "run/results.h"

struct study_query {
    struct query query;
    double published;
};

struct study_plan {
    const struct planner_config *planners;
    size_t planner_count;
    size_t seeds; // from the scene's on
    const struct study_query *queries;
    size_t query_count;
    size_t
        shard; // it runs only the trials whose number, divided by `shards`, leaves this remainder
    size_t shards;
    int threads; // with 0, only study_work runs trials
};

struct study;

int study_core_count(void);
// Copies what it needs, and starts at once. NULL, with the cause, if a planner does not suit the
// scene or a query.
struct study *study_start(const struct scene *scene, const struct study_plan *plan,
                          struct error *error);
// Stops it if need be.
void study_destroy(struct study *study);
// Call it until there are results. Where the study got no thread, as in a browser, this runs its
// trials until the deadline. Otherwise it returns at once.
void study_work(struct study *study, double deadline);
// From 0 to 1.
double study_progress(const struct study *study);
// NULL until all its trials have ended.
struct results *study_results(struct study *study);

// Once they have: false, with the cause, if a planner was stopped for a fault.
bool study_check(const struct study *study, struct error *error);

#endif
