#include "app/edit.h"

#include "app/files.h"
#include "base/number.h"
#include "planners/registry.h"
#include "world/brush.h"

#include <string.h>

static void complain_of_memory(struct app *app) {
    struct error error;
    (void)FAIL_MEMORY(&error);
    app_complain(app, &error);
}

static void restart(struct app *app, enum restart how) {
    app->table_scroll.offset = 0;
    app->tool = app->tool == TOOL_PREDICT ? TOOL_BRUSH : app->tool;
    if (!player_restart(&app->player, &app->scene, how)) {
        complain_of_memory(app);
    }
}

// NULL, after a message, when memory runs out.
static struct change *gesture_change(struct app *app) {
    if (!app->gesture.has_change || app->undo.count == 0) {
        app->gesture.has_change = undo_begin(&app->undo, &app->scene) != NULL;
    }
    if (!app->gesture.has_change) {
        complain_of_memory(app);
        return NULL;
    }
    files_mark_unsaved(app);
    return &app->undo.items[app->undo.count - 1];
}

struct stroke_job {
    struct app *app;
    uint8_t value;
    struct change *change;
    ps_node spared[END_COUNT];
};

static void paint_cell(void *context, ps_node node) {
    struct stroke_job *job = context;
    struct grid *grid = &job->app->scene.world.grid;
    const uint8_t old = grid->cells[node];
    const bool buries_marker = job->value == CELL_WALL &&
                               (node == job->spared[END_START] || node == job->spared[END_GOAL]);
    const bool is_terrain = job->value != CELL_WALL && job->value != CELL_FREE;
    if (old == job->value || buries_marker || (is_terrain && old > CELL_ROUGHEST)) {
        return;
    }
    job->change = job->change ? job->change : gesture_change(job->app);
    if (job->change && ARRAY_PUSH(&job->change->cells, (struct cell_change){node, old})) {
        grid_set(grid, node, job->value);
    }
}

// A marker that is no longer on free ground is taken off the map.
static void drop_buried_markers(struct app *app) {
    for (int end = END_GOAL; end >= END_START; end--) {
        struct marker *marker = &app->scene.query.ends[end];
        marker->placed = marker->placed && world_state_is_free(&app->scene.world, marker->state);
    }
}

static void ask_for_missing_marker(struct app *app) {
    const struct marker *ends = app->scene.query.ends;
    if (!scene_has_query(&app->scene)) {
        app->tool = ends[END_START].placed ? TOOL_GOAL : TOOL_START;
    } else if (app->tool == TOOL_START || app->tool == TOOL_GOAL) {
        app->tool = TOOL_BRUSH;
    }
}

void edit_paint(struct app *app, struct cell from, struct cell to, uint8_t value) {
    struct world *world = &app->scene.world;
    struct stroke_job job = {.app = app, .value = value};
    for (enum end end = END_START; end < END_COUNT; end++) {
        const struct marker *marker = &app->scene.query.ends[end];
        job.spared[end] =
            marker->placed ? world_node_at(world, point_of(marker->state)) : PS_NO_NODE;
    }
    const struct box box =
        brush_stroke(&world->grid, from, to, (int)app->brush_size, paint_cell, &job);
    if (job.change) {
        job.change->box = box_union(job.change->box, box);
        grid_mark_changed(&world->grid, box);
        drop_buried_markers(app);
        restart(app, RESTART_EDITED);
    }
}

void edit_query(struct app *app, const struct query *query) {
    if (gesture_change(app)) {
        const bool had_query = scene_has_query(&app->scene);
        app->scene.query = *query;
        drop_buried_markers(app);
        if (!had_query) {
            ask_for_missing_marker(app);
        }
        restart(app, RESTART_REQUERY);
    }
}

bool edit_place(struct app *app, enum end end, struct point point, struct error *error) {
    struct query query = app->scene.query;
    if (!world_state_is_free(&app->scene.world, (const double[]){point.x, point.y})) {
        return FAIL(error, "The %s must be on a free cell of the map.", end_names[end]);
    }
    if (!query.ends[end].placed || point_distance(point, point_of(query.ends[end].state)) > 0) {
        query.ends[end] = (struct marker){true, {point.x, point.y}};
        edit_query(app, &query);
    }
    return true;
}

