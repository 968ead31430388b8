// How a solver runs a stand-in: it plays the steps of a transcript, and so gets the events, counts
// and result of the worker's solver. Those events were checked there.
#ifndef PATHSCOPE_RUN_REMOTE_PLAYBACK_H
#define PATHSCOPE_RUN_REMOTE_PLAYBACK_H

#include "run/solver.h"

// Its worker starts only when the first step is asked for. NULL when memory runs out.
struct playback *playback_create(const struct scene *scene, const struct planner_config *config);
void playback_destroy(struct playback *playback);
// Has a new playback play the same run as another, with no worker of its own.
void playback_follow(struct playback *playback, const struct playback *first);

// Whether the next step has come. See inbox_next for the deadline.
bool playback_has_step(struct playback *playback, double deadline);
// As solver_run.
void playback_run(struct solver *solver, uint64_t last_step, double deadline);
// As solver_is_full.
bool playback_is_full(const struct playback *playback);

#endif
