#include "check/observer.h"

#include "base/containers/hash.h"
#include "base/number.h"
#include "run/replay/open_list.h"

#include <stdlib.h>
#include <string.h>

#define TOLERANCE 1e-4

void observer_init(struct observer *observer, const struct world *world) {
    *observer = (struct observer){.metric = world_metric(world), .digest = HASH_START};
    observer->motions.dimension = (size_t)observer->metric.dimension;
    state_init(&observer->state, (size_t)observer->metric.dimension);
}

void observer_finish(struct observer *observer) {
    state_finish(&observer->state);
    motion_log_finish(&observer->motions);
    free(observer->expanded.items);
}

static uint64_t digest(uint64_t hash, const struct ps_event *event, size_t dimension) {
    const double numbers[] = {event->kind,     event->line,  event->node, event->other,
                              event->tie,      event->count, event->g,    event->h,
                              event->priority, event->value};
    hash = hash_bytes(hash, numbers, sizeof numbers);
    hash = hash_bytes(hash, event->state, dimension * sizeof(double));
    hash = hash_bytes(hash, event->states, event->count * dimension * sizeof(double));
    return hash_bytes(hash, event->nodes, event->count * sizeof(ps_node));
}

static void see_path(struct observer *self, const struct ps_event *path) {
    const uint64_t step = self->state.progress.step;
    const struct route *best = &self->state.route;
    self->motions_before_path = self->motions.count;
    if (path->tie > 0) {
        finding_note(&self->finding, FLAW_COLLISION, step, "the path passes through an obstacle");
    } else if (best->length > 0 && path->g > best->cost * (1 + 1e-9)) {
        finding_note(&self->finding, FLAW_RISE, step, "the best cost rose from %s to %s",
                     number_text(best->cost, 4).text, number_text(path->g, 4).text);
    }
}

// A planner that keeps no costs gives 0.
static void see_parent(struct observer *self, const struct ps_event *event) {
    const struct run_state *state = &self->state;
    double cost = 0;
    self->has_tree_costs |= event->g != 0;
    for (ps_node below = event->node, above = event->other;
         event->g != 0 && above < state->parents.count;
         below = above, above = state->parents.items[above]) {
        cost += self->metric.distance(&self->metric, state_vertex(state, below),
                                      state_vertex(state, above));
    }
    if (fabs(cost - event->g) > TOLERANCE * cost + 1e-9) {
        finding_note(&self->finding, FLAW_STALE_COST, state->progress.step,
                     "vertex %u is given a cost of %s, but its branch costs %s: a rewiring above "
                     "it was not passed down, or not reported",
                     event->node, number_text(event->g, 4).text, number_text(cost, 4).text);
    }
}

static void see_in_region(struct observer *self, const struct ps_event *event) {
    const struct ps_space *metric = &self->metric;
    const struct progress *progress = &self->state.progress;
    const double *foci = progress->region_foci;
    const double limit = progress->region_cost * (1 + TOLERANCE);
    if (event->kind == PS_EVENT_REGION && event->value > limit) {
        finding_note(&self->finding, FLAW_ELLIPSE, progress->step, "the ellipse grew from %s to %s",
                     number_text(progress->region_cost, 4).text, number_text(event->value, 4).text);
    } else if (event->kind == PS_EVENT_SAMPLE &&
               metric->distance(metric, foci, event->state) +
                       metric->distance(metric, foci + metric->dimension, event->state) >
                   limit) {
        finding_note(&self->finding, FLAW_ELLIPSE, progress->step,
                     "a sample lies outside the ellipse");
    }
}

// Only its first expansions are looked at, since each takes a pass over the open list.
static void see_expansion(struct observer *self, ps_node node) {
    const struct run_state *state = &self->state;
    const struct open_entry *taken = open_list_find(state, node);
    self->jumped_queue |= !taken;
    for (size_t i = 0;
         taken && state->progress.counts[PS_EVENT_EXPAND] < 500 && i < state->open.count; i++) {
        self->jumped_queue |=
            state->open.items[i].priority < taken->priority - TOLERANCE * fabs(taken->priority);
    }
}

static bool see_event(void *context, const struct ps_event *event) {
    struct observer *self = context;
    self->digest = digest(self->digest, event, self->state.dimension);
    if (event->kind == PS_EVENT_PATH) {
        see_path(self, event);
    } else if (event->kind == PS_EVENT_PARENT || event->kind == PS_EVENT_REWIRE) {
        see_parent(self, event);
    } else if (event->kind == PS_EVENT_EXPAND) {
        see_expansion(self, event->node);
        if (!ARRAY_PUSH(&self->expanded, event->node)) {
            return false;
        }
    } else if (self->state.progress.region_cost > 0) {
        see_in_region(self, event);
    }
    return state_apply(&self->state, event);
}

static bool see_end(void *context, struct step_end end) {
    struct observer *self = context;
    state_end_step(&self->state, end);
    self->state.progress.step++;
    return true;
}

static void see_motion(void *context, const double *from, const double *to, bool is_free) {
    motion_log_add(&((struct observer *)context)->motions, from, to, is_free);
}

struct watcher observer_watcher(struct observer *observer) {
    return (struct watcher){see_event, see_end, observer, see_motion};
}
