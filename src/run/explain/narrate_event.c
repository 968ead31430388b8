#include "run/explain/narrate_event.h"

#include "run/explain/narrate_source.h"
#include "run/explain/narrate_task.h"
#include "run/plugins/plugin.h"
#include "run/replay/open_list.h"

#include <math.h>
#include <string.h>

struct label place_words(const struct run *run, const double *state) {
    struct label label = {"("};
    const size_t dimension = run->state.dimension;
    for (size_t i = 0; i < dimension; i++) {
        text_append(label.text, sizeof label.text, "%s%s",
                    number_text(state[i], dimension > 2 ? 0 : 1).text,
                    i + 1 < dimension ? ", " : ")");
    }
    return label;
}

// "6 + 10 = 16", or "6 + 2 × 10 = 26"
static struct label sum_words(double first, double weight, double second, double total) {
    const struct label factor =
        fabs(weight - 1) < 1e-4 ? (struct label){{0}} : label_format("%s × ", NUMBER(weight));
    return label_format("%s + %s%s %s %s", NUMBER(first), factor.text, NUMBER(second),
                        amount_equals_sign(first, weight, second, total, 2), NUMBER(total));
}

struct label narrate_priority(const struct run *run, double g, double h, double priority) {
    priority = run->config.planner->order == PS_ORDER_DEPTH_F ? g + h : priority;
    if (!run_shows_f(run)) {
        return label_format("%s = %s", run_priority_name(run),
                            NUMBER(run_counts_moves(run) ? g : priority));
    }
    if (run_shows_source(run) && !priorities_tie(priority, g + h)) {
        return label_format("priority %s", NUMBER(priority));
    }
    const double weight = h > 0 ? (priority - g) / h : 1;
    return label_format("f = %s", sum_words(g, weight, h, priority).text);
}

static struct label priority_of(const struct run *run, const struct ps_event *event) {
    return narrate_priority(run, event->g, event->h, event->priority);
}

// Of the other nodes that were open when one was taken, by their priority against its.
struct rivals {
    size_t tied;
    size_t lower;
};

static struct rivals count_rivals(const struct run *run, const struct ps_event *expand) {
    const struct run_state *state = &run->state;
    struct rivals rivals = {0};
    for (size_t i = 0; i < state->open.count; i++) {
        const struct open_entry *entry = &state->open.items[i];
        const bool ties = priorities_tie(entry->priority, expand->priority);
        if ((ties || entry->priority < expand->priority) &&
            state_node(state, entry->node)->parent != expand->node) {
            ++*(ties ? &rivals.tied : &rivals.lower);
        }
    }
    return rivals;
}

void say_expansion(const struct run *run, const struct ps_event *event, struct sentence *out) {
    if (run_takes_in_turn(run)) {
        const bool is_queue = run->config.planner->order == PS_ORDER_QUEUE;
        SAY(out, "Took %s, with %s, from the %s of the %s. ", NAME(event->node),
            priority_of(run, event).text, is_queue ? "front" : "top", run_open_name(run));
        return;
    }
    const struct rivals rivals = count_rivals(run, event);
    // A plug-in's word is not taken for it.
    if (rivals.lower > 0 && (run->config.planner->traits & TRAIT_UNTRUSTED)) {
        SAY(out, "Expanded %s, with %s, although %s lower. ", NAME(event->node),
            priority_of(run, event).text,
            number_of(rivals.lower, "open node is", "open nodes are").text);
        return;
    }
    SAY(out, "Expanded %s, with %s. That was the lowest in the open list", NAME(event->node),
        priority_of(run, event).text);
    if (rivals.tied > 0) {
        SAY(out, ", tied with %s", number_of(rivals.tied, "other", "others").text);
    }
    SAY(out, ". ");
}

