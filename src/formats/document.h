// What reading a file gives: a scene, and how the file was understood.
#ifndef PATHSCOPE_FORMATS_DOCUMENT_H
#define PATHSCOPE_FORMATS_DOCUMENT_H

#include "formats/format_table.h"
#include "formats/maps/picture.h"
#include "formats/original.h"
#include "formats/reading.h"
#include "platform/file_path.h"
#include "run/scene/scene.h"

// One row of a Moving AI scenario file.
struct scenario_query {
    struct cell start;
    struct cell goal;
    double length;
    size_t line;
};

struct scenario {
    struct scenario_query *items;
    size_t count;
    size_t capacity;
    size_t chosen; // the query that the scene has
};

struct load_options {
    struct picture_options picture;
    struct reading_options reading;
    bool keep_original;       // an image's pixels, or the bytes of a maze, a table or a list
    struct original *refused; // takes those bytes if the file is refused; or NULL
    const char *scenario_map; // instead of the map that a scenario file names
    bool forgives_planners;   // a scene may name one that is not loaded; see `absent`
    bool map_only; // the file is being opened as a scene's or a scenario's map, so it may not be
                   // one itself
};

enum { DOCUMENT_MAX_NOTES = 8, DOCUMENT_MAX_FILES = 3 };

// The files that a map was read from, which must never be written to.
struct map_files {
    struct file_path items[DOCUMENT_MAX_FILES];
    size_t count;
};

// For each lane whose planner was not loaded: the planner and its settings, as the scene gave them.
// The other texts are empty.
struct absent_planners {
    char texts[SCENE_MAX_PLANNERS][CONFIG_TEXT_SIZE];
};

struct document {
    struct scene scene;
    enum format format;
    bool bundled;
    struct picture picture; // if it was asked for, and the file is an image
    struct picture_options picture_options;
    struct original original; // if it was asked for, and the file can be read in other ways
    struct reading_used reading;
    struct query marked; // the start and the goal that the file itself gives
    struct scenario scenario;
    struct error
        notes[DOCUMENT_MAX_NOTES]; // choices made in reading, which the user should hear of
    size_t note_count;
    struct map_files maps;
    struct absent_planners absent;
};

void document_init(struct document *document);
void document_finish(struct document *document);
// Leaves it an empty one.
struct scene document_take_scene(struct document *document);
void document_note(struct document *document, const char *format, ...) PRINTF_LIKE(2, 3);
void document_add_map(struct document *document, const char *path);

#endif
