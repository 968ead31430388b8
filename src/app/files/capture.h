// Making files of what is shown: a recording of the run, made in the background; a live recording
// of the window; and screenshots.
#ifndef PATHSCOPE_APP_FILES_CAPTURE_H
#define PATHSCOPE_APP_FILES_CAPTURE_H

#include "app/state/session.h"
#include "app/ui/ui.h"
#include "record/film.h"
#include "record/medium.h"

// Starts zeroed.
struct capture {
    struct file_path path;
    struct recorder *recorder; // while a run is being recorded
    struct sink *live;         // while the window is being recorded
    double live_began;
    long live_frames;
    bool has_warned; // that quitting would drop the recording
};

bool capture_is_running(const struct capture *capture);
// A live recording is kept, and an unfinished recording of a run is dropped.
void capture_stop(struct capture *capture, struct message *message);
bool capture_start_run(struct capture *capture, const struct session *session,
                       const struct record_request *request, struct fonts *fonts, const char *path,
                       struct error *error);
// Call it each frame. It gives the recording of a run its slice of time.
void capture_work(struct capture *capture, struct message *message);
bool capture_start_live(struct capture *capture, const struct raster *raster, double now,
                        const struct theme *theme, const char *path, struct error *error);
// A live recording shows the pointer, so paint this last.
void capture_paint_pointer(const struct capture *capture, const struct ui *ui);
// Adds the freshly painted window to a live recording.
void capture_frame(struct capture *capture, struct message *message, const struct raster *raster,
                   double now);
// Saves the picture in the current folder, under the first name that is not taken.
void capture_screenshot(struct message *message, const struct raster *raster);
// False, with a warning, the first time that quitting would drop a recording.
bool capture_allows_quit(struct capture *capture, struct message *message);
// Call it before the window changes size, which ends a live recording.
void capture_follow_resize(struct capture *capture, struct message *message);

#endif
