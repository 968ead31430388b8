#include "run/solver.h"

#include "base/number.h"
#include "platform/clock.h"
#include "run/path_check.h"
#include "run/path_form.h"
#include "run/plugins/plugin.h"
#include "run/remote/playback.h"
#include "run/tasks/task_runner.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct setting *find_setting(const struct ps_problem *problem, const char *name) {
    const struct planner_config *config =
        &CONST_CONTAINER_OF(problem, struct solver, problem)->config;
    const int index = planner_find_param(config->planner, name);
    return index < 0 ? NULL : &config->settings[index];
}

static double read_param(const struct ps_problem *problem, const char *name) {
    const struct setting *setting = find_setting(problem, name);
    return setting ? setting->values[0] : (double)NAN;
}

static bool read_is_auto(const struct ps_problem *problem, const char *name) {
    const struct setting *setting = find_setting(problem, name);
    return setting && setting->automatic;
}

static size_t read_param_list(const struct ps_problem *problem, const char *name, double *values) {
    const struct setting *setting = find_setting(problem, name);
    if (!setting) {
        return 0;
    }
    memcpy(values, setting->values, setting->count * sizeof *values);
    return setting->count;
}

static bool is_untrusted(const struct solver *self) {
    return task_is_one_search(self->task) && (self->config.planner->traits & TRAIT_UNTRUSTED);
}

// Puts the planner and the step in front of the cause.
static void note_fault(struct solver *self) {
    error_prefix(&self->fault, "%s, step %s", self->config.planner->name,
                 number_grouped(self->steps).text);
}

struct solver *solver_of(const struct ps_problem *problem) {
    return CONTAINER_OF(problem->reporter, struct solver, reporter);
}

void solver_fail(struct solver *solver, enum fault_kind kind, const char *cause) {
    if (!*solver->fault.message) {
        error_set(&solver->fault, "%s", cause);
        solver->fault_kind = kind;
        note_fault(solver);
    }
}

// A wrong path is kept all the same, so that it can be seen. A task runner's path is made of paths
// that were checked already.
static void take_path(struct solver *self, struct ps_event *path) {
    path->value = self->bounds_hold ? path->value : 0;
    path->tie = 0;
    if (task_is_one_search(self->task) &&
        !path_check(&self->view, self->config.planner, path, &path->tie, &self->fault)) {
        note_fault(self);
    }
    self->out_of_memory |= !path_reform(&self->view, path, &self->joined);
}

static void keep_path(struct solver *self, const struct ps_event *path) {
    const double seconds = self->seconds + (self->playback ? 0 : clock_seconds() - self->resumed);
    const struct milestone better = {.step = self->steps,
                                     .is_path = true,
                                     .seconds = seconds,
                                     .cost = path->g,
                                     .bound = path->value};
    self->out_of_memory |=
        !route_set(&self->route, path, self->dimension) || !ARRAY_PUSH(&self->milestones, better);
}

void solver_keep(struct solver *solver, const struct ps_event *event) {
    reach_note(&solver->reach, event);
    if (event->kind == PS_EVENT_PATH) {
        keep_path(solver, event);
    } else if (event->kind == PS_EVENT_PHASE) {
        struct milestone phase = {.step = solver->steps};
        text_copy(phase.name, sizeof phase.name, event->text);
        solver->out_of_memory |= !ARRAY_PUSH(&solver->milestones, phase);
    }
    if (event->kind == PS_EVENT_PRINT && !solver->watcher.event) {
        fprintf(stderr, "%s\n", event->text);
    }
    if (solver->watcher.event) {
        solver->out_of_memory |= !solver->watcher.event(solver->watcher.context, event);
    }
}

static void receive(struct ps_reporter *reporter, const struct ps_event *event) {
    struct solver *self = CONTAINER_OF(reporter, struct solver, reporter);
    struct ps_event copy;
    double state[2];
    if (event->kind == PS_EVENT_PATH) {
        copy = *event;
        take_path(self, &copy);
        event = &copy;
    } else if (event->kind == PS_EVENT_OPEN && self->view.ops->implicit) {
        // Only this search knows what the node's number stands for, so the event must say.
        const struct point point = planner_view_node_point(&self->view, event->node);
        state[0] = point.x;
        state[1] = point.y;
        copy = *event;
        copy.state = state;
        event = &copy;
    }
    solver_keep(self, event);
}

