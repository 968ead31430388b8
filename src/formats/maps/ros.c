#include "formats/maps/ros.h"

#include "base/number.h"
#include "formats/maps/image.h"

#include <string.h>

enum mode { MODE_TRINARY, MODE_SCALE, MODE_RAW };
static const char *const mode_names[] = {"trinary", "scale", "raw", NULL};

static const char *const keys[] = {"image",       "resolution", "origin", "occupied_thresh",
                                   "free_thresh", "negate",     "mode",   NULL};
enum { REQUIRED_KEYS = 5 };

// The greys that ROS's map saver writes.
enum { SAVED_WALL = 0, SAVED_UNKNOWN = 205, SAVED_FREE = 254 };

struct settings {
    const char *image;
    int mode;
    bool negate;
    double occupied;
    double free;
};

// Other keys are harmless to ROS, and tools add their own; but one that looks like a misspelling
// would change the map without a word.
static bool check_keys(const struct markup_node *root, struct document *document,
                       struct error *error) {
    for (size_t i = 0; i < root->children.count; i += 2) {
        const struct markup_node *key = root->children.items[i];
        const char *name = key->text ? key->text : "";
        const char *similar = text_similar_word(keys, name);
        if (text_find_word(keys, name) >= 0) {
            if (markup_find(root, name) != root->children.items[i + 1]) {
                return FAIL_AT(error, key->line, "'%s' is given twice; keep one", name);
            }
        } else if (similar && !markup_find(root, similar)) {
            return FAIL_AT(error, key->line, "unknown key '%s'; did you mean '%s'?", name, similar);
        } else {
            document_note(document, "line %zu: the key '%.40s' is not used", key->line, name);
        }
    }
    for (size_t i = 0; i < REQUIRED_KEYS; i++) {
        if (!markup_find(root, keys[i])) {
            return FAIL_AT(error, root->children.items[root->children.count - 1]->line,
                           "the file ends without '%s', which a ROS map needs", keys[i]);
        }
    }
    if (!markup_find(root, "negate")) {
        document_note(document, "there is no 'negate'; taking 0");
    }
    return true;
}

static bool read_origin(const struct markup_node *node, struct document *document,
                        struct error *error) {
    static const char *const not_numbers[] = {"nan", "-nan", ".nan", "-nan(ind)", NULL};
    struct markup_node origin = *node;
    const bool no_yaw = node->children.count == 3 && node->children.items[2]->text &&
                        text_find_word(not_numbers, node->children.items[2]->text) >= 0;
    if (no_yaw) {
        origin.children.count = 2;
        document_note(document, "the origin's yaw is %s; taking 0", node->children.items[2]->text);
    }
    double values[3] = {0};
    if (!markup_numbers(&origin, "origin", values, no_yaw ? 2 : 3, error)) {
        return false;
    }
    document->scene.frame.origin = point_of(values);
    document->scene.frame.yaw = values[2];
    return true;
}

static bool read_settings(const struct markup_node *root, struct settings *settings,
                          struct document *document, struct error *error) {
    const struct markup_node *free_node = markup_find(root, "free_thresh");
    if (!check_keys(root, document, error) ||
        !markup_text(markup_find(root, "image"), "image", &settings->image, error) ||
        !markup_real(markup_find(root, "resolution"), "resolution", 1e-9, 1e9,
                     &document->scene.frame.resolution, error) ||
        !read_origin(markup_find(root, "origin"), document, error) ||
        !markup_real(markup_find(root, "occupied_thresh"), "occupied_thresh", 0, 1,
                     &settings->occupied, error) ||
        !markup_real(free_node, "free_thresh", 0, 1, &settings->free, error) ||
        !markup_flag(markup_find(root, "negate"), "negate", &settings->negate, error) ||
        !markup_word(markup_find(root, "mode"), "mode", mode_names, &settings->mode, error)) {
        return false;
    }
    return settings->free <= settings->occupied ||
           FAIL_AT(error, free_node->line, "free_thresh must not be above occupied_thresh");
}

// Maps get copied between computers and renamed, so the name in the file is often out of date.
static bool find_image(const char *path, const char *name, struct file_path *found,
                       struct document *document, struct error *error) {
    const char *extension = strrchr(file_path_name(name), '.');
    const struct file_path candidates[] = {
        file_path_beside(path, name),
        file_path_beside(path, file_path_name(name)),
        file_path_with_extension(path, extension ? extension : ".pgm"),
        file_path_with_extension(path, ".pgm"),
        file_path_with_extension(path, ".png"),
    };
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        if (file_path_exists(candidates[i].text) && !file_path_is_folder(candidates[i].text)) {
            *found = candidates[i];
            if (i > 0) {
                document_note(document,
                              "the image '%.300s' is not there; using %.300s beside the YAML file",
                              name, file_path_name(found->text));
            }
            return true;
        }
    }
    return FAIL(error,
                "its image '%.300s' is not there; put it beside this file, or in a browser, open "
                "the two together",
                name);
}

