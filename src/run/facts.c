#include "run/facts.h"

#include "base/number.h"

#include <string.h>

void facts_add(struct facts *facts, const char *name, struct label value) {
    facts->items[facts->count++] = (struct fact){name, value};
}

static void add_count(struct facts *facts, const struct run *run, const char *name,
                      enum ps_event_kind kind) {
    if (run_has_kind(run, kind)) {
        facts_add(facts, name, number_grouped(run->state.progress.counts[kind]));
    }
}

struct label run_cost_text(const struct run *run) {
    const enum ps_status status = run->state.progress.status;
    if (run->state.route.length > 0) {
        return number_text(run->state.route.cost, 2);
    }
    if (status == PS_NO_PATH) {
        return label_format("no path");
    }
    return label_format("%s", run_is_over(run) ? "gave up" : "none yet");
}

struct facts run_facts(const struct run *run) {
    const struct progress *progress = &run->state.progress;
    const struct route *route = &run->state.route;
    struct facts facts = {0};
    if (run_is_on_graph(run)) {
        facts_add(&facts, "Expanded", number_grouped(progress->counts[PS_EVENT_EXPAND]));
        facts_add(&facts, "Generated", number_grouped(counts_nodes(progress->counts)));
    } else {
        facts_add(&facts, "Samples", number_grouped(progress->counts[PS_EVENT_SAMPLE]));
        facts_add(&facts, "Vertices", number_grouped(counts_nodes(progress->counts)));
        add_count(&facts, run, "Edges", PS_EVENT_EDGE);
        add_count(&facts, run, "Rewired", PS_EVENT_REWIRE);
        add_count(&facts, run, "Pruned", PS_EVENT_PRUNE);
        if (run_has_kind(run, PS_EVENT_EDGE)) {
            facts_add(&facts, "Components", number_grouped(progress->components));
        }
        facts_add(&facts, "Collision checks", number_grouped(progress->checks));
        add_count(&facts, run, "Expanded", PS_EVENT_EXPAND);
    }
    if (run_has_kind(run, PS_EVENT_DEFER)) {
        facts_add(&facts, "In INCONS", number_grouped(progress->deferred));
    }
    facts_add(&facts, "Path cost", run_cost_text(run));
    facts.has_bound = route->length > 0 && route->bound > 0;
    if (facts.has_bound) {
        facts_add(&facts, "Proven",
                  route->bound == 1
                      ? label_format("optimal")
                      : label_format("≤ %s × optimal", bound_text(route->bound).text));
    }
    return facts;
}

struct label scene_planner_title(const struct scene *scene, size_t index) {
    const struct choice *choice = &scene->planners[index];
    struct label title = label_format("%s", choice->planner->title);
    for (size_t param = 0; param < planner_param_count(choice->planner); param++) {
        char value[CHOICE_TEXT_SIZE];
        char other[CHOICE_TEXT_SIZE];
        bool differs = false;
        choice_value_text(choice, param, value, sizeof value);
        for (size_t i = 0; i < scene->planner_count; i++) {
            if (scene->planners[i].planner == choice->planner) {
                choice_value_text(&scene->planners[i], param, other, sizeof other);
                differs |= strcmp(value, other) != 0;
            }
        }
        if (differs) {
            text_append(title.text, sizeof title.text, ", %s %s",
                        choice->planner->params[param].name, value);
        }
    }
    return title;
}
