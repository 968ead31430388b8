// A run that can be watched, and moved to any step in either direction.
//
// The planner only ever writes history, and the state is only ever folded from history, so the
// state at a step cannot depend on how one got there. A second, unwatched copy of the planner, the
// scout, hurries ahead to learn how long the run is and where its milestones lie.
#ifndef PATHSCOPE_RUN_REPLAY_RUN_H
#define PATHSCOPE_RUN_REPLAY_RUN_H

#include "run/replay/history.h"
#include "run/replay/motion.h"

#define WHOLE_STEP UINT32_MAX

struct position {
    uint64_t step;
    uint32_t events; // how many of its events have happened; WHOLE_STEP once the step has ended
};

// The events of the current step.
struct moment {
    struct ps_event *items;
    size_t count;
    size_t capacity;
    size_t shown; // how many of them the state includes
    bool ended;   // all of them, and the end of the step too
    struct step_end end;
    // What the shown events replaced, so that a change can be animated.
    struct node_array old_parents; // for each event, its vertex's parent before it; or PS_NO_NODE
    struct route old_route;        // as it was before the last PS_EVENT_PATH among them
};

struct run {
    const struct scene *scene;
    struct planner_config config;
    size_t cap;
    struct solver *solver;
    struct solver *scout;
    struct history history;
    struct history_reader reader;
    struct run_state state;
    struct moment moment;
    struct motion motion; // set by whatever plays the run
    uint64_t kinds_seen;  // a bit for each kind of event known to occur
    uint64_t edition;     // changes whenever the same step may look different from before
    bool out_of_memory;
};

// At step 0, or before it if a worker runs the planner. The scene must have a valid query; after
// its world changes, the run can only be destroyed. `cap` is for history, in bytes. NULL when
// memory runs out.
struct run *run_create(const struct scene *scene, const struct planner_config *config, size_t cap);
void run_destroy(struct run *run);

// Moves towards `target`, and is true once it is there or at the end of the run. It stops between
// steps when the deadline passes; call it again to go on. It also stops, whatever the deadline is,
// at a step that a worker has not sent yet.
bool run_seek(struct run *run, struct position target, double deadline);
// True once the scout has finished.
bool run_scout(struct run *run, double deadline);
// After the scene's start or goal moved. If the planner can keep some of its work, the run goes
// back to the last step that it keeps, unless it is already before that step. If false, the run can
// only be destroyed.
bool run_requery(struct run *run);

enum search_outcome { SEARCH_FOUND, SEARCH_NEVER, SEARCH_UNFINISHED };

// Steps on to the first step with an event, not yet shown, that passes the test, and gives that
// event's index in the moment.
enum search_outcome run_find_event(struct run *run,
                                   bool (*test)(const struct ps_event *event, const void *context),
                                   const void *context, double deadline, size_t *index);

struct position run_position(const struct run *run);
bool run_has_begun(const struct run *run);
bool run_is_over(const struct run *run);
bool run_length_is_known(const struct run *run);
// The number of steps, or as many as are known of so far.
uint64_t run_length(const struct run *run);
// The greatest cost that its search or its tree gets to, as far as that is known.
double run_reach(const struct run *run);
const struct milestones *run_milestones(const struct run *run);
// Whether another seed could change it, as far as is known by now.
bool run_uses_seed(const struct run *run);
// Why it will end as PS_FAULTY, if that is known by now; otherwise NULL.
const struct error *run_fault(const struct run *run);

static inline struct position whole_step(uint64_t step) {
    return (struct position){step, WHOLE_STEP};
}

static inline bool run_has_kind(const struct run *run, enum ps_event_kind kind) {
    return run->kinds_seen >> kind & 1;
}

// Whether an event that is shown in this step came from that line of the planner's code.
static inline bool run_has_shown_line(const struct run *run, int line) {
    for (size_t i = 0; i < run->moment.shown; i++) {
        if (run->moment.items[i].line == line) {
            return true;
        }
    }
    return false;
}

static inline bool run_is_on_graph(const struct run *run) {
    return run->config.planner->needs == PS_NEEDS_GRAPH;
}

static inline bool run_shows_source(const struct run *run) {
    return run->config.planner->traits & PS_SHOWS_SOURCE;
}

// Whether its frontier, costs and parents are worked out from its expansions alone. Its order is
// then not known.
static inline bool run_is_inferred(const struct run *run) {
    return run_shows_source(run) && run->state.progress.is_inferred;
}

static inline bool run_is_on_cells(const struct run *run) {
    return run_is_on_graph(run) && world_has_space(&run->scene->world);
}

static inline enum task_kind run_task(const struct run *run) {
    return run->scout->task;
}

static inline bool run_has_moving_robot(const struct run *run) {
    return task_kinds[run_task(run)]->robot_moves;
}

#endif
