#include "base/number.h"
#include "draw/painter.h"
#include "run/inspect.h"

#include <stdlib.h>

void view_finish(struct view *view) {
    wall_mask_finish(&view->walls);
    mesh_finish(&view->edges);
    mesh_finish(&view->refused);
    free(view->tints.items);
    free(view->points.items);
    *view = (struct view){0};
}

void view_forget_map(struct view *view) {
    view->walls.placement = (struct placement){0};
}

void view_forget_run(struct view *view) {
    view->edges.placement = (struct placement){0};
    view->refused.placement = (struct placement){0};
}

double view_marker_radius(const struct camera *camera, double emphasis) {
    return clamp_real(camera->scale * 0.32, 10 * emphasis, 40 * emphasis);
}

static double path_width(const struct painter *painter) {
    return clamp_real(painter->camera->scale * 0.11, 3 * painter->input->emphasis,
                      8 * painter->input->emphasis);
}

static void paint_route(const struct painter *painter) {
    const struct route *route = &painter->run->state.route;
    struct points *points = &painter->view->points;
    if (!shows(painter, LAYER_PATH) || !ARRAY_RESERVE(points, route->length)) {
        return;
    }
    for (size_t i = 0; i < route->length; i++) {
        points->items[i] = on_canvas(painter, route_point(route, &painter->input->scene->world, i));
    }
    canvas_polyline(painter->canvas, points->items, route->length,
                    solid(path_width(painter), painter->theme->path));
}

// The way from a node back along its parents.
static void paint_trail(const struct painter *painter, ps_node node, struct stroke stroke) {
    const struct run *run = painter->run;
    struct points *points = &painter->view->points;
    const size_t longest = counts_nodes(run->state.progress.counts) + 1;
    points->count = 0;
    for (; node != PS_NO_NODE && points->count < longest; node = run_parent(run, node)) {
        if (!ARRAY_PUSH(points, on_canvas(painter, run_node_point(run, node)))) {
            return;
        }
    }
    canvas_polyline(painter->canvas, points->items, points->count, stroke);
}

static void paint_ring(const struct painter *painter, ps_node node, rgba colour) {
    const struct point centre = on_canvas(painter, run_node_point(painter->run, node));
    const double cell = painter->camera->scale;
    const double width = 2.5 * painter->input->emphasis;
    if (run_is_on_graph(painter->run) && cell >= 10) {
        canvas_outline(painter->canvas, rect_around(centre, cell, cell), 2,
                       fmin(width + 0.5, cell / 6), colour);
    } else {
        canvas_ellipse(painter->canvas, centre, 2.6 * width, 2.6 * width, 0,
                       solid(width * 0.8, colour));
    }
}

static void paint_trails(const struct painter *painter) {
    const struct run *run = painter->run;
    const ps_node current = run->state.progress.current;
    if (current != PS_NO_NODE && shows(painter, LAYER_PATH) && !run_is_over(run)) {
        paint_trail(painter, current,
                    solid(path_width(painter) * 1.2, colour_fade(painter->theme->path, 0.35)));
    }
    // Wider than the path and under it, so that both show where they run together.
    if (painter->input->hovered != PS_NO_NODE) {
        const double width = path_width(painter) + (run->state.route.length > 0 ? 3 : 0);
        paint_trail(painter, painter->input->hovered,
                    solid(width, colour_fade(painter->theme->accent, 0.8)));
    }
    paint_route(painter);
}

static void paint_rings(const struct painter *painter) {
    const struct run *run = painter->run;
    const struct moment *moment = &run->moment;
    if (run->state.progress.current != PS_NO_NODE && shows(painter, LAYER_STEP) &&
        !run_is_over(run)) {
        paint_ring(painter, run->state.progress.current, painter->theme->path);
    }
    // Partway through a step, the neighbour being looked at.
    if (!moment->ended && moment->shown > 0) {
        const struct ps_event *event = &moment->items[moment->shown - 1];
        if (event->kind == PS_EVENT_COMPARE || event->kind == PS_EVENT_OPEN ||
            event->kind == PS_EVENT_IMPROVE || event->kind == PS_EVENT_DEFER) {
            paint_ring(painter, event->node, painter->theme->text);
        }
    }
    if (painter->input->hovered != PS_NO_NODE) {
        paint_ring(painter, painter->input->hovered, painter->theme->accent);
    }
}

