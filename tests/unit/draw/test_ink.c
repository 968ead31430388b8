// Colours, widths and the legend say true things about a run.

#include "draw/canvas/raster.h"
#include "draw/charts/pseudocode.h"
#include "draw/narration.h"
#include "draw/side_by_side.h"
#include "platform/clock.h"
#include "run/explain/inspect.h"
#include "support/check.h"
#include "support/scenes.h"

TEST(a_branch_has_the_colour_of_its_cost_and_is_no_thicker_than_its_parent) {
    struct scene scene = scene_named("islands");
    struct run *run = watch(&scene, "rrtstar:samples=1500");
    struct branches branches = {0};
    const struct colour_scale scale = {COLOUR_BY_COST, 200};
    unsigned thickest = 0;
    unsigned thinnest = UINT8_MAX;
    for (uint64_t step = 500; step <= 1500; step += 500) {
        go_to(run, step);
        assert_true(branches_update(&branches, run, BRANCHES_OF_TREE, &scale, 5));
        assert_int_equal(branches.loads.items[0].carried, run->state.parents.count);
        for (ps_node vertex = 1; vertex < branches.looks.count; vertex++) {
            const struct branch_look look = branches.looks.items[vertex];
            const double level = run_tree_cost(run, vertex) / scale.top * SCALE_LEVELS;
            assert_true(fabs(look.tint + 0.5 - fmin(level, SCALE_LEVELS)) < 0.501);
            assert_true(look.width <= branches.looks.items[look.parent].width);
            thickest = look.width > thickest ? look.width : thickest;
            thinnest = look.width < thinnest ? look.width : thinnest;
        }
    }
    assert_true(thinnest > 0 && thickest > 3 * thinnest);
    branches_finish(&branches);
    run_destroy(run);
    scene_finish(&scene);
}

TEST(the_scale_is_known_before_the_first_step_and_covers_the_search) {
    struct scene scene = scene_named("cave");
    struct run *run = watch(&scene, "dijkstra");
    assert_true(run_scout(run, NO_DEADLINE));
    const double top = colour_scale_top(run);
    go_to(run, LAST_STEP);
    assert_true(colour_scale_top(run) == top);
    assert_true(top >= run->state.route.cost && top < 1.3 * run->state.route.cost);
    run_destroy(run);
    scene_finish(&scene);
}

TEST(a_closed_mark_tells_apart_costs_that_differ_by_a_thousandth) {
    float cost = 1e-5F;
    while (cost < 1e12F) {
        assert_int_equal(mark_of_code(closed_code(cost)), MARK_CLOSED);
        assert_true(closed_code(cost) < closed_code(cost * 1.001F));
        cost *= 1.001F;
    }
    assert_int_equal(mark_of_code(closed_code(0)), MARK_CLOSED);
    assert_int_equal(closed_code(-1), closed_code(0));
    assert_int_equal(closed_code(NAN), closed_code(0));
    assert_int_equal(closed_code(INFINITY), UINT16_MAX);
}

static bool lists(const struct legend *legend, const char *label) {
    bool found = false;
    for (size_t i = 0; i < legend->count; i++) {
        found |= !legend->entries[i].is_absent && strcmp(legend->entries[i].label, label) == 0;
    }
    return found;
}

