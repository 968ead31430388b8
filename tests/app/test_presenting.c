// Presentation mode: its parts, a clicker, and a map that is safe from stray clicks.
#include "support/check.h"
#include "support/driver.h"

static uint64_t step(const struct driver *driver) {
    return side_by_side_step(&driver->app->session.player.lanes);
}

static void present(struct driver *driver, const char *scene) {
    driver_start(driver, scene);
    assert_true(app_resize(driver->app, 960, 540, 1));
    press_key(driver, KEY_F11);
    settle(driver);
}

static double map_width(const struct driver *driver) {
    return ui_find(&driver->app->ui, "Map 1")->rect.width;
}

TEST(a_clicker_plays_from_caption_to_caption) {
    static const int keys[][2] = {
        {KEY_PAGE_DOWN, KEY_PAGE_UP}, {KEY_RIGHT, KEY_LEFT}, {KEY_DOWN, KEY_UP}};
    struct driver driver;
    present(&driver, "lessons/weight");
    const struct session *session = &driver.app->session;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        press_key(&driver, keys[i][0]);
        assert_true(session->player.playing &&
                    step(&driver) < session->scene.lesson.captions[1].step);
        settle(&driver);
        assert_int_equal(step(&driver), session->scene.lesson.captions[1].step);
        press_key(&driver, keys[i][1]);
        settle(&driver);
        assert_int_equal(step(&driver), 0);
    }
    press_key(&driver, WITH_SHIFT | KEY_DOWN);
    settle(&driver);
    assert_int_equal(step(&driver), 1);
    driver_finish(&driver);
}

TEST(a_clickers_other_buttons_blank_the_screen_and_do_not_end_the_show) {
    struct driver driver;
    present(&driver, "first-search");
    const struct raster *raster = &driver.app->raster;
    press_key(&driver, KEY_F5);
    assert_true(app_is_presenting(driver.app));
    for (int i = 0; i < 2; i++) {
        type_text(&driver, i ? "b" : ".");
        settle(&driver);
        assert_int_equal(raster->pixels[0] & 0xFFFFFF, 0);
        press_key(&driver, KEY_PAGE_DOWN);
        settle(&driver);
        assert_int_equal(raster->pixels[0], driver.app->theme.panel);
        assert_int_equal(step(&driver), 0);
    }
    press_key(&driver, KEY_DOWN);
    settle(&driver);
    assert_int_equal(step(&driver), 1);
    driver_finish(&driver);
}

TEST(nothing_changes_the_map_until_drawing_is_switched_on) {
    struct driver driver;
    present(&driver, "lessons/first-search");
    const struct session *session = &driver.app->session;
    const struct point start = point_of(session->scene.query.ends[END_START].state);
    click_on_map(&driver, 1, 1);
    drag_on_map(&driver, BUTTON_RIGHT, (struct cell){7, 1}, (struct cell){7, 8});
    drag_on_map(&driver, BUTTON_LEFT, (struct cell){(int)start.x, (int)start.y},
                (struct cell){0, 0});
    press_key(&driver, WITH_CTRL | KEY_DELETE);
    assert_true(session->undo.count == 0 && !session->scene.lesson.is_outdated);
    click_control(&driver, "Draw");
    click_on_map(&driver, 1, 1);
    assert_int_equal(session->undo.count, 1);
    press_key(&driver, KEY_ESCAPE);
    press_key(&driver, KEY_F11);
    click_on_map(&driver, 1, 2);
    assert_int_equal(session->undo.count, 1);
    driver_finish(&driver);
}

TEST(the_parts_suit_the_planner_until_they_are_switched) {
    struct driver driver;
    present(&driver, "first-search");
    const bool *shows = driver.app->session.presentation.shows;
    assert_true(shows[SIDE_PSEUDOCODE] && shows[SIDE_OPEN_LIST] && shows[SIDE_COUNTS] &&
                !shows[SIDE_PLOT]);
    type_text(&driver, "4");
    settle(&driver);
    assert_true(shows[SIDE_PLOT] && !shows[SIDE_OPEN_LIST]);
    assert_null(ui_find(&driver.app->ui, "Open list"));
    assert_true(map_width(&driver) < 600);
    click_control(&driver, "Pseudocode");
    click_control(&driver, "Counts");
    press_key(&driver, WITH_CTRL | '4');
    assert_true(map_width(&driver) == 960);
    type_text(&driver, "1");
    assert_true(shows[SIDE_OPEN_LIST] && !shows[SIDE_PSEUDOCODE]);
    driver_finish(&driver);
}

TEST(a_comparison_shows_its_plot_until_one_looks_inside_a_planner) {
    struct driver driver;
    present(&driver, "lessons/weight");
    const bool *shows = driver.app->session.presentation.shows;
    assert_true(shows[SIDE_PLOT] && !shows[SIDE_OPEN_LIST]);
    click_control(&driver, "Open list");
    assert_true(shows[SIDE_OPEN_LIST] && !shows[SIDE_PLOT] && !shows[SIDE_COUNTS]);
    click_control(&driver, "Next planner");
    assert_int_equal(driver.app->session.player.lead, 1);
    driver_finish(&driver);
}

