#include "run/tasks/chase_task.h"

#include "base/number.h"
#include "planners/registry.h"
#include "run/explain/inspect.h"
#include "run/explain/narrate_task.h"
#include "run/explain/run_stats.h"
#include "run/tasks/chase.h"

static const struct task_setting target = {
    .param = {.name = "target",
              .label = "Target",
              .help = "Whether the target runs away, walks from stop to stop, stays where you drag "
                      "it, or keeps to the times in its file",
              .type = PS_PARAM_CHOICE,
              .choices = target_rule_names},
    .offset = offsetof(struct task, target),
};

static const struct task_setting expansions = {
    .param = {.name = "expansions",
              .label = "Expansions",
              .help = "How many expansions the robot may use for each move. Unlike a time limit, "
                      "this gives the same chase every time. 0 uses the time limit",
              .type = PS_PARAM_INTEGER,
              .high = 1e12},
    .offset = offsetof(struct task, expansions),
    .option = "move-expansions",
};

static const struct task_setting milliseconds = {
    .param = {.name = "milliseconds",
              .label = "Milliseconds",
              .help = "How long the robot may plan for each move. If it takes longer, the target "
                      "gets extra moves",
              .type = PS_PARAM_REAL,
              .low = 0.001,
              .high = 1e9,
              .slider_low = 0.1,
              .slider_high = 1000},
    .offset = offsetof(struct task, milliseconds),
    .option = "move-ms",
    .unless = &expansions,
};

static const struct task_setting *const settings[] = {&target, &milliseconds, &expansions,
                                                      &max_moves_setting, NULL};

static bool has_stops(const struct task *task) {
    return task->target == TARGET_FOLLOWS_ROUTE;
}

static void say_move(const struct run *run, const struct ps_event *event, struct sentence *out) {
    SAY(out, "Planning expanded %s", number_of(event->count, "cell", "cells").text);
    if (event->value > 0) {
        SAY(out, " in %s ms", number_text(1000 * event->value, event->value < 0.01 ? 2 : 0).text);
    }
    if (event->priority > 0) {
        SAY(out, ", and reached weight %s", NUMBER(event->priority));
    }
    SAY(out, ". The robot moves to %s, and the target is at %s", NAME(event->node),
        NAME(event->other));
    SAY(out,
        event->tie > 1 ? ". The target had %u moves, because planning went over its limit. " : ". ",
        event->tie);
}

static void say_ending(const struct run *run, struct sentence *out) {
    say_journey_end(run, "The robot caught the target", out);
}

static void add_stats(const struct run *run, struct stat_list *stats) {
    const struct moves *moves = &run->state.ledger.moves;
    struct move last = {0};
    double slowest = 0;
    for (size_t i = 0; i < moves->count; i++) {
        last = moves->items[i];
        slowest = max_real(slowest, last.seconds);
    }
    stat_list_add(stats, "Weight reached",
                  last.weight > 0 ? number_text(last.weight, 2) : label_format("–"));
    stat_list_add(stats, "Last search",
                  run->scout->is_timed ? label_format("%.1f ms", 1000 * last.seconds)
                                       : number_grouped(last.expansions));
    if (run->scout->is_timed) {
        stat_list_add(stats, "Slowest move", label_format("%.1f ms", 1000 * slowest));
    }
}

static struct report report(const struct solver *solver) {
    const struct chase_summary chase = chase_summarise(solver);
    const bool is_caught = solver->status == PS_SOLVED;
    return (struct report){
        .values = {{.key = "caught", .number = is_caught, .is_flag = true},
                   {.key = "moves", .number = (double)chase.moves},
                   {.key = "slowest_move_seconds", .number = chase.slowest_move_seconds}},
        .lines = {{"moves", number_grouped(chase.moves)},
                  {"caught", label_format("%s", is_caught ? "yes" : "no")},
                  {"slowest",
                   label_format("%.40s ms",
                                number_text(1000 * chase.slowest_move_seconds, 2).text)}},
    };
}

const struct task_ops chase_task = {
    .usual_planner = &arastar_planner,
    .suits = world_is_point_on_grid,
    .suited_worlds = "a point on a grid",
    .option = "chase",
    .settings = settings,
    .has_stops = has_stops,
    .cue_numbers = 3,
    .runner = &chase_runner,
    .robot_moves = true,
    .introduction = "Each turn, the robot plans to where the target is and makes one move.",
    .say_move = say_move,
    .say_ending = say_ending,
    .add_stats = add_stats,
    .report = report,
};

void chase_task_on_timetable(struct task *task, double move_milliseconds) {
    task->kind = TASK_CHASE;
    task->target = TARGET_IS_TIMED;
    task->milliseconds = move_milliseconds;
}
