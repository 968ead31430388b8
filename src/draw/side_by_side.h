// One to four runs on one scene, shown side by side at the same step. Each run with its picture is
// called a lane. The window and recordings both use this.
#ifndef PATHSCOPE_DRAW_SIDE_BY_SIDE_H
#define PATHSCOPE_DRAW_SIDE_BY_SIDE_H

#include "draw/legend.h"
#include "draw/view.h"
#include "run/explain/first_difference.h"

enum { MOST_CELLS_CHECKED_UNASKED = 4 * 1000 * 1000 };

// Starts zeroed.
struct side_by_side {
    const struct scene *scene;
    size_t count;
    struct run *runs[SCENE_MAX_PLANNERS]; // all NULL while there is no query, or a `hindrance`
    struct error hindrance;               // why a planner cannot run on this scene; or empty
    struct solver *shortest;              // finds the shortest path at any angle
    struct heuristic_check *heuristic_checks[SCENE_MAX_PLANNERS];
    struct first_difference *difference; // of a plug-in from a built-in search; or NULL
    struct view views[SCENE_MAX_PLANNERS];
};

void side_by_side_finish(struct side_by_side *lanes);
// Starts each of the scene's planners afresh. `cap` limits the bytes of all their histories
// together. When memory runs out, it returns false and leaves no runs.
bool side_by_side_start(struct side_by_side *lanes, const struct scene *scene, size_t cap);
// Call this after the start or the goal has moved. Planners that can keep their work keep it, and
// the others start afresh.
bool side_by_side_requery(struct side_by_side *lanes, size_t cap);

// The next three share the time until the deadline among the lanes, and return true once all are
// done.

// If `target` is partway through a step, only lane `lead` goes there; the others wait before that
// step.
bool side_by_side_seek(struct side_by_side *lanes, struct position target, size_t lead,
                       double deadline);
// Runs each planner ahead of what is shown, to learn how long its run is.
bool side_by_side_scout(struct side_by_side *lanes, double deadline);
// Checks each graph search's heuristic against the true costs, and finds the shortest path at any
// angle for the other planners, and where a plug-in first differs from a built-in search. On a very
// large map it does only what a heat map needs.
bool side_by_side_find_optima(struct side_by_side *lanes, double deadline);

// Gives the lanes the motion that goes with `step`. A lane that is at another step is not animated.
void side_by_side_set_motion(struct side_by_side *lanes, uint64_t step, struct motion motion);

// False for a world that is too large to list, such as a puzzle, and for a task of many searches.
bool side_by_side_can_check_heuristic(const struct side_by_side *lanes, size_t index);
bool side_by_side_has_runs(const struct side_by_side *lanes);
bool side_by_side_is_over(const struct side_by_side *lanes);
bool side_by_side_length_is_known(const struct side_by_side *lanes);
// The latest step that any lane is at, and the length of the longest run.
uint64_t side_by_side_step(const struct side_by_side *lanes);
uint64_t side_by_side_length(const struct side_by_side *lanes);
// The cost of the cheapest path, or HUGE_VAL if it is not known. For a graph search that is the
// path on its graph; for a sampling or any-angle planner, the path at any angle.
double side_by_side_optimum(const struct side_by_side *lanes, size_t index);
// The lowest of the lanes' optima, or HUGE_VAL until all are known.
double side_by_side_shared_optimum(const struct side_by_side *lanes);
// The top of a lane's colour scale. Lanes whose colours measure the same thing share one.
double side_by_side_scale_top(const struct side_by_side *lanes, size_t index);
struct legend side_by_side_legend(const struct side_by_side *lanes, const struct theme *theme,
                                  const struct panes *panes);

// Where lane `index` goes. `area` is split into the columns and rows that show the maps largest.
// `trim` is the height that each lane needs besides its map.
struct rect side_by_side_place(size_t count, size_t index, struct rect area, struct rect map,
                               double trim, double gap);
// A lane's colour, name and cost, on one line.
void side_by_side_paint_heading(const struct side_by_side *lanes, size_t index,
                                struct canvas *canvas, struct rect box, const struct theme *theme,
                                double size);

#endif
