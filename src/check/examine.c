#include "check/examine.h"

#include "base/number.h"
#include "check/path_blame.h"
#include "planners/registry.h"
#include "platform/clock.h"
#include "platform/isolate.h"
#include "run/optimum.h"
#include "run/plugins/plugin.h"

#define MOST_STEPS UINT64_C(20000000)

struct job {
    const struct scene *scene;
    struct demands demands;
    struct assessment assessment;
    uint64_t digest;
};

struct watched {
    struct observer observer;
    struct solver *solver;
};

static void watched_start(struct watched *self, const struct scene *scene) {
    observer_init(&self->observer, &scene->world);
    const struct watcher watcher = observer_watcher(&self->observer);
    self->solver = solver_create(scene, &scene->planners[0], &watcher);
}

static bool is_python(const struct scene *scene) {
    return scene->planners[0].planner->traits & TRAIT_APART;
}

// Any other planner is timed by the process that it is tried in.
static void watched_run(const struct watched *self, const struct job *job) {
    if (self->solver) {
        solver_run(self->solver, MOST_STEPS,
                   is_python(job->scene) ? clock_seconds() + job->demands.seconds : NO_DEADLINE);
    }
}

static void watched_finish(struct watched *self) {
    solver_destroy(self->solver);
    observer_finish(&self->observer);
}

// Of a built-in planner that is exact; HUGE_VAL if it finds no path, or none is exact for this
// robot.
static double reference_cost(const struct scene *scene, bool at_any_angle) {
    const struct planner_config dijkstra = config_default(&dijkstra_planner);
    struct solver *solver =
        at_any_angle ? optimum_create(scene) : solver_create(scene, &dijkstra, NULL);
    if (solver) {
        solver_run(solver, LAST_STEP, NO_DEADLINE);
    }
    const double cost = optimum_cost(solver);
    solver_destroy(solver);
    return cost;
}

static void judge_failure(struct job *job, const struct solver *solver) {
    const bool on_graph = solver->problem.graph != NULL;
    const bool must_find = on_graph || solver->status == PS_NO_PATH ||
                           solver->config.planner->needs == PS_NEEDS_CORNERS;
    if (job->demands.is_easy || (must_find && isfinite(reference_cost(job->scene, !on_graph)))) {
        finding_note(&job->assessment.finding, FLAW_MISSED_PATH, solver->steps,
                     "it %s, but there is a path%s",
                     solver->status == PS_NO_PATH ? "says that there is no path" : "gave up",
                     on_graph ? (solver->status == PS_GAVE_UP
                                     ? "; a search with nothing left to try returns PS_NO_PATH"
                                     : "")
                     : solver->status == PS_GAVE_UP
                         ? "; its budget or its range may be too small for this scene"
                         : "; a planner that samples returns PS_GAVE_UP");
    }
}

static void judge_costs(struct job *job, const struct solver *solver) {
    const bool at_any_angle =
        !solver->problem.graph ||
        ((solver->config.planner->traits & PS_ANY_ANGLE) && world_has_space(&job->scene->world));
    const double optimum = reference_cost(job->scene, at_any_angle);
    const double slack = 1 + 1e-6;
    for (size_t i = 0; i < solver->milestones.count; i++) {
        const struct milestone *path = &solver->milestones.items[i];
        job->assessment.has_bound |= path->bound > 0;
        if (path->bound > 0 && path->cost > path->bound * optimum * slack) {
            finding_note(&job->assessment.finding, FLAW_DEAR, path->step,
                         "the path costs %s and claims to be %s; the cheapest costs %s",
                         number_text(path->cost, 4).text,
                         path->bound == 1 ? "the cheapest"
                                          : label_format("at most %.20s times the cheapest",
                                                         bound_text(path->bound).text)
                                                .text,
                         number_text(optimum, 4).text);
        }
    }
    job->assessment.excess = optimum > 0 ? solver->route.cost / optimum : 0;
    if (job->demands.is_optimal && job->assessment.excess > slack) {
        finding_note(&job->assessment.finding, FLAW_DEAR, solver->steps,
                     "the path costs %s; the cheapest costs %s",
                     number_text(solver->route.cost, 4).text, number_text(optimum, 4).text);
    }
}

static void note_fault(struct finding *finding, const struct solver *solver,
                       const struct error *error) {
    static const enum flaw flaws[] = {
        [FAULT_WRONG] = FLAW_FAULT, [FAULT_CRASH] = FLAW_CRASH, [FAULT_ENDLESS] = FLAW_HANG};
    *finding = (struct finding){solver ? flaws[solver->fault_kind] : FLAW_FAULT,
                                solver ? solver->steps : 0, .why = *error};
}

// A planner that reports its tree's costs is judged by those.
static void look_for_mistakes(struct job *job, const struct watched *run) {
    struct assessment *assessment = &job->assessment;
    struct finding *finding = &assessment->finding;
    const struct observer *seen = &run->observer;
    const struct solver *solver = run->solver;
    assessment->search = job->demands.search;
    search_evidence_add(&assessment->search, solver, &seen->expanded);
    if (finding->flaw == FLAW_FAULT || finding->flaw == FLAW_COLLISION) {
        path_blame(solver, &seen->motions, finding);
    } else if (finding->flaw == FLAW_DEAR && (solver->config.planner->traits & TRAIT_UNTRUSTED)) {
        search_blame(&assessment->search, solver, &seen->expanded, finding);
    } else if (finding->flaw == FLAW_STALE_COST) {
        finding_blame(finding, MISTAKE_STALE_COSTS, "a vertex's cost is not that of its branch");
    } else if (finding->flaw == FLAW_NONE && is_python(job->scene) && solver->problem.space &&
               solver->status == PS_SOLVED && !seen->has_tree_costs) {
        tree_evidence_add(&assessment->tree, solver, &seen->motions, seen->motions_before_path,
                          job->demands.suspects_tree ? finding : &assessment->suspicion);
    }
}

