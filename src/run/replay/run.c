#include "run/replay/run.h"

#include "platform/clock.h"
#include "run/remote/playback.h"

#include <stdlib.h>

// Steps between looks at the clock, and between chances to take a snapshot. A task runner's steps
// are large, so it takes them singly.
enum { BATCH = 256 };

static void note_kinds(struct run *self, const struct solver *solver) {
    for (int kind = 0; kind < EVENT_KINDS; kind++) {
        self->kinds_seen |= (uint64_t)(solver->reporter.counts[kind] > 0) << kind;
    }
}

static bool keep_what_is_replaced(struct run *self, const struct ps_event *event) {
    struct moment *moment = &self->moment;
    const bool has_vertex = event->kind == PS_EVENT_PARENT || event->kind == PS_EVENT_REWIRE ||
                            event->kind == PS_EVENT_PRUNE;
    moment->old_parents.count = moment->shown;
    return ARRAY_PUSH(&moment->old_parents,
                      has_vertex ? self->state.parents.items[event->node] : PS_NO_NODE) &&
           (event->kind != PS_EVENT_PATH || route_copy(&moment->old_route, &self->state.route));
}

static void show_events(struct run *self, size_t count) {
    struct moment *moment = &self->moment;
    while (moment->shown < count && moment->shown < moment->count && !self->out_of_memory) {
        const struct ps_event *event = &moment->items[moment->shown];
        self->out_of_memory =
            !keep_what_is_replaced(self, event) || !state_apply(&self->state, event);
        moment->shown += !self->out_of_memory;
    }
    if (count > moment->count && !moment->ended) {
        moment->ended = true;
        state_end_step(&self->state, moment->end);
    }
}

static void drop_moment(struct run *self) {
    self->moment.count = 0;
    self->moment.shown = 0;
    self->moment.ended = true;
}

// Folds whole steps up to `step`, and makes that one the moment, with none of its events shown.
static void replay(struct run *self, uint64_t step) {
    struct step_end end = {0};
    drop_moment(self);
    while (self->reader.step <= step && !self->out_of_memory) {
        const bool is_last = self->reader.step == step;
        self->state.progress.step = self->reader.step;
        const struct ps_event *event = history_read(&self->history, &self->reader, &end);
        if (event) {
            self->out_of_memory =
                is_last ? !ARRAY_PUSH(&self->moment, *event) : !state_apply(&self->state, event);
        } else if (!is_last) {
            state_end_step(&self->state, end);
        }
    }
    self->moment.end = end;
    self->moment.ended = false;
}

static void restore(struct run *self, const struct segment *segment) {
    drop_moment(self);
    history_start_reading(&self->history, segment, &self->reader);
    if (!segment->before) {
        state_reset(&self->state);
    } else if (!state_restore(&self->state, segment->before)) {
        self->out_of_memory = true;
    }
}

// A worker's run happens only once, so both solvers get the same steps whatever the clock does.
static bool must_repeat_scout(const struct run *self) {
    return self->scout->is_timed && !self->scout->playback;
}

static void start_planner(struct run *self) {
    drop_moment(self);
    solver_destroy(self->solver);
    self->solver = NULL;
    history_finish(&self->history);
    if (history_init(&self->history, self->state.dimension, self->cap)) {
        const struct watcher watcher = history_watcher(&self->history);
        self->solver = solver_create(self->scene, &self->config, &watcher);
    }
    if (!self->solver || self->history.broken) {
        self->out_of_memory = true;
        return;
    }
    // Watching is slower, so only the scout's time counts against a time limit.
    self->solver->time_limit = 0;
    self->solver->script = must_repeat_scout(self) ? self->scout : NULL;
    if (self->solver->playback) {
        playback_follow(self->solver->playback, self->scout->playback);
    }
    note_kinds(self, self->solver);
    restore(self, history_find(&self->history, 0));
}

struct run *run_create(const struct scene *scene, const struct planner_config *config, size_t cap) {
    struct run *self = calloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (struct run){.scene = scene, .config = *config, .cap = cap};
    self->scout = solver_create(scene, config, NULL);
    if (self->scout) {
        self->scout->reporter.wanted |= REACH_EVENTS;
        state_init(&self->state, self->scout->dimension);
        start_planner(self);
    }
    if (self->scout && !self->scout->playback) {
        run_seek(self, whole_step(0), NO_DEADLINE);
    }
    if (!self->scout || self->out_of_memory) {
        run_destroy(self);
        return NULL;
    }
    return self;
}

void run_destroy(struct run *run) {
    if (run) {
        solver_destroy(run->solver);
        solver_destroy(run->scout);
        history_finish(&run->history);
        state_finish(&run->state);
        free(run->moment.items);
        free(run->moment.old_parents.items);
        route_finish(&run->moment.old_route);
        free(run);
    }
}

// Has the planner take some more steps, up to `last_step`. The state must be at history's end.
static void record(struct run *self, uint64_t last_step, double deadline) {
    struct solver *scout = self->scout;
    if (must_repeat_scout(self)) {
        solver_run(scout, last_step, deadline);
        last_step = last_step < scout->steps ? last_step : scout->steps;
        self->solver->stop_at = scout->status == PS_RUNNING ? 0 : scout->steps;
    }
    drop_moment(self);
    self->edition += !run_has_begun(self);
    history_checkpoint(&self->history, &self->state);
    solver_run(self->solver, last_step, deadline);
    self->out_of_memory |= self->history.broken;
    note_kinds(self, self->solver);
}

