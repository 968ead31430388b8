#include "app/dialogs/page_browser.h"

#include "app/dialogs/dialog_frame.h"
#include "app/ui/field.h"
#include "base/embedded.h"

#include <string.h>

enum { COLUMNS = 3, ROW = 30 };

static void open_dialog(struct session *session, struct ui *ui) {
    size_t count = 0;
    while (embedded_scenes[count].name) {
        count++;
    }
    const size_t rows = (count + COLUMNS - 1) / COLUMNS;
    bool closed = false;
    struct rect column = dialog_begin(ui, "Open", 560, 190 + ROW * (double)rows, &closed);
    struct rect row = rect_cut_top(&column, DIALOG_BUTTON_HEIGHT + 8);
    if (ui_button(ui, rect_cut_left(&row, 150), "Choose a file…", NULL, LOOK_ON) ||
        ui_key(ui, KEY_ENTER)) {
        session->requests.shell = SHELL_CHOOSE_FILES;
        closed = true;
    }
    rect_cut_left(&row, 14);
    text_block(ui->canvas, row, regular(UI_SMALL, ui->theme->muted),
               "You can also drop or paste a file. Give a ROS map's YAML and image together. Your "
               "files stay on this computer.");
    rect_cut_top(&column, 14);
    ui_heading(ui, &column, "EXAMPLES");
    const double width = column.width / COLUMNS;
    for (size_t i = 0; i < count; i++) {
        row = i % COLUMNS ? row : rect_cut_top(&column, ROW);
        if (ui_row(ui, rect_cut_left(&row, width), embedded_scenes[i].name, NULL, false)) {
            session->requests.open = file_path_of(embedded_scenes[i].name);
        }
    }
    if (closed) {
        browser_cancel(session);
    }
}

static void download(struct browser *browser, struct session *session) {
    const char *name = browser->name.text;
    browser->wants_focus = true;
    if (!*name || *name == '.' || strpbrk(name, "/\\")) {
        error_set(&browser->trouble, "Type a name that has no slash, and no dot at its start.");
    } else if (browser->use(browser->context, &browser->request,
                            browser_with_extension(browser, browser->name).text,
                            &browser->trouble)) {
        session->dialog = DIALOG_NONE;
    }
}

static void download_dialog(struct browser *browser, struct session *session, struct ui *ui) {
    bool closed = false;
    struct rect column = dialog_begin(ui, browser_title(browser), 520, 210, &closed);
    struct rect row = rect_cut_bottom(&column, DIALOG_BUTTON_HEIGHT);
    const char *typed =
        ui_field(ui, rect_cut_top(&column, 32), BROWSER_NAME_FIELD, NULL, browser->name.text);
    if (typed) {
        browser->name = file_path_of(typed);
    }
    text_block(ui->canvas, rect_inset(column, 0, 4), regular(13, ui->theme->warning),
               browser->trouble.message);
    if (dialog_button(ui, &row, "Download", true)) {
        download(browser, session);
    } else if (dialog_button(ui, &row, "Cancel", false) || closed) {
        browser_cancel(session);
    }
    browser_keep_focus(browser, session, ui);
}

void page_browser_dialog(struct browser *browser, struct session *session, struct ui *ui) {
    if (browser->request.purpose == PURPOSE_OPEN) {
        open_dialog(session, ui);
    } else {
        download_dialog(browser, session, ui);
    }
}
