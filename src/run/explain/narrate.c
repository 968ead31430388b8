#include "run/explain/narrate.h"

#include "base/number.h"
#include "run/explain/inspect.h"
#include "run/explain/narrate_event.h"
#include "run/explain/narrate_progress.h"
#include "run/explain/narrate_source.h"
#include "run/explain/narrate_task.h"

#include <ctype.h>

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
    const bool found_a_path = run_shown_event(run, PS_EVENT_PATH) != NULL;
    if (found_a_path && run_shown_event(run, PS_EVENT_COMPARE)) {
        SAY(out, "Expanded %s. ", NAME(expand->node)); // briefly, since the path matters more
        return;
    }
    say_expansion(run, expand, out);
    if (found_a_path) {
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
        opened ? number_of(opened, "neighbour", "neighbours").text : "no new neighbour");
    if (improved > 0) {
        SAY(out, ", and became the new parent of %s",
            number_of(improved, "neighbour", "neighbours").text);
    }
    if (deferred > 0) {
        SAY(out, "; %s to INCONS",
            number_of(deferred, "closed neighbour goes", "closed neighbours go").text);
    }
    SAY(out, ". ");
}

static void say_growth(const struct run *run, const struct ps_event *vertex, struct sentence *out) {
    const struct ps_event *near = run_shown_event(run, PS_EVENT_NEIGHBOURHOOD);
    const struct ps_event *parent = run_shown_event(run, PS_EVENT_PARENT);
    const size_t edges =
        run_shown_count(run, PS_EVENT_EDGE) + run_shown_count(run, PS_EVENT_CONFIRM);
    const size_t further = run_shown_count(run, PS_EVENT_VERTEX) - 1;
    if (run->state.progress.step == 0 && further <= 1 && !parent &&
        (further || run_has_kind(run, PS_EVENT_PARENT))) {
        SAY(out, further ? "One tree begins at the start, and one at the goal. "
                         : "The tree begins at the start. ");
        return;
    }
    if (vertex->count > 0 && !state_has_tree(&run->state)) {
        SAY(out, "%s sampler: ", run->state.progress.groups[vertex->count - 1].name);
    }
    if (!near) {
        SAY(out, "Added %s at %s", NAME(vertex->node), place_words(run, vertex->state).text);
        if (parent) {
            SAY(out, ", as a child of %s", NAME(parent->other));
        } else if (run->state.progress.step > 0) {
            SAY(out, ", and joined it to %s that it can see",
                number_of(edges, "vertex", "vertices").text);
        }
        SAY(out, further > 0 ? ", and then %s. " : ". ",
            number_of(further, "more vertex", "more vertices").text);
        return;
    }
    SAY(out, "Added %s at %s, with %s within %s", NAME(vertex->node),
        place_words(run, vertex->state).text,
        number_of(near->count, "neighbour", "neighbours").text, amount_text(near->value, 1).text);
    if (parent) {
        const size_t rewired = run_shown_count(run, PS_EVENT_REWIRE);
        SAY(out, ". Its parent is %s%s, which gives it g = %s. It rewired %s. ",
            near->count == 0 ? "the nearest, " : "", NAME(parent->other), NUMBER(parent->g),
            rewired ? number_of(rewired, "neighbour", "neighbours").text : "no neighbour");
    } else if (run_shown_count(run, PS_EVENT_PROPOSE) > edges) {
        SAY(out, ". It got %s, not checked yet. ",
            number_of(run_shown_count(run, PS_EVENT_PROPOSE), "edge", "edges").text);
    } else {
        const size_t refused = run_shown_count(run, PS_EVENT_REFUSE);
        SAY(out, ". It got %s", edges ? number_of(edges, "edge", "edges").text : "no edge");
        SAY(out, refused ? "; %s blocked. " : ". ",
            number_of(refused, "edge was", "edges were").text);
    }
}

static void say_step(const struct run *run, struct sentence *out) {
    const struct ps_event *expand = run_shown_event(run, PS_EVENT_EXPAND);
    const struct ps_event *vertex = run_shown_event(run, PS_EVENT_VERTEX);
    say_if_shown(run, PS_EVENT_PHASE, out);
    if (run_shows_source(run) && say_source_step(run, out)) {
        say_if_shown(run, PS_EVENT_PATH, out);
        return;
    }
    if (expand) {
        say_search_step(run, expand, out);
    } else if (vertex) {
        say_growth(run, vertex, out);
    } else if (run_shown_event(run, PS_EVENT_UNCLOSE)) {
        SAY(out,
            "The nodes in INCONS move to the open list. Its %s sorted by the new weight. Every g "
            "is kept. ",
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
        SAY(out, "Removed %s outside the ellipse. ",
            number_of(run_shown_count(run, PS_EVENT_PRUNE), "vertex", "vertices").text);
    }
}

static void say_ending(const struct run *run, struct sentence *out) {
    const enum ps_status status = run->state.progress.status;
    const struct world *world = &run->scene->world;
    if (status == PS_NO_PATH && solver_why_unsolvable(run->solver)) {
        SAY(out, "%s ", solver_why_unsolvable(run->solver));
    } else if (status == PS_GAVE_UP && solver_is_full(run->solver)) {
        SAY(out, "The search gave up at its memory limit of %s %s. ",
            number_grouped((uint64_t)world_ops(world)->implicit->budget(world)).text,
            world_ops(world)->graph->nodes_word);
    } else if ((status == PS_NO_PATH || status == PS_GAVE_UP) && run_shows_source(run)) {
        SAY(out, "It returned no path. ");
    } else if (status == PS_NO_PATH) {
        SAY(out, "Nothing is left to try, so there is no path. ");
    } else if (status == PS_GAVE_UP) {
        SAY(out, "The planner reached its limit and found no path. A path may still exist. ");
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
    } else if (!run_has_begun(run)) {
        SAY(&out, "Starting %s…", run->config.planner->title);
    } else if (motion_is_hurried(&run->motion) && !run_is_over(run)) {
        say_progress(run, &out);
    } else if (moment->ended && !task_is_one_search(run_task(run))) {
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
        SAY(&out, "%s", run->config.planner->summary);
    }
    out.text[0] = (char)toupper((unsigned char)out.text[0]);
    return out;
}

struct sentence narrate_briefly(const struct run *run) {
    struct sentence out = {{0}};
    if (!run->out_of_memory && run->moment.ended && task_is_one_search(run_task(run)) &&
        (run_is_over(run) || !motion_is_hurried(&run->motion))) {
        say_if_shown(run, PS_EVENT_PATH, &out);
        say_ending(run, &out);
    }
    return *text_trim(out.text) ? out : narrate(run);
}