// Nothing that follows a fault is trusted.
static void receive_untrusted(struct ps_reporter *reporter, const struct ps_event *event) {
    struct solver *self = CONTAINER_OF(reporter, struct solver, reporter);
    struct ps_event copy = *event;
    if (*self->fault.message || self->event_check.out_of_memory) {
        return;
    }
    if (event_check_accept(&self->event_check, &copy, &self->fault)) {
        receive(reporter, &copy);
    } else {
        note_fault(self);
    }
    self->out_of_memory |= self->event_check.out_of_memory;
}

static bool watch_motion(struct ps_space *space, const double *from, const double *to) {
    const struct solver *self = CONTAINER_OF(space, struct solver, view.as_space.space);
    const bool is_free = self->motion_is_free(space, from, to);
    self->watcher.motion(self->watcher.context, from, to, is_free);
    return is_free;
}

static void set_query(struct solver *self, const struct query *query) {
    self->query = *query;
    planner_view_set_query(&self->view, self->problem.start, self->problem.goal,
                           self->problem.graph != NULL);
}

static void pose_problem(struct solver *self, const struct scene *scene,
                         const struct planner_config *config) {
    const bool on_graph = config->planner->needs == PS_NEEDS_GRAPH;
    self->config = *config;
    self->scene = scene;
    self->random = (struct ps_random){scene->seed};
    planner_view_init(&self->view, &scene->world, config_heuristic(config));
    self->dimension = (size_t)self->view.as_space.space.dimension;
    self->problem = (struct ps_problem){
        .graph = on_graph ? self->view.graph : NULL,
        .space = on_graph ? NULL : &self->view.as_space.space,
        .start = self->query.ends[END_START].state,
        .goal = self->query.ends[END_GOAL].state,
        .random = &self->random,
        .reporter = &self->reporter,
        .param = read_param,
        .param_is_auto = read_is_auto,
        .param_list = read_param_list,
    };
    set_query(self, &scene->query);
    for (size_t i = 0; i < planner_param_count(config->planner); i++) {
        const struct ps_param *param = &config->planner->params[i];
        if (config->settings[i].automatic) {
            self->config.settings[i].values[0] =
                clamp_real(param->automatic(&self->problem), param->low, param->high);
        }
    }
}

struct planner_config solver_resolve(const struct scene *scene,
                                     const struct planner_config *config) {
    struct solver solver = {0};
    pose_problem(&solver, scene, config);
    planner_view_finish(&solver.view);
    return solver.config;
}

const char *solver_why_unsolvable(const struct solver *solver) {
    const struct implicit_ops *implicit = solver->view.ops->implicit;
    return implicit ? implicit->why_unsolvable(&solver->scene->world, solver->problem.start,
                                               solver->problem.goal)
                    : NULL;
}

bool solver_is_full(const struct solver *solver) {
    return solver->playback ? playback_is_full(solver->playback)
                            : planner_view_is_full(&solver->view);
}

void solver_keep_end(struct solver *solver, struct step_end end) {
    end.status = solver->out_of_memory ? PS_OUT_OF_MEMORY : end.status;
    const struct watcher *watcher = &solver->watcher;
    solver->status = !watcher->step_end || watcher->step_end(watcher->context, end)
                         ? end.status
                         : PS_OUT_OF_MEMORY;
}

static void end_step(struct solver *self, uint64_t checks_before) {
    if (is_untrusted(self) && !*self->fault.message &&
        !event_check_status(self->status, self->route.length > 0, &self->fault)) {
        note_fault(self);
    }
    if (planner_view_is_full(&self->view)) {
        self->status = self->route.length > 0 ? PS_SOLVED : PS_GAVE_UP;
    }
    solver_keep_end(self, (struct step_end){*self->fault.message ? PS_FAULTY : self->status,
                                            self->view.as_space.checks - checks_before});
}