static void say_comparison(const struct run *run, const struct ps_event *event,
                           struct sentence *out) {
    const struct search_node *from =
        event->other == run->state.progress.current ? NULL : state_node(&run->state, event->other);
    const double g = from ? (double)from->g : run->state.progress.current_g;
    const struct search_node *known = state_node(&run->state, event->node);
    const bool closed = state_mark(&run->state, event->node) == MARK_CLOSED;
    const struct moment *moment = &run->moment;
    const struct ps_event *next = moment->shown < moment->count ? event + 1 : NULL;
    const bool taken = next && (next->kind == PS_EVENT_IMPROVE || next->kind == PS_EVENT_DEFER);
    const enum ps_order order = run->config.planner->order;
    if (known && (order == PS_ORDER_QUEUE || order == PS_ORDER_H)) {
        SAY(out, "%s has been seen already, so nothing changes. ", NAME(event->node));
        return;
    }
    const struct label sum = sum_words(g, 1, event->value, g + event->value);
    if (!known) {
        SAY(out, "%s has not been seen yet. This move gives it %s = %s. ", NAME(event->node),
            run_g_name(run), sum.text);
        return;
    }
    const bool lower = (float)(g + event->value) < known->g;
    SAY(out, "This move gives %s %s = %s, which is %s its present %s", NAME(event->node),
        run_g_name(run), sum.text, lower ? "less than" : "not less than", NUMBER((double)known->g));
    if (lower && !taken) {
        SAY(out, ", but it is %s and keeps its parent. ", closed ? "closed" : "already seen");
    } else if (taken && !lower) {
        SAY(out, ", but it is not closed, so the search goes on to it from here. ");
    } else {
        SAY(out, taken ? ". " : ", so nothing changes. ");
    }
}

// The goal's g, in a search that goes from the start by cost; otherwise NaN.
static double g_of_goal(const struct run *run) {
    const bool g_is_cost = run_is_on_cells(run) && task_is_one_search(run_task(run)) &&
                           run_shows_f(run) &&
                           !(run->config.planner->traits & PS_SEARCHES_BACKWARD);
    const struct search_node *goal =
        g_is_cost ? state_node(&run->state, run->scout->view.graph->goal) : NULL;
    return goal ? (double)goal->g : (double)NAN;
}

// Where the path's cost is not the goal's g, the sentence says why.
static void say_path(const struct run *run, const struct ps_event *event, struct sentence *out) {
    const bool first = run->state.progress.counts[PS_EVENT_PATH] == 1;
    const double goal_g = g_of_goal(run);
    SAY(out, "%s %s", first ? "Found a path of cost" : "The best path now costs", NUMBER(event->g));
    if (world_uses_lattice(&run->scene->world) && event->g > goal_g + 0.005) {
        SAY(out, ", with the short edges that join S and G to the grid");
    }
    if (event->value == 1) {
        SAY(out, run_is_on_cells(run) ? ", and no path by these moves is cheaper"
                                      : ", and none is cheaper");
    } else if (event->value > 1) {
        SAY(out, ", at most %s times the cheapest", bound_text(event->value).text);
    }
    SAY(out,
        event->tie > 0 ? ", but it passes through an obstacle that the edge check missed. " : ". ");
    if (event->g < goal_g * (1 - 1e-6) - 0.005 && !run_shows_source(run)) {
        SAY(out,
            "The goal's g is still %s: a cell on the path got a cheaper parent, and the cells "
            "after it are not updated yet. ",
            NUMBER(goal_g));
    }
}

static void say_pair(const struct run *run, const struct ps_event *event, struct sentence *out) {
    static const char *const outcomes[] = {"both are free", "one is blocked", "one is blocked",
                                           "both are blocked"};
    SAY(out, "Tested %s and a point near it: %s", place_words(run, event->states).text,
        outcomes[(int)event->value & 3]);
    const bool is_used = run->moment.ended ? run_shown_event(run, PS_EVENT_SAMPLE) != NULL : true;
    SAY(out, is_used ? ". " : ", so this sampler keeps nothing. ");
}

