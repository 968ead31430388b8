#include "draw/paint/paint_step.h"

#include "base/geometry/metric.h"
#include "base/number.h"
#include "draw/motion/step_timing.h"
#include "draw/paint/paint_paths.h"
#include "draw/paint/paint_sampling.h"
#include "run/explain/inspect.h"

// Beyond this, more detail would only hide the picture.
enum { MOST_DETAILS = 900 };

static void paint_ball(const struct painter *painter, struct point place, double radius,
                       rgba colour) {
    const struct point centre = on_canvas(painter, place);
    radius *= painter->camera->scale;
    canvas_disc(painter->canvas, centre, radius, colour_fade(colour, 0.08));
    canvas_ellipse(painter->canvas, centre, radius, radius, 0,
                   solid(painter->input->emphasis, colour_fade(colour, 0.8)));
}

// The first `part` of the motion from one point to another. Where an axis wraps, all of it.
static struct point part_way(const struct painter *painter, struct point from, struct point to,
                             double part) {
    struct point pieces[4][2];
    return part >= 1 || projection_pieces(&painter->projection, from, to, pieces) > 1
               ? to
               : point_between(from, to, part);
}

static void paint_growing(const struct painter *painter, struct point from, struct point to,
                          double part, struct stroke stroke) {
    paint_link(painter, from, part_way(painter, from, to, part), stroke);
}

static void paint_neighbourhood(const struct painter *painter, const struct ps_event *event,
                                double part) {
    const double radius = event->value * part;
    const struct run *run = painter->run;
    const double *centre = state_vertex(&run->state, event->node);
    paint_ball(painter, vertex_place(painter, event->node), radius, painter->theme->accent);
    for (ps_node vertex = 0; vertex < event->node && event->count <= MOST_DETAILS; vertex++) {
        if (run->state.parents.items[vertex] != PRUNED_VERTEX &&
            run_vertex_distance(run, vertex, centre) <= radius) {
            canvas_disc(painter->canvas, on_canvas(painter, vertex_place(painter, vertex)),
                        dot_radius(painter) + 0.3, painter->theme->accent);
        }
    }
}

// A dot where it is free, and a cross where it is blocked.
static void paint_verdict(const struct painter *painter, struct point place, bool is_blocked,
                          double size) {
    size *= painter->input->emphasis;
    if (is_blocked) {
        canvas_cross(painter->canvas, on_canvas(painter, place), size,
                     solid(size / 2.4, painter->theme->refused));
    } else {
        canvas_disc(painter->canvas, on_canvas(painter, place), size * 0.7,
                    painter->theme->checked);
    }
}

static void paint_two_states(const struct painter *painter, const struct ps_event *event,
                             double part) {
    const struct point first = project(&painter->projection, event->states);
    const struct point second =
        project(&painter->projection, event->states + painter->run->state.dimension);
    const double size = painter->input->emphasis;
    if (event->kind == PS_EVENT_PAIR) {
        paint_growing(painter, first, second, part, solid(2 * size, painter->theme->region));
        paint_verdict(painter, first, (int)event->value & 1, 5);
        paint_verdict(painter, second, (int)event->value & 2, 5 * part);
    } else {
        paint_growing(
            painter, first, second, part,
            (struct stroke){2.2 * size,
                            event->value > 0 ? painter->theme->checked : painter->theme->refused,
                            5 * size});
    }
}

// The branch keeps hold of its vertex, and its other end swings over to the new parent. Dashes
// stay where it was.
static void paint_rewiring(const struct painter *painter, const struct ps_event *event,
                           double part) {
    const struct moment *moment = &painter->run->moment;
    const ps_node old_parent = moment->old_parents.items[event - moment->items];
    const double size = painter->input->emphasis;
    const struct point node = vertex_place(painter, event->node);
    struct point parent = vertex_place(painter, event->other);
    if (old_parent < PRUNED_VERTEX) {
        paint_link(
            painter, vertex_place(painter, old_parent), node,
            (struct stroke){1.4 * size, colour_fade(painter->theme->rewired, 0.6), 4 * size});
        parent = part_way(painter, vertex_place(painter, old_parent), parent, part);
    }
    struct point pieces[4][2];
    const size_t last = projection_pieces(&painter->projection, parent, node, pieces) - 1;
    paint_link(painter, parent, node, solid(2.2 * size, painter->theme->rewired));
    canvas_arrowhead(painter->canvas, on_canvas(painter, pieces[last][0]), on_canvas(painter, node),
                     4 * size, solid(1.8 * size, painter->theme->rewired));
}

static void paint_edge(const struct painter *painter, const struct ps_event *event, double part) {
    const struct theme *theme = painter->theme;
    const double size = painter->input->emphasis;
    const struct point node = vertex_place(painter, event->node);
    const struct point other = vertex_place(painter, event->other);
    const struct stroke strokes[EVENT_KINDS] = {
        [PS_EVENT_REFUSE] = {1.4 * size, theme->refused, 3 * size},
        [PS_EVENT_REMOVE] = {3 * size, theme->refused, 0},
        [PS_EVENT_EDGE] = {1.4 * size, theme->accent, 0},
        [PS_EVENT_PROPOSE] = {1.4 * size, theme->accent, 3 * size},
        [PS_EVENT_CONFIRM] = {3 * size, theme->checked, 0},
        [PS_EVENT_PARENT] = {2.6 * size, theme->accent, 0},
    };
    // A branch grows from its parent, and any other edge from the new vertex.
    const bool is_branch = event->kind == PS_EVENT_PARENT;
    paint_growing(painter, is_branch ? other : node, is_branch ? node : other, part,
                  strokes[event->kind]);
}

