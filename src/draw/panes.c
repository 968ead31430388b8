#include "draw/panes.h"

#include "run/projection.h"

// Room for the joints' axes.
enum { LEFT_MARGIN = 44, BOTTOM_MARGIN = 30, GAP = 6 };

static struct rect shown_part(const struct scene *scene, struct rect region) {
    return region.width > 0 ? region : world_bounds(&scene->world);
}

struct rect panes_shape(const struct scene *scene, struct rect region) {
    struct rect shape = shown_part(scene, region);
    shape.width += world_has_arm(&scene->world) ? 1.1 * shape.height : 0;
    return shape;
}

struct panes panes_make(struct rect area, const struct scene *scene, struct rect region) {
    struct panes panes = {
        .is_split = world_has_arm(&scene->world), .world_area = area, .states_area = area};
    struct rect room = area;
    if (panes.is_split) {
        const double share = shown_part(scene, region).width / panes_shape(scene, region).width;
        panes.states_area =
            rect_cut_right(&panes.world_area, area.width * fmin(fmax(1 - share, 0.4), 0.6));
        room = panes.world_area;
        rect_cut_right(&room, GAP);
        rect_cut_bottom(&room, BOTTOM_MARGIN);
    }
    panes.world = region.width > 0
                      ? camera_framing(room, region)
                      : camera_make(room, world_bounds(&scene->world), scene->viewpoint);
    panes.states = panes.world;
    if (panes.is_split) {
        room = panes.states_area;
        rect_cut_left(&room, LEFT_MARGIN);
        rect_cut_right(&room, 2 * GAP);
        rect_cut_bottom(&room, BOTTOM_MARGIN);
        panes.states = camera_framing(room, scene_projection(scene).bounds);
    }
    return panes;
}
