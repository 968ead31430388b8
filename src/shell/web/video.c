// The page's MP4 and WebM, from the browser's own encoder, in page/video.ts. The encoder works in
// the background, and the page downloads the file when it has finished.
#include "record/video.h"

#include "base/containers/array.h"
#include "platform/web/page_calls.h"

#include <stdlib.h>

// There is one video at a time.
FROM_PAGE(beginVideo) void page_begin_video(bool is_mp4, int width, int height, double fps);
FROM_PAGE(addToVideo) void page_add_to_video(const rgba *pixels, int frames);
FROM_PAGE(videoIsBusy) bool page_video_is_busy(void);
// True, with the cause, once the encoder has failed.
FROM_PAGE(videoHasFailed) bool page_video_has_failed(char *cause, size_t size);
FROM_PAGE(finishVideo) void page_finish_video(const char *name);
// It does nothing to a video that is being finished.
FROM_PAGE(dropVideo) void page_drop_video(void);

struct video {
    struct sink sink;
    struct file_path name;
};

static bool check(const struct video *self, struct error *error) {
    return !page_video_has_failed(error->message, sizeof error->message) ||
           FAIL_IN(error, "%s", self->name.text);
}

static bool add(struct sink *sink, const struct raster *raster, int frames, struct error *error) {
    page_add_to_video(raster->pixels, frames);
    return check(CONTAINER_OF(sink, struct video, sink), error);
}

static bool commit(struct sink *sink, struct error *error) {
    const struct video *self = CONTAINER_OF(sink, struct video, sink);
    if (!check(self, error)) {
        return false;
    }
    page_finish_video(self->name.text);
    return true;
}

static bool is_busy(const struct sink *sink) {
    (void)sink;
    return page_video_is_busy();
}

static void destroy(struct sink *sink) {
    page_drop_video();
    free(CONTAINER_OF(sink, struct video, sink));
}

struct sink *video_open(const char *path, const struct sink_format *format, struct error *error) {
    struct video *self = malloc(sizeof *self);
    if (!self) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *self = (struct video){{add, commit, destroy, is_busy}, file_path_of(path)};
    page_begin_video(format->medium == MEDIUM_MP4, format->width, format->height, format->fps);
    if (!check(self, error)) {
        destroy(&self->sink);
        return NULL;
    }
    return &self->sink;
}