static void paint_detail(const struct painter *painter, const struct ps_event *event,
                         const struct ps_event *sample, double part) {
    struct canvas *canvas = painter->canvas;
    const struct theme *theme = painter->theme;
    const double size = painter->input->emphasis;
    const struct point state =
        event->state ? project(&painter->projection, event->state) : (struct point){0, 0};
    switch (event->kind) {
    case PS_EVENT_SAMPLE:
        canvas_disc(canvas, on_canvas(painter, state), 6 * size * part, theme->free);
        canvas_ellipse(canvas, on_canvas(painter, state), (14.2 - 10 * part) * size,
                       (14.2 - 10 * part) * size, 0,
                       solid(1.8 * size, colour_fade(theme->text, part)));
        break;
    case PS_EVENT_NEAREST:
    case PS_EVENT_PICK:
        if (sample) {
            paint_growing(painter, project(&painter->projection, sample->state),
                          vertex_place(painter, event->node), part,
                          (struct stroke){size, theme->muted, 3 * size});
        }
        break;
    case PS_EVENT_STEER:
        paint_growing(painter, vertex_place(painter, event->other), state, part,
                      solid(1.4 * size, theme->muted));
        break;
    case PS_EVENT_BLOCKED:
        paint_growing(painter, vertex_place(painter, event->other), state, part,
                      (struct stroke){2 * size, theme->refused, 4 * size});
        paint_verdict(painter, state, true, 5 * part);
        break;
    case PS_EVENT_REJECT:
        paint_verdict(painter, state, true, 6 * part);
        break;
    case PS_EVENT_PROBE:
        if (event->value > 0) {
            paint_ball(painter, state, event->value * part, colour_fade(theme->checked, 0.7));
        } else {
            paint_verdict(painter, state, event->count > 0, 3);
        }
        break;
    case PS_EVENT_PAIR:
    case PS_EVENT_SHORTCUT:
        paint_two_states(painter, event, part);
        break;
    case PS_EVENT_NEIGHBOURHOOD:
        paint_neighbourhood(painter, event, part);
        break;
    case PS_EVENT_REFUSE:
    case PS_EVENT_REMOVE:
    case PS_EVENT_EDGE:
    case PS_EVENT_PROPOSE:
    case PS_EVENT_CONFIRM:
    case PS_EVENT_PARENT:
        paint_edge(painter, event, part);
        break;
    case PS_EVENT_REWIRE:
        paint_rewiring(painter, event, part);
        break;
    default:
        break;
    }
}

double step_opacity(const struct painter *painter) {
    const struct motion *motion = &painter->run->motion;
    if (!layers_have(painter->input->scene->layers, LAYER_STEP)) {
        return 0;
    }
    // The result is shown clean, so the last step fades as it ends.
    return (1 - motion->haste) *
           (run_is_over(painter->run) ? motion_ease(motion->remaining, 0, 0.2) : 1);
}

static bool changes_tree(const struct ps_event *event) {
    return event->kind == PS_EVENT_PARENT || event->kind == PS_EVENT_REWIRE;
}

// It marks the vertex that the step grows from.
static void paint_pin(const struct painter *painter, ps_node vertex, double part) {
    const double side = 7 * painter->input->emphasis * part;
    canvas_fill(painter->canvas,
                rect_around(on_canvas(painter, vertex_place(painter, vertex)), side, side),
                painter->theme->text);
}

static void paint_events(const struct painter *painter, bool are_changes) {
    const struct moment *moment = &painter->run->moment;
    const struct ps_event *sample = run_shown_event(painter->run, PS_EVENT_SAMPLE);
    const struct ps_event *vertex = run_shown_event(painter->run, PS_EVENT_VERTEX);
    struct step_timing timing = step_timing_begin(painter->run);
    double vertex_part = 0;
    for (size_t i = 0; i < moment->shown; i++) {
        const double part = step_timing_next(&timing, moment->items[i].kind);
        vertex_part = &moment->items[i] == vertex ? part : vertex_part;
        if (part > 0 && i + MOST_DETAILS >= moment->shown &&
            changes_tree(&moment->items[i]) == are_changes) {
            paint_detail(painter, &moment->items[i], sample, part);
        }
        if (are_changes && part > 0 && i + MOST_DETAILS >= moment->shown &&
            (moment->items[i].kind == PS_EVENT_NEAREST || moment->items[i].kind == PS_EVENT_PICK)) {
            paint_pin(painter, moment->items[i].node, part);
        }
    }
    if (are_changes && vertex && vertex_part > 0) {
        canvas_disc(painter->canvas, on_canvas(painter, vertex_place(painter, vertex->node)),
                    3.5 * painter->input->emphasis * vertex_part, painter->theme->accent);
    }
}

static void paint_faded(const struct painter *painter, bool are_changes) {
    const double opacity = step_opacity(painter);
    if (opacity > 0) {
        const struct theme theme = theme_faded(painter->theme, opacity);
        struct painter faded = *painter;
        faded.theme = &theme;
        paint_events(&faded, are_changes);
    }
}

void paint_sampling_step(const struct painter *painter) {
    paint_faded(painter, false);
}

void paint_step_changes(const struct painter *painter) {
    paint_faded(painter, true);
}
