#include "world/roads/road_layout.h"

#include "base/number.h"
#include "world/roads/layout_untangle.h"

#include <stdlib.h>

// Nodes end on different points of a square grid, so that none hides another. The grid has about
// this many points for each node, and more in a small graph.
enum { POINTS_A_NODE = 6, FEWEST_COLUMNS = 100 };

static struct rect box_round(const struct point *points, size_t count) {
    struct rect box = rect_spanning(points[0], points[0]);
    for (size_t i = 1; i < count; i++) {
        box = rect_union(box, rect_spanning(points[i], points[i]));
    }
    return box;
}

// The direction in which the points spread most, as a vector of length 1.
static struct point long_axis(const struct point *points, size_t count, struct point centre) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (size_t i = 0; i < count; i++) {
        xx += (points[i].x - centre.x) * (points[i].x - centre.x);
        xy += (points[i].x - centre.x) * (points[i].y - centre.y);
        yy += (points[i].y - centre.y) * (points[i].y - centre.y);
    }
    const double gap = sqrt((xx - yy) * (xx - yy) + 4 * xy * xy);
    const double cosine = gap > 0 ? sqrt(min_real(1, max_real(0, (1 + (xx - yy) / gap) / 2))) : 1;
    return (struct point){cosine, copysign(sqrt(1 - cosine * cosine), xy)};
}

// Turns the picture to be wider than it is high, with the first node on the left, where a reader
// begins, and the second in the upper half.
static void turn(struct point *points, size_t count) {
    struct point centre = {0, 0};
    for (size_t i = 0; i < count; i++) {
        centre = point_between(centre, points[i], 1 / (double)(i + 1));
    }
    const struct point axis = long_axis(points, count, centre);
    for (size_t i = 0; i < count; i++) {
        const struct point at = {points[i].x - centre.x, points[i].y - centre.y};
        points[i] = (struct point){at.x * axis.x + at.y * axis.y, at.y * axis.x - at.x * axis.y};
    }
    const struct point flip = {points[0].x > 0 ? -1 : 1, points[count > 1].y > 0 ? -1 : 1};
    for (size_t i = 0; i < count; i++) {
        points[i] = (struct point){points[i].x * flip.x, points[i].y * flip.y};
    }
}

// Takes a free point on the smallest square ring round `wanted` that has one.
static struct point take_point(bool *is_taken, int side, struct point wanted) {
    for (int ring = 0;; ring++) {
        for (int dy = -ring; dy <= ring; dy++) {
            for (int dx = -ring; dx <= ring; dx += abs(dy) == ring ? 1 : 2 * ring) {
                const int x = (int)round(wanted.x) + dx;
                const int y = (int)round(wanted.y) + dy;
                if (x >= 0 && x < side && y >= 0 && y < side && !is_taken[y * side + x]) {
                    is_taken[y * side + x] = true;
                    return (struct point){x, y};
                }
            }
        }
    }
}

static bool settle(struct roads *roads, const struct point *points) {
    const size_t count = roads->places.count;
    const struct rect box = box_round(points, count);
    const double columns = max_real(FEWEST_COLUMNS, ceil(sqrt((double)count * POINTS_A_NODE)));
    const double scale = columns / max_real(1, max_real(box.width, box.height));
    const size_t side = (size_t)columns + 1;
    bool *is_taken = calloc(side * side, sizeof *is_taken);
    if (!is_taken) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const struct point wanted = {(points[i].x - box.x) * scale, (points[i].y - box.y) * scale};
        roads->places.items[i].at = take_point(is_taken, (int)side, wanted);
    }
    free(is_taken);
    return true;
}

static bool find_places(struct roads *roads) {
    const size_t count = roads->places.count;
    struct ps_random random = {1};
    struct springs springs = {0};
    struct point *points = calloc(count, sizeof *points);
    bool has_room = points && springs_find(&springs, roads);
    if (has_room) {
        if (count <= UNTANGLE_MOST_NODES && roads->edges.count <= UNTANGLE_MOST_EDGES) {
            layout_untangle(roads, &springs, points, &random);
        } else {
            springs_relax(&springs, points, count, &random);
        }
        turn(points, count);
        has_room = settle(roads, points);
    }
    free(springs.items);
    free(points);
    return has_room;
}

bool roads_lay_out(struct roads *roads) {
    if (roads->places.count > 0 && !find_places(roads)) {
        return false;
    }
    roads_fit_area(roads);
    return true;
}

void roads_fit_area(struct roads *roads) {
    struct rect box = {0, 0, 100, 100};
    for (size_t i = 0; i < roads->places.count; i++) {
        const struct rect place =
            rect_spanning(roads->places.items[i].at, roads->places.items[i].at);
        box = i ? rect_union(box, place) : place;
    }
    const double margin = max_real(0.01, 0.1 * max_real(box.width, box.height));
    roads->area = rect_inset(box, -margin, -margin);
}
