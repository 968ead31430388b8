#include "base/containers/heap.h"
#include "base/number.h"
#include "support/check.h"
#include "support/oracle.h"
#include "support/scenes.h"
#include "world/grid/brush.h"
#include "world/grid/generate.h"

TEST(orientation_is_exact_where_rounding_would_mislead) {
    const struct point far = {24, 24};
    for (int i = 0; i < 32; i++) {
        for (int j = 0; j < 32; j++) {
            const struct point near = {0.5 + i * 0x1p-53, 0.5 + j * 0x1p-53};
            assert_int_equal(orientation(near, (struct point){12, 12}, far), (j > i) - (j < i));
        }
    }
    assert_int_equal(cell_index(nextafter(0.5, 0)), 0);
    assert_int_equal(cell_index(0.5), 1);
}

// Half of the points lie on a lattice that has the cells' corners and edges on it.
static struct point point_at_random(const struct grid *grid, struct ps_random *random,
                                    bool on_lattice) {
    struct point point;
    point.x = ps_random_between(random, -1, grid->width);
    point.y = ps_random_between(random, -1, grid->height);
    return on_lattice ? (struct point){round(2 * point.x) / 2, round(2 * point.y) / 2} : point;
}

TEST(motion_checks_agree_with_an_independent_one) {
    struct ps_random random = {7};
    int free_count = 0;
    for (uint64_t seed = 1; seed <= 150; seed++) {
        struct scene scene = scene_at_random(seed);

        for (int i = 0; i < 600; i++) {
            const struct point from = point_at_random(&scene.world.grid, &random, i % 4 != 0);
            struct point to = point_at_random(&scene.world.grid, &random, i % 4 != 0);
            to.x = i % 5 == 1 ? from.x : to.x;
            to.y = i % 7 == 1 ? from.y : to.y;
            const bool is_free = world_motion_is_free(
                &scene.world, (const double[]){from.x, from.y}, (const double[]){to.x, to.y});
            REQUIRE(is_free == oracle_segment_is_free(&scene.world, from, to),
                    "map %d: %g,%g to %g,%g", (int)seed, from.x, from.y, to.x, to.y);
            free_count += is_free;
        }
        scene_finish(&scene);
    }
    assert_in_range(free_count, 10000, 60000);
}

TEST(auto_is_the_true_cost_on_an_empty_map) {
    static const double costs[] = {1, 1.4, SQRT_2, 2, 3};
    struct scene scene = scene_empty(9, 6, (struct point){0, 0}, (struct point){8, 3});
    for (size_t i = 0; i < 2 * COUNT_OF(costs); i++) {
        struct planner_view view;
        scene.world.rules.diagonals = i % 2;
        scene.world.rules.diagonal_cost = costs[i / 2];
        planner_view_init(&view, &scene.world, HEURISTIC_AUTO);
        planner_view_set_query(&view, scene.query.ends[END_START].state,
                               scene.query.ends[END_GOAL].state, true);
        assert_near(view.graph->heuristic(view.graph, 0), oracle_optimum(&scene, false), 1e-12);
    }
    scene_finish(&scene);
}

TEST(each_heuristic_has_its_textbook_value) {
    static const double values[] = {
        [HEURISTIC_AUTO] = 1 + 3 * SQRT_2,  [HEURISTIC_ZERO] = 0,
        [HEURISTIC_MANHATTAN] = 7,          [HEURISTIC_CHEBYSHEV] = 4,
        [HEURISTIC_EUCLIDEAN] = 5,          [HEURISTIC_HALF_EUCLIDEAN] = 2.5,
        [HEURISTIC_OCTILE] = 1 + 3 * SQRT_2};
    struct scene scene = scene_empty(5, 5, (struct point){0, 0}, (struct point){3, 4});
    for (enum heuristic heuristic = HEURISTIC_AUTO; heuristic <= HEURISTIC_OCTILE; heuristic++) {
        struct planner_view view;
        planner_view_init(&view, &scene.world, heuristic);
        planner_view_set_query(&view, scene.query.ends[END_START].state,
                               scene.query.ends[END_GOAL].state, true);
        assert_near(view.graph->heuristic(view.graph, 0), values[heuristic], 1e-12);
    }
    scene_finish(&scene);
}

TEST(generated_maps_connect_their_corners_and_follow_their_seed) {
    static const int sizes[][2] = {{1, 1}, {2, 9}, {41, 27}, {40, 30}, {300, 170}, {500, 3}};
    for (size_t i = 0; i < 3 * COUNT_OF(sizes); i++) {
        const int *size = sizes[i / 3];
        const enum generator generator = (enum generator)(GENERATOR_MAZE + i % 3);
        struct scene scene = scene_empty(size[0], size[1], (struct point){0, 0},
                                         (struct point){size[0] - 1, size[1] - 1});
        struct grid *grid = &scene.world.grid;
        uint64_t digests[3];
        for (size_t run = 0; run < COUNT_OF(digests); run++) {
            struct error error;
            assert_true(generate(grid, generator, 1 + run / 2) &&
                        scene_check_query(&scene, false, &error));
            digests[run] = hash_bytes(0, grid->cells, grid_size(grid));
            struct solver *solver = solve(&scene, "cost-to-go");
            assert_int_equal(solver->status, PS_SOLVED);
            assert_true(generator == GENERATOR_SCATTER ||
                        solver->steps == grid_passable_count(grid));
            solver_destroy(solver);
        }
        assert_int_equal(digests[0], digests[1]);
        assert_true(size[1] < 20 || (digests[1] != digests[2] && grid->wall_count > 0));
        scene_finish(&scene);
    }
}