double edit_largest_brush(const struct app *app) {
    const struct grid *grid = &app->scene.world.grid;
    return fmax(5, floor(max_int(grid->width, grid->height) / 8.0));
}

static void forget_map(struct app *app) {
    for (size_t i = 0; i < SCENE_MAX_PLANNERS; i++) {
        view_forget_map(&app->player.lanes.views[i]);
    }
    app->gesture.kind = GESTURE_NONE;
    drop_buried_markers(app);
    ask_for_missing_marker(app);
}

static void fit_to_map(struct app *app) {
    app->brush_size = fmax(1, round(edit_largest_brush(app) / 10));
}

void edit_adopt_map(struct app *app) {
    fit_to_map(app);
    forget_map(app);
    app->player.playing = false;
    restart(app, RESTART_REWOUND);
}

// Takes the grid over. The map that it replaces goes to undo, unless this gesture already put one
// there. Returns the change.
static struct change *replace_map(struct app *app, struct map_change *map) {
    struct change *change = gesture_change(app);
    if (change) {
        const struct grid *old = &app->scene.world.grid;
        if (map->grid.width != old->width || map->grid.height != old->height) {
            app->scene.viewpoint = (struct viewpoint){0};
        }
        map_change_swap(map, &app->scene, &app->origin.picture_options);
        if (!change->map.grid.cells) {
            change->map = *map;
            return change;
        }
    }
    grid_finish(&map->grid);
    return change;
}

static struct map_change same_but_for_grid(const struct app *app) {
    struct map_change map = {.frame = app->scene.frame, .picture = app->origin.picture_options};
    text_copy(map.title, sizeof map.title, app->scene.title);
    return map;
}

void edit_picture(struct app *app, const struct picture_options *options) {
    struct map_change map = same_but_for_grid(app);
    struct error error;
    map.picture = *options;
    if (!picture_to_grid(&app->origin.picture, options, &map.grid, &error)) {
        app_complain(app, &error);
        return;
    }
    const struct change *change = replace_map(app, &map);
    if (!change) {
        return;
    }
    // From the query as the gesture found it, so that a marker comes back when its wall goes.
    const struct grid *grid = &app->scene.world.grid;
    const double factors[] = {(double)grid->width / change->map.grid.width,
                              (double)grid->height / change->map.grid.height};
    app->scene.query = change->query;
    for (size_t i = 0; i < 2 * (size_t)END_COUNT; i++) {
        double *coordinate = &app->scene.query.ends[i / 2].state[i % 2];
        *coordinate =
            factors[i % 2] == 1 ? *coordinate : floor((*coordinate + 0.5) * factors[i % 2]);
    }
    fit_to_map(app);
    forget_map(app);
    restart(app, RESTART_EDITED);
}

void edit_clear(struct app *app) {
    const struct grid *grid = &app->scene.world.grid;
    struct map_change map = same_but_for_grid(app);
    struct error error;
    app->gesture = (struct gesture){0};
    if (!grid_init(&map.grid, grid->width, grid->height, &error)) {
        app_complain(app, &error);
    } else if (replace_map(app, &map)) {
        forget_map(app);
        restart(app, RESTART_EDITED);
    }
}

bool edit_new_map(struct app *app, const struct new_map *request) {
    struct map_change map = {0};
    struct error error;
    if (!grid_check_size(request->width, request->height, &error) ||
        !grid_init(&map.grid, (int)request->width, (int)request->height, &error) ||
        !(generate(&map.grid, (enum generator)request->generator, (uint64_t)request->seed) ||
          FAIL_MEMORY(&error))) {
        grid_finish(&map.grid);
        app_complain(app, &error);
        return false;
    }
    const bool is_empty = request->generator == GENERATOR_EMPTY;
    text_copy(
        map.title, sizeof map.title,
        is_empty
            ? "untitled"
            : label_format("%s %.0f", generator_names[request->generator], request->seed).text);
    app->gesture = (struct gesture){0};
    if (!replace_map(app, &map)) {
        return false;
    }
    // A generated map's corners are always connected.
    const struct point last = {request->width - 1, request->height - 1};
    scene_place(&app->scene, END_START,
                is_empty ? (struct point){floor(last.x * 0.15), floor(last.y / 2)}
                         : (struct point){0, 0});
    scene_place(&app->scene, END_GOAL,
                is_empty ? (struct point){ceil(last.x * 0.85), floor(last.y / 2)} : last);
    files_detach(app);
    edit_adopt_map(app);
    return true;
}

