// The open list, sentences, the heuristic check and predictions.

#include "planners/registry.h"
#include "platform/clock.h"
#include "run/explain/amount.h"
#include "run/explain/heuristic_check.h"
#include "run/explain/inspect.h"
#include "run/explain/predict.h"
#include "run/explain/run_stats.h"
#include "run/replay/open_list.h"
#include "support/check.h"
#include "support/oracle.h"
#include "support/scenes.h"

enum { W = -1, MAZE_WIDTH = 11, MAZE_HEIGHT = 5 };

// A textbook's maze, as its cost to go with four moves.
static const int maze_costs[MAZE_HEIGHT][MAZE_WIDTH] = {
    {8, 7, 6, 5, 4, 5, 6, 7, 8, 9, 10},           {9, W, 5, 4, 3, W, W, W, W, W, 11},
    {10, W, W, 3, 2, 1, 0, 1, 2, W, 12},          {11, 12, W, W, W, W, W, W, W, W, 13},
    {12, 13, 14, 15, 16, 17, 18, 17, 16, 15, 14},
};

static struct scene maze(void) {
    struct scene scene =
        scene_empty(MAZE_WIDTH, MAZE_HEIGHT, (struct point){0, 3}, (struct point){6, 2});
    scene.world.rules.diagonals = false;
    for (ps_node node = 0; node < MAZE_WIDTH * MAZE_HEIGHT; node++) {
        grid_set(&scene.world.grid, node,
                 maze_costs[node / MAZE_WIDTH][node % MAZE_WIDTH] == W ? CELL_WALL : CELL_FREE);
    }
    return scene;
}

static ps_node at(int x, int y) {
    return (ps_node)(y * MAZE_WIDTH + x);
}

TEST(the_maze_has_its_cost_to_go_and_a_policy_that_leads_home) {
    struct scene scene = maze();
    struct run *run = watch(&scene, "cost-to-go");
    struct heuristic_check *check = heuristic_check_create(&scene, HEURISTIC_MANHATTAN);
    go_to(run, LAST_STEP);
    assert_true(heuristic_check_work(check, NO_DEADLINE));
    for (ps_node node = 0; node < MAZE_WIDTH * MAZE_HEIGHT; node++) {
        const int cost = maze_costs[node / MAZE_WIDTH][node % MAZE_WIDTH];
        if (cost != W) {
            assert_true(run_priority(run, node) == cost &&
                        heuristic_check_cost_to_go(check, node) == cost);
            ps_node home = node;
            for (int move = 0; move < cost; move++) {
                home = run_parent(run, home);
            }
            assert_int_equal(home, at(6, 2));
        }
    }
    assert_string_equal(heuristic_check_verdict(check).text, "Admissible and consistent here.");
    heuristic_check_destroy(check);
    run_destroy(run);
    scene_finish(&scene);
}

TEST(the_first_expansion_in_the_maze_is_the_textbooks) {
    struct scene scene = maze();
    struct run *run = watch(&scene, "astar:heuristic=manhattan");
    struct open_entries scratch = {0};
    struct open_entry rows[5];
    const ps_node nodes[] = {at(0, 2), at(1, 3), at(0, 4)};
    go_to(run, 1);
    assert_int_equal(open_list_rows(&run->state, 0, COUNT_OF(rows), rows, &scratch), 3);
    for (size_t i = 0; i < COUNT_OF(nodes); i++) {
        const struct search_node *node = state_node(&run->state, nodes[i]);
        assert_int_equal(rows[i].node, nodes[i]);
        assert_true(node->g == 1 && node->h == (i < 2 ? 6 : 8) && node->opened == 1 &&
                    node->closed == 0);
    }
    assert_string_equal(narrate(run).text,
                        "Expanded (0, 3), with f = 0 + 7 = 7. That was the lowest in "
                        "the open list. It opened 3 neighbours.");
    assert_true(run_seek(run, (struct position){1, 5}, NO_DEADLINE));
    assert_int_equal(run->state.progress.line, 6);
    assert_string_equal(narrate(run).text,
                        "(0, 2) has not been seen yet. This move gives it g = 0 + 1 = 1.");
    free(scratch.items);
    run_destroy(run);
    scene_finish(&scene);
}

TEST(a_prediction_is_judged_and_any_tied_node_counts) {
    struct scene scene = maze();
    struct run *run = watch(&scene, "astar");
    go_to(run, 1);
    assert_int_equal(predict_advance(run, NO_DEADLINE), SEARCH_FOUND);
    assert_true(predict_judge(run, at(0, 2)).right);
    const struct judgement tied = predict_judge(run, at(1, 3));
    const struct judgement dearer = predict_judge(run, at(0, 4));
    const struct judgement closed = predict_judge(run, at(0, 3));
    assert_true(tied.right && !dearer.right && !closed.right);
    assert_contains(tied.why.text, "ties for the lowest, f = 1 + 6 = 7");
    assert_contains(dearer.why.text, "f = 1 + 8 = 9, and the lowest f is 2 less");
    assert_contains(closed.why.text, "expanded already");
    run_destroy(run);
    scene_finish(&scene);
}

