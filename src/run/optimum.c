#include "run/optimum.h"

struct solver *optimum_create(const struct scene *scene) {
    struct choice choice;
    struct error error;
    const bool suits = choice_parse(&choice, "visibility:max-corners=20000", &error) &&
                       scene_check_planner(scene, &choice, &error);
    return suits ? solver_create(scene, &choice, NULL) : NULL;
}

double optimum_cost(const struct solver *solver) {
    return solver && solver->status == PS_SOLVED ? solver->route.cost : HUGE_VAL;
}
