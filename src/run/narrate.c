#include "run/narrate.h"

#include "base/number.h"
#include "run/inspect.h"
#include "run/narrate_task.h"
#include "run/open_list.h"

#include <ctype.h>
#include <string.h>

static struct label place(const struct run *run, const double *state) {
    struct label label = {"("};
    const size_t dimension = run->state.dimension;
    for (size_t i = 0; i < dimension; i++) {
        text_append(label.text, sizeof label.text, "%s%s",
                    number_text(state[i], dimension > 2 ? 0 : 1).text,
                    i + 1 < dimension ? ", " : ")");
    }
    return label;
}

struct label narrate_priority(const struct run *run, double g, double h, double priority) {
    priority = run->choice.planner->order == PS_ORDER_DEPTH_F ? g + h : priority;
    if (!run_shows_f(run)) {
        return label_format("%s = %s", run_priority_name(run),
                            NUMBER(run_counts_moves(run) ? g : priority));
    }
    const double weight = h > 0 ? (priority - g) / h : 1;
    if (fabs(weight - 1) < 1e-4) {
        return label_format("f = %s + %s = %s", NUMBER(g), NUMBER(h), NUMBER(priority));
    }
    return label_format("f = %s + %s × %s = %s", NUMBER(g), NUMBER(weight), NUMBER(h),
                        NUMBER(priority));
}

static struct label priority_of(const struct run *run, const struct ps_event *event) {
    return narrate_priority(run, event->g, event->h, event->priority);
}

// How many other nodes were open with the same priority when this one was taken.
static size_t count_ties(const struct run *run, const struct ps_event *expand) {
    const struct run_state *state = &run->state;
    size_t ties = 0;
    for (size_t i = 0; i < state->open.count; i++) {
        const struct open_entry *entry = &state->open.items[i];
        ties += priorities_tie(entry->priority, expand->priority) &&
                state_node(state, entry->node)->parent != expand->node;
    }
    return ties;
}

