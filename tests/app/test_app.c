// Editing, playing and teaching, through the app's own controls.

#include "planners/registry.h"
#include "run/explain/inspect.h"
#include "support/check.h"
#include "support/driver.h"
#include "support/oracle.h"

static const struct run *run_of(const struct driver *driver) {
    return player_run(&driver->app->session.player);
}

static uint64_t step_of(const struct driver *driver) {
    return side_by_side_step(&driver->app->session.player.lanes);
}

static void expect_optimum(struct driver *driver) {
    settle(driver);
    const double optimum = oracle_optimum(&driver->app->session.scene, false);
    const struct run_state *state = &run_of(driver)->state;
    assert_int_equal(state->progress.status, isfinite(optimum) ? PS_SOLVED : PS_NO_PATH);
    assert_true(isinf(optimum) || fabs(state->route.cost - optimum) < 1e-9);
}

TEST(the_default_speed_shows_a_run_in_about_ten_seconds) {
    static const char *const scenes[] = {"first-search", "trap"};
    for (size_t i = 0; i < COUNT_OF(scenes); i++) {
        struct driver driver;
        driver_start(&driver, scenes[i]);
        type_text(&driver, " ");
        wait_for(&driver, 8);
        assert_false(run_is_over(run_of(&driver)));
        wait_for(&driver, 1.5);
        // The last step has the most time, for its path to draw itself.
        assert_true(run_is_over(run_of(&driver)) && run_of(&driver)->motion.remaining > 0);
        wait_for(&driver, 1.5);
        assert_true(run_is_over(run_of(&driver)) && !driver.app->session.player.playing);
        driver_finish(&driver);
    }
}

TEST(the_speed_runs_from_one_step_a_second_to_flat_out) {
    struct driver driver;
    driver_start(&driver, "trap");
    slide(&driver, "Speed", 0);
    click_control(&driver, "Play");
    wait_for(&driver, 3.2);
    // Three steps are done, and the fourth is being animated.
    assert_int_equal(step_of(&driver), 4);
    assert_true(fabs(run_of(&driver)->motion.remaining - 0.8) < 0.01);
    slide(&driver, "Speed", 1);
    wait_for(&driver, 0.5);
    assert_true(run_is_over(run_of(&driver)));
    driver_finish(&driver);
}

TEST(keys_and_the_timeline_move_the_clock) {
    static const struct {
        int key;
        uint64_t step;
    } moves[] = {{KEY_RIGHT, 1},
                 {KEY_PAGE_DOWN, 2},
                 {KEY_PAGE_UP, 1},
                 {KEY_END, 48},
                 {KEY_RIGHT, 48},
                 {KEY_LEFT, 47},
                 {KEY_HOME, 0},
                 {KEY_LEFT, 0},
                 {WITH_CTRL | KEY_RIGHT, 48},
                 {WITH_CTRL | KEY_LEFT, 0}};
    struct driver driver;
    driver_start(&driver, "first-search");
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        press_key(&driver, moves[i].key);
        settle(&driver);
        assert_int_equal(step_of(&driver), moves[i].step);
    }
    for (int line = 2; line <= 7; line++) {
        press_key(&driver, WITH_SHIFT | KEY_RIGHT);
        assert_int_equal(run_of(&driver)->state.progress.line, line);
    }
    press_key(&driver, WITH_SHIFT | KEY_LEFT);
    assert_int_equal(run_of(&driver)->state.progress.line, 6);
    slide(&driver, "Timeline", 0.5);
    settle(&driver);
    assert_int_equal(step_of(&driver), 24);
    driver_finish(&driver);
}

TEST(an_edit_restarts_a_run_and_solves_a_finished_one_again) {
    struct driver driver;
    driver_start(&driver, "first-search");
    slide(&driver, "Timeline", 0.5);
    click_on_map(&driver, 0, 0);
    assert_int_equal(step_of(&driver), 0);
    press_key(&driver, KEY_END);
    settle(&driver);
    // Wall the goal off, open it again, and move it, each while the button is still down.
    pointer_on_map(&driver, INPUT_PRESS, BUTTON_LEFT, (struct cell){9, 0});
    pointer_on_map(&driver, INPUT_MOVE, BUTTON_LEFT, (struct cell){9, 9});
    expect_optimum(&driver);
    assert_int_equal(run_of(&driver)->state.progress.status, PS_NO_PATH);
    pointer_on_map(&driver, INPUT_RELEASE, BUTTON_LEFT, (struct cell){9, 9});
    drag_on_map(&driver, BUTTON_RIGHT, (struct cell){9, 0}, (struct cell){9, 0});
    expect_optimum(&driver);
    pointer_on_map(&driver, INPUT_PRESS, BUTTON_LEFT, (struct cell){13, 5});
    pointer_on_map(&driver, INPUT_MOVE, BUTTON_LEFT, (struct cell){5, 5});
    expect_optimum(&driver);
    assert_true(run_of(&driver)->state.route.cost == 3);
    pointer_on_map(&driver, INPUT_RELEASE, BUTTON_LEFT, (struct cell){7, 5});
    assert_true(driver.app->session.scene.query.ends[END_GOAL].state[0] == 5);
    driver_finish(&driver);
}

