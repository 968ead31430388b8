// Entering a road graph through the window, and the labels on it.
#include "app/edit/edit_map.h"
#include "draw/worlds/road_figure.h"
#include "support/check.h"
#include "support/driver.h"

static const char *const triangle = "pathscope: 1\nstart: A\ngoal: B\narea: [0, 0, 100, 60]\n"
                                    "nodes: {A: [10, 10], B: [90, 10], C: [50, 50]}\n"
                                    "edges: [[A, B, 9], [A, C, 4], [C, B, 4]]\n";

static struct session *start_on_triangle(struct driver *driver) {
    driver_start(driver, "errands");
    write_text("triangle.yaml", triangle);
    driver_restart(driver, "triangle.yaml");
    return &driver->app->session;
}

static void type_keys(struct driver *driver, const char *keys) {
    for (; *keys; keys++) {
        if (*keys == '\n' || *keys == '\t') {
            press_key(driver, *keys == '\n' ? KEY_ENTER : KEY_TAB);
        } else {
            type_text(driver, (const char[]){*keys, '\0'});
        }
    }
}

static void make_new(struct session *session, enum world_kind world) {
    assert_true(
        edit_new_map(session, &(struct new_map){.world = world, .width = 100, .height = 60}));
}

TEST(values_are_typed_in_place_and_each_is_one_step_of_undo) {
    struct driver driver;
    const struct session *session = start_on_triangle(&driver);
    const struct roads *roads = &session->scene.world.roads;
    click_on_map(&driver, 50, 10);
    type_keys(&driver, "3\t2.5\n>");
    assert_true(roads->edges.items[0].cost == 3 && roads->edges.items[1].cost == 2.5);
    assert_true(roads->edges.items[1].is_one_way);
    assert_string_equal(session->scene.planners[0].planner->name, "astar");
    click_on_map(&driver, 50, 50);
    type_keys(&driver, "Rome 2\t7");
    click_on_map(&driver, 10, 10);
    assert_string_equal(roads->places.items[2].name, "Rome 2");
    assert_true(roads->has_table && roads->places.items[2].h == 7);
    type_keys(&driver, "99");
    press_key(&driver, KEY_ESCAPE);
    assert_true(roads->places.items[0].h == 0);
    assert_int_equal(session->undo.count, 5);
    press_key(&driver, WITH_CTRL | 'z');
    assert_false(roads->has_table);
    assert_string_equal(roads->places.items[2].name, "Rome 2");
    driver_finish(&driver);
}

TEST(a_refused_value_stays_to_be_corrected) {
    struct driver driver;
    const struct session *session = start_on_triangle(&driver);
    const struct roads *roads = &session->scene.world.roads;
    click_on_map(&driver, 50, 10);
    type_keys(&driver, "12x\n");
    assert_contains(session->message.text.message, "The weight");
    click_on_map(&driver, 50, 50);
    assert_true(roads->edges.items[0].cost == 9 && session->undo.count == 0);
    press_key(&driver, KEY_BACKSPACE);
    type_keys(&driver, "\n");
    assert_true(roads->edges.items[0].cost == 12);
    click_on_map(&driver, 50, 50);
    type_keys(&driver, "A\t");
    assert_contains(session->message.text.message, "already a node called A");
    type_keys(&driver, "2\n-1\n");
    assert_string_equal(roads->places.items[2].name, "A2");
    assert_true(session->message.is_error && !roads->has_table);
    driver_finish(&driver);
}

TEST(delete_removes_only_what_is_selected) {
    struct driver driver;
    struct session *session = start_on_triangle(&driver);
    const struct world *world = &session->scene.world;
    click_on_map(&driver, 50, 50);
    press_key(&driver, KEY_DELETE);
    press_key(&driver, KEY_DELETE);
    assert_true(world->roads.places.count == 2 && world->roads.edges.count == 1);
    assert_contains(session->message.text.message, "Nothing is selected");
    make_new(session, WORLD_SHAPES);
    type_keys(&driver, "k");
    drag_on_map(&driver, BUTTON_LEFT, (struct cell){30, 20}, (struct cell){40, 30});
    drag_on_map(&driver, BUTTON_LEFT, (struct cell){50, 40}, (struct cell){60, 50});
    type_keys(&driver, "m");
    click_on_map(&driver, 35, 25);
    press_key(&driver, KEY_DELETE);
    press_key(&driver, KEY_DELETE);
    assert_true(world->shapes.count == 1 && world->shapes.items[0].bounds.x > 45);
    driver_finish(&driver);
}

