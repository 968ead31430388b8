// MP4 and WebM, by piping raw frames to the ffmpeg program. No shell is involved, and the only name
// that ffmpeg sees has "file:" before it, so it cannot read as an option or a protocol.

#include "record/video.h"

#include "base/containers/array.h"
#include "base/number.h"
#include "platform/interrupt.h"
#include "platform/output.h"
#include "platform/process.h"

#include <assert.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

struct video {
    struct sink sink;
    struct output output;
    struct process *ffmpeg;
    uint8_t *bytes;
    bool is_mp4;
};

// Any complaint counts as failure, whatever the exit status.
static bool await_ffmpeg(struct video *self, bool fed_whole, struct error *error) {
    struct process_end end;
    if (!process_wait(self->ffmpeg, &end)) {
        return FAIL(error, "%s: interrupted", self->output.name.text);
    }
    if (!*end.complaint && end.status == 0 && end.signal == 0 && fed_whole) {
        return true;
    }
    // Some systems build ffmpeg without H.264. It then rejects the encoder, or its first option.
    if (strstr(end.complaint, "Unknown encoder") || strstr(end.complaint, "Unrecognized option")) {
        return FAIL(error, "%s: this ffmpeg has no %s encoder (%s); record a %s or a .gif instead",
                    self->output.name.text, self->is_mp4 ? "libx264" : "libvpx-vp9",
                    text_trim(end.complaint), self->is_mp4 ? ".webm" : ".mp4");
    }
    const struct label ending = end.signal
                                    ? label_format("it was ended by signal %d", end.signal)
                                    : label_format("it ended early, with status %d", end.status);
    return FAIL(error, "%s: ffmpeg failed: %s; nothing was written", self->output.name.text,
                *end.complaint ? text_trim(end.complaint) : ending.text);
}

static bool add(struct sink *sink, const struct raster *raster, int frames, struct error *error) {
    struct video *self = CONTAINER_OF(sink, struct video, sink);
    const size_t size = 3 * (size_t)raster->width * (size_t)raster->height;
    raster_to_rgb(raster, self->bytes);
    for (int frame = 0; frame < frames; frame++) {
        if (!process_write(self->ffmpeg, self->bytes, size)) {
            return interrupt_requested() ? FAIL(error, "%s: interrupted", self->output.name.text)
                                         : await_ffmpeg(self, false, error);
        }
    }
    return true;
}

static bool commit(struct sink *sink, struct error *error) {
    struct video *self = CONTAINER_OF(sink, struct video, sink);
    return await_ffmpeg(self, true, error) && output_commit(&self->output, error);
}

static void destroy(struct sink *sink) {
    struct video *self = CONTAINER_OF(sink, struct video, sink);
    process_destroy(self->ffmpeg);
    output_discard(&self->output);
    free(self->bytes);
    free(self);
}

enum { MOST_ARGUMENTS = 64 };

struct command_line {
    char words[512];
    char target[sizeof(struct file_path) + 8];
    char *arguments[MOST_ARGUMENTS];
};

// yuv420p needs even sizes, so an odd row or column is cropped.
static void build_command(struct command_line *line, const struct sink_format *format,
                          const char *path) {
    const char *codec = format->medium == MEDIUM_MP4
                            ? "libx264 -preset veryfast -crf 17 -movflags +faststart -f mp4"
                            : "libvpx-vp9 -deadline realtime -cpu-used 5 -crf 24 -b:v 0 -f webm";
    *line = (struct command_line){0};
    text_append(
        line->words, sizeof line->words,
        "ffmpeg -loglevel error -xerror -y -f rawvideo -pix_fmt rgb24 -video_size %dx%d "
        "-framerate %s -i pipe:0 -vf crop=%d:%d:0:0,scale=out_color_matrix=bt709 -pix_fmt yuv420p "
        "-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -c:v %s",
        format->width, format->height, number_exact(format->fps).text, format->width / 2 * 2,
        format->height / 2 * 2, codec);
    text_append(line->target, sizeof line->target, "file:%s", path);
    size_t count = 0;
    for (char *word = line->words; *word;) {
        assert(count + 2 < MOST_ARGUMENTS);
        line->arguments[count++] = word;
        word += strcspn(word, " ");
        if (*word) {
            *word++ = '\0';
        }
    }
    line->arguments[count] = line->target;
}

static bool start_ffmpeg(struct video *self, const struct sink_format *format,
                         struct error *error) {
    self->bytes = malloc(3 * (size_t)format->width * (size_t)format->height);
    if (!self->bytes) {
        return FAIL_MEMORY(error);
    }
    struct command_line line;
    const struct output *output = &self->output;
    build_command(&line, format,
                  *output->temporary.text ? output->temporary.text : output->target.text);
    self->ffmpeg = process_start(line.arguments);
    if (!self->ffmpeg && errno == ENOENT) {
        return FAIL(
            error,
            "%s: video needs the ffmpeg program; install it with 'sudo apt install ffmpeg', "
            "or record a .gif",
            self->output.name.text);
    }
    return self->ffmpeg || FAIL(error, "cannot start ffmpeg: %s", strerror(errno));
}

struct sink *video_open(const char *path, const struct sink_format *format, struct error *error) {
    struct video *self = calloc(1, sizeof *self);
    if (!self) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    self->sink = (struct sink){.add = add, .commit = commit, .destroy = destroy};
    self->is_mp4 = format->medium == MEDIUM_MP4;
    if (!output_open(&self->output, path, error) || !start_ffmpeg(self, format, error)) {
        destroy(&self->sink);
        return NULL;
    }
    return &self->sink;
}
