// The whole check of one planner: the traps, and seeded random scenes of every kind that it suits.
#ifndef PATHSCOPE_CHECK_BATTERY_H
#define PATHSCOPE_CHECK_BATTERY_H

#include "check/examine.h"

struct check {
    const char *group; // "validity", "optimality", "determinism" or "traps"
    const char *name;
    const char *what;
    size_t tried;           // scenes; 0 for a check that does not apply, or was not reached
    struct finding finding; // FLAW_NONE if it passed
    struct scene scene;     // the smallest that shows the flaw
};

enum { MOST_CHECKS = 32 };

struct battery {
    struct check checks[MOST_CHECKS];
    size_t count;
    double worst_excess;
    const char *recognised; // the search that it was taken for, and so held to be optimal; or NULL
    bool has_bound;
    bool jumped_queue; // it expanded nodes out of order; only noted, since some correct searches do
    bool was_cut_short; // it stopped at a hang, because each further hang would take the whole
                        // timeout
};

// `progress` gets a share from 0 to 1. NULL if the check could not be made.
struct battery *battery_run(const struct planner_config *config, const struct demands *demands,
                            void (*progress)(double share), struct error *error);
void battery_destroy(struct battery *battery);

#endif