TEST(no_key_undo_or_redo_leaves_a_planner_that_cannot_run) {
    struct driver driver;
    struct session *session = start_on_triangle(&driver);
    for (int key = '1'; key <= '9'; key++) {
        type_text(&driver, (const char[]){(char)key, '\0'});
        assert_non_null(player_run(&session->player));
    }
    make_new(session, WORLD_SHAPES);
    type_keys(&driver, "3");
    press_key(&driver, WITH_CTRL | 'z');
    assert_non_null(player_run(&session->player));
    press_key(&driver, WITH_CTRL | 'y');
    assert_string_equal(session->scene.planners[0].planner->name, "prm");
    type_keys(&driver, "1");
    make_new(session, WORLD_ROADS);
    press_key(&driver, WITH_CTRL | 'z');
    type_keys(&driver, "3");
    press_key(&driver, WITH_CTRL | 'y');
    assert_non_null(player_run(&session->player));
    driver_finish(&driver);
}

static const struct placed_labels *labels_now(struct driver *driver) {
    driver->app->session.requests.paint = true;
    settle(driver);
    return &driver->app->session.player.lanes.views[0].labels;
}

// Returns how many labels there are.
static size_t expect_clear_labels(struct driver *driver) {
    const struct placed_labels *labels = labels_now(driver);
    const struct roads *roads = &driver->app->session.scene.world.roads;
    const struct camera *camera = &driver->app->stage.maps.panes.world;
    for (size_t i = 0; i < labels->count; i++) {
        const struct rect box = labels->items[i].box;
        for (size_t k = 0; k < i; k++) {
            const struct rect both = rect_intersection(box, labels->items[k].box);
            REQUIRE(both.width < 1e-6 || both.height < 1e-6, "labels %zu and %zu overlap", i, k);
        }
        for (size_t node = 0; node < roads->places.count; node++) {
            const struct point at = camera_to_canvas(camera, roads->places.items[node].at);
            REQUIRE(segment_rect_distance(at, at, box) >= road_node_radius(roads, camera),
                    "label %zu covers node %zu", i, node);
        }
    }
    return labels->count;
}

TEST(romania_has_every_label_and_none_moves_during_the_search) {
    static const int sizes[][2] = {{1280, 720}, {1366, 768}, {1920, 1080}};
    enum { ALL = 20 + 23 + 20 };
    struct driver driver;
    driver_start(&driver, "romania");
    for (size_t i = 0; i < 2 * COUNT_OF(sizes); i++) {
        layers_set(&driver.app->session.scene.layers, LAYER_SEARCH_TREE, i % 2);
        assert_true(app_resize(driver.app, sizes[i / 2][0], sizes[i / 2][1], 1));
        press_key(&driver, KEY_HOME);
        const size_t count = expect_clear_labels(&driver);
        REQUIRE(count == ALL, "%zu labels in case %zu", count, i);
        struct placed_label before[ALL];
        memcpy(before, labels_now(&driver)->items, sizeof before);
        press_key(&driver, KEY_END);
        const struct placed_labels *after = labels_now(&driver);
        assert_int_equal(after->count, ALL);
        for (size_t k = 0; k < ALL; k++) {
            assert_true(rect_equal(before[k].box, after->items[k].box));
        }
    }
    driver_finish(&driver);
}

static struct rect name_box(const struct view *view, size_t node) {
    struct rect box = {0};
    for (size_t i = 0; i < view->labels.count; i++) {
        const struct placed_label *label = &view->labels.items[i];
        box = label->kind == LABEL_NAME && label->item == node ? label->box : box;
    }
    assert_true(box.width > 0);
    return box;
}

TEST(labels_follow_a_node_that_is_moved_or_renamed) {
    struct driver driver;
    struct session *session = start_on_triangle(&driver);
    struct place *place = &session->scene.world.roads.places.items[2];
    const struct view *view = &session->player.lanes.views[0];
    expect_clear_labels(&driver);
    for (int change = 0; change < 2; change++) {
        const struct rect before = name_box(view, 2);
        if (change == 0) {
            place->at.x += 15;
        } else {
            text_copy(place->name, sizeof place->name, "A much longer name");
        }
        expect_clear_labels(&driver);
        assert_false(rect_equal(before, name_box(view, 2)));
    }
    driver_finish(&driver);
}

