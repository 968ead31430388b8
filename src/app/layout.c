#include "app/layout.h"

#include "app/dialogs/browser.h"
#include "app/dialogs/gallery.h"
#include "app/dialogs/help.h"
#include "app/dialogs/new_map_dialog.h"
#include "app/dialogs/page_browser.h"
#include "app/dialogs/reading_dialog.h"
#include "app/dialogs/record_dialog.h"
#include "app/dialogs/unsaved_dialogs.h"
#include "app/panels/banner.h"
#include "app/panels/compare_panel.h"
#include "app/panels/inspector.h"
#include "app/panels/planner_panel.h"
#include "app/panels/present.h"
#include "app/panels/sizes.h"
#include "app/panels/stage.h"
#include "app/panels/top_bar.h"
#include "app/panels/transport.h"
#include "app/serve.h"
#include "app/state/session.h"
#include "app/ui/ui.h"
#include "app/ui/widgets.h"
#include "base/number.h"
#include "draw/canvas/backlog.h"

// In units.
enum {
    UNFOLDED_WIDTH = 1040, // the least that has room for both panels, or for a large dialog
    LEAST_WIDTH = 720,
    LEAST_HEIGHT = 580,
    LEAST_STAGE_WIDTH = 720, // of a presentation
    LEAST_STAGE_HEIGHT = 400,
    ROOMY_WIDTH = 1440, // beyond this size, the interface grows with the window
    ROOMY_HEIGHT = 780,
    RAIL_WIDTH = 30, // of a folded panel
};

#define MOST_GROWTH 1.35
#define TIP_DELAY 0.45

double layout_usual_scale(const struct app *app) {
    const double room =
        fmin((double)app->raster.width / ROOMY_WIDTH, (double)app->raster.height / ROOMY_HEIGHT);
    return app->density * clamp_real(floor(20 * room / app->density) / 20, 1, MOST_GROWTH);
}

double layout_largest_scale(const struct app *app) {
    const enum dialog dialog = app->session.dialog;
    const bool needs_width =
        dialog == DIALOG_HELP || dialog == DIALOG_GALLERY || dialog == DIALOG_RECORD;
    return fmin((double)app->raster.width / (needs_width ? UNFOLDED_WIDTH : LEAST_WIDTH),
                (double)app->raster.height / LEAST_HEIGHT);
}

// A presentation is laid out for the screen's shape, whatever its pixels.
static double scale_in_force(const struct app *app) {
    const struct raster *raster = &app->raster;
    if (app->session.presentation.is_on && app->session.dialog == DIALOG_NONE) {
        return fmin(app->scale * fmin(raster->width / 960.0, raster->height / 540.0),
                    fmin((double)raster->width / LEAST_STAGE_WIDTH,
                         (double)raster->height / LEAST_STAGE_HEIGHT));
    }
    return fmin(app->scale * layout_usual_scale(app), layout_largest_scale(app));
}

// What is left of a folded panel. True if the user asks to have the panel back.
static bool rail(struct ui *ui, struct rect rect, const char *name, enum icon icon) {
    canvas_fill(ui->canvas, rect, ui->theme->panel);
    canvas_fill(ui->canvas, (icon == ICON_LEFT ? rect_cut_left : rect_cut_right)(&rect, 1),
                ui->theme->rule);
    rect_cut_top(&rect, 8);
    return ui_icon_button(ui, rect_inset(rect_cut_top(&rect, 34), 3, 3), name, icon, name,
                          LOOK_PLAIN);
}

// A source file has longer lines than pseudocode, and gets what the map can spare.
static double inspector_width(struct app *app, struct rect rect) {
    const bool shows_source =
        (session_config(&app->session)->planner->traits & PS_SHOWS_SOURCE) &&
        (!session_is_comparing(&app->session) || app->compare_panel.inspects_lane);
    return shows_source ? floor(clamp_real(0.39 * rect.width, INSPECTOR_WIDTH, WIDEST_INSPECTOR))
                        : INSPECTOR_WIDTH;
}

