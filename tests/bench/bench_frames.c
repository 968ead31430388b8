// The time to advance and paint a frame at 1920 x 1080, without showing it.

#include "app/edit/edit.h"
#include "app/edit/edit_map.h"
#include "app/state/tool_choice.h"
#include "bench/timing.h"
#include "platform/clock.h"
#include "support/check.h"
#include "support/driver.h"
#include "support/scenes.h"
#include "world/grid/generate.h"

#include <stdio.h>

enum activity { PLAYING, PANNING, ZOOMING, DRAWING, ACTIVITIES };
enum { FRAMES = 240 };

static void act(struct driver *driver, enum activity activity, int frame) {
    const struct point centre = rect_centre(driver->app->stage.maps.panes.world.area);
    const struct point pixel = {centre.x + 90 * cos(frame / 9.0), centre.y + 70 * sin(frame / 7.0)};
    const enum button button = activity == PANNING ? BUTTON_MIDDLE : BUTTON_LEFT;
    if (activity == ZOOMING) {
        send(driver,
             (struct input){.kind = INPUT_WHEEL, .wheel.notches = frame % 40 < 20 ? 0.3 : -0.3});
    } else if (activity != PLAYING) {
        const enum input_kind kind = frame == FRAMES - 1 ? INPUT_RELEASE : INPUT_MOVE;
        send(driver, (struct input){.kind = frame == 0 ? INPUT_PRESS : kind,
                                    .button = button,
                                    .pixel = pixel});
    }
}

static void measure(struct driver *driver, const char *name) {
    static const char *const names[] = {"playing", "panning", "zooming", "drawing"};
    struct player *player = &driver->app->session.player;
    assert_true(app_resize(driver->app, 1920, 1080, 1));
    edit_settings_changed(&driver->app->session);
    settle(driver);
    tools_go_to_step(&driver->app->session, side_by_side_length(&player->lanes) * 9 / 10);
    settle(driver);
    printf("%s\n", name);
    for (enum activity activity = PLAYING; activity < ACTIVITIES; activity++) {
        struct real_array times = {0};
        player->speed = (double)side_by_side_length(&player->lanes) / 100;
        player_set_playing(player, true);
        for (int frame = 0; frame < FRAMES; frame++) {
            const double began = clock_seconds();
            act(driver, activity, frame);
            driver->now += 1.0 / 120;
            app_update(driver->app, driver->now);
            note_time(&times, began);
        }
        printf("  %-8s median %5.1f ms, 99%% within %5.1f ms: %.2f of a frame at 60 Hz\n",
               names[activity], percentile(&times, 0.5), percentile(&times, 0.99),
               percentile(&times, 0.99) * 0.06);
        free(times.items);
    }
    driver_finish(driver);
}

// The course's three examples. The map is in the folder that PATHSCOPE_DATA names.
static void measure_lab_map(void) {
    static const char *const runs[] = {"astar", "prm:vertices=2500,radius=75", "informed-rrtstar"};
    const char *data = getenv("PATHSCOPE_DATA");
    if (!data) {
        puts("the lab map is skipped: set PATHSCOPE_DATA");
        return;
    }
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        struct driver driver;
        driver_start(&driver, file_path_join(data, "eece5550/occupancy_map.png").text);
        struct scene *scene = &driver.app->session.scene;
        scene_place(scene, END_START, (struct point){140, 635});
        scene_place(scene, END_GOAL, (struct point){400, 350});
        scene->planners[0] = config_from_text(runs[i]);
        measure(&driver, label_format("the lab map, %s", runs[i]).text);
    }
}

int main(void) {
    static const char *const four[] = {"astar", "prm:vertices=5000", "rrtstar:samples=20000",
                                       "informed-rrtstar:samples=20000"};
    struct driver driver;
    driver_start(&driver, "islands");
    driver.app->session.scene.planners[0] = config_from_text("rrtstar:samples=150000");
    measure(&driver, "a tree of 100,000 nodes");

    driver_start(&driver, "trap");
    assert_true(
        edit_new_map(&driver.app->session, &(const struct new_map){WORLD_GRID, GENERATOR_ROOMS,
                                                                   5000, 5000, 1, ROBOT_POINT}));
    measure(&driver, "A* on 5000 x 5000 cells");

    driver_start(&driver, "town");
    for (size_t i = 0; i < COUNT_OF(four); i++) {
        driver.app->session.scene.planners[i] = config_from_text(four[i]);
    }
    driver.app->session.scene.planner_count = COUNT_OF(four);
    measure(&driver, "four planners compared");
    measure_lab_map();
    return 0;
}
