// Checking a scene's query, task and planners, with messages that say what is wrong.
#include "base/number.h"
#include "run/scene/scene.h"
#include "world/collision.h"

static bool is_free(const struct scene *scene, struct point point) {
    return world_state_is_free(&scene->world, (const double[]){point.x, point.y});
}

static struct point as_given(const struct scene *scene, struct point point, bool metres) {
    return metres ? map_frame_to_metres(&scene->frame, point) : point;
}

static struct label place_text(struct point point) {
    return label_format("%.30s,%.30s", number_text(point.x, 4).text, number_text(point.y, 4).text);
}

bool scene_check_place(const struct scene *scene, enum end end, struct point point, bool metres,
                       struct error *error) {
    if (is_free(scene, point)) {
        return true;
    }
    const struct point given = as_given(scene, point, metres);
    const struct point swapped = {given.y, given.x};
    const struct world *world = &scene->world;
    if (!world_has_space(world)) {
        return FAIL(error, "the %s %s is not at a node", end_names[end], place_text(given).text);
    }
    error_set(error, "the %s %s is %s", end_names[end], place_text(given).text,
              world_ops(world)->obstacles->say_blocked(world, point, metres).text);
    struct cell nearest;
    if (grid_nearest_passable(world_cells(world), lattice_to_cells(&world->lattice, point),
                              &nearest)) {
        text_append(
            error->message, sizeof error->message, "; the nearest free cell is %s",
            place_text(
                as_given(scene, lattice_to_state(&world->lattice, cell_centre(nearest)), metres))
                .text);
    } else {
        text_append(error->message, sizeof error->message, "; the map has no free cell");
    }
    if (is_free(scene, metres ? map_frame_to_cells(&scene->frame, swapped) : swapped)) {
        text_append(error->message, sizeof error->message, "; %s is free: are x and y swapped?%s",
                    place_text(swapped).text,
                    metres || !world_is_grid(world) ? "" : " (x is the column, y the row)");
    }
    return false;
}

static bool check_poses(const struct scene *scene, struct error *error) {
    const struct world *world = &scene->world;
    if (!world_check_base(world, error)) {
        return false;
    }
    for (enum end end = END_START; end < END_COUNT; end++) {
        const struct marker *marker = &scene->query.ends[end];
        if (marker->placed && !world_state_is_free(world, marker->state)) {
            return FAIL(error, "in the %s pose, %s", end_names[end],
                        robot_ops(&world->robot)->say_fault(world, marker->state).text);
        }
    }
    return true;
}

static bool check_task(const struct scene *scene, struct error *error) {
    const struct task *task = &scene->task;
    if (!world_suits_task(&scene->world, task->kind)) {
        return FAIL(error, "a %s is for %s", task_names[task->kind], task_ops(task)->suited_worlds);
    }
    for (size_t i = 0; i < task->stop_count && task_has_stops(task); i++) {
        if (!is_free(scene, task->stops[i])) {
            return FAIL(error, "stop %zu, at %s, is not on free ground", i + 1,
                        place_text(task->stops[i]).text);
        }
    }
    return true;
}

bool scene_check_query(const struct scene *scene, bool metres, struct error *error) {
    if (!check_task(scene, error)) {
        return false;
    }
    if (robot_ops(&scene->world.robot)->say_fault) {
        return check_poses(scene, error);
    }
    for (enum end end = END_START; end < END_COUNT; end++) {
        const struct marker *marker = &scene->query.ends[end];
        if (marker->placed &&
            !scene_check_place(scene, end, point_of(marker->state), metres, error)) {
            return false;
        }
    }
    return true;
}

bool scene_suits_planner(const struct scene *scene, const struct ps_planner *planner,
                         struct error *error) {
    const struct world *world = &scene->world;
    if (!world_has_space(world) &&
        (planner->needs != PS_NEEDS_GRAPH || (planner->traits & PS_NEEDS_CELLS))) {
        return FAIL(error, "%s needs %s, and %s has none; choose a search such as astar",
                    planner->title, planner->needs == PS_NEEDS_GRAPH ? "a grid" : "a space",
                    world_ops(world)->name);
    }
    if (!task_is_one_search(scene->task.kind) &&
        (planner->needs != PS_NEEDS_GRAPH ||
         (task_ops(&scene->task)->robot_moves && (planner->traits & PS_ANY_ANGLE)))) {
        return FAIL(
            error,
            "a %s needs a search that goes from node to node, such as astar, and %s does not",
            task_names[scene->task.kind], planner->title);
    }
    if ((planner->needs == PS_NEEDS_CORNERS || (planner->traits & PS_NEEDS_PLANE)) &&
        !robot_is_in_plane(&world->robot)) {
        return FAIL(error,
                    "%s is for a point or a disc; for an arm, choose a planner such as rrt-connect",
                    planner->title);
    }
    if (planner->needs == PS_NEEDS_GRAPH && robot_dimension(&world->robot) > 2) {
        return FAIL(error,
                    "%s searches a grid, which an arm has only with two links; choose a planner "
                    "that samples, such as rrt-connect",
                    planner->title);
    }
    return true;
}

