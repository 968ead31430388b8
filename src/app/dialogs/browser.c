#include "app/dialogs/browser.h"

#include "app/dialogs/dialog_frame.h"
#include "app/state/origin.h"
#include "app/ui/field.h"
#include "app/ui/ui.h"
#include "app/ui/widgets.h"
#include "base/embedded.h"
#include "record/frames.h"
#include "record/medium.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum { ROW = 25 };

static bool reads(const struct browser *browser) {
    return browser->request.purpose == PURPOSE_OPEN || browser->request.purpose == PURPOSE_PLUGIN;
}

static bool use_file(struct browser *browser, const char *path) {
    return browser->use(browser->context, &browser->request, path, &browser->trouble);
}

static void enter_folder(struct browser *browser, struct origin *origin, const char *folder) {
    const struct file_path absolute = file_path_absolute(folder);
    browser->trouble.message[0] = '\0';
    browser->replacing.text[0] = '\0';
    browser->wants_focus = true;
    if (listing_read(&browser->listing, absolute.text, &browser->trouble)) {
        origin->folder = absolute;
        browser->scroll.offset = 0;
    }
}

// The title, made safe as a file's name, and not the name of a map that was imported.
static struct file_path suggested_name(const struct browser *browser,
                                       const struct session *session) {
    struct file_path name =
        file_path_of(session->scene.title + strspn(session->scene.title, ".- "));
    for (char *at = name.text; *at; at++) {
        if (strchr("/\\:*?\"<>|% ", *at)) {
            *at = '-';
        }
    }
    struct file_path whole = name;
    struct error ignored;
    text_append(whole.text, sizeof whole.text, "%s", browser->request.extension);
    const struct file_path path = file_path_join(session->origin.folder.text, whole.text);
    const bool is_taken =
        !origin_may_write(&session->origin, path.text, &ignored) ||
        (browser->request.kind == EXPORT_ROS &&
         !origin_may_write(&session->origin, export_ros_image(path.text).text, &ignored));
    text_append(name.text, sizeof name.text, "%s%s%s", *name.text ? "" : "scene",
                is_taken ? "-edited" : "", browser->request.extension);
    return name;
}

void browser_open(struct browser *browser, struct session *session,
                  const struct file_request *request) {
    assert(request->purpose != PURPOSE_NONE);
    browser->request = *request;
    browser->name = reads(browser) ? file_path_of("") : suggested_name(browser, session);
    session->dialog = DIALOG_BROWSER;
    enter_folder(browser, &session->origin, session->origin.folder.text);
    if (*request->trouble.message) {
        browser->trouble = request->trouble;
    }
}

// A recording's name may choose another medium; anything else gets its own extension.
struct file_path browser_with_extension(const struct browser *browser, struct file_path path) {
    enum medium medium = MEDIUM_GIF;
    struct error ignored;
    const bool is_whole = browser->request.purpose == PURPOSE_EXPORT
                              ? text_has_suffix(path.text, browser->request.extension) ||
                                    (text_has_suffix(path.text, ".yml") &&
                                     text_has_suffix(browser->request.extension, ".yaml"))
                              : medium_of(path.text, &medium, &ignored);
    text_append(path.text, sizeof path.text, "%s", is_whole ? "" : browser->request.extension);
    return path;
}

// The name of a file that saving would replace, or empty.
static struct file_path file_at_risk(const struct browser *browser, const char *path) {
    if (browser->request.kind == EXPORT_ROS && file_path_exists(export_ros_image(path).text)) {
        return export_ros_image(path);
    }
    for (size_t i = 0; frames_is_pattern(path) && i < browser->listing.count; i++) {
        const struct file_path other = file_path_beside(path, browser->listing.items[i].name);
        if (frames_include(path, other.text)) {
            return other;
        }
    }
    return file_path_of(file_path_exists(path) ? path : "");
}

static void save_as(struct browser *browser, struct session *session, struct file_path path) {
    const struct file_path at_risk = file_at_risk(browser, path.text);
    if (!origin_may_write(&session->origin, path.text, &browser->trouble) ||
        !origin_may_write(&session->origin, at_risk.text, &browser->trouble)) {
        return;
    }
    if (*at_risk.text && strcmp(browser->replacing.text, path.text) != 0) {
        browser->replacing = path;
        error_set(&browser->trouble, "%s exists. Replace it?", file_path_name(at_risk.text));
    } else if (use_file(browser, path.text)) {
        session->dialog = DIALOG_NONE;
    }
}

static void open_file(struct browser *browser, const char *name) {
    if (!use_file(browser, name)) {
        browser->wants_focus = true;
    }
}

static void accept(struct browser *browser, struct session *session) {
    const char *home = getenv("HOME");
    const char *name = browser->name.text;
    const bool from_home = home && name[0] == '~' && (name[1] == '/' || !name[1]);
    const struct file_path path = from_home ? file_path_join(home, name + 1 + !!name[1])
                                            : file_path_join(session->origin.folder.text, name);
    browser->wants_focus = true;
    if (!*name) {
        error_set(&browser->trouble, "Type a name, or choose a file.");
    } else if (file_path_is_folder(path.text)) {
        enter_folder(browser, &session->origin, path.text);
        browser->name = reads(browser) ? file_path_of("") : suggested_name(browser, session);
    } else if (reads(browser)) {
        open_file(browser,
                  file_path_exists(path.text) || file_path_name(name) != name ? path.text : name);
    } else {
        save_as(browser, session, browser_with_extension(browser, path));
    }
}

