#include "record/recorder.h"

#include "draw/canvas/svg.h"
#include "platform/clock.h"
#include "platform/output.h"
#include "record/figure_words.h"
#include "record/frames.h"

#include <stdlib.h>

struct recorder {
    struct film film;
    struct file_path path;
    enum medium medium;
    struct fonts *fonts;
    struct raster raster;
    struct sink *sink;
    int frame;
    struct shot painted;
};

static bool prepare(struct recorder *self, const struct scene *scene,
                    const struct record_request *asked, struct error *error) {
    const struct record_request *request = &self->film.request;
    if (!medium_of(self->path.text, &self->medium, error) ||
        !film_start(&self->film, scene, error)) {
        return false;
    }
    film_ask(&self->film, asked, self->medium);
    if (self->medium == MEDIUM_GIF && request->fps > GIF_MOST_FPS) {
        return FAIL(
            error,
            "%s: browsers slow down a GIF of more than %d frames a second; lower the rate, or "
            "record .mp4",
            self->path.text, GIF_MOST_FPS);
    }
    if (self->medium != MEDIUM_SVG &&
        !raster_init(&self->raster, self->fonts, request->width, request->height,
                     figure_scale(request->width, request->height))) {
        return FAIL_MEMORY(error);
    }
    if (medium_is_still(self->medium)) {
        return true;
    }
    const struct sink_format format = {self->medium, request->width, request->height, request->fps,
                                       &request->look.theme};
    self->sink = medium_open(self->path.text, &format, error);
    return self->sink != NULL;
}

struct recorder *recorder_create(const struct scene *scene, const struct record_request *request,
                                 const char *path, struct fonts *fonts, struct error *error) {
    struct recorder *self = calloc(1, sizeof *self);
    if (!self) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    self->path = file_path_of(path);
    self->fonts = fonts;
    if (!prepare(self, scene, request, error)) {
        recorder_destroy(self);
        return NULL;
    }
    return self;
}

void recorder_destroy(struct recorder *recorder) {
    if (recorder) {
        sink_destroy(recorder->sink);
        raster_finish(&recorder->raster);
        film_finish(&recorder->film);
        free(recorder);
    }
}

static bool save_svg(struct recorder *self, struct error *error) {
    const struct record_request *request = &self->film.request;
    struct output output;
    struct svg svg;
    if (!output_open(&output, self->path.text, error)) {
        return false;
    }
    svg_begin(&svg, output.file, self->fonts, request->width, request->height,
              figure_scale(request->width, request->height),
              figure_title(&self->film.scene, request->look.title).text);
    film_paint(&self->film, &svg.canvas);
    const bool saved = (svg_end(&svg) || FAIL_MEMORY(error)) && output_commit(&output, error);
    output_discard(&output);
    return saved;
}

static bool write_frame(struct recorder *self, struct error *error) {
    if (self->medium == MEDIUM_SVG) {
        return save_svg(self, error);
    }
    if (self->frame == 0 || !shot_equal(&self->film.shot, &self->painted)) {
        film_paint(&self->film, &self->raster.canvas);
        self->painted = self->film.shot;
    }
    if (self->medium == MEDIUM_PNG) {
        return raster_save_png(&self->raster, self->path.text, error);
    }
    return self->sink->add(self->sink, &self->raster, 1, error) &&
           (self->frame + 1 < self->film.frames || self->sink->commit(self->sink, error));
}

enum record_state recorder_work(struct recorder *recorder, double deadline, struct error *error) {
    struct film *film = &recorder->film;
    enum record_state state = film_plan(film, deadline, error);
    while (state == RECORD_DONE && recorder->frame < film->frames) {
        state = sink_is_busy(recorder->sink) ? RECORD_WORKING
                                             : film_seek(film, recorder->frame, deadline, error);
        if (state != RECORD_DONE) {
            break;
        }
        if (!write_frame(recorder, error)) {
            return RECORD_FAILED;
        }
        if (++recorder->frame < film->frames && clock_passed(deadline)) {
            return RECORD_WORKING;
        }
    }
    return state;
}

double recorder_progress(const struct recorder *recorder) {
    return recorder->film.frames > 0 ? (double)recorder->frame / recorder->film.frames : 0;
}

const struct film *recorder_film(const struct recorder *recorder) {
    return &recorder->film;
}

bool recorder_found_paths(const struct recorder *recorder) {
    bool found = true;
    for (size_t i = 0; i < recorder->film.lanes.count; i++) {
        const struct run *run = recorder->film.lanes.runs[i];
        found &= !run_is_over(run) || run->state.progress.status == PS_SOLVED;
    }
    return found;
}