bool scene_check_planner(const struct scene *scene, const struct planner_config *config,
                         struct error *error) {
    const struct ps_planner *planner = config->planner;
    const struct world *world = &scene->world;
    if (!scene_suits_planner(scene, planner, error)) {
        return false;
    }
    if (!world_has_heuristic(world, config_heuristic(config))) {
        return FAIL(error, "the %s heuristic is %sfor puzzles; choose auto",
                    heuristic_names[config_heuristic(config)],
                    world_is_implicit(world) ? "not " : "only ");
    }
    if (planner->needs != PS_NEEDS_GRAPH || !world_uses_lattice(world)) {
        return true;
    }
    for (size_t i = 0; i < scene->task.stop_count && task_has_stops(&scene->task); i++) {
        if (world_entry(world, (const double[]){scene->task.stops[i].x, scene->task.stops[i].y}) ==
            PS_NO_NODE) {
            return FAIL(error, "stop %zu has no free cell near it for %s to use; move it", i + 1,
                        planner->title);
        }
    }
    for (enum end end = END_START; end < END_COUNT; end++) {
        const struct marker *marker = &scene->query.ends[end];
        if (marker->placed && world_entry(world, marker->state) == PS_NO_NODE) {
            return FAIL(error, "the %s has no free cell near it for %s to use; move it%s",
                        end_names[end], planner->title,
                        world_has_cell_size(world) ? ", or make the cell size smaller" : "");
        }
    }
    return true;
}

// A search that never goes back to a closed node must reach each node by its cheapest way first,
// and that takes consistency. A depth-first search closes nothing, and greedy promises nothing.
static enum heuristic_need need_of(const struct planner_config *config) {
    const enum ps_order order = config->planner->order;
    const int index = planner_find_param(config->planner, "reopen");
    char reopens[8] = "";
    if (index >= 0) {
        config_value_text(config, (size_t)index, reopens, sizeof reopens);
    }
    return order == PS_ORDER_DEPTH_F || order == PS_ORDER_H || text_same_word(reopens, "yes")
               ? NEEDS_ADMISSIBLE
               : NEEDS_CONSISTENT;
}

bool scene_heuristic_warning(const struct scene *scene, const struct planner_config *config,
                             struct error *warning) {
    const struct graph_ops *graph = world_ops(&scene->world)->graph;
    if (!config_has_heuristic(config) || !graph->heuristic_holds) {
        return false;
    }
    struct world world = scene->world;
    grid_expect_cost(&world.grid, task_least_cost(&scene->task, &world.grid));
    if (graph->heuristic_holds(&world, config_heuristic(config), scene->query.ends[END_GOAL].state,
                               need_of(config), warning)) {
        return false;
    }
    text_append(warning->message, sizeof warning->message, ", so the path may not be the cheapest");
    return true;
}

bool scene_heuristic_holds(const struct scene *scene, const struct planner_config *config) {
    struct error ignored;
    return !scene_heuristic_warning(scene, config, &ignored);
}

bool scene_terrain_warning(const struct scene *scene, const struct planner_config *config,
                           struct error *warning) {
    const struct ps_planner *planner = config->planner;
    if (scene->world.grid.terrain_count == 0 ||
        !((planner->traits & PS_IGNORES_TERRAIN) || !robot_is_in_plane(&scene->world.robot))) {
        return false;
    }
    error_set(warning, "%s ignores terrain%s", planner->title,
              planner->needs != PS_NEEDS_GRAPH || (planner->traits & PS_ANY_ANGLE) ||
                      !robot_is_in_plane(&scene->world.robot)
                  ? "; its cost is the path's length"
                  : " while it plans, but the cost shown includes it");
    return true;
}
