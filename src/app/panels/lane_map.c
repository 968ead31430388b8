#include "app/panels/lane_map.h"

#include "app/panels/hover_card.h"
#include "app/state/session.h"
#include "app/tools/pointer.h"
#include "app/tools/tools.h"
#include "app/ui/ui.h"
#include "base/number.h"
#include "platform/clock.h"
#include "run/explain/inspect.h"

#define PAINT_SLICE 0.005

// Only a node that the run knows something of.
static ps_node hovered_node(struct session *session, const struct ui *ui, size_t lane,
                            const struct panes *panes, bool is_over) {
    const struct run *run = session->player.lanes.runs[lane];
    const ps_node node = is_over ? node_under(&session->player, ui, lane, panes) : PS_NO_NODE;
    const bool is_known =
        node != PS_NO_NODE && (!run_is_on_graph(run) || state_node(&run->state, node));
    const ps_node known = is_known ? node : PS_NO_NODE;
    if (lane == session->player.lead) {
        session->requests.paint |= session->hover.on_map != known;
        session->hover.on_map = known;
    }
    return is_known || lane != session->player.lead ? known : session->hover.in_table;
}

// The state in which to draw a ghost of the robot, or NULL. It is the hovered node's; or, for a
// robot with two joints, the one under the pointer in the picture of its joints.
static const double *hovered_pose(const struct scene *scene, const struct ui *ui,
                                  const struct view_input *input, bool is_over, double *state) {
    const struct point angles = camera_to_world(&input->panes.states, ui->pointer);
    if (input->hovered != PS_NO_NODE && robot_ops(&scene->world.robot)->has_body) {
        run_node_state(input->run, input->hovered, state);
        return state;
    }
    state[0] = angles.x;
    state[1] = angles.y;
    return is_over && input->panes.is_split && robot_dimension(&scene->world.robot) == 2 &&
                   rect_contains(scene_projection(scene).bounds, angles)
               ? state
               : NULL;
}

static void paint(struct session *session, const struct ui *ui, size_t lane,
                  const struct panes *panes, struct rect area, struct touch touch,
                  struct sentence *hover_line) {
    struct side_by_side *lanes = &session->player.lanes;
    const bool is_looking = touch.hovered && session->toolbox.gesture.kind == GESTURE_NONE &&
                            session->toolbox.outline.count == 0 && !ui->edit.owner;
    double pose[PS_MAX_DIMENSION];
    struct view_input input = {.scene = &session->scene,
                               .run = lanes->runs[lane],
                               .check = lanes->heuristic_checks[lane],
                               .theme = ui->theme,
                               .panes = *panes,
                               .hovered = hovered_node(session, ui, lane, panes, is_looking),
                               .drive = session->player.drive,
                               .scale_top = side_by_side_scale_top(lanes, lane),
                               .emphasis = 1,
                               .deadline = clock_seconds() + PAINT_SLICE / (double)lanes->count};
    input.hovered_state = hovered_pose(&session->scene, ui, &input, is_looking, pose);
    const struct rect outer = canvas_clip(
        ui->canvas, panes->tree_area.width > 0 ? rect_union(area, panes->tree_area) : area);
    session->requests.paint |= !view_paint(&lanes->views[lane], ui->canvas, &input);
    if (touch.hovered) {
        tool_paint(session, ui, panes);
    }
    if (session_world_editor(session)->paint_selection) {
        session_world_editor(session)->paint_selection(session, ui, &panes->world);
    }
    ui->canvas->clip = outer;
    if (is_looking && (!panes->is_split || pointer_is_on_joints(ui, panes))) {
        hover_card(session, ui, lane, camera_to_world(&panes->states, ui->pointer), input.hovered,
                   panes->is_split ? panes->states_area : area, hover_line);
    }
}

static void type_in_place(struct session *session, struct ui *ui, size_t lane,
                          const struct panes *panes) {
    const struct world_editor *editor = session_world_editor(session);
    if (editor->type_in_place && lane == session->player.lead) {
        editor->type_in_place(session, ui, &panes->world, panes->world_area);
    }
}

static void follow_wheel(struct scene *scene, const struct camera *camera, struct point pointer,
                         struct wheel wheel) {
    const struct rect bounds = world_bounds(&scene->world);
    const double factor = pow(1.25, clamp_real(wheel.notches, -10, 10)) * exp2(wheel.pinch);
    if (world_is_implicit(&scene->world)) {
        return;
    }
    struct camera moved = *camera;
    // A map that is shown whole has nowhere to slide to.
    if ((wheel.slide.x != 0 || wheel.slide.y != 0) && scene->viewpoint.zoom > 0) {
        scene->viewpoint = camera_dragged(camera, bounds, wheel.slide);
        moved = camera_make(camera->area, bounds, scene->viewpoint);
    }
    if (factor != 1) {
        scene->viewpoint = camera_zoomed(&moved, bounds, pointer, factor);
    }
}

void lane_map(struct lane_maps *maps, struct session *session, struct ui *ui, size_t lane,
              struct rect area, double margin) {
    struct rect fitted = rect_inset(area, margin, 2);
    rect_cut_top(&fitted, margin - 2);
    const bool tree_is_away = session->presentation.is_on && maps->tree.is_away;
    struct panes panes = tree_is_away ? panes_with_tree_at(fitted, &session->scene, maps->tree.room)
                                      : panes_make(fitted, &session->scene, (struct rect){0});
    const bool is_shared = panes.is_split || panes.tree_area.width > 0;
    panes.states_area = is_shared ? panes.states_area : area;
    if (!ui->painting) {
        type_in_place(session, ui, lane, &panes);
    }
    const struct touch touch = ui_touch_any(ui, label_format("Map %zu", lane + 1).text, area);
    maps->panes = lane == session->player.lead ? panes : maps->panes;
    if (ui->painting) {
        paint(session, ui, lane, &panes, area, touch, &maps->hover_line);
        type_in_place(session, ui, lane, &panes);
        return;
    }
    if (session->toolbox.selection.kind != SELECTED_NOTHING && !ui->edit.owner && !ui->menu.owner &&
        ui_key(ui, KEY_ESCAPE)) {
        session->toolbox.selection.kind = SELECTED_NOTHING;
    }
    if (session_world_editor(session)->take_keys &&
        !presentation_is_locked(&session->presentation)) {
        session_world_editor(session)->take_keys(session, ui);
    }
    if (touch.pressed) {
        gesture_begin(session, ui, lane, &panes);
    }
    if (touch.pressed || touch.released || (touch.held && ui->input.kind == INPUT_MOVE)) {
        gesture_continue(session, ui, &panes, touch.pressed);
    }
    follow_wheel(&session->scene, &panes.world, ui->pointer,
                 ui_wheel(ui, is_shared ? panes.world_area : area));
}