static bool read_image(const char *path, struct picture *picture, struct document *document,
                       struct error *error) {
    struct source source;
    bool read = source_open(&source, path, error);
    const enum format format =
        read ? format_detect(&source, &(const struct reading_options){0}) : FORMAT_PGM;
    if (!format_is_image(format)) {
        read = FAIL(error, "this is not a PGM, PNG, JPEG or BMP image");
    }
    read = read && image_read(&source, format, picture, document, error);
    source_close(&source);
    document_add_map(document, path);
    return read || FAIL_IN(error, "%s", path);
}

static uint8_t cell_for(const struct settings *settings, int grey) {
    if (settings->mode == MODE_RAW) {
        // 100 is ROS's value for an occupied cell.
        if (grey == 100) {
            return CELL_WALL;
        }
        return grey < 100 ? (uint8_t)grey : CELL_UNKNOWN;
    }
    const double occupancy = (settings->negate ? grey : 255 - grey) / 255.0;
    if (occupancy >= settings->occupied) {
        return CELL_WALL;
    }
    if (occupancy <= settings->free) {
        return CELL_FREE;
    }
    if (settings->mode == MODE_TRINARY) {
        return CELL_UNKNOWN;
    }
    return (uint8_t)rint(100 * (occupancy - settings->free) /
                         (settings->occupied - settings->free));
}

static void fill_grid(const struct picture *picture, const struct settings *settings,
                      struct document *document) {
    struct grid *grid = &document->scene.world.grid;
    uint8_t cells[256];
    for (int grey = 0; grey < 256; grey++) {
        cells[grey] = cell_for(settings, grey);
    }
    size_t saved_as_unknown = 0;
    for (size_t i = 0; i < grid_size(grid); i++) {
        const struct pixel pixel = picture->pixels[i];
        grid->cells[i] =
            pixel.opacity < 255 && settings->mode != MODE_RAW ? CELL_UNKNOWN : cells[pixel.grey];
        saved_as_unknown += pixel.grey == SAVED_UNKNOWN && grid->cells[i] == CELL_FREE;
    }
    grid_recount(grid);
    document->scene.frame.rows = grid->height;
    if (saved_as_unknown > 0 && !settings->negate) {
        document_note(
            document,
            "%s of grey 205, which usually means unknown, read as free, as in ROS, because "
            "free_thresh is %s; 0.196 would keep them unknown",
            number_of(saved_as_unknown, "cell", "cells").text, number_exact(settings->free).text);
    }
}

bool ros_read(const struct markup_node *root, const char *path, struct document *document,
              struct error *error) {
    struct settings settings = {.image = ""};
    struct file_path image;
    if (!read_settings(root, &settings, document, error)) {
        return false;
    }
    if (!path) {
        return FAIL(error, "a ROS map must be a file, beside its image");
    }
    if (!find_image(path, settings.image, &image, document, error)) {
        return FAIL_IN(error, "line %zu", markup_find(root, "image")->line);
    }
    struct picture picture = {0};
    const bool read = read_image(image.text, &picture, document, error) &&
                      grid_init(&document->scene.world.grid, picture.width, picture.height, error);
    if (read) {
        fill_grid(&picture, &settings, document);
    }
    picture_finish(&picture);
    return read;
}

// Only the raw mode keeps terrain and unknown cells together in a PGM.
static bool needs_raw(const struct grid *grid) {
    return grid->terrain_count > 0;
}

enum { DEAREST_RAW = 100 };

bool ros_keeps_costs(const struct grid *grid) {
    for (size_t i = 0; grid->terrain_count > 0 && i < grid_size(grid); i++) {
        if (cell_is_terrain(grid->cells[i]) && grid->cells[i] >= DEAREST_RAW) {
            return false;
        }
    }
    return true;
}

void ros_write_yaml(const struct scene *scene, const char *image_name, FILE *file) {
    const struct map_frame *frame = &scene->frame;
    fputs("image: ", file);
    markup_write_text(file, image_name);
    fprintf(file, "\nmode: %s\nresolution: %s\n",
            mode_names[needs_raw(&scene->world.grid) ? MODE_RAW : MODE_TRINARY],
            number_exact(frame->resolution > 0 ? frame->resolution : 0.05).text);
    fprintf(file, "origin: [%s, %s, %s]\n", number_exact(frame->origin.x).text,
            number_exact(frame->origin.y).text, number_exact(frame->yaw).text);
    fputs("negate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n", file);
}

static int grey_for(struct ground ground, bool raw) {
    const uint8_t cell = ground.value;
    if (cell == CELL_WALL) {
        return raw ? 100 : SAVED_WALL;
    }
    if (cell == CELL_UNKNOWN) {
        return raw ? 255 : SAVED_UNKNOWN;
    }
    return raw ? (int)round(clamp_real(ground_cost(ground), 1, DEAREST_RAW)) - 1 : SAVED_FREE;
}

void ros_write_image(const struct grid *grid, FILE *file) {
    fprintf(file, "P5\n%d %d\n255\n", grid->width, grid->height);
    for (size_t i = 0; i < grid_size(grid); i++) {
        putc(grey_for(grid_ground(grid, (ps_node)i), needs_raw(grid)), file);
    }
}