// The screen is 540 units high, so 13 units are 26 pixels at 1920x1080.
TEST(a_presented_graph_and_its_tree_are_in_type_for_a_hall) {
    struct driver driver;
    present(&driver, "lessons/romania");
    press_key(&driver, KEY_END);
    settle(&driver);
    const struct view *view = &driver.app->session.player.lanes.views[0];
    const struct tree_layout *tree = &view->tree;
    assert_true(view->labels.size >= 13 && view->labels.are_tidy);
    assert_int_equal(view->labels.count, 20 + 23 + 20);
    assert_true(tree->is_whole && tree->is_outline);
    assert_int_equal(tree->count, 10);
    for (size_t i = 1; i < tree->count; i++) {
        const struct rect box = tree->items[i].box;
        const struct rect parent = tree->items[tree->items[i].parent].box;
        assert_true(box.height >= 21 && box.x > parent.x && box.y > parent.y);
        for (size_t k = 0; k < i; k++) {
            assert_true(fabs(box.y - tree->items[k].box.y) > box.height);
        }
    }
    click_control(&driver, "Open list");
    settle(&driver);
    assert_true(view->labels.size >= 13 && tree->is_outline && tree->items[0].box.height >= 17);
    assert_true(tree->items[0].box.x > map_width(&driver));
    click_control(&driver, "Pseudocode");
    settle(&driver);
    assert_int_equal(view->labels.count, 20 + 23 + 20);
    assert_true(view->labels.size >= 12);
    assert_null(strstr(painted_words(&driver), "Search tree"));
    driver_finish(&driver);
}

TEST(a_graph_with_no_room_for_its_sums_still_shows_every_h) {
    struct driver driver;
    present(&driver, "lessons/romania");
    layers_set(&driver.app->session.scene.layers, LAYER_SEARCH_TREE, false);
    press_key(&driver, WITH_CTRL | '1');
    press_key(&driver, KEY_END);
    settle(&driver);
    assert_true(driver.app->session.presentation.shows[SIDE_PSEUDOCODE]);
    assert_int_equal(driver.app->session.player.lanes.views[0].labels.count, 20 + 23 + 20);
    const char *words = painted_words(&driver);
    assert_contains(words, "\nh = 374\n");
    assert_null(strstr(words, "g + h = f"));
    driver_finish(&driver);
}

TEST(on_a_small_map_the_facts_under_the_pointer_take_the_place_of_the_legend) {
    struct driver driver;
    present(&driver, "lessons/heuristics");
    press_key(&driver, KEY_END);
    settle(&driver);
    pointer_on_map(&driver, INPUT_MOVE, BUTTON_LEFT, (struct cell){8, 14});
    const char *words = painted_words(&driver);
    assert_contains(words, "\n(8, 14), closed  ·  g: 3  ·  ");
    assert_true(!strstr(words, "\nParent\n") && !strstr(words, "\nClosed\n"));
    send(&driver, (struct input){.kind = INPUT_LEAVE});
    assert_contains(painted_words(&driver), "\nClosed\n");
    driver_restart(&driver, "trap");
    press_key(&driver, KEY_END);
    settle(&driver);
    pointer_on_map(&driver, INPUT_MOVE, BUTTON_LEFT, (struct cell){8, 14});
    assert_contains(painted_words(&driver), "\nParent\n");
    driver_finish(&driver);
}

TEST(a_setting_that_two_planners_share_is_in_both_headings_or_in_neither) {
    struct driver driver;
    present(&driver, "lessons/rewiring");
    player_go(&driver.app->session.player, whole_step(252));
    settle(&driver);
    const char *words = painted_words(&driver);
    assert_contains(words, "\ncost 374.86\nRRT*\n");
    assert_contains(words, "\ncost 389.9\nRRT\n");
    driver_finish(&driver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_clicker_plays_from_caption_to_caption),
        cmocka_unit_test(a_clickers_other_buttons_blank_the_screen_and_do_not_end_the_show),
        cmocka_unit_test(nothing_changes_the_map_until_drawing_is_switched_on),
        cmocka_unit_test(the_parts_suit_the_planner_until_they_are_switched),
        cmocka_unit_test(a_comparison_shows_its_plot_until_one_looks_inside_a_planner),
        cmocka_unit_test(a_presented_graph_and_its_tree_are_in_type_for_a_hall),
        cmocka_unit_test(a_graph_with_no_room_for_its_sums_still_shows_every_h),
        cmocka_unit_test(on_a_small_map_the_facts_under_the_pointer_take_the_place_of_the_legend),
        cmocka_unit_test(a_setting_that_two_planners_share_is_in_both_headings_or_in_neither),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
