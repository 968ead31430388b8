// Trees and roadmaps, a search on a roadmap, and what the current step of either is doing.

#include "base/number.h"
#include "draw/painter.h"
#include "run/inspect.h"

// Beyond these, more dots or crosses would only hide the picture.
enum { MOST_VERTICES = 20000, MOST_TREE_VERTICES = 400, MOST_REJECTED = 1500, MOST_DETAILS = 600 };

static struct point vertex_point(const struct painter *painter, ps_node vertex) {
    return on_canvas(painter, point_of(state_vertex(&painter->run->state, vertex)));
}

// Tint 0 is for the largest component, and each other takes one from its root.
static const uint8_t *tint_components(const struct painter *painter) {
    const struct union_find *sets = &painter->run->state.components;
    struct byte_array *tints = &painter->view->tints;
    if (!ARRAY_RESERVE(tints, sets->count)) {
        return NULL;
    }
    ps_node largest = 0;
    for (ps_node vertex = 0; vertex < sets->count; vertex++) {
        largest = sets->items[vertex].size > sets->items[largest].size ? vertex : largest;
    }
    for (ps_node vertex = 0; vertex < sets->count; vertex++) {
        const ps_node root = union_find_root(sets, vertex);
        tints->items[vertex] = (uint8_t)(root == largest ? 0 : 1 + root % (THEME_SERIES - 1));
    }
    return tints->items;
}

static void paint_rejected(const struct painter *painter) {
    const struct run_state *state = &painter->run->state;
    const size_t count = state->ledger.rejected.count / state->dimension;
    const double size = painter->input->emphasis;
    const rgba colour = colour_mix(painter->theme->refused, painter->theme->free, 90);
    for (size_t i = count > MOST_REJECTED ? count - MOST_REJECTED : 0; i < count; i++) {
        canvas_cross(
            painter->canvas,
            on_canvas(painter, point_of(state->ledger.rejected.items + i * state->dimension)),
            1.6 * size, solid(size, colour_fade(colour, 0.45)));
    }
}

// Dots shrink as they crowd together.
static double dot_radius(const struct painter *painter) {
    const double area = (double)grid_passable_count(painter->grid) /
                        (double)(painter->run->state.parents.count + 1);
    return clamp_real(sqrt(area) * painter->camera->scale / 7, 1.1, 3.2 * painter->input->emphasis);
}

static void paint_vertices(const struct painter *painter, const rgba *palette,
                           const uint8_t *tints) {
    const struct node_array *parents = &painter->run->state.parents;
    const double radius = dot_radius(painter) * (tints ? 1 : 0.7);
    if (parents->count > (tints ? MOST_VERTICES : MOST_TREE_VERTICES) && radius < 2) {
        return;
    }
    for (ps_node vertex = 0; vertex < parents->count; vertex++) {
        if (parents->items[vertex] != PRUNED_VERTEX) {
            canvas_disc(painter->canvas, vertex_point(painter, vertex), radius,
                        palette[tints ? tints[vertex] : 0]);
        }
    }
}

// Closed vertices are discs, and open ones squares.
static void paint_roadmap_search(const struct painter *painter) {
    const struct run_state *state = &painter->run->state;
    const struct theme *theme = painter->theme;
    const double radius = dot_radius(painter) + 0.8;
    for (ps_node vertex = 0; vertex < state->parents.count && shows(painter, LAYER_PARENTS);
         vertex++) {
        const ps_node parent = run_parent(painter->run, vertex);
        if (parent != PS_NO_NODE && state_mark(state, vertex) == MARK_CLOSED) {
            canvas_line(painter->canvas, vertex_point(painter, vertex),
                        vertex_point(painter, parent),
                        solid(painter->input->emphasis, colour_fade(theme->closed_vertex, 0.55)));
        }
    }
    for (ps_node vertex = 0; vertex < state->parents.count; vertex++) {
        const enum mark mark = state_mark(state, vertex);
        if (mark == MARK_OPEN && shows(painter, LAYER_OPEN)) {
            canvas_fill(painter->canvas,
                        rect_around(vertex_point(painter, vertex), 2 * radius + 1, 2 * radius + 1),
                        theme->open_vertex);
        } else if (mark == MARK_CLOSED && shows(painter, LAYER_CLOSED)) {
            canvas_disc(painter->canvas, vertex_point(painter, vertex), radius,
                        theme->closed_vertex);
        }
    }
}

static void paint_region(const struct painter *painter) {
    const struct run_state *state = &painter->run->state;
    const struct point start = on_canvas(painter, point_of(state->progress.region_foci));
    const struct point goal =
        on_canvas(painter, point_of(state->progress.region_foci + state->dimension));
    const double long_radius = state->progress.region_cost * painter->camera->scale / 2;
    const double focal = point_distance(start, goal) / 2;
    const double size = painter->input->emphasis;
    canvas_ellipse(painter->canvas, point_between(start, goal, 0.5), long_radius,
                   sqrt(fmax(0, long_radius * long_radius - focal * focal)),
                   atan2(goal.y - start.y, goal.x - start.x),
                   (struct stroke){2 * size, painter->theme->region, 7 * size});
}