static void answer_every_question(struct run *run) {
    struct open_entries scratch = {0};
    size_t questions = 0;
    while (predict_advance(run, NO_DEADLINE) == SEARCH_FOUND) {
        const struct ps_event *answer = predict_answer(run);
        struct open_entry rows[3];
        assert_true(predict_judge(run, answer->node).right);
        if (answer->kind == PS_EVENT_EXPAND) {
            const size_t middle = run->state.open.count / 2;
            assert_int_equal(open_list_rows(&run->state, 0, 1, rows, &scratch), 1);
            REQUIRE(rows[0].node == answer->node, "%s: the table's top is not taken next",
                    run->config.planner->name);
            for (size_t i = open_list_rows(&run->state, middle, 3, rows, &scratch); i-- > 0;) {
                assert_int_equal(open_list_rank(&run->state, rows[i].node), middle + i);
            }
        }
        questions++;
        // A task runner's step has many questions.
        assert_true(run_seek(
            run, (struct position){run->state.progress.step, (uint32_t)run->moment.shown + 1},
            NO_DEADLINE));
    }
    assert_int_equal(questions, run->state.progress.counts[PS_EVENT_EXPAND] +
                                    run->state.progress.counts[PS_EVENT_NEAREST]);
    free(scratch.items);
}

TEST(the_top_of_the_open_list_is_what_every_planner_takes_next) {
    static const char *const variants[] = {"astar:ties=highest-h", "astar:ties=oldest",
                                           "astar:ties=newest", "wastar:weight=3,reopen=yes"};
    for (uint64_t seed = 1; seed <= 12; seed++) {
        struct scene scene = scene_at_random(seed);
        for (size_t i = 0; i < registry_count() + COUNT_OF(variants); i++) {
            const struct planner_config config =
                i < registry_count() ? config_for_small_maps(registry_entry(i)->planner)
                                     : config_from_text(variants[i - registry_count()]);
            struct run *run = run_create(&scene, &config, HISTORY_CAP);
            REQUIRE(run, "no memory");
            answer_every_question(run);
            run_destroy(run);
        }
        scene_finish(&scene);
    }
}

TEST(every_line_of_every_planner_has_a_sentence) {
    struct scene scene = scene_named("first-search");
    for (size_t i = 0; i < registry_count(); i++) {
        const struct planner_config config = config_for_small_maps(registry_entry(i)->planner);
        struct run *run = run_create(&scene, &config, HISTORY_CAP);
        REQUIRE(run, "no memory");
        for (uint64_t step = 0; step < 150 && !run_is_over(run); step++) {
            for (uint32_t events = 1; events == 1 || !run->moment.ended; events++) {
                assert_true(run_seek(run, (struct position){step, events}, NO_DEADLINE));
                const struct sentence sentence = narrate(run);
                REQUIRE(strcmp(sentence.text, config.planner->summary) != 0 &&
                            text_has_suffix(sentence.text, "."),
                        "%s, line %d: '%s'", config.planner->name, run->state.progress.line,
                        sentence.text);
            }
        }
        run_destroy(run);
    }
    scene_finish(&scene);
}

TEST(every_row_of_pseudocode_fits_the_panel) {
    enum { WIDEST_ROW = 39 };
    for (size_t i = 0; i < registry_count(); i++) {
        const struct ps_planner *planner = registry_entry(i)->planner;
        for (const struct ps_line *line = planner->pseudocode; line->code; line++) {
            size_t width = 0;
            for (const char *at = line->code; *at; at++) {
                const bool begins_a_character = ((unsigned char)*at & 0xC0) != 0x80;
                width = *at == '\n' ? 0 : width + begins_a_character;
                REQUIRE(width <= WIDEST_ROW, "%s: '%s'", planner->name, line->code);
            }
        }
    }
}

TEST(the_sentence_says_why_a_path_costs_less_than_the_goals_g) {
    struct scene scene = scene_named("lessons/arastar");
    struct run *run = watch(&scene, "arastar");
    go_to(run, 7472);
    assert_contains(narrate(run).text, "now costs 406.96");
    assert_contains(narrate(run).text,
                    "g is still 437.14: a cell on the path got a cheaper parent");
    assert_true(text_has_suffix(narrate(run).text, "not updated yet."));
    go_to(run, LAST_STEP);
    assert_null(strstr(narrate(run).text, "g is still"));
    run_destroy(run);
    scene_finish(&scene);
}

TEST(an_automatic_sample_limit_is_matched_by_a_count) {
    struct scene scene = scene_named("plaza");
    struct run *run = watch(&scene, "rrtstar");
    go_to(run, LAST_STEP);
    const struct stat_list stats = run_stats(run);
    assert_true(solver_resolve(&scene, &run->config).settings[0].values[0] == 3000);
    assert_string_equal(stats.items[0].value.text, "3,139");
    assert_string_equal(stats.items[4].name, "First path, step");
    assert_string_equal(stats.items[4].value.text, "139");
    run_destroy(run);
    scene_finish(&scene);
}