TEST(undo_and_redo_cover_strokes_markers_clearing_and_new_maps) {
    struct driver driver;
    driver_start(&driver, "first-search");
    const struct scene *scene = &driver.app->session.scene;
    size_t walls[5] = {scene->world.grid.wall_count};
    drag_on_map(&driver, BUTTON_LEFT, (struct cell){0, 5}, (struct cell){4, 5});
    walls[1] = scene->world.grid.wall_count;
    assert_int_equal(walls[1], walls[0] + 4); // the start is spared
    drag_on_map(&driver, BUTTON_LEFT, (struct cell){2, 5}, (struct cell){1, 1});
    walls[2] = walls[1];
    click_control(&driver, "Clear");
    click_control(&driver, "New");
    click_control(&driver, "Rooms");
    fill_in(&driver, "Width", "77");
    assert_int_equal(driver.app->session.dialog, DIALOG_UNSAVED);
    click_control(&driver, "Don't save");
    assert_int_equal(scene->world.grid.width, 77);
    walls[4] = scene->world.grid.wall_count;
    for (size_t i = 4; i-- > 0;) {
        press_key(&driver, WITH_CTRL | 'z');
        assert_int_equal(scene->world.grid.wall_count, walls[i]);
        assert_true(scene->query.ends[END_START].state[0] == (i >= 2 ? 1 : 2));
    }
    for (size_t i = 1; i <= 4; i++) {
        click_control(&driver, "Redo");
        assert_int_equal(scene->world.grid.wall_count, walls[i]);
    }
    driver_finish(&driver);
}

TEST(terrain_is_painted_and_respected) {
    struct driver driver;
    driver_start(&driver, "first-search");
    click_control(&driver, "Terrain");
    drag_on_map(&driver, BUTTON_LEFT, (struct cell){7, 6}, (struct cell){7, 9});
    assert_int_equal(driver.app->session.scene.world.grid.terrain_count, 2);
    press_key(&driver, KEY_END);
    expect_optimum(&driver);
    assert_true(run_of(&driver)->state.route.cost > 17);
    driver_finish(&driver);
}

TEST(generated_controls_set_parameters_and_refuse_bad_values) {
    struct driver driver;
    driver_start(&driver, "first-search");
    type_text(&driver, "2");
    const struct planner_config *config = &driver.app->session.scene.planners[0];
    assert_ptr_equal(config->planner, &wastar_planner);
    fill_in(&driver, "Weight", "0.5");
    assert_true(run_of(&driver)->config.settings[0].values[0] == 0.5);
    fill_in(&driver, "Weight", "-3");
    assert_contains(driver.app->session.message.text.message,
                    "weight must be a number from 0 to 1000");
    slide(&driver, "Weight slider", 0.3);
    click_control(&driver, "Heuristic");
    click_control(&driver, "Half euclidean");
    char text[CONFIG_TEXT_SIZE];
    config_text(config, false, text, sizeof text);
    assert_string_equal(text, "wastar:weight=1.5,heuristic=half-euclidean");
    click_control(&driver, "More…");
    click_control(&driver, "Cost-to-go");
    assert_ptr_equal(run_of(&driver)->config.planner, &cost_to_go_planner);
    driver_finish(&driver);
}

TEST(run_to_stops_at_a_cell_and_predict_keeps_score) {
    struct driver driver;
    driver_start(&driver, "first-search");
    click_control(&driver, "Run to");
    for (int x = 6; x >= 4; x -= 2) {
        click_on_map(&driver, x, 5);
        settle(&driver);
        assert_int_equal(run_of(&driver)->state.progress.current, 5 * 15 + x);
    }
    click_on_map(&driver, 14, 0);
    settle(&driver);
    assert_contains(driver.app->session.message.text.message, "without expanding");
    click_control(&driver, "Predict");
    settle(&driver);
    click_on_map(&driver, 2, 5);
    click_on_map(&driver, 1, 5);
    assert_false(driver.app->session.toolbox.quiz.last.right);
    click_on_map(&driver, 3, 5);
    assert_true(driver.app->session.toolbox.quiz.last.right &&
                driver.app->session.toolbox.quiz.asked == 2 &&
                driver.app->session.toolbox.quiz.right == 1);
    press_key(&driver, KEY_RIGHT);
    settle(&driver);
    const uint64_t step = run_of(&driver)->state.progress.step;
    click_on_map(&driver, 5, 5);
    settle(&driver);
    assert_int_equal(driver.app->session.toolbox.tool, TOOL_PAN);
    assert_int_equal(run_of(&driver)->state.progress.step, step);
    driver_finish(&driver);
}

