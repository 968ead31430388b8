// One lane's map: its picture, and what the pointer does on it.

#include "app/edit.h"
#include "app/panels.h"
#include "base/clock.h"
#include "base/number.h"
#include "run/inspect.h"
#include "world/brush.h"

#define PICK_REACH 12.0 // units
#define PAINT_SLICE 0.006

static struct cell cell_under(const struct camera *camera, struct point point) {
    const struct point place = camera_to_world(camera, point);
    return (struct cell){cell_index(clamp_real(place.x, -1e5, 1e5)),
                         cell_index(clamp_real(place.y, -1e5, 1e5))};
}

static enum end marker_under(const struct app *app, const struct camera *camera) {
    const double reach = fmax(view_marker_radius(camera, 1) + 3, camera->scale / 2);
    for (enum end end = END_START; end < END_COUNT; end++) {
        const struct marker *marker = &app->scene.query.ends[end];
        if (marker->placed &&
            point_distance(app->ui.pointer, camera_to_canvas(camera, point_of(marker->state))) <=
                reach) {
            return end;
        }
    }
    return END_COUNT;
}

static ps_node node_under(const struct app *app, size_t lane, const struct camera *camera) {
    const struct run *run = app->player.lanes.runs[lane];
    return run ? run_pick(run, camera_to_world(camera, app->ui.pointer), PICK_REACH / camera->scale)
               : PS_NO_NODE;
}

static void guess(struct app *app, ps_node node) {
    struct run *run = player_run(&app->player);
    struct quiz *quiz = &app->quiz;
    if (!run || !predict_answer(run)) {
        return;
    }
    quiz->last = predict_judge(run, node);
    quiz->asked += !quiz->has_missed;
    quiz->right += !quiz->has_missed && quiz->last.right;
    quiz->has_missed = !quiz->last.right;
    if (quiz->last.right) {
        run_seek(run, whole_step(run->state.progress.step), NO_DEADLINE);
        player_find_question(&app->player);
    }
}

static void ask_about(struct app *app, size_t lane, const struct camera *camera) {
    const struct run *run = app->player.lanes.runs[lane];
    const ps_node node = node_under(app, lane, camera);
    if (app->tool == TOOL_PREDICT && lane == app->player.lead) {
        guess(app, node);
        return;
    }
    app->player.lead = lane;
    if (app->tool == TOOL_PREDICT) {
        app->quiz = (struct quiz){0};
        player_find_question(&app->player);
    } else if (run && state_has_tree(&run->state)) {
        app_tell(app, "%s expands no nodes; the marks on the timeline jump to each better path.",
                 run->choice.planner->title);
    } else if (node == PS_NO_NODE) {
        app_tell(app, "Click a %s.", run && !run_is_on_graph(run) ? "vertex" : "free cell");
    } else {
        player_run_to(&app->player, node);
    }
}

static void begin_gesture(struct app *app, size_t lane, const struct camera *camera) {
    struct gesture *gesture = &app->gesture;
    const enum button button = app->ui.active_button;
    const enum end grabbed = marker_under(app, camera);
    *gesture = (struct gesture){.last_pointer = app->ui.pointer,
                                .last_cell = cell_under(camera, app->ui.pointer)};
    if (button == BUTTON_RIGHT) {
        gesture->kind = GESTURE_PAINT;
    } else if (button == BUTTON_LEFT && (app->tool == TOOL_RUN_TO || app->tool == TOOL_PREDICT)) {
        ask_about(app, lane, camera);
    } else if (button == BUTTON_LEFT && (app->tool == TOOL_START || app->tool == TOOL_GOAL)) {
        gesture->kind = GESTURE_MARKER;
        gesture->end = app->tool == TOOL_START ? END_START : END_GOAL;
    } else if (button == BUTTON_LEFT && grabbed != END_COUNT) {
        const struct point centre =
            camera_to_canvas(camera, point_of(app->scene.query.ends[grabbed].state));
        gesture->kind = GESTURE_MARKER;
        gesture->end = grabbed;
        gesture->grip = (struct point){centre.x - app->ui.pointer.x, centre.y - app->ui.pointer.y};
    } else if (button == BUTTON_MIDDLE || app->tool == TOOL_PAN) {
        gesture->kind = GESTURE_PAN;
    } else {
        const uint8_t values[] = {[TOOL_BRUSH] = CELL_WALL,
                                  [TOOL_ERASE] = CELL_FREE,
                                  [TOOL_TERRAIN] = (uint8_t)(app->terrain_cost - 1)};
        gesture->kind = GESTURE_PAINT;
        gesture->value = values[app->tool];
    }
}