TEST(the_legend_follows_the_picture_and_keeps_its_height) {
    struct error error;
    struct theme theme;
    struct raster raster;
    struct fonts *fonts = fonts_create(&error);
    struct scene scene = scene_named("islands");
    struct side_by_side lanes = {0};
    scene.planners[0] = config_from_text("prm:vertices=300");
    scene.planners[1] = config_from_text("rrt");
    scene.planner_count = 2;
    REQUIRE(fonts && theme_load(&theme, 0, &error) && raster_init(&raster, fonts, 800, 600, 1) &&
                side_by_side_start(&lanes, &scene, HISTORY_CAP) &&
                side_by_side_scout(&lanes, NO_DEADLINE),
            "no memory");
    assert_true(side_by_side_scale_top(&lanes, 0) == side_by_side_scale_top(&lanes, 1));
    const struct panes panes = panes_make(raster.canvas.bounds, &scene, (struct rect){0});
    side_by_side_seek(&lanes, whole_step(1), 0, NO_DEADLINE);
    const struct legend first = side_by_side_legend(&lanes, &theme, &panes);
    side_by_side_seek(&lanes, whole_step(LAST_STEP), 0, NO_DEADLINE);
    const struct legend last = side_by_side_legend(&lanes, &theme, &panes);
    assert_true(!lists(&first, "Path") && !lists(&first, "Search tree") && lists(&first, "Sample"));
    assert_true(lists(&last, "Path") && lists(&last, "Search tree") && !lists(&last, "Sample"));
    for (int width = 250; width < 1500; width += 7) {
        const struct rect box = {.width = width};
        assert_true(legend_paint_row(&raster.canvas, box, &first, &theme, 12) ==
                    legend_paint_row(&raster.canvas, box, &last, &theme, 12));
    }
    side_by_side_finish(&lanes);
    scene_finish(&scene);
    raster_finish(&raster);
    fonts_destroy(fonts);
}

// The first planner of a bundled scene, on a canvas of its own.
struct picture {
    struct theme theme;
    struct fonts *fonts;
    struct raster raster;
    struct scene scene;
    struct side_by_side lanes;
    struct legend legend;
};

static void picture_start(struct picture *self, const char *name, int width, int height) {
    struct error error;
    *self = (struct picture){.fonts = fonts_create(&error), .scene = scene_named(name)};
    self->scene.planner_count = 1;
    REQUIRE(self->fonts && theme_load(&self->theme, 0, &error) &&
                raster_init(&self->raster, self->fonts, width, height, 1) &&
                side_by_side_start(&self->lanes, &self->scene, HISTORY_CAP) &&
                side_by_side_scout(&self->lanes, NO_DEADLINE),
            "no memory");
}

static void picture_plan(struct picture *self, const char *planner) {
    self->scene.planners[0] = config_from_text(planner);
    self->scene.world.rules.diagonals = true;
    assert_true(side_by_side_start(&self->lanes, &self->scene, HISTORY_CAP) &&
                side_by_side_scout(&self->lanes, NO_DEADLINE));
}

static void picture_paint_moving(struct picture *self, uint64_t step, struct motion motion) {
    struct canvas *canvas = &self->raster.canvas;
    side_by_side_seek(&self->lanes, whole_step(step), 0, NO_DEADLINE);
    side_by_side_set_motion(&self->lanes, step, motion);
    const struct view_input input = {.scene = &self->scene,
                                     .run = self->lanes.runs[0],
                                     .theme = &self->theme,
                                     .panes =
                                         panes_make(canvas->bounds, &self->scene, (struct rect){0}),
                                     .hovered = PS_NO_NODE,
                                     .emphasis = 1,
                                     .deadline = NO_DEADLINE};
    canvas_fill(canvas, canvas->bounds, self->theme.background);
    view_paint(&self->lanes.views[0], canvas, &input);
    self->legend = side_by_side_legend(&self->lanes, &self->theme, &input.panes);
}

static void picture_paint(struct picture *self, uint64_t step, double haste) {
    picture_paint_moving(self, step, (struct motion){.haste = haste});
}

static int pixels_of(const struct picture *self, rgba colour) {
    int count = 0;
    for (int at = 0; at < self->raster.width * self->raster.height; at++) {
        count += self->raster.pixels[at] == colour;
    }
    return count;
}

static void picture_finish(struct picture *self) {
    side_by_side_finish(&self->lanes);
    scene_finish(&self->scene);
    raster_finish(&self->raster);
    fonts_destroy(self->fonts);
}