void edit_undo(struct app *app, int direction) {
    const struct grid before = app->scene.world.grid;
    app->gesture = (struct gesture){0};
    const enum swap_result result =
        undo_swap(&app->undo, direction, &app->scene, &app->origin.picture_options);
    if (result == SWAPPED_NOTHING) {
        return;
    }
    const struct grid *grid = &app->scene.world.grid;
    if (grid->width != before.width || grid->height != before.height) {
        app->scene.viewpoint = (struct viewpoint){0};
        fit_to_map(app);
    }
    files_mark_unsaved(app);
    if (result == SWAPPED_MAP) {
        forget_map(app);
    } else {
        drop_buried_markers(app);
        ask_for_missing_marker(app);
    }
    restart(app, result == SWAPPED_QUERY ? RESTART_REQUERY : RESTART_EDITED);
}

// Trying planners on an example or a map is not work to be saved; changing a scene file's is.
static void settings_changed(struct app *app, enum restart how) {
    if (*app->origin.scene_path.text || app->saving.unsaved) {
        files_mark_unsaved(app);
    }
    drop_buried_markers(app);
    if (!scene_has_query(&app->scene)) {
        ask_for_missing_marker(app);
    }
    restart(app, how);
}

void edit_settings_changed(struct app *app) {
    settings_changed(app, RESTART_EDITED);
}

void edit_choose_planner(struct app *app, const struct ps_planner *planner) {
    if (app_choice(app)->planner != planner) {
        *app_choice(app) = choice_default(planner);
        settings_changed(app, RESTART_REWOUND);
    }
}

static bool is_listed(const struct scene *scene, const struct ps_planner *planner) {
    for (size_t i = 0; i < scene->planner_count; i++) {
        if (scene->planners[i].planner == planner) {
            return true;
        }
    }
    return false;
}

// The next in the registry that is not shown yet, of the same family as the last if there is one.
static const struct ps_planner *natural_rival(const struct scene *scene) {
    const struct ps_planner *last = scene->planners[scene->planner_count - 1].planner;
    const struct ps_planner *rival = last;
    size_t place = 0;
    while (place < registry_count() && registry_entry(place)->planner != last) {
        place++;
    }
    for (size_t distance = registry_count(); distance > 0; distance--) {
        const size_t candidates[] = {place - distance, place + distance};
        for (size_t i = 0; i < COUNT_OF(candidates); i++) {
            const struct ps_planner *planner =
                candidates[i] < registry_count() ? registry_entry(candidates[i])->planner : last;
            rival = planner->needs == last->needs && !is_listed(scene, planner) ? planner : rival;
        }
    }
    return rival;
}

void edit_add_planner(struct app *app) {
    struct scene *scene = &app->scene;
    if (scene->planner_count < SCENE_MAX_PLANNERS) {
        scene->planners[scene->planner_count] = choice_default(natural_rival(scene));
        app->player.lead = app->edits_lane ? scene->planner_count : app->player.lead;
        scene->planner_count++;
        settings_changed(app, RESTART_REWOUND);
    }
}

void edit_remove_planner(struct app *app, size_t index) {
    struct scene *scene = &app->scene;
    scene->planner_count--;
    memmove(&scene->planners[index], &scene->planners[index + 1],
            (scene->planner_count - index) * sizeof *scene->planners);
    app->player.lead -= app->player.lead > index;
    app->edits_lane = app->edits_lane && app_is_comparing(app);
    settings_changed(app, RESTART_EDITED);
}

void edit_keep_only_lead(struct app *app) {
    app->scene.planners[0] = *app_choice(app);
    app->scene.planner_count = 1;
    app->edits_lane = false;
    settings_changed(app, RESTART_EDITED);
}
