#include "app/state/seed_study.h"

#include "app/ui/message.h"
#include "platform/clock.h"
#include "run/study.h"

#include <assert.h>

#define STUDY_SLICE 0.02

void seed_study_begin(struct seed_study *study, struct message *message, struct scene *scene) {
    const struct study_query query = {.query = scene->query};
    const struct study_plan plan = {scene->planners,
                                    scene->planner_count,
                                    STUDY_SEEDS,
                                    &query,
                                    1,
                                    0,
                                    1,
                                    max_int(1, study_core_count() - 1)};
    struct error error;
    assert(!study->running);
    *study = (struct seed_study){.running = study_start(scene, &plan, &error)};
    if (!study->running) {
        message_complain(message, &error);
    }
}

void seed_study_end(struct seed_study *study) {
    study_destroy(study->running);
    study->running = NULL;
    study->is_shown = false;
}

void seed_study_collect(struct seed_study *study, struct message *message) {
    if (!study->running) {
        return;
    }
    study_work(study->running, clock_seconds() + STUDY_SLICE);
    const struct results *results = study_results(study->running);
    if (!results) {
        return;
    }
    struct error error;
    if (!study_check(study->running, &error)) {
        seed_study_end(study);
        message_complain(message, &error);
        return;
    }
    bool is_whole = results_trace(results, false, &study->curves[0]) &&
                    results_trace(results, true, &study->curves[1]);
    for (size_t i = 0; i < results->planner_count; i++) {
        is_whole = is_whole && results_summarise(results, i, &study->summaries[i]);
    }
    seed_study_end(study);
    study->is_shown = is_whole;
    if (!is_whole) {
        message_complain_of_memory(message);
    }
}
