// What the tests and benchmarks ask of the built page, beside what a user can do with it.
#include "formats/load.h"
#include "formats/results/trace.h"
#include "shell/web/tab.h"

FOR_PAGE(findControl)
bool probe_find_control(const struct tab *tab, const char *name, struct point *pixel);
// Runs the scene as `pathscope plan FILE -p PLANNER --trace TRACE` does; the last two may be empty.
// Returns the seconds of planning, or a negative number with the cause in `error`.
FOR_PAGE(plan)
double probe_plan(const char *file, const char *planner, const char *trace, struct error *error);

bool probe_find_control(const struct tab *tab, const char *name, struct point *pixel) {
    return app_find_control(tab->app, name, pixel);
}

static double plan(struct scene *scene, const char *planner, const char *trace,
                   struct error *error) {
    if ((*planner && !config_parse(&scene->planners[0], planner, error)) ||
        !scene_check_query(scene, false, error)) {
        return -1;
    }
    struct solver *solver = solver_solve(scene, &scene->planners[0], error);
    const bool is_done = solver && (!*trace || trace_save(scene, solver, trace, error));
    const double seconds = is_done ? solver->seconds : -1;
    solver_destroy(solver);
    return seconds;
}

double probe_plan(const char *file, const char *planner, const char *trace, struct error *error) {
    struct document *document = document_load(file, &(const struct load_options){0}, error);
    const double seconds = document ? plan(&document->scene, planner, trace, error) : -1;
    document_destroy(document);
    return seconds;
}
