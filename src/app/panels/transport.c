#include "app/panels/transport.h"

#include "app/panels/action_button.h"
#include "app/panels/sizes.h"
#include "app/state/player.h"
#include "app/state/session.h"
#include "app/state/tool_choice.h"
#include "app/ui/action_table.h"
#include "app/ui/ui.h"
#include "app/ui/widgets.h"
#include "base/number.h"
#include "run/explain/amount.h"

static struct label milestone_tip(const struct milestone *milestone, bool is_first_path) {
    if (!milestone->is_path) {
        return label_format("Step %s: %s", number_grouped(milestone->step).text, milestone->name);
    }
    return label_format("Step %s: %s path, cost %s", number_grouped(milestone->step).text,
                        is_first_path ? "first" : "better", amount_text(milestone->cost, 2).text);
}

// Paths are marked above the track, and phases below it. Each mark is a button.
static void milestone_marks(struct session *session, struct ui *ui, size_t lane, struct rect track,
                            double length) {
    const struct milestones *milestones = run_milestones(session->player.lanes.runs[lane]);
    const rgba path_colour =
        session_is_comparing(session) ? ui->theme->series[lane] : ui->theme->path;
    double last_x[2] = {-HUGE_VAL, -HUGE_VAL};
    uint64_t wanted = LAST_STEP;
    for (size_t i = 0; i < milestones->count; i++) {
        const struct milestone *milestone = &milestones->items[i];
        const double x = round(track.x + track.width * (double)milestone->step / length);
        const bool is_first = isinf(last_x[milestone->is_path]);
        if (x < last_x[milestone->is_path] + 4 || milestone->step == 0) {
            continue;
        }
        last_x[milestone->is_path] = x;
        const struct rect place = {x - 3, track.y + (milestone->is_path ? -4 : track.height - 6), 6,
                                   10};
        const bool is_near = ui_hovers(ui, rect_inset(place, -40, -40));
        const struct touch touch =
            is_near ? ui_touch(ui, label_format("Mark %zu of lane %zu", i, lane).text, place,
                               milestone_tip(milestone, is_first).text)
                    : (struct touch){0};
        const rgba colour = milestone->is_path ? path_colour : ui->theme->muted;
        if (milestone->is_path && is_first) {
            canvas_disc(ui->canvas, rect_centre(place), 3.5 + touch.hovered, colour);
        } else {
            canvas_fill(ui->canvas, rect_inset(place, touch.hovered ? 1 : 2, 1.5), colour);
        }
        wanted = touch.pressed ? milestone->step : wanted;
    }
    if (wanted != LAST_STEP) {
        tools_go_to_step(session, wanted);
    }
}

static void timeline(struct session *session, struct ui *ui, struct rect track) {
    const struct side_by_side *lanes = &session->player.lanes;
    const double length = fmax(1, (double)side_by_side_length(lanes));
    for (size_t lane = 0; lane < lanes->count && side_by_side_has_runs(lanes); lane++) {
        milestone_marks(session, ui, lane, track, length);
    }
    double fraction = (double)side_by_side_step(lanes) / length;
    const struct touch touch = ui_slider(ui, rect_inset(track, 0, 2), "Timeline", NULL, &fraction);
    if (touch.held && (touch.pressed || ui->input.kind == INPUT_MOVE)) {
        tools_go_to_step(session, (uint64_t)round(fraction * length));
    }
}

static void speed_control(struct session *session, struct ui *ui, struct rect rect) {
    struct player *player = &session->player;
    double speed = player_speed(player);
    rect = rect_inset(rect, 0, -5);
    struct rect words = rect_cut_top(&rect, 20);
    const struct label rate =
        speed >= SPEED_HIGH
            ? label_format("flat out")
            : label_format("%s steps/s", number_grouped((uint64_t)round(speed)).text);
    text_line(ui->canvas, rect_cut_left(&words, 46), ALIGN_LEFT, regular(13, ui->theme->text),
              "Speed");
    text_line(ui->canvas, words, ALIGN_RIGHT, regular(13, ui->theme->muted),
              speed < 1.5 ? "1 step/s" : rate.text);
    if (ui_button(ui, rect_inset(rect_cut_right(&rect, 42), 0, 1), "Auto",
                  action_tip(ui->host, ACTION_USUAL_SPEED).text,
                  player->speed == 0 ? LOOK_ON : LOOK_PLAIN)) {
        session->requests.action = ACTION_USUAL_SPEED;
    }
    rect_cut_right(&rect, 12);
    if (ui_range(ui, rect, "Speed", "Steps a second  (+ and −)", SPEED_LOW, SPEED_HIGH, &speed)) {
        player->speed = round(speed);
    }
}