// The events of probes, lazy edges and shortcuts.
static void say_detail(const struct run *run, const struct ps_event *event, struct sentence *out) {
    switch (event->kind) {
    case PS_EVENT_GROUP:
        SAY(out,
            event->value < 0 ? "%s: these vertices have their own colour. "
                             : "%s now has a weight of %s. ",
            event->text, NUMBER(event->value));
        break;
    case PS_EVENT_PAIR:
        say_pair(run, event, out);
        break;
    case PS_EVENT_GUIDE:
        SAY(out, "The sample comes from a coarse path, planned for a point robot. ");
        break;
    case PS_EVENT_PROBE:
        if (event->value > 0) {
            SAY(out, "Everything within %s of %s is free. ", NUMBER(event->value),
                place_words(run, event->state).text);
        } else {
            SAY(out, "The edge is %s at %s. ", event->count ? "blocked" : "free",
                place_words(run, event->state).text);
        }
        break;
    case PS_EVENT_MISS:
        SAY(out,
            "The edge to %s hits an obstacle between two tested points, so the check missed it. ",
            NAME(event->other));
        break;
    case PS_EVENT_PROPOSE:
        SAY(out, "The edge to %s is added without a check. ", NAME(event->other));
        break;
    case PS_EVENT_CONFIRM:
    case PS_EVENT_REMOVE:
        SAY(out, "Checked the path's edge from %s to %s: it is %s. ", NAME(event->other),
            NAME(event->node),
            event->kind == PS_EVENT_CONFIRM ? "free" : "blocked, so it is removed");
        break;
    case PS_EVENT_PICK:
        SAY(out, "Picked %s, which had a probability of %s%%. ", NAME(event->node),
            NUMBER(100 * event->value));
        break;
    case PS_EVENT_SHORTCUT:
        SAY(out,
            event->value > 0 ? "The shortcut is free, and makes the path %s shorter. "
                             : "The shortcut is blocked, so the path does not change. ",
            NUMBER(event->value));
        break;
    case PS_EVENT_FORGET:
        SAY(out, "The search has finished with one node, and forgets it. ");
        break;
    case PS_EVENT_SCAN:
        SAY(out, "The jump from %s %s at %s. ", NAME(event->other),
            event->count ? "finds a jump point" : "reaches a dead end", NAME(event->node));
        break;
    case PS_EVENT_SIGHT:
        SAY(out, "%s %s see %s. ", NAME(event->other), event->count ? "can" : "cannot",
            NAME(event->node));
        break;
    default:
        say_task_event(run, event, out);
        break;
    }
}

static void say_opening(const struct run *run, const struct ps_event *event, struct sentence *out) {
    if (event->other == PS_NO_NODE) {
        SAY(out, "The %s starts with %s, at %s. ", run_open_name(run), NAME(event->node),
            priority_of(run, event).text);
    } else {
        SAY(out, "%s %s the %s with %s, and its parent is %s%s. ", NAME(event->node),
            event->kind == PS_EVENT_OPEN ? "joins" : "is in", run_open_name(run),
            priority_of(run, event).text, event->kind == PS_EVENT_IMPROVE ? "now " : "",
            NAME(event->other));
    }
}

void say_line(const struct run *run, const struct ps_event *event, struct sentence *out) {
    const struct ps_planner *planner = run->config.planner;
    const char *text = event->line >= 1 && (size_t)event->line <= planner_line_count(planner)
                           ? planner->pseudocode[event->line - 1].meaning
                           : NULL;
    for (uint32_t part = 0; text && part < event->count && strchr(text, '|'); part++) {
        text = strchr(text, '|') + 1;
    }
    while (text && *text && *text != '|') {
        size_t length = 1 + strcspn(text + 1, "{|");
        if (strncmp(text, "{u}", 3) == 0 && run->state.progress.current != PS_NO_NODE) {
            SAY(out, "%s", NAME(run->state.progress.current));
            length = 3;
        } else if (strncmp(text, "{value}", 7) == 0) {
            SAY(out, "%s", NUMBER(event->value));
            length = 7;
        } else {
            SAY(out, "%.*s", (int)length, text);
        }
        text += length;
    }
    SAY(out, "%s", text ? " " : "");
}

