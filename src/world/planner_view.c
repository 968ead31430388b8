#include "world/planner_view.h"

#include "base/geometry/bisect.h"
#include "base/geometry/metric.h"
#include "base/number.h"
#include "world/collision.h"
#include "world/guide.h"

#include <assert.h>
#include <stdlib.h>

static struct world_space *counted(struct ps_space *space) {
    struct world_space *self = CONTAINER_OF(space, struct world_space, space);
    self->checks++;
    return self;
}

static bool state_is_free(struct ps_space *space, const double *state) {
    const struct world_space *self = counted(space);
    const enum verdict verdict =
        self->clearances.grid ? clearance_map_judge_point(&self->clearances, state) : VERDICT_CLOSE;
    return verdict == VERDICT_CLOSE ? world_state_is_free(self->world, state)
                                    : verdict == VERDICT_FREE;
}

static double clearance(struct ps_space *space, const double *state, double limit) {
    return world_clearance(counted(space)->world, state, limit);
}

static bool exact_motion_is_free(struct ps_space *space, const double *from, const double *to) {
    const struct world *world = counted(space)->world;
    return robot_ops(&world->robot)->motion_is_free(world, from, to);
}

// For a point on a grid, which alone gets a clearance map.
static bool point_on_grid_motion_is_free(struct ps_space *space, const double *from,
                                         const double *to) {
    enum { CELLS_A_CHECK = 64 };
    struct world_space *self = counted(space);
    const struct grid *grid = &self->world->grid;
    if (!self->tried_clearances && self->checks * CELLS_A_CHECK > grid_size(grid)) {
        self->tried_clearances = true;
        clearance_map_build(&self->clearances, grid);
    }
    const enum verdict verdict =
        self->clearances.grid ? clearance_map_judge(&self->clearances, to, from) : VERDICT_CLOSE;
    return verdict == VERDICT_CLOSE
               ? world_segment_is_free(self->world, point_of(from), point_of(to))
               : verdict == VERDICT_FREE;
}

static bool bisected_motion_is_free(struct ps_space *space, const double *from, const double *to) {
    return bisect_motion(space, from, to, NULL);
}

struct ps_space world_metric(const struct world *world) {
    struct ps_space space = {.dimension = robot_dimension(&world->robot)};
    assert(space.dimension >= 2 && space.dimension <= PS_MAX_DIMENSION);
    robot_ops(&world->robot)->set_bounds(world, &space);
    metric_install(&space);
    return space;
}

bool world_motion_is_free(const struct world *world, const double *from, const double *to) {
    const struct robot_ops *robot = robot_ops(&world->robot);
    if (robot->motion_is_free) {
        return robot->motion_is_free(world, from, to);
    }
    struct world_space scratch = {.space = world_metric(world), .world = world};
    scratch.space.clearance = clearance;
    return bisected_motion_is_free(&scratch.space, from, to) ||
           (robot->touching_motion_is_free &&
            robot->touching_motion_is_free(world, &scratch.space, from, to));
}

static bool audit(const struct ps_space *space, const double *from, const double *to) {
    return world_motion_is_free(CONST_CONTAINER_OF(space, struct world_space, space)->world, from,
                                to);
}

static struct ps_corners corners(struct ps_space *space, size_t limit) {
    struct world_space *self = CONTAINER_OF(space, struct world_space, space);
    const bool complete = corners_find(&self->corners, self->world, limit);
    return (struct ps_corners){self->corners.items, self->corners.count, self->corners.curve_sides,
                               complete};
}

static bool sample_guided(struct ps_space *space, int link, struct ps_random *random,
                          double *state) {
    struct world_space *self = CONTAINER_OF(space, struct world_space, space);
    const struct robot *robot = &self->world->robot;
    const struct robot_ops *ops = robot_ops(robot);
    if (self->guide_spacing == 0) {
        self->guide_spacing = guide_find(self->world, ops->tip(robot, link, self->start),
                                         ops->tip(robot, link, self->goal), &self->guide);
    }
    if (self->guide.count == 0) {
        return false;
    }
    const struct point *piece =
        self->guide.items + ps_random_below(random, (uint32_t)self->guide.count - 1);
    struct point target = point_between(piece[0], piece[1], ps_random_unit(random));
    // Not exactly on the path, so that more samples go on finding something new.
    target.x += self->guide_spacing * ps_random_between(random, -0.5, 0.5);
    target.y += self->guide_spacing * ps_random_between(random, -0.5, 0.5);
    ops->reach(self->world, space, link, target, random, state);
    return true;
}

