// The file formats that Pathscope reads. Each is a row of the table in format_table.c, with its
// functions in its own file. A file's content decides its format; its extension plays no part.
#ifndef PATHSCOPE_FORMATS_FORMAT_TABLE_H
#define PATHSCOPE_FORMATS_FORMAT_TABLE_H

#include "formats/reading.h"
#include "formats/source.h"

struct document;
struct load_options;

// In the order in which they are tried.
enum format {
    FORMAT_PNG,
    FORMAT_JPEG,
    FORMAT_BMP,
    FORMAT_PBM,
    FORMAT_PGM,
    FORMAT_PPM,
    FORMAT_NPY,
    FORMAT_SCENE,
    FORMAT_ROS,
    FORMAT_MOVINGAI,
    FORMAT_SCENARIO,
    FORMAT_SIDES,
    FORMAT_DIMACS,
    FORMAT_CMU,
    FORMAT_UQ,
    FORMAT_EDGES,
    FORMAT_CIRCLES,
    FORMAT_MATRIX,
    FORMAT_TEXT,
    FORMAT_COUNT,
};

struct format_row {
    const char *name; // as `pathscope info` prints it
    // Looks only at the source's head. NULL for a format that the row above also detects: the two
    // share a reader, which tells them apart and sets the document's format.
    bool (*detect)(const struct source *source);
    bool (*read)(struct source *source, const struct load_options *options,
                 struct document *document, struct error *error);
    bool yields_to_grid; // it is passed over if the options ask for a grid's reading
    // The readings that choose it, whatever the source holds. A list's other readings pass it over.
    enum reading readings[2];
};

// By `enum format`.
extern const struct format_row formats[];

// The first format that claims the source. One always does.
enum format format_detect(const struct source *source, const struct reading_options *asked);

static inline const char *format_name(enum format format) {
    return formats[format].name;
}

static inline bool format_is_image(enum format format) {
    return format <= FORMAT_PPM;
}

#endif
