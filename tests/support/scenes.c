#include "support/scenes.h"

#include "check/random_scenes.h"
#include "formats/load.h"
#include "platform/clock.h"
#include "support/check.h"
#include "world/collision.h"

static struct scene take_scene(struct document *document, const struct error *error) {
    REQUIRE(document, "%s", error->message);
    const struct scene scene = document_take_scene(document);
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
    struct scene scene;
    REQUIRE(random_grid(&scene, seed), "no memory");
    return scene;
}

struct scene scene_with_robot(uint64_t seed) {
    struct scene scene;
    REQUIRE(random_robot_scene(&scene, seed), "no memory");
    return scene;
}

struct planner_config config_from_text(const char *text) {
    struct planner_config config;
    struct error error;
    REQUIRE(config_parse(&config, text, &error), "%s", error.message);
    return config;
}

struct planner_config config_for_small_maps(const struct ps_planner *planner) {
    static const char *const budgets[][2] = {
        {"samples", "500"}, {"vertices", "60"}, {"max-vertices", "200"}, {"max-samples", "1500"}};
    struct planner_config config = config_default(planner);
    for (size_t i = 0; i < COUNT_OF(budgets); i++) {
        const int index = planner_find_param(planner, budgets[i][0]);
        struct error error;
        REQUIRE(index < 0 || config_set(&config, (size_t)index, budgets[i][1], &error), "%s",
                error.message);
    }
    return config;
}

struct solver *solve(const struct scene *scene, const char *config) {
    const struct planner_config parsed = config_from_text(config);
    struct error error;
    struct solver *solver = solver_solve(scene, &parsed, &error);
    REQUIRE(solver, "%s", error.message);
    return solver;
}

struct run *watch(const struct scene *scene, const char *config) {
    const struct planner_config parsed = config_from_text(config);
    struct run *run = run_create(scene, &parsed, HISTORY_CAP);
    REQUIRE(run, "no memory for a run");
    return run;
}

void go_to(struct run *run, uint64_t step) {
    assert_true(run_seek(run, whole_step(step), NO_DEADLINE));
    assert_false(run->out_of_memory);
}

uint64_t digest_event(uint64_t digest, const struct ps_event *event) {
    const double numbers[] = {event->kind,     event->line,  event->node, event->other,
                              event->tie,      event->count, event->g,    event->h,
                              event->priority, event->value};
    digest = hash_bytes(digest + 1, numbers, sizeof numbers);
    digest = hash_bytes(digest, event->state, 2 * sizeof(double));
    digest = hash_bytes(digest, event->states, 2 * sizeof(double) * event->count);
    digest = hash_bytes(digest, event->nodes, sizeof(ps_node) * event->count);
    return hash_bytes(digest, event->text, event->text ? strlen(event->text) : 0);
}

static bool add_to_digest(void *digest, const struct ps_event *event) {
    *(uint64_t *)digest = digest_event(*(uint64_t *)digest, event);
    return true;
}

uint64_t digest_run(const struct scene *scene, const struct planner_config *config) {
    uint64_t digest = 0;
    struct solver *solver = solver_create(
        scene, config, &(const struct watcher){add_to_digest, NULL, .context = &digest});
    REQUIRE(solver, "no memory for a solver");
    solver_run(solver, LAST_STEP, NO_DEADLINE);
    solver_destroy(solver);
    return digest;
}
