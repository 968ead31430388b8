#include "app/files/capture.h"

#include "app/ui/message.h"
#include "platform/clock.h"
#include "record/frames.h"
#include "record/recorder.h"

#define LIVE_FPS 20.0
#define EXPORT_SLICE 0.02

bool capture_is_running(const struct capture *capture) {
    return capture->recorder || capture->live;
}

static void report(struct capture *capture, struct message *message, bool saved,
                   const struct error *error) {
    if (saved) {
        message_tell(message, "Saved %s", capture->path.text);
    } else {
        message_complain(message, error);
    }
}

void capture_stop(struct capture *capture, struct message *message) {
    struct error error;
    if (capture->live && capture->live_frames > 0) {
        report(capture, message, capture->live->commit(capture->live, &error), &error);
    } else if (capture_is_running(capture)) {
        message_tell(message, "The recording was cancelled; nothing was written.");
    }
    sink_destroy(capture->live);
    recorder_destroy(capture->recorder);
    capture->live = NULL;
    capture->recorder = NULL;
}

bool capture_start_run(struct capture *capture, const struct session *session,
                       const struct record_request *request, struct fonts *fonts, const char *path,
                       struct error *error) {
    if (!side_by_side_has_runs(&session->player.lanes)) {
        return FAIL(error, "There is no run to record; place the start and the goal first.");
    }
    capture->path = file_path_of(path);
    capture->has_warned = false;
    capture->recorder = recorder_create(&session->scene, request, path, fonts, error);
    return capture->recorder != NULL;
}

void capture_work(struct capture *capture, struct message *message) {
    struct error error;
    const enum record_state state =
        capture->recorder ? recorder_work(capture->recorder, clock_seconds() + EXPORT_SLICE, &error)
                          : RECORD_WORKING;
    if (state != RECORD_WORKING) {
        report(capture, message, state == RECORD_DONE, &error);
        recorder_destroy(capture->recorder);
        capture->recorder = NULL;
    }
}

bool capture_start_live(struct capture *capture, const struct raster *raster, double now,
                        const struct theme *theme, const char *path, struct error *error) {
    struct sink_format format = {MEDIUM_GIF, raster->width, raster->height, LIVE_FPS, theme};
    if (!medium_of(path, &format.medium, error)) {
        return false;
    }
    if (medium_is_still(format.medium)) {
        return FAIL(error, "A live recording is a .gif, .mp4 or .webm.");
    }
    capture->path = file_path_of(path);
    capture->live = medium_open(path, &format, error);
    capture->live_began = now;
    capture->live_frames = 0;
    return capture->live != NULL;
}

void capture_paint_pointer(const struct capture *capture, const struct ui *ui) {
    if (!capture->live) {
        return;
    }
    static const struct point outline[] = {{0, 0}, {0, 15}, {4, 11.5}, {10.5, 11},
                                           {0, 0}, {2, 9},  {6, 9},    {2, 4}};
    struct canvas *canvas = ui->canvas;
    struct point points[COUNT_OF(outline)];
    for (size_t i = 0; i < COUNT_OF(outline); i++) {
        points[i] = (struct point){ui->pointer.x + outline[i].x, ui->pointer.y + outline[i].y};
    }
    if (ui->active) {
        canvas_disc(canvas, ui->pointer, 14, colour_fade(ui->theme->accent, 0.3));
    }
    canvas_polyline(canvas, points, COUNT_OF(points), solid(5.5, ui->theme->panel));
    canvas_polyline(canvas, points, COUNT_OF(points), solid(3, ui->theme->text));
}

// A late frame is repeated for each one that was missed, so the recording keeps its true length.
void capture_frame(struct capture *capture, struct message *message, const struct raster *raster,
                   double now) {
    if (!capture->live) {
        return;
    }
    const long late = (long)((now - capture->live_began) * LIVE_FPS) + 1 - capture->live_frames;
    const long due = sink_is_busy(capture->live) ? 0 : late;
    struct error error;
    if (due > 0 && !capture->live->add(capture->live, raster, (int)due, &error)) {
        sink_destroy(capture->live);
        capture->live = NULL;
        message_complain(message, &error);
    }
    capture->live_frames += due > 0 ? due : 0;
}

void capture_screenshot(struct message *message, const struct raster *raster) {
    struct label name;
    struct error error;
    int number = 1;
    do {
        name = label_format("pathscope-%03d.png", number++);
    } while (file_path_exists(name.text));

    if (raster_save_png(raster, name.text, &error)) {
        message_tell(message, "Saved %s", file_path_absolute(name.text).text);
    } else {
        message_complain(message, &error);
    }
}

bool capture_allows_quit(struct capture *capture, struct message *message) {
    if (!capture->recorder || capture->has_warned) {
        return true;
    }
    capture->has_warned = true;
    message_tell(message,
                 "A recording is still being made. Wait for it, or quit again to drop it.");
    return false;
}

void capture_follow_resize(struct capture *capture, struct message *message) {
    if (capture->live && capture->live_frames > 0) {
        capture_stop(capture, message);
        message_tell(message,
                     "The live recording ended because the window changed size; it is in %s",
                     capture->path.text);
    } else if (capture->live) {
        capture_stop(capture, message);
    }
}
