#include "world/shapes/shapes.h"

#include "base/containers/sort.h"
#include "base/number.h"

#include <stdlib.h>
#include <string.h>

// 0.1 + 0.2 must give the same double as 0.3. Otherwise a path could slip between the world's edge
// and an obstacle that was written to end there. So the sum is rounded to 15 digits.
static double far_edge(double origin, double size) {
    double scale = 1e15;
    while (scale > 1 && max_real(fabs(origin), size) * scale >= 1e15) {
        scale /= 10;
    }
    return origin == 0 ? size : round((origin + size) * scale) / scale;
}

void shapes_set_area(struct shapes *shapes, struct point origin, struct point size) {
    shapes->origin = origin;
    shapes->size = size;
    shapes->far = (struct point){far_edge(origin.x, size.x), far_edge(origin.y, size.y)};
}

struct shapes shapes_empty_like(const struct shapes *shapes) {
    return (struct shapes){.origin = shapes->origin, .size = shapes->size, .far = shapes->far};
}

void shapes_finish(struct shapes *shapes) {
    for (size_t i = 0; i < shapes->count; i++) {
        shape_finish(&shapes->items[i]);
    }
    free(shapes->items);
    free(shapes->volumes.items);
    *shapes = (struct shapes){0};
}

bool shapes_copy(struct shapes *to, const struct shapes *from) {
    *to = shapes_empty_like(from);
    bool copied = ARRAY_RESERVE(to, from->count) && ARRAY_COPY(&to->volumes, &from->volumes);
    while (copied && to->count < from->count) {
        copied = shape_copy(&to->items[to->count], &from->items[to->count]);
        to->count++;
    }
    return copied;
}

void shapes_remove(struct shapes *shapes, size_t index) {
    shape_finish(&shapes->items[index]);
    ARRAY_REMOVE(shapes, index);
    shapes->volumes.count = 0;
}

struct placed_shape {
    double along;
    uint32_t index;
};

static int compare_placed(const void *first, const void *second) {
    const struct placed_shape *one = first;
    const struct placed_shape *other = second;
    if (one->along != other->along) {
        return one->along < other->along ? -1 : 1;
    }
    return (one->index > other->index) - (one->index < other->index);
}

static void build(struct shapes *shapes, size_t at, struct placed_shape *members, size_t count,
                  int depth) {
    struct volume volume = {shapes->items[members[0].index].bounds, 0, members[0].index, depth};
    for (size_t i = 1; i < count; i++) {
        volume.bounds = rect_union(volume.bounds, shapes->items[members[i].index].bounds);
    }
    if (count > 1) {
        for (size_t i = 0; i < count; i++) {
            const struct point centre = rect_centre(shapes->items[members[i].index].bounds);
            members[i].along = volume.bounds.width > volume.bounds.height ? centre.x : centre.y;
        }
        sort_stably(members, count, sizeof *members, compare_placed);
        volume.first_child = (uint32_t)shapes->volumes.count;
        shapes->volumes.count += 2;
        build(shapes, volume.first_child, members, count / 2, depth + 1);
        build(shapes, volume.first_child + 1, members + count / 2, count - count / 2, depth + 1);
    }
    shapes->volumes.items[at] = volume;
}

bool shapes_index(struct shapes *shapes) {
    const size_t count = shapes->count;
    shapes->volumes.count = 0;
    if (count == 0) {
        return true;
    }
    struct placed_shape *members = calloc(count, sizeof *members);
    const bool has_room = members && ARRAY_RESERVE(&shapes->volumes, 2 * count);
    if (has_room) {
        for (size_t i = 0; i < count; i++) {
            members[i].index = (uint32_t)i;
        }
        shapes->volumes.count = 1;
        build(shapes, 0, members, count, 0);
    }
    free(members);
    return has_room;
}

const struct shape *shapes_next(const struct shapes *shapes, struct shape_walk *walk,
                                double reach) {
    // Rounding in a box must never hide a touch.
    reach += shapes_slack(shapes);
    if (shapes->volumes.count == 0) {
        while (walk->count < shapes->count) {
            const struct shape *shape = &shapes->items[walk->count++];
            if (segment_nears_rect(walk->from, walk->to, shape->bounds, reach)) {
                return shape;
            }
        }
        return NULL;
    }
    if (!walk->has_begun) {
        walk->has_begun = true;
        walk->waiting[walk->count++] = 0;
    }
    // Each visit tries the four grandchildren at once, and without a branch, since which of them
    // the
    // segment meets cannot be predicted.
    const struct volume *volumes = shapes->volumes.items;
    const struct point from = walk->from;
    const struct point to = walk->to;
    size_t count = walk->count;
    while (count > 0) {
        const struct volume *volume = &volumes[walk->waiting[--count]];
        if (volume->first_child == 0) {
            walk->count = count;
            return &shapes->items[volume->shape];
        }
        for (uint32_t child = volume->first_child + 2; child-- > volume->first_child;) {
            const uint32_t below = volumes[child].first_child;
            walk->waiting[count] = below + 1;
            count += (below != 0) & segment_nears_rect(from, to, volumes[below + 1].bounds, reach);
            walk->waiting[count] = below ? below : child;
            count += segment_nears_rect(from, to, volumes[below ? below : child].bounds, reach);
        }
    }
    walk->count = 0;
    return NULL;
}

double shapes_distance(const struct shapes *shapes, struct point from, struct point to,
                       double limit) {
    struct shape_walk walk = {.from = from, .to = to};
    for (const struct shape *shape = shapes_next(shapes, &walk, limit); shape && limit > 0;
         shape = shapes_next(shapes, &walk, limit)) {
        limit = min_real(limit, shape_distance(shape, from, to));
    }
    return limit;
}
