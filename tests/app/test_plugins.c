// Plug-ins in the window, and that whatever the event check lets through can be shown.
#include "formats/plugin_job.h"
#include "planners/registry.h"
#include "platform/clock.h"
#include "run/plugins/event_check.h"
#include "run/plugins/plugin_table.h"
#include "support/check.h"
#include "support/driver.h"
#include "support/scenes.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

// Writes the first `limit` bytes of a worked example over the file, in place, as cp does.
static void install(const char *example, long limit) {
    FILE *from = fopen(getenv(example), "rb");
    FILE *to = fopen("mine.so", "wb");
    REQUIRE(from && to, "cannot copy %s", example);
    for (int byte = getc(from); byte != EOF && limit-- > 0; byte = getc(from)) {
        putc(byte, to);
    }
    fclose(from);
    assert_int_equal(fclose(to), 0);
}

// Long enough for a changed file to be noticed.
static void wait_for_load(struct driver *driver) {
    wait_for(driver, 1);
    settle(driver);
}

static double weight(struct driver *driver) {
    return session_config(&driver->app->session)->settings[0].values[0];
}

TEST(a_dropped_plugin_gets_controls_and_rewind_and_follows_its_file) {
    struct driver driver;
    driver_start(&driver, "trap");
    struct app *app = driver.app;
    install("MY_ASTAR", LONG_MAX);
    send(&driver, (struct input){.kind = INPUT_DROP, .text = "mine.so"});
    wait_for_load(&driver);
    assert_string_equal(session_config(&app->session)->planner->name, "my-astar");
    slide(&driver, "Weight slider", 1);
    assert_true(weight(&driver) == 5);
    press_key(&driver, KEY_END);
    settle(&driver);
    const uint64_t length = side_by_side_step(&app->session.player.lanes);
    assert_true(player_run(&app->session.player)->state.route.bound == 5);
    press_key(&driver, KEY_LEFT);
    settle(&driver);
    assert_int_equal(player_run(&app->session.player)->state.progress.counts[PS_EVENT_EXPAND],
                     length - 1);

    const struct ps_planner *first = session_config(&app->session)->planner;
    install("MY_ASTAR", 3000);
    wait_for_load(&driver);
    assert_contains(app->session.message.text.message, "cut off");
    press_key(&driver, KEY_END);
    settle(&driver);
    assert_ptr_equal(session_config(&app->session)->planner, first);

    install("MY_ASTAR", LONG_MAX);
    wait_for_load(&driver);
    assert_contains(app->session.message.text.message, "Reloaded My A*");
    assert_true(session_config(&app->session)->planner != first && weight(&driver) == 5 &&
                side_by_side_is_over(&app->session.player.lanes));

    // Undo brings back a planner from before the reload.
    type_text(&driver, "c");
    click_control(&driver, "Remove planner 1");
    install("MY_RRT", LONG_MAX);
    wait_for_load(&driver);
    press_key(&driver, WITH_CTRL | 'z');
    assert_string_equal(app->session.scene.planners[0].planner->name, "my-rrt");
    assert_null(registry_find("my-astar"));
    driver_finish(&driver);
}

TEST(code_under_a_picture_s_name_is_not_run) {
    struct driver driver;
    driver_start(&driver, "trap");
    install("MY_ASTAR", LONG_MAX);
    assert_int_equal(rename("mine.so", "map.png"), 0);
    send(&driver, (struct input){.kind = INPUT_DROP, .text = "map.png"});
    assert_contains(driver.app->session.message.text.message, "not a map");
    assert_null(registry_find("my-astar"));
    driver_finish(&driver);
}

// It makes up events, and reports those that an event check of its own lets through.
struct chaos {
    const struct ps_problem *problem;
    struct event_check event_check;
    unsigned steps;
};

static double any_number(struct ps_random *random) {
    static const double odd[] = {0, 1, -1, 1e-300, 1e9, -1e9, 1e300, HUGE_VAL, -HUGE_VAL};
    const uint32_t draw = ps_random_below(random, 4 * COUNT_OF(odd));
    return draw < COUNT_OF(odd) ? odd[draw] : ps_random_between(random, 0, 100);
}

static ps_node any_node(struct chaos *self) {
    struct ps_random *random = self->problem->random;
    const uint32_t count =
        self->problem->graph ? 24 : (uint32_t)self->event_check.parents.count + 1;
    const uint32_t draw = ps_random_below(random, 8);
    return draw == 0 ? PS_NO_NODE : draw == 1 ? count - 1 : ps_random_below(random, count);
}

