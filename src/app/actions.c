#include "app/actions.h"

#include "app/dialogs/gallery.h"
#include "app/dialogs/record_dialog.h"
#include "app/edit/edit.h"
#include "app/edit/edit_map.h"
#include "app/edit/edit_planners.h"
#include "app/files/capture.h"
#include "app/files/files.h"
#include "app/layout.h"
#include "app/panels/lesson_bar.h"
#include "app/state/player.h"
#include "app/state/session.h"
#include "app/state/tool_choice.h"
#include "app/ui/action_table.h"
#include "app/ui/message.h"
#include "app/ui/scale.h"
#include "base/number.h"

// The automatic pace lingers over some steps. Twice that speed could make the whole run slower.
static void change_speed(struct player *player, double factor) {
    const double least = factor > 1 ? player_average_speed(player) : 0;
    const double speed = fmax(player_speed(player), least) * factor;
    player->speed = clamp_real(speed < 100 ? round(speed) : speed, SPEED_LOW, SPEED_HIGH);
}

static void zoom(struct app *app, double factor) {
    app->session.scene.viewpoint =
        camera_zoomed(&app->stage.maps.panes.world, world_bounds(&app->session.scene.world),
                      rect_centre(app->stage.maps.panes.world.area), factor);
}

static void next_theme(struct app *app) {
    const char *names[THEME_LIMIT + 1];
    struct error error;
    theme_names(names);
    if (!theme_load(&app->theme, names[app->theme.index + 1] ? app->theme.index + 1 : 0, &error)) {
        message_complain(&app->session.message, &error);
    }
}

// From the scale in force, which a small window may have held down.
static void change_scale(struct app *app, double change) {
    const double shown = fmin(app->scale, app->session.presentation.is_on
                                              ? SCALE_HIGH
                                              : app->raster.canvas.scale / layout_usual_scale(app));
    app->scale = clamp_real(round((shown + change) * 10) / 10, SCALE_LOW, SCALE_HIGH);
    if (change > 0 && !app->session.presentation.is_on &&
        shown >= layout_largest_scale(app) / layout_usual_scale(app) - 0.01) {
        message_tell(&app->session.message,
                     "The interface is as large as this window allows. Presentation mode (%s) "
                     "goes larger.",
                     action_key_text(app->ui.host, ACTION_PRESENT).text);
    }
}

// Stops whatever is being recorded, or else asks what to record.
static void toggle_recording(struct app *app, bool is_live) {
    if (app->capture.recorder) {
        message_tell(&app->session.message,
                     "A recording is still being made. Wait for it, or press Cancel.");
    } else if (capture_is_running(&app->capture)) {
        capture_stop(&app->capture, &app->session.message);
    } else if (is_live) {
        app->session.requests.file = record_dialog_live_file(&app->record_dialog);
    } else {
        app->session.dialog = DIALOG_RECORD;
    }
}

static bool run_transport(struct player *player, enum action action) {
    switch (action) {
    case ACTION_PLAY:
        player_set_playing(player, !player->playing);
        break;
    case ACTION_STEP:
    case ACTION_BACK:
        player_step(player, action == ACTION_STEP ? 1 : -1);
        break;
    case ACTION_NEXT_LINE:
    case ACTION_PREVIOUS_LINE:
        player_step_line(player, action == ACTION_NEXT_LINE ? 1 : -1);
        break;
    case ACTION_NEXT_MARK:
    case ACTION_PREVIOUS_MARK:
        player_step_milestone(player, action == ACTION_NEXT_MARK ? 1 : -1);
        break;
    case ACTION_DRIVE:
        player_go(player, whole_step(LAST_STEP));
        break;
    case ACTION_RESET:
    case ACTION_END:
        player_go(player, whole_step(action == ACTION_END ? LAST_STEP : 0));
        break;
    default:
        return false;
    }
    return true;
}