bool paint_samples(const struct painter *painter) {
    const struct run_state *state = &painter->run->state;
    const struct view_input *input = painter->input;
    const bool is_tree = state_has_tree(state);
    const bool searching = state->progress.counts[PS_EVENT_OPEN] > 0;
    rgba palette[THEME_SERIES] = {painter->theme->tree};
    for (size_t i = 1; i < THEME_SERIES; i++) {
        palette[i] = painter->theme->series[i];
    }
    const uint8_t *tints = is_tree ? NULL : tint_components(painter);
    bool complete = true;
    if (shows(painter, LAYER_REJECTED)) {
        paint_rejected(painter);
    }
    if (shows(painter, LAYER_REFUSED)) {
        const struct mesh_style style = {MESH_REFUSED, input->emphasis,          0.25,
                                         0.5,          &painter->theme->refused, NULL};
        complete &= mesh_paint(&painter->view->refused, painter->canvas, painter->camera, state,
                               &style, input->deadline);
    }
    if (shows(painter, LAYER_EDGES)) {
        // A roadmap steps back while it is being searched.
        const struct mesh_style tree = {MESH_TREE, 1.1 * input->emphasis, 0.95, 1, palette, NULL};
        const struct mesh_style roadmap = {
            MESH_ROADMAP, input->emphasis, searching ? 0.25 : 0.5, searching ? 0.35 : 0.65, palette,
            tints};
        complete &= mesh_paint(&painter->view->edges, painter->canvas, painter->camera, state,
                               is_tree ? &tree : &roadmap, input->deadline);
    }
    if (shows(painter, LAYER_VERTICES)) {
        paint_vertices(painter, palette, tints);
    }
    if (searching) {
        paint_roadmap_search(painter);
    }
    if (shows(painter, LAYER_ELLIPSE) && state->progress.region_cost > 0) {
        paint_region(painter);
    }
    return complete;
}

static void paint_neighbourhood(const struct painter *painter, const struct ps_event *event) {
    const struct run *run = painter->run;
    const struct point centre = vertex_point(painter, event->node);
    const double radius = event->value * painter->camera->scale;
    const double size = painter->input->emphasis;
    canvas_disc(painter->canvas, centre, radius, colour_fade(painter->theme->accent, 0.08));
    canvas_ellipse(painter->canvas, centre, radius, radius, 0,
                   solid(size, colour_fade(painter->theme->accent, 0.8)));
    for (ps_node vertex = 0; vertex < event->node && event->count <= MOST_DETAILS; vertex++) {
        const struct point point = vertex_point(painter, vertex);
        if (point_distance(point, centre) <= radius &&
            run->state.parents.items[vertex] != PRUNED_VERTEX) {
            canvas_disc(painter->canvas, point, dot_radius(painter) + 0.3, painter->theme->accent);
        }
    }
}

static void paint_detail(const struct painter *painter, const struct ps_event *event,
                         const struct ps_event *sample) {
    struct canvas *canvas = painter->canvas;
    const struct theme *theme = painter->theme;
    const double size = painter->input->emphasis;
    const struct point state =
        event->state ? on_canvas(painter, point_of(event->state)) : (struct point){0, 0};
    const struct stroke refusal = {1.4 * size, theme->refused, 3 * size};
    switch (event->kind) {
    case PS_EVENT_SAMPLE:
        canvas_disc(canvas, state, 6 * size, theme->free);
        canvas_ellipse(canvas, state, 4.2 * size, 4.2 * size, 0, solid(1.8 * size, theme->text));
        break;
    case PS_EVENT_NEAREST:
        if (sample) {
            canvas_line(canvas, vertex_point(painter, event->node),
                        on_canvas(painter, point_of(sample->state)),
                        (struct stroke){size, theme->muted, 3 * size});
        }
        canvas_fill(canvas, rect_around(vertex_point(painter, event->node), 7 * size, 7 * size),
                    theme->text);
        break;
    case PS_EVENT_STEER:
        canvas_line(canvas, vertex_point(painter, event->other), state,
                    solid(1.4 * size, theme->muted));
        break;
    case PS_EVENT_BLOCKED:
        canvas_line(canvas, vertex_point(painter, event->other), state,
                    solid(2 * size, theme->refused));
        canvas_cross(canvas, state, 4.5 * size, solid(2.2 * size, theme->refused));
        break;
    case PS_EVENT_REJECT:
        canvas_cross(canvas, state, 6 * size, solid(2.2 * size, theme->refused));
        break;
    case PS_EVENT_NEIGHBOURHOOD:
        paint_neighbourhood(painter, event);
        break;
    case PS_EVENT_REFUSE:
        canvas_line(canvas, vertex_point(painter, event->node), vertex_point(painter, event->other),
                    refusal);
        break;
    case PS_EVENT_EDGE:
    case PS_EVENT_PARENT:
        canvas_line(canvas, vertex_point(painter, event->node), vertex_point(painter, event->other),
                    solid((event->kind == PS_EVENT_EDGE ? 1.4 : 2.6) * size, theme->accent));
        break;
    case PS_EVENT_REWIRE:
        canvas_line(canvas, vertex_point(painter, event->node), vertex_point(painter, event->other),
                    solid(2.2 * size, theme->start));
        canvas_arrowhead(canvas, vertex_point(painter, event->other),
                         vertex_point(painter, event->node), 4 * size,
                         solid(1.8 * size, theme->start));
        break;
    default:
        break;
    }
}

void paint_sampling_step(const struct painter *painter) {
    const struct run *run = painter->run;
    if (!shows(painter, LAYER_STEP) || run_is_over(run)) {
        return;
    }
    const struct ps_event *sample = run_shown_event(run, PS_EVENT_SAMPLE);
    for (size_t i = 0; i < run->moment.shown && i < MOST_DETAILS; i++) {
        paint_detail(painter, &run->moment.items[i], sample);
    }
    const struct ps_event *vertex = run_shown_event(run, PS_EVENT_VERTEX);
    if (vertex) {
        canvas_disc(painter->canvas, vertex_point(painter, vertex->node),
                    3.5 * painter->input->emphasis, painter->theme->accent);
    }
}