TEST(a_rewiring_shows_on_the_path_and_gives_way_to_the_glow) {
    struct picture picture;
    picture_start(&picture, "lessons/one-rewiring", 900, 500);
    picture_paint(&picture, 12, 0);
    assert_true(pixels_of(&picture, picture.theme.rewired) > 60);
    assert_true(lists(&picture.legend, "Rewired") && !lists(&picture.legend, "Newest"));
    picture_paint(&picture, 12, 1);
    assert_int_equal(pixels_of(&picture, picture.theme.rewired), 0);
    assert_true(!lists(&picture.legend, "Rewired") && lists(&picture.legend, "Newest"));
    picture_finish(&picture);
}

// In the part of a cell where its numbers stand.
static int path_pixels_in(const struct picture *self, const struct camera *camera,
                          struct point cell) {
    const struct rect box = camera_rect(camera, rect_around(cell, 0.76, 0.5));
    int count = 0;
    for (int y = (int)box.y; y < (int)(box.y + box.height); y++) {
        for (int x = (int)box.x; x < (int)(box.x + box.width); x++) {
            count += self->raster.pixels[y * self->raster.width + x] == self->theme.path;
        }
    }
    return count;
}

TEST(a_diagonal_band_keeps_off_the_numbers_beside_it) {
    struct picture picture;
    picture_start(&picture, "lessons/heuristics", 2000, 1400);
    picture_paint(&picture, LAST_STEP, 0);
    const struct panes panes =
        panes_make(picture.raster.canvas.bounds, &picture.scene, (struct rect){0});
    const struct route *route = &picture.lanes.runs[0]->state.route;
    int diagonals = 0;
    assert_true(panes.world.scale >= SMALLEST_WITH_SUMS);
    for (size_t i = 1; i < route->length; i++) {
        const struct point from = route_point(route, &picture.scene.world, i - 1);
        const struct point to = route_point(route, &picture.scene.world, i);
        if (from.x != to.x && from.y != to.y) {
            diagonals++;
            assert_int_equal(path_pixels_in(&picture, &panes.world, (struct point){from.x, to.y}),
                             0);
            assert_int_equal(path_pixels_in(&picture, &panes.world, (struct point){to.x, from.y}),
                             0);
        }
    }
    assert_true(diagonals > 0 && pixels_of(&picture, picture.theme.path) > 1000);
    picture_finish(&picture);
}

TEST(a_band_at_any_angle_does_not_cut_into_walls) {
    struct picture picture;
    picture_start(&picture, "first-search", 1100, 700);
    picture_plan(&picture, "thetastar");
    picture_paint(&picture, LAST_STEP, 0);
    const int beside_path = pixels_of(&picture, picture.theme.wall);
    assert_true(beside_path > 0 && pixels_of(&picture, picture.theme.path) > 1000);
    layers_set(&picture.scene.layers, LAYER_PATH, false);
    picture_paint(&picture, LAST_STEP, 0);
    // The path grazes two corners, so its half width lies over a few of their pixels.
    assert_in_range(pixels_of(&picture, picture.theme.wall) - beside_path, 0, 400);
    picture_finish(&picture);
}

// Returns how many numbers there are.
static int expect_no_line_on_numbers(const struct picture *self) {
    const struct cell_numbers *numbers = &self->lanes.views[0].numbers;
    const struct theme *theme = &self->theme;
    int count = 0;
    for (size_t i = 0; i < 2 * numbers->count; i++) {
        const struct cell_number *number = &numbers->items[i / 2].rows[i % 2];
        if (!*number->text) {
            continue;
        }
        count++;
        const struct rect box = number->box;
        for (int y = (int)ceil(box.y); y < (int)(box.y + box.height); y++) {
            for (int x = (int)ceil(box.x); x < (int)(box.x + box.width); x++) {
                const rgba pixel = self->raster.pixels[y * self->raster.width + x];
                REQUIRE(pixel != theme->path && pixel != theme->accent && pixel != theme->tree &&
                            pixel != theme->refused,
                        "a line crosses %s at %d, %d", number->text, x, y);
            }
        }
    }
    return count;
}

