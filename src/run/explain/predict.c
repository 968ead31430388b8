#include "run/explain/predict.h"

#include "base/number.h"
#include "platform/clock.h"
#include "run/explain/amount.h"
#include "run/explain/inspect.h"
#include "run/replay/open_list.h"

#define TELL(judgement, ...)                                                                       \
    text_append((judgement).why.text, sizeof(judgement).why.text, __VA_ARGS__)

static bool is_a_choice(const struct ps_event *event, const void *context) {
    (void)context;
    return event->kind == PS_EVENT_EXPAND || event->kind == PS_EVENT_NEAREST;
}

enum search_outcome predict_advance(struct run *run, double deadline) {
    size_t index = 0;
    const enum search_outcome outcome = run_find_event(run, is_a_choice, NULL, deadline, &index);
    if (outcome == SEARCH_FOUND) {
        run_seek(run, (struct position){run->state.progress.step, (uint32_t)index}, NO_DEADLINE);
    }
    return outcome;
}

const struct ps_event *predict_answer(const struct run *run) {
    const struct moment *moment = &run->moment;
    const bool asked =
        moment->shown < moment->count && is_a_choice(&moment->items[moment->shown], NULL);
    return asked ? &moment->items[moment->shown] : NULL;
}

struct label predict_question(const struct run *run) {
    const struct ps_event *sample = run_shown_event(run, PS_EVENT_SAMPLE);
    if (predict_answer(run)->kind == PS_EVENT_NEAREST && sample) {
        const struct point place = scene_project(run->scene, sample->state);
        return label_format(
            "Click the vertex that will be extended towards the sample at (%.4g, %.4g).", place.x,
            place.y);
    }
    return label_format("Click the %s that will be expanded next.", run_node_word(run));
}

static struct judgement judge_nearest(const struct run *run, const struct ps_event *answer,
                                      ps_node guess) {
    const struct ps_event *sample = run_shown_event(run, PS_EVENT_SAMPLE);
    const double distance = sample ? run_vertex_distance(run, guess, sample->state) : -1;
    struct judgement result = {guess == answer->node || priorities_tie(distance, answer->value),
                               {{0}}};
    if (result.right) {
        TELL(result, "Right: %s is the nearest to the sample, %s away.",
             run_node_name(run, guess).text, amount_text(answer->value, 2).text);
    } else {
        TELL(result, "Not that one: %s is %s from the sample, and another is only %s away.",
             run_node_name(run, guess).text, amount_text(distance, 2).text,
             amount_text(answer->value, 2).text);
    }
    return result;
}

static struct judgement judge_open(const struct run *run, const struct ps_event *answer,
                                   const struct open_entry *entry) {
    const struct search_node *node = state_node(&run->state, entry->node);
    const struct label name = run_node_name(run, entry->node);
    const struct label priority =
        narrate_priority(run, (double)node->g, (double)node->h, entry->priority);
    struct judgement result = {entry->node == answer->node, {{0}}};
    if (run_is_inferred(run) && result.right) {
        TELL(result, "Right: the code expands %s next.", name.text);
    } else if (run_is_inferred(run)) {
        TELL(result, "Not that one: the code expands another node before %s.", name.text);
    } else if (run_takes_in_turn(run)) {
        const bool is_queue = run->config.planner->order == PS_ORDER_QUEUE;
        const char *rule = is_queue ? "has waited longest" : "was added last";
        if (result.right) {
            TELL(result, "Right: of all in the %s, %s %s.", run_open_name(run), name.text, rule);
        } else {
            TELL(result, "Not yet: %s is number %zu in the %s. Next is the one that %s.", name.text,
                 open_list_rank(&run->state, entry->node) + 1, run_open_name(run), rule);
        }
    } else if (result.right) {
        TELL(result, "Right: %s has the lowest %s.", name.text, priority.text);
    } else if (priorities_tie(entry->priority, answer->priority)) {
        result.right = true;
        TELL(result, "Right: %s ties for the lowest, %s. The tie rule takes %s first.", name.text,
             priority.text, run_node_name(run, answer->node).text);
    } else {
        const int decimals = entry->priority - answer->priority < 0.01 ? 6 : 2;
        TELL(result, "Not yet: %s has %s, and the lowest %s is %s less.", name.text, priority.text,
             run_priority_name(run),
             amount_text(entry->priority - answer->priority, decimals).text);
    }
    return result;
}

struct judgement predict_judge(const struct run *run, ps_node guess) {
    const struct ps_event *answer = predict_answer(run);
    struct judgement result = {0};
    if (guess == PS_NO_NODE) {
        TELL(result, "There is no %s there.",
             run_is_on_cells(run) ? "free cell" : run_node_word(run));
        return result;
    }
    if (answer->kind == PS_EVENT_NEAREST) {
        return judge_nearest(run, answer, guess);
    }
    const struct open_entry *entry = open_list_find(&run->state, guess);
    if (entry) {
        return judge_open(run, answer, entry);
    }
    if (guess == answer->node) {
        result.right = true;
        TELL(result, run_shows_source(run) ? "Right: the code expands it next."
                                           : "Right: it was left open by an earlier search.");
        return result;
    }
    TELL(result, "Not that one: %s %s, and the next node always comes from the %s.",
         run_node_name(run, guess).text,
         state_mark(&run->state, guess) == MARK_UNSEEN ? "has not been seen yet"
                                                       : "has been expanded already",
         run_open_name(run));
    return result;
}
