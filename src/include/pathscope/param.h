// A planner declares its parameters. Controls, help, validation and scene files are generated
// from the declarations.
#ifndef PATHSCOPE_PARAM_H
#define PATHSCOPE_PARAM_H

#include <stdbool.h>

struct ps_problem;

#define PS_MAX_PARAMS 16
#define PS_MAX_LIST 16

enum ps_param_type {
    PS_PARAM_REAL,
    PS_PARAM_LENGTH, // a real in the world's units, which --metres converts
    PS_PARAM_INTEGER,
    PS_PARAM_CHOICE, // one of `choices`; its value is the index
    PS_PARAM_LIST,   // reals, written 4/3/2.5
    // The world supplies the choices, and the graph's heuristic follows the user's.
    PS_PARAM_HEURISTIC,
    // Milliseconds, or 0 for no limit. Planners have no clock: once this much planning time has
    // passed and there is a path, Pathscope stops calling `step`.
    PS_PARAM_TIME_LIMIT,
};

struct ps_param {
    const char *name;  // on the command line
    const char *label; // in the window
    const char *help;  // one line
    enum ps_param_type type;
    bool advanced;       // the window shows it only on request
    const char *initial; // the default, as a user would write it
    double low;          // the values allowed
    double high;
    double slider_low; // the values worth a slider, if they are fewer
    double slider_high;
    const char *const *choices; // ends with NULL
    // If set, the value may be "auto", and this gives it. It can read earlier parameters.
    double (*automatic)(const struct ps_problem *problem);
};

#endif
