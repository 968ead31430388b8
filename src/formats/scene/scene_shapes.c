#include "formats/scene/scene_shapes.h"

#include "base/number.h"

#include <stdlib.h>

static bool read_points(const struct markup_node *node, struct points *points,
                        struct error *error) {
    if (node->kind != MARKUP_LIST) {
        return FAIL_AT(error, node->line, "a polygon is a list of [x, y] points");
    }
    for (size_t i = 0; i < node->children.count; i++) {
        double point[2] = {0};
        if (!markup_numbers(node->children.items[i], "a polygon's point", point, 2, error) ||
            !(ARRAY_PUSH(points, point_of(point)) || FAIL_MEMORY(error))) {
            return false;
        }
    }
    return true;
}

static bool read_shape(const struct markup_node *item, size_t number, struct shape *shape,
                       struct error *error) {
    if (!markup_check_keys(item, "an obstacle", shape_kind_names, error)) {
        return false;
    }
    if (item->children.count != 2) {
        return FAIL_AT(error, item->line,
                       "obstacle %zu must be one circle, rect or polygon; start each with '- '",
                       number);
    }
    const enum shape_kind kind =
        (enum shape_kind)text_find_word(shape_kind_names, item->children.items[0]->text);
    const struct markup_node *value = item->children.items[1];
    struct points points = {0};
    double numbers[4] = {0};
    bool read = kind == SHAPE_POLYGON
                    ? read_points(value, &points, error)
                    : markup_numbers(value,
                                     kind == SHAPE_CIRCLE ? "a circle (x, y and radius)"
                                                          : "a rect (two corners)",
                                     numbers, kind == SHAPE_CIRCLE ? 3 : 4, error);
    const struct point corners[] = {point_of(numbers), point_of(numbers + 2)};
    if (read && kind == SHAPE_POLYGON) {
        read = shape_init(shape, kind, points.items, points.count, 0, error) ||
               FAIL_IN(error, "line %zu: obstacle %zu", item->line, number);
    } else if (read) {
        read = shape_init(shape, kind, corners, kind == SHAPE_CIRCLE ? 1 : 2, numbers[2], error) ||
               FAIL_IN(error, "line %zu: obstacle %zu", item->line, number);
    }
    free(points.items);
    return read;
}

static bool read_area(const struct markup_node *root, struct shapes *shapes, struct error *error) {
    const struct markup_node *size_node = markup_find(root, "size");
    const struct markup_node *origin_node = markup_find(root, "origin");
    double origin[2] = {0};
    double size[2] = {0};
    if (!markup_numbers(size_node, "size", size, 2, error) ||
        !markup_numbers(origin_node, "origin", origin, 2, error)) {
        return false;
    }
    if (min_real(size[0], size[1]) < SHAPES_SMALLEST_SIZE ||
        max_real(size[0], size[1]) > LARGEST_COORDINATE) {
        return FAIL_AT(error, size_node->line, "the size must be from 0.1 to %g each way",
                       LARGEST_COORDINATE);
    }
    if (origin_node && max_real(fabs(origin[0]), fabs(origin[1])) > LARGEST_COORDINATE) {
        return FAIL_AT(error, origin_node->line, "the origin has a number beyond %g",
                       LARGEST_COORDINATE);
    }
    shapes_set_area(shapes, point_of(origin), point_of(size));
    return true;
}

static bool read_shapes(const struct markup_node *root, struct scene *scene, struct error *error) {
    const struct markup_node *list = markup_find(root, "obstacles");
    struct shapes *shapes = &scene->world.shapes;
    if (!read_area(root, shapes, error)) {
        return false;
    }
    if (list && list->kind != MARKUP_LIST && (!list->text || *list->text)) {
        return FAIL_AT(error, list->line, "obstacles must be a list, with '- ' before each");
    }
    for (size_t i = 0; list && i < list->children.count; i++) {
        if (!(ARRAY_RESERVE(shapes, i + 1) || FAIL_MEMORY(error)) ||
            !read_shape(list->children.items[i], i + 1, &shapes->items[i], error)) {
            return false;
        }
        shapes->count++;
    }
    return true;
}

static void write_shape(const struct shape *shape, FILE *file) {
    const struct point first = shape_point(shape, 0);
    const struct point third = shape_point(shape, 2);
    fprintf(file, "  - %s: ", shape_kind_names[shape->kind]);
    if (shape->kind == SHAPE_CIRCLE) {
        markup_write_numbers(file, (const double[]){first.x, first.y, shape->radius}, 3);
    } else if (shape->kind == SHAPE_RECT) {
        markup_write_numbers(file, (const double[]){first.x, first.y, third.x, third.y}, 4);
    }
    for (size_t i = 0; shape->kind == SHAPE_POLYGON && i < shape->points.count; i++) {
        fputs(i ? ", " : "[", file);
        markup_write_numbers(file,
                             (const double[]){shape_point(shape, i).x, shape_point(shape, i).y}, 2);
    }
    fputs(shape->kind == SHAPE_POLYGON ? "]\n" : "\n", file);
}

static void write_shapes(const struct world *world, FILE *file) {
    const struct shapes *shapes = &world->shapes;
    fputs(shapes->count > 0 ? "obstacles:\n" : "", file);
    for (size_t i = 0; i < shapes->count; i++) {
        write_shape(&shapes->items[i], file);
    }
    if (shapes->origin.x != 0 || shapes->origin.y != 0) {
        fputs("origin: ", file);
        markup_write_numbers(file, (const double[]){shapes->origin.x, shapes->origin.y}, 2);
        putc('\n', file);
    }
    fputs("size: ", file);
    markup_write_numbers(file, (const double[]){shapes->size.x, shapes->size.y}, 2);
    putc('\n', file);
}

const struct world_format shapes_format = {
    .keys = (const char *const[]){"size", NULL},
    .companions = (const char *const[]){"obstacles", "origin", NULL},
    .read = read_shapes,
    .write = write_shapes,
};
