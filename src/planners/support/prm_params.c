// The parameters that the roadmap planners share: sampling, connection, stopping and edge checks.

#include "base/number.h"
#include "planners/sampling/prm.h"
#include "planners/support/optimal_radius.h"

#include <math.h>

static double automatic_vertices(const struct ps_problem *problem) {
    return problem->space->dimension > 2
               ? 1000
               : clamp_real(50 * round(sqrt(problem->space->free_volume) / 20), 100, 2000);
}

static double automatic_radius(const struct ps_problem *problem) {
    return optimal_radius(problem->space->dimension, problem->space->free_volume,
                          problem->param(problem, "vertices"));
}

static double automatic_spread(const struct ps_problem *problem) {
    return problem->param(problem, "radius") / 4;
}

static double automatic_max_vertices(const struct ps_problem *problem) {
    return max_real(3000, 4 * problem->param(problem, "vertices"));
}

static double automatic_max_samples(const struct ps_problem *problem) {
    return 200 *
           max_real(problem->param(problem, "max-vertices"), problem->param(problem, "vertices"));
}

const struct ps_param prmstar_params[] = {
    {.name = "radius-factor",
     .label = "Radius factor",
     .help = "multiplies the shrinking radius; a higher factor gives more edges and shorter paths",
     .advanced = true,
     .initial = "1.1",
     .low = 0.01,
     .high = 100,
     .slider_low = 0.5,
     .slider_high = 3},
    {.name = "k-factor",
     .label = "K factor",
     .help = "above 0, link to the k nearest vertices instead of those within a radius. k grows as "
             "log n, and is multiplied by this",
     .advanced = true,
     .initial = "0",
     .high = 100,
     .slider_high = 3},
    // PRM_PARAMS starts here.
    {.name = "vertices",
     .label = "Vertices",
     .help = "n, how many vertices the roadmap should have; auto gives a larger map more",
     .type = PS_PARAM_INTEGER,
     .initial = "auto",
     .low = 1,
     .high = 1e8,
     .slider_low = 10,
     .slider_high = 20000,
     .automatic = automatic_vertices},
    {.name = "radius",
     .label = "Radius",
     .help = "r, the longest edge. Auto is shorter when there are more vertices, and sets no limit "
             "with K nearest or in PRM*",
     .type = PS_PARAM_LENGTH,
     .initial = "auto",
     .low = 0.001,
     .high = 1e9,
     .automatic = automatic_radius},
    {.name = "sampler",
     .label = "Sampler",
     .help = "where samples are drawn: anywhere (uniform), near an obstacle, between two obstacles "
             "(bridge), or along a coarse path (workspace). Mix takes turns, and bandit learns "
             "which helps most",
     .type = PS_PARAM_CHOICE,
     .initial = "uniform",
     .choices = sampler_names},
    {.name = "stop",
     .label = "Build until",
     .help = "whether to stop when the roadmap has its number of vertices (size), when it joins "
             "the start to the goal (connected), or only when both are true",
     .type = PS_PARAM_CHOICE,
     .initial = "both",
     .choices = (const char *const[]){"both", "size", "connected", NULL}},
    EDGE_CHECK_PARAMS,
    {.name = "k",
     .label = "K nearest",
     .help = "try edges to only this many nearest vertices; 0 for all within the radius",
     .type = PS_PARAM_INTEGER,
     .advanced = true,
     .initial = "0",
     .high = 10000,
     .slider_high = 40},
    {.name = "max-degree",
     .label = "Max degree",
     .help = "the most edges that a vertex may have; 0 for no limit",
     .type = PS_PARAM_INTEGER,
     .advanced = true,
     .initial = "0",
     .high = 10000,
     .slider_high = 40},
    {.name = "spread",
     .label = "Probe spread",
     .help = "the near-obstacle and bridge samplers test two points; this is their typical "
             "distance (a standard deviation)",
     .type = PS_PARAM_LENGTH,
     .advanced = true,
     .initial = "auto",
     .low = 0.001,
     .high = 1e9,
     .automatic = automatic_spread},
    {.name = "epsilon",
     .label = "Epsilon",
     .help = "the probability that the bandit tries a random sampler, not its best one",
     .advanced = true,
     .initial = "0.2",
     .high = 1},
    {.name = "guide-link",
     .label = "Guide link",
     .help = "for an arm: the link whose end the workspace sampler puts on its coarse path; 0 for "
             "the tip",
     .type = PS_PARAM_INTEGER,
     .advanced = true,
     .initial = "0",
     .high = PS_MAX_DIMENSION},
    {.name = "max-vertices",
     .label = "Max vertices",
     .help = "give up at this many vertices, if the start and the goal are still not connected",
     .type = PS_PARAM_INTEGER,
     .advanced = true,
     .initial = "auto",
     .low = 1,
     .high = 1e9,
     .slider_low = 10,
     .slider_high = 100000,
     .automatic = automatic_max_vertices},
    {.name = "max-samples",
     .label = "Max samples",
     .help = "stop after this many samples, blocked ones too",
     .type = PS_PARAM_INTEGER,
     .advanced = true,
     .initial = "auto",
     .low = 1,
     .high = 1e12,
     .slider_low = 10,
     .slider_high = 1e7,
     .automatic = automatic_max_samples},
    {0},
};