TEST(h_and_opposite_weights_show_without_a_run) {
    struct driver driver;
    driver_start(&driver, "errands");
    write_text("twins.yaml",
               "pathscope: 1\nnodes: {A: [0, 0], B: [50, 30]}\nheuristic: {A: 3, B: 0}\n"
               "edges: [[A, B, 9, one-way], [B, A, 4, one-way]]\n");
    driver_restart(&driver, "twins.yaml");
    assert_null(player_run(&driver.app->session.player));
    assert_int_equal(expect_clear_labels(&driver), 6);
    driver_finish(&driver);
}

// Nodes at scattered places, each joined to the few before it.
static void write_scattered_graph(const char *path, unsigned count) {
    FILE *file = fopen(path, "w");
    uint32_t random = count;
    REQUIRE(file, "cannot write %s", path);
    fputs("pathscope: 1\nstart: n0\ngoal: n1\nnodes:\n", file);
    for (unsigned i = 0; i < count; i++) {
        random = random * 1664525U + 1013904223U;
        fprintf(file, "  n%u: [%g, %u]\n", i, 1000.0 * i / count, (random >> 16) % 700);
    }
    fputs("edges:\n", file);
    for (unsigned i = 3; i < 2 * count; i++) {
        fprintf(file, "  - [n%u, n%u, %u%s]\n", i / 2, i / 2 - 1 - (i > 3 ? i % 2 : 0),
                1 + i * 37 % 500, i % 5 ? "" : ", one-way");
    }
    assert_int_equal(fclose(file), 0);
}

TEST(labels_never_overlap_on_scattered_graphs_at_any_zoom) {
    static const unsigned counts[] = {7, 30, 150, 2000};
    struct driver driver;
    driver_start(&driver, "errands");
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        size_t placed = 0;
        write_scattered_graph("graph.yaml", counts[i]);
        driver_restart(&driver, "graph.yaml");
        assert_true(app_resize(driver.app, i % 2 ? 1366 : 1920, i % 2 ? 768 : 1080, 1));
        for (int zoom = 0; zoom < 6; zoom++) {
            placed += expect_clear_labels(&driver);
            type_keys(&driver, "z");
        }
        assert_true(placed > 20);
    }
    driver_finish(&driver);
}

// In the left or the right half of the space round the triangle's node C.
static bool has_mark_of_fault(const struct driver *driver, int side) {
    const struct raster *raster = &driver->app->raster;
    const struct point centre =
        camera_to_canvas(&driver->app->stage.maps.panes.world, (struct point){50, 50});
    const double scale = raster->canvas.scale;
    bool found = false;
    for (int y = -20; y < 0; y++) {
        for (int x = 2; x < 20; x++) {
            found |=
                raster->pixels[((int)(centre.y * scale) + y) * raster->width +
                               (int)(centre.x * scale) + side * x] == driver->app->theme.refused;
        }
    }
    return found;
}

TEST(a_node_whose_h_is_too_high_and_inconsistent_has_both_marks) {
    struct driver driver;
    start_on_triangle(&driver);
    assert_true(!has_mark_of_fault(&driver, -1) && !has_mark_of_fault(&driver, 1));
    click_on_map(&driver, 50, 50);
    type_keys(&driver, "7\n");
    settle(&driver);
    assert_true(has_mark_of_fault(&driver, -1) && has_mark_of_fault(&driver, 1));
    driver_finish(&driver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_are_typed_in_place_and_each_is_one_step_of_undo),
        cmocka_unit_test(a_refused_value_stays_to_be_corrected),
        cmocka_unit_test(delete_removes_only_what_is_selected),
        cmocka_unit_test(no_key_undo_or_redo_leaves_a_planner_that_cannot_run),
        cmocka_unit_test(romania_has_every_label_and_none_moves_during_the_search),
        cmocka_unit_test(labels_follow_a_node_that_is_moved_or_renamed),
        cmocka_unit_test(h_and_opposite_weights_show_without_a_run),
        cmocka_unit_test(labels_never_overlap_on_scattered_graphs_at_any_zoom),
        cmocka_unit_test(a_node_whose_h_is_too_high_and_inconsistent_has_both_marks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
