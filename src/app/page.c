#include "app/page.h"

#include "app/panels/lesson_bar.h"
#include "app/parts.h"
#include "app/serve.h"
#include "formats/load.h"
#include "formats/scene/scene_file.h"

bool app_wants_key(const struct app *app, int key) {
    const struct presentation *presentation = &app->session.presentation;
    const int plain = key & ~WITH_SHIFT;
    if (plain == KEY_TAB || key == (WITH_CTRL | 'a')) {
        return app_is_typing(app);
    }
    // A clicker's start button sends F5, which must not reload the page in front of a class.
    if (plain == KEY_F5) {
        return presentation->is_on;
    }
    const bool is_for_moving = plain >= KEY_LEFT && plain <= KEY_DELETE;
    return is_for_moving || action_for_key(app->ui.host, key) != ACTION_NONE;
}

bool app_is_typing(const struct app *app) {
    return app->ui.edit.owner != 0;
}

bool app_points_at_list(const struct app *app) {
    return app->ui.pointer_is_on_list;
}

bool app_is_waiting(const struct app *app) {
    return message_is_shown(&app->session.message) || app->session.saving.draft_is_stale;
}

bool app_find_control(const struct app *app, const char *name, struct point *pixel) {
    const struct control *control = ui_find(&app->ui, name);
    if (control) {
        const struct point centre = rect_centre(control->rect);
        const double scale = app->raster.canvas.scale;
        *pixel = (struct point){centre.x * scale, centre.y * scale};
    }
    return control != NULL;
}

struct spoken app_spoken(const struct app *app) {
    const struct session *session = &app->session;
    struct spoken spoken = {.message = session->message.text.message,
                            .caption = lesson_words(session),
                            .is_passing = session->player.playing || !session->player.arrived};
    text_copy(spoken.sentence, sizeof spoken.sentence,
              stage_sentence(session, session->player.lead).text);
    return spoken;
}

void app_tell(struct app *app, const char *text, bool is_error) {
    if (is_error) {
        struct error error;
        error_set(&error, "%s", text);
        message_complain(&app->session.message, &error);
    } else {
        message_tell(&app->session.message, "%s", text);
    }
}

void app_set_presenting(struct app *app, bool is_on) {
    presentation_set(&app->session.presentation, is_on);
    app->session.requests.paint = true;
}

struct bookmark app_bookmark(const struct app *app) {
    const struct origin *origin = &app->session.origin;
    const struct player *player = &app->session.player;
    struct error ignored;
    struct bookmark bookmark = {
        .name = load_find_bundled(origin->name.text, &ignored) ? origin->name.text : ""};
    if (side_by_side_has_runs(&player->lanes)) {
        bookmark.position = (struct position){side_by_side_step(&player->lanes),
                                              run_position(player_run(player)).events};
    }
    return bookmark;
}

void app_write_scene(const struct app *app, FILE *file) {
    scene_file_write(&app->session.scene, file);
}

const char *app_scene_title(const struct app *app) {
    return app->session.scene.title;
}

void app_open_bookmark(struct app *app, const struct bookmark *bookmark) {
    struct error error;
    const bool offers_draft = app->session.dialog == DIALOG_RECOVER;
    if (!*bookmark->name && !bookmark->text) {
        files_go_to(&app->session, bookmark->position);
    } else if (!files_open_bookmark(&app->files, &app->session, bookmark, &error)) {
        message_complain(&app->session.message, &error);
    } else if (offers_draft && storage_find_draft(&app->files.storage)) {
        app->session.dialog = DIALOG_RECOVER;
    }
    serve_requests(app);
    app->session.requests.paint = true;
}

bool app_has_unsaved_work(const struct app *app) {
    return app->session.saving.unsaved;
}

bool app_is_recording(const struct app *app) {
    return capture_is_running(&app->capture);
}

void app_keep_work(struct app *app) {
    files_keep_draft(&app->files, &app->session, app->session.saving.draft_is_stale);
}

void app_recover(struct app *app, struct position position) {
    if (app->session.dialog == DIALOG_RECOVER) {
        app->session.dialog = DIALOG_NONE;
        files_recover(&app->files, &app->session);
        app->session.origin.absent_position = position;
        files_go_to(&app->session, position);
        serve_requests(app);
    }
}
