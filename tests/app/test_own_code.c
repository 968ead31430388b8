// A planner in Python in the window, and that no plug-in can hurt the window.
#include "app/edit/edit.h"
#include "formats/plugin_job.h"
#include "run/plugins/plugin.h"
#include "support/check.h"
#include "support/driver.h"

#include <stdio.h>
#include <stdlib.h>

// Breadth-first search, with a statement of the test's on line 6.
static void write_search(const char *statement) {
    char text[1024] = "";
    text_append(text, sizeof text,
                "def plan(problem, depth=30):\n"
                "    queue, ways = [problem.start], {problem.start: [problem.start]}\n"
                "    for turn, u in enumerate(queue):\n"
                "        if u == problem.goal:\n"
                "            return ways[u]\n"
                "        %s\n"
                "        for v, _ in problem.successors(u):\n"
                "            if v not in ways and len(ways[u]) <= depth:\n"
                "                ways[v] = ways[u] + [v]\n"
                "                queue.append(v)\n",
                statement);
    write_text("mine.py", text);
}

static void wait_for_load(struct driver *driver) {
    wait_for(driver, 1);
    settle(driver);
}

static void drop(struct driver *driver, const char *path) {
    send(driver, (struct input){.kind = INPUT_DROP, .text = path});
    wait_for_load(driver);
}

static void press(struct driver *driver, int key, int times) {
    for (int i = 0; i < times; i++) {
        press_key(driver, key);
        settle(driver);
    }
}

static const struct progress *progress_of(struct driver *driver) {
    return &player_run(&driver->app->session.player)->state.progress;
}

TEST(its_source_is_shown_with_its_line_and_its_prints_and_saving_reloads_it) {
    struct driver driver;
    driver_start(&driver, "romania");
    write_search("print('at', u)");
    drop(&driver, "mine.py");
    press(&driver, KEY_RIGHT, 3);
    press(&driver, KEY_LEFT, 1);
    assert_int_equal(progress_of(&driver)->line, 7);
    assert_contains(painted_words(&driver), "for v, _ in problem.successors(u):");
    assert_contains(painted_words(&driver), "at Sibiu");
    assert_null(strstr(painted_words(&driver), "at Arad"));

    write_search("print('now at', u, depth)");
    wait_for_load(&driver);
    assert_int_equal(progress_of(&driver)->step, 2);
    assert_contains(painted_words(&driver), "now at Sibiu 30");

    write_search("print(");
    wait_for_load(&driver);
    assert_contains(driver.app->session.message.text.message, "SyntaxError");
    fill_in(&driver, "depth", "1");
    press(&driver, KEY_END, 1);
    assert_int_equal(progress_of(&driver)->status, PS_NO_PATH);
    driver_finish(&driver);
}

TEST(it_can_be_predicted_and_compared) {
    struct driver driver;
    driver_start(&driver, "first-search");
    write_search("pass");
    drop(&driver, "mine.py");
    press(&driver, KEY_RIGHT, 1);
    click_control(&driver, "Predict");
    settle(&driver);
    click_on_map(&driver, 9, 9);
    assert_false(driver.app->session.toolbox.quiz.last.right);

    click_control(&driver, "Compare");
    settle(&driver);
    const struct first_difference *difference = driver.app->session.player.lanes.difference;
    REQUIRE(difference && difference->is_found, "no difference was found");
    assert_contains(difference->how.text, "A* would first expand");
    click_control(&driver, "Go there");
    settle(&driver);
    assert_int_equal(progress_of(&driver)->step, difference->step);
    driver_finish(&driver);
}

static void assert_stopped(struct driver *driver, const char *cause, uint64_t least_steps) {
    press(driver, KEY_END, 1);
    const struct error *fault = run_fault(player_run(&driver->app->session.player));
    REQUIRE(fault, "it was not stopped for: %s", cause);
    assert_contains(fault->message, cause);
    assert_true(progress_of(driver)->step >= least_steps);
    press(driver, KEY_HOME, 1);
    press(driver, KEY_RIGHT, 2);
    assert_int_equal(progress_of(driver)->counts[PS_EVENT_EXPAND], 2);
}

TEST(python_that_goes_wrong_is_stopped_and_its_run_can_be_rewound) {
    static const char *const cases[][2] = {
        {"turn < 4 or 1 / 0", "step 4: line 6: ZeroDivisionError"},
        {"while turn == 4: pass", "step 4: line 6: it was still at work"},
        {"while turn == 4: print(u)", "printed more than 1 MB"},
        {"import os; turn < 4 or os.abort()", "step 4: line 7: Python crashed"},
    };
    struct driver driver;
    driver_start(&driver, "first-search");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_search(cases[i][0]);
        drop(&driver, "mine.py");
        assert_stopped(&driver, cases[i][1], 4);
    }
    char title[256];
    write_search("ways[u].reverse()");
    drop(&driver, "mine.py");
    press(&driver, KEY_END, 1);
    app_title(driver.app, title, sizeof title);
    assert_contains(title, "mine.py, faulty");
    write_search(cases[0][0]);
    drop(&driver, "mine.py");
    press(&driver, KEY_END, 1);
    assert_contains(painted_words(&driver), "Traceback (most recent call last):");
    driver_finish(&driver);
}

TEST(compiled_code_that_goes_wrong_is_stopped_and_its_run_can_be_rewound) {
    static const char *const cases[][2] = {{"crash", "it crashed"},
                                           {"loop", "it was still at work"},
                                           {"flood", "printed more than 1 MB"},
                                           {"exit", "with status 3"}};
    struct driver driver;
    driver_start(&driver, "first-search");
    drop(&driver, getenv("UNRULY"));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        assert_true(config_set(session_config(&driver.app->session), 0, cases[i][0], &error));
        edit_settings_changed(&driver.app->session);
        assert_stopped(&driver, cases[i][1], 4);
    }
    driver_finish(&driver);
}

TEST(a_scene_that_names_a_plugin_opens_without_it_and_runs_no_file) {
    struct driver driver;
    driver_start(&driver, "trap");
    write_text("absent.py", "open('ran', 'w')\ndef plan(problem, depth=1): pass\n");
    write_text("scene.yaml", "pathscope: 1\nplanners: ['absent:depth=7']\ngrid: |\n  S.G\n");
    drop(&driver, "scene.yaml");
    assert_contains(painted_words(&driver), "'absent' is not loaded");
    assert_false(file_path_exists("ran"));
    drop(&driver, "absent.py");
    assert_true(session_config(&driver.app->session)->settings[0].values[0] == 7);
    driver_finish(&driver);
}

int main(int argc, char **argv) {
    plugin_limit_patience(3);
    worker_setup(argc, argv, plugin_job_serve);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(its_source_is_shown_with_its_line_and_its_prints_and_saving_reloads_it),
        cmocka_unit_test(it_can_be_predicted_and_compared),
        cmocka_unit_test(python_that_goes_wrong_is_stopped_and_its_run_can_be_rewound),
        cmocka_unit_test(compiled_code_that_goes_wrong_is_stopped_and_its_run_can_be_rewound),
        cmocka_unit_test(a_scene_that_names_a_plugin_opens_without_it_and_runs_no_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
