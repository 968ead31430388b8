// A run's counts so far, as labels and values ready to show.
#ifndef PATHSCOPE_RUN_EXPLAIN_RUN_STATS_H
#define PATHSCOPE_RUN_EXPLAIN_RUN_STATS_H

#include "run/replay/run.h"

struct stat_row {
    const char *name;
    struct label value;
};

struct stat_list {
    struct stat_row items[20];
    size_t count;
    bool has_bound; // the last is a proven bound, which comes only with a path
};

void stat_list_add(struct stat_list *stats, const char *name, struct label value);
struct stat_list run_stats(const struct run *run);
// The weights of its groups of vertices, if they have any.
struct stat_list run_weights(const struct run *run);
// The best cost so far, or why there is none.
struct label run_cost_text(const struct run *run);
// Whether that text is a cost. A wrong path is kept so that it can be seen, but has none.
static inline bool run_has_cost(const struct run *run) {
    return run->state.route.length > 0 && run->state.progress.status != PS_FAULTY;
}
// The planner's title, with the settings in which it differs from other copies of the same planner
// in the scene. If there are no others, it has the settings that differ from the defaults.
struct label scene_planner_title(const struct scene *scene, size_t index);

// Only the first setting in which it differs from those other copies; or nothing.
struct label scene_planner_tag(const struct scene *scene, size_t index);

#endif
