// What differs between a Python planner on a graph and one in a space.
#ifndef PATHSCOPE_RUN_PYTHON_DIALECT_H
#define PATHSCOPE_RUN_PYTHON_DIALECT_H

#include "run/python/talk.h"

struct dialect {
    const char *name;
    // Adds the fields that describe the problem to the job. NULL when memory runs out.
    void *(*create)(const struct ps_problem *problem, struct talk *talk);
    void (*destroy)(void *self);
    record_taker *take;
    // These two are given the records that were kept, in turn.
    bool (*begins_step)(const void *self, const struct record *record);
    // Reports the record's events. False when memory runs out.
    bool (*play)(void *self, const struct record *record);
};

extern const struct dialect graph_dialect;
extern const struct dialect space_dialect;

#endif