static void run_view_action(struct app *app, enum action action) {
    struct presentation *presentation = &app->session.presentation;
    switch (action) {
    case ACTION_SMALLER_BRUSH:
        app->session.toolbox.brush_size = fmax(1, floor(app->session.toolbox.brush_size / 1.3));
        break;
    case ACTION_LARGER_BRUSH:
        app->session.toolbox.brush_size = fmin(edit_largest_brush(&app->session.scene),
                                               ceil(app->session.toolbox.brush_size * 1.3));
        break;
    case ACTION_FASTER:
    case ACTION_SLOWER:
        change_speed(&app->session.player, action == ACTION_FASTER ? 2 : 0.5);
        break;
    case ACTION_USUAL_SPEED:
        app->session.player.speed = 0;
        break;
    case ACTION_ZOOM_IN:
    case ACTION_ZOOM_OUT:
        zoom(app, action == ACTION_ZOOM_IN ? 1.5 : 1 / 1.5);
        break;
    case ACTION_FIT:
        app->session.scene.viewpoint = (struct viewpoint){0};
        break;
    case ACTION_PRESENT:
        app->session.toolbox.selection.kind = SELECTED_NOTHING;
        presentation_set(presentation, !presentation->is_on);
        break;
    case ACTION_SHOW_PSEUDOCODE:
    case ACTION_SHOW_OPEN_LIST:
    case ACTION_SHOW_COUNTS:
    case ACTION_SHOW_PLOT:
        presentation_switch_part(presentation, (enum side_part)(action - ACTION_SHOW_PSEUDOCODE));
        break;
    case ACTION_DRAW:
        app->session.toolbox.selection.kind = SELECTED_NOTHING;
        presentation->can_draw = !presentation->can_draw;
        break;
    case ACTION_BLANK:
        presentation->is_blank = true;
        break;
    case ACTION_THEME:
        next_theme(app);
        break;
    case ACTION_LARGER:
    case ACTION_SMALLER:
        change_scale(app, action == ACTION_LARGER ? 0.1 : -0.1);
        break;
    default:
        break;
    }
}

void action_run(struct app *app, enum action action) {
    if (action_is_tool(action)) {
        tool_choose(&app->session, (enum tool)(action - ACTION_START));
        return;
    }
    if (run_transport(&app->session.player, action)) {
        // Moving the clock by hand ends a round of predictions.
        tools_stop_predicting(&app->session);
        return;
    }
    switch (action) {
    case ACTION_UNDO:
    case ACTION_REDO:
        edit_undo(&app->session, action == ACTION_UNDO ? -1 : 1);
        break;
    case ACTION_DELETE:
        edit_remove_selection(&app->session);
        break;
    case ACTION_CLEAR:
        edit_clear(&app->session);
        break;
    case ACTION_COMPARE:
        (session_is_comparing(&app->session) ? edit_keep_only_lead
                                             : edit_add_planner)(&app->session);
        break;
    case ACTION_NEXT_CAPTION:
    case ACTION_PREVIOUS_CAPTION:
        lesson_turn(&app->session, action == ACTION_NEXT_CAPTION ? 1 : -1);
        break;
    case ACTION_LESSONS:
        gallery_open(&app->gallery, &app->session);
        break;
    case ACTION_NEW:
        app->session.dialog = DIALOG_NEW_MAP;
        break;
    case ACTION_OPEN:
    case ACTION_PLUGIN:
        app->session.requests.file = (struct file_request){
            .purpose = action == ACTION_OPEN ? PURPOSE_OPEN : PURPOSE_PLUGIN, .extension = ""};
        break;
    case ACTION_PASTE:
        app->session.requests.shell = SHELL_PASTE;
        break;
    case ACTION_SHARE:
        app->session.requests.shell = SHELL_COPY_LINK;
        break;
    case ACTION_SAVE_PAGE:
        app->session.requests.shell = SHELL_SAVE_PAGE;
        break;
    case ACTION_EDITOR:
        app->session.requests.shell = SHELL_SHOW_EDITOR;
        break;
    case ACTION_LICENCES:
        app->session.requests.shell = SHELL_SHOW_LICENCES;
        break;
    case ACTION_SAVE:
        files_save(&app->files, &app->session);
        break;
    case ACTION_SAVE_AS:
        files_ask_export(&app->session, EXPORT_SCENE);
        break;
    case ACTION_RECORD:
    case ACTION_CAPTURE:
        toggle_recording(app, action == ACTION_CAPTURE);
        break;
    case ACTION_SCREENSHOT:
        message_dismiss(&app->session.message);
        layout_paint(app);
        capture_screenshot(&app->session.message, &app->raster);
        break;
    case ACTION_HELP:
        app->session.dialog = DIALOG_HELP;
        break;
    case ACTION_QUIT:
        if (capture_allows_quit(&app->capture, &app->session.message)) {
            files_ask_quit(&app->files, &app->session);
        }
        break;
    default:
        run_view_action(app, action);
        break;
    }
}