// A narrow window has room for only one of them.
static void side_panels(struct app *app, struct rect *rect) {
    struct session *session = &app->session;
    const bool is_narrow = rect->width < UNFOLDED_WIDTH - 0.5;
    const bool comparing = session_is_comparing(session);
    const bool has_left = comparing ? session->edits_lane : !(is_narrow && app->prefers_inspector);
    if (has_left) {
        planner_panel(&app->planner_panel, session, &app->ui,
                      rect_cut_left(rect, PLANNER_PANEL_WIDTH));
    } else if (!comparing && rail(&app->ui, rect_cut_left(rect, RAIL_WIDTH),
                                  "Show the planners and settings", ICON_RIGHT)) {
        app->prefers_inspector = false;
    }
    if (has_left && is_narrow) {
        if (rail(&app->ui, rect_cut_right(rect, RAIL_WIDTH),
                 comparing ? "Show the comparison" : "Show the pseudocode and counts", ICON_LEFT)) {
            app->prefers_inspector = true;
            session->edits_lane = false;
        }
    } else if (comparing) {
        compare_panel(&app->compare_panel, &app->inspector, session, &app->ui,
                      rect_cut_right(rect, inspector_width(app, *rect)));
    } else {
        inspector_panel(&app->inspector, session, &app->ui,
                        rect_cut_right(rect, inspector_width(app, *rect)));
    }
}

static void lay_out_panels(struct app *app, struct rect rect) {
    const struct rect top = rect_cut_top(&rect, TOP_BAR_HEIGHT);
    const struct rect bottom = rect_cut_bottom(&rect, TRANSPORT_HEIGHT);
    side_panels(app, &rect);
    stage_show(&app->stage, &app->session, &app->ui, rect);
    top_bar(&app->session, &app->ui, top, &app->theme, app->capture.live != NULL);
    transport(&app->session, &app->ui, bottom);
}

static void run_dialog(struct app *app) {
    app->ui.enabled = app->ui.menu.owner == 0;
    switch (app->session.dialog) {
    case DIALOG_HELP:
        help_dialog(&app->session, &app->ui);
        break;
    case DIALOG_NEW_MAP:
        new_map_dialog(&app->new_map_dialog, &app->files, &app->session, &app->ui);
        break;
    case DIALOG_BROWSER:
        if (app->ui.host.is_page) {
            page_browser_dialog(&app->browser, &app->session, &app->ui);
        } else {
            browser_dialog(&app->browser, &app->session, &app->ui, &app->files.storage);
        }
        break;
    case DIALOG_UNSAVED:
        unsaved_dialog(&app->files, &app->session, &app->ui);
        break;
    case DIALOG_RECOVER:
        recover_dialog(&app->files, &app->session, &app->ui);
        break;
    case DIALOG_READING:
        reading_dialog(&app->files, &app->session, &app->ui);
        break;
    case DIALOG_RECORD:
        record_dialog(&app->record_dialog, &app->session, &app->ui, &app->stage.maps.panes.world);
        break;
    case DIALOG_GALLERY:
        gallery_dialog(&app->gallery, &app->session, &app->ui, &app->raster, app->fonts);
        break;
    case DIALOG_NONE:
        break;
    }
}

static void show_banners(struct app *app) {
    struct rect room = app->raster.canvas.bounds;
    room.y = app->session.dialog == DIALOG_NONE ? app->stage.notice_top : TOP_BAR_HEIGHT + 12;
    banners(&app->capture, &app->session.message, &app->ui, room);
}

// `input` is NULL to paint. Only a pass with an input may change anything.
static void pass(struct app *app, const struct input *input) {
    struct ui *ui = &app->ui;
    const enum dialog dialog = app->session.dialog;
    raster_set_scale(&app->raster, scale_in_force(app));
    ui_begin(ui, &app->raster.canvas, &app->theme, input);
    ui->enabled = ui->enabled && dialog == DIALOG_NONE;
    app->session.hover.in_table = PS_NO_NODE;
    // What lies on top gets the input first, and is painted last.
    if (input) {
        show_banners(app);
    }
    if (app->session.presentation.is_on) {
        present(&app->stage, &app->inspector.table, &app->session, &app->ui,
                app->raster.canvas.bounds);
    } else {
        lay_out_panels(app, app->raster.canvas.bounds);
    }
    if (dialog != DIALOG_NONE && dialog == app->session.dialog) {
        run_dialog(app);
    }
    if (!input) {
        show_banners(app);
    }
    ui_end(ui, app->session.now >= app->pointer_rested + TIP_DELAY);
    if (ui->active == 0) {
        app->session.toolbox.gesture = (struct gesture){0};
    }
}

void layout_answer(struct app *app, const struct input *input) {
    serve_requests(app);
    pass(app, input);
    serve_requests(app);
}

void layout_paint(struct app *app) {
    serve_requests(app);
    app->session.requests.paint = false;
    app->session.message.needs_paint = false;
    pass(app, NULL);
    capture_paint_pointer(&app->capture, &app->ui);
    backlog_end_frame(app->raster.backlog);
    app->tip_is_due = *app->ui.tip && app->session.now < app->pointer_rested + TIP_DELAY;
}
