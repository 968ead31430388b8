// Small random scenes for each kind of robot, most of them among shapes.
#include "check/random_scenes.h"

// Polygons are stars, and so often concave. Whole numbers make corners and edges line up.
static bool add_shape(struct shapes *shapes, struct ps_random *random) {
    const enum shape_kind kind = (enum shape_kind)ps_random_below(random, 3);
    const size_t count = kind == SHAPE_POLYGON ? 3 + ps_random_below(random, 6) : 1 + (size_t)kind;
    const double x = ps_random_below(random, 25);
    const double y = ps_random_below(random, 21);
    struct point points[8];
    for (size_t i = 0; i < count; i++) {
        const double reach = ps_random_between(random, 1, 6);
        const double angle = 1 + 2 * PI * (double)i / (double)count;
        const struct sin_cos way = real_sin_cos(angle);
        points[i] = (struct point){x + round(reach * way.cosine), y + round(reach * way.sine)};
    }
    if (!ARRAY_RESERVE(shapes, shapes->count + 1)) {
        return false;
    }
    // One that rounding has spoilt is left out.
    struct error ignored;
    shapes->count += shape_init(&shapes->items[shapes->count], kind, points, count,
                                1 + ps_random_below(random, 3), &ignored);
    return true;
}

static struct robot draw_robot(uint64_t seed, struct ps_random *random) {
    struct robot robot = {
        .kind = (enum robot_kind)(seed % 3), .base = {12, 10}, .self_collision = seed % 5 < 2};
    robot.radius = ps_random_between(random, 0.2, 1.4);
    robot.links = seed % 4 < 2 ? 2 : 3 + (int)ps_random_below(random, 6);
    for (int i = 0; i < robot.links; i++) {
        robot.joints[i] =
            (struct joint){9.0 / robot.links, ps_random_below(random, 3) == 0, -120, 150};
    }
    return robot;
}

static bool draw_world(struct world *world, uint64_t seed, struct ps_random *random) {
    struct error ignored;
    bool stored = grid_init(&world->grid, 24, 20, &ignored);
    world->robot = draw_robot(seed, random);
    world->cell_size = robot_is_in_plane(&world->robot) ? 0.8 : 15;
    for (int i = 0; i < 22 && stored; i++) {
        grid_set(&world->grid, ps_random_below(random, 24 * 20), CELL_WALL);
    }
    if (seed % 2 || !robot_ops(&world->robot)->has_body) {
        grid_finish(&world->grid);
        world->kind = WORLD_SHAPES;
        shapes_set_area(&world->shapes, (struct point){0, 0}, (struct point){24, 20});
        for (int i = 0; i < (robot_is_in_plane(&world->robot) ? 11 : 4) && stored; i++) {
            stored = add_shape(&world->shapes, random);
        }
    }
    return stored && world_refresh(world);
}

bool random_robot_scene(struct scene *scene, uint64_t seed) {
    for (struct ps_random random = {seed};; scene_finish(scene)) {
        struct error ignored;
        scene_init(scene);
        scene->seed = seed;
        if (!draw_world(&scene->world, seed, &random)) {
            return false;
        }
        const struct ps_space metric = world_metric(&scene->world);
        for (enum end end = END_START; end < END_COUNT; end++) {
            double state[PS_MAX_DIMENSION];
            metric.sample(&metric, &random, state);
            scene_place_state(scene, end, state);
        }
        if (scene_check_query(scene, false, &ignored) &&
            (metric.dimension > 2 || scene_check_planner(scene, &scene->planners[0], &ignored))) {
            return true;
        }
    }
}
