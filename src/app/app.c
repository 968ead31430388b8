#include "app/app.h"

#include "app/actions.h"
#include "app/dialogs/gallery.h"
#include "app/dialogs/record_dialog.h"
#include "app/edit/edit_planners.h"
#include "app/files/capture.h"
#include "app/files/files.h"
#include "app/files/plugins.h"
#include "app/files/storage.h"
#include "app/kinds/editor_table.h"
#include "app/layout.h"
#include "app/panels/lesson_bar.h"
#include "app/parts.h"
#include "app/serve.h"
#include "app/state/player.h"
#include "app/state/seed_study.h"
#include "app/state/session.h"
#include "app/state/toolbox.h"
#include "app/ui/action_table.h"
#include "app/ui/message.h"
#include "app/ui/ui.h"
#include "draw/canvas/backlog.h"
#include "planners/registry.h"
#include "platform/clock.h"
#include "run/explain/run_stats.h"
#include "run/remote/plugin_watch.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// For planning and painting together. Showing the frame takes the rest of a sixtieth of a second.
#define FRAME_BUDGET 0.011

struct app *app_create(struct document *document, const char *path,
                       const struct app_options *options, struct error *error) {
    struct app *app = calloc(1, sizeof *app);
    struct fonts *fonts = app || FAIL_MEMORY(error) ? fonts_create(error) : NULL;
    if (!app || !fonts) {
        free(app);
        return NULL;
    }
    app->fonts = fonts;
    app->session.editors = &all_editors;
    app->theme = options->theme;
    app->scale = options->scale;
    app->session.presentation.is_on = options->presenting;
    app->session.player.has_no_motion = options->has_no_motion;
    app->ui.host = options->host;
    app->ui.pointer = POINTER_AWAY;
    app->session.hover.on_map = PS_NO_NODE;
    app->session.hover.in_table = PS_NO_NODE;
    app->session.toolbox.tool = TOOL_BRUSH;
    app->session.toolbox.terrain_cost = 5;
    app->new_map_dialog.request = all_editors.first_new_map;
    app->session.origin.folder = file_path_absolute(".");
    record_dialog_init(&app->record_dialog, &app->theme);
    app->browser.use = serve_file;
    app->browser.context = app;
    storage_init(&app->files.storage);
    files_adopt(&app->files, &app->session, document, path);
    serve_requests(app);
    app->stage.invites = !path;
    app->session.dialog = storage_find_draft(&app->files.storage) ? DIALOG_RECOVER : DIALOG_NONE;
    return app;
}

void app_destroy(struct app *app) {
    if (!app) {
        return;
    }

    capture_stop(&app->capture, &app->session.message);
    files_keep_draft(&app->files, &app->session, true);
    storage_finish(&app->files.storage);
    files_drop_intent(&app->files);

    listing_finish(&app->browser.listing);
    record_preview_close(&app->record_dialog.preview);
    gallery_finish(&app->gallery);
    session_finish(&app->session);
    plugin_watch_finish();
    backlog_destroy(app->raster.backlog);
    raster_finish(&app->raster);
    fonts_destroy(app->fonts);
    free(app->inspector.table.scratch.items);

    free(app);
}

static void take_shortcut(struct app *app, int key, bool is_free) {
    const enum action action = presentation_action(&app->session.presentation, app->ui.host,
                                                   lesson_has_captions(&app->session), key);
    if (action == ACTION_QUIT || action == ACTION_SCREENSHOT || action == ACTION_PASTE) {
        app->session.requests.action = action;
    }
    if (!is_free) {
        return;
    }
    // A pointer that was left lying on the map must not keep its card in front of the class.
    if (presentation_is_locked(&app->session.presentation) && app->ui.active == 0) {
        app->ui.pointer = POINTER_AWAY;
    }
    app->session.requests.action = action;
    if (key == KEY_ESCAPE) {
        if (!message_is_shown(&app->session.message)) {
            presentation_set(&app->session.presentation, false);
        }
        message_dismiss(&app->session.message);
    }
    for (size_t i = 0; i < registry_count() && key; i++) {
        if (registry_entry(i)->key == key) {
            edit_choose_planner(&app->session, registry_entry(i)->planner);
        }
    }
}

// Where a letter has no meaning of its own with Shift, it means what it does without.
static int shortcut_of(const struct app *app, const struct input *input) {
    const bool is_plain =
        input->kind == INPUT_TEXT && action_for_key(app->ui.host, input->key) == ACTION_NONE;
    return is_plain ? input->key & ~WITH_SHIFT : input->key;
}

// The key or click that ends a blank screen does nothing else. True if this is one.
static bool ends_blank(struct presentation *presentation, const struct input *input) {
    const bool ends =
        presentation->is_blank &&
        (input->kind == INPUT_KEY || input->kind == INPUT_TEXT || input->kind == INPUT_PRESS);
    presentation->is_blank &= !ends && input->kind != INPUT_QUIT && input->kind != INPUT_DROP &&
                              input->kind != INPUT_PASTE;
    return ends;
}

