// The strip that shows how a file was read, the notes under it, and pasting.

#include "app/ui/reading_words.h"
#include "support/check.h"
#include "support/driver.h"

#include <unistd.h>

#define MAZE "%%%%%%\n%P x %\n% 3x %\n%q  .%\n%%%%%%\n"
#define TABLE "0,0,0,0\n0,1,1,0\n0,0,0,0\n"
#define POINTS "1.5,2\n3,4.5\n5,6\n7,8.5\n9,10\n"

enum { MAZE_WALLS = 18 };

static const struct scene *scene_of(const struct driver *driver) {
    return &driver->app->session.scene;
}

static size_t walls_of(const struct driver *driver) {
    return scene_of(driver)->world.grid.wall_count;
}

static const char *message_of(const struct driver *driver) {
    return driver->app->session.message.text.message;
}

static bool offers(const struct driver *driver, const char *control) {
    return ui_find(&driver->app->ui, control) != NULL;
}

static bool stands_at(const struct driver *driver, enum end end, double x, double y) {
    const struct marker *marker = &scene_of(driver)->query.ends[end];
    return marker->placed && point_equal(point_of(marker->state), (struct point){x, y});
}

// As a shell does.
static void paste(struct driver *driver, const char *text) {
    press_key(driver, WITH_CTRL | 'v');
    assert_int_equal(app_take_request(driver->app), SHELL_PASTE);
    assert_int_equal(app_take_request(driver->app), SHELL_NOTHING);
    send(driver, (struct input){.kind = INPUT_PASTE, .text = text});
    settle(driver);
}

static void start_with(struct driver *driver, const char *text) {
    driver_start(driver, "first-search");
    paste(driver, text);
}

static void choose(struct driver *driver, const char *menu, const char *item) {
    click_control(driver, menu);
    click_control(driver, item);
}

TEST(a_click_changes_one_symbol_and_leaves_the_others) {
    struct driver driver;
    start_with(&driver, MAZE);
    assert_int_equal(walls_of(&driver), MAZE_WALLS);
    click_control(&driver, "Symbol x");
    assert_int_equal(walls_of(&driver), MAZE_WALLS + 2);
    assert_int_equal(scene_of(&driver)->world.grid.terrain_count, 1);
    assert_true(stands_at(&driver, END_START, 1, 1) && stands_at(&driver, END_GOAL, 4, 3));
    click_control(&driver, "Symbol %");
    assert_int_equal(walls_of(&driver), 2);
    press_key(&driver, WITH_CTRL | 'z');
    click_control(&driver, "Symbol x");
    assert_int_equal(walls_of(&driver), MAZE_WALLS);
    driver_finish(&driver);
}

TEST(a_single_symbol_can_be_an_end_and_the_users_own_ends_stay) {
    struct driver driver;
    start_with(&driver, MAZE);
    assert_false(offers(&driver, "Roles of x"));
    drag_on_map(&driver, BUTTON_LEFT, (struct cell){4, 3}, (struct cell){4, 1});
    choose(&driver, "Roles of q", "start");
    assert_true(stands_at(&driver, END_START, 1, 3) && stands_at(&driver, END_GOAL, 4, 1));
    choose(&driver, "Roles of P", "goal");
    assert_true(stands_at(&driver, END_START, 1, 3) && stands_at(&driver, END_GOAL, 1, 1));
    choose(&driver, "Symbol q", "floor");
    assert_false(scene_of(&driver)->query.ends[END_START].placed);
    driver_finish(&driver);
}

TEST(each_of_forty_symbols_can_be_reached_even_one_that_no_font_has) {
    struct driver driver;
    driver_start(&driver, "first-search");
    char maze[1024] = "";
    for (int row = 0; row < 12; row++) {
        text_append(maze, sizeof maze, "########  #  %.3s  #   ########%s\n",
                    &"abcdfhijklmnpqrtuvyzACDFHIJKLMNQRTUV"[3 * (size_t)row],
                    row ? "\U0010FFFD" : "Y");
    }
    assert_true(app_resize(driver.app, 1366, 768, 1));
    paste(&driver, maze);
    assert_int_equal(driver.app->session.origin.source.reading.used.symbol_count, MOST_SYMBOLS);
    assert_true(offers(&driver, "Symbol U+10FFFD") && !offers(&driver, "Symbol z"));
    for (size_t i = 0; i < driver.app->ui.control_count; i++) {
        const struct control control = driver.app->ui.controls[i];
        if (text_has_suffix(control.name, " more")) {
            click_control(&driver, control.name);
            break;
        }
    }
    const size_t walls = walls_of(&driver);
    click_control(&driver, "Symbol z");
    assert_int_equal(walls_of(&driver), walls + 1);
    driver_finish(&driver);
}