void say_event(const struct run *run, const struct ps_event *event, struct sentence *out) {
    if (run_shows_source(run) && say_source_event(run, event, out)) {
        return;
    }
    switch (event->kind) {
    case PS_EVENT_PRINT:
        SAY(out, "It printed: %s ", event->text);
        break;
    case PS_EVENT_LINE:
        say_line(run, event, out);
        break;
    case PS_EVENT_PHASE:
        SAY(out, "%s. ", event->text);
        break;
    case PS_EVENT_PATH:
        say_path(run, event, out);
        break;
    case PS_EVENT_OPEN:
    case PS_EVENT_IMPROVE:
    case PS_EVENT_REQUEUE:
        say_opening(run, event, out);
        break;
    case PS_EVENT_DEFER:
        SAY(out, "%s is closed, so it waits in INCONS with g = %s until the next pass. ",
            NAME(event->node), NUMBER(event->g));
        break;
    case PS_EVENT_EXPAND:
        say_expansion(run, event, out);
        break;
    case PS_EVENT_COMPARE:
        say_comparison(run, event, out);
        break;
    case PS_EVENT_UNCLOSE:
        SAY(out, "The closed set is emptied, but every g and parent is kept. ");
        break;
    case PS_EVENT_CLEAR:
        SAY(out, "The search starts again from the beginning. ");
        break;
    case PS_EVENT_SAMPLE:
        SAY(out, "Drew a sample at %s. ", place_words(run, event->state).text);
        break;
    case PS_EVENT_REJECT:
        SAY(out, "It collides with an obstacle, so it is rejected. ");
        break;
    case PS_EVENT_NEAREST:
        SAY(out, "The nearest is %s, at a distance of %s. ", NAME(event->node),
            NUMBER(event->value));
        break;
    case PS_EVENT_STEER:
        SAY(out, "Steering from %s moves a distance of %s, to %s. ", NAME(event->other),
            NUMBER(run_vertex_distance(run, event->other, event->state)),
            place_words(run, event->state).text);
        break;
    case PS_EVENT_BLOCKED:
        SAY(out, "The edge from %s hits an obstacle, so nothing is added. ", NAME(event->other));
        break;
    case PS_EVENT_VERTEX:
        SAY(out, "Added %s at %s. ", NAME(event->node), place_words(run, event->state).text);
        break;
    case PS_EVENT_NEIGHBOURHOOD:
        SAY(out, "%s within %s of it. ",
            number_of(event->count, "vertex lies", "vertices lie").text, NUMBER(event->value));
        break;
    case PS_EVENT_EDGE:
        SAY(out, "The edge to %s is free, so it is added. ", NAME(event->other));
        break;
    case PS_EVENT_REFUSE:
        SAY(out, "The edge to %s hits an obstacle, so it is not added. ", NAME(event->other));
        break;
    case PS_EVENT_PARENT:
        SAY(out, "Its parent is %s%s, which gives it g = %s. ",
            run_shown_event(run, PS_EVENT_NEIGHBOURHOOD) ? "the cheapest choice, " : "",
            NAME(event->other), NUMBER(event->g));
        break;
    case PS_EVENT_REWIRE:
        SAY(out, "Rewired %s: its parent is now %s, and its g falls from %s to %s. ",
            NAME(event->node), NAME(event->other), NUMBER(event->value), NUMBER(event->g));
        break;
    case PS_EVENT_PRUNE:
        SAY(out, "Removed %s, because no cheaper path can pass through it. ", NAME(event->node));
        break;
    case PS_EVENT_REGION:
        SAY(out, "Samples now come from the ellipse that holds every path cheaper than %s. ",
            NUMBER(event->value));
        break;
    default:
        say_detail(run, event, out);
        break;
    }
}