TEST(compared_planners_share_the_clock_and_every_edit) {
    struct driver driver;
    driver_start(&driver, "trap");
    const struct side_by_side *lanes = &driver.app->session.player.lanes;
    click_control(&driver, "Compare");
    for (int i = 0; i < 3; i++) {
        click_control(&driver, "Add a planner");
    }
    assert_int_equal(lanes->count, SCENE_MAX_PLANNERS);
    press_key(&driver, KEY_RIGHT);
    settle(&driver);
    for (size_t i = 0; i < lanes->count; i++) {
        assert_int_equal(lanes->runs[i]->state.progress.step, 1);
    }
    press_key(&driver, KEY_END);
    settle(&driver);
    drag_on_map(&driver, BUTTON_LEFT, (struct cell){30, 0}, (struct cell){30, 27});
    settle(&driver);
    for (size_t i = 0; i < lanes->count; i++) {
        assert_int_equal(lanes->runs[i]->state.progress.status, PS_NO_PATH);
    }
    click_control(&driver, "Remove planner 1");
    assert_true(lanes->count == 3 && lanes->runs[0]->config.planner == &wastar_planner);
    click_control(&driver, "Compare");
    click_control(&driver, "Undo");
    assert_int_equal(lanes->count, 3);
    driver_finish(&driver);
}

TEST(the_wheel_zooms_at_the_pointer_and_f_fits) {
    struct driver driver;
    driver_start(&driver, "office");
    const struct camera *camera = &driver.app->stage.maps.panes.world;
    const struct camera fitted = *camera;
    const struct point place = {200, 60};
    pointer_on_map(&driver, INPUT_MOVE, BUTTON_LEFT, (struct cell){200, 60});
    send(&driver, (struct input){.kind = INPUT_WHEEL, .wheel.notches = 5});
    assert_true(camera->scale > 2 * fitted.scale);
    assert_near(point_distance(camera_to_canvas(camera, place), camera_to_canvas(&fitted, place)),
                0, 1e-6);
    type_text(&driver, "F");
    assert_true(camera_equal(camera, &fitted));
    driver_finish(&driver);
}

TEST(every_control_stays_within_the_window_and_clear_of_the_others) {
    static const int sizes[][2] = {{1280, 720}, {1920, 1080}, {1040, 580}, {640, 480}};
    struct driver driver;
    driver_start(&driver, "marsh");
    type_text(&driver, "t");
    for (size_t i = 0; i < COUNT_OF(sizes) * 5; i++) {
        type_text(&driver, label_format("%zu", 1 + i % 5).text);
        assert_true(app_resize(driver.app, sizes[i / 5][0], sizes[i / 5][1], 1));
        const struct ui *ui = &driver.app->ui;
        for (size_t one = 0; one < ui->control_count; one++) {
            const struct control *control = &ui->controls[one];
            REQUIRE(control->rect.height == 0 || control->rect.width > 8, "%s is squeezed",
                    control->name);
            for (size_t other = 0; other < one; other++) {
                const struct rect shared =
                    rect_intersection(control->rect, ui->controls[other].rect);
                REQUIRE(shared.width < 2 || shared.height < 2, "%s overlaps %s", control->name,
                        ui->controls[other].name);
            }
        }
    }
    driver_finish(&driver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_default_speed_shows_a_run_in_about_ten_seconds),
        cmocka_unit_test(the_speed_runs_from_one_step_a_second_to_flat_out),
        cmocka_unit_test(keys_and_the_timeline_move_the_clock),
        cmocka_unit_test(an_edit_restarts_a_run_and_solves_a_finished_one_again),
        cmocka_unit_test(undo_and_redo_cover_strokes_markers_clearing_and_new_maps),
        cmocka_unit_test(terrain_is_painted_and_respected),
        cmocka_unit_test(generated_controls_set_parameters_and_refuse_bad_values),
        cmocka_unit_test(run_to_stops_at_a_cell_and_predict_keeps_score),
        cmocka_unit_test(compared_planners_share_the_clock_and_every_edit),
        cmocka_unit_test(the_wheel_zooms_at_the_pointer_and_f_fits),
        cmocka_unit_test(every_control_stays_within_the_window_and_clear_of_the_others),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
