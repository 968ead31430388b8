#include "world/shapes/shape.h"

#include "base/number.h"

#include <stdlib.h>

const char *const shape_kind_names[] = {"circle", "rect", "polygon", NULL};

static bool check_edge_pair(const struct shape *shape, size_t first, size_t second,
                            struct error *error) {
    const struct point a = shape_point(shape, first);
    const struct point b = shape_point(shape, first + 1);
    const struct point c = shape_point(shape, second);
    const struct point d = shape_point(shape, second + 1);
    bool meet = segments_meet(a, b, c, d);
    // Neighbours share a corner, and must share nothing more.
    if (second == first + 1) {
        meet = segment_holds(a, b, d) || segment_holds(c, d, a);
    } else if (first == 0 && second + 1 == shape->points.count) {
        meet = segment_holds(a, b, c) || segment_holds(c, d, b);
    }
    return !meet ||
           FAIL(error,
                "the polygon crosses or touches itself: the edges from its points %zu and %zu meet",
                first + 1, second + 1);
}

static bool check_polygon(struct shape *shape, struct error *error) {
    const size_t count = shape->points.count;
    size_t lowest = 0;
    if (count < 3 || count > POLYGON_MOST_POINTS) {
        return FAIL(error, "a polygon needs from 3 to %d points, not %zu", POLYGON_MOST_POINTS,
                    count);
    }
    for (size_t i = 0; i < count; i++) {
        const struct point point = shape_point(shape, i);
        const struct point low = shape_point(shape, lowest);
        if (point_equal(point, shape_point(shape, i + 1))) {
            return FAIL(error, "the polygon's point %zu is repeated", i + 1);
        }
        lowest = point.x < low.x || (point.x == low.x && point.y < low.y) ? i : lowest;
    }
    for (size_t first = 0; first < count; first++) {
        for (size_t second = first + 1; second < count; second++) {
            if (!check_edge_pair(shape, first, second, error)) {
                return false;
            }
        }
    }
    // The outermost corner is convex, so it turns the way the whole polygon does.
    shape->turn = orientation(shape_point(shape, lowest + count - 1), shape_point(shape, lowest),
                              shape_point(shape, lowest + 1));
    return true;
}

static bool take_points(struct shape *shape, const struct point *points, size_t count) {
    if (shape->kind == SHAPE_RECT) {
        const struct point low = {min_real(points[0].x, points[1].x),
                                  min_real(points[0].y, points[1].y)};
        const struct point high = {max_real(points[0].x, points[1].x),
                                   max_real(points[0].y, points[1].y)};
        const struct point corners[] = {low, {high.x, low.y}, high, {low.x, high.y}};
        return ARRAY_ASSIGN(&shape->points, corners, COUNT_OF(corners));
    }
    // A polygon may be written closed, with its first point again at the end.
    const bool is_closed = count > 3 && point_equal(points[0], points[count - 1]);
    return ARRAY_ASSIGN(&shape->points, points, count - is_closed);
}

static bool check_shape(struct shape *shape, struct error *error) {
    if (shape->points.count > 0) {
        shape->bounds = rect_around(shape_point(shape, 0), 2 * shape->radius, 2 * shape->radius);
    }
    for (size_t i = 0; i < shape->points.count; i++) {
        const struct point point = shape_point(shape, i);
        if (max_real(max_real(fabs(point.x), fabs(point.y)), shape->radius) > LARGEST_COORDINATE) {
            return FAIL(error, "the %s has a number beyond %g", shape_kind_names[shape->kind],
                        LARGEST_COORDINATE);
        }
        shape->bounds = rect_union(shape->bounds, rect_spanning(point, point));
    }
    if (shape->kind == SHAPE_CIRCLE) {
        return shape->radius > 0 || FAIL(error, "the circle's radius must be above 0");
    }
    if (shape->kind == SHAPE_RECT && (shape->bounds.width == 0 || shape->bounds.height == 0)) {
        return FAIL(error, "the rect has no area; give two opposite corners, as [x0, y0, x1, y1]");
    }
    return check_polygon(shape, error);
}

bool shape_init(struct shape *shape, enum shape_kind kind, const struct point *points, size_t count,
                double radius, struct error *error) {
    *shape = (struct shape){.kind = kind, .radius = kind == SHAPE_CIRCLE ? radius : 0};
    if (!(take_points(shape, points, count) || FAIL_MEMORY(error)) || !check_shape(shape, error)) {
        shape_finish(shape);
        return false;
    }
    return true;
}

bool shape_copy(struct shape *to, const struct shape *from) {
    *to = *from;
    to->points = (struct points){0};
    return ARRAY_COPY(&to->points, &from->points);
}

void shape_finish(struct shape *shape) {
    free(shape->points.items);
    shape->points = (struct points){0};
}

// By counting the edges that a ray to the right crosses.
bool shape_contains(const struct shape *shape, struct point point) {
    if (shape->kind == SHAPE_CIRCLE) {
        return point_distance(point, shape_point(shape, 0)) < shape->radius;
    }
    bool inside = false;
    for (size_t i = 0; i < shape->points.count; i++) {
        const struct point a = shape_point(shape, i);
        const struct point b = shape_point(shape, i + 1);
        if ((a.y > point.y) != (b.y > point.y)) {
            inside ^= (orientation(a, b, point) > 0) == (b.y > a.y);
        }
    }
    return inside;
}

double shape_distance(const struct shape *shape, struct point from, struct point to) {
    if (shape->kind == SHAPE_CIRCLE) {
        return max_real(0, point_segment_distance(shape_point(shape, 0), from, to) - shape->radius);
    }
    double distance = shape_contains(shape, from) ? 0 : HUGE_VAL;
    for (size_t i = 0; i < shape->points.count && distance > 0; i++) {
        distance = min_real(distance, segments_distance(from, to, shape_point(shape, i),
                                                        shape_point(shape, i + 1)));
    }
    return distance;
}

bool shape_overlaps(const struct shape *shape, struct rect rect) {
    const struct rect inside = rect_inset(rect, rect.width * 1e-9, rect.height * 1e-9);
    if (shape->kind == SHAPE_CIRCLE) {
        return segment_rect_distance(shape_point(shape, 0), shape_point(shape, 0), inside) <
               shape->radius;
    }
    for (size_t i = 0; i < shape->points.count; i++) {
        if (segment_nears_rect(shape_point(shape, i), shape_point(shape, i + 1), inside, 0)) {
            return true;
        }
    }
    return shape_contains(shape, rect_centre(rect));
}
