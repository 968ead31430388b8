#include "draw/side_by_side.h"

#include "platform/clock.h"
#include "run/explain/run_stats.h"
#include "run/optimum.h"

#include <string.h>

static void stop_lane(struct side_by_side *self, size_t index) {
    first_difference_destroy(self->difference);
    self->difference = NULL;
    run_destroy(self->runs[index]);
    heuristic_check_destroy(self->heuristic_checks[index]);
    self->runs[index] = NULL;
    self->heuristic_checks[index] = NULL;
    view_forget_run(&self->views[index]);
}

static void stop_all(struct side_by_side *self) {
    solver_destroy(self->shortest);
    self->shortest = NULL;
    for (size_t i = 0; i < SCENE_MAX_PLANNERS; i++) {
        stop_lane(self, i);
    }
}

void side_by_side_finish(struct side_by_side *lanes) {
    stop_all(lanes);
    for (size_t i = 0; i < SCENE_MAX_PLANNERS; i++) {
        view_finish(&lanes->views[i]);
    }
}

static bool start_missing(struct side_by_side *self, size_t cap) {
    self->hindrance.message[0] = '\0';
    for (size_t i = 0; i < self->count; i++) {
        if (!scene_check_planner(self->scene, &self->scene->planners[i], &self->hindrance)) {
            stop_all(self);
            return true;
        }
    }
    for (size_t i = 0; i < self->count && scene_has_query(self->scene); i++) {
        if (!self->runs[i]) {
            self->runs[i] = run_create(self->scene, &self->scene->planners[i], cap / self->count);
        }
        if (!self->runs[i]) {
            stop_all(self);
            return false;
        }
    }
    return true;
}

bool side_by_side_start(struct side_by_side *lanes, const struct scene *scene, size_t cap) {
    stop_all(lanes);
    lanes->scene = scene;
    lanes->count = scene->planner_count;
    return start_missing(lanes, cap);
}

bool side_by_side_requery(struct side_by_side *lanes, size_t cap) {
    struct error hindrance;
    for (size_t i = 0; i < lanes->count; i++) {
        if (!scene_check_planner(lanes->scene, &lanes->scene->planners[i], &hindrance)) {
            stop_all(lanes);
        }
    }
    if (lanes->shortest && (!scene_has_query(lanes->scene) ||
                            !solver_requery(lanes->shortest, &lanes->scene->query))) {
        solver_destroy(lanes->shortest);
        lanes->shortest = NULL;
    }
    for (size_t i = 0; i < lanes->count; i++) {
        heuristic_check_destroy(lanes->heuristic_checks[i]);
        lanes->heuristic_checks[i] = NULL;
        if (!lanes->runs[i] || !scene_has_query(lanes->scene) || !run_requery(lanes->runs[i])) {
            stop_lane(lanes, i);
        }
    }
    return start_missing(lanes, cap);
}

static bool goes_at_any_angle(const struct run *run) {
    return !run_is_on_graph(run) ||
           ((run->config.planner->traits & PS_ANY_ANGLE) && task_is_one_search(run_task(run)));
}

static size_t run_count(const struct side_by_side *self) {
    return side_by_side_has_runs(self) ? self->count : 0;
}

static double share_of(const struct side_by_side *self, size_t index, double deadline) {
    if (deadline == NO_DEADLINE) {
        return deadline;
    }
    const double now = clock_seconds();
    return now + (deadline - now) / (double)(self->count - index);
}

bool side_by_side_seek(struct side_by_side *lanes, struct position target, size_t lead,
                       double deadline) {
    bool arrived = true;
    for (size_t i = 0; i < run_count(lanes); i++) {
        arrived &= run_seek(
            lanes->runs[i],
            i == lead ? target
                      : whole_step(target.step - (target.events != WHOLE_STEP && target.step > 0)),
            share_of(lanes, i, deadline));
    }
    return arrived;
}

bool side_by_side_scout(struct side_by_side *lanes, double deadline) {
    bool done = true;
    for (size_t i = 0; i < run_count(lanes); i++) {
        done &= run_scout(lanes->runs[i], share_of(lanes, i, deadline));
    }
    return done;
}

void side_by_side_set_motion(struct side_by_side *lanes, uint64_t step, struct motion motion) {
    for (size_t i = 0; i < run_count(lanes); i++) {
        struct run *run = lanes->runs[i];
        run->motion = motion;
        if (run->state.progress.step != step || !run->moment.ended) {
            run->motion.remaining = 0;
        }
    }
}