TEST(a_table_from_a_pipe_can_be_read_in_other_ways) {
    struct driver driver;
    int ends[2];
    driver_start(&driver, "first-search");
    REQUIRE(pipe(ends) == 0 && write(ends[1], TABLE, strlen(TABLE)) > 0, "no pipe");
    close(ends[1]);
    driver_restart(&driver, label_format("/dev/fd/%d", ends[0]).text);
    close(ends[0]);
    assert_int_equal(walls_of(&driver), 2);
    click_control(&driver, "Free");
    assert_int_equal(walls_of(&driver), 10);
    choose(&driver, "Other…", "Symbols");
    assert_true(offers(&driver, "Symbol 1") && walls_of(&driver) == 2);
    press_key(&driver, WITH_CTRL | 'z');
    assert_true(offers(&driver, "Free") && walls_of(&driver) == 10);
    driver_finish(&driver);
}

TEST(a_file_longer_than_its_head_is_kept_whole) {
    struct driver driver;
    enum { ROWS = 20000, ROW_BYTES = 10 };
    static char text[ROWS * ROW_BYTES + 1];
    for (size_t i = 0; i < ROWS; i++) {
        text_copy(text + i * ROW_BYTES, ROW_BYTES + 1, "0,1,0,0,0\n");
    }
    driver_start(&driver, "first-search");
    write_text("long.csv", text);
    driver_restart(&driver, "long.csv");
    assert_int_equal(remove("long.csv"), 0);
    click_control(&driver, "Free");
    assert_int_equal(walls_of(&driver), 4 * ROWS);
    driver_finish(&driver);
}

TEST(greys_have_a_threshold_and_a_reading_that_fails_changes_nothing) {
    struct driver driver;
    start_with(&driver, "255 255 255\n255 200 10\n255 255 255\n");
    assert_int_equal(walls_of(&driver), 1);
    click_control(&driver, "Probability");
    assert_contains(message_of(&driver), "“Probability” takes numbers from 0 to 1");
    assert_true(walls_of(&driver) == 1 && !driver.app->session.saving.unsaved);
    press_key(&driver, KEY_ESCAPE);
    slide(&driver, "Threshold", 0.9);
    assert_int_equal(walls_of(&driver), 2);
    click_control(&driver, "Cost");
    assert_true(walls_of(&driver) == 0 && !offers(&driver, "Threshold"));
    driver_finish(&driver);
}

TEST(a_list_can_become_a_grid_and_come_back) {
    struct driver driver;
    struct error error;
    double state[PS_MAX_DIMENSION] = {0};
    start_with(&driver, "1 2 4\n2 3 5\n3 4 2\n4 5 7\n5 6 1\n6 1 3\n2 5 9\n");
    const struct scene *scene = scene_of(&driver);
    REQUIRE(world_parse_name(&scene->world, "3", state, &error), "%s", error.message);
    scene_place_state(&driver.app->session.scene, END_START, state);
    click_control(&driver, "Arcs");
    assert_true(scene->world.roads.edges.items[0].is_one_way);
    assert_true(scene->query.ends[END_START].placed);
    assert_string_equal(world_state_text(&scene->world, scene->query.ends[END_START].state).text,
                        "3");
    choose(&driver, "Other…", "Cost");
    assert_true(world_is_grid(&scene->world) && !scene->query.ends[END_START].placed);
    press_key(&driver, WITH_CTRL | 'z');
    assert_true(scene->world.kind == WORLD_ROADS && scene->query.ends[END_START].placed);
    driver_finish(&driver);
}

TEST(notes_stay_until_they_are_hidden_and_a_new_one_brings_them_back) {
    struct driver driver;
    start_with(&driver, "0,0,0\n0,0,0\n");
    wait_for(&driver, 120);
    click_control(&driver, "Hide the notes");
    assert_false(offers(&driver, "Hide the notes"));
    click_control(&driver, "Notes");
    click_control(&driver, "Hide the notes");
    click_control(&driver, "Free");
    assert_true(offers(&driver, "Hide the notes"));
    assert_contains(driver.app->session.origin.source.reading.notes[0].message, "no free cell");
    driver_finish(&driver);
}

TEST(notes_name_controls_in_place_of_options) {
    static const char *const texts[] = {MAZE,
                                        TABLE,
                                        "1,2,1\n2,1,1\n1,1,1\n",
                                        "0,1,2,0\n0,1,3,0\n0,0,0,0\n",
                                        "0,1,2,0\n0,1,0,0\n0,0,0,0\n",
                                        "A: B C\nB: C\nC: A\n",
                                        "0,0.2\n0.9,0\n",
                                        "3,4,5\n6,7,8\n",
                                        "###\n###\n",
                                        "1 1\n1 3\n#####\n#   #\n#####\n",
                                        "A B 1\nB C 2\nC A 4\n",
                                        "x,y,r\n1,1,2\n8,8,1\n"};
    struct driver driver;
    driver_start(&driver, "first-search");
    const struct map_reading *reading = &driver.app->session.origin.source.reading;
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        size_t options = 0;
        paste(&driver, texts[i]);
        for (size_t j = 0; j < reading->note_count; j++) {
            const struct error words = in_window_words(reading->notes[j].message);
            options += strstr(reading->notes[j].message, "--") != NULL;
            REQUIRE(!strstr(words.message, "--"), "%s", words.message);
        }
        REQUIRE(options > 0 && !*message_of(&driver), "no note names an option for %s", texts[i]);
    }
    assert_string_equal(in_window_words("--threshold 5 frees it").message,
                        "“Threshold” 5 frees it");
    assert_string_equal(in_window_words("give --read cost or free; or give --walls 2").message,
                        "choose “Cost” or “Free”; or choose “Symbols”");
    driver_finish(&driver);
}