// Step 0.
static void begin(struct solver *self) {
    const double began = clock_seconds();
    self->resumed = began;
    self->seconds = 0;
    self->bounds_hold = scene_heuristic_holds(self->scene, &self->config);
    event_check_reset(&self->event_check);
    if (task_is_one_search(self->task)) {
        self->planner = self->config.planner->create(&self->problem);
    } else {
        self->runner = task_runner_create(self, self->scene, self->task);
    }
    self->out_of_memory |= !self->planner && !self->runner;
    self->status = solver_why_unsolvable(self) ? PS_NO_PATH : PS_RUNNING;
    self->seconds = clock_seconds() - began;
    end_step(self, 0);
}

static struct solver *create(const struct scene *scene, const struct planner_config *config,
                             const struct watcher *watcher, enum task_kind task) {
    struct solver *self = calloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    pose_problem(self, scene, config);
    self->task = task;
    self->event_check = (struct event_check){.planner = config->planner, .view = &self->view};
    self->reporter.receive = is_untrusted(self) ? receive_untrusted : receive;
    self->reporter.wanted = UINT64_C(1) << PS_EVENT_PATH | UINT64_C(1) << PS_EVENT_PHASE;
    if (watcher) {
        self->watcher = *watcher;
    }
    if (self->watcher.motion) {
        self->motion_is_free = self->view.as_space.space.motion_is_free;
        self->view.as_space.space.motion_is_free = watch_motion;
    }
    if (watcher || is_untrusted(self)) {
        self->reporter.wanted = UINT64_MAX;
    }
    self->time_limit = task_is_one_search(task) ? config_time_limit(config) : 0;
    self->is_timed = self->time_limit > 0;
    if (config->planner->traits & TRAIT_REMOTE) {
        self->playback = playback_create(scene, config);
        self->out_of_memory = !self->playback;
    } else {
        begin(self);
    }
    if (self->out_of_memory) {
        solver_destroy(self);
        return NULL;
    }
    return self;
}

struct solver *solver_create(const struct scene *scene, const struct planner_config *config,
                             const struct watcher *watcher) {
    return create(scene, config, watcher, scene_task(scene, config->planner));
}

struct solver *solver_create_plain(const struct scene *scene, const struct planner_config *config,
                                   const struct watcher *watcher) {
    return create(scene, config, watcher, task_default().kind);
}

static void forget_result(struct solver *self, uint64_t steps_kept) {
    struct milestones *milestones = &self->milestones;
    self->steps = steps_kept;
    self->status = PS_RUNNING;
    self->stop_at = 0;
    self->fault.message[0] = '\0';
    self->fault_kind = FAULT_WRONG;
    self->route.length = 0;
    self->reach.expanded = 0;
    while (milestones->count > 0 && milestones->items[milestones->count - 1].step > steps_kept) {
        milestones->count--;
    }
}

// What it reports on its way out belongs to no step.
static void destroy_planner(struct solver *self) {
    const uint64_t wanted = self->reporter.wanted;
    self->reporter.wanted = 0;
    if (self->planner) {
        self->config.planner->destroy(self->planner);
    }
    self->reporter.wanted = wanted;
}

void solver_restart(struct solver *solver, const struct query *query) {
    destroy_planner(solver);
    forget_result(solver, 0);
    solver->milestones.count = 0;
    solver->random = (struct ps_random){solver->scene->seed};
    set_query(solver, query);
    begin(solver);
}

void solver_repair(struct solver *solver, const struct query *query,
                   const struct node_array *changed) {
    assert(solver->planner && solver->config.planner->repair);
    forget_result(solver, 0);
    set_query(solver, query);
    solver->config.planner->repair(solver->planner, changed->items, changed->count);
}

struct solver *solver_solve(const struct scene *scene, const struct planner_config *config,
                            struct error *error) {
    if (!scene_check_planner(scene, config, error)) {
        return NULL;
    }
    struct solver *self = solver_create(scene, config, NULL);
    if (self) {
        solver_run(self, LAST_STEP, NO_DEADLINE);
    }
    if (!solver_check(self, error)) {
        solver_destroy(self);
        return NULL;
    }
    return self;
}

bool solver_check(const struct solver *solver, struct error *error) {
    if (!solver || solver->status == PS_OUT_OF_MEMORY) {
        return FAIL(error, "%s ran out of memory; use a smaller map or budget",
                    solver ? solver->config.planner->title : "the planner");
    }
    return solver->status != PS_FAULTY || FAIL(error, "%s", solver->fault.message);
}

