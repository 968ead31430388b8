#include "run/explain/narrate_source.h"

#include "base/number.h"
#include "run/explain/inspect.h"
#include "run/explain/narrate_event.h"

static void say_inferred(const struct run *run, const struct ps_event *event,
                         struct sentence *out) {
    if (event->kind == PS_EVENT_EXPAND) {
        SAY(out, "Expanded %s. The cheapest way to it so far costs %s, and its h is %s. ",
            NAME(event->node), NUMBER(event->g), NUMBER(event->h));
    } else if (event->other == PS_NO_NODE) {
        SAY(out, "The search begins at %s. ", NAME(event->node));
    } else {
        SAY(out, "%s can %sbe reached through %s, at a cost of %s. ", NAME(event->node),
            event->kind == PS_EVENT_OPEN ? "" : "now ", NAME(event->other), NUMBER(event->g));
    }
}

bool say_source_event(const struct run *run, const struct ps_event *event, struct sentence *out) {
    switch (event->kind) {
    case PS_EVENT_OPEN:
    case PS_EVENT_IMPROVE:
    case PS_EVENT_EXPAND:
        if (event->count == EVENT_IS_INFERRED) {
            say_inferred(run, event, out);
        }
        return event->count == EVENT_IS_INFERRED;
    case PS_EVENT_COMPARE:
        SAY(out, "%s is a successor, and the move to it costs %s. ", NAME(event->node),
            NUMBER(event->value));
        return true;
    case PS_EVENT_PROBE:
    case PS_EVENT_REJECT:
        SAY(out, "The state %s is %s. ", place_words(run, event->state).text,
            event->kind == PS_EVENT_PROBE ? "free" : "blocked");
        return true;
    case PS_EVENT_STEER:
    case PS_EVENT_BLOCKED:
        SAY(out, "The motion from %s to %s is %s. ", NAME(event->other),
            place_words(run, event->state).text,
            event->kind == PS_EVENT_STEER ? "free" : "blocked");
        return true;
    case PS_EVENT_SHORTCUT:
        SAY(out, "The motion from %s to %s is %s. ", place_words(run, event->states).text,
            place_words(run, event->states + run->state.dimension).text,
            event->value > 0 ? "free" : "blocked");
        return true;
    case PS_EVENT_EDGE:
    case PS_EVENT_REFUSE:
        SAY(out,
            event->kind == PS_EVENT_EDGE ? "An edge joins %s and %s. "
                                         : "The motion between %s and %s is blocked. ",
            NAME(event->other), NAME(event->node));
        return true;
    case PS_EVENT_PARENT:
        SAY(out, "Its parent is %s, which gives it g = %s. ", NAME(event->other), NUMBER(event->g));
        return true;
    case PS_EVENT_REWIRE:
        SAY(out, "Rewired %s: its parent is now %s, and its g goes from %s to %s. ",
            NAME(event->node), NAME(event->other), NUMBER(event->value), NUMBER(event->g));
        return true;
    default:
        return false;
    }
}

static size_t count_blocked(const struct run *run) {
    size_t count = run_shown_count(run, PS_EVENT_BLOCKED) + run_shown_count(run, PS_EVENT_REFUSE);
    for (size_t i = 0; i < run->moment.shown; i++) {
        count += run->moment.items[i].kind == PS_EVENT_SHORTCUT && run->moment.items[i].value == 0;
    }
    return count;
}

static void say_sampling(const struct run *run, struct sentence *out) {
    const struct ps_event *sample = run_shown_event(run, PS_EVENT_SAMPLE);
    const struct ps_event *vertex = run_shown_event(run, PS_EVENT_VERTEX);
    const struct ps_event *parent = run_shown_event(run, PS_EVENT_PARENT);
    const size_t vertices = run_shown_count(run, PS_EVENT_VERTEX);
    const size_t edges = run_shown_count(run, PS_EVENT_EDGE);
    const size_t rewired = run_shown_count(run, PS_EVENT_REWIRE);
    if (sample) {
        say_event(run, sample, out);
    }
    if (run_shown_count(run, PS_EVENT_REJECT) == 1) {
        say_source_event(run, run_shown_event(run, PS_EVENT_REJECT), out);
    }
    if (vertex) {
        SAY(out, "Added %s",
            vertices > 1 ? number_of(vertices, "vertex", "vertices").text : NAME(vertex->node));
        SAY(out, "%s%s. ", parent && vertices == 1 ? ", as a child of " : "",
            parent && vertices == 1 ? NAME(parent->other) : "");
    }
    if (edges > 0) {
        SAY(out, "Made %s. ", number_of(edges, "edge", "edges").text);
    }
    if (rewired > 0) {
        SAY(out, "Rewired %s. ", number_of(rewired, "vertex", "vertices").text);
    }
    if (count_blocked(run) > 0) {
        SAY(out, "Found %s blocked. ", number_of(count_blocked(run), "motion", "motions").text);
    }
}

bool say_source_step(const struct run *run, struct sentence *out) {
    const struct ps_event *expand = run_shown_event(run, PS_EVENT_EXPAND);
    const size_t opened =
        run_shown_count(run, PS_EVENT_OPEN) - (run->state.progress.counts[PS_EVENT_EXPAND] == 1);
    if (!run_is_on_graph(run)) {
        say_sampling(run, out);
    } else if (!expand || !run_is_inferred(run)) {
        return false;
    } else if (!run_shown_event(run, PS_EVENT_COMPARE) && run_shown_event(run, PS_EVENT_PATH)) {
        SAY(out, "It has reached the goal. ");
    } else {
        say_inferred(run, expand, out);
        SAY(out, "It has %s. ",
            opened ? number_of(opened, "new neighbour", "new neighbours").text
                   : "no new neighbour");
    }
    return true;
}
