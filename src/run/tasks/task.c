#include "run/tasks/task.h"

#include "base/number.h"

#include <stdlib.h>

const char *const target_rule_names[] = {"flees", "route", "dragged", "timed", NULL};

const struct task_setting max_moves_setting = {
    .param = {.name = "max-moves", .type = PS_PARAM_INTEGER, .high = 1e9},
    .offset = offsetof(struct task, max_moves),
    .option = "max-moves",
};

struct task task_default(void) {
    return (struct task){.milliseconds = USUAL_MOVE_MILLISECONDS, .returns = true};
}

bool task_copy(struct task *to, const struct task *from) {
    *to = *from;
    to->cues = (struct cues){0};
    return ARRAY_COPY(&to->cues, &from->cues);
}

void task_finish(struct task *task) {
    free(task->cues.items);
    task->cues = (struct cues){0};
}

bool task_check(const struct task *task, struct error *error) {
    return !task_ops(task)->check || task_ops(task)->check(task, error);
}

void task_use_stops(struct task *task) {
    task->target = TARGET_FOLLOWS_ROUTE;
}

_Static_assert(sizeof(enum target_rule) == sizeof(unsigned), "a choice is read as an unsigned");

double task_get(const struct task *task, const struct task_setting *setting) {
    const void *member = (const char *)task + setting->offset;
    if (setting->is_flag) {
        return *(const bool *)member;
    }
    return setting->param.type == PS_PARAM_CHOICE ? *(const unsigned *)member
                                                  : *(const double *)member;
}

void task_set(struct task *task, const struct task_setting *setting, double value) {
    void *member = (char *)task + setting->offset;
    if (setting->is_flag) {
        *(bool *)member = value != 0;
    } else if (setting->param.type == PS_PARAM_CHOICE) {
        *(unsigned *)member = (unsigned)value;
    } else {
        *(double *)member = value;
    }
}

double task_least_cost(const struct task *task, const struct grid *grid) {
    double least = grid_least_cost(grid);
    for (size_t i = 0; i < task->cues.count; i++) {
        least = min_real(least, ground_cost(task->cues.items[i].ground));
    }
    return least;
}
