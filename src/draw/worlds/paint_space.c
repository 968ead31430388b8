#include "draw/worlds/paint_space.h"

#include "draw/motion/paint_expansion.h"
#include "draw/motion/paint_growth.h"
#include "draw/paint/paint_cells.h"
#include "draw/paint/paint_labels.h"
#include "draw/paint/paint_long_moves.h"
#include "draw/paint/paint_markers.h"
#include "draw/paint/paint_pane.h"
#include "draw/paint/paint_paths.h"
#include "draw/paint/paint_sampling.h"
#include "draw/paint/paint_step.h"
#include "draw/robots/paint_robot.h"
#include "draw/robots/robot_painters.h"
#include "draw/tasks/paint_task.h"

#include <assert.h>

// A painter for the grid that searches use, whose camera counts in its cells.
static struct painter for_cells(const struct painter *states, struct camera *camera) {
    const struct world *world = &states->input->scene->world;
    struct painter cells = *states;
    *camera = *states->camera;
    camera->centre = lattice_to_cells(&world->lattice, camera->centre);
    camera->scale *= lattice_unit(&world->lattice);
    cells.camera = camera;
    cells.grid = world_uses_lattice(world) ? world_cells(world) : states->grid;
    cells.lattice = world_uses_lattice(world) ? &world->lattice : NULL;
    return cells;
}

// The band along the edge and round the obstacles that a disc's centre cannot enter. False if the
// obstacles' part was left out.
static bool paint_inflation(const struct painter *painter,
                            const struct obstacle_painter *obstacles) {
    const struct world *world = &painter->input->scene->world;
    const double radius = robot_radius(&world->robot);
    if (radius == 0) {
        return true;
    }
    const struct rect bounds = camera_rect(painter->camera, world_bounds(world));
    canvas_outline(painter->canvas, bounds, 0,
                   fmin(radius * painter->camera->scale, fmin(bounds.width, bounds.height) / 2),
                   painter->theme->margin);
    return obstacles->paint_grown(painter, radius);
}

// The search's colours, and over them the obstacles. In a state pane, the obstacles are the
// lattice's blocked cells.
static void paint_floor(const struct painter *states, const struct painter *cells,
                        const struct obstacle_painter *obstacles) {
    const bool is_split = states->input->panes.is_split;
    paint_heat(cells);
    paint_marks(cells);
    paint_expansion(cells);
    if (is_split && grid_size(cells->grid) > 0) {
        paint_ground(cells);
    } else if (!is_split) {
        if (cells->lattice && shows(states, LAYER_MARGIN) &&
            (searches_cells(states) || !paint_inflation(states, obstacles))) {
            paint_margin(cells);
        }
        obstacles->paint(states);
    }
    if (searches_cells(states) || (!states->run && !cells->lattice)) {
        paint_grid_lines(cells);
    }
}

// A frame round a cell that is large enough, and otherwise a small circle.
static void paint_ring(const struct painter *painter, struct point centre, double width,
                       rgba colour) {
    const double cell = cell_size(painter);
    if (run_is_on_graph(painter->run) && cell >= SMALLEST_WITH_FRAMES) {
        canvas_outline(painter->canvas, rect_around(centre, cell, cell), 2,
                       fmin(width + 0.5, cell / 6), colour);
    } else {
        canvas_ellipse(painter->canvas, centre, 2.6 * width, 2.6 * width, 0,
                       solid(width * 0.8, colour));
    }
}

static const struct state_pane *state_pane_of(const struct painter *painter) {
    const struct state_pane *pane =
        robot_painter_of(painter->input->scene->world.robot.kind)->state_pane;
    assert(pane);
    return pane;
}

static void paint_top(const struct painter *states, const struct painter *cells) {
    if (states->run) {
        paint_task_under(states);
        paint_trails(states);
        if (!searches_cells(states)) {
            paint_step_changes(states);
        }
        // Among numbers the path is a band, and what is written in the cells goes over it.
        if (cells_have_numbers(cells, cells->camera->scale)) {
            paint_parents(cells);
        }
        paint_values(cells);
        paint_rings(states, paint_ring);
    }
}

// The pane that shows the search. Unless the panes are split, it shows the world too.
static bool paint_states(const struct painter *states, const struct obstacle_painter *obstacles) {
    const struct view_input *input = states->input;
    struct camera cell_camera;
    const struct painter cells = for_cells(states, &cell_camera);
    const struct rect outer = begin_pane(states, states->projection.bounds);
    bool complete = true;
    paint_floor(states, &cells, obstacles);
    if (!input->panes.is_split) {
        paint_guide(states);
    }
    if (searches_cells(states)) {
        lay_out_values(&cells);
        paint_faults(&cells);
        if (!cells_have_numbers(&cells, cell_camera.scale)) {
            paint_parents(&cells);
        }
        if (has_long_moves(states->run)) {
            paint_long_moves(states);
        }
    } else if (states->run) {
        complete = paint_growth(states);
    }
    // Lines that wrap must end at the edge. Others may overhang it, as a path along a wall does.
    if (input->panes.is_split) {
        paint_top(states, &cells);
        states->canvas->clip = outer;
        state_pane_of(states)->paint_axes(states);
    } else {
        paint_scale_bar(states, states->canvas->clip);
        states->canvas->clip = outer;
        paint_robot(states);
        paint_top(states, &cells);
    }
    paint_markers(states);
    double state[PS_MAX_DIMENSION];
    if (input->panes.is_split && driven_state(states, state)) {
        canvas_disc(states->canvas, on_canvas(states, project(&states->projection, state)), 6,
                    states->theme->path);
    }
    return complete;
}

// The world and the robot in it, when the search has a pane of its own.
static void paint_workspace(const struct painter *painter,
                            const struct obstacle_painter *obstacles) {
    const struct scene *scene = painter->input->scene;
    const struct rect outer = begin_pane(painter, world_bounds(&scene->world));
    obstacles->paint(painter);
    paint_guide(painter);
    paint_scale_bar(painter, painter->canvas->clip);
    painter->canvas->clip = outer;
    paint_robot(painter);
    for (enum end end = END_START; end < END_COUNT; end++) {
        if (scene->query.ends[end].placed) {
            const struct point place = state_pane_of(painter)->marker_place(
                &scene->world.robot, scene->query.ends[end].state);
            paint_marker(painter, place, 0,
                         end == END_START ? painter->theme->start : painter->theme->goal,
                         end == END_START ? "S" : "G");
        }
    }
}

bool paint_space(const struct painter *painter, const struct obstacle_painter *obstacles) {
    const struct panes *panes = &painter->input->panes;
    struct painter states = *painter;
    states.camera = &panes->states;
    if (panes->is_split) {
        const struct rect whole =
            canvas_clip(painter->canvas, rect_inset(panes->world_area, -1, -1));
        paint_workspace(painter, obstacles);
        painter->canvas->clip = whole;
    }
    return paint_states(&states, obstacles);
}