static void say_expansion(const struct run *run, const struct ps_event *event,
                          struct sentence *out) {
    if (run_takes_in_turn(run)) {
        const bool is_queue = run->choice.planner->order == PS_ORDER_QUEUE;
        SAY(out, "Took %s, with %s, from the %s of the %s. ", NAME(event->node),
            priority_of(run, event).text, is_queue ? "front" : "top", run_open_name(run));
        return;
    }
    SAY(out, "Expanded %s: its %s was the lowest in the open list", NAME(event->node),
        priority_of(run, event).text);
    const size_t ties = count_ties(run, event);
    if (ties > 0) {
        SAY(out, ", tied with %s", number_of(ties, "other", "others").text);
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
    const enum ps_order order = run->choice.planner->order;
    if (known && (order == PS_ORDER_QUEUE || order == PS_ORDER_H)) {
        SAY(out, "%s has been seen already, so nothing changes. ", NAME(event->node));
        return;
    }
    if (!known) {
        SAY(out, "%s has not been seen, and this way gives it %s = %s + %s = %s. ",
            NAME(event->node), run_g_name(run), NUMBER(g), NUMBER(event->value),
            NUMBER(g + event->value));
        return;
    }
    const bool lower = (float)(g + event->value) < known->g;
    SAY(out, "This way gives %s %s = %s + %s = %s, %s the %s it has", NAME(event->node),
        run_g_name(run), NUMBER(g), NUMBER(event->value), NUMBER(g + event->value),
        lower ? "less than" : "no less than", NUMBER((double)known->g));
    if (lower && !taken) {
        SAY(out, ", but it is %s and keeps its parent. ", closed ? "closed" : "already seen");
    } else if (taken && !lower) {
        SAY(out, ", but it is not closed, so the search goes on to it from here. ");
    } else {
        SAY(out, taken ? ". " : ", so nothing changes. ");
    }
}

static void say_path(const struct run *run, const struct ps_event *event, struct sentence *out) {
    const bool first = run->state.progress.counts[PS_EVENT_PATH] == 1;
    SAY(out, "%s %s", first ? "Found a path of cost" : "The best path now costs", NUMBER(event->g));
    if (event->value == 1) {
        SAY(out, run_is_on_cells(run) ? ", and no path by these moves is cheaper"
                                      : ", and none is cheaper");
    } else if (event->value > 1) {
        SAY(out, ", at most %s times the cheapest", bound_text(event->value).text);
    }
    SAY(out,
        event->tie > 0 ? ", but it passes through an obstacle that the edge check missed. " : ". ");
}

static void say_pair(const struct run *run, const struct ps_event *event, struct sentence *out) {
    static const char *const outcomes[] = {"both are free", "one is blocked", "one is blocked",
                                           "both are blocked"};
    SAY(out, "Probed %s and a state near it: %s", place(run, event->states).text,
        outcomes[(int)event->value & 3]);
    const bool is_used = run->moment.ended ? run_shown_event(run, PS_EVENT_SAMPLE) != NULL : true;
    SAY(out, is_used ? ". " : ", which is not what this sampler wants. ");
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
        SAY(out, "The sample comes from the coarse path for a point. ");
        break;
    case PS_EVENT_PROBE:
        if (event->value > 0) {
            SAY(out, "Everything within %s of %s is free. ", NUMBER(event->value),
                place(run, event->state).text);
        } else {
            SAY(out, "The edge is %s at %s. ", event->count ? "blocked" : "free",
                place(run, event->state).text);
        }
        break;
    case PS_EVENT_MISS:
        SAY(out, "The edge to %s meets an obstacle between two steps, so the check missed it. ",
            NAME(event->other));
        break;
    case PS_EVENT_PROPOSE:
        SAY(out, "The edge to %s is added unchecked. ", NAME(event->other));
        break;
    case PS_EVENT_CONFIRM:
    case PS_EVENT_REMOVE:
        SAY(out, "Checked the path's edge from %s to %s: it is %s. ", NAME(event->other),
            NAME(event->node),
            event->kind == PS_EVENT_CONFIRM ? "free" : "blocked, so it is removed");
        break;
    case PS_EVENT_PICK:
        SAY(out, "Picked %s, which had a chance of %s%%. ", NAME(event->node),
            NUMBER(100 * event->value));
        break;
    case PS_EVENT_SHORTCUT:
        SAY(out,
            event->value > 0 ? "A shortcut is free, and saves %s. "
                             : "A shortcut is blocked, so the path stays. ",
            NUMBER(event->value));
        break;
    case PS_EVENT_FORGET:
        SAY(out, "One node is done with, and is forgotten. ");
        break;
    case PS_EVENT_SCAN:
        SAY(out, "Running from %s, it %s at %s. ", NAME(event->other),
            event->count ? "finds a jump point" : "comes to a dead end", NAME(event->node));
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

static void say_line(const struct run *run, const struct ps_event *event, struct sentence *out) {
    const struct ps_planner *planner = run->choice.planner;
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

static void say_event(const struct run *run, const struct ps_event *event, struct sentence *out) {
    switch (event->kind) {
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
        SAY(out, "Nothing is closed any more, but every g and parent is kept. ");
        break;
    case PS_EVENT_CLEAR:
        SAY(out, "The search starts again from nothing. ");
        break;
    case PS_EVENT_SAMPLE:
        SAY(out, "Drew a sample at %s. ", place(run, event->state).text);
        break;
    case PS_EVENT_REJECT:
        SAY(out, "It is in an obstacle, so it is rejected. ");
        break;
    case PS_EVENT_NEAREST:
        SAY(out, "The nearest is %s, %s away. ", NAME(event->node), NUMBER(event->value));
        break;
    case PS_EVENT_STEER:
        SAY(out, "Steering from %s goes %s towards the sample, to %s. ", NAME(event->other),
            NUMBER(run_vertex_distance(run, event->other, event->state)),
            place(run, event->state).text);
        break;
    case PS_EVENT_BLOCKED:
        SAY(out, "The motion from %s meets an obstacle, so nothing is added. ", NAME(event->other));
        break;
    case PS_EVENT_VERTEX:
        SAY(out, "Added %s at %s. ", NAME(event->node), place(run, event->state).text);
        break;
    case PS_EVENT_NEIGHBOURHOOD:
        SAY(out, "%s within %s of it. ",
            number_of(event->count, "vertex lies", "vertices lie").text, NUMBER(event->value));
        break;
    case PS_EVENT_EDGE:
        SAY(out, "The edge to %s is free, so it is added. ", NAME(event->other));
        break;
    case PS_EVENT_REFUSE:
        SAY(out, "The edge to %s meets an obstacle, so it is refused. ", NAME(event->other));
        break;
    case PS_EVENT_PARENT:
        SAY(out, "Its cheapest parent in sight is %s, for a cost of %s. ", NAME(event->other),
            NUMBER(event->g));
        break;
    case PS_EVENT_REWIRE:
        SAY(out, "Rewired %s through it: its cost falls from %s to %s. ", NAME(event->node),
            NUMBER(event->value), NUMBER(event->g));
        break;
    case PS_EVENT_PRUNE:
        SAY(out, "Pruned %s: no cheaper path can pass through it. ", NAME(event->node));
        break;
    case PS_EVENT_REGION:
        SAY(out, "Samples now come from the ellipse of paths cheaper than %s. ",
            NUMBER(event->value));
        break;
    default:
        say_detail(run, event, out);
        break;
    }
}

static void say_if_shown(const struct run *run, enum ps_event_kind kind, struct sentence *out) {
    const struct ps_event *event = run_shown_event(run, kind);
    if (event) {
        say_event(run, event, out);
    }
}

static void say_search_step(const struct run *run, const struct ps_event *expand,
                            struct sentence *out) {
    const size_t opened = run_shown_count(run, PS_EVENT_OPEN);
    const size_t improved = run_shown_count(run, PS_EVENT_IMPROVE);
    const size_t deferred = run_shown_count(run, PS_EVENT_DEFER);
    say_expansion(run, expand, out);
    if (run_shown_event(run, PS_EVENT_PATH) && !run_shown_event(run, PS_EVENT_COMPARE)) {
        SAY(out, "It is the goal. ");
        return;
    }
    if (!run_shown_event(run, PS_EVENT_COMPARE) &&
        run->moment.items[run->moment.count - 1].kind == PS_EVENT_LINE &&
        run->moment.items[run->moment.count - 1].count > 0) {
        say_line(run, &run->moment.items[run->moment.count - 1], out);
        return;
    }
    SAY(out, "It opened %s",
        opened ? number_of(opened, "neighbour", "neighbours").text : "nothing new");
    if (improved > 0) {
        SAY(out, " and became the parent of %s",
            number_of(improved, "known one", "known ones").text);
    }
    if (deferred > 0) {
        SAY(out, "; %s to INCONS", number_of(deferred, "closed one goes", "closed ones go").text);
    }
    SAY(out, ". ");
}

static void say_growth(const struct run *run, const struct ps_event *vertex, struct sentence *out) {
    const struct ps_event *near = run_shown_event(run, PS_EVENT_NEIGHBOURHOOD);
    const struct ps_event *parent = run_shown_event(run, PS_EVENT_PARENT);
    const size_t edges =
        run_shown_count(run, PS_EVENT_EDGE) + run_shown_count(run, PS_EVENT_CONFIRM);
    const size_t further = run_shown_count(run, PS_EVENT_VERTEX) - 1;
    if (vertex->count > 0 && !state_has_tree(&run->state)) {
        SAY(out, "%s sampler: ", run->state.progress.groups[vertex->count - 1].name);
    }
    if (!near) {
        SAY(out, "Added %s at %s", NAME(vertex->node), place(run, vertex->state).text);
        if (parent) {
            SAY(out, ", as a child of %s", NAME(parent->other));
        } else if (run->state.progress.step > 0) {
            SAY(out, ", and linked it to %s in sight", number_of(edges, "vertex", "vertices").text);
        }
        SAY(out, further > 0 ? "; then %zu more. " : ". ", further);
        return;
    }
    SAY(out, "Added %s at %s, with %s within %s", NAME(vertex->node),
        place(run, vertex->state).text, number_of(near->count, "neighbour", "neighbours").text,
        number_text(near->value, 1).text);
    if (parent) {
        const size_t rewired = run_shown_count(run, PS_EVENT_REWIRE);
        SAY(out, ": its parent is %s%s, for a cost of %s, and it rewired %s. ",
            near->count == 0 ? "the nearest, " : "", NAME(parent->other), NUMBER(parent->g),
            rewired ? number_grouped(rewired).text : "none");
    } else if (run_shown_count(run, PS_EVENT_PROPOSE) > edges) {
        SAY(out, ": %s added unchecked. ",
            number_of(run_shown_count(run, PS_EVENT_PROPOSE), "edge", "edges").text);
    } else {
        SAY(out, ": %s added, %zu refused. ", number_of(edges, "edge", "edges").text,
            run_shown_count(run, PS_EVENT_REFUSE));
    }
}

static void say_step(const struct run *run, struct sentence *out) {
    const struct ps_event *expand = run_shown_event(run, PS_EVENT_EXPAND);
    const struct ps_event *vertex = run_shown_event(run, PS_EVENT_VERTEX);
    say_if_shown(run, PS_EVENT_PHASE, out);
    if (expand) {
        say_search_step(run, expand, out);
    } else if (vertex) {
        say_growth(run, vertex, out);
    } else if (run_shown_event(run, PS_EVENT_UNCLOSE)) {
        SAY(out, "INCONS joins the open list, whose %s sorted again; every g is kept. ",
            number_of(run->state.open.count, "node is", "nodes are").text);
    } else {
        static const enum ps_event_kind kinds[] = {
            PS_EVENT_OPEN,    PS_EVENT_PAIR,    PS_EVENT_PICK,   PS_EVENT_SAMPLE,  PS_EVENT_REJECT,
            PS_EVENT_BLOCKED, PS_EVENT_CONFIRM, PS_EVENT_REMOVE, PS_EVENT_SHORTCUT};
        if (run_shown_event(run, PS_EVENT_CLEAR) && !run_is_on_graph(run)) {
            say_if_shown(run, PS_EVENT_LINE, out);
        }
        for (size_t i = 0; i < COUNT_OF(kinds); i++) {
            say_if_shown(run, kinds[i], out);
        }
    }
    say_if_shown(run, PS_EVENT_MISS, out);
    say_if_shown(run, PS_EVENT_PATH, out);
    if (run_shown_event(run, PS_EVENT_PRUNE)) {
        SAY(out, "Pruned %s. ",
            number_of(run_shown_count(run, PS_EVENT_PRUNE), "vertex", "vertices").text);
    }
}

static void say_ending(const struct run *run, struct sentence *out) {
    const enum ps_status status = run->state.progress.status;
    if (status == PS_NO_PATH && world_is_puzzle(&run->scene->world)) {
        SAY(out, "This board cannot reach the goal: they differ by an odd number of swaps, which "
                 "no sliding can change. ");
    } else if (status == PS_GAVE_UP && run->solver->offer.puzzle.is_full) {
        SAY(out, "The search gave up at its memory budget of %s boards. ",
            number_grouped((uint64_t)run->scene->world.puzzle.max_nodes).text);
    } else if (status == PS_NO_PATH) {
        SAY(out, "Nothing is left to try, so there is no path. ");
    } else if (status == PS_GAVE_UP) {
        SAY(out, "The budget ran out with no path; there may still be one. ");
    } else if (status == PS_SOLVED && !run_shown_event(run, PS_EVENT_PATH)) {
        SAY(out, "Finished: the best path costs %s. ", NUMBER(run->state.route.cost));
    }
}

struct sentence narrate(const struct run *run) {
    struct sentence out = {{0}};
    const struct moment *moment = &run->moment;
    if (run->out_of_memory || run->state.progress.status == PS_OUT_OF_MEMORY) {
        SAY(&out, "The run stopped because there is not enough memory.");
    } else if (run->state.progress.status == PS_FAULTY) {
        SAY(&out, "Stopped %s.", run->solver->fault.message);
    } else if (moment->ended && run_task(run) != TASK_PATH) {
        say_task_step(run, &out);
    } else if (moment->ended) {
        say_step(run, &out);
        say_ending(run, &out);
        if (!*out.text) {
            say_if_shown(run, PS_EVENT_LINE, &out);
        }
    } else if (moment->shown > 0) {
        say_event(run, &moment->items[moment->shown - 1], &out);
    }
    if (!*text_trim(out.text)) {
        SAY(&out, "%s", run->choice.planner->summary);
    }
    out.text[0] = (char)toupper((unsigned char)out.text[0]);
    return out;
}