static bool is_past(const struct run *self, struct position target) {
    return self->reader.step > target.step &&
           (self->state.progress.step > target.step ||
            self->moment.shown + self->moment.ended > target.events);
}

bool run_seek(struct run *run, struct position target, double deadline) {
    if (run->out_of_memory) {
        return true;
    }
    if (run->solver->status != PS_RUNNING && target.step > run->solver->steps) {
        target = whole_step(run->solver->steps);
    }
    const uint64_t batch = task_is_one_search(run_task(run)) ? BATCH : 0;
    const uint64_t last_recorded = run->history.next_step - 1;
    const struct segment *nearest =
        history_find(&run->history, target.step < last_recorded ? target.step : last_recorded);
    if (nearest && (is_past(run, target) || nearest->first_step > run->reader.step + batch)) {
        restore(run, nearest);
    } else if (is_past(run, target)) {
        start_planner(run);
    }
    for (bool first = true; run->reader.step <= target.step && !run->out_of_memory; first = false) {
        show_events(run, SIZE_MAX);
        const bool at_head = run->reader.step == run->history.next_step;
        if (at_head && run->solver->status != PS_RUNNING) {
            return true;
        }
        struct playback *playback = at_head ? run->solver->playback : NULL;
        if ((!first && clock_passed(deadline)) ||
            (playback && !playback_has_step(playback, deadline))) {
            return false;
        }
        const uint64_t left = target.step - run->reader.step;
        const uint64_t goal = run->reader.step + (left < batch ? left : batch);
        if (at_head) {
            record(run, goal, deadline);
        }
        if (!run->out_of_memory) {
            replay(run, goal < run->history.next_step ? goal : run->history.next_step - 1);
        }
    }
    show_events(run, target.events);
    return true;
}

bool run_scout(struct run *run, double deadline) {
    // A worker's scout always goes to the end, which costs little, so that its totals are whole.
    if (!run_length_is_known(run) || run->scout->playback) {
        solver_run(run->scout, LAST_STEP, deadline);
        note_kinds(run, run->scout);
    }
    return run->scout->playback ? run->scout->status != PS_RUNNING : run_length_is_known(run);
}

bool run_requery(struct run *run) {
    if (run->out_of_memory || !solver_requery(run->solver, &run->scene->query) ||
        !solver_requery(run->scout, &run->scene->query) ||
        !history_truncate(&run->history, run->solver->steps)) {
        return false;
    }
    const uint64_t was = run->state.progress.step;
    const uint64_t step = was < run->solver->steps ? was : run->solver->steps;
    const struct segment *segment = history_find(&run->history, step);
    if (!segment) {
        return false;
    }
    run->edition++;
    restore(run, segment);
    return run_seek(run, whole_step(step), NO_DEADLINE);
}

enum search_outcome run_find_event(struct run *run,
                                   bool (*test)(const struct ps_event *event, const void *context),
                                   const void *context, double deadline, size_t *index) {
    for (bool late = false;; late = clock_passed(deadline)) {
        for (*index = run->moment.shown; *index < run->moment.count; ++*index) {
            if (test(&run->moment.items[*index], context)) {
                return SEARCH_FOUND;
            }
        }
        show_events(run, SIZE_MAX);
        if (run_is_over(run) || late) {
            return run_is_over(run) ? SEARCH_NEVER : SEARCH_UNFINISHED;
        }
        run_seek(run, (struct position){run->state.progress.step + 1, 0}, NO_DEADLINE);
    }
}

struct position run_position(const struct run *run) {
    return (struct position){run->state.progress.step,
                             run->moment.ended ? WHOLE_STEP : (uint32_t)run->moment.shown};
}

bool run_has_begun(const struct run *run) {
    return run->history.next_step > 0;
}

bool run_is_over(const struct run *run) {
    return run->out_of_memory || run->state.progress.status != PS_RUNNING;
}

// Whichever of the two planners has got further.
static const struct solver *leader(const struct run *run) {
    const struct solver *solver = run->solver;
    const bool has_ended_first = solver && solver->playback && solver->status != PS_RUNNING;
    return solver && (solver->steps > run->scout->steps || has_ended_first) ? solver : run->scout;
}

bool run_length_is_known(const struct run *run) {
    return run->out_of_memory || leader(run)->status != PS_RUNNING;
}

uint64_t run_length(const struct run *run) {
    return leader(run)->steps;
}

double run_reach(const struct run *run) {
    return reach_cost(&leader(run)->reach);
}

const struct milestones *run_milestones(const struct run *run) {
    return &leader(run)->milestones;
}

// A sampling planner may draw from a copy of the generator, so its draws cannot always be seen.
bool run_uses_seed(const struct run *run) {
    return run->config.planner->needs == PS_NEEDS_SPACE ||
           leader(run)->random.state != run->scene->seed;
}

const struct error *run_fault(const struct run *run) {
    return leader(run)->status == PS_FAULTY ? &leader(run)->fault : NULL;
}
