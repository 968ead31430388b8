#include "check/battery.h"

#include "base/number.h"
#include "check/random_scenes.h"
#include "check/shrink.h"
#include "check/traps.h"
#include "run/plugins/plugin.h"

#include <stdlib.h>

enum { TRAP_SEEDS = 3, REPEATED = 6, MOST_EXTRA_SEEDS = 40, FIRST_TRAP = FLAW_COUNT - 1 };

static const struct family {
    bool (*make)(struct scene *scene, uint64_t seed);
    uint64_t searched; // how many scenes
    uint64_t sampled;
    uint64_t sampled_in_python; // which is a thousand times slower
} families[] = {
    {random_grid, 120, 30, 10}, {random_roads, 30, 0, 0}, {random_robot_scene, 12, 12, 4}};

static const char *const wordings[FLAW_COUNT][3] = {
    [FLAW_CRASH] = {"validity", "crashes", "does not crash"},
    [FLAW_HANG] = {"validity", "ends", "comes to an end"},
    [FLAW_FAULT] = {"validity", "reports",
                    "reports valid events, and whole paths with their true cost"},
    [FLAW_COLLISION] = {"validity", "collisions", "keeps its paths clear of obstacles"},
    [FLAW_MISSED_PATH] = {"validity", "complete", "finds every path that it should find"},
    [FLAW_RISE] = {"validity", "improves", "never lets the best cost rise"},
    [FLAW_STALE_COST] = {"validity", "tree", "keeps the costs in a tree up to date"},
    [FLAW_ELLIPSE] = {"validity", "ellipse", "samples within an ellipse that never grows"},
    [FLAW_DEAR] = {"optimality", "optimal", "finds paths as cheap as it claims"},
    [FLAW_UNREPEATABLE] = {"determinism", "repeats", "gives the same events for the same seed"},
};

struct campaign {
    struct battery *battery;
    const struct planner_config *config;
    struct demands demands;
    struct tree_evidence tree;
    struct check suspect; // the first run that looked as if its tree had stale costs
};

static bool is_python(const struct campaign *self) {
    return self->config->planner->traits & TRAIT_APART;
}

static bool samples(const struct campaign *self) {
    return self->config->planner->needs == PS_NEEDS_SPACE;
}

static bool keep_failure(struct campaign *self, struct check *check, const struct scene *scene,
                         const struct finding *finding, struct error *error) {
    self->battery->was_cut_short |= finding->flaw == FLAW_HANG;
    if (check->finding.flaw != FLAW_NONE) {
        return true;
    }
    check->finding = *finding;
    return scene_copy(&check->scene, scene, error) &&
           shrink(&check->scene, &self->demands, &check->finding, error);
}

// A flaw that is found hides those that would have been looked for after it.
static void count_tried(struct campaign *self, const struct assessment *assessment) {
    const enum flaw found = assessment->finding.flaw;
    for (enum flaw flaw = FLAW_CRASH; flaw < FLAW_COUNT; flaw++) {
        const bool applies =
            flaw == FLAW_UNREPEATABLE
                ? self->demands.repeats && config_time_limit(self->config) == 0
            : flaw == FLAW_DEAR
                ? assessment->excess > 0 && (assessment->has_bound || self->demands.is_optimal)
            : flaw == FLAW_STALE_COST
                ? assessment->has_tree || tree_runs_recognised(&assessment->tree) > 0
                : flaw != FLAW_ELLIPSE || assessment->has_ellipse;
        self->battery->checks[flaw - 1].tried +=
            flaw == found || (applies && (found == FLAW_NONE || flaw < found));
    }
}

static bool weigh_tree(struct campaign *self, const struct scene *scene,
                       const struct assessment *assessment, struct error *error) {
    self->tree.only_right += assessment->tree.only_right;
    self->tree.only_stale += assessment->tree.only_stale;
    self->tree.neither += assessment->tree.neither;
    self->tree.both += assessment->tree.both;
    if (assessment->suspicion.flaw == FLAW_NONE || self->suspect.finding.flaw != FLAW_NONE) {
        return true;
    }
    self->suspect.finding = assessment->suspicion;
    return scene_copy(&self->suspect.scene, scene, error);
}

// `trap` is NULL for a random scene. A flaw that the trap was not set for is not held against it,
// if it is known already.
static bool try_scene(struct campaign *self, struct scene *scene, const struct trap *trap,
                      struct error *error) {
    struct battery *battery = self->battery;
    struct assessment assessment;
    scene->planners[0] = *self->config;
    if (battery->was_cut_short || !scene_check_planner(scene, self->config, error)) {
        return true;
    }
    if (!examine(scene, &self->demands, &assessment, error) ||
        !weigh_tree(self, scene, &assessment, error)) {
        return false;
    }
    const enum flaw flaw = assessment.finding.flaw;
    struct check *check = flaw == FLAW_NONE ? NULL : &battery->checks[flaw - 1];
    battery->has_bound |= assessment.has_bound;
    battery->jumped_queue |= assessment.jumped_queue;
    battery->worst_excess = max_real(battery->worst_excess, assessment.excess);
    if (!trap) {
        count_tried(self, &assessment);
    } else if (!check || flaw == trap->flaw || check->finding.flaw == FLAW_NONE) {
        check = &battery->checks[FIRST_TRAP + (trap - traps)];
        check->tried++;
    }
    return flaw == FLAW_NONE || keep_failure(self, check, scene, &assessment.finding, error);
}

