#include "app/panels/action_button.h"

#include "app/state/session.h"
#include "app/ui/action_table.h"
#include "app/ui/widgets.h"

static enum look look_of(const struct session *session, enum action action) {
    const struct side_by_side *lanes = &session->player.lanes;
    if (action_is_tool(action)) {
        return session->toolbox.tool == (enum tool)(action - ACTION_START) ? LOOK_ON : LOOK_PLAIN;
    }
    if (action >= ACTION_PLAY && action <= ACTION_END && !side_by_side_has_runs(lanes)) {
        return LOOK_DISABLED;
    }
    if ((action == ACTION_UNDO && session->undo.done == 0) ||
        (action == ACTION_REDO && session->undo.done == session->undo.count)) {
        return LOOK_DISABLED;
    }
    return action == ACTION_PLAY || (action == ACTION_COMPARE && session_is_comparing(session))
               ? LOOK_ON
               : LOOK_PLAIN;
}

static bool icon_of(enum action action, enum icon *icon) {
    static const enum icon icons[] = {ICON_DOWN, ICON_UP, ICON_MARK_RIGHT, ICON_MARK_LEFT};
    const bool has_one = action >= ACTION_NEXT_LINE && action <= ACTION_PREVIOUS_MARK;
    *icon = icons[has_one ? action - ACTION_NEXT_LINE : 0];
    return has_one;
}

void action_button(struct session *session, struct ui *ui, struct rect rect, enum action action) {
    const char *label =
        action == ACTION_PLAY && session->player.playing ? "Pause" : action_specs[action].label;
    const struct label tip = action_tip(ui->host, action);
    enum icon icon = ICON_DOWN;
    if (icon_of(action, &icon)
            ? ui_icon_button(ui, rect, label, icon, tip.text, look_of(session, action))
            : ui_button(ui, rect, label, tip.text, look_of(session, action))) {
        session->requests.action = action;
    }
}

static double width_of(const struct ui *ui, enum action action, double height, double padding) {
    enum icon icon = ICON_DOWN;
    return icon_of(action, &icon)
               ? height
               : fmax(height, button_width(ui, action_specs[action].label) + padding);
}

void action_at_left(struct session *session, struct ui *ui, struct rect *row, enum action action,
                    double padding) {
    action_button(session, ui, rect_cut_left(row, width_of(ui, action, row->height, padding)),
                  action);
    rect_cut_left(row, 5);
}

void action_at_right(struct session *session, struct ui *ui, struct rect *row, enum action action,
                     double padding) {
    action_button(session, ui, rect_cut_right(row, width_of(ui, action, row->height, padding)),
                  action);
    rect_cut_right(row, 5);
}