TEST(no_line_or_outline_crosses_a_number) {
    static const char *const planners[] = {"thetastar", "jps", "astar"};
    static const uint64_t steps[] = {6, 25, 50, LAST_STEP};
    for (size_t i = 0; i < 2 * COUNT_OF(planners); i++) {
        struct picture picture;
        picture_start(&picture, "first-search", i % 2 ? 1100 : 470, i % 2 ? 700 : 320);
        picture_plan(&picture, planners[i / 2]);
        for (size_t k = 0; k < COUNT_OF(steps); k++) {
            picture_paint(&picture, steps[k], 0);
            assert_true(expect_no_line_on_numbers(&picture) > 5);
        }
        assert_true(pixels_of(&picture, picture.theme.path) > 300);
        picture_finish(&picture);
    }
}

TEST(a_sum_adds_up_or_says_that_it_is_rounded) {
    int exact = 0;
    int rounded = 0;
    for (int cell = 34; cell < 70; cell += 8) {
        struct picture picture;
        picture_start(&picture, "first-search", 15 * cell + 30, 10 * cell + 20);
        picture_plan(&picture, "astar");
        picture_paint(&picture, LAST_STEP, 0);
        const struct cell_numbers *numbers = &picture.lanes.views[0].numbers;
        for (size_t i = 0; i < numbers->count; i++) {
            const struct cell_number *rows = numbers->items[i].rows;
            const char *plus = strchr(rows[1].text, '+');
            if (plus && strstr(rows[1].text, "≈")) {
                rounded++;
            } else if (plus) {
                exact++;
                const double sum = strtod(rows[1].text, NULL) + strtod(plus + 1, NULL);
                REQUIRE(fabs(sum - strtod(rows[0].text, NULL)) < 0.11, "%s is not %s", rows[1].text,
                        rows[0].text);
            }
        }
        picture_finish(&picture);
    }
    assert_true(exact > 100 && rounded > 0);
}

TEST(the_legend_names_only_the_marks_of_this_step) {
    struct picture picture;
    picture_start(&picture, "lessons/one-rewiring", 900, 500);
    picture_paint(&picture, 11, 0);
    assert_true(lists(&picture.legend, "Refused") && lists(&picture.legend, "Nearest"));
    assert_true(!lists(&picture.legend, "Rewired") && !lists(&picture.legend, "New edge"));
    // While it plays briskly, they stay.
    picture_paint(&picture, 13, 0.3);
    assert_true(lists(&picture.legend, "Rewired"));
    picture_finish(&picture);
    picture_start(&picture, "first-search", 900, 500);
    picture_paint(&picture, 0, 0);
    assert_true(!lists(&picture.legend, "Parents") && !lists(&picture.legend, "Path so far"));
    picture_paint(&picture, 5, 0);
    assert_true(lists(&picture.legend, "Parents") && lists(&picture.legend, "Path so far"));
    picture_finish(&picture);
}

TEST(a_narrow_box_gets_fewer_sentences_and_keeps_the_result) {
    static const char *const planners[] = {"astar", "arastar", "rrtstar:samples=300", "prm"};
    const struct rect box = {0, 0, 276, 62}; // one of three presented lanes
    const struct text_style type = regular(14, 0);
    struct picture picture;
    picture_start(&picture, "trap", 100, 100);
    const struct canvas *canvas = &picture.raster.canvas;
    for (size_t i = 0; i < COUNT_OF(planners); i++) {
        picture_plan(&picture, planners[i]);
        struct run *run = picture.lanes.runs[0];
        int shortened = 0;
        for (uint64_t step = 1; !run_is_over(run); step++) {
            go_to(run, step);
            const struct sentence words = narration_fit(canvas, box, type, run);
            REQUIRE(text_paragraph_height(canvas, box.width, type, words.text) <= box.height,
                    "too long: %s", words.text);
            assert_true(text_has_suffix(words.text, "."));
            assert_contains(narrate(run).text, words.text);
            if (run_shown_event(run, PS_EVENT_PATH)) {
                assert_contains(words.text, number_text(run->state.route.cost, 2).text);
            }
            shortened += strcmp(words.text, narrate(run).text) != 0;
        }
        assert_true(shortened > 0 || i + 1 == COUNT_OF(planners));
    }
    picture_finish(&picture);
}