bool side_by_side_can_check_heuristic(const struct side_by_side *lanes, size_t index) {
    const struct run *run = lanes->runs[index];
    return run && run_is_on_graph(run) && task_is_one_search(run_task(run)) &&
           !world_is_implicit(&lanes->scene->world);
}

bool side_by_side_find_optima(struct side_by_side *lanes, double deadline) {
    bool done = true;
    for (size_t i = 0; i < run_count(lanes); i++) {
        const struct scene *scene = lanes->scene;
        const bool wanted = grid_size(&scene->world.grid) <= MOST_CELLS_CHECKED_UNASKED ||
                            layers_heat_map(scene->layers) != LAYER_COUNT;
        if (!lanes->heuristic_checks[i] && wanted && side_by_side_can_check_heuristic(lanes, i)) {
            lanes->heuristic_checks[i] =
                heuristic_check_create(scene, config_heuristic(&scene->planners[i]));
        }
        if (lanes->heuristic_checks[i]) {
            done &= heuristic_check_work(lanes->heuristic_checks[i], share_of(lanes, i, deadline));
        }
        if (!lanes->shortest && grid_size(&scene->world.grid) <= MOST_CELLS_CHECKED_UNASKED &&
            goes_at_any_angle(lanes->runs[i])) {
            lanes->shortest = optimum_create(scene);
        }
    }
    if (!lanes->difference && run_count(lanes) > 1) {
        lanes->difference = first_difference_create(lanes->scene);
    }
    done &= !lanes->difference || first_difference_work(lanes->difference, deadline);
    if (lanes->shortest) {
        solver_run(lanes->shortest, LAST_STEP, deadline);
        done &= lanes->shortest->status != PS_RUNNING;
    }
    return done;
}

bool side_by_side_has_runs(const struct side_by_side *lanes) {
    return lanes->runs[0] != NULL;
}

static bool holds_for_all(const struct side_by_side *self, bool (*test)(const struct run *)) {
    bool holds = side_by_side_has_runs(self);
    for (size_t i = 0; i < run_count(self); i++) {
        holds &= test(self->runs[i]);
    }
    return holds;
}

bool side_by_side_is_over(const struct side_by_side *lanes) {
    return holds_for_all(lanes, run_is_over);
}

bool side_by_side_length_is_known(const struct side_by_side *lanes) {
    return holds_for_all(lanes, run_length_is_known);
}

static uint64_t current_step(const struct run *run) {
    return run->state.progress.step;
}

static uint64_t greatest(const struct side_by_side *self, uint64_t (*measure)(const struct run *)) {
    uint64_t most = 0;
    for (size_t i = 0; i < run_count(self); i++) {
        most = measure(self->runs[i]) > most ? measure(self->runs[i]) : most;
    }
    return most;
}

uint64_t side_by_side_step(const struct side_by_side *lanes) {
    return greatest(lanes, current_step);
}

uint64_t side_by_side_length(const struct side_by_side *lanes) {
    return greatest(lanes, run_length);
}

double side_by_side_optimum(const struct side_by_side *lanes, size_t index) {
    const struct heuristic_check *check = lanes->heuristic_checks[index];
    if (lanes->runs[index] && goes_at_any_angle(lanes->runs[index])) {
        return optimum_cost(lanes->shortest);
    }
    return check && check->done ? heuristic_check_optimum(check) : HUGE_VAL;
}

double side_by_side_shared_optimum(const struct side_by_side *lanes) {
    double optimum = HUGE_VAL;
    for (size_t i = 0; i < lanes->count; i++) {
        if (isinf(side_by_side_optimum(lanes, i))) {
            return HUGE_VAL;
        }
        optimum = fmin(optimum, side_by_side_optimum(lanes, i));
    }
    return optimum;
}

double side_by_side_scale_top(const struct side_by_side *lanes, size_t index) {
    const char *title = lanes->runs[index] ? colour_scale_title(lanes->runs[index]) : NULL;
    double top = 0;
    for (size_t i = 0; title && i < run_count(lanes); i++) {
        if (strcmp(colour_scale_title(lanes->runs[i]), title) == 0) {
            top = fmax(top, colour_scale_top(lanes->runs[i]));
        }
    }
    return top;
}