static void continue_gesture(struct app *app, const struct camera *camera, bool is_first) {
    struct gesture *gesture = &app->gesture;
    const struct point pointer = app->ui.pointer;
    const struct cell cell = cell_under(
        camera, (struct point){pointer.x + gesture->grip.x, pointer.y + gesture->grip.y});
    struct error error;
    if (gesture->kind == GESTURE_PAINT) {
        edit_paint(app, gesture->last_cell, cell, gesture->value);
    } else if (gesture->kind == GESTURE_PAN && !is_first) {
        const struct point offset = {pointer.x - gesture->last_pointer.x,
                                     pointer.y - gesture->last_pointer.y};
        app->scene.viewpoint = camera_dragged(camera, world_bounds(&app->scene.world), offset);
    } else if (gesture->kind == GESTURE_MARKER &&
               !edit_place(app, gesture->end, cell_centre(cell), &error) && is_first) {
        // While it is dragged, a marker just waits at the last place it could stand.
        app_complain(app, &error);
    }
    gesture->last_cell = cell;
    gesture->last_pointer = pointer;
}

static void paint_brush(struct app *app, const struct camera *camera) {
    const bool paints =
        app->tool >= TOOL_BRUSH && app->tool <= TOOL_TERRAIN &&
        (app->gesture.kind == GESTURE_PAINT ||
         (app->gesture.kind == GESTURE_NONE && marker_under(app, camera) == END_COUNT));
    const struct cell cell = cell_under(camera, app->ui.pointer);
    if (paints && grid_contains(&app->scene.world.grid, cell.x, cell.y)) {
        const double side = fmax(5, app->brush_size * camera->scale);
        const struct rect outline = rect_around(
            camera_to_canvas(camera, brush_centre(cell, (int)app->brush_size)), side, side);
        canvas_outline(app->ui.canvas, outline, app->brush_size > 3 ? side / 2 : 2, 1,
                       app->theme.muted);
    }
}

// Only a node that the run knows something of.
static ps_node hovered_node(struct app *app, size_t lane, const struct camera *camera,
                            bool is_over) {
    const struct run *run = app->player.lanes.runs[lane];
    const ps_node node = is_over ? node_under(app, lane, camera) : PS_NO_NODE;
    const bool is_known =
        node != PS_NO_NODE && (!run_is_on_graph(run) || state_node(&run->state, node));
    const ps_node known = is_known ? node : PS_NO_NODE;
    if (lane == app->player.lead) {
        app->needs_paint |= app->map_hovered != known;
        app->map_hovered = known;
    }
    return is_known || lane != app->player.lead ? known : app->table_hovered;
}

static void paint(struct app *app, size_t lane, const struct camera *camera, struct rect area,
                  struct touch touch) {
    struct lanes *lanes = &app->player.lanes;
    const bool is_looking = touch.hovered && app->gesture.kind == GESTURE_NONE;
    const struct view_input input = {&app->scene,
                                     lanes->runs[lane],
                                     lanes->surveys[lane],
                                     &app->theme,
                                     *camera,
                                     hovered_node(app, lane, camera, is_looking),
                                     1,
                                     clock_seconds() + PAINT_SLICE / (double)lanes->count};
    const struct rect outer = canvas_clip(app->ui.canvas, area);
    app->needs_paint |= !view_paint(&lanes->views[lane], app->ui.canvas, &input);
    if (touch.hovered) {
        paint_brush(app, camera);
    }
    app->ui.canvas->clip = outer;
    if (is_looking) {
        hover_card(app, lane, camera_to_world(camera, app->ui.pointer), input.hovered, area);
    }
}

void lane_map(struct app *app, size_t lane, struct rect area, double margin) {
    struct ui *ui = &app->ui;
    const struct rect world = world_bounds(&app->scene.world);
    struct rect fitted = rect_inset(area, margin, 2);
    rect_cut_top(&fitted, margin - 2);
    const struct camera camera = camera_make(fitted, world, app->scene.viewpoint);
    const struct touch touch = ui_touch_any(ui, label_format("Map %zu", lane + 1).text, area);
    app->camera = lane == app->player.lead ? camera : app->camera;
    if (ui->painting) {
        paint(app, lane, &camera, area, touch);
        return;
    }
    if (touch.pressed) {
        begin_gesture(app, lane, &camera);
    }
    if (touch.pressed || touch.released || (touch.held && ui->input.kind == INPUT_MOVE)) {
        continue_gesture(app, &camera, touch.pressed);
    }
    const double notches = ui_wheel(ui, area);
    if (notches != 0) {
        app->scene.viewpoint =
            camera_zoomed(&camera, world, ui->pointer, pow(1.25, clamp_real(notches, -10, 10)));
    }
}
