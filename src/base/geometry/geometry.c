#include "base/geometry/geometry.h"

#include "base/number.h"

// A sum of doubles held without rounding, as parts that do not overlap, smallest first.
struct exact_sum {
    double parts[12];
    int count;
};

static void exact_add(struct exact_sum *sum, double value) {
    for (int i = 0; i < sum->count; i++) {
        const double total = value + sum->parts[i];
        const double share = total - value;
        sum->parts[i] = (value - (total - share)) + (sum->parts[i] - share);
        value = total;
    }
    sum->parts[sum->count++] = value;
}

static void exact_add_product(struct exact_sum *sum, double first, double second) {
    const double product = first * second;
    exact_add(sum, fma(first, second, -product));
    exact_add(sum, product);
}

// Multiplied out, the cross product is a sum of six products of the inputs themselves, and each of
// those is exactly a rounded product plus its error.
static int exact_orientation(struct point a, struct point b, struct point c) {
    struct exact_sum sum = {0};
    exact_add_product(&sum, a.x, b.y);
    exact_add_product(&sum, -a.y, b.x);
    exact_add_product(&sum, b.x, c.y);
    exact_add_product(&sum, -b.y, c.x);
    exact_add_product(&sum, c.x, a.y);
    exact_add_product(&sum, -c.y, a.x);
    for (int i = sum.count - 1; i >= 0; i--) {
        if (sum.parts[i] != 0) {
            return sum.parts[i] > 0 ? 1 : -1;
        }
    }
    return 0;
}

int orientation(struct point a, struct point b, struct point c) {
    const double first = (b.x - a.x) * (c.y - a.y);
    const double second = (b.y - a.y) * (c.x - a.x);
    // Each product has been rounded three times, by at most 2^-53 of its size each.
    if (fabs(first - second) > 0x1p-50 * (fabs(first) + fabs(second))) {
        return first > second ? 1 : -1;
    }
    return exact_orientation(a, b, c);
}

struct point segment_nearest(struct point point, struct point from, struct point to) {
    const double dx = to.x - from.x;
    const double dy = to.y - from.y;
    const double square = dx * dx + dy * dy;
    const double along = (point.x - from.x) * dx + (point.y - from.y) * dy;
    const double fraction = square > 0 ? clamp_real(along / square, 0, 1) : 0;
    return fraction < 1 ? point_between(from, to, fraction) : to;
}

double point_segment_distance(struct point point, struct point from, struct point to) {
    return point_distance(point, segment_nearest(point, from, to));
}

// Narrows [enter, leave] to where start + t * change lies within [low, high].
static bool clip_axis(double start, double change, double low, double high, double *enter,
                      double *leave) {
    if (change == 0) {
        return start >= low && start <= high;
    }
    const double at_low = (low - start) / change;
    const double at_high = (high - start) / change;
    *enter = max_real(*enter, min_real(at_low, at_high));
    *leave = min_real(*leave, max_real(at_low, at_high));
    return *enter <= *leave;
}

bool segment_clip(struct point *from, struct point *to, struct rect bounds) {
    if (rect_contains(bounds, *from) && rect_contains(bounds, *to)) {
        return true;
    }
    const struct point start = *from;
    double enter = 0;
    double leave = 1;
    if (!clip_axis(start.x, to->x - start.x, bounds.x, bounds.x + bounds.width, &enter, &leave) ||
        !clip_axis(start.y, to->y - start.y, bounds.y, bounds.y + bounds.height, &enter, &leave)) {
        return false;
    }
    *from = point_between(start, *to, enter);
    *to = point_between(start, *to, leave);
    return true;
}

struct box box_intersection(struct box first, struct box second) {
    return (struct box){max_int(first.left, second.left), max_int(first.top, second.top),
                        min_int(first.right, second.right), min_int(first.bottom, second.bottom)};
}

struct box box_union(struct box first, struct box second) {
    if (box_is_empty(first) || box_is_empty(second)) {
        return box_is_empty(first) ? second : first;
    }
    return (struct box){min_int(first.left, second.left), min_int(first.top, second.top),
                        max_int(first.right, second.right), max_int(first.bottom, second.bottom)};
}

struct rect rect_intersection(struct rect first, struct rect second) {
    const double x = max_real(first.x, second.x);
    const double y = max_real(first.y, second.y);
    return (struct rect){
        x, y, max_real(0, min_real(first.x + first.width, second.x + second.width) - x),
        max_real(0, min_real(first.y + first.height, second.y + second.height) - y)};
}

struct rect rect_cut_top(struct rect *rect, double height) {
    const struct rect strip = {rect->x, rect->y, rect->width, height};
    rect->y += height;
    rect->height -= height;
    return strip;
}

struct rect rect_cut_bottom(struct rect *rect, double height) {
    rect->height -= height;
    return (struct rect){rect->x, rect->y + rect->height, rect->width, height};
}

struct rect rect_cut_left(struct rect *rect, double width) {
    const struct rect strip = {rect->x, rect->y, width, rect->height};
    rect->x += width;
    rect->width -= width;
    return strip;
}

struct rect rect_cut_right(struct rect *rect, double width) {
    rect->width -= width;
    return (struct rect){rect->x + rect->width, rect->y, width, rect->height};
}

bool segment_holds(struct point from, struct point to, struct point point) {
    return point.x >= min_real(from.x, to.x) && point.x <= max_real(from.x, to.x) &&
           point.y >= min_real(from.y, to.y) && point.y <= max_real(from.y, to.y) &&
           orientation(from, to, point) == 0;
}

bool segments_cross(struct point a, struct point b, struct point c, struct point d) {
    return orientation(a, b, c) * orientation(a, b, d) < 0 &&
           orientation(c, d, a) * orientation(c, d, b) < 0;
}

bool segments_meet(struct point a, struct point b, struct point c, struct point d) {
    return segments_cross(a, b, c, d) || segment_holds(a, b, c) || segment_holds(a, b, d) ||
           segment_holds(c, d, a) || segment_holds(c, d, b);
}

double segments_distance(struct point a, struct point b, struct point c, struct point d) {
    const double ends =
        min_real(min_real(point_segment_distance(a, c, d), point_segment_distance(b, c, d)),
                 min_real(point_segment_distance(c, a, b), point_segment_distance(d, a, b)));
    return segments_cross(a, b, c, d) ? 0 : ends;
}

static double point_rect_distance(struct point point, struct rect rect) {
    return point_distance(point, (struct point){clamp_real(point.x, rect.x, rect.x + rect.width),
                                                clamp_real(point.y, rect.y, rect.y + rect.height)});
}

double segment_rect_distance(struct point from, struct point to, struct rect rect) {
    if (segment_nears_rect(from, to, rect, 0)) {
        return 0;
    }
    double distance = min_real(point_rect_distance(from, rect), point_rect_distance(to, rect));
    for (int i = 0; i < 4; i++) {
        distance = min_real(distance, point_segment_distance(rect_corner(rect, i), from, to));
    }
    return distance;
}

struct rect rect_union(struct rect first, struct rect second) {
    const double x = min_real(first.x, second.x);
    const double y = min_real(first.y, second.y);
    return (struct rect){x, y, max_real(first.x + first.width, second.x + second.width) - x,
                         max_real(first.y + first.height, second.y + second.height) - y};
}
