// Each shortcut that is there for speed gives what the plain way does.
#include "base/containers/open_queue.h"
#include "planners/support/search_state.h"
#include "platform/clock.h"
#include "support/check.h"
#include "support/scenes.h"
#include "world/grid/clearance_map.h"
#include "world/grid/generate.h"
#include "world/grid/grid_motion.h"

#include <stdlib.h>

static ps_node queue_pop(struct open_queue *queue) {
    while (!open_queue_is_ready(queue)) {
        const struct heap bucket = open_queue_advance(queue);
        assert_true(ARRAY_ASSIGN(&queue->run, bucket.items, bucket.count) &&
                    open_queue_sort(queue));
    }
    return open_queue_pop(queue);
}

// Priorities mostly rise by about a move, and now and then leap, fall or tie.
TEST(the_bucket_queue_keeps_a_heap_s_order) {
    for (uint64_t seed = 1; seed <= 30; seed++) {
        struct ps_random random = {seed};
        struct open_queue queue = {0};
        struct heap heap = {0};
        double now = seed % 3 ? 0 : 5000;
        open_queue_reset(&queue, now, seed % 2 ? 1 : 0.01);
        for (ps_node node = 0; node < 20000 || heap.count > 0;) {
            const uint32_t draw = ps_random_below(&random, 100);
            if (node < 20000 && (draw < 55 || heap.count == 0)) {
                const double rise = draw < 2    ? 3000
                                    : draw < 4  ? -3
                                    : draw < 25 ? 0
                                                : ps_random_between(&random, 0, 3);
                const struct heap_entry entry =
                    heap_entry_make(fmax(0, now + rise), ps_random_below(&random, 4), node++);
                assert_true(heap_push(&heap, entry) && open_queue_push(&queue, entry));
            } else {
                const struct heap_entry first = heap_pop(&heap);
                now = heap_entry_priority(first);
                assert_int_equal(queue_pop(&queue), heap_entry_node(first));
            }
        }
        assert_true(open_queue_is_empty(&queue));
        open_queue_finish(&queue);
        free(heap.items);
    }
}

static bool ignore(void *context, const struct ps_event *event) {
    (void)context;
    (void)event;
    return true;
}

static void expect_same_when_watched(const struct scene *scene, const char *text) {
    const struct planner_config config = config_from_text(text);
    struct solver *timed = solve(scene, text);
    struct solver *watched =
        solver_create(scene, &config, &(const struct watcher){.event = ignore});
    REQUIRE(watched, "no memory");
    solver_run(watched, LAST_STEP, NO_DEADLINE);
    assert_true(timed->status == PS_SOLVED && timed->route.cost == watched->route.cost);
    assert_memory_equal(timed->reporter.counts, watched->reporter.counts,
                        sizeof timed->reporter.counts);
    assert_int_equal(timed->route.length, watched->route.length);
    assert_true(hash_bytes(0, timed->route.nodes.items, ARRAY_BYTES(&timed->route.nodes)) ==
                hash_bytes(0, watched->route.nodes.items, ARRAY_BYTES(&watched->route.nodes)));
    solver_destroy(timed);
    solver_destroy(watched);
}

TEST(on_large_maps_the_timed_planner_is_the_watched_one) {
    static const char *const planners[] = {
        "astar",   "astar:ties=oldest", "astar:heuristic=manhattan", "wastar", "dijkstra",
        "arastar", "cost-to-go",        "prmstar:vertices=3000"};
    for (enum generator kind = GENERATOR_MAZE; kind <= GENERATOR_SCATTER; kind++) {
        struct scene scene = scene_empty(301, 201, (struct point){0, 0}, (struct point){300, 200});
        assert_true(generate(&scene.world.grid, kind, 7));
        for (size_t i = 0; i < COUNT_OF(planners); i++) {
            expect_same_when_watched(&scene, planners[i]);
        }
        scene_finish(&scene);
    }
}

// The search reaches at most 23 rows, and its cells there lie within one page.
TEST(a_short_search_on_a_large_map_takes_a_page_a_row) {
    struct scene scene =
        scene_empty(2048, 2048, (struct point){900, 900}, (struct point){920, 920});
    assert_true(grid_set_cost(&scene.world.grid, 5, 2.5));
    assert_int_equal(scene.world.grid.costs.owned.count, 1);
    struct solver *solver = solve(&scene, "astar");
    const struct search *search = solver->planner;
    assert_int_equal(solver->status, PS_SOLVED);
    assert_in_range(search->records.owned.count, 21, 23);
    solver_destroy(solver);
    scene_finish(&scene);
}

