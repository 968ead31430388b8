// Drives one planner on one scene, and keeps its result. With no watcher, only paths and phases are
// delivered, and everything else is just counted. What the planner prints then goes to standard
// error.
#ifndef PATHSCOPE_RUN_SOLVER_H
#define PATHSCOPE_RUN_SOLVER_H

#include "run/event_table.h"
#include "run/plugins/event_check.h"
#include "run/reach.h"
#include "run/route.h"
#include "run/scene/scene.h"

#define LAST_STEP UINT64_MAX

// A moment worth jumping to.
struct milestone {
    uint64_t step;
    bool is_path;   // otherwise a phase begins
    double seconds; // of planning, for a path
    double cost;
    double bound;
    char name[96];
};

struct milestones {
    struct milestone *items;
    size_t count;
    size_t capacity;
};

struct step_end {
    enum ps_status status;
    uint64_t checks; // collision checks in this step
};

enum fault_kind {
    FAULT_WRONG,   // an event, a path or a result
    FAULT_CRASH,   // or an exception
    FAULT_ENDLESS, // it was stuck, or went on for too long
};

// Sees every event. Each returns false when memory runs out, which ends the run.
struct watcher {
    bool (*event)(void *context, const struct ps_event *event);
    bool (*step_end)(void *context, struct step_end end);
    void *context;
    // Optional. Each motion that the planner asks about, and the answer.
    void (*motion)(void *context, const double *from, const double *to, bool is_free);
};

struct solver {
    struct planner_config config; // with every "auto" worked out
    struct planner_view view;
    struct query query;
    struct ps_problem problem;
    struct ps_reporter reporter;
    struct ps_random random;
    struct watcher watcher;
    // The space's own, while a watcher sees its motions.
    bool (*motion_is_free)(struct ps_space *space, const double *from, const double *to);
    void *planner; // or NULL, where a task runner takes its place
    struct task_runner *runner;
    struct playback *playback; // or NULL; it takes the place of both, if a worker runs the planner
    enum task_kind task;
    const struct scene *scene;
    size_t dimension;
    bool bounds_hold; // false with an inadmissible heuristic: the planner's proofs assume one
    bool out_of_memory;
    struct event_check event_check; // of a plug-in's events
    struct error fault;             // why its status is PS_FAULTY; or empty
    enum fault_kind fault_kind;

    enum ps_status status;
    uint64_t steps;
    double seconds;    // spent in the planner
    double resumed;    // when the planner last began to work
    double time_limit; // seconds, or 0
    uint64_t stop_at;  // or 0; the step at which a time limit ended an earlier run
    bool is_timed;     // what it does depends on the clock
    const struct solver
        *script; // or NULL; a timed solver, ahead of this one, whose decisions it repeats
    struct route route;
    struct real_array joined; // working room: a lattice's path, joined to the query
    struct milestones milestones;
    struct reach reach; // measured only if the reporter wants REACH_EVENTS
};

// The scene must have a valid query that suits the planner, and its world must outlive the solver
// unchanged. `watcher` may be NULL. Returns NULL when memory runs out.
struct solver *solver_create(const struct scene *scene, const struct planner_config *config,
                             const struct watcher *watcher);
// The same, but it searches for one path, whatever the scene's task is.
struct solver *solver_create_plain(const struct scene *scene, const struct planner_config *config,
                                   const struct watcher *watcher);
// An unwatched solver that has run to its end. NULL, with the cause, if the planner does not suit
// the scene or could not finish.
struct solver *solver_solve(const struct scene *scene, const struct planner_config *config,
                            struct error *error);
void solver_destroy(struct solver *solver);
// False, with the cause, if it has stopped for a fault or has run out of memory. A NULL solver
// counts as out of memory.
bool solver_check(const struct solver *solver, struct error *error);

// For a planner of Pathscope's own that stands for a plug-in: the solver that posed its problem,
// and a way to end the run as PS_FAULTY when this step ends. Only the first fault is kept.
struct solver *solver_of(const struct ps_problem *problem);
void solver_fail(struct solver *solver, enum fault_kind kind, const char *cause);

// A sentence that says why the goal is known to be out of reach before any search; or NULL.
const char *solver_why_unsolvable(const struct solver *solver);

// Whether an implicit graph has had to leave a node out.
bool solver_is_full(const struct solver *solver);

// Steps until the planner ends, `last_step` is done, or the deadline passes. If a worker runs the
// planner, it also returns when it has taken all the steps that have come, step 0 among them.
void solver_run(struct solver *solver, uint64_t last_step, double deadline);
// Takes a new query, if the planner can keep its work; `steps` then says how much of it. The
// reporter's counts are not taken back.
bool solver_requery(struct solver *solver, const struct query *query);

// For a plain solver. Restarting begins at step 0 with another query, and keeps only working
// memory.
void solver_restart(struct solver *solver, const struct query *query);
// As the planner's `repair`.
void solver_repair(struct solver *solver, const struct query *query,
                   const struct node_array *changed);
// The config with every "auto" worked out for this scene, which need not have a query.
struct planner_config solver_resolve(const struct scene *scene,
                                     const struct planner_config *config);

// For a playback, which gives the solver events that have been checked, and the ends of their
// steps.
void solver_keep(struct solver *solver, const struct ps_event *event);
void solver_keep_end(struct solver *solver, struct step_end end);

// From the number of events of each kind: the size of the tree or roadmap, or for a search, the
// nodes that it generated and the arcs that it looked at.
uint64_t counts_nodes(const uint64_t *counts);
uint64_t counts_edges(const uint64_t *counts);

const char *status_name(enum ps_status status);

#endif
