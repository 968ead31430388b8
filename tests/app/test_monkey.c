// Thousands of seeded random clicks, drags, keys and resizes. It is most telling under the
// sanitizers.

#include "base/embedded.h"
#include "support/check.h"
#include "support/driver.h"

static uint32_t count_of(const struct embedded_file *files) {
    uint32_t count = 1;
    while (files[count].name) {
        count++;
    }
    return count;
}

static struct point somewhere(const struct app *app, struct ps_random *random) {
    const struct ui *ui = &app->ui;
    struct rect rect = ui->canvas->bounds;
    const uint32_t draw = ps_random_below(random, 10);
    if (draw < 4 && ui->control_count > 0) {
        rect = ui->controls[ps_random_below(random, (uint32_t)ui->control_count)].rect;
    } else if (draw < 9) {
        rect = rect_inset(app->stage.maps.panes.world.area, -20, -20);
    }
    struct point pixel;
    pixel.x = ps_random_between(random, rect.x, rect.x + rect.width) * ui->canvas->scale;
    pixel.y = ps_random_between(random, rect.y, rect.y + rect.height) * ui->canvas->scale;
    return pixel;
}

static void press_something(struct driver *driver, struct ps_random *random) {
    static const char *const texts[] = {"1", "2", "3", "4", "5", "7", "é", "auto", "-1", "0.5"};
    static const int keys[] = {KEY_ENTER, KEY_ESCAPE, KEY_BACKSPACE, KEY_TAB, KEY_END};
    const uint32_t draw = ps_random_below(random, ACTION_COUNT + COUNT_OF(texts) + COUNT_OF(keys));
    if (draw < ACTION_COUNT && draw != ACTION_SCREENSHOT) {
        press_key(driver, action_specs[draw].keys[0]);
    } else if (draw >= ACTION_COUNT + COUNT_OF(texts)) {
        press_key(driver, keys[draw - ACTION_COUNT - COUNT_OF(texts)]);
    } else if (draw >= ACTION_COUNT) {
        type_text(driver, texts[draw - ACTION_COUNT]);
    }
}

static void do_something(struct driver *driver, struct ps_random *random) {
    const uint32_t draw = ps_random_below(random, 100);
    const struct point pixel = somewhere(driver->app, random);
    const enum button button =
        ps_random_below(random, 5) ? BUTTON_LEFT : (enum button)(1 + draw % 2);
    if (draw < 40) {
        send(driver, (struct input){.kind = INPUT_PRESS, .button = button, .pixel = pixel});
    }
    if (draw < 30 || (draw >= 40 && draw < 48)) {
        send(driver, (struct input){.kind = INPUT_RELEASE, .button = button, .pixel = pixel});
    } else if (draw < 62) {
        send(driver, (struct input){.kind = INPUT_MOVE, .pixel = somewhere(driver->app, random)});
    } else if (draw < 67) {
        send(driver, (struct input){.kind = INPUT_WHEEL,
                                    .wheel.notches = ps_random_between(random, -6, 6)});
    } else if (draw == 67) {
        const int width = 1 + (int)ps_random_below(random, 1200);
        assert_true(
            app_resize(driver->app, width, 1 + (int)ps_random_below(random, 700), 1 + width % 2));
    } else if (draw == 69 && ps_random_below(random, 2)) {
        const struct label lesson = label_format(
            "lessons/%s",
            embedded_lessons[ps_random_below(random, count_of(embedded_lessons))].name);
        send(driver, (struct input){.kind = INPUT_DROP, .text = lesson.text});
    } else if (draw == 68) {
        send(driver,
             (struct input){
                 .kind = INPUT_DROP,
                 .text = embedded_scenes[ps_random_below(random, count_of(embedded_scenes))].name});
    } else {
        press_something(driver, random);
    }
}

static void check_invariants(const struct app *app) {
    struct error error;
    const struct grid *grid = &app->session.scene.world.grid;
    REQUIRE(scene_check_query(&app->session.scene, false, &error), "%s", error.message);
    assert_int_equal(side_by_side_has_runs(&app->session.player.lanes),
                     scene_has_query(&app->session.scene) &&
                         !*app->session.player.lanes.hindrance.message);
    assert_int_equal(app->session.player.lanes.count, app->session.scene.planner_count);
    assert_true(app->session.player.lead < app->session.scene.planner_count);
    size_t walls = 0;
    for (size_t i = 0; i < grid_size(grid); i++) {
        walls += grid->cells[i] == CELL_WALL;
    }
    assert_int_equal(walls, grid->wall_count);
}

TEST(random_input_breaks_nothing) {
    const char *rounds = getenv("PATHSCOPE_MONKEY_ROUNDS");
    for (uint64_t seed = 1; seed <= (rounds ? strtoull(rounds, NULL, 10) : 3); seed++) {
        struct ps_random random = {seed};
        struct driver driver;
        driver_start(&driver, embedded_scenes[seed * 3 % count_of(embedded_scenes)].name);
        assert_true(app_resize(driver.app, 1040, 600, 1));
        for (int i = 0; i < 1500; i++) {
            do_something(&driver, &random);
            // It must not wander out of its folder and save things there.
            if (driver.app->session.dialog == DIALOG_BROWSER &&
                !file_path_is_same_file(driver.app->session.origin.folder.text, ".")) {
                driver.app->session.origin.folder = driver.folder;
                press_key(&driver, KEY_ESCAPE);
            }
            if (app_has_quit(driver.app)) {
                driver_restart(&driver, "trap");
            }
            if (i % 5 == 0) {
                wait_for(&driver, 0.05);
                check_invariants(driver.app);
            }
        }
        driver_finish(&driver);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_input_breaks_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
