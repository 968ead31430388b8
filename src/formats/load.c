#include "formats/load.h"

#include "base/embedded.h"
#include "base/number.h"
#include "formats/foreign.h"

#include <stdlib.h>
#include <string.h>

bool load_refuse_picture_options(const struct load_options *options, struct error *error) {
    return !picture_options_given(&options->picture) ||
           FAIL(error, "threshold, invert and resize are for images, and this map is not one");
}

bool load_refuse_nesting(const struct load_options *options, struct error *error) {
    return !options->map_only ||
           FAIL(error, "this is a scene or a scenario, where a map is needed");
}

bool load_text(struct source *source, text_reader *read, const struct load_options *options,
               struct document *document, struct error *error) {
    struct lines lines;
    lines_init(&lines, source);
    const bool is_read = read(&lines, options, document, error);
    return lines_finish(&lines, error) && is_read;
}

// A grid like these is more often a misreading than a map.
static void note_doubts(struct document *document) {
    const struct grid *grid = &document->scene.world.grid;
    const char *other_reading = "--read gives other readings";
    if (format_is_image(document->format)) {
        other_reading = "--invert and --threshold give other readings";
    } else if (document->format == FORMAT_TEXT) {
        other_reading = "--walls names the characters that are walls";
    } else if (document->format == FORMAT_ROS) {
        other_reading = "check its negate and its two thresholds";
    } else if (document->format == FORMAT_MOVINGAI) {
        other_reading = "only . G and S are free";
    }
    if (grid->wall_count + grid->unknown_count == grid_size(grid)) {
        document_note(document, "the map has no free cell; %s", other_reading);
    }
    if (document->reading.symbol_count + (document->reading.reading != READ_INFERRED) > 0 &&
        (grid->width == 1 || grid->height == 1)) {
        document_note(document,
                      "the map is only one %s of %s; each row needs a line or a bracket of its "
                      "own, and for a list, give --read edges or --read circles",
                      grid->height == 1 ? "row" : "column",
                      number_of(grid_size(grid), "cell", "cells").text);
    }
}

static bool check_options_fit(const struct document *document, const struct reading_options *asked,
                              struct error *error) {
    if (asked->has_walls && document->reading.symbol_count == 0) {
        return FAIL(error, "--walls is for text mazes, and this map is not one");
    }
    return asked->reading == READ_INFERRED || asked->reading == document->reading.reading ||
           FAIL(error, "--read is for tables of numbers and lists, and this map is neither");
}

static bool read_into(struct document *document, struct source *source,
                      const struct load_options *options, struct error *error) {
    if (!refuse_foreign(source, error)) {
        return false;
    }
    document->format = format_detect(source, &options->reading);
    if (options->keep_original && !format_is_image(document->format) &&
        !original_keep(&document->original, source, error)) {
        return false;
    }
    const bool read = formats[document->format].read(source, options, document, error);
    if (document->format != FORMAT_SCENE) {
        document_add_map(document, source->path);
    }
    if (read && world_is_grid(&document->scene.world) && document->format != FORMAT_SCENE &&
        document->format != FORMAT_SCENARIO) {
        note_doubts(document);
    }
    return read && check_options_fit(document, &options->reading, error);
}

bool load_into(struct document *document, const char *path, const struct load_options *options,
               struct error *error) {
    struct source source;
    const bool read =
        source_open(&source, path, error) && read_into(document, &source, options, error);
    source_close(&source);
    return read || FAIL_IN(error, "%s", path);
}

static struct document *document_create(struct error *error) {
    struct document *document = malloc(sizeof *document);
    if (!document) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    document_init(document);
    return document;
}

static bool has_other_readings(const struct document *document) {
    const struct reading_used *used = &document->reading;
    return document->format != FORMAT_SCENE && document->format != FORMAT_SCENARIO &&
           (used->symbol_count > 0 || used->reading != READ_INFERRED);
}

