#include "run/scene.h"

#include "base/number.h"
#include "planners/registry.h"

const char *const end_names[] = {"start", "goal", NULL};

void scene_init(struct scene *scene) {
    *scene = (struct scene){
        .world.rules = move_rules_default(),
        .planners = {choice_default(&astar_planner)},
        .planner_count = 1,
        .seed = 1,
        .layers = layers_default(),
    };
}

bool scene_copy(struct scene *to, const struct scene *from, struct error *error) {
    *to = *from;
    return grid_copy(&to->world.grid, &from->world.grid, error);
}

void scene_finish(struct scene *scene) {
    grid_finish(&scene->world.grid);
}

void scene_place(struct scene *scene, enum end end, struct point point) {
    scene->query.ends[end] = (struct marker){.placed = true, .state = {point.x, point.y}};
}

bool scene_has_query(const struct scene *scene) {
    return scene->query.ends[END_START].placed && scene->query.ends[END_GOAL].placed;
}

static bool is_free(const struct scene *scene, struct point point) {
    return world_state_is_free(&scene->world, (const double[]){point.x, point.y});
}

static struct point as_given(const struct scene *scene, struct point point, bool metres) {
    return metres ? frame_to_metres(&scene->frame, point) : point;
}

static struct label place_text(struct point point) {
    return label_format("%.30s,%.30s", number_text(point.x, 4).text, number_text(point.y, 4).text);
}

static void describe_obstacle(const struct scene *scene, struct point point, bool metres,
                              struct error *error) {
    const struct grid *grid = &scene->world.grid;
    const struct cell cell = grid_cell_at(grid, point);
    char *text = error->message;
    const size_t size = sizeof error->message;
    if (!grid_contains(grid, cell.x, cell.y)) {
        text_append(text, size, "off the map");
        if (!metres) {
            text_append(text, size, ", where x runs from 0 to %d and y from 0 to %d",
                        grid->width - 1, grid->height - 1);
        }
    } else if (grid_passable(grid, cell.x, cell.y)) {
        text_append(text, size, "on a corner where two walls meet");
    } else if (grid->cells[grid_node(grid, cell.x, cell.y)] == CELL_UNKNOWN) {
        text_append(text, size, "in unknown space, which counts as blocked without --unknown free");
    } else {
        text_append(text, size, "in a wall");
    }
}

bool scene_check_place(const struct scene *scene, enum end end, struct point point, bool metres,
                       struct error *error) {
    if (is_free(scene, point)) {
        return true;
    }
    const struct point given = as_given(scene, point, metres);
    const struct point swapped = {given.y, given.x};
    error_set(error, "the %s %s is ", end_names[end], place_text(given).text);
    describe_obstacle(scene, point, metres, error);
    struct cell nearest;
    if (grid_nearest_passable(&scene->world.grid, point, &nearest)) {
        text_append(error->message, sizeof error->message, "; the nearest free cell is %s",
                    place_text(as_given(scene, cell_centre(nearest), metres)).text);
    } else {
        text_append(error->message, sizeof error->message, "; the map has no free cell");
    }
    if (is_free(scene, metres ? frame_to_cells(&scene->frame, swapped) : swapped)) {
        text_append(error->message, sizeof error->message, "; %s is free: are x and y swapped?%s",
                    place_text(swapped).text, metres ? "" : " (x is the column, y the row)");
    }
    return false;
}

bool scene_check_query(const struct scene *scene, bool metres, struct error *error) {
    for (enum end end = END_START; end < END_COUNT; end++) {
        const struct marker *marker = &scene->query.ends[end];
        if (marker->placed &&
            !scene_check_place(scene, end, point_of(marker->state), metres, error)) {
            return false;
        }
    }
    return true;
}

bool scene_heuristic_warning(const struct scene *scene, const struct choice *choice,
                             struct error *warning) {
    const struct move_rules *rules = &scene->world.rules;
    if (heuristic_suits(choice_heuristic(choice), rules)) {
        return false;
    }
    error_set(warning,
              "the %s heuristic is inadmissible when a diagonal costs %s, so the path may not be "
              "the cheapest",
              heuristic_names[choice_heuristic(choice)], number_text(rules->diagonal_cost, 4).text);
    return true;
}

bool scene_terrain_warning(const struct scene *scene, const struct choice *choice,
                           struct error *warning) {
    const struct ps_planner *planner = choice->planner;
    if (scene->world.grid.terrain_count == 0 || !(planner->traits & PS_IGNORES_TERRAIN)) {
        return false;
    }
    error_set(warning, "%s ignores terrain%s", planner->title,
              planner->needs == PS_NEEDS_SPACE ? "; its cost is the path's length"
                                               : " when it chooses; the cost shown includes it");
    return true;
}
