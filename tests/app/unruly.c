// A plug-in that expands the start at every step, and goes wrong at the fifth.
#include <pathscope/pathscope.h>

#include <stdio.h>
#include <stdlib.h>

enum trouble { CRASH, LOOP, FLOOD, EXIT };

struct unruly {
    const struct ps_problem *problem;
    volatile unsigned steps;
};

static void *create(const struct ps_problem *problem) {
    struct unruly *self = calloc(1, sizeof *self);
    if (self) {
        self->problem = problem;
    }
    return self;
}

static enum ps_status step(void *planner) {
    struct unruly *self = planner;
    const enum trouble trouble = (enum trouble)self->problem->param(self->problem, "trouble");
    PS_EMIT(self->problem->reporter, PS_EVENT_EXPAND, .node = self->problem->graph->start);
    self->steps++;
    while (self->steps == 5) {
        if (trouble == CRASH) {
            abort();
        } else if (trouble == EXIT) {
            _Exit(3);
        } else if (trouble == FLOOD) {
            puts("again and again and again and again and again and again and again");
        }
    }
    return PS_RUNNING;
}

const struct ps_planner pathscope_planner = {
    .api_version = 1,
    .name = "unruly",
    .params = (const struct ps_param[]){{.name = "trouble",
                                         .type = PS_PARAM_CHOICE,
                                         .initial = "crash",
                                         .choices = (const char *const[]){"crash", "loop", "flood",
                                                                          "exit", NULL}},
                                        {0}},
    .create = create,
    .step = step,
    .destroy = free,
};