static void make_wall(void *grid, ps_node node) {
    grid_set(grid, node, CELL_WALL);
}

TEST(a_fast_stroke_leaves_no_gap) {
    for (int i = 0; i < 60; i++) {
        struct scene scene = scene_empty(40, 30, (struct point){0, 15}, (struct point){39, 15});
        struct grid *grid = &scene.world.grid;
        scene.world.rules.corners = CORNERS_ALWAYS;
        brush_stroke(grid, (struct cell){5 + i / 2, -3}, (struct cell){34 - i / 3, 33}, 1 + i % 4,
                     make_wall, grid);
        assert_true(isinf(oracle_optimum(&scene, false)));
        assert_true(grid->wall_count < (size_t)(1 + i % 4) * 70);
        scene_finish(&scene);
    }
}

TEST(the_map_frame_has_its_origin_at_the_bottom_left_and_turns_by_its_yaw) {
    const struct map_frame frame = {
        .resolution = 0.5, .origin = {10, 20}, .yaw = PI / 2, .rows = 4};
    const struct point metres = map_frame_to_metres(&frame, (struct point){2, 3});
    assert_near(metres.x, 10 - 0.25, 1e-12);
    assert_near(metres.y, 20 + 1.25, 1e-12);
    assert_near(point_distance(map_frame_to_cells(&frame, metres), (struct point){2, 3}), 0, 1e-12);
}

TEST(the_heap_sorts_and_lets_the_tie_rule_beat_rounding) {
    struct heap heap = {0};
    struct ps_random random = {3};
    for (ps_node node = 0; node < 1000; node++) {
        assert_true(heap_push(&heap, heap_entry_make(ps_random_below(&random, 50) - 20.0,
                                                     ps_random_below(&random, 4), node)));
    }
    for (struct heap_entry last = heap_pop(&heap); heap.count > 0; last = heap_pop(&heap)) {
        assert_true(heap_entry_before(last, heap.items[0]));
    }
    free(heap.items);
    assert_true(heap_entry_before(heap_entry_make(0.1 + 0.2, 1, 9), heap_entry_make(0.3, 2, 0)));
    assert_true(heap_entry_before(heap_entry_make(-2, 9, 9), heap_entry_make(-1, 0, 0)));
}

TEST(numbers_read_and_print_plainly) {
    static const char *const wrong[] = {"", "nan", "inf", "0x10", "1e999", "1.2.3", "3 4", "1,5"};
    double value = 0;
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        assert_false(number_parse(wrong[i], &value));
    }
    assert_true(number_parse(number_exact(SQRT_2).text, &value) && value == SQRT_2);
    assert_string_equal(number_text(-0.001, 2).text, "0");
    assert_string_equal(number_text(120.50, 2).text, "120.5");
    assert_string_equal(number_grouped(1234567).text, "1,234,567");
}

static void the_least_cost_follows_edits_and_copies(void **state) {
    struct grid grid;
    struct grid copy;
    struct error error;
    (void)state;
    assert_true(grid_init(&grid, 4, 1, &error) && grid_set_cost(&grid, 0, 101));
    assert_false(grid_has_other_costs(&grid));
    assert_true(grid_set_cost(&grid, 1, 0.5) && grid_set_cost(&grid, 2, 0.1) &&
                grid_set_cost(&grid, 3, 0.1));
    assert_true(grid_copy(&copy, &grid, &error));
    static const double least_after[] = {1, 1, 0.5, 0.1};
    for (ps_node node = 4; node-- > 0;) {
        grid_set(&grid, node, CELL_WALL);
        grid_mark_changed(&grid, grid_box(&grid));
        assert_true(grid_least_cost(&grid) == least_after[node]);
        assert_int_equal(grid.terrain_count, node);
    }
    assert_true(grid_cost(&copy, 2) == 0.1 && grid_least_cost(&copy) == 0.1);
    grid_finish(&grid);
    grid_finish(&copy);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_least_cost_follows_edits_and_copies),
        cmocka_unit_test(orientation_is_exact_where_rounding_would_mislead),
        cmocka_unit_test(motion_checks_agree_with_an_independent_one),
        cmocka_unit_test(auto_is_the_true_cost_on_an_empty_map),
        cmocka_unit_test(each_heuristic_has_its_textbook_value),
        cmocka_unit_test(generated_maps_connect_their_corners_and_follow_their_seed),
        cmocka_unit_test(a_fast_stroke_leaves_no_gap),
        cmocka_unit_test(the_map_frame_has_its_origin_at_the_bottom_left_and_turns_by_its_yaw),
        cmocka_unit_test(the_heap_sorts_and_lets_the_tie_rule_beat_rounding),
        cmocka_unit_test(numbers_read_and_print_plainly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
