// Opens any file that Pathscope reads.
#ifndef PATHSCOPE_FORMATS_LOAD_H
#define PATHSCOPE_FORMATS_LOAD_H

#include "base/embedded.h"
#include "formats/document.h"
#include "formats/source.h"
#include "formats/text/lines.h"

// A bundled lesson is opened by its name with this in front.
#define LESSON_PREFIX "lessons/"

// `name` is a file or, if there is no such file, a bundled scene. Messages start with the name. The
// query is not checked, since options may yet replace it. Returns NULL on failure.
struct document *document_load(const char *name, const struct load_options *options,
                               struct error *error);
// A bundled scene or lesson. If there is none of that name, the message lists the names.
const struct embedded_file *load_find_bundled(const char *name, struct error *error);
// Opens a bundled scene, even if there is a file of the same name.
struct document *document_load_bundled(const struct embedded_file *file, struct error *error);
struct document *document_read(struct source *source, const struct load_options *options,
                               struct error *error);
// Makes a map again from an image that was kept.
struct document *document_of_picture(const struct picture *picture,
                                     const struct picture_options *options, struct error *error);
// A scene that has no title gets one from this file name.
void document_name(struct document *document, const char *name);
void document_destroy(struct document *document);

// For a reader whose file names another.
bool load_into(struct document *document, const char *path, const struct load_options *options,
               struct error *error);
// A scene may take just the map of a bundled scene, into a world that has none.
bool load_is_bundled_map(const char *name);
bool load_bundled_map(const char *name, struct world *world, struct error *error);

// For a map that is not an image: fails if any of the options for images was given.
bool load_refuse_picture_options(const struct load_options *options, struct error *error);

// For a scene or a scenario: fails if it was opened as another one's map.
bool load_refuse_nesting(const struct load_options *options, struct error *error);

// For a text format: decodes the source, and has `read` go through its lines.
typedef bool text_reader(struct lines *lines, const struct load_options *options,
                         struct document *document, struct error *error);
bool load_text(struct source *source, text_reader *read, const struct load_options *options,
               struct document *document, struct error *error);

#endif