TEST(the_check_marks_exactly_where_a_heuristic_fails) {
    struct scene scene = scene_named("first-search");
    const struct grid *grid = &scene.world.grid;
    size_t too_high = 0;
    scene.world.rules.diagonals = true;
    struct heuristic_check *check = heuristic_check_create(&scene, HEURISTIC_MANHATTAN);
    while (!heuristic_check_work(check, 0)) {
    }
    for (ps_node node = 0; node < grid_size(grid); node++) {
        const struct cell cell = grid_cell(grid, node);
        scene_place(&scene, END_START, cell_centre(cell));
        const bool fails =
            grid_passable(grid, cell.x, cell.y) &&
            abs(cell.x - 13) + abs(cell.y - 5) > oracle_optimum(&scene, false) + 1e-9;
        assert_int_equal((heuristic_check_faults(check, node) & FAULT_OVERESTIMATES) != 0, fails);
        too_high += fails;
    }
    assert_true(too_high > 0 && check->overestimates == too_high && check->inconsistent > 0);
    heuristic_check_destroy(check);
    scene_finish(&scene);
}

TEST(a_heuristic_can_be_admissible_on_a_map_yet_inconsistent) {
    struct scene scene = scene_from_text("S.#G\n..#.\n.##.\n....\n");
    struct heuristic_check *check = heuristic_check_create(&scene, HEURISTIC_MANHATTAN);
    assert_true(heuristic_check_work(check, NO_DEADLINE));
    assert_string_equal(heuristic_check_verdict(check).text,
                        "Admissible on this map, but inconsistent at 1 cell.");
    assert_int_equal(heuristic_check_faults(check, 4), FAULT_INCONSISTENT);
    heuristic_check_destroy(check);
    scene_finish(&scene);
}

TEST(arastar_sets_nodes_aside_and_keeps_to_its_budget) {
    struct scene scene = scene_named("office");
    struct solver *whole = solve(&scene, "arastar");
    struct solver *brief = solve(&scene, "arastar:expansions=1");
    struct solver *first = solve(&scene, "arastar:weights=4");
    assert_true(whole->reporter.counts[PS_EVENT_DEFER] > 0 && whole->route.bound == 1);
    assert_int_equal(brief->status, PS_SOLVED);
    assert_int_equal(brief->steps, first->steps);
    assert_true(brief->route.cost > whole->route.cost && brief->route.bound <= 4);
    solver_destroy(whole);
    solver_destroy(brief);
    solver_destroy(first);
    scene_finish(&scene);
}

TEST(an_amount_is_grouped_as_a_count_is) {
    assert_string_equal(amount_text(999.994, 2).text, "999.99");
    assert_string_equal(amount_text(999.996, 2).text, "1,000");
    assert_string_equal(amount_text(-1234567.5, 2).text, "-1,234,567.5");
    assert_string_equal(amount_text(0.123456, 6).text, "0.123456");
    assert_string_equal(amount_text(HUGE_VAL, 2).text, "∞");
    struct scene scene = scene_named("lessons/blind");
    struct run *run = watch(&scene, "dfs");
    go_to(run, LAST_STEP);
    assert_contains(narrate(run).text, "cost 1,319.");
    assert_string_equal(run_cost_text(run).text, "1,319");
    run_destroy(run);
    scene_finish(&scene);
}

TEST(a_sum_in_a_sentence_adds_up_or_says_that_it_is_rounded) {
    struct scene scene = maze();
    struct run *run = watch(&scene, "astar");
    assert_string_equal(narrate_priority(run, 0.1, 0.2, 0.1 + 0.2).text, "f = 0.1 + 0.2 = 0.3");
    assert_string_equal(narrate_priority(run, 16.486, 21.486, 37.972).text,
                        "f = 16.49 + 21.49 ≈ 37.97");
    assert_string_equal(narrate_priority(run, 1, 2.5, 6).text, "f = 1 + 2 × 2.5 = 6");
    assert_string_equal(narrate_priority(run, 0, 254.746, 509.492).text,
                        "f = 0 + 2 × 254.75 ≈ 509.49");
    run_destroy(run);
    scene_finish(&scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_maze_has_its_cost_to_go_and_a_policy_that_leads_home),
        cmocka_unit_test(the_first_expansion_in_the_maze_is_the_textbooks),
        cmocka_unit_test(a_prediction_is_judged_and_any_tied_node_counts),
        cmocka_unit_test(the_top_of_the_open_list_is_what_every_planner_takes_next),
        cmocka_unit_test(every_line_of_every_planner_has_a_sentence),
        cmocka_unit_test(every_row_of_pseudocode_fits_the_panel),
        cmocka_unit_test(the_sentence_says_why_a_path_costs_less_than_the_goals_g),
        cmocka_unit_test(an_automatic_sample_limit_is_matched_by_a_count),
        cmocka_unit_test(the_check_marks_exactly_where_a_heuristic_fails),
        cmocka_unit_test(a_heuristic_can_be_admissible_on_a_map_yet_inconsistent),
        cmocka_unit_test(arastar_sets_nodes_aside_and_keeps_to_its_budget),
        cmocka_unit_test(an_amount_is_grouped_as_a_count_is),
        cmocka_unit_test(a_sum_in_a_sentence_adds_up_or_says_that_it_is_rounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
