#include "app/serve.h"

#include "app/dialogs/browser.h"
#include "app/dialogs/new_map_dialog.h"
#include "app/files/capture.h"
#include "app/files/files.h"
#include "app/files/plugins.h"
#include "app/ui/message.h"
#include "run/plugins/plugin.h"

#include <assert.h>

static bool open_plugin(struct app *app, const char *path, struct error *error) {
    if (!plugins_open(&app->session, app->ui.host, path, error)) {
        return false;
    }
    if (app->session.dialog == DIALOG_BROWSER && app->browser.request.purpose == PURPOSE_PLUGIN) {
        app->session.dialog = DIALOG_NONE;
    }
    return true;
}

static bool start_recording(struct app *app, const char *path, struct error *error) {
    enum medium medium = MEDIUM_GIF;
    if (!medium_of(path, &medium, error)) {
        return false;
    }
    // The name that was typed has the last word on the format.
    app->record_dialog.medium = (int)medium;
    const struct record_request request = record_dialog_request(
        &app->record_dialog, &app->session, &app->ui, &app->stage.maps.panes.world);
    return capture_start_run(&app->capture, &app->session, &request, app->fonts, path, error);
}

bool serve_file(void *context, const struct file_request *request, const char *path,
                struct error *error) {
    struct app *app = context;
    switch (request->purpose) {
    case PURPOSE_PLUGIN:
        return open_plugin(app, path, error);
    case PURPOSE_EXPORT:
        return files_export(&app->files, &app->session, request->kind, path, error);
    case PURPOSE_RECORD:
        return start_recording(app, path, error);
    case PURPOSE_CAPTURE:
        return capture_start_live(&app->capture, &app->raster, app->session.now, &app->theme, path,
                                  error);
    default:
        assert(request->purpose == PURPOSE_OPEN);
        return files_open(&app->files, &app->session, path, error);
    }
}

void serve_drop(struct app *app, const char *path) {
    struct error error;
    // Only a file whose name says that it is code is run.
    const bool is_code = app->ui.host.is_page
                             ? app->ui.host.has_editor && text_has_suffix(path, ".py")
                             : plugin_is_named(path);
    if (!(is_code ? open_plugin(app, path, &error)
                  : files_open(&app->files, &app->session, path, &error))) {
        message_complain(&app->session.message, &error);
    }
}

void serve_paste(struct app *app, const char *text) {
    struct error error;
    if (!files_paste(&app->files, &app->session, text, &error)) {
        message_complain(&app->session.message, &error);
    }
}

// True if the flag was set. It clears the flag.
static bool take(bool *flag) {
    const bool was_set = *flag;
    *flag = false;
    return was_set;
}

static void serve_files(struct app *app) {
    struct requests *requests = &app->session.requests;
    struct error error;
    if (take(&requests->file_cancelled)) {
        files_drop_intent(&app->files);
    }
    if (*requests->open.text) {
        if (!files_open(&app->files, &app->session, requests->open.text, &error)) {
            message_complain(&app->session.message, &error);
        }
        requests->open.text[0] = '\0';
    }
    if (requests->file.purpose != PURPOSE_NONE) {
        browser_open(&app->browser, &app->session, &requests->file);
        requests->file.purpose = PURPOSE_NONE;
    }
}

static void update_panels(struct app *app) {
    struct requests *requests = &app->session.requests;
    if (take(&requests->close_menu)) {
        app->ui.menu.owner = 0;
    }
    if (take(&requests->runs_restarted)) {
        app->inspector.table.scroll.offset = 0;
    }
    if (take(&requests->scene_opened)) {
        record_dialog_forget_scene(&app->record_dialog);
        app->stage.invites = false;
        app->stage.shows_all_symbols = false;
        app->stage.notes.offset = 0;
        app->compare_panel.inspects_lane = false;
        app->planner_panel.scroll.offset = 0;
    }
    if (take(&requests->map_made)) {
        app->stage.invites = false;
        new_map_dialog_next_seed(&app->new_map_dialog);
    }
    if (take(&requests->selection_changed)) {
        app->planner_panel.tab = app->session.toolbox.selection.kind == SELECTED_NOTHING
                                     ? app->planner_panel.tab
                                     : TAB_WORLD;
        app->planner_panel.scroll.offset = 0;
    }
}

void serve_requests(struct app *app) {
    serve_files(app);
    update_panels(app);
    if (app->session.dialog != DIALOG_RECORD) {
        record_preview_close(&app->record_dialog.preview);
    }
}
