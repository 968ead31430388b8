#include "run/tasks/chase.h"

#include "base/number.h"
#include "planners/registry.h"
#include "platform/clock.h"
#include "run/tasks/task_runner.h"

#include <stdlib.h>
// A planner with a path is stopped at this share of its time, to leave room for one slow step and
// the move itself.
#define USABLE_TIME 0.75

enum { STEPS_BETWEEN_LOOKS = 256 };

// How things stand after a move, and what it took.
struct turn {
    ps_node robot;
    ps_node target;
    size_t along_route; // the target's moves so far, on a route or a timetable
    size_t cues_passed; // of a timetable
    double cost;
    uint64_t step;
    uint64_t search_steps;
    double seconds;
};

struct turns {
    struct turn *items;
    size_t count;
    size_t capacity;
};

struct chase {
    struct task_runner runner;
    struct turns turns; // the first is the start
    struct turn now;
    struct cues cues; // as they were when the turns were made
    struct node_array route;
    struct node_array plan; // from the robot to the target, following both as they move
    double budget_seconds;
    double budget_expansions; // or 0, and the chase is timed
    bool is_planning;
};

static const struct grid *grid_of(const struct chase *self) {
    return &self->runner.scene->world.grid;
}

static struct point place_of(const struct chase *self, ps_node node) {
    return cell_centre(grid_cell(grid_of(self), node));
}

static bool is_caught(const struct chase *self) {
    const struct rect span =
        rect_spanning(place_of(self, self->now.robot), place_of(self, self->now.target));
    return span.width <= 1 && span.height <= 1;
}

// From the goal through the stops and back, by shortest paths. A stop that it cannot reach is left
// out.
static void lay_route(struct chase *self) {
    struct scene *known = &self->runner.known;
    const struct task *task = &known->task;
    const struct planner_config astar = config_default(&astar_planner);
    scene_place(known, END_START, place_of(self, self->now.target));
    for (size_t i = 0; i <= task->stop_count; i++) {
        scene_place(known, END_GOAL,
                    i < task->stop_count ? task->stops[i] : place_of(self, self->now.target));
        struct solver *solver = solver_create_plain(known, &astar, NULL);
        if (solver) {
            solver_run(solver, LAST_STEP, NO_DEADLINE);
        }
        self->runner.has_failed |= !solver;
        if (solver && solver->status == PS_SOLVED) {
            self->runner.has_failed |= !ARRAY_APPEND(&self->route, solver->route.nodes.items + 1,
                                                     solver->route.length - 1);
            known->query.ends[END_START] = known->query.ends[END_GOAL];
        }
        solver_destroy(solver);
    }
}

static void init(struct task_runner *runner) {
    struct chase *self = CONTAINER_OF(runner, struct chase, runner);
    const struct task *task = &runner->scene->task;
    const struct planner_config *config = &runner->outer->config;
    const int own_budget = planner_find_param_type(config->planner, PS_PARAM_TIME_LIMIT) < 0
                               ? -1
                               : planner_find_param(config->planner, "expansions");
    self->now = (struct turn){.robot = runner->outer->problem.graph->start,
                              .target = runner->outer->problem.graph->goal};
    self->budget_seconds =
        config_time_limit(config) > 0 ? config_time_limit(config) : task->milliseconds / 1000;
    self->budget_expansions = own_budget >= 0 && config->settings[own_budget].values[0] > 0
                                  ? config->settings[own_budget].values[0]
                                  : task->expansions;
    runner->outer->is_timed = self->budget_expansions == 0;
    runner->has_failed =
        !ARRAY_PUSH(&self->turns, self->now) || !ARRAY_COPY(&self->cues, &task->cues);
    if (task->target == TARGET_FOLLOWS_ROUTE) {
        lay_route(self);
    }
}

static void finish(struct task_runner *runner) {
    struct chase *self = CONTAINER_OF(runner, struct chase, runner);
    free(self->turns.items);
    free(self->cues.items);
    free(self->route.items);
    free(self->plan.items);
}

static bool has_timetable(const struct chase *self) {
    return self->runner.scene->task.target == TARGET_IS_TIMED;
}

// The target stays where it is if the cell is blocked.
static void put_target(struct chase *self, ps_node node) {
    const struct cell cell = grid_cell(grid_of(self), node);
    self->now.target = grid_passable(grid_of(self), cell.x, cell.y) ? node : self->now.target;
}