// Half of the ends are on corners and edges of cells, where the close calls are.
static struct point somewhere(const struct grid *grid, struct ps_random *random) {
    struct point point;
    point.x = ps_random_between(random, -1, grid->width);
    point.y = ps_random_between(random, -1, grid->height);
    return ps_random_below(random, 2)
               ? point
               : (struct point){round(2 * point.x) / 2, round(2 * point.y) / 2};
}

// A short motion between corners and edges of cells, with each coordinate a hair off or not at all.
static void graze(const struct grid *grid, struct ps_random *random, double ends[2][2]) {
    static const double hairs[] = {0, 0, 1e-15, 1e-12, 4e-7, 1e-6, 3e-6, 1.1e-3, 0.02};
    const uint32_t sides[] = {(uint32_t)grid->width, (uint32_t)grid->height};
    for (int axis = 0; axis < 2; axis++) {
        const uint32_t reach = ps_random_below(random, 2) ? 3 : 66;
        ends[0][axis] = ps_random_below(random, 2 * sides[axis] + 1) / 2.0 - 0.5;
        ends[1][axis] =
            ends[0][axis] + (ps_random_below(random, 2 * reach + 1) - (double)reach) / 2;
        for (int end = 0; end < 2; end++) {
            const double hair = hairs[ps_random_below(random, COUNT_OF(hairs))];
            ends[end][axis] += ps_random_below(random, 2) ? hair : -hair;
        }
    }
}

static bool agrees(enum verdict verdict, bool is_free) {
    return verdict == VERDICT_CLOSE || (verdict == VERDICT_FREE) == is_free;
}

TEST(the_clearance_map_is_right_where_a_motion_grazes_a_wall) {
    struct ps_random random = {2};
    struct scene scene = scene_empty(131, 67, (struct point){0, 0}, (struct point){1, 1});
    struct grid *grid = &scene.world.grid;
    for (int i = 0; i < 500; i++) {
        grid->cells[ps_random_below(&random, (uint32_t)grid_size(grid))] = CELL_WALL;
    }
    struct clearance_map map;
    clearance_map_build(&map, grid);
    int motions[3] = {0};
    int points[3] = {0};
    for (int trial = 0; trial < 400000; trial++) {
        const struct grid_rules rules = {grid, trial % 2};
        double ends[2][2];
        graze(grid, &random, ends);
        const enum verdict motion = clearance_map_judge(&map, ends[0], ends[1]);
        const enum verdict point = clearance_map_judge_point(&map, ends[0]);
        motions[motion]++;
        points[point]++;
        assert_true(
            agrees(motion, grid_segment_is_free(&rules, point_of(ends[0]), point_of(ends[1]))));
        assert_true(agrees(point, grid_point_is_free(&rules, point_of(ends[0]))));
    }
    for (enum verdict verdict = VERDICT_FREE; verdict <= VERDICT_CLOSE; verdict++) {
        assert_true(motions[verdict] > 5000 && points[verdict] > 5000);
    }
    clearance_map_finish(&map);
    scene_finish(&scene);
}

TEST(the_clearance_map_never_contradicts_the_exact_walk) {
    static const char *const names[] = {"office", "cave", "trap"};
    struct ps_random random = {1};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct scene scene = scene_named(names[i]);
        const struct grid *grid = &scene.world.grid;
        struct clearance_map map;
        clearance_map_build(&map, grid);
        int verdicts[3] = {0};
        for (int trial = 0; trial < 60000; trial++) {
            const struct point from = somewhere(grid, &random);
            const struct point to =
                point_between(from, somewhere(grid, &random), trial % 3 ? 0.125 : 1);
            const enum verdict verdict = clearance_map_judge(&map, (const double[]){from.x, from.y},
                                                             (const double[]){to.x, to.y});
            verdicts[verdict]++;
            assert_true(
                agrees(verdict, grid_segment_is_free(&(const struct grid_rules){grid, trial % 2},
                                                     from, to)));
        }
        assert_true(verdicts[VERDICT_FREE] > 5000 && verdicts[VERDICT_BLOCKED] > 5000);
        clearance_map_finish(&map);
        scene_finish(&scene);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_bucket_queue_keeps_a_heap_s_order),
        cmocka_unit_test(on_large_maps_the_timed_planner_is_the_watched_one),
        cmocka_unit_test(a_short_search_on_a_large_map_takes_a_page_a_row),
        cmocka_unit_test(the_clearance_map_is_right_where_a_motion_grazes_a_wall),
        cmocka_unit_test(the_clearance_map_never_contradicts_the_exact_walk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