static bool try_trap(struct campaign *self, const struct trap *trap, struct error *error) {
    struct scene scene;
    bool is_sound = trap_scene(trap, &scene, error);
    self->demands.is_easy = trap->is_easy;
    self->demands.repeats = false;
    for (scene.seed = 1;
         is_sound && scene.seed <= (samples(self) && !is_python(self) ? TRAP_SEEDS : 1);
         scene.seed++) {
        is_sound = try_scene(self, &scene, trap, error);
    }
    scene_finish(&scene);
    return is_sound;
}

static bool try_random(struct campaign *self, const struct family *family, uint64_t seed,
                       struct error *error) {
    struct scene scene;
    self->demands.is_easy = false;
    self->demands.repeats = seed <= (samples(self) && is_python(self) ? 1 : REPEATED);
    const bool is_sound =
        (family->make(&scene, seed) || FAIL_MEMORY(error)) && try_scene(self, &scene, NULL, error);
    scene_finish(&scene);
    return is_sound;
}

// Before anything is judged, many runs show what kind of search it is. A Python planner cannot
// claim a bound, so one that is A* or Dijkstra's algorithm is held to their bound.
static bool survey(struct campaign *self, struct error *error) {
    bool is_sound = true;
    bool is_alive = true;
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        for (uint64_t seed = 1; seed <= families[i].searched && is_sound && is_alive; seed++) {
            struct scene scene;
            struct assessment assessment = {.search = self->demands.search};
            struct error unsuited;
            is_sound = families[i].make(&scene, seed) || FAIL_MEMORY(error);
            scene.planners[0] = *self->config;
            is_sound = is_sound && (!scene_check_planner(&scene, self->config, &unsuited) ||
                                    examine(&scene, &self->demands, &assessment, error));
            is_alive =
                assessment.finding.flaw != FLAW_HANG && assessment.finding.flaw != FLAW_CRASH;
            self->demands.search = assessment.search;
            scene_finish(&scene);
        }
    }
    self->battery->recognised = is_python(self) && !self->demands.is_optimal
                                    ? search_recognised(&self->demands.search)
                                    : NULL;
    self->demands.is_optimal |= self->battery->recognised != NULL;
    return is_sound;
}

static bool settle_tree(struct campaign *self, struct error *error) {
    const struct family *family = &families[0];
    bool is_sound = true;
    for (uint64_t i = 1; i <= MOST_EXTRA_SEEDS && is_sound && tree_is_in_doubt(&self->tree); i++) {
        is_sound = try_random(self, family, family->sampled_in_python + i, error);
    }
    if (!is_sound || !tree_is_stale(&self->tree) || self->suspect.finding.flaw == FLAW_NONE) {
        return is_sound;
    }
    self->demands.suspects_tree = true;
    return keep_failure(self, &self->battery->checks[FLAW_STALE_COST - 1], &self->suspect.scene,
                        &self->suspect.finding, error);
}

static void list_checks(struct battery *battery) {
    for (enum flaw flaw = FLAW_CRASH; flaw < FLAW_COUNT; flaw++) {
        battery->checks[battery->count++] = (struct check){
            .group = wordings[flaw][0], .name = wordings[flaw][1], .what = wordings[flaw][2]};
    }
    for (const struct trap *trap = traps; trap->name && battery->count < MOST_CHECKS; trap++) {
        battery->checks[battery->count++] =
            (struct check){.group = "traps", .name = trap->name, .what = trap->what};
    }
}

struct battery *battery_run(const struct planner_config *config, const struct demands *demands,
                            void (*progress)(double share), struct error *error) {
    struct battery *battery = calloc(1, sizeof *battery);
    struct campaign self = {battery, config, .demands = *demands};
    if (!battery) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    list_checks(battery);
    const size_t stages = COUNT_OF(families) + 1;
    const double parts = (double)stages;
    bool is_sound = config->planner->needs != PS_NEEDS_GRAPH ||
                    !(config->planner->traits & TRAIT_UNTRUSTED) || survey(&self, error);
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        const uint64_t count = !samples(&self)    ? families[i].searched
                               : is_python(&self) ? families[i].sampled_in_python
                                                  : families[i].sampled;
        for (uint64_t seed = 1; seed <= count && is_sound; seed++) {
            progress(((double)i + (double)seed / (double)count) / parts);
            is_sound = try_random(&self, &families[i], seed, error);
        }
    }
    for (size_t i = FIRST_TRAP; i < battery->count && is_sound; i++) {
        progress(1 - (double)(battery->count - i) / (double)(battery->count - FIRST_TRAP) / parts);
        is_sound = try_trap(&self, &traps[i - FIRST_TRAP], error);
    }
    is_sound = is_sound && settle_tree(&self, error);
    scene_finish(&self.suspect.scene);
    if (!is_sound) {
        battery_destroy(battery);
        return NULL;
    }
    return battery;
}

void battery_destroy(struct battery *battery) {
    for (size_t i = 0; battery && i < battery->count; i++) {
        scene_finish(&battery->checks[i].scene);
    }
    free(battery);
}
