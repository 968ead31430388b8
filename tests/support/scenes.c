#include "support/scenes.h"

#include "base/clock.h"
#include "formats/load.h"
#include "support/check.h"
#include "world/collision.h"

static struct scene take_scene(struct document *document, const struct error *error) {
    REQUIRE(document, "%s", error->message);
    const struct scene scene = document->scene;
    scene_init(&document->scene);
    document_destroy(document);
    return scene;
}

struct scene scene_from_text(const char *text) {
    struct source source = source_in_memory(text, strlen(text));
    struct error error;
    return take_scene(document_read(&source, &(const struct load_options){0}, &error), &error);
}

struct scene scene_named(const char *name) {
    struct error error;
    return take_scene(document_load(name, &(const struct load_options){0}, &error), &error);
}

struct scene scene_empty(int width, int height, struct point start, struct point goal) {
    struct scene scene;
    struct error error;
    scene_init(&scene);
    REQUIRE(grid_init(&scene.world.grid, width, height, &error), "%s", error.message);
    scene_place(&scene, END_START, start);
    scene_place(&scene, END_GOAL, goal);
    return scene;
}

struct scene scene_at_random(uint64_t seed) {
    static const double diagonal_costs[] = {SQRT_2, SQRT_2, SQRT_2, 1, 1.4, 2.5, 0.7};
    struct ps_random random = {seed};
    const uint32_t width = 2 + ps_random_below(&random, 20);
    const uint32_t height = 1 + ps_random_below(&random, 16);
    struct point ends[END_COUNT];
    for (size_t i = 0; i < END_COUNT; i++) {
        ends[i].x = ps_random_below(&random, width);
        ends[i].y = ps_random_below(&random, height);
    }
    struct scene scene = scene_empty((int)width, (int)height, ends[END_START], ends[END_GOAL]);
    struct grid *grid = &scene.world.grid;
    const double walls = ps_random_between(&random, 0, 0.4);
    const double terrain = seed % 3 == 0 ? 0.4 : 0;
    for (ps_node node = 0; node < grid_size(grid); node++) {
        const double draw = ps_random_unit(&random);
        if (draw < walls) {
            grid_set(grid, node, draw < 0.03 ? CELL_UNKNOWN : CELL_WALL);
        } else if (draw < walls + terrain) {
            grid_set(grid, node, (uint8_t)(1 + ps_random_below(&random, 12)));
        }
    }
    for (size_t i = 0; i < END_COUNT; i++) {
        grid_set(grid, grid_node(grid, (int)ends[i].x, (int)ends[i].y), CELL_FREE);
    }
    grid->unknown_is_free = ps_random_below(&random, 4) == 0;
    scene.world.rules.diagonals = ps_random_below(&random, 4) > 0;
    scene.world.rules.corners = (enum corner_rule)ps_random_below(&random, 3);
    scene.world.rules.diagonal_cost =
        diagonal_costs[ps_random_below(&random, COUNT_OF(diagonal_costs))];
    scene.seed = seed;
    return scene;
}

// Polygons are stars, and so often concave. Whole numbers make corners and edges line up.
static void add_random_shape(struct shapes *shapes, struct ps_random *random) {
    const enum shape_kind kind = (enum shape_kind)ps_random_below(random, 3);
    const size_t count = kind == SHAPE_POLYGON ? 3 + ps_random_below(random, 6) : 1 + (size_t)kind;
    const double x = ps_random_below(random, 25);
    const double y = ps_random_below(random, 21);
    struct point points[8];
    for (size_t i = 0; i < count; i++) {
        const double reach = ps_random_between(random, 1, 6);
        const double angle = 1 + 2 * PI * (double)i / (double)count;
        points[i] = (struct point){x + round(reach * cos(angle)), y + round(reach * sin(angle))};
    }
    struct shape shape;
    struct error error;
    REQUIRE(!shape_init(&shape, kind, points, count, 1 + ps_random_below(random, 3), &error) ||
                ARRAY_PUSH(shapes, shape),
            "no memory");
}