static void follow_timetable(struct chase *self) {
    struct turn *now = &self->now;
    now->along_route++;
    while (now->cues_passed < self->cues.count &&
           self->cues.items[now->cues_passed].move <= now->along_route) {
        put_target(self, self->cues.items[now->cues_passed++].cell);
    }
}

static void take_cues(struct chase *self) {
    for (size_t i = 0; i < self->cues.count && !has_timetable(self); i++) {
        if (self->cues.items[i].move + 1 == self->turns.count) {
            put_target(self, self->cues.items[i].cell);
            self->plan.count = 0;
        }
    }
}

// Watching is slower, so a watched chase takes each turn's length and time from the one that was
// not. NULL if this one has no script, or that turn was still going on at this step.
static const struct turn *scripted_turn(const struct chase *self) {
    const struct solver *script = self->runner.outer->script;
    const struct turns *turns =
        script ? &CONST_CONTAINER_OF(script->runner, struct chase, runner)->turns : NULL;
    return turns && turns->count > self->turns.count ? &turns->items[self->turns.count] : NULL;
}

static bool must_move(const struct chase *self, double began) {
    const struct solver *search = self->runner.search;
    if (search->status != PS_RUNNING || search->route.length == 0) {
        return search->status != PS_RUNNING;
    }
    if (self->budget_expansions > 0) {
        return (double)self->runner.expansions >= self->budget_expansions;
    }
    if (self->runner.outer->script) {
        return scripted_turn(self) && search->steps >= scripted_turn(self)->search_steps;
    }
    return self->now.seconds + clock_seconds() - began >= USABLE_TIME * self->budget_seconds;
}

// True once the planning for this move is over.
static bool plan_some(struct chase *self, double began) {
    for (uint64_t taken = 0; taken < TASK_STEP_EXPANSIONS && !self->runner.has_failed;) {
        const uint64_t steps =
            self->budget_expansions > 0 && (double)(self->runner.expansions + STEPS_BETWEEN_LOOKS) >
                                               self->budget_expansions
                ? 1
                : STEPS_BETWEEN_LOOKS;
        task_runner_advance(&self->runner, steps);
        taken += steps;
        if (must_move(self, began)) {
            return true;
        }
    }
    return false;
}

// Hasty plans differ from turn to turn, and following each could go back and forth for ever. So the
// old one stays unless the new one is as cheap.
static void adopt_plan(struct chase *self) {
    const struct route *found = &self->runner.search->route;
    double old_cost = self->plan.count > 1 ? 0 : HUGE_VAL;
    for (size_t i = 1; i < self->plan.count; i++) {
        old_cost +=
            task_runner_move_cost(&self->runner, self->plan.items[i - 1], self->plan.items[i]);
    }
    if (old_cost < found->cost * (1 - 1e-9)) {
        PS_EMIT(&self->runner.outer->reporter, PS_EVENT_PLAN, .nodes = self->plan.items,
                .count = (uint32_t)self->plan.count, .g = old_cost);
    } else {
        self->runner.has_failed |= !ARRAY_COPY(&self->plan, &found->nodes);
    }
}

// To whichever of the four cells beside it is furthest from the robot, unless staying is further.
static ps_node flee(const struct chase *self) {
    static const struct cell ways[] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
    const struct point robot = place_of(self, self->now.robot);
    const struct cell here = grid_cell(grid_of(self), self->now.target);
    struct cell best = here;
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const struct cell next = {here.x + ways[i].x, here.y + ways[i].y};
        best = grid_passable(grid_of(self), next.x, next.y) &&
                       point_distance(robot, cell_centre(next)) >
                           point_distance(robot, cell_centre(best))
                   ? next
                   : best;
    }
    return grid_node(grid_of(self), best.x, best.y);
}

static void move_target(struct chase *self) {
    const ps_node before = self->now.target;
    if (self->route.count > 0) {
        self->now.target = self->route.items[self->now.along_route++ % self->route.count];
    } else if (self->runner.scene->task.target == TARGET_FLEES) {
        self->now.target = flee(self);
    } else if (has_timetable(self)) {
        follow_timetable(self);
    }
    self->runner.has_failed |=
        self->now.target != before && !ARRAY_PUSH(&self->plan, self->now.target);
}