void solver_destroy(struct solver *solver) {
    if (!solver) {
        return;
    }
    destroy_planner(solver);
    event_check_finish(&solver->event_check);
    task_runner_destroy(solver->runner);
    playback_destroy(solver->playback);
    planner_view_finish(&solver->view);
    route_finish(&solver->route);
    free(solver->joined.items);
    free(solver->milestones.items);
    free(solver);
}

// With nothing to do between steps, which matters when one takes a few dozen nanoseconds.
static void run_undisturbed(struct solver *self, uint64_t last_step) {
    enum ps_status (*const step)(void *planner) = self->config.planner->step;
    while (self->status == PS_RUNNING && self->steps < last_step && !self->out_of_memory) {
        self->steps++;
        self->status = step(self->planner);
    }
    end_step(self, 0);
}

void solver_run(struct solver *solver, uint64_t last_step, double deadline) {
    if (solver->playback) {
        playback_run(solver, last_step, deadline);
        return;
    }
    // An expansion takes about as long as reading the clock; a sample may take much longer.
    const bool is_slow =
        solver->runner || (solver->config.planner->traits & (PS_NEEDS_CELLS | TRAIT_UNTRUSTED));
    const uint64_t clock_mask = is_slow ? 0 : solver->problem.graph ? 63 : 3;
    const bool timed = deadline != NO_DEADLINE || solver->time_limit > 0;
    const double began = clock_seconds();
    double now = began;
    solver->resumed = began;
    bool late = false;
    if (!timed && !solver->stop_at && !solver->watcher.step_end && solver->planner &&
        !is_untrusted(solver) && !world_is_implicit(&solver->scene->world)) {
        run_undisturbed(solver, last_step);
    }
    while (solver->status == PS_RUNNING && solver->steps < last_step && !late) {
        const uint64_t checks = solver->view.as_space.checks;
        solver->steps++;
        solver->status = solver->runner ? task_runner_step(solver->runner)
                                        : solver->config.planner->step(solver->planner);
        if (timed && (solver->steps & clock_mask) == 0) {
            now = clock_seconds();
            late = now >= deadline;
        }
        const bool time_is_up =
            solver->steps == solver->stop_at ||
            (solver->time_limit > 0 && solver->seconds + (now - began) >= solver->time_limit);
        if (time_is_up && solver->status == PS_RUNNING && solver->route.length > 0) {
            solver->status = PS_SOLVED;
        }
        end_step(solver, checks);
    }
    solver->seconds += clock_seconds() - began;
}

bool solver_requery(struct solver *solver, const struct query *query) {
    const bool can = solver->runner ? solver->runner->kind->requery != NULL
                                    : solver->config.planner->requery != NULL;
    if (!can || solver->status >= PS_OUT_OF_MEMORY) {
        return false;
    }
    set_query(solver, query);
    const uint64_t kept = solver->runner ? solver->runner->kind->requery(solver->runner)
                                         : solver->config.planner->requery(solver->planner);
    if (kept != PS_START_AGAIN) {
        forget_result(solver, kept);
    }
    return kept != PS_START_AGAIN;
}

uint64_t counts_nodes(const uint64_t *counts) {
    return counts[PS_EVENT_VERTEX] > 0 ? counts[PS_EVENT_VERTEX] - counts[PS_EVENT_PRUNE]
                                       : counts[PS_EVENT_OPEN];
}

uint64_t counts_edges(const uint64_t *counts) {
    return counts[PS_EVENT_VERTEX] > 0
               ? counts[PS_EVENT_EDGE] + counts[PS_EVENT_PROPOSE] + counts[PS_EVENT_PARENT] -
                     counts[PS_EVENT_REMOVE] - counts[PS_EVENT_PRUNE]
               : counts[PS_EVENT_COMPARE];
}

const char *status_name(enum ps_status status) {
    static const char *const names[] = {
        [PS_RUNNING] = "running",
        [PS_SOLVED] = "solved",
        [PS_NO_PATH] = "no_path",
        [PS_GAVE_UP] = "gave_up",
        [PS_OUT_OF_MEMORY] = "out_of_memory",
        [PS_FAULTY] = "faulty",
    };
    return names[status];
}