TEST(a_policy_keeps_its_arrows_as_its_cells_grow) {
    for (int cell = 16; cell <= 40; cell += 4) {
        struct picture picture;
        picture_start(&picture, "lessons/policy", 15 * cell + 20, 10 * cell + 20);
        picture_paint(&picture, LAST_STEP, 0);
        assert_true(lists(&picture.legend, "Policy"));
        const rgba band = colour_mix(picture.theme.free, picture.theme.path, 84);
        const int with_arrows = pixels_of(&picture, band);
        layers_set(&picture.scene.layers, LAYER_PARENTS, false);
        picture_paint(&picture, LAST_STEP, 0);
        // Among numbers the path is a band, and the arrows are on it too.
        assert_true(cell <= SMALLEST_WITH_NUMBERS || pixels_of(&picture, band) > with_arrows);
        picture_finish(&picture);
    }
}

TEST(a_tour_shows_its_planner_and_then_its_own_work) {
    struct picture picture;
    picture_start(&picture, "lessons/tour", 900, 500);
    const struct run *run = picture.lanes.runs[0];
    picture_paint(&picture, 6, 0);
    assert_ptr_equal(pseudocode_listing(run->config.planner, run).lines,
                     run->config.planner->pseudocode);
    assert_true(lists(&picture.legend, "Closed") && !lists(&picture.legend, "Path"));
    picture_paint(&picture, 16, 0);
    const struct code_listing listing = pseudocode_listing(run->config.planner, run);
    assert_contains(listing.lines[listing.current - 1].code, "min over v");
    assert_true(!lists(&picture.legend, "Closed") && !lists(&picture.legend, "To parents"));
    picture_finish(&picture);
}

TEST(a_line_does_not_break_inside_a_sum_or_a_cell) {
    static const char *const cases[][2] = {{"The target is now at (41, 12)", "(41, 12)"},
                                           {"It was expanded with f = 12", "f = 12"}};
    struct picture picture;
    picture_start(&picture, "first-search", 300, 60);
    struct canvas *canvas = &picture.raster.canvas;
    const struct text_style type = regular(14, picture.theme.text);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        // Only the last character is too much, so the second line shows how much was kept together.
        const double width = text_width(canvas, type, cases[i][0]) - 2;
        canvas_fill(canvas, canvas->bounds, picture.theme.free);
        text_paragraph(canvas, (struct rect){0, 0, width, 60}, type, cases[i][0]);
        int right = 0;
        for (int at = 22 * 300; at < 60 * 300; at++) {
            right = picture.raster.pixels[at] != picture.theme.free && at % 300 > right ? at % 300
                                                                                        : right;
        }
        assert_true(fabs(right - text_width(canvas, type, cases[i][1])) < 4);
    }
    picture_finish(&picture);
}

// `shift` is on the canvas.
static rgba colour_by(const struct picture *self, ps_node node, struct point shift) {
    const struct panes panes =
        panes_make(self->raster.canvas.bounds, &self->scene, (struct rect){0});
    const struct point at =
        camera_to_canvas(&panes.states, run_node_point(self->lanes.runs[0], node));
    return self->raster.pixels[(int)(at.y + shift.y) * self->raster.width + (int)(at.x + shift.x)];
}