static void move_both(struct chase *self) {
    struct task_runner *runner = &self->runner;
    const bool is_timed = self->budget_expansions == 0;
    const double budgets = is_timed ? self->now.seconds / self->budget_seconds
                                    : (double)runner->expansions / self->budget_expansions;
    const uint32_t allowed = (uint32_t)min_real(max_real(1, ceil(budgets)), 1e6);
    self->now.cost += task_runner_move_cost(runner, self->plan.items[0], self->plan.items[1]);
    self->now.robot = self->plan.items[1];
    ARRAY_REMOVE(&self->plan, 0);
    uint32_t made = 0;
    for (; made < allowed && !is_caught(self); made++) {
        move_target(self);
    }
    self->now.step = runner->outer->steps;
    self->now.search_steps = runner->search->steps;
    runner->has_failed |= !ARRAY_PUSH(&self->turns, self->now);
    PS_EMIT(&runner->outer->reporter, PS_EVENT_MOVE, .node = self->now.robot,
            .other = self->now.target, .g = self->now.cost, .count = (uint32_t)runner->expansions,
            .value = is_timed ? self->now.seconds : 0, .priority = runner->search->route.weight,
            .tie = made);
}

static enum ps_status end_with_trail(struct chase *self) {
    self->plan.count = 0;
    for (size_t i = 0; i < self->turns.count; i++) {
        if (!ARRAY_PUSH(&self->plan, self->turns.items[i].robot)) {
            return PS_OUT_OF_MEMORY;
        }
    }
    PS_EMIT(&self->runner.outer->reporter, PS_EVENT_PATH, .nodes = self->plan.items,
            .count = (uint32_t)self->plan.count, .g = self->now.cost);
    return PS_SOLVED;
}

static enum ps_status step(struct task_runner *runner) {
    struct chase *self = CONTAINER_OF(runner, struct chase, runner);
    const double began = clock_seconds();
    if (!self->is_planning) {
        take_cues(self);
        if (is_caught(self)) {
            return end_with_trail(self);
        }
        self->now.seconds = 0;
        runner->expansions = 0;
        task_runner_begin_search(runner, place_of(self, self->now.robot),
                                 place_of(self, self->now.target));
    }
    self->is_planning = !plan_some(self, began);
    if (!self->is_planning && runner->search->route.length == 0) {
        return runner->search->status;
    }
    if (!self->is_planning) {
        adopt_plan(self);
    }
    self->now.seconds = scripted_turn(self) ? scripted_turn(self)->seconds
                                            : self->now.seconds + clock_seconds() - began;
    if (self->is_planning || runner->has_failed) {
        return PS_RUNNING;
    }
    move_both(self);
    if (is_caught(self)) {
        return end_with_trail(self);
    }
    const double max_moves = runner->scene->task.max_moves;
    return (double)self->turns.count >
                   (max_moves > 0 ? max_moves
                                  : 20.0 * (grid_of(self)->width + grid_of(self)->height) +
                                        (double)grid_size(grid_of(self)) / 2)
               ? PS_GAVE_UP
               : PS_RUNNING;
}

// When the target has been dragged, the turns before that stand, with the times that they took.
static uint64_t requery(struct task_runner *runner) {
    struct chase *self = CONTAINER_OF(runner, struct chase, runner);
    const struct cues *cues = &runner->scene->task.cues;
    const struct solver *outer = runner->outer;
    size_t same = 0;
    while (same < cues->count && same < self->cues.count &&
           cues->items[same].move == self->cues.items[same].move &&
           cues->items[same].cell == self->cues.items[same].cell) {
        same++;
    }
    if (same == cues->count || has_timetable(self) ||
        (same < self->cues.count && self->cues.items[same].move < cues->items[same].move) ||
        outer->problem.graph->start != self->turns.items[0].robot ||
        outer->problem.graph->goal != self->turns.items[0].target ||
        !ARRAY_COPY(&self->cues, cues)) {
        return PS_START_AGAIN;
    }
    const size_t kept = cues->items[same].move + (size_t)1;
    if (kept >= self->turns.count && outer->status != PS_RUNNING) {
        return PS_START_AGAIN;
    }
    if (kept > self->turns.count) {
        return outer->steps;
    }
    self->turns.count = kept;
    self->now = self->turns.items[kept - 1];
    self->is_planning = false;
    return self->now.step;
}

struct chase_summary chase_summarise(const struct solver *solver) {
    const struct turns *turns = &CONST_CONTAINER_OF(solver->runner, struct chase, runner)->turns;
    struct chase_summary summary = {.moves = turns->count - 1};
    for (size_t i = 0; i < turns->count; i++) {
        summary.slowest_move_seconds =
            max_real(summary.slowest_move_seconds, turns->items[i].seconds);
    }
    return summary;
}

const struct task_runner_ops chase_runner = {sizeof(struct chase), init, step, finish, requery};
