// What a comparison plots, and what it offers.
#include "draw/charts/plot.h"
#include "formats/load.h"
#include "support/check.h"
#include "support/driver.h"

static void compare(struct driver *driver, const char *planners, const char *more) {
    char text[512] = "";
    text_append(text, sizeof text,
                "pathscope: 1\nmap: trap\nstart: [5, 14]\ngoal: [38, 14]\nplanners: [%s]\n%s\n",
                planners, more);
    write_text("race.yaml", text);
    driver_restart(driver, "race.yaml");
}

TEST(the_plot_and_the_seeds_follow_what_the_runs_are) {
    static const struct {
        const char *planners;
        enum plot plot;
        bool has_seed;
    } cases[] = {
        {"astar, dijkstra", PLOT_EXPANSIONS, false},
        {"astar, arastar", PLOT_EXPANSIONS, false}, // its first path is already the cheapest
        {"astar, visibility", PLOT_COST, false},
        {"rrt, rrt-connect", PLOT_CHECKS, true},
        {"rrt, rrtstar", PLOT_COST, true},
        {"astar, rrt", PLOT_COST, true},
        {"prm, prm", PLOT_CHECKS, true},
    };
    struct driver driver;
    driver_start(&driver, "trap");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        compare(&driver, cases[i].planners, "");
        assert_int_equal(plot_in_force(&driver.app->session.player.lanes), cases[i].plot);
        assert_int_equal(ui_find(&driver.app->ui, "Run 50 seeds") != NULL, cases[i].has_seed);
        assert_int_equal(ui_find(&driver.app->ui, "Another seed") != NULL, cases[i].has_seed);
    }
    driver_finish(&driver);
}

TEST(a_scene_says_what_to_plot_and_keeps_the_users_choice) {
    struct driver driver;
    struct error error;
    driver_start(&driver, "trap");
    compare(&driver, "astar, dijkstra", "plot: first-path");
    assert_int_equal(plot_in_force(&driver.app->session.player.lanes), PLOT_FIRST_PATH);
    click_control(&driver, "Plot…");
    click_control(&driver, "Nodes generated");
    press_key(&driver, WITH_CTRL | 's');
    driver_restart(&driver, "race.yaml");
    assert_int_equal(plot_in_force(&driver.app->session.player.lanes), PLOT_NODES);
    write_text("bad.yaml", "pathscope: 1\nmap: trap\nplot: speed\n");
    assert_null(document_load("bad.yaml", &(const struct load_options){0}, &error));
    assert_contains(error.message, "expansions");
    driver_finish(&driver);
}

// The longest unbroken row of that colour in the right-hand panel.
static double bar_length(const struct raster *raster, rgba colour) {
    int longest = 0;
    for (int y = 0; y < raster->height; y++) {
        for (int x = raster->width - 340, length = 0; x < raster->width; x++) {
            length = raster->pixels[y * raster->width + x] == colour ? length + 1 : 0;
            longest = y > 90 && y < 260 && length > longest ? length : longest;
        }
    }
    return longest;
}

TEST(bars_are_as_long_as_their_counts) {
    struct driver driver;
    driver_start(&driver, "trap");
    compare(&driver, "astar, dijkstra", "");
    press_key(&driver, KEY_END);
    settle(&driver);
    const struct app *app = driver.app;
    struct run *const *runs = app->session.player.lanes.runs;
    const double share = (double)runs[0]->state.progress.counts[PS_EVENT_EXPAND] /
                         (double)runs[1]->state.progress.counts[PS_EVENT_EXPAND];
    const double longest = bar_length(&app->raster, app->theme.series[1]);
    assert_true(longest > 280 && share < 0.6);
    assert_true(fabs(bar_length(&app->raster, app->theme.series[0]) - share * longest) < 3);

    // Both find one path, and it is the cheapest.
    click_control(&driver, "Plot…");
    click_control(&driver, "Path cost");
    settle(&driver);
    assert_string_equal(plot_title(&app->session.player.lanes), "Path cost");
    assert_true(bar_length(&app->raster, app->theme.series[0]) == longest);
    driver_finish(&driver);
}

static size_t pixels_of(const struct raster *raster, rgba colour) {
    size_t count = 0;
    for (int at = 0; at < raster->width * raster->height; at++) {
        count += raster->pixels[at] == colour;
    }
    return count;
}

TEST(colour_by_repaints_the_closed_cells) {
    struct driver driver;
    driver_start(&driver, "first-search");
    const struct app *app = driver.app;
    press_key(&driver, KEY_END);
    click_control(&driver, "Layers");
    settle(&driver);
    assert_true(pixels_of(&app->raster, app->theme.closed) < 1000);
    click_control(&driver, "Colour by");
    click_control(&driver, "Flat");
    settle(&driver);
    assert_int_equal(app->session.scene.colouring, COLOUR_FLAT);
    assert_true(pixels_of(&app->raster, app->theme.closed) > 10000);
    driver_finish(&driver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_plot_and_the_seeds_follow_what_the_runs_are),
        cmocka_unit_test(a_scene_says_what_to_plot_and_keeps_the_users_choice),
        cmocka_unit_test(bars_are_as_long_as_their_counts),
        cmocka_unit_test(colour_by_repaints_the_closed_cells),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
