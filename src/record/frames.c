// PNG stills and sequences. A sequence gathers in a hidden folder beside its target, and its files
// take their names, numbered from 1, only when all are written.

#include "record/frames.h"

#include "base/containers/array.h"
#include "base/png.h"
#include "platform/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

struct frames {
    struct sink sink;
    struct file_path pattern;
    struct file_path folder;
    int count;
};

// The % of the number's place, or NULL.
static const char *find_number(const char *path) {
    for (const char *at = strchr(file_path_name(path), '%'); at; at = strchr(at + 1, '%')) {
        const size_t digits = strspn(at + 1, "0123456789");
        if ((digits == 0 || (digits == 2 && at[1] == '0')) && at[1 + digits] == 'd') {
            return at;
        }
    }
    return NULL;
}

bool frames_is_pattern(const char *path) {
    return find_number(path) != NULL;
}

// The user's text is never used as a format.
static struct file_path frame_name(const char *pattern, int number) {
    const char *place = find_number(pattern);
    struct file_path path = {{0}};
    if (place) {
        char *after = NULL;
        const long width = strtol(place + 1, &after, 10);
        text_append(path.text, sizeof path.text, "%.*s%0*d%s", (int)(place - pattern), pattern,
                    (int)width, number, after + 1);
    }
    return path;
}

bool frames_include(const char *pattern, const char *path) {
    const char *name = file_path_name(path);
    const char *place = find_number(pattern);
    const size_t before = place ? (size_t)(place - file_path_name(pattern)) : 0;
    if (!place || strlen(name) < before) {
        return false;
    }
    const long number = strtol(name + before, NULL, 10);
    return number > 0 && number <= INT32_MAX &&
           file_path_is_same_file(frame_name(pattern, (int)number).text, path);
}

bool raster_save_png(const struct raster *raster, const char *path, struct error *error) {
    uint8_t *bytes = malloc(3 * (size_t)raster->width * (size_t)raster->height);
    if (!bytes) {
        return FAIL_MEMORY(error);
    }
    raster_to_rgb(raster, bytes);
    struct output output;
    const bool saved = output_open(&output, path, error) &&
                       png_write(output.file, bytes, raster->width, raster->height, 3, error) &&
                       output_commit(&output, error);
    output_discard(&output);
    free(bytes);
    return saved;
}

static struct file_path waiting_name(const struct frames *self, int number) {
    return file_path_join(self->folder.text, label_format("%d.png", number).text);
}

static bool add(struct sink *sink, const struct raster *raster, int frames, struct error *error) {
    struct frames *self = CONTAINER_OF(sink, struct frames, sink);
    for (int i = 0; i < frames; i++) {
        if (!raster_save_png(raster, waiting_name(self, ++self->count).text, error)) {
            return FAIL_IN(error, "%s", self->pattern.text);
        }
    }
    return true;
}

static bool commit(struct sink *sink, struct error *error) {
    const struct frames *self = CONTAINER_OF(sink, struct frames, sink);
    for (int number = 1; number <= self->count; number++) {
        const struct file_path name = frame_name(self->pattern.text, number);
        if (rename(waiting_name(self, number).text, name.text) != 0) {
            return FAIL(error, "%s: cannot write it: %s", name.text, strerror(errno));
        }
    }
    return true;
}

static void destroy(struct sink *sink) {
    struct frames *self = CONTAINER_OF(sink, struct frames, sink);
    for (int number = 1; number <= self->count; number++) {
        remove(waiting_name(self, number).text);
    }
    file_path_remove_folder(self->folder.text);
    free(self);
}

struct sink *frames_open(const char *path, struct error *error) {
    struct frames *self = malloc(sizeof *self);
    if (self) {
        *self = (struct frames){.sink = {.add = add, .commit = commit, .destroy = destroy},
                                .pattern = file_path_of(path)};
    }
    if (!self || !file_path_make_hidden_folder(path, &self->folder)) {
        error_set(error, "%s: cannot write in its folder: %s", path, strerror(errno));
        free(self);
        return NULL;
    }
    return &self->sink;
}
