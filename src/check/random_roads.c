// Small random road graphs.
#include "check/random_scenes.h"

bool random_roads(struct scene *scene, uint64_t seed) {
    struct ps_random random = {seed};
    struct roads *roads = &scene->world.roads;
    const uint32_t count = 3 + ps_random_below(&random, 8);
    bool stored = true;
    scene_init(scene);
    scene->seed = seed;
    scene->world.kind = WORLD_ROADS;
    roads->area = (struct rect){0, 0, 100, 100};
    for (ps_node node = 0; node < count && stored; node++) {
        const struct sin_cos way = real_sin_cos(2 * PI * node / count);
        stored = ARRAY_PUSH(&roads->places, (struct place){.name = {(char)('A' + node)},
                                                           .at = {round(50 - 40 * way.cosine),
                                                                  round(50 - 40 * way.sine)}});
        for (ps_node other = 0; other < node && stored; other++) {
            struct road road = {other, node, 1 + ps_random_below(&random, 20), false};
            road.is_one_way = ps_random_below(&random, 4) == 0;
            stored = ps_random_unit(&random) > 0.45 || ARRAY_PUSH(&roads->edges, road);
        }
    }
    if (stored) {
        scene_place(scene, END_START, roads->places.items[0].at);
        scene_place(scene, END_GOAL, roads->places.items[count / 2].at);
    }
    return stored && world_refresh(&scene->world);
}