TEST(a_list_of_points_opens_only_once_the_user_says_how) {
    struct driver driver;
    driver_start(&driver, "first-search");
    const size_t walls = walls_of(&driver);
    write_text("points.csv", POINTS);
    send(&driver, (struct input){.kind = INPUT_DROP, .text = "points.csv"});
    assert_contains(driver.app->files.intent.refusal.message, "list of points");
    click_control(&driver, "Cancel");
    assert_int_equal(walls_of(&driver), walls);
    send(&driver, (struct input){.kind = INPUT_DROP, .text = "points.csv"});
    click_control(&driver, "Probability");
    assert_contains(driver.app->files.intent.refusal.message, "from 0 to 1");
    click_control(&driver, "Cost");
    assert_int_equal(scene_of(&driver)->world.grid.height, 5);
    assert_string_equal(scene_of(&driver)->title, "points");
    assert_true(offers(&driver, "Occupancy") && driver.app->session.origin.maps.count == 1);
    driver_finish(&driver);
}

TEST(a_paste_asks_about_unsaved_work_and_a_bad_one_loses_nothing) {
    static const char *const refused[][2] = {
        {" \n", "clipboard has no text"},
        {"42", "only one row"},
        {"0,0,0\n0,1\n", "The pasted text: line 2"},
        {"pathscope: 1\nmap: table.csv\n", "only a scene in a file"},
        {"image: table.csv\nresolution: 1\norigin: [0, 0, 0]\noccupied_thresh: 0.6\n"
         "free_thresh: 0.2\nnegate: 0\n",
         "must be a file"},
        {"version 1\n0 table.csv 4 3 0 0 3 0 3\n", "is not there"},
        {"table.csv", "pasted text"}};
    struct driver driver;
    driver_start(&driver, "first-search");
    write_text("table.csv", TABLE);
    click_on_map(&driver, 0, 0);
    const size_t walls = walls_of(&driver);
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        paste(&driver, refused[i][0]);
        assert_contains(message_of(&driver), refused[i][1]);
        assert_true(driver.app->session.dialog == DIALOG_NONE && walls_of(&driver) == walls);
    }
    paste(&driver, MAZE);
    assert_int_equal(driver.app->session.dialog, DIALOG_UNSAVED);
    click_control(&driver, "Don't save");
    assert_int_equal(walls_of(&driver), MAZE_WALLS);
    paste(&driver, "pathscope: 1\ntitle: Mine\nmap: trap\n");
    assert_string_equal(scene_of(&driver)->title, "Mine");
    assert_string_equal(driver.app->session.origin.source.scene_path.text, "");
    driver_finish(&driver);
}

TEST(the_menu_pastes_too_and_a_field_takes_the_text) {
    struct driver driver;
    driver_start(&driver, "first-search");
    choose(&driver, "File", "Paste a map");
    assert_int_equal(app_take_request(driver.app), SHELL_PASTE);
    press_key(&driver, WITH_CTRL | 'o');
    paste(&driver, TABLE);
    assert_int_equal(driver.app->session.dialog, DIALOG_BROWSER);
    assert_string_equal(driver.app->ui.edit.text.text, "0,0,0,0");
    driver_finish(&driver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_click_changes_one_symbol_and_leaves_the_others),
        cmocka_unit_test(a_single_symbol_can_be_an_end_and_the_users_own_ends_stay),
        cmocka_unit_test(each_of_forty_symbols_can_be_reached_even_one_that_no_font_has),
        cmocka_unit_test(a_table_from_a_pipe_can_be_read_in_other_ways),
        cmocka_unit_test(a_file_longer_than_its_head_is_kept_whole),
        cmocka_unit_test(greys_have_a_threshold_and_a_reading_that_fails_changes_nothing),
        cmocka_unit_test(a_list_can_become_a_grid_and_come_back),
        cmocka_unit_test(notes_stay_until_they_are_hidden_and_a_new_one_brings_them_back),
        cmocka_unit_test(notes_name_controls_in_place_of_options),
        cmocka_unit_test(a_list_of_points_opens_only_once_the_user_says_how),
        cmocka_unit_test(a_paste_asks_about_unsaved_work_and_a_bad_one_loses_nothing),
        cmocka_unit_test(the_menu_pastes_too_and_a_field_takes_the_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