struct legend side_by_side_legend(const struct side_by_side *lanes, const struct theme *theme,
                                  const struct panes *panes) {
    struct legend legend = {0};
    for (size_t i = 0; i < run_count(lanes); i++) {
        const struct heuristic_check *check = lanes->heuristic_checks[i];
        const bool has_faults = check && check->done && check->inconsistent > 0;
        const struct legend_sight sight = {.zoom = panes->states.scale,
                                           .scale_top = side_by_side_scale_top(lanes, i),
                                           .omits_costs = panes->has_costs_elsewhere ||
                                                          lanes->views[i].labels.lack_costs,
                                           .has_faults = has_faults,
                                           .overestimates = has_faults && check->overestimates > 0};
        legend_add_shown(&legend, lanes->runs[i], theme, &sight);
    }
    legend_add_ground(&legend, &lanes->scene->world, theme);
    legend_sort(&legend);
    return legend;
}

static struct rect tile(size_t count, size_t columns, size_t index, struct rect area, double gap) {
    const size_t rows = (count + columns - 1) / columns;
    const size_t row = index / columns;
    const double width = (area.width + gap) / (double)columns;
    const double height = (area.height + gap) / (double)rows;
    return (struct rect){area.x + (double)(index % columns) * width, area.y + (double)row * height,
                         width - gap, height - gap};
}

struct rect side_by_side_place(size_t count, size_t index, struct rect area, struct rect map,
                               double trim, double gap) {
    size_t best_columns = 1;
    double best_scale = -HUGE_VAL;
    for (size_t columns = count; columns >= 1; columns--) {
        const struct rect lane = tile(count, columns, 0, area, gap);
        const double scale = fmin(lane.width / map.width, (lane.height - trim) / map.height);
        // Four lanes are never laid out as a row of three and a row of one.
        if (scale > best_scale && (count % columns == 0 || columns == 2)) {
            best_scale = scale;
            best_columns = columns;
        }
    }
    return tile(count, best_columns, index, area, gap);
}

// Empty until there is a result.
static struct label heading_cost(const struct run *run, double width, double size) {
    if (!run || (run->state.route.length == 0 && !run_is_over(run))) {
        return (struct label){{0}};
    }
    return label_format("%s%s", run_has_cost(run) && width > 17 * size ? "cost " : "",
                        run_cost_text(run).text);
}

static double cost_room(const struct canvas *canvas, const char *cost, double size) {
    return *cost ? text_width(canvas, bold(size * 0.92, 0), cost) + 14 : 0;
}

// Whether the lane's title must be shortened: it is too long, or another with the same settings is.
// Otherwise a setting that two lanes share would seem to be only this one's.
static bool needs_short_title(const struct side_by_side *lanes, size_t index,
                              const struct canvas *canvas, double width, double size) {
    const struct label own = scene_planner_title(lanes->scene, index);
    const char *settings = strchr(own.text, ',');
    for (size_t i = 0; settings && i < lanes->count; i++) {
        const struct label title = scene_planner_title(lanes->scene, i);
        const double room =
            width - cost_room(canvas, heading_cost(lanes->runs[i], width, size).text, size);
        if (strstr(title.text, settings) &&
            text_width(canvas, bold(0.85 * size, 0), title.text) > room) {
            return true;
        }
    }
    return false;
}

void side_by_side_paint_heading(const struct side_by_side *lanes, size_t index,
                                struct canvas *canvas, struct rect box, const struct theme *theme,
                                double size) {
    const struct run *run = lanes->runs[index];
    canvas_disc(canvas, rect_centre(rect_cut_left(&box, size * 0.8)), size * 0.36,
                theme->series[index]);
    rect_cut_left(&box, size * 0.45);
    const bool is_short = needs_short_title(lanes, index, canvas, box.width, size);
    const struct label cost = heading_cost(run, box.width, size);
    text_line(canvas, rect_cut_right(&box, cost_room(canvas, cost.text, size)), ALIGN_RIGHT,
              bold(size * 0.92, theme->path), cost.text);
    struct label title = scene_planner_title(lanes->scene, index);
    const struct label tag = scene_planner_tag(lanes->scene, index);
    const char *name = lanes->scene->planners[index].planner->title;
    // When room is short, keep the part of the title that differs from the other lanes.
    if (is_short) {
        title = label_format("%.45s%s%.45s", name, *tag.text ? ", " : "", tag.text);
        title = *tag.text && text_width(canvas, bold(0.75 * size, 0), title.text) > box.width
                    ? tag
                    : title;
    }
    struct text_style type = text_fit(canvas, bold(size, theme->text), title.text, box.width);
    type.size = fmax(type.size, 0.75 * size);
    text_line(canvas, box, ALIGN_LEFT, type, title.text);
}
