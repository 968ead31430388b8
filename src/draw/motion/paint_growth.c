#include "draw/motion/paint_growth.h"

#include "draw/motion/paint_glow.h"
#include "draw/motion/step_timing.h"
#include "draw/paint/paint_sampling.h"
#include "draw/paint/paint_step.h"
#include "run/explain/inspect.h"

#include <stdlib.h>

// Takes an event's line or mark out of a copy of the state. The copy has its own parents.
static void take_back(struct run_state *state, const struct ps_event *event, ps_node old_parent) {
    switch (event->kind) {
    case PS_EVENT_VERTEX:
        state->parents.items[event->node] = PRUNED_VERTEX;
        break;
    case PS_EVENT_PARENT:
    case PS_EVENT_REWIRE:
    case PS_EVENT_PRUNE:
        state->parents.items[event->node] = old_parent;
        break;
    case PS_EVENT_PROPOSE:
        state->link_states.count--;
        state->ledger.edges.count--;
        break;
    case PS_EVENT_EDGE:
        state->ledger.edges.count--;
        break;
    case PS_EVENT_REFUSE:
        state->ledger.refused.count--;
        break;
    case PS_EVENT_REJECT:
        state->ledger.rejected.count -= state->dimension;
        break;
    default:
        return;
    }
    state->progress.counts[event->kind]--;
}

// How many of the step's events have been animated to their end.
static size_t finished_events(const struct run *run) {
    struct step_timing timing = step_timing_begin(run);
    size_t count = 0;
    while (count < run->moment.shown &&
           step_timing_next(&timing, run->moment.items[count].kind) >= 1) {
        count++;
    }
    return count;
}

// How many of the step's events the picture holds. Branches are pruned only once the path and the
// ellipse that rule them out have been drawn.
static size_t events_to_hold(const struct painter *painter) {
    const struct run *run = painter->run;
    const size_t finished = step_opacity(painter) > 0 ? finished_events(run) : run->moment.shown;
    const struct ps_event *prune =
        step_timing_path(run) < 1 ? run_shown_event(run, PS_EVENT_PRUNE) : NULL;
    const size_t unpruned = prune ? (size_t)(prune - run->moment.items) : finished;
    return unpruned < finished ? unpruned : finished;
}

// The ellipse of informed samples closes in while the path that sets its size draws itself.
static double region_cost(const struct run *run) {
    const double cost = run->state.progress.region_cost;
    const double drawn = step_timing_path(run);
    if (drawn >= 1 || cost == 0) {
        return cost;
    }
    const bool is_first = run->moment.old_route.length == 0;
    const double before = is_first ? 2 * cost : run->moment.old_route.cost;
    return is_first && drawn == 0 ? 0 : before + (cost - before) * drawn;
}

// The state already holds all of the step, but a line must not be seen before it has grown. So this
// paints from a copy of the run, which shares all but the parents with the real one.
static bool paint_unfinished(const struct painter *painter) {
    const struct run *run = painter->run;
    const size_t finished = events_to_hold(painter);
    struct run earlier = *run;
    earlier.state.parents = (struct node_array){0};
    if (!ARRAY_COPY(&earlier.state.parents, &run->state.parents)) {
        return paint_samples(painter);
    }
    for (size_t i = run->moment.shown; i-- > finished;) {
        take_back(&earlier.state, &run->moment.items[i], run->moment.old_parents.items[i]);
    }
    earlier.state.progress.region_cost = region_cost(run);
    earlier.moment.shown = finished;
    earlier.moment.ended = finished == run->moment.shown;
    struct painter before = *painter;
    before.run = &earlier;
    // The branches that were worked out for the run do not hold for the copy, nor the other way
    // round.
    branches_recount(&painter->view->tree_branches);
    const bool complete = paint_samples(&before);
    branches_recount(&painter->view->tree_branches);
    free(earlier.state.parents.items);
    return complete;
}

bool paint_growth(const struct painter *painter) {
    const bool complete =
        painter->run->motion.remaining > 0 ? paint_unfinished(painter) : paint_samples(painter);
    paint_vertex_glow(painter);
    paint_sampling_step(painter);
    return complete;
}
