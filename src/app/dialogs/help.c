#include "app/dialogs/help.h"

#include "app/dialogs/dialog_frame.h"
#include "app/ui/ui.h"
#include "app/ui/widgets.h"
#include "planners/registry.h"

static void help_row(const struct ui *ui, struct rect *column, const char *keys, const char *help) {
    struct rect row = rect_cut_top(column, 21);
    struct canvas *canvas = ui->canvas;
    text_line(canvas, rect_cut_left(&row, 84), ALIGN_LEFT, bold(12, ui->theme->accent), keys);
    text_line(canvas, row, ALIGN_LEFT,
              text_fit(canvas, regular(12.5, ui->theme->text), help, row.width), help);
}

static void action_rows(struct ui *ui, struct rect *column, const char *heading, enum action first,
                        enum action last) {
    ui_heading(ui, column, heading);
    for (enum action action = first; action <= last; action++) {
        const struct label keys = action_key_text(ui->host, action);
        if (action_is_offered(ui->host, action) && *keys.text) {
            help_row(ui, column, keys.text, action_specs[action].help);
        }
    }
}

void help_dialog(struct session *session, struct ui *ui) {
    bool closed = false;
    struct rect inside = dialog_begin(ui, "Keys and pointer", 1240, 556, &closed);
    const double width = (inside.width - 48) / 4;
    struct rect column = rect_cut_left(&inside, width);
    action_rows(ui, &column, "TOOLS", ACTION_START, ACTION_CLEAR);

    rect_cut_left(&inside, 16);
    column = rect_cut_left(&inside, width);
    action_rows(ui, &column, "RUNNING", ACTION_PLAY, ACTION_COMPARE);
    help_row(ui, &column, "PgDn, PgUp", "Next or previous caption or step");

    rect_cut_left(&inside, 16);
    column = rect_cut_left(&inside, width);
    action_rows(ui, &column, "VIEW", ACTION_ZOOM_IN, ACTION_SMALLER);
    action_rows(ui, &column, "FILES", ACTION_LESSONS, ACTION_QUIT);
    column = rect_cut_right(&inside, width);
    ui_heading(ui, &column, "POINTER");
    help_row(ui, &column, "Drag", "Use the tool, or move S or G");
    help_row(ui, &column, "Right-drag", "Erase");
    help_row(ui, &column, ui->host.is_page ? "Two fingers" : "Middle-drag", "Move the map");
    help_row(ui, &column, ui->host.is_page ? "Wheel, pinch" : "Wheel", "Zoom at the pointer");
    help_row(ui, &column, "Hover", "Show a node's numbers and path");
    help_row(ui, &column, "Drop a file",
             !ui->host.is_page || ui->host.has_editor ? "Open a map, scene or plug-in"
                                                      : "Open a map or scene");
    ui_heading(ui, &column, "PLANNERS");
    for (size_t i = 0; i < registry_count(); i++) {
        if (registry_entry(i)->key) {
            help_row(ui, &column, label_format("%c", registry_entry(i)->key).text,
                     registry_entry(i)->planner->title);
        }
    }

    action_rows(ui, &column, "WHILE PRESENTING", ACTION_SHOW_PSEUDOCODE, ACTION_BLANK);

    const struct input *input = &ui->input;
    if (closed || ui_key(ui, KEY_F1) || input->kind == INPUT_RELEASE ||
        (input->kind == INPUT_TEXT && *input->text == '?')) {
        session->dialog = DIALOG_NONE;
    }
}
