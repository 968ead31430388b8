#include "draw/paint/paint_paths.h"

#include "base/number.h"
#include "draw/ink/density.h"
#include "draw/motion/step_timing.h"
#include "draw/paint/paint_markers.h"
#include "run/explain/inspect.h"
#include "world/collision.h"

// In cells: the narrowest band, and how much narrower it is between the cells of a diagonal.
#define LEAST_BAND 0.74
#define NARROWING 0.48
// The width of the pale part of a path's band, in cells.
#define WIDEST_BAND 0.8
// On the canvas, between the vertices of a tree or a roadmap.
#define LEAST_BEAD_SPACING 32.0

static bool is_band(const struct painter *painter, struct stroke stroke) {
    return painter->view->numbers.count > 0 && stroke.width >= LEAST_BAND * cell_size(painter);
}

static double band_edge(double cell) {
    return clamp_real(cell * 0.05, 1.6, 4);
}

static double band_core(double cell) {
    return cell * (cell < SMALLEST_WITH_SUMS ? LEAST_BAND : WIDEST_BAND);
}

static bool is_slanted(struct point from, struct point to, double cell) {
    return fmin(fabs(to.x - from.x), fabs(to.y - from.y)) > 0.01 * cell;
}

// Where a band turns or ends, it fills the corners of the cell, since the numbers reach into them.
static void paint_joint(struct canvas *canvas, struct point centre, double cell,
                        struct stroke stroke) {
    canvas_round(canvas, rect_around(centre, stroke.width, stroke.width),
                 stroke.width / 2 - 0.17 * cell, stroke.colour);
}

// The narrow part of a slanted band. It can run over any part of a cell, so of a casing only the
// two edges are painted, and they pass behind the numbers.
static void paint_neck(const struct painter *painter, struct point from, struct point to,
                       struct stroke stroke) {
    const double cell = cell_size(painter);
    const double width = stroke.width - NARROWING * cell;
    if (stroke.width <= band_core(cell)) {
        canvas_line(painter->canvas, from, to, solid(width, stroke.colour));
        return;
    }
    const double edge = band_edge(cell);
    const double reach = (width - edge) / 2 / point_distance(from, to);
    for (int side = -1; side <= 1; side += 2) {
        const struct point shift = {side * reach * (from.y - to.y), side * reach * (to.x - from.x)};
        cell_numbers_paint_line(&painter->view->numbers, painter->canvas,
                                (struct point){from.x + shift.x, from.y + shift.y},
                                (struct point){to.x + shift.x, to.y + shift.y},
                                solid(edge, stroke.colour));
    }
}

// A slanted band is wide only at the centres of cells: each one on a diagonal, and at any other
// angle, its ends.
static void paint_band(const struct painter *painter, struct point from, struct point to,
                       struct stroke stroke) {
    const double cell = cell_size(painter);
    const double across = fabs(to.x - from.x);
    const bool is_diagonal =
        across > 0.5 * cell && fabs(across - fabs(to.y - from.y)) < 0.01 * cell;
    const double moves = is_diagonal ? across / cell : 1;
    if (is_slanted(from, to, cell)) {
        paint_neck(painter, from, to, stroke);
    } else {
        canvas_line(painter->canvas, from, to, stroke);
    }
    for (int move = 0; move <= (int)(moves + 0.01); move++) {
        paint_joint(painter->canvas, point_between(from, to, move / moves), cell, stroke);
    }
}

void paint_link(const struct painter *painter, struct point from, struct point to,
                struct stroke stroke) {
    struct point pieces[4][2];
    for (size_t i = projection_pieces(&painter->projection, from, to, pieces); i-- > 0;) {
        const struct point first = on_canvas(painter, pieces[i][0]);
        const struct point last = on_canvas(painter, pieces[i][1]);
        if (is_band(painter, stroke)) {
            paint_band(painter, first, last, stroke);
        } else {
            cell_numbers_paint_line(&painter->view->numbers, painter->canvas, first, last, stroke);
        }
    }
}

static bool goes_straight_on(const struct point *points, size_t at) {
    return (points[at - 1].x == points[at].x && points[at].x == points[at + 1].x &&
            (points[at - 1].y < points[at].y) == (points[at].y < points[at + 1].y)) ||
           (points[at - 1].y == points[at].y && points[at].y == points[at + 1].y &&
            (points[at - 1].x < points[at].x) == (points[at].x < points[at + 1].x));
}

