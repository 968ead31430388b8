// The window at different sizes and with different keyboards, and what a newcomer finds in it.
#include "app/ui/keyboard.h"
#include "formats/load.h"
#include "support/check.h"
#include "support/driver.h"

static bool has_control(const struct driver *driver, const char *name) {
    return ui_find(&driver->app->ui, name) != NULL;
}

TEST(a_key_stands_for_its_character_or_else_for_its_place) {
    static const struct {
        uint32_t key_a; // which tells the layout
        struct keystroke stroke;
        int shortcut;
    } cases[] = {
        {0x444, {0x442, 'n', false, true}, 'n'},                                        // Russian
        {0x444, {'?', '7', true, false}, '?'},   {0x3B1, {';', 'q', false, true}, 'q'}, // Greek
        {0x5E9, {'\'', 'w', false, false}, 'w'},                                        // Hebrew
        {'q', {'a', 'q', false, true}, 'a'},                                            // AZERTY
        {'q', {',', 'm', false, false}, ','},    {'q', {0xE9, '2', false, false}, '2'},
        {'q', {'-', '6', false, false}, '-'},    {'q', {'6', '6', false, true}, '-'},
        {'a', {'z', 'y', false, true}, 'z'},   // German
        {'a', {'\'', 'q', false, true}, '\''}, // Dvorak
        {'a', {'!', '1', true, false}, '!'},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        REQUIRE(keyboard_shortcut(keyboard_of(cases[i].key_a), cases[i].stroke) ==
                    cases[i].shortcut,
                "case %zu", i);
    }
}

TEST(a_narrow_window_folds_a_panel_and_a_large_one_has_larger_type) {
    struct driver driver;
    driver_start(&driver, "first-search");
    assert_true(app_resize(driver.app, 720, 600, 1));
    assert_true(driver.app->raster.canvas.scale == 1);
    assert_true(has_control(&driver, "Dijkstra") && !has_control(&driver, "Next line"));
    assert_true(ui_find(&driver.app->ui, "Timeline")->rect.width > 80);
    click_control(&driver, "Show the pseudocode and counts");
    assert_true(!has_control(&driver, "Dijkstra") && has_control(&driver, "Next line"));
    click_control(&driver, "Tool");
    click_control(&driver, "Erase");
    assert_int_equal(driver.app->session.toolbox.tool, TOOL_ERASE);
    assert_true(app_resize(driver.app, 1920, 1060, 1));
    assert_true(driver.app->raster.canvas.scale >= 1.3);
    assert_true(has_control(&driver, "Dijkstra") && has_control(&driver, "Next line"));
    driver_finish(&driver);
}

TEST(a_start_with_no_file_points_to_the_lessons) {
    struct driver driver;
    struct error error;
    driver_start(&driver, "first-search");
    assert_false(has_control(&driver, "Choose a lesson"));
    const struct app_options options = {.scale = 1, .theme = driver.app->theme};
    struct document *document =
        document_load("first-search", &(const struct load_options){0}, &error);
    app_destroy(driver.app);
    driver.app = app_create(document, NULL, &options, &error);
    document_destroy(document);
    assert_true(app_resize(driver.app, 1366, 740, 1));
    click_control(&driver, "Choose a lesson");
    click_control(&driver, driver.app->gallery.items[0].document->scene.title);
    assert_true(has_control(&driver, "Next") && !has_control(&driver, "Choose a lesson"));
    driver_finish(&driver);
}

TEST(new_makes_an_arm_that_can_run) {
    struct driver driver;
    driver_start(&driver, "first-search");
    click_control(&driver, "New");
    click_control(&driver, "Arm");
    click_control(&driver, "Create");
    press_key(&driver, KEY_END);
    settle(&driver);
    assert_int_equal(driver.app->session.scene.world.robot.kind, ROBOT_ARM);
    assert_int_equal(player_run(&driver.app->session.player)->state.progress.status, PS_SOLVED);
    driver_finish(&driver);
}

TEST(a_choice_is_shown_in_words_and_kept_by_its_name) {
    struct driver driver;
    char text[CONFIG_TEXT_SIZE];
    driver_start(&driver, "trap");
    click_control(&driver, "PRM");
    const struct planner_config *config = &driver.app->session.scene.planners[0];
    click_control(&driver,
                  config->planner->params[planner_find_param(config->planner, "stop")].label);
    assert_false(has_control(&driver, "Both"));
    click_control(&driver, "Start and goal connect");
    config_text(config, false, text, sizeof text);
    assert_string_equal(text, "prm:stop=connected");
    driver_finish(&driver);
}

static rgba colour_near(const struct driver *driver, struct cell cell) {
    const struct raster *raster = &driver->app->raster;
    const struct point at = camera_to_canvas(&driver->app->stage.maps.panes.world,
                                             (struct point){cell.x + 0.3, cell.y + 0.3});
    return raster->pixels[(int)at.y * raster->width + (int)at.x];
}

TEST(no_card_covers_an_answer_while_predicting) {
    struct driver driver;
    driver_start(&driver, "first-search");
    click_control(&driver, "Start");
    click_on_map(&driver, 0, 8);
    click_control(&driver, "Predict");
    settle(&driver);
    click_on_map(&driver, 0, 8);
    send(&driver, (struct input){.kind = INPUT_LEAVE});
    settle(&driver);
    const rgba open = colour_near(&driver, (struct cell){1, 8});
    assert_int_not_equal(open, driver.app->theme.panel);
    click_on_map(&driver, 0, 9);
    settle(&driver);
    assert_true(driver.app->session.toolbox.quiz.has_missed);
    assert_int_equal(colour_near(&driver, (struct cell){1, 8}), open);
    driver_finish(&driver);
}

TEST(a_laptop_shows_the_whole_title_of_every_lesson) {
    struct driver driver;
    driver_start(&driver, "first-search");
    assert_true(app_resize(driver.app, 1366, 740, 1));
    for (size_t i = 0; embedded_lessons[i].name; i++) {
        request_lesson(&driver.app->session.requests, i);
        send(&driver, (struct input){.kind = INPUT_LEAVE});
        char text[2048];
        text_copy_line(text, sizeof text, painted_words(&driver));
        assert_contains(driver.app->session.origin.name.text, embedded_lessons[i].name);
        assert_contains(text, driver.app->session.scene.title);
    }
    driver_finish(&driver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_key_stands_for_its_character_or_else_for_its_place),
        cmocka_unit_test(a_narrow_window_folds_a_panel_and_a_large_one_has_larger_type),
        cmocka_unit_test(a_start_with_no_file_points_to_the_lessons),
        cmocka_unit_test(new_makes_an_arm_that_can_run),
        cmocka_unit_test(a_choice_is_shown_in_words_and_kept_by_its_name),
        cmocka_unit_test(no_card_covers_an_answer_while_predicting),
        cmocka_unit_test(a_laptop_shows_the_whole_title_of_every_lesson),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
