#include "run/explain/run_stats.h"

#include "base/number.h"
#include "run/explain/amount.h"

#include <assert.h>
#include <string.h>

void stat_list_add(struct stat_list *stats, const char *name, struct label value) {
    assert(stats->count < COUNT_OF(stats->items));
    stats->items[stats->count++] = (struct stat_row){name, value};
}

static void add_count(struct stat_list *stats, const struct run *run, const char *name,
                      enum ps_event_kind kind) {
    if (run_has_kind(run, kind)) {
        stat_list_add(stats, name, number_grouped(run->state.progress.counts[kind]));
    }
}

struct label run_cost_text(const struct run *run) {
    const enum ps_status status = run->state.progress.status;
    if (status == PS_FAULTY) {
        return label_format("faulty");
    }
    if (run->state.route.length > 0) {
        return label_format("%.40s%s", amount_text(run->state.route.cost, 2).text,
                            run->state.route.collisions > 0 ? ", collides" : "");
    }
    if (status == PS_NO_PATH) {
        return label_format("no path");
    }
    return label_format("%s", run_is_over(run) ? "gave up" : "none yet");
}

// An automatic sample limit counts only the samples after the first path, so its step is shown too.
static void add_first_path(struct stat_list *stats, const struct run *run) {
    const int limit = planner_find_param(run->config.planner, "samples");
    if (limit < 0 || !run->config.settings[limit].automatic || !task_is_one_search(run_task(run))) {
        return;
    }
    stat_list_add(stats, "First path, step",
                  run->state.route.length > 0 ? number_grouped(run->state.progress.first_path_step)
                                              : label_format("–"));
}

struct stat_list run_stats(const struct run *run) {
    const struct progress *progress = &run->state.progress;
    const struct route *route = &run->state.route;
    struct stat_list stats = {0};
    if (run_has_moving_robot(run)) {
        stat_list_add(&stats, "Moves", number_grouped(run->state.ledger.moves.count));
        stat_list_add(&stats, "Expanded", number_grouped(progress->counts[PS_EVENT_EXPAND]));
        task_kinds[run_task(run)]->add_stats(run, &stats);
    } else if (run_is_on_graph(run)) {
        stat_list_add(&stats, "Expanded", number_grouped(progress->counts[PS_EVENT_EXPAND]));
        stat_list_add(&stats, "Generated", number_grouped(counts_nodes(progress->counts)));
    } else {
        add_count(&stats, run, "Samples", PS_EVENT_SAMPLE);
        stat_list_add(&stats, "Vertices", number_grouped(counts_nodes(progress->counts)));
        if (run_has_kind(run, PS_EVENT_EDGE) || run_has_kind(run, PS_EVENT_PROPOSE)) {
            stat_list_add(&stats, "Edges", number_grouped(counts_edges(progress->counts)));
        }
        add_count(&stats, run, "Edges removed", PS_EVENT_REMOVE);
        add_count(&stats, run, "Obstacles missed", PS_EVENT_MISS);
        add_count(&stats, run, "Rewired", PS_EVENT_REWIRE);
        add_count(&stats, run, "Pruned", PS_EVENT_PRUNE);
        if (run_has_kind(run, PS_EVENT_EDGE)) {
            stat_list_add(&stats, "Components", number_grouped(progress->components));
        }
        stat_list_add(&stats, "Collision checks", number_grouped(progress->checks));
        add_first_path(&stats, run);
        add_count(&stats, run, "Expanded", PS_EVENT_EXPAND);
    }
    if (run_has_kind(run, PS_EVENT_DEFER)) {
        stat_list_add(&stats, "In INCONS", number_grouped(progress->deferred));
    }
    stat_list_add(&stats, "Path cost", run_cost_text(run));
    stats.has_bound = route->length > 0 && route->bound > 0;
    if (stats.has_bound) {
        stat_list_add(&stats, "Proven to be",
                      route->bound == 1
                          ? label_format("optimal")
                          : label_format("≤ %s × optimal", bound_text(route->bound).text));
    }
    return stats;
}

struct stat_list run_weights(const struct run *run) {
    const struct progress *progress = &run->state.progress;
    struct stat_list stats = {0};
    for (size_t i = 0; i < progress->group_count && progress->groups[i].weight >= 0; i++) {
        stat_list_add(&stats, progress->groups[i].name,
                      label_format("%.2f", progress->groups[i].weight));
    }
    return stats;
}

static bool has_twin(const struct scene *scene, size_t index) {
    bool has_one = false;
    for (size_t i = 0; i < scene->planner_count; i++) {
        has_one |= i != index && scene->planners[i].planner == scene->planners[index].planner;
    }
    return has_one;
}

static bool twins_differ(const struct scene *scene, size_t index, size_t param, const char *value) {
    bool differ = false;
    for (size_t i = 0; i < scene->planner_count; i++) {
        char other[CONFIG_TEXT_SIZE];
        if (scene->planners[i].planner == scene->planners[index].planner) {
            config_value_text(&scene->planners[i], param, other, sizeof other);
            differ |= strcmp(value, other) != 0;
        }
    }
    return differ;
}

struct label scene_planner_title(const struct scene *scene, size_t index) {
    const struct planner_config *config = &scene->planners[index];
    struct label title = label_format("%s", config->planner->title);
    for (size_t param = 0; param < planner_param_count(config->planner); param++) {
        char value[CONFIG_TEXT_SIZE];
        config_value_text(config, param, value, sizeof value);
        if (has_twin(scene, index) ? twins_differ(scene, index, param, value)
                                   : !config_is_default(config, param)) {
            text_append(title.text, sizeof title.text, ", %s %s",
                        config->planner->params[param].name, value);
        }
    }
    return title;
}

// By the first setting that differs.
struct label scene_planner_tag(const struct scene *scene, size_t index) {
    static const char *const vague[] = {"auto", "yes", "no", NULL};
    const struct planner_config *config = &scene->planners[index];
    for (size_t i = 0; i < planner_param_count(config->planner); i++) {
        const struct ps_param *param = &config->planner->params[i];
        char value[CONFIG_TEXT_SIZE];
        config_value_text(config, i, value, sizeof value);
        if (twins_differ(scene, index, i, value)) {
            return param_words(param) && text_find_word(vague, value) < 0
                       ? label_format("%.90s", value)
                       : label_format("%.40s %.40s", param->name, value);
        }
    }
    return label_format("%s", "");
}