void app_input(struct app *app, const struct input *input) {
    struct ui *ui = &app->ui;
    const bool keys_are_free =
        app->session.dialog == DIALOG_NONE && !ui->edit.owner && !ui->menu.owner;
    app->session.requests.paint = true;
    if (ends_blank(&app->session.presentation, input)) {
        return;
    }
    app->pointer_rested = app->session.now;
    app->session.requests.action = input->kind == INPUT_QUIT ? ACTION_QUIT : ACTION_NONE;
    // An error has been read once the user does the next thing.
    if (app->session.message.is_error &&
        (input->kind == INPUT_PRESS || input->kind == INPUT_TEXT ||
         (input->kind == INPUT_KEY && input->key != KEY_ESCAPE && input->key != KEY_F12))) {
        message_dismiss(&app->session.message);
    }
    if (input->kind == INPUT_DROP) {
        serve_drop(app, input->text);
    } else if (input->kind == INPUT_PASTE && keys_are_free && ui->active == 0) {
        serve_paste(app, input->text);
    }
    layout_answer(app, input);
    if (ui->input.kind == INPUT_KEY || (ui->input.kind == INPUT_TEXT && input->key)) {
        take_shortcut(app, shortcut_of(app, input), keys_are_free);
    } else if (ui->input.kind == INPUT_TEXT && strlen(input->text) == 1) {
        take_shortcut(app, tolower((unsigned char)*input->text), keys_are_free);
    }
    if (ui->chosen_owner) {
        layout_answer(app, &(const struct input){.kind = INPUT_NONE});
        ui->chosen_owner = 0;
    }
    if (app->session.requests.action != ACTION_NONE) {
        action_run(app, app->session.requests.action);
        serve_requests(app);
    }
    // So that a dialog that has just opened has its controls, and its focus, for the next input.
    if (input->kind != INPUT_MOVE) {
        layout_answer(app, &(const struct input){.kind = INPUT_NONE});
    }
}

enum shell_request app_take_request(struct app *app) {
    const enum shell_request request = app->session.requests.shell;
    app->session.requests.shell = SHELL_NOTHING;
    return request;
}

bool app_resize(struct app *app, int width, int height, double density) {
    app->density = density;
    app->session.requests.paint = true;
    if (width != app->raster.width || height != app->raster.height) {
        capture_follow_resize(&app->capture, &app->session.message);
        backlog_destroy(app->raster.backlog);
        raster_finish(&app->raster);
        if (!raster_init(&app->raster, app->fonts, width, height, 1) ||
            !backlog_create(&app->raster)) {
            return false;
        }
    }
    // The shell's copy of the picture may be gone, so all of the next frame counts as changed.
    raster_claim(&app->raster, (struct box){0, 0, width, height});
    app->ui.menu.owner = 0;
    layout_answer(app, &(const struct input){.kind = INPUT_NONE});
    return true;
}

bool app_is_busy(const struct app *app) {
    return app->session.requests.paint || app->session.message.needs_paint || app->tip_is_due ||
           !app->session.player.is_idle || capture_is_running(&app->capture) ||
           app->session.study.running || plugin_watch_is_loading();
}

bool app_update(struct app *app, double now) {
    const double elapsed = now - app->session.now;
    app->session.now = now;
    message_age(&app->session.message, elapsed);
    struct error note;
    if (!message_is_shown(&app->session.message) && fonts_take_note(app->fonts, &note)) {
        message_tell(&app->session.message, "Note: %s.", note.message);
    }
    if (app->ui.active == 0) {
        files_keep_draft(&app->files, &app->session, false);
    }
    plugins_watch(&app->session, &app->next_plugin_poll);
    if (!app_is_busy(app)) {
        return false;
    }
    app->session.player.drive =
        app->ui.active && app->session.player.drive < 1 ? 0 : app->session.player.drive;
    player_tick(&app->session.player, elapsed, FRAME_BUDGET - app->painting_seconds);
    if (app->session.player.errand_failed) {
        app->session.player.errand_failed = false;
        message_tell(&app->session.message, "The run ended without expanding that node.");
    }
    capture_work(&app->capture, &app->session.message);
    seed_study_collect(&app->session.study, &app->session.message);
    const double began = clock_seconds();
    layout_paint(app);
    app->painting_seconds = fmax(clock_seconds() - began, 0.95 * app->painting_seconds);
    capture_frame(&app->capture, &app->session.message, &app->raster, now);
    return true;
}

const struct raster *app_raster(const struct app *app) {
    return &app->raster;
}

bool app_has_quit(const struct app *app) {
    return app->files.has_quit;
}

bool app_is_presenting(const struct app *app) {
    return app->session.presentation.is_on;
}

void app_title(const struct app *app, char *text, size_t size) {
    const struct run *run = player_run(&app->session.player);
    text[0] = '\0';
    text_append(text, size, "%s%s - %s", app->session.scene.title,
                app->session.saving.unsaved ? " (unsaved)" : "",
                app->session.scene.planners[app->session.player.lead].planner->title);
    if (run && run_is_over(run)) {
        text_append(text, size, ", %s%s", run_has_cost(run) ? "cost " : "",
                    run_cost_text(run).text);
    }
    text_append(text, size, " - Pathscope");
}
