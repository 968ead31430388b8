#include "app/panels/top_bar.h"

#include "app/files/files.h"
#include "app/panels/action_button.h"
#include "app/panels/sizes.h"
#include "app/state/tool_choice.h"
#include "app/ui/action_table.h"
#include "app/ui/message.h"
#include "app/ui/ui.h"
#include "app/ui/widgets.h"

static bool menu_button(struct ui *ui, struct rect *row, const char *label, const char *tip,
                        double padding) {
    const struct rect rect = rect_cut_right(row, button_width(ui, label) + padding);
    rect_cut_right(row, 5);
    if (!ui_button(ui, rect, label, tip, LOOK_PLAIN)) {
        return false;
    }
    ui_menu_open(ui, label, rect);
    return true;
}

static void add_actions(struct ui *ui, const enum action *actions, size_t count) {
    for (size_t i = 0; i < count; i++) {
        ui_menu_add(ui, action_specs[actions[i]].label, action_key_text(ui->host, actions[i]).text,
                    false);
    }
}

static void view_menu(struct session *session, struct ui *ui, struct theme *theme, struct rect *row,
                      double padding) {
    static const enum action actions[] = {ACTION_PRESENT, ACTION_LARGER, ACTION_SMALLER};
    enum { MOTION = COUNT_OF(actions), FIRST_THEME };
    const char *themes[THEME_LIMIT + 1];
    struct error error;
    theme_names(themes);
    if (menu_button(ui, row, "View", "Present, or change the size, the motion or the colours",
                    padding)) {
        add_actions(ui, actions, COUNT_OF(actions));
        ui_menu_add(ui, "Motion", session->player.has_no_motion ? "off" : "on", false);
        for (int i = 0; themes[i]; i++) {
            ui_menu_add(ui, label_format("Theme: %s", themes[i]).text,
                        action_key_text(ui->host, ACTION_THEME).text, i == ui->theme->index);
        }
    }
    const int chosen = ui_menu_choice(ui, "View");
    if (chosen >= 0 && chosen < MOTION) {
        session->requests.action = actions[chosen];
    } else if (chosen == MOTION) {
        session->player.has_no_motion = !session->player.has_no_motion;
    } else if (chosen >= 0 && !theme_load(theme, chosen - FIRST_THEME, &error)) {
        message_complain(&session->message, &error);
    }
}

static void export_menu(struct session *session, struct ui *ui, struct rect *row, double padding) {
    static const enum action all[] = {ACTION_SAVE_AS, ACTION_SAVE_PAGE, ACTION_PASTE,
                                      ACTION_PLUGIN,  ACTION_EDITOR,    ACTION_SCREENSHOT,
                                      ACTION_CAPTURE, ACTION_LICENCES,  ACTION_QUIT};
    enum action actions[COUNT_OF(all)] = {0};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        actions[count] = all[i];
        count += action_is_offered(ui->host, all[i]);
    }
    if (menu_button(ui, row, "File", "Export, save as, paste, screenshot and more", padding)) {
        for (int kind = EXPORT_PNG; kind < EXPORT_KINDS; kind++) {
            ui_menu_add(ui, label_format("%s…", export_formats[kind].label).text, "", false);
        }
        add_actions(ui, actions, count);
    }
    const int chosen = ui_menu_choice(ui, "File");
    if (chosen >= EXPORT_KINDS - EXPORT_PNG) {
        session->requests.action = actions[chosen - (EXPORT_KINDS - EXPORT_PNG)];
    } else if (chosen >= 0) {
        files_ask_export(session, (enum export_kind)(EXPORT_PNG + chosen));
    }
}

static void record_button(struct session *session, struct ui *ui, bool is_recording,
                          struct rect *row, double padding) {
    if (!is_recording) {
        action_at_right(session, ui, row, ACTION_RECORD, padding);
        return;
    }
    const struct rect rect =
        rect_cut_right(row, button_width(ui, action_specs[ACTION_RECORD].label) + padding);
    rect_cut_right(row, 5);
    if (ui_button(ui, rect, "Finish", action_tip(ui->host, ACTION_CAPTURE).text, LOOK_ON)) {
        session->requests.action = ACTION_CAPTURE;
    }
}

