#include "draw/worlds/paint_roads.h"

#include "base/number.h"
#include "draw/paint/paint_cells.h"
#include "draw/paint/paint_markers.h"
#include "draw/paint/paint_paths.h"
#include "draw/tasks/paint_task.h"
#include "draw/worlds/road_figure.h"
#include "draw/worlds/road_labels.h"
#include "run/explain/inspect.h"

static struct point centre_of(const struct painter *painter, ps_node node) {
    return on_canvas(painter, painter->input->scene->world.roads.places.items[node].at);
}

static double place_radius(const struct painter *painter) {
    return road_node_radius(&painter->input->scene->world.roads, painter->camera) *
           painter->input->emphasis;
}

static void paint_edge(const struct painter *painter, size_t index, struct stroke stroke,
                       double radius) {
    const struct roads *roads = &painter->input->scene->world.roads;
    const struct road_line line = road_line_of(roads, painter->camera, index);
    canvas_line(painter->canvas, line.from, line.to, stroke);
    if (roads->edges.items[index].is_one_way && radius > 3) {
        canvas_arrowhead(
            painter->canvas, line.from,
            point_between(line.to, line.from, (radius + 3) / point_distance(line.from, line.to)),
            0.65 * radius, stroke);
    }
}

static bool leads_to_parent(const struct run *run, const struct road *road) {
    const bool is_backward = run->config.planner->traits & PS_SEARCHES_BACKWARD;
    return (run_parent(run, road->to) == road->from && !(road->is_one_way && is_backward)) ||
           (run_parent(run, road->from) == road->to && (!road->is_one_way || is_backward));
}

static void paint_edges(const struct painter *painter) {
    const struct roads *roads = &painter->input->scene->world.roads;
    const double radius = place_radius(painter);
    const double width = clamp_real(radius / 6, 0.8, 1.8);
    const bool shows_parents = painter->run && shows(painter, LAYER_PARENTS);
    for (size_t i = 0; i < roads->edges.count; i++) {
        paint_edge(painter, i,
                   shows_parents && leads_to_parent(painter->run, &roads->edges.items[i])
                       ? solid(1.8 * width, painter->theme->tree)
                       : solid(width, colour_fade(painter->theme->muted, 0.6)),
                   radius);
    }
}

// The way to the current node is solid, as in the search tree. A faint line would mix with the
// edges under it, and come out grey.
static void paint_current_route(const struct painter *painter) {
    const struct run *run = painter->run;
    if (!shows(painter, LAYER_PATH) || run_is_over(run)) {
        return;
    }
    ps_node node = run->state.progress.current;
    for (size_t left = painter->input->scene->world.roads.places.count;
         left > 0 && node != PS_NO_NODE && run_parent(run, node) != PS_NO_NODE; left--) {
        canvas_line(painter->canvas, centre_of(painter, node),
                    centre_of(painter, run_parent(run, node)),
                    solid(1.2 * path_width(painter), painter->theme->path));
        node = run_parent(run, node);
    }
}

static void paint_place(const struct painter *painter, ps_node node, double radius) {
    const struct run *run = painter->run;
    const struct theme *theme = painter->theme;
    const struct point centre = centre_of(painter, node);
    const rgba colour = run ? node_colour(painter, node) : NO_COLOUR;
    canvas_disc(painter->canvas, centre, radius, theme->wall);
    canvas_disc(painter->canvas, centre, radius - fmin(1.4, radius / 4),
                colour == NO_COLOUR ? theme->free : colour);
}

// Badges on the node's rim, where no label goes. As in a cell, each fault has its own corner.
static void paint_fault(const struct painter *painter, ps_node node, double radius) {
    const struct heuristic_check *check = painter->input->check;
    if (!check || !check->done || !heuristic_check_faults(check, node) ||
        !shows(painter, LAYER_FAULTS) || radius <= 5) {
        return;
    }
    const struct point centre = centre_of(painter, node);
    const unsigned faults = heuristic_check_faults(check, node);
    if (faults & FAULT_OVERESTIMATES) {
        const struct point rim = {centre.x + 0.7 * radius, centre.y - 0.7 * radius};
        canvas_disc(painter->canvas, rim, 6, painter->theme->free);
        canvas_cross(painter->canvas, rim, 3.2, solid(1.8, painter->theme->refused));
    }
    if (faults & FAULT_INCONSISTENT) {
        const struct point rim = {centre.x - 0.7 * radius, centre.y - 0.7 * radius};
        canvas_disc(painter->canvas, rim, 6, painter->theme->free);
        canvas_ellipse(painter->canvas, rim, 3.6, 3.6, 0, solid(1.5, painter->theme->refused));
    }
}

static void paint_ring(const struct painter *painter, struct point centre, double width,
                       rgba colour) {
    const double radius = fmax(place_radius(painter), 10) + width;
    canvas_ellipse(painter->canvas, centre, radius, radius, 0, solid(width, colour));
}

static bool paint_roads(const struct painter *painter) {
    const struct roads *roads = &painter->input->scene->world.roads;
    const struct panes *panes = &painter->input->panes;
    const double radius = place_radius(painter);
    // A graph has no edge of its own, so its labels can use all the room that there is.
    canvas_card(painter->canvas, panes->world_area, 6, painter->theme->free, painter->theme->rule);
    canvas_clip(painter->canvas, rect_inset(panes->world_area, 1, 1));
    paint_edges(painter);
    if (painter->run) {
        paint_task_under(painter);
        paint_trails(painter);
        paint_current_route(painter);
    }
    for (ps_node node = 0; node < roads->places.count; node++) {
        paint_place(painter, node, radius);
    }
    if (painter->run) {
        paint_rings(painter, paint_ring);
    }
    paint_road_labels(painter);
    paint_markers(painter);
    for (ps_node node = 0; node < roads->places.count; node++) {
        paint_fault(painter, node, radius);
    }
    return true;
}

const struct world_painter roads_painter = {
    .paint = paint_roads,
    .card = &name_card,
};