static struct robot random_robot(uint64_t seed, struct ps_random *random) {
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

static bool pose_query(struct scene *scene, struct ps_random *random) {
    const struct ps_space metric = world_metric(&scene->world);
    struct error error;
    REQUIRE(world_refresh(&scene->world), "no memory");
    for (enum end end = END_START; end < END_COUNT; end++) {
        double state[PS_MAX_DIMENSION];
        metric.sample(&metric, random, state);
        scene_place_state(scene, end, state);
    }
    return scene_check_query(scene, false, &error) &&
           (metric.dimension > 2 || scene_check_planner(scene, &scene->planners[0], &error));
}

struct scene scene_with_robot(uint64_t seed) {
    for (struct ps_random random = {seed};;) {
        struct scene scene = scene_empty(24, 20, (struct point){0, 0}, (struct point){0, 0});
        struct world *world = &scene.world;
        scene.seed = seed;
        world->robot = random_robot(seed, &random);
        world->cell_size = world_has_arm(world) ? 15 : 0.8;
        for (int i = 0; i < 22; i++) {
            grid_set(&world->grid, ps_random_below(&random, 24 * 20), CELL_WALL);
        }
        if (seed % 2 || world->robot.kind == ROBOT_POINT) {
            grid_finish(&world->grid);
            world->shapes.size = (struct point){24, 20};
            for (int i = 0; i < (world_has_arm(world) ? 4 : 11); i++) {
                add_random_shape(&world->shapes, &random);
            }
        }
        if (pose_query(&scene, &random)) {
            return scene;
        }
        scene_finish(&scene);
    }
}

struct choice choice_from_text(const char *text) {
    struct choice choice;
    struct error error;
    REQUIRE(choice_parse(&choice, text, &error), "%s", error.message);
    return choice;
}

struct choice choice_for_small_maps(const struct ps_planner *planner) {
    static const char *const budgets[][2] = {
        {"samples", "500"}, {"vertices", "60"}, {"max-vertices", "200"}, {"max-samples", "1500"}};
    struct choice choice = choice_default(planner);
    for (size_t i = 0; i < COUNT_OF(budgets); i++) {
        const int index = planner_find_param(planner, budgets[i][0]);
        struct error error;
        REQUIRE(index < 0 || choice_set(&choice, (size_t)index, budgets[i][1], &error), "%s",
                error.message);
    }
    return choice;
}

struct solver *solve(const struct scene *scene, const char *choice) {
    const struct choice parsed = choice_from_text(choice);
    struct error error;
    struct solver *solver = solver_solve(scene, &parsed, &error);
    REQUIRE(solver, "%s", error.message);
    return solver;
}

struct run *watch(const struct scene *scene, const char *choice) {
    const struct choice parsed = choice_from_text(choice);
    struct run *run = run_create(scene, &parsed, HISTORY_CAP);
    REQUIRE(run, "no memory for a run");
    return run;
}

void go_to(struct run *run, uint64_t step) {
    assert_true(run_seek(run, whole_step(step), NO_DEADLINE));
    assert_false(run->out_of_memory);
}

uint64_t digest_bytes(uint64_t digest, const void *bytes, size_t size) {
    for (size_t i = 0; bytes && i < size; i++) {
        digest = (digest ^ ((const uint8_t *)bytes)[i]) * UINT64_C(0x100000001B3) + 1;
    }
    return digest;
}

uint64_t digest_event(uint64_t digest, const struct ps_event *event) {
    const double numbers[] = {event->kind,     event->line,  event->node, event->other,
                              event->tie,      event->count, event->g,    event->h,
                              event->priority, event->value};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        uint64_t bits = 0;
        memcpy(&bits, &numbers[i], sizeof bits);
        digest = (digest ^ bits ^ bits >> 32) * UINT64_C(0x100000001B3) + 1;
    }
    digest = digest_bytes(digest, event->state, 2 * sizeof(double));
    digest = digest_bytes(digest, event->states, 2 * sizeof(double) * event->count);
    digest = digest_bytes(digest, event->nodes, sizeof(ps_node) * event->count);
    return digest_bytes(digest, event->text, event->text ? strlen(event->text) : 0);
}

static bool add_to_digest(void *digest, const struct ps_event *event) {
    *(uint64_t *)digest = digest_event(*(uint64_t *)digest, event);
    return true;
}

uint64_t digest_run(const struct scene *scene, const struct choice *choice) {
    uint64_t digest = 0;
    struct solver *solver =
        solver_create(scene, choice, &(const struct watcher){add_to_digest, NULL, &digest});
    REQUIRE(solver, "no memory for a solver");
    solver_run(solver, LAST_STEP, NO_DEADLINE);
    solver_destroy(solver);
    return digest;
}