// Where cells show numbers, a marker moves to the corner of its cell to leave them legible.
static void paint_marker(const struct painter *painter, enum end end) {
    const struct marker *marker = &painter->input->scene->query.ends[end];
    if (!marker->placed) {
        return;
    }
    struct point centre = on_canvas(painter, point_of(marker->state));
    double radius = view_marker_radius(painter->camera, painter->input->emphasis);
    const double cell = painter->camera->scale;
    if (values_are_shown(painter) && painter->heat != LAYER_COUNT) {
        centre = (struct point){centre.x - 0.36 * cell, centre.y - 0.36 * cell};
        radius = fmax(8, 0.18 * cell);
    }
    const struct theme *theme = painter->theme;
    canvas_disc(painter->canvas, centre, radius + 2, theme->free);
    canvas_disc(painter->canvas, centre, radius, end == END_START ? theme->start : theme->goal);
    type_line(painter->canvas, rect_around(centre, 2 * radius, 2 * radius), ALIGN_CENTRE,
              bold(round(radius * 1.15), theme->on_accent), end == END_START ? "S" : "G");
}

static void paint_scale_bar(const struct painter *painter, struct rect map) {
    const double resolution = painter->input->scene->frame.resolution;
    const double size = painter->input->emphasis;
    if (resolution <= 0 || map.width < 200 * size) {
        return;
    }
    const double most = 110 * size / painter->camera->scale * resolution;
    const double metres = number_round_down(most);
    const double length = metres / resolution * painter->camera->scale;
    const struct rect card = {map.x + 8, map.y + map.height - 8 - 32 * size, length + 20 * size,
                              32 * size};
    const struct point left = {card.x + 10 * size, card.y + 25 * size};
    const struct point bar[] = {{left.x, left.y - 5 * size},
                                left,
                                {left.x + length, left.y},
                                {left.x + length, left.y - 5 * size}};
    canvas_round(painter->canvas, card, 5, colour_fade(painter->theme->panel, 0.9));
    canvas_polyline(painter->canvas, bar, COUNT_OF(bar), solid(1.5 * size, painter->theme->text));
    type_line(painter->canvas, (struct rect){card.x, card.y + 3 * size, card.width, 16 * size},
              ALIGN_CENTRE, regular(12 * size, painter->theme->text),
              label_format("%g m", metres).text);
}

static enum layer usable_heat_map(const struct view_input *input) {
    const bool ready = input->survey && input->survey->done && !input->survey->out_of_memory;
    return ready && input->run && run_is_on_graph(input->run)
               ? layers_heat_map(input->scene->layers)
               : LAYER_COUNT;
}

bool view_paint(struct view *view, struct canvas *canvas, const struct view_input *input) {
    const struct run *run = input->run;
    const struct painter painter = {view,
                                    canvas,
                                    input,
                                    input->theme,
                                    &input->camera,
                                    &input->scene->world.grid,
                                    run,
                                    input->scene->layers,
                                    usable_heat_map(input)};
    const struct rect map = camera_rect(&input->camera, world_bounds(&input->scene->world));
    if (!canvas_shows(canvas, map)) {
        return true;
    }
    if (run && run->edition != view->edition) {
        view->edition = run->edition;
        view_forget_run(view);
    }
    bool complete = true;
    canvas_outline(canvas, rect_inset(map, -1, -1), 0, 1, input->theme->rule);
    const struct rect outer = canvas_clip(canvas, map);
    canvas_fill(canvas, map, input->theme->free);
    paint_heat(&painter);
    paint_marks(&painter);
    paint_ground(&painter);
    if (run && run_is_on_graph(run)) {
        paint_faults(&painter);
        paint_parents(&painter);
    } else if (run) {
        complete = paint_samples(&painter);
        paint_sampling_step(&painter);
    }
    paint_scale_bar(&painter, canvas->clip);
    canvas->clip = outer;
    if (run) {
        paint_trails(&painter);
        paint_values(&painter);
        paint_rings(&painter);
    }
    paint_marker(&painter, END_START);
    paint_marker(&painter, END_GOAL);
    return complete;
}
