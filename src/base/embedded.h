// Files built into the program, so that it runs from any folder. assets/embed.py writes the tables.
#ifndef PATHSCOPE_BASE_EMBEDDED_H
#define PATHSCOPE_BASE_EMBEDDED_H

#include <stddef.h>
#include <string.h>

struct embedded_file {
    const char *name;           // the file's name without folder or extension
    const unsigned char *bytes; // followed by a zero byte
    size_t size;
};

// Each ends with a NULL name.
extern const struct embedded_file embedded_fonts[]; // in the order of enum typeface
extern const struct embedded_file embedded_themes[];
extern const struct embedded_file embedded_scenes[];
extern const struct embedded_file embedded_lessons[]; // in the order of the gallery
extern const struct embedded_file embedded_python[];  // the modules of src/python/runner

// NULL if the table has no file of that name.
static inline const struct embedded_file *embedded_find(const struct embedded_file *table,
                                                        const char *name) {
    while (table->name && strcmp(table->name, name) != 0) {
        table++;
    }
    return table->name ? table : NULL;
}

#endif
