#include "world/corners.h"

#include "world/collision.h"

// Keeps the polygon's sides clear of the curve, whatever the rounding.
#define CLEARANCE (1 + 1e-7)

static void add(struct corner_search *search, struct point before, struct point at,
                struct point after) {
    if (!search->failed && world_disc_motion_is_free(search->world, at, at)) {
        search->failed =
            search->list->count == search->limit ||
            !ARRAY_PUSH(search->list,
                        (struct ps_corner){{at.x, at.y}, {before.x, before.y}, {after.x, after.y}});
    }
}

void corners_add_arc(struct corner_search *search, struct point centre, double radius, double start,
                     double sweep) {
    const int pieces = (int)ceil(sweep / (2 * PI) * search->sides - 1e-9);
    radius *= CLEARANCE;
    search->list->curve_sides = search->sides;
    for (int i = 0; i < pieces; i++) {
        const double step = sweep / pieces;
        add(search, point_at_angle(centre, radius, start + i * step),
            point_at_angle(centre, radius / real_sin_cos(step / 2).cosine,
                           start + (i + 0.5) * step),
            point_at_angle(centre, radius, start + (i + 1) * step));
    }
}

void corners_add_convex(struct corner_search *search, struct point before, struct point at,
                        struct point after) {
    const double radius = robot_radius(&search->world->robot);
    if (radius == 0) {
        add(search, before, at, after);
        return;
    }
    const double arriving = point_heading(before, at);
    const double leaving = point_heading(at, after);
    corners_add_arc(search, at, radius, arriving - PI / 2,
                    fabs(remainder(leaving - arriving, 2 * PI)));
}

bool corners_find(struct corner_list *list, const struct world *world, size_t limit) {
    const struct obstacle_ops *obstacles = world_ops(world)->obstacles;
    struct corner_search search = {list, world, limit, obstacles->curve_sides, false};
    list->count = 0;
    obstacles->find_corners(world, &search);
    return !search.failed;
}
