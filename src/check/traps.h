// Scenes on which planners are known to go wrong.
#ifndef PATHSCOPE_CHECK_TRAPS_H
#define PATHSCOPE_CHECK_TRAPS_H

#include "check/observer.h"

struct trap {
    const char *name;
    const char *what;
    enum flaw flaw; // that it is set for
    bool is_easy;   // even a planner that samples must find the path
    const char *scene;
};

extern const struct trap traps[]; // ends with a NULL name

// Finish the scene even after a failure.
bool trap_scene(const struct trap *trap, struct scene *scene, struct error *error);

#endif
