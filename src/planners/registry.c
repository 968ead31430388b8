#include "planners/registry.h"

#include "base/array.h"
#include "base/text.h"

static const struct registry_entry entries[] = {
    {.planner = &astar_planner, .featured = true, .key = '1'},
    {.planner = &wastar_planner, .featured = true, .key = '2'},
    {.planner = &arastar_planner, .featured = true},
    {.planner = &dijkstra_planner, .featured = true},
    {.planner = &bfs_planner},
    {.planner = &dfs_planner},
    {.planner = &iddfs_planner},
    {.planner = &greedy_planner},
    {.planner = &cost_to_go_planner},
    {.planner = &idastar_planner},
    {.planner = &dstar_lite_planner},
    {.planner = &jps_planner},
    {.planner = &thetastar_planner},
    {.planner = &prm_planner, .featured = true, .key = '3'},
    {.planner = &rrtstar_planner, .featured = true, .key = '4'},
    {.planner = &informed_rrtstar_planner, .featured = true, .key = '5'},
    {.planner = &rrt_planner},
    {.planner = &rrt_connect_planner},
    {.planner = &est_planner},
    {.planner = &lazy_prm_planner},
    {.planner = &prmstar_planner},
    {.planner = &visibility_planner},
};

_Static_assert(COUNT_OF(entries) <= REGISTRY_LIMIT, "raise REGISTRY_LIMIT");

size_t registry_count(void) {
    return COUNT_OF(entries);
}

const struct registry_entry *registry_entry(size_t index) {
    return &entries[index];
}

const struct ps_planner *registry_find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        if (text_same_word(entries[i].planner->name, name)) {
            return entries[i].planner;
        }
    }
    return NULL;
}
