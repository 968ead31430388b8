#include "app/panels/present.h"

#include "app/panels/lesson_bar.h"
#include "app/panels/present_side.h"
#include "base/number.h"
#include "run/explain/run_stats.h"
#include "run/tasks/task_kind.h"

enum { BAR_HEIGHT = 34 };

// The switches are for the lecturer, so they are small and quiet.
static void bar_switch(struct session *session, struct ui *ui, struct rect *row, enum action action,
                       bool is_on) {
    const char *label = action == ACTION_PRESENT ? "Exit" : action_specs[action].label;
    const struct text_style type = regular(10.5, is_on ? ui->theme->accent : ui->theme->muted);
    const struct rect rect = rect_cut_right(row, text_width(ui->canvas, type, label) + 16);
    const struct touch touch =
        ui_touch(ui, label, rect,
                 action == ACTION_PRESENT ? "Leave the presentation  (Escape)"
                                          : action_tip(ui->host, action).text);
    canvas_card(ui->canvas, rect, rect.height / 2,
                is_on ? ui->theme->accent_soft : ui->theme->panel,
                touch.hovered ? ui->theme->accent : ui->theme->rule);
    text_line(ui->canvas, rect, ALIGN_CENTRE, type, label);
    rect_cut_right(row, 4);
    if (touch.clicked) {
        session->requests.action = action;
    }
}

// It names what is at work, as the pseudocode does: the planner, or the task itself.
static struct label name_of(const struct session *session) {
    if (session_is_comparing(session)) {
        return label_format("%.90s", session->scene.title);
    }
    const struct run *run = player_run(&session->player);
    const struct task_ops *task = run ? task_kinds[run_task(run)] : NULL;
    return task && task->own_line && task->own_line(run) > 0
               ? label_format("%.90s", task->own_title)
               : scene_planner_title(&session->scene, 0);
}

static void paint_name_and_step(const struct session *session, const struct ui *ui,
                                struct rect row) {
    const struct side_by_side *lanes = &session->player.lanes;
    const struct label name = name_of(session);
    const struct label length = number_grouped(side_by_side_length(lanes));
    const char *more = side_by_side_length_is_known(lanes) ? "" : "+";
    const struct text_style step_type = regular(15, ui->theme->text);
    const double step_width =
        text_width(ui->canvas, step_type,
                   label_format("Step %.30s of %.30s+0", length.text, length.text).text);
    const double room = row.width - step_width - 16;
    struct text_style type = text_fit(ui->canvas, bold(18, ui->theme->text), name.text, room);
    type.size = fmax(type.size, 13);
    text_line(ui->canvas, rect_cut_left(&row, fmin(room, text_width(ui->canvas, type, name.text))),
              ALIGN_LEFT, type, name.text);
    rect_cut_left(&row, 16);
    if (side_by_side_has_runs(lanes)) {
        text_line(ui->canvas, row, ALIGN_LEFT, step_type,
                  label_format("Step %.30s of %.30s%s",
                               number_grouped(side_by_side_step(lanes)).text, length.text, more)
                      .text);
    }
}

static void bar(struct session *session, struct ui *ui, struct rect rect) {
    const struct presentation *presentation = &session->presentation;
    const struct side_by_side *lanes = &session->player.lanes;
    canvas_fill(ui->canvas, rect, ui->theme->panel);
    struct rect track = rect_cut_bottom(&rect, 2);
    canvas_fill(ui->canvas, track, ui->theme->rule);
    track.width *= (double)side_by_side_step(lanes) / fmax(1, (double)side_by_side_length(lanes));
    canvas_fill(ui->canvas, track, ui->theme->accent);
    struct rect row = rect_inset(rect, 14, 6);
    bar_switch(session, ui, &row, ACTION_PRESENT, false);
    bar_switch(session, ui, &row, ACTION_DRAW, presentation->can_draw);
    rect_cut_right(&row, 10);
    for (int part = SIDE_PARTS - 1; part >= 0; part--) {
        if (present_side_has(session, (enum side_part)part)) {
            bar_switch(session, ui, &row, (enum action)(ACTION_SHOW_PSEUDOCODE + part),
                       presentation->shows[part]);
        }
    }
    paint_name_and_step(session, ui, row);
}

void present(struct stage *stage, struct open_table *table, struct session *session, struct ui *ui,
             struct rect rect) {
    if (session->presentation.is_blank) {
        canvas_fill(ui->canvas, rect, 0xFF000000);
        return;
    }
    const struct rect top = rect_cut_top(&rect, BAR_HEIGHT);
    lesson_bar(session, ui, &rect);
    stage->maps.tree = present_side(table, session, ui, &rect);
    stage_maps(stage, session, ui, rect);
    bar(session, ui, top);
}