// From the cells that searches use. A lattice errs towards blocked, so the volume is held up where
// it has next to nothing free.
static double free_volume(const struct world *world, const struct ps_space *space) {
    const struct grid *cells = world_cells(world);
    if (!world_uses_lattice(world)) {
        return (double)grid_passable_count(cells);
    }
    const double share =
        cells->cells ? (double)grid_passable_count(cells) / (double)grid_size(cells) : 1;
    return metric_volume(space) * max_real(share, 0.05);
}

static void open_space(struct world_space *self, const struct world *world) {
    *self = (struct world_space){.space = world_metric(world), .world = world};
    struct ps_space *space = &self->space;
    space->free_volume = free_volume(world, space);
    space->exact = robot_ops(&world->robot)->motion_is_free != NULL;
    space->state_is_free = state_is_free;
    if (world_uses_lattice(world)) {
        space->motion_is_free = space->exact ? exact_motion_is_free : bisected_motion_is_free;
    } else {
        space->motion_is_free = point_on_grid_motion_is_free;
    }
    space->audit = audit;
    space->clearance = clearance;
    space->corners = space->exact ? corners : NULL;
    space->sample_guided = sample_guided;
}

void planner_view_init(struct planner_view *view, const struct world *world,
                       enum heuristic heuristic) {
    *view = (struct planner_view){.ops = world_ops(world)};
    view->graph = view->ops->graph->open(view, world, heuristic);
    view->graph->scratch = &view->scratch;
    open_space(&view->as_space, world);
}

void planner_view_finish(struct planner_view *view) {
    free(view->as_space.corners.items);
    free(view->as_space.guide.items);
    clearance_map_finish(&view->as_space.clearances);
    if (view->ops->graph->close) {
        view->ops->graph->close(view);
    }
    node_table_finish(&view->scratch.records);
    open_queue_finish(&view->scratch.open);
}

ps_node world_entry(const struct world *world, const double *state) {
    enum { REACH = 3, SIDE = 2 * REACH + 1 };
    const struct grid *grid = world_cells(world);
    if (!world_uses_lattice(world) || !grid->cells) {
        return world_node_at(world, point_of(state));
    }
    const struct ps_space metric = world_metric(world);
    const struct cell centre =
        grid_cell_at(grid, lattice_to_cells(&world->lattice, point_of(state)));
    ps_node nearest = PS_NO_NODE;
    double least = HUGE_VAL;
    for (int i = 0; i < SIDE * SIDE; i++) {
        struct cell cell = {centre.x + i % SIDE - REACH, centre.y + i / SIDE - REACH};
        cell.x = world->lattice.wraps[0] ? (cell.x + 2 * grid->width) % grid->width : cell.x;
        cell.y = world->lattice.wraps[1] ? (cell.y + 2 * grid->height) % grid->height : cell.y;
        const struct point point = lattice_to_state(&world->lattice, cell_centre(cell));
        const double there[] = {point.x, point.y};
        const double distance = metric.distance(&metric, state, there);
        if (distance < least && grid_passable(grid, cell.x, cell.y) &&
            world_motion_is_free(world, state, there)) {
            least = distance;
            nearest = grid_node(grid, cell.x, cell.y);
        }
    }
    return nearest;
}

void planner_view_set_query(struct planner_view *view, const double *start, const double *goal,
                            bool on_graph) {
    struct world_space *space = &view->as_space;
    space->start = start;
    space->goal = goal;
    space->guide_spacing = 0;
    if (on_graph) {
        view->ops->graph->set_query(view, start, goal);
    }
}

struct point planner_view_node_point(const struct planner_view *view, ps_node node) {
    return view->ops->implicit ? view->ops->graph->met_node_point(view, node)
                               : world_node_point(view->as_space.world, node);
}

struct label planner_view_node_text(const struct planner_view *view, ps_node node) {
    const struct point point = planner_view_node_point(view, node);
    return world_state_text(view->as_space.world,
                            (const double[PS_MAX_DIMENSION]){point.x, point.y});
}

size_t planner_view_node_count(const struct planner_view *view) {
    return view->ops->implicit ? view->ops->implicit->nodes_met(view) : view->graph->node_count;
}