TEST(a_path_hides_neither_its_vertices_nor_the_nearest_one) {
    struct picture picture;
    picture_start(&picture, "lessons/one-rewiring", 900, 500);
    picture_paint(&picture, 13, 0);
    const struct run *run = picture.lanes.runs[0];
    const ps_node nearest = run_shown_event(run, PS_EVENT_NEAREST)->node;
    assert_int_equal(colour_by(&picture, nearest, (struct point){0, 0}), picture.theme.text);
    // The path comes from below this vertex and goes on below it.
    assert_int_equal(colour_by(&picture, run_parent(run, nearest), (struct point){0, -2.8}),
                     picture.theme.path);
    picture_finish(&picture);
}

TEST(branches_are_pruned_only_after_the_path_that_rules_them_out_is_drawn) {
    struct picture picture;
    picture_start(&picture, "lessons/ellipse", 900, 500);
    picture_plan(&picture, "informed-rrtstar:samples=800");
    const struct run *run = picture.lanes.runs[0];
    uint64_t step = 0;
    while (!run_shown_event(run, PS_EVENT_PRUNE)) {
        assert_true(++step < 800);
        side_by_side_seek(&picture.lanes, whole_step(step), 0, NO_DEADLINE);
    }
    // The first of them is under the dashes of a rewiring.
    const struct ps_event *prune = run_shown_event(run, PS_EVENT_PRUNE) + 2;
    assert_int_equal(prune->kind, PS_EVENT_PRUNE);
    const ps_node pruned = prune->node;
    for (int haste = 0; haste <= 1; haste++) {
        picture_paint_moving(&picture, step, (struct motion){.remaining = 0.3, .haste = haste});
        assert_int_not_equal(colour_by(&picture, pruned, (struct point){0, 0}), picture.theme.free);
        picture_paint(&picture, step, haste);
        assert_int_equal(colour_by(&picture, pruned, (struct point){0, 0}), picture.theme.free);
    }
    picture_finish(&picture);
}

TEST(the_legend_names_incons_only_while_it_holds_a_node) {
    struct picture picture;
    picture_start(&picture, "lessons/chase", 600, 400);
    picture_paint(&picture, 1, 0);
    assert_true(lists(&picture.legend, "INCONS"));
    picture_paint(&picture, LAST_STEP, 0);
    assert_false(lists(&picture.legend, "INCONS"));
    picture_finish(&picture);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_branch_has_the_colour_of_its_cost_and_is_no_thicker_than_its_parent),
        cmocka_unit_test(the_scale_is_known_before_the_first_step_and_covers_the_search),
        cmocka_unit_test(a_closed_mark_tells_apart_costs_that_differ_by_a_thousandth),
        cmocka_unit_test(the_legend_follows_the_picture_and_keeps_its_height),
        cmocka_unit_test(a_rewiring_shows_on_the_path_and_gives_way_to_the_glow),
        cmocka_unit_test(a_diagonal_band_keeps_off_the_numbers_beside_it),
        cmocka_unit_test(a_band_at_any_angle_does_not_cut_into_walls),
        cmocka_unit_test(no_line_or_outline_crosses_a_number),
        cmocka_unit_test(a_sum_adds_up_or_says_that_it_is_rounded),
        cmocka_unit_test(the_legend_names_only_the_marks_of_this_step),
        cmocka_unit_test(a_narrow_box_gets_fewer_sentences_and_keeps_the_result),
        cmocka_unit_test(a_policy_keeps_its_arrows_as_its_cells_grow),
        cmocka_unit_test(a_tour_shows_its_planner_and_then_its_own_work),
        cmocka_unit_test(a_line_does_not_break_inside_a_sum_or_a_cell),
        cmocka_unit_test(a_path_hides_neither_its_vertices_nor_the_nearest_one),
        cmocka_unit_test(branches_are_pruned_only_after_the_path_that_rules_them_out_is_drawn),
        cmocka_unit_test(the_legend_names_incons_only_while_it_holds_a_node),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
