// A study of the compared planners over many seeds. It runs in the background, and any edit ends
// it.
#ifndef PATHSCOPE_APP_STATE_SEED_STUDY_H
#define PATHSCOPE_APP_STATE_SEED_STUDY_H

#include "app/ui/message.h"
#include "run/results.h"

enum { STUDY_SEEDS = 50 };

struct seed_study {
    struct study *running; // or NULL
    bool is_shown;
    struct curves curves[2]; // by step, and by time
    struct summary summaries[SCENE_MAX_PLANNERS];
};

void seed_study_begin(struct seed_study *study, struct message *message, struct scene *scene);
void seed_study_end(struct seed_study *study);
// Call it each frame. It takes the results once they are ready.
void seed_study_collect(struct seed_study *study, struct message *message);

#endif
