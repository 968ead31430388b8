// What the app does differently in a web page. tests/web/ tries the page itself.

#include "app/page.h"
#include "platform/clock.h"
#include "run/study.h"
#include "support/check.h"
#include "support/driver.h"
#include "support/scenes.h"

static const struct host page = {.is_page = true};

TEST(in_a_page_no_action_loses_its_key_to_another) {
    bool has_key[ACTION_COUNT] = {false};
    for (int key = 1; key < 2 * WITH_CTRL; key++) {
        has_key[action_for_key(page, key)] = true;
    }
    for (enum action action = ACTION_START; action < ACTION_COUNT; action++) {
        assert_int_equal(has_key[action],
                         action_is_offered(page, action) && *action_key_text(page, action).text);
    }
}

TEST(a_mac_is_told_of_cmd) {
    const struct host mac = {.is_page = true, .has_command_key = true};
    assert_string_equal(action_tip(mac, ACTION_UNDO).text, "Undo  (Cmd+Z)");
    assert_string_equal(action_tip(page, ACTION_UNDO).text, "Undo  (Ctrl+Z)");
    assert_string_equal(action_key_text(mac, ACTION_NEW).text, "Shift+N");
}

TEST(a_study_in_slices_gives_the_results_of_one_on_threads) {
    enum { SEEDS = 3 };
    struct scene scene = scene_named("passage");
    struct error error;
    const struct study_query query = {.query = scene.query};
    struct study_plan plan = {scene.planners, 1, SEEDS, &query, 1, 0, 1, 0};
    struct study *sliced = study_start(&scene, &plan, &error);
    plan.threads = 2;
    struct study *threaded = study_start(&scene, &plan, &error);
    assert_null(study_results(sliced));
    while (!study_results(sliced) || !study_results(threaded)) {
        study_work(sliced, clock_seconds() + 1e-4);
    }
    for (size_t i = 0; i < SEEDS; i++) {
        const struct trial *one = &study_results(sliced)->trials[i];
        const struct trial *other = &study_results(threaded)->trials[i];
        assert_int_equal(one->status, PS_SOLVED);
        assert_true(one->measures[MEASURE_COST] == other->measures[MEASURE_COST]);
        assert_true(one->measures[MEASURE_STEPS] == other->measures[MEASURE_STEPS]);
    }
    study_destroy(sliced);
    study_destroy(threaded);
    scene_finish(&scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_a_page_no_action_loses_its_key_to_another),
        cmocka_unit_test(a_mac_is_told_of_cmd),
        cmocka_unit_test(a_study_in_slices_gives_the_results_of_one_on_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
