#include "run/tasks/task_runner.h"

#include "base/graph/arcs.h"
#include "base/number.h"
#include "platform/clock.h"

#include <assert.h>
#include <stdlib.h>

struct task_runner *task_runner_create(struct solver *outer, const struct scene *scene,
                                       enum task_kind kind) {
    const struct task_runner_ops *ops = task_kinds[kind]->runner;
    assert(ops);
    struct task_runner *self = calloc(1, ops->size);
    if (self) {
        *self = (struct task_runner){.kind = ops, .outer = outer, .scene = scene, .known = *scene};
        self->kind->init(self);
    }
    return self;
}

void task_runner_destroy(struct task_runner *runner) {
    if (runner) {
        solver_destroy(runner->search);
        runner->kind->finish(runner);
        free(runner);
    }
}

enum ps_status task_runner_step(struct task_runner *runner) {
    const enum ps_status status =
        runner->has_failed ? PS_OUT_OF_MEMORY : runner->kind->step(runner);
    return runner->has_failed ? PS_OUT_OF_MEMORY : status;
}

// A search's path is only the task's plan.
static enum ps_event_kind outer_kind(enum ps_event_kind kind) {
    return kind == PS_EVENT_PATH ? PS_EVENT_PLAN : kind;
}

static bool pass_on(void *context, const struct ps_event *event) {
    const struct watcher *watcher = &((const struct task_runner *)context)->outer->watcher;
    struct ps_event copy = *event;
    copy.kind = outer_kind(event->kind);
    return watcher->event(watcher->context, &copy);
}

static void hand_over_counts(struct task_runner *self) {
    uint64_t *counts = self->search->reporter.counts;
    self->expansions += counts[PS_EVENT_EXPAND];
    for (enum ps_event_kind kind = PS_EVENT_LINE; kind < (enum ps_event_kind)EVENT_KINDS; kind++) {
        self->outer->reporter.counts[outer_kind(kind)] += counts[kind];
        counts[kind] = 0;
    }
    self->outer->view.as_space.checks += self->search->view.as_space.checks;
    self->search->view.as_space.checks = 0;
    self->outer->reach.expanded =
        max_real(self->outer->reach.expanded, self->search->reach.expanded);
    if (self->search->status == PS_FAULTY) {
        self->outer->fault = self->search->fault;
        self->outer->fault_kind = self->search->fault_kind;
    } else if (self->search->route.length > 0 && self->search->route.collisions > 0) {
        error_set(&self->outer->fault, "%s: its plan passes through an obstacle",
                  self->outer->config.planner->name);
    }
    self->has_failed |= self->search->status == PS_OUT_OF_MEMORY || *self->outer->fault.message;
}

void task_runner_begin_search(struct task_runner *runner, struct point from, struct point to) {
    scene_place(&runner->known, END_START, from);
    scene_place(&runner->known, END_GOAL, to);
    PS_EMIT(&runner->outer->reporter, PS_EVENT_CLEAR, .line = 0);
    if (runner->search) {
        solver_restart(runner->search, &runner->known.query);
    } else {
        const struct watcher watcher = {.event = pass_on, .context = runner};
        runner->search = solver_create_plain(&runner->known, &runner->outer->config,
                                             runner->outer->watcher.event ? &watcher : NULL);
    }
    runner->has_failed |= !runner->search;
    if (runner->search) {
        runner->search->time_limit = 0;
        runner->search->reporter.wanted |= runner->outer->reporter.wanted & REACH_EVENTS;
        hand_over_counts(runner);
    }
}

void task_runner_repair_search(struct task_runner *runner, struct point from,
                               const struct node_array *changed) {
    scene_place(&runner->known, END_START, from);
    PS_EMIT(&runner->outer->reporter, PS_EVENT_CLEAR, .line = 0);
    solver_repair(runner->search, &runner->known.query, changed);
    hand_over_counts(runner);
}

enum ps_status task_runner_advance(struct task_runner *runner, uint64_t steps) {
    if (runner->has_failed) {
        return PS_OUT_OF_MEMORY;
    }
    solver_run(runner->search, runner->search->steps + steps, NO_DEADLINE);
    hand_over_counts(runner);
    return runner->search->status;
}

double task_runner_move_cost(struct task_runner *runner, ps_node from, ps_node to) {
    return arc_cost(runner->search->problem.graph, from, to);
}