static void paint_name(const struct session *session, const struct ui *ui, struct rect room) {
    struct canvas *canvas = ui->canvas;
    const struct text_style brand = bold(17, ui->theme->text);
    char title[SCENE_TITLE_SIZE + 16] = "";
    text_append(title, sizeof title, "%s%s", session->saving.unsaved ? "• " : "",
                session->scene.title);
    const double width = text_width(canvas, regular(UI_TEXT, 0), title);
    const double brand_width = text_width(canvas, brand, "Pathscope") + 12;
    if (room.width > brand_width + width) {
        text_line(canvas, rect_cut_left(&room, brand_width), ALIGN_LEFT, brand, "Pathscope");
    }
    // A title that is too long for one line gets two smaller ones, if that is enough.
    const struct text_style small = regular(11.25, ui->theme->muted);
    if (width > room.width && room.width > 30 &&
        text_paragraph_height(canvas, room.width, small, title) <= room.height) {
        text_block(canvas, room, small, title);
    } else if (room.width > 30) {
        text_line(canvas, room, ALIGN_LEFT, regular(UI_TEXT, ui->theme->muted), title);
    }
}

// For a bar with no room for a button each.
static void tool_menu(struct session *session, struct ui *ui, struct rect rect) {
    const char *names[TOOL_PREDICT + 2] = {0};
    enum action actions[TOOL_PREDICT + 1] = {0};
    int count = 0;
    int chosen = 0;
    for (enum tool tool = TOOL_START; tool <= TOOL_PREDICT; tool++) {
        if (tool_applies(session, tool)) {
            chosen = tool == session->toolbox.tool ? count : chosen;
            actions[count] = (enum action)(ACTION_START + (int)tool);
            names[count] = action_specs[actions[count]].label;
            count++;
        }
    }
    if (ui_choice(ui, rect, "Tool", "What a click on the map does", names, &chosen)) {
        session->requests.action = actions[chosen];
    }
}

void top_bar(struct session *session, struct ui *ui, struct rect rect, struct theme *theme,
             bool is_recording) {
    canvas_fill(ui->canvas, rect, ui->theme->panel);
    canvas_fill(ui->canvas, rect_cut_bottom(&rect, 1), ui->theme->rule);
    struct rect row = rect_inset(rect, PANEL_PADDING - 2, 10);
    const double spare = rect.width - (ui->host.is_page ? 1395 : 1330);
    const double padding = spare < 0 ? fmax(-8, spare / 16) : fmin(12, spare / 50);
    action_at_right(session, ui, &row, ACTION_HELP, -2);
    view_menu(session, ui, theme, &row, padding);
    record_button(session, ui, is_recording, &row, padding);
    if (action_is_offered(ui->host, ACTION_SHARE)) {
        action_at_right(session, ui, &row, ACTION_SHARE, padding);
    }
    action_at_right(session, ui, &row, ACTION_COMPARE, padding);
    export_menu(session, ui, &row, padding);
    static const enum action files[] = {ACTION_SAVE, ACTION_OPEN, ACTION_NEW, ACTION_LESSONS};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        action_at_right(session, ui, &row, files[i], padding);
    }
    double tools = 0;
    for (enum action action = ACTION_START; action <= ACTION_PREDICT; action++) {
        tools += tool_applies(session, (enum tool)(action - ACTION_START))
                     ? button_width(ui, action_specs[action].label) + padding + 5
                     : 0;
    }
    if (tools > row.width) {
        tool_menu(session, ui, rect_cut_left(&row, 100));
        paint_name(session, ui, rect_inset(row, 10, 0));
        return;
    }
    // In the middle of the window if there is room, and clear of the other buttons.
    struct rect name = rect_cut_left(
        &row, fmax(0, fmin(row.width - tools - 20, (rect.width - tools) / 2 - row.x)));
    rect_cut_right(&name, 8);
    paint_name(session, ui, name);
    for (enum action action = ACTION_START; action <= ACTION_PREDICT; action++) {
        if (tool_applies(session, (enum tool)(action - ACTION_START))) {
            action_at_left(session, ui, &row, action, padding);
        }
    }
}