static void play_row(struct session *session, struct ui *ui, struct rect row) {
    static const enum action buttons[] = {ACTION_RESET, ACTION_BACK, ACTION_PLAY, ACTION_STEP,
                                          ACTION_END};
    const bool is_narrow = row.width < 900;
    const struct side_by_side *lanes = &session->player.lanes;
    for (size_t i = 0; i < COUNT_OF(buttons); i++) {
        action_button(session, ui, rect_cut_left(&row, is_narrow ? 46 : 57), buttons[i]);
        rect_cut_left(&row, 5);
    }
    if (!is_narrow) {
        rect_cut_left(&row, 6);
        action_at_left(session, ui, &row, ACTION_PREVIOUS_MARK, 0);
        action_at_left(session, ui, &row, ACTION_NEXT_MARK, 0);
    }
    speed_control(session, ui, rect_cut_right(&row, 170));
    const struct label step = label_format(
        "%s %s of %s%s",
        player_run(&session->player) && !player_run(&session->player)->moment.ended ? "In step"
                                                                                    : "Step",
        number_grouped(side_by_side_step(lanes)).text,
        number_grouped(side_by_side_length(lanes)).text,
        side_by_side_length_is_known(lanes) ? "" : "+");
    const struct rect words = rect_inset(rect_cut_right(&row, is_narrow ? 140 : 190), 8, 0);
    text_line(ui->canvas, words, ALIGN_LEFT,
              text_fit(ui->canvas, regular(UI_TEXT, ui->theme->text), step.text, words.width - 8),
              side_by_side_has_runs(lanes) ? step.text : "No run yet");
    timeline(session, ui, rect_inset(row, 14, 0));
}

static const char *hint(const struct session *session, const struct ui *ui) {
    static const char *const hints[] = {
        [TOOL_START] = "Click to place the start.",
        [TOOL_GOAL] = "Click to place the goal.",
        [TOOL_BRUSH] = "Drag to draw walls, right-drag to erase. Drag S or G to move them.",

        [TOOL_STOP] = "Click to add a stop, or click one to remove it.",
        [TOOL_NODE] = "Click to add a node, then type its name or its h.",
        [TOOL_EDGE] = "Drag from one node to another, then type the weight.",
        [TOOL_CIRCLE] = "Drag from the centre outwards.",
        [TOOL_RECT] = "Drag from corner to corner.",
        [TOOL_POLYGON] =
            "Click each corner, then the first one again. Backspace removes the last corner.",
        [TOOL_ERASE] = "Drag to erase obstacles and terrain.",
        [TOOL_TERRAIN] = "Drag to paint terrain. It multiplies the cost of each move into it.",
        [TOOL_PAN] = "Drag to move the map. Turn the wheel to zoom.",
        [TOOL_RUN_TO] = "Click a cell or node to run until it is expanded.",
        [TOOL_PREDICT] =
            "Click the node that comes next. If several are tied, any of them is right.",
    };
    const enum tool tool = session->toolbox.tool;
    const struct world_editor *editor = session_world_editor(session);
    const char *own = editor->hint ? editor->hint(session, ui) : NULL;
    if (own) {
        return own;
    }
    return tool == TOOL_MOVE ? editor->move_hint : hints[tool];
}

static void status_row(struct session *session, struct ui *ui, struct rect row) {
    static const enum action buttons[] = {ACTION_FIT,   ACTION_ZOOM_IN, ACTION_ZOOM_OUT,
                                          ACTION_CLEAR, ACTION_REDO,    ACTION_UNDO};
    const struct world_editor *editor = session_world_editor(session);
    for (size_t i = 0; i < COUNT_OF(buttons); i++) {
        rect_cut_right(&row, buttons[i] == ACTION_CLEAR ? 10 : 0);
        action_at_right(session, ui, &row, buttons[i], -5);
    }
    if (world_follows_path(&session->scene.world)) {
        action_at_right(session, ui, &row, ACTION_DRIVE, -5);
    }
    if (editor->tool_controls) {
        editor->tool_controls(session, ui, &row);
    }
    const struct text_style type = regular(UI_SMALL, ui->theme->muted);
    const struct rect bounds = world_bounds(&session->scene.world);
    const struct label size =
        label_format(!world_has_space(&session->scene.world) || row.width < 400 ? " " : "%g × %g%s",
                     bounds.width, bounds.height, editor->size_unit);
    rect_cut_right(&row, 22);
    text_line(ui->canvas, rect_cut_right(&row, text_width(ui->canvas, type, size.text) + 12),
              ALIGN_RIGHT, type, size.text);
    text_block(ui->canvas, rect_inset(row, 0, -5), type, hint(session, ui));
}

void transport(struct session *session, struct ui *ui, struct rect rect) {
    canvas_fill(ui->canvas, rect, ui->theme->panel);
    canvas_fill(ui->canvas, rect_cut_top(&rect, 1), ui->theme->rule);
    rect = rect_inset(rect, PANEL_PADDING, 0);
    rect_cut_top(&rect, 12);
    play_row(session, ui, rect_cut_top(&rect, 31));
    rect_cut_top(&rect, 10);
    status_row(session, ui, rect_cut_top(&rect, 23));
}