static void run_once(void *data) {
    struct job *job = data;
    struct finding *finding = &job->assessment.finding;
    struct watched run;
    struct error error;
    watched_start(&run, job->scene);
    watched_run(&run, job);
    *finding = run.observer.finding;
    job->digest = run.observer.digest;
    // A repair starts from nodes that an earlier search left open.
    job->assessment.jumped_queue =
        run.observer.jumped_queue && !job->scene->planners[0].planner->repair;
    job->assessment.has_tree = run.observer.has_tree_costs;
    job->assessment.has_ellipse = run.observer.state.progress.region_cost > 0;
    if (!solver_check(run.solver, &error) || !run.solver) {
        note_fault(finding, run.solver, &error);
    } else if (run.solver->status == PS_RUNNING) {
        finding_note(finding, FLAW_HANG, 0, "it had not ended after %s steps",
                     number_grouped(run.solver->steps).text);
    } else if (run.solver->status != PS_SOLVED) {
        judge_failure(job, run.solver);
    } else if (task_is_one_search(job->scene->task.kind)) {
        judge_costs(job, run.solver);
    }
    if (run.solver && finding->flaw != FLAW_HANG) {
        look_for_mistakes(job, &run);
    }
    watched_finish(&run);
}

// The window runs two copies in turns, one of them unwatched.
static void run_again(void *data) {
    struct job *job = data;
    struct finding *finding = &job->assessment.finding;
    struct watched run;
    for (int round = 0; round < 2; round++) {
        watched_start(&run, job->scene);
        watched_run(&run, job);
        if (run.observer.digest != job->digest) {
            finding_note(finding, FLAW_UNREPEATABLE, 0,
                         "two runs with one seed differ; take random numbers from problem->random, "
                         "and keep nothing between runs");
        }
        watched_finish(&run);
    }
    watched_start(&run, job->scene);
    struct solver *unwatched = solver_create(job->scene, &job->scene->planners[0], NULL);
    struct solver *watched = run.solver;
    for (uint64_t step = 1;
         watched && unwatched && step <= MOST_STEPS && watched->status == PS_RUNNING; step++) {
        solver_run(unwatched, step + 1, NO_DEADLINE);
        solver_run(watched, step, NO_DEADLINE);
    }
    if (!watched || !unwatched || run.observer.digest != job->digest ||
        unwatched->status != watched->status || unwatched->steps != watched->steps ||
        unwatched->route.cost != watched->route.cost) {
        finding_note(
            finding, FLAW_UNREPEATABLE, 0,
            "two copies side by side disturb each other; keep no global or static variable");
    }
    solver_destroy(unwatched);
    watched_finish(&run);
}

// Python has a process of its own already, and keeps it from one scene to the next.
static void examine_python(struct job *job) {
    struct finding *finding = &job->assessment.finding;
    plugin_limit_patience(job->demands.seconds);
    run_once(job);
    if (finding->flaw == FLAW_NONE && job->demands.repeats) {
        struct watched run;
        watched_start(&run, job->scene);
        watched_run(&run, job);
        if (run.observer.digest != job->digest && run.solver && run.solver->status != PS_RUNNING) {
            finding_note(finding, FLAW_UNREPEATABLE, 0,
                         "two runs with one seed differ; do not seed random from the clock, and do "
                         "not order objects by their id");
        }
        watched_finish(&run);
    }
}

bool examine(const struct scene *scene, const struct demands *demands,
             struct assessment *assessment, struct error *error) {
    struct job job = {.scene = scene, .demands = *demands, .assessment.search = demands->search};
    struct finding *finding = &job.assessment.finding;
    if (is_python(scene)) {
        examine_python(&job);
        *assessment = job.assessment;
        return true;
    }
    enum isolation outcome = isolate(run_once, &job, sizeof job, demands->seconds, error);
    if (outcome == ISOLATION_DIED) {
        finding_note(finding, FLAW_CRASH, 0, "it %s", error->message);
    } else if (outcome == ISOLATION_TIMED_OUT) {
        finding_note(finding, FLAW_HANG, 0, "it had not ended after %s s",
                     number_text(demands->seconds, 3).text);
    } else if (outcome == ISOLATION_RETURNED && finding->flaw == FLAW_NONE && demands->repeats &&
               config_time_limit(&scene->planners[0]) == 0) {
        outcome = isolate(run_again, &job, sizeof job, 4 * demands->seconds, error);
        if (outcome == ISOLATION_DIED || outcome == ISOLATION_TIMED_OUT) {
            finding_note(
                finding, FLAW_UNREPEATABLE, 0,
                "when run again or twice at once, it %s; keep no global or static variable",
                outcome == ISOLATION_DIED ? error->message : "does not end");
        }
    }
    *assessment = job.assessment;
    return outcome != ISOLATION_FAILED;
}