static void report_something(struct chaos *self) {
    struct ps_random *random = self->problem->random;
    double numbers[4 + 3 * PS_MAX_DIMENSION];
    ps_node nodes[5];
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        numbers[i] = i < 6 ? any_number(random) : ps_random_between(random, -200, 400);
    }
    for (size_t i = 0; i < COUNT_OF(nodes); i++) {
        nodes[i] = any_node(self);
    }
    const uint32_t draw = ps_random_below(random, 1 << 24);
    const struct ps_event event = {(enum ps_event_kind)(draw % EVENT_KINDS),
                                   (int)(draw >> 8 & 1),
                                   nodes[0],
                                   nodes[1],
                                   draw,
                                   draw >> 12 & 3,
                                   numbers[0],
                                   numbers[1],
                                   numbers[2],
                                   numbers[3],
                                   numbers + 4,
                                   numbers + 4,
                                   nodes + 2,
                                   "%s \xFF"};
    struct ps_event copy = event;
    struct error ignored;
    // A path is all but sure to be wrong, which ends the run.
    if ((event.kind != PS_EVENT_PATH || self->steps > 60) &&
        event_check_accept(&self->event_check, &copy, &ignored)) {
        self->problem->reporter->counts[event.kind]++;
        self->problem->reporter->receive(self->problem->reporter, &event);
    }
}

static enum ps_status chaos_step(void *planner) {
    struct chaos *self = planner;
    if (self->problem->graph) {
        // A puzzle has only the boards that have been met.
        self->problem->graph->successors(self->problem->graph, self->steps % 2);
    }
    for (int i = 0; i < 30; i++) {
        report_something(self);
    }
    return ++self->steps < 80 ? PS_RUNNING : PS_GAVE_UP;
}

static void *chaos_create(const struct ps_problem *problem) {
    const struct solver *solver = CONST_CONTAINER_OF(problem, struct solver, problem);
    struct chaos *self = malloc(sizeof *self);
    REQUIRE(self, "no memory");
    *self = (struct chaos){problem, {.planner = solver->config.planner, .view = &solver->view}, 0};
    return self;
}

static void chaos_destroy(void *planner) {
    event_check_finish(&((struct chaos *)planner)->event_check);
    free(planner);
}

static void sit_through(struct driver *driver, const struct ps_planner *planner, uint64_t seed) {
    struct app *app = driver->app;
    struct ps_random random = {seed};
    app->session.scene.seed = seed;
    app->session.scene.planners[0] = config_default(planner);
    app->session.scene.planner_count = 1;
    layers_set(&app->session.scene.layers, LAYER_REFUSED, true);
    layers_set(&app->session.scene.layers, LAYER_SEARCH_TREE, seed % 2);
    assert_true(player_restart(&app->session.player, &app->session.scene, RESTART_REWOUND));
    for (int i = 0; i < 40; i++) {
        const struct rect area = app->stage.maps.panes.states.area;
        const double x = ps_random_between(&random, area.x, area.x + area.width);
        const double scale = app->raster.canvas.scale;
        send(driver, (struct input){.kind = INPUT_MOVE,
                                    .pixel = {x * scale, ps_random_between(&random, area.y,
                                                                           area.y + area.height) *
                                                             scale}});
        player_go(&app->session.player,
                  (struct position){ps_random_below(&random, 85),
                                    i % 2 ? WHOLE_STEP : ps_random_below(&random, 9)});
        if (i % 8 == 7) {
            type_text(driver, "p");
        }
        wait_for(driver, 0.05);
    }
    press_key(driver, KEY_END);
    settle(driver);
    assert_true(side_by_side_step(&app->session.player.lanes) > 60);
}

TEST(whatever_passes_the_event_check_can_be_shown) {
    static const char *const scenes[][2] = {{"first-search", "town"},
                                            {"romania", "two-links"},
                                            {"eight-puzzle", "five-links"},
                                            {"two-links", "pillars"}};
    const char *rounds = getenv("PATHSCOPE_MONKEY_ROUNDS");
    for (uint64_t seed = 0; seed < 8 * (rounds ? strtoull(rounds, NULL, 10) : 2); seed++) {
        struct plugin_table table;
        struct driver driver;
        struct error error;
        REQUIRE(plugin_table_read(&table,
                                  &(const struct ps_planner){.api_version = PS_API_VERSION,
                                                             .name = "chaos",
                                                             .needs = (enum ps_needs)(seed % 2),
                                                             .order = (enum ps_order)(seed / 2 % 6),
                                                             .create = chaos_create,
                                                             .step = chaos_step,
                                                             .destroy = chaos_destroy},
                                  &error),
                "%s", error.message);
        driver_start(&driver, scenes[seed / 2 % 4][seed % 2]);
        assert_true(app_resize(driver.app, 1040, 600, 1));
        sit_through(&driver, &table.planner, seed + seed / 8);
        driver_finish(&driver);
    }
}

int main(int argc, char **argv) {
    worker_setup(argc, argv, plugin_job_serve);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_dropped_plugin_gets_controls_and_rewind_and_follows_its_file),
        cmocka_unit_test(code_under_a_picture_s_name_is_not_run),
        cmocka_unit_test(whatever_passes_the_event_check_can_be_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