void paint_line_or_band(const struct painter *painter, const struct point *points, size_t count,
                        struct stroke stroke) {
    if (!is_band(painter, stroke) || count < 2) {
        canvas_polyline(painter->canvas, points, count, stroke);
        return;
    }
    for (size_t first = 0, i = 1; i < count; i++) {
        if (i + 1 == count || !goes_straight_on(points, i)) {
            paint_band(painter, points[first], points[i], stroke);
            first = i;
        }
    }
}

// Joins the view's points, which are in the projection, into a line that breaks where an axis
// wraps. A path across a huge map has many points in each pixel, so all but one of them are
// dropped.
static void paint_chain(const struct painter *painter, struct stroke stroke) {
    const struct points *points = &painter->view->points;
    struct points *line = &painter->view->line;
    const double least = painter->canvas->raster ? 1 / painter->canvas->scale : 0;
    if (!ARRAY_RESERVE(line, points->count)) {
        return;
    }
    line->count = 0;
    for (size_t i = 0; i < points->count; i++) {
        const struct point point = on_canvas(painter, points->items[i]);
        struct point pieces[4][2];
        if (i > 0 && projection_pieces(&painter->projection, points->items[i - 1], points->items[i],
                                       pieces) > 1) {
            paint_line_or_band(painter, line->items, line->count, stroke);
            paint_link(painter, points->items[i - 1], points->items[i], stroke);
            line->count = 0;
        }
        if (line->count == 0 || i + 1 == points->count ||
            point_distance(line->items[line->count - 1], point) >= least) {
            line->items[line->count++] = point;
        }
    }
    paint_line_or_band(painter, line->items, line->count, stroke);
}

double path_width(const struct painter *painter) {
    return clamp_real(cell_size(painter) * 0.11, 3.2 * painter->input->emphasis,
                      8 * painter->input->emphasis);
}

// Where cells hold numbers, the line is a band that is wide and pale enough to write on.
struct cased_line cased_line(const struct painter *painter, rgba colour) {
    const double cell = cell_size(painter);
    const rgba free = painter->theme->free;
    if (cells_have_numbers(painter, cell)) {
        return (struct cased_line){solid(band_core(cell) + 2 * band_edge(cell), colour),
                                   solid(band_core(cell), colour_mix(free, colour, 84))};
    }
    const double width = path_width(painter);
    return (struct cased_line){solid(width + 3 * painter->input->emphasis, painter->theme->casing),
                               solid(width, colour)};
}

struct stroke trail_stroke(const struct painter *painter, struct stroke usual) {
    const double cell = cell_size(painter);
    return cells_have_numbers(painter, cell)
               ? solid(LEAST_BAND * cell,
                       colour_mix(painter->theme->free, usual.colour | 0xFF000000, 64))
               : usual;
}

// Keeps the first `part` of the length of the line through the view's points.
static void shorten_chain(const struct painter *painter, double part) {
    struct points *points = &painter->view->points;
    struct point pieces[4][2];
    double left = 0;
    for (size_t i = 1; i < points->count && part < 1; i++) {
        projection_pieces(&painter->projection, points->items[i - 1], points->items[i], pieces);
        left += part * point_distance(pieces[0][0], pieces[0][1]);
    }
    for (size_t i = 1; i < points->count && part < 1; i++) {
        const size_t count =
            projection_pieces(&painter->projection, points->items[i - 1], points->items[i], pieces);
        const double length = point_distance(pieces[0][0], pieces[0][1]);
        if (length > left) {
            points->items[i] = point_between(points->items[i - 1], points->items[i],
                                             count > 1 ? 0 : left / length);
            points->count = i + 1;
        }
        left -= length;
    }
}

// A path would hide the vertices that it runs through. Where they are far apart, it shows them as
// beads. Once it has been cut short, its corners are no longer vertices.
static void paint_beads(const struct painter *painter, struct stroke core) {
    const struct run *run = painter->run;
    const struct points *points = &painter->view->points;
    if (run_is_on_graph(run) || !shows(painter, LAYER_VERTICES) ||
        run->state.progress.counts[PS_EVENT_SHORTCUT] > 0) {
        return;
    }
    const double spacing = density_spacing(run, painter->camera->scale);
    const double growth = clamp_real(spacing / LEAST_BEAD_SPACING - 1, 0, 1);
    for (size_t i = 1; growth > 0 && i + 1 < points->count; i++) {
        canvas_disc(painter->canvas, on_canvas(painter, points->items[i]),
                    core.width * (0.5 + 0.8 * growth), core.colour);
    }
}