struct document *document_read(struct source *source, const struct load_options *options,
                               struct error *error) {
    struct document *document = document_create(error);
    if (!document) {
        return NULL;
    }
    if (!read_into(document, source, options, error)) {
        if (options->refused) {
            *options->refused = original_take(&document->original);
        }
        document_destroy(document);
        return NULL;
    }
    document->marked = document->scene.query;
    if (has_other_readings(document)) {
        document->picture_options = options->picture;
    } else {
        original_finish(&document->original);
    }
    return document;
}

struct document *document_of_picture(const struct picture *picture,
                                     const struct picture_options *options, struct error *error) {
    struct document *document = document_create(error);
    if (!document || !picture_to_grid(picture, options, &document->scene.world.grid, error)) {
        document_destroy(document);
        return NULL;
    }
    document->format = FORMAT_PNG;
    document->picture_options = *options;
    note_doubts(document);
    return document;
}

void document_name(struct document *document, const char *name) {
    struct scene *scene = &document->scene;
    if (!*scene->title) {
        text_copy(scene->file_title, sizeof scene->file_title, file_path_stem(name).text);
        text_make_printable(scene->file_title);
        text_copy(scene->title, sizeof scene->title, scene->file_title);
    }
    text_make_printable(scene->title);
}

static const struct embedded_file *find_in(const struct embedded_file *files, const char *name) {
    for (const struct embedded_file *file = files; file->name; file++) {
        if (text_same_word(file->name, name)) {
            return file;
        }
    }
    return NULL;
}

static bool names_lesson(const char *name) {
    return strncmp(name, LESSON_PREFIX, strlen(LESSON_PREFIX)) == 0;
}

static const struct embedded_file *find_bundled(const char *name) {
    return names_lesson(name) ? find_in(embedded_lessons, name + strlen(LESSON_PREFIX))
                              : find_in(embedded_scenes, name);
}

static void refuse_missing(const char *start, bool is_lesson, struct error *error) {
    error_set(error, "%s no bundled %s of that name (", start, is_lesson ? "lesson" : "scene");
    for (const struct embedded_file *file = is_lesson ? embedded_lessons : embedded_scenes;
         file->name; file++) {
        text_append(error->message, sizeof error->message, "%s%s", file->name,
                    file[1].name ? ", " : ")");
    }
}

const struct embedded_file *load_find_bundled(const char *name, struct error *error) {
    const struct embedded_file *file = find_bundled(name);
    if (!file) {
        refuse_missing("there is", names_lesson(name), error);
    }
    return file;
}

struct document *document_load_bundled(const struct embedded_file *file, struct error *error) {
    struct source source = source_in_memory(file->bytes, file->size);
    return document_read(&source, &(const struct load_options){0}, error);
}

bool load_is_bundled_map(const char *name) {
    return find_in(embedded_scenes, name) != NULL;
}

bool load_bundled_map(const char *name, struct world *world, struct error *error) {
    struct document *document = document_load_bundled(find_in(embedded_scenes, name), error);
    const bool is_copied = document && world_copy_obstacles(world, &document->scene.world, error);
    document_destroy(document);
    return is_copied;
}

struct document *document_load(const char *name, const struct load_options *options,
                               struct error *error) {
    const bool is_file = file_path_exists(name) && !file_path_is_folder(name);
    const struct embedded_file *bundled = is_file ? NULL : find_bundled(name);
    struct source source = {0};
    struct document *document = NULL;
    if (bundled) {
        source = source_in_memory(bundled->bytes, bundled->size);
        document = document_read(&source, options, error);
    } else if (!file_path_exists(name) && (file_path_name(name) == name || names_lesson(name))) {
        refuse_missing("there is no such file, and", names_lesson(name), error);
    } else if (source_open(&source, name, error)) {
        document = document_read(&source, options, error);
    }
    source_close(&source);
    if (!document) {
        error_prefix(error, "%s", name);
        return NULL;
    }
    document->bundled = bundled != NULL;
    document_name(document, name);
    return document;
}

void document_destroy(struct document *document) {
    if (document) {
        document_finish(document);
        free(document);
    }
}