static void choose_entry(struct browser *browser, struct origin *origin,
                         const struct listing_entry *entry) {
    const struct file_path path = file_path_join(origin->folder.text, entry->name);
    if (entry->is_folder) {
        enter_folder(browser, origin, path.text);
    } else if (reads(browser)) {
        open_file(browser, path.text);
    } else {
        browser->name = file_path_of(entry->name);
        browser->wants_focus = true;
    }
}

static void folder_list(struct browser *browser, struct origin *origin, struct ui *ui,
                        struct rect rect) {
    struct rect bar = rect_cut_top(&rect, 28);
    if (ui_icon_button(ui, rect_cut_left(&bar, 28), "Up", ICON_UP, "The folder above",
                       LOOK_PLAIN)) {
        enter_folder(browser, origin, file_path_folder(origin->folder.text).text);
    }
    const struct text_style type = regular(12.5, ui->theme->muted);
    const char *folder = origin->folder.text;
    while (text_width(ui->canvas, type, folder) > bar.width - 20 && strchr(folder + 1, '/')) {
        folder = strchr(folder + 1, '/');
    }
    text_line(ui->canvas, rect_inset(bar, 10, 0), ALIGN_LEFT, type, folder);
    rect_cut_top(&rect, 8);
    canvas_outline(ui->canvas, rect, UI_RADIUS, 1, ui->theme->rule);
    rect = rect_inset(rect, 4, 4);
    struct rect column = ui_scroll_begin(ui, &browser->scroll, rect);
    const struct listing_entry *chosen = NULL;
    for (size_t i = 0; i < browser->listing.count; i++) {
        const struct listing_entry *entry = &browser->listing.items[i];
        struct rect row = rect_cut_top(&column, ROW);
        rect_cut_right(&row, 10);
        if (rect_intersection(row, rect).height > 0) {
            struct file_path label = file_path_of(entry->name);
            text_append(label.text, sizeof label.text, "%s", entry->is_folder ? "/" : "");
            text_make_printable(label.text);
            ui->scope = (unsigned)i + 1;
            chosen = ui_row(ui, row, label.text, NULL, false) ? entry : chosen;
        }
    }
    ui->scope = 0;
    ui_scroll_end(ui, &browser->scroll, "Files", rect, column);
    if (chosen) {
        choose_entry(browser, origin, chosen);
    }
}

static void shortcuts(struct browser *browser, struct ui *ui, const struct storage *storage,
                      struct rect rect) {
    struct rect column = ui_scroll_begin(ui, &browser->side_scroll, rect);
    struct file_path chosen = {{0}};
    column.width -= 10;
    if (storage->recent_count > 0) {
        ui_heading(ui, &column, "RECENT");
    }
    for (size_t i = 0; i < storage->recent_count; i++) {
        const char *path = storage->recent[i].text;
        ui->scope = ui_id(ui, path);
        chosen = ui_row(ui, rect_cut_top(&column, ROW), file_path_name(path), path, false)
                     ? file_path_of(path)
                     : chosen;
    }
    ui_heading(ui, &column, "EXAMPLES");
    for (const struct embedded_file *scene = embedded_scenes; scene->name; scene++) {
        chosen = ui_row(ui, rect_cut_top(&column, ROW), scene->name, NULL, false)
                     ? file_path_of(scene->name)
                     : chosen;
    }
    ui->scope = 0;
    ui_scroll_end(ui, &browser->side_scroll, "Shortcuts", rect, column);
    if (*chosen.text) {
        open_file(browser, chosen.text);
    }
}

const char *browser_title(const struct browser *browser) {
    static const char *const others[] = {
        [PURPOSE_OPEN] = "Open",
        [PURPOSE_PLUGIN] = "Load a plug-in (it is a program, so load only one that you trust)",
        [PURPOSE_RECORD] = "Save the recording as",
        [PURPOSE_CAPTURE] = "Save the live recording as"};
    return browser->request.purpose == PURPOSE_EXPORT ? export_formats[browser->request.kind].label
                                                      : others[browser->request.purpose];
}

void browser_cancel(struct session *session) {
    session->requests.file_cancelled = true;
    session->dialog = DIALOG_NONE;
}

void browser_keep_focus(struct browser *browser, const struct session *session, struct ui *ui) {
    if (browser->wants_focus && session->dialog == DIALOG_BROWSER) {
        browser->wants_focus = false;
        ui_focus(ui, BROWSER_NAME_FIELD, browser->name.text);
    }
}

void browser_dialog(struct browser *browser, struct session *session, struct ui *ui,
                    const struct storage *storage) {
    bool closed = false;
    struct rect inside = dialog_begin(ui, browser_title(browser), 780, 560, &closed);
    struct rect row = rect_cut_bottom(&inside, 32);
    text_block(ui->canvas, rect_cut_bottom(&inside, 44), regular(13, ui->theme->warning),
               browser->trouble.message);
    const char *typed = ui_field(ui, rect_cut_left(&row, row.width - 200), BROWSER_NAME_FIELD, NULL,
                                 browser->name.text);
    if (typed) {
        browser->name = file_path_of(typed);
        browser->replacing.text[0] = '\0';
    }
    const char *verb = *browser->replacing.text ? "Replace" : "Save";
    const bool accepted = dialog_button(ui, &row, reads(browser) ? "Open" : verb, true);
    closed |= dialog_button(ui, &row, "Cancel", false);
    if (browser->request.purpose == PURPOSE_OPEN) {
        shortcuts(browser, ui, storage, rect_cut_left(&inside, 210));
        rect_cut_left(&inside, 8);
    }
    folder_list(browser, &session->origin, ui, inside);
    if (accepted) {
        accept(browser, session);
    } else if (closed) {
        browser_cancel(session);
    }
    browser_keep_focus(browser, session, ui);
}