static void paint_route(const struct painter *painter, const struct route *route, double part,
                        double opacity) {
    const struct world *world = &painter->input->scene->world;
    struct points *points = &painter->view->points;
    double states[2][PS_MAX_DIMENSION];
    if (!shows(painter, LAYER_PATH) || run_has_moving_robot(painter->run) ||
        !ARRAY_RESERVE(points, route->length)) {
        return;
    }
    for (points->count = 0; points->count < route->length; points->count++) {
        const size_t i = points->count;
        route_state(route, world, i, states[i % 2]);
        points->items[i] = project(&painter->projection, states[i % 2]);
        if (i > 0 && route->collisions > 0 &&
            !world_motion_is_free(world, states[1 - i % 2], states[i % 2])) {
            paint_link(painter, points->items[i - 1], points->items[i],
                       solid(path_width(painter) + 9, colour_fade(painter->theme->refused, 0.55)));
        }
    }
    struct cased_line line = cased_line(painter, painter->theme->path);
    line.casing.colour = colour_fade(line.casing.colour, opacity);
    line.core.colour = colour_fade(line.core.colour, opacity);
    shorten_chain(painter, part);
    paint_chain(painter, line.casing);
    paint_chain(painter, line.core);
    paint_beads(painter, line.core);
}

// The way from a node back along its parents.
static void paint_trail(const struct painter *painter, ps_node node, struct stroke stroke) {
    const struct run *run = painter->run;
    struct points *points = &painter->view->points;
    const uint64_t longest = counts_nodes(run->state.progress.counts) + 1;
    points->count = 0;
    for (; node != PS_NO_NODE && points->count < longest; node = run_parent(run, node)) {
        if (!ARRAY_PUSH(points, run_node_point(run, node))) {
            return;
        }
    }
    paint_chain(painter, trail_stroke(painter, stroke));
}

void paint_trails(const struct painter *painter) {
    const struct run *run = painter->run;
    const ps_node current = run->state.progress.current;
    if (current != PS_NO_NODE && shows(painter, LAYER_PATH) && !run_is_over(run) &&
        !motion_is_hurried(&run->motion)) {
        paint_trail(painter, current,
                    solid(path_width(painter) * 1.2, colour_fade(painter->theme->path, 0.35)));
    }
    // Wider than the path and under it, so that both show where they run together.
    if (painter->input->hovered != PS_NO_NODE) {
        const double width = path_width(painter) + (run->state.route.length > 0 ? 3 : 0);
        paint_trail(painter, painter->input->hovered,
                    solid(width, colour_fade(painter->theme->accent, 0.8)));
    }
    // A new path draws itself, while the one that it replaces fades.
    const double drawn = step_timing_path(run);
    if (drawn < 1) {
        paint_route(painter, &run->moment.old_route, 1, 1 - drawn);
    }
    if (drawn > 0) {
        paint_route(painter, &run->state.route, drawn, 1);
    }
}

static void paint_ring(const struct painter *painter, ring_painter *ring, ps_node node,
                       rgba colour) {
    const struct point centre = on_canvas(painter, run_node_point(painter->run, node));
    const struct rect clip = allow_overhang(painter, centre, 16 * painter->input->emphasis);
    ring(painter, centre, 2.5 * painter->input->emphasis, colour);
    painter->canvas->clip = clip;
}

void paint_rings(const struct painter *painter, ring_painter *ring) {
    const struct run *run = painter->run;
    const struct moment *moment = &run->moment;
    if (run->state.progress.current != PS_NO_NODE && shows(painter, LAYER_STEP) &&
        !run_is_over(run)) {
        paint_ring(painter, ring, run->state.progress.current, painter->theme->path);
    }
    // Partway through a step, the neighbour being looked at.
    if (!moment->ended && moment->shown > 0) {
        const struct ps_event *event = &moment->items[moment->shown - 1];
        if (event->kind == PS_EVENT_COMPARE || event->kind == PS_EVENT_OPEN ||
            event->kind == PS_EVENT_IMPROVE || event->kind == PS_EVENT_DEFER) {
            paint_ring(painter, ring, event->node, painter->theme->text);
        }
    }
    if (painter->input->hovered != PS_NO_NODE) {
        paint_ring(painter, ring, painter->input->hovered, painter->theme->accent);
    }
}

bool driven_state(const struct painter *painter, double *state) {
    const struct run *run = painter->run;
    const double drive = painter->input->drive;
    if (drive <= 0 || drive >= 1 || !run || run->state.route.length == 0) {
        return false;
    }
    route_follow(&run->state.route, &painter->input->scene->world, drive * drive * (3 - 2 * drive),
                 state);
    return true;
}
