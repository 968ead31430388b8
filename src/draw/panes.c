#include "draw/panes.h"

#include "draw/robots/robot_painters.h"
#include "draw/tasks/paint_task.h"
#include "draw/worlds/paint_rulers.h"
#include "draw/worlds/world_painters.h"

enum { GAP = 6 };

// Beside a wide map, the search tree may be as narrow as this, and is then written as an outline.
#define LEAST_TREE_SHARE 0.31
#define LEAST_TREE_WIDTH 270

static struct rect shown_part(const struct scene *scene, struct rect region) {
    return region.width > 0 ? region : world_bounds(&scene->world);
}

// NULL if the robot's states are shown in the world's own pane.
static const struct state_pane *state_pane_of(const struct scene *scene) {
    return robot_painter_of(scene->world.robot.kind)->state_pane;
}

static double fixed_tree_share(const struct scene *scene) {
    return world_painter_of(scene->world.kind)->tree_share;
}

// The share of the whole width that the search tree, or the task's pane, takes.
static double tree_share(const struct scene *scene) {
    bool searches = false;
    for (size_t i = 0; i < scene->planner_count; i++) {
        searches |= scene->planners[i].planner->needs == PS_NEEDS_GRAPH;
    }
    if (fixed_tree_share(scene) > 0) {
        return fixed_tree_share(scene);
    }
    return task_shows_pane(scene) || (searches && !state_pane_of(scene) &&
                                      layers_have(scene->layers, LAYER_SEARCH_TREE))
               ? 0.5
               : 0;
}

struct rect panes_shape(const struct scene *scene, struct rect region) {
    struct rect shape = shown_part(scene, region);
    shape.width /= 1 - tree_share(scene);
    shape.width += state_pane_of(scene) ? state_pane_of(scene)->shape * shape.height : 0;
    return shape;
}

// `tree` is the most of the width that the tree takes.
static struct panes divide(struct rect area, const struct scene *scene, struct rect region,
                           double tree) {
    const struct state_pane *state_pane = state_pane_of(scene);
    struct panes panes = {.is_split = state_pane != NULL, .world_area = area, .states_area = area};
    struct rect room = area;
    // The tree goes beside the map, or under it if that leaves the map larger.
    const struct rect map = shown_part(scene, region);
    if (tree > 0) {
        const bool can_move = fixed_tree_share(scene) == 0 && !task_shows_pane(scene);
        const double spare = 1 - area.height * map.width / map.height / area.width;
        const double least = fmax(LEAST_TREE_SHARE, LEAST_TREE_WIDTH / area.width);
        tree = can_move ? fmin(tree, fmax(spare, least)) : tree;
        const double needed = fmin(area.height * 0.58, area.width * map.height / map.width);
        const bool goes_under =
            can_move && needed / map.height > (1 - tree) * area.width / map.width;
        panes.tree_area = goes_under ? rect_cut_bottom(&room, area.height - needed)
                                     : rect_cut_right(&room, area.width * tree);
        (goes_under ? rect_cut_bottom : rect_cut_right)(&room, GAP);
        panes.has_costs_elsewhere = true;
        panes.world_area = room;
        panes.states_area = room;
    }
    if (state_pane) {
        const double share = shown_part(scene, region).width / panes_shape(scene, region).width;
        panes.states_area =
            rect_cut_right(&panes.world_area, area.width * fmin(fmax(1 - share, 0.4), 0.6));
        room = panes.world_area;
        rect_cut_right(&room, GAP);
        rect_cut_bottom(&room, state_pane->bottom_margin);
    }
    // The room depends on the whole map, so that zooming does not move the picture.
    panes.has_rulers = region.width <= 0 && !state_pane;
    struct rect ruled = room;
    rect_cut_top(&ruled, RULER_HEIGHT);
    rect_cut_left(&ruled, RULER_WIDTH);
    if (panes.has_rulers && has_rulers(scene, camera_framing(ruled, map).scale)) {
        room = ruled;
    }
    panes.world = region.width > 0
                      ? camera_framing(room, region)
                      : camera_make(room, world_bounds(&scene->world), scene->viewpoint);
    panes.states = panes.world;
    if (state_pane) {
        room = panes.states_area;
        rect_cut_left(&room, state_pane->left_margin);
        rect_cut_right(&room, 2 * GAP);
        rect_cut_bottom(&room, state_pane->bottom_margin);
        panes.states = camera_framing(room, scene_projection(scene).bounds);
    }
    return panes;
}

struct panes panes_make(struct rect area, const struct scene *scene, struct rect region) {
    return divide(area, scene, region, tree_share(scene));
}

struct panes panes_with_tree_at(struct rect area, const struct scene *scene, struct rect tree) {
    struct panes panes = divide(area, scene, (struct rect){0}, 0);
    panes.tree_area = tree;
    panes.has_costs_elsewhere = true;
    return panes;
}
