// The steps of a run that a worker has sent so far. The scout and the watched solver play the same
// transcript, so a plug-in runs only once, however often the user goes back.
#ifndef PATHSCOPE_RUN_REMOTE_TRANSCRIPT_H
#define PATHSCOPE_RUN_REMOTE_TRANSCRIPT_H

#include "run/remote/inbox.h"
#include "run/solver.h"

struct transcript {
    int users;
    const struct scene *scene;
    struct planner_config config;
    struct inbox inbox;
    struct byte_array bytes;
    uint64_t steps;
    bool is_whole;
    double seconds;
    struct standing standing;
    bool has_standing;
    struct points guide;
    struct error fault; // why the last step ends as PS_FAULTY
};

// It lasts until the transcript next receives.
struct transcript_step {
    struct step_facts facts;
    struct span printed;
    const uint8_t *events; // for the codec; NULL if the worker failed in this step
};

// The scene must outlive it. NULL when memory runs out.
struct transcript *transcript_create(const struct scene *scene,
                                     const struct planner_config *config);
struct transcript *transcript_share(struct transcript *transcript);
// The last user's call stops the worker.
void transcript_release(struct transcript *transcript);

// Whether the step at `offset` has come. The first call starts the worker, and a failure to do so
// is the run's fault at step 0. See inbox_next for the deadline.
bool transcript_has_step(struct transcript *transcript, size_t offset, double deadline);
// Reads a step that has come. `offset` starts at 0, and is moved on.
struct transcript_step transcript_read(const struct transcript *transcript, size_t *offset);

#endif
