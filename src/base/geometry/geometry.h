// Points and rectangles in the plane.
#ifndef PATHSCOPE_BASE_GEOMETRY_GEOMETRY_H
#define PATHSCOPE_BASE_GEOMETRY_GEOMETRY_H

#include "base/elementary.h"
#include "base/number.h"

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

struct point {
    double x;
    double y;
};

struct points {
    struct point *items;
    size_t count;
    size_t capacity;
};

struct rect {
    double x;
    double y;
    double width;
    double height;
};

// Whole cells or pixels; `right` and `bottom` are just outside.
struct box {
    int left;
    int top;
    int right;
    int bottom;
};

// The sign of the cross product (b - a) x (c - a): 0 exactly when the three are in line. Rounding
// never changes the answer.
int orientation(struct point a, struct point b, struct point c);

struct point segment_nearest(struct point point, struct point from, struct point to);
double point_segment_distance(struct point point, struct point from, struct point to);
// These three are exact. Segments cross when each passes through the other's inside; they meet if
// they have any point in common.
bool segment_holds(struct point from, struct point to, struct point point);
bool segments_cross(struct point a, struct point b, struct point c, struct point d);
bool segments_meet(struct point a, struct point b, struct point c, struct point d);
double segments_distance(struct point a, struct point b, struct point c, struct point d);
double segment_rect_distance(struct point from, struct point to, struct rect rect);
// Cuts a segment down to its part within `bounds`. False if there is none.
bool segment_clip(struct point *from, struct point *to, struct rect bounds);

struct box box_intersection(struct box first, struct box second);
struct box box_union(struct box first, struct box second);
struct rect rect_union(struct rect first, struct rect second);
struct rect rect_intersection(struct rect first, struct rect second);

// Each takes a strip off one side of `rect`, and returns the strip.
struct rect rect_cut_top(struct rect *rect, double height);
struct rect rect_cut_bottom(struct rect *rect, double height);
struct rect rect_cut_left(struct rect *rect, double width);
struct rect rect_cut_right(struct rect *rect, double width);

static inline struct point point_of(const double *state) {
    return (struct point){state[0], state[1]};
}

// The point at this distance from `from`, in the direction of the angle, which is in radians.
static inline struct point point_at_angle(struct point from, double distance, double angle) {
    const struct sin_cos way = real_sin_cos(angle);
    return (struct point){from.x + distance * way.cosine, from.y + distance * way.sine};
}

// The direction from one point to another, in radians.
static inline double point_heading(struct point from, struct point to) {
    return real_atan2(to.y - from.y, to.x - from.x);
}

static inline double point_distance(struct point from, struct point to) {
    return sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
}

static inline struct point point_between(struct point from, struct point to, double fraction) {
    return (struct point){from.x + (to.x - from.x) * fraction, from.y + (to.y - from.y) * fraction};
}

static inline bool box_is_empty(struct box box) {
    return box.right <= box.left || box.bottom <= box.top;
}

static inline bool rect_contains(struct rect rect, struct point point) {
    return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y &&
           point.y < rect.y + rect.height;
}

static inline bool rect_equal(struct rect first, struct rect second) {
    return first.x == second.x && first.y == second.y && first.width == second.width &&
           first.height == second.height;
}

static inline struct rect rect_inset(struct rect rect, double x, double y) {
    return (struct rect){rect.x + x, rect.y + y, rect.width - 2 * x, rect.height - 2 * y};
}

static inline struct point rect_centre(struct rect rect) {
    return (struct point){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

static inline bool point_equal(struct point first, struct point second) {
    return first.x == second.x && first.y == second.y;
}

// The corners are numbered from 0 to 3, clockwise on the screen from the top left.
static inline struct point rect_corner(struct rect rect, int index) {
    return (struct point){rect.x + (index == 1 || index == 2 ? rect.width : 0),
                          rect.y + (index >= 2 ? rect.height : 0)};
}

static inline struct rect rect_spanning(struct point first, struct point second) {
    return (struct rect){min_real(first.x, second.x), min_real(first.y, second.y),
                         fabs(second.x - first.x), fabs(second.y - first.y)};
}

// Whether the segment meets the rectangle, grown by `reach` on each side. They miss each other only
// if there is a gap between them along x, along y, or at right angles to the segment.
static inline bool segment_nears_rect(struct point from, struct point to, struct rect rect,
                                      double reach) {
    const struct point half = {(to.x - from.x) / 2, (to.y - from.y) / 2};
    const struct point offset = {from.x + half.x - rect.x - rect.width / 2,
                                 from.y + half.y - rect.y - rect.height / 2};
    const double across = rect.width / 2 + reach;
    const double down = rect.height / 2 + reach;
    return (fabs(offset.x) <= across + fabs(half.x)) & (fabs(offset.y) <= down + fabs(half.y)) &
           (fabs(offset.x * half.y - offset.y * half.x) <=
            across * fabs(half.y) + down * fabs(half.x));
}

static inline struct rect rect_around(struct point centre, double width, double height) {
    return (struct rect){centre.x - width / 2, centre.y - height / 2, width, height};
}

#endif
