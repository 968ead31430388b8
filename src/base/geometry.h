// Points and rectangles in the plane.
#ifndef PATHSCOPE_BASE_GEOMETRY_H
#define PATHSCOPE_BASE_GEOMETRY_H

#include <math.h>
#include <stdbool.h>

#define PI 3.14159265358979323846
#define SQRT_2 1.41421356237309504880

struct point {
    double x;
    double y;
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

double point_segment_distance(struct point point, struct point from, struct point to);
// Cuts a segment down to its part within `bounds`. False if there is none.
bool segment_clip(struct point *from, struct point *to, struct rect bounds);

struct box box_intersection(struct box first, struct box second);
struct box box_union(struct box first, struct box second);
struct rect rect_intersection(struct rect first, struct rect second);

// Each takes a strip off one side of `rect`, and returns the strip.
struct rect rect_cut_top(struct rect *rect, double height);
struct rect rect_cut_bottom(struct rect *rect, double height);
struct rect rect_cut_left(struct rect *rect, double width);
struct rect rect_cut_right(struct rect *rect, double width);

static inline struct point point_of(const double *state) {
    return (struct point){state[0], state[1]};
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

static inline struct rect rect_around(struct point centre, double width, double height) {
    return (struct rect){centre.x - width / 2, centre.y - height / 2, width, height};
}

#endif
