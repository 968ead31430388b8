#include "run/study.h"

#include "base/number.h"
#include "platform/clock.h"
#include "platform/threads.h"

#include <stdatomic.h>
#include <stdlib.h>

enum { MOST_THREADS = 256 };

// A trial that is being run.
struct attempt {
    size_t number;
    struct scene scene;
    struct solver *solver;
};

struct study {
    struct scene scene;
    struct planner_config planners[STUDY_MOST_PLANNERS];
    struct study_query *queries;
    struct results results;
    size_t shard;
    size_t shards;
    size_t count; // of its own trials
    atomic_size_t taken;
    atomic_size_t ended;
    atomic_bool is_cancelled;
    atomic_bool has_fault;
    struct error fault;      // written by the thread that set that
    struct threads *threads; // or NULL
    struct attempt sliced;   // where there are no threads, the trial that is under way
};

int study_core_count(void) {
    return min_int(threads_core_count(), MOST_THREADS);
}

static void take_result(struct trial *trial, const struct solver *solver) {
    const uint64_t *counts = solver->reporter.counts;
    *trial = (struct trial){
        .status = solver->status,
        .measures = {[MEASURE_COST] = solver->status == PS_SOLVED ? solver->route.cost : HUGE_VAL,
                     [MEASURE_SECONDS] = solver->seconds,
                     [MEASURE_CHECKS] = (double)solver->view.as_space.checks,
                     [MEASURE_STEPS] = (double)solver->steps,
                     [MEASURE_EXPANDED] = (double)counts[PS_EVENT_EXPAND],
                     [MEASURE_COLLISIONS] = solver->route.collisions,
                     [MEASURE_NODES] = (double)counts_nodes(counts)}};
    for (size_t i = 0; i < solver->milestones.count; i++) {
        const struct milestone *path = &solver->milestones.items[i];
        if (path->is_path &&
            !ARRAY_PUSH(&trial->improvements,
                        (struct improvement){(double)path->step,
                                             min_real(path->seconds, solver->seconds),
                                             path->cost})) {
            trial->status = PS_OUT_OF_MEMORY;
        }
    }
}

// False if no trial is left.
static bool begin_attempt(struct study *self, struct attempt *attempt) {
    const size_t taken = atomic_fetch_add(&self->taken, 1);
    if (taken >= self->count) {
        return false;
    }
    attempt->number = self->shard + taken * self->shards;
    const struct trial_key key = results_key(&self->results, attempt->number);
    attempt->scene = self->scene;
    attempt->scene.seed = key.seed;
    attempt->scene.query = self->queries[key.query].query;
    attempt->solver = atomic_load(&self->has_fault)
                          ? NULL
                          : solver_create(&attempt->scene, &self->planners[key.planner], NULL);
    return true;
}

static void end_attempt(struct study *self, struct attempt *attempt) {
    const struct trial_key key = results_key(&self->results, attempt->number);
    struct trial *trial = &self->results.trials[attempt->number];
    if (attempt->solver) {
        take_result(trial, attempt->solver);
    } else {
        trial->status = PS_OUT_OF_MEMORY;
    }
    if (trial->status == PS_FAULTY && !atomic_exchange(&self->has_fault, true)) {
        error_set(&self->fault, "query %zu, seed %llu: %s", key.query + 1,
                  (unsigned long long)key.seed, attempt->solver->fault.message);
    }
    trial->published = self->queries[key.query].published;
    solver_destroy(attempt->solver);
    attempt->solver = NULL;
    atomic_fetch_add(&self->ended, 1);
}

// Few enough steps that a cancel is soon noticed.
static uint64_t stride_of(const struct solver *solver) {
    if (solver->runner) {
        return 1;
    }
    return solver->problem.graph ? 4096 : 64;
}

static void run_attempts(struct study *self, struct attempt *attempt, double deadline) {
    while (!atomic_load(&self->is_cancelled) && !clock_passed(deadline) &&
           (attempt->solver || begin_attempt(self, attempt))) {
        struct solver *solver = attempt->solver;
        if (solver && solver->status == PS_RUNNING) {
            solver_run(solver, solver->steps + stride_of(solver), deadline);
        } else {
            end_attempt(self, attempt);
        }
    }
}

static void work(void *study) {
    struct attempt attempt = {0};
    run_attempts(study, &attempt, NO_DEADLINE);
    solver_destroy(attempt.solver);
}

void study_work(struct study *study, double deadline) {
    if (!study->threads) {
        run_attempts(study, &study->sliced, deadline);
    }
}

static bool prepare(struct study *self, const struct scene *scene, const struct study_plan *plan,
                    struct error *error) {
    struct results *results = &self->results;
    *results = (struct results){.planner_count = plan->planner_count,
                                .first_seed = scene->seed,
                                .seeds = plan->seeds,
                                .queries = plan->query_count};
    text_copy(results->title, sizeof results->title, scene->title);
    self->queries = calloc(plan->query_count, sizeof *self->queries);
    if (!(self->queries || FAIL_MEMORY(error)) || !scene_copy(&self->scene, scene, error) ||
        !results_allocate(results, error)) {
        return false;
    }
    if ((double)scene->seed + (double)plan->seeds - 1 > SEED_MAX) {
        return FAIL(error, "the seeds would pass the largest there is; start from a lower one");
    }
    memcpy(self->queries, plan->queries, plan->query_count * sizeof *self->queries);
    for (size_t i = 0; i < plan->planner_count * plan->query_count; i++) {
        self->scene.query = plan->queries[i / plan->planner_count].query;
        if (!scene_check_query(&self->scene, false, error) ||
            !scene_check_planner(&self->scene, &plan->planners[i % plan->planner_count], error)) {
            return false;
        }
    }
    for (size_t i = 0; i < plan->planner_count; i++) {
        self->planners[i] = plan->planners[i];
        config_text(&plan->planners[i], false, results->planners[i], CONFIG_TEXT_SIZE);
    }
    self->shard = plan->shard;
    self->shards = plan->shards;
    self->count = (results_count(results) + plan->shards - 1 - plan->shard) / plan->shards;
    return true;
}

struct study *study_start(const struct scene *scene, const struct study_plan *plan,
                          struct error *error) {
    struct study *self = calloc(1, sizeof *self);
    const bool is_ready = self ? prepare(self, scene, plan, error) : FAIL_MEMORY(error);
    if (!is_ready) {
        study_destroy(self);
        return NULL;
    }
    if (plan->threads > 0) {
        self->threads = threads_start(min_int(plan->threads, MOST_THREADS), work, self);
    }
    return self;
}

void study_destroy(struct study *study) {
    if (!study) {
        return;
    }
    atomic_store(&study->is_cancelled, true);
    threads_join(study->threads);
    solver_destroy(study->sliced.solver);
    results_finish(&study->results);
    scene_finish(&study->scene);
    free(study->queries);
    free(study);
}

double study_progress(const struct study *study) {
    return study->count > 0 ? (double)study->ended / (double)study->count : 1;
}

struct results *study_results(struct study *study) {
    return atomic_load(&study->ended) == study->count ? &study->results : NULL;
}

bool study_check(const struct study *study, struct error *error) {
    return !*study->fault.message || FAIL(error, "%s", study->fault.message);
}
