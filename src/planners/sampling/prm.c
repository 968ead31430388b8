// The probabilistic roadmap (Kavraki, Svestka, Latombe and Overmars, 1996). Building does not look
// at the query, so one roadmap serves many: when start or goal moves, only what came after the
// building is taken back.

#include "base/metric.h"
#include "base/number.h"
#include "planners/registry.h"
#include "planners/sampling/roadmap.h"
#include "planners/search/preset.h"

#include <math.h>
#include <stdlib.h>

enum line {
    LINE_BUILD = 1,
    LINE_SAMPLE,
    LINE_REJECT,
    LINE_VERTEX,
    LINE_EDGE,
    LINE_QUERY,
    LINE_MORE,
    LINE_SEARCH,
};

enum phase { BUILDING, ADDING_START, ADDING_GOAL, CONNECTING, SEARCHING };

struct prm {
    const struct ps_problem *problem;
    struct roadmap roadmap;
    struct best_first search;
    struct neighbours near;
    enum phase phase;
    double radius;
    double wanted_vertices;
    double max_vertices;
    double max_samples;
    uint64_t samples;
    uint64_t samples_built; // when building ended; each was one step
    struct ps_random random_built;
};

static void announce(const struct prm *self, int line, const char *name) {
    PS_EMIT(self->problem->reporter, PS_EVENT_PHASE, .line = line, .text = name);
}

static ps_node add_and_connect(struct prm *self, const double *state) {
    struct roadmap *roadmap = &self->roadmap;
    struct ps_space *space = self->problem->space;
    roadmap->out_of_memory |=
        !vertices_within(&roadmap->vertices, state, self->radius, &self->near);
    const ps_node x = roadmap_add_vertex(roadmap, state);
    if (roadmap->out_of_memory) {
        return x;
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_VERTEX, .line = LINE_VERTEX, .node = x,
            .state = state);
    PS_EMIT(self->problem->reporter, PS_EVENT_NEIGHBOURHOOD, .line = LINE_VERTEX, .node = x,
            .value = self->radius, .count = (uint32_t)self->near.count);
    neighbours_sort(&self->near);
    for (size_t i = 0; i < self->near.count; i++) {
        const ps_node v = self->near.items[i].vertex;
        const bool is_free =
            space->motion_is_free(space, state, vertices_state(&roadmap->vertices, v));
        if (is_free) {
            roadmap_add_edge(roadmap, x, v);
        }
        PS_EMIT(self->problem->reporter, is_free ? PS_EVENT_EDGE : PS_EVENT_REFUSE,
                .line = LINE_EDGE, .node = x, .other = v);
    }
    return x;
}

static void draw_sample(struct prm *self) {
    struct ps_space *space = self->problem->space;
    double x[PS_MAX_DIMENSION];
    self->samples++;
    space->sample(space, self->problem->random, x);
    PS_EMIT(self->problem->reporter, PS_EVENT_SAMPLE, .line = LINE_SAMPLE, .state = x);
    if (!space->state_is_free(space, x)) {
        PS_EMIT(self->problem->reporter, PS_EVENT_REJECT, .line = LINE_REJECT, .state = x);
        return;
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = LINE_REJECT);
    add_and_connect(self, x);
}

static bool may_sample(const struct prm *self, double vertex_limit) {
    return (double)self->roadmap.vertices.count < vertex_limit &&
           (double)self->samples < self->max_samples;
}

static void build(struct prm *self) {
    PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = LINE_BUILD);
    draw_sample(self);
    if (!may_sample(self, self->wanted_vertices)) {
        roadmap_save(&self->roadmap);
        self->samples_built = self->samples;
        self->random_built = *self->problem->random;
        self->phase = ADDING_START;
    }
}

static enum ps_status connect_or_search(struct prm *self) {
    struct roadmap *roadmap = &self->roadmap;
    if (roadmap_connects(roadmap, roadmap->graph.start, roadmap->graph.goal)) {
        const struct search_settings astar = {
            .order = PS_ORDER_F, .weight = 1, .lines = search_lines_from(LINE_SEARCH)};
        announce(self, LINE_SEARCH, "Searching the roadmap");
        best_first_init(&self->search, &roadmap->graph, self->problem->reporter, &astar);
        self->phase = SEARCHING;
        return PS_RUNNING;
    }
    // The start and the goal are not samples, so they do not count against the limit.
    if (!may_sample(self, self->max_vertices + 2)) {
        PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = LINE_MORE);
        return PS_GAVE_UP;
    }
    if (self->samples == self->samples_built) {
        announce(self, LINE_MORE, "Sampling until they connect");
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = LINE_MORE);
    draw_sample(self);
    return PS_RUNNING;
}

static enum ps_status search(struct prm *self) {
    const enum ps_status status = best_first_step(&self->search);
    if (status != PS_SOLVED) {
        return status;
    }
    const double cost = best_first_trace(&self->search);
    struct real_array states = {0};
    const bool gathered = !self->search.out_of_memory &&
                          vertices_gather(&self->roadmap.vertices, &self->search.path, &states);
    if (gathered) {
        PS_EMIT(self->problem->reporter, PS_EVENT_PATH,
                .line = self->search.settings.lines.goal_test, .states = states.items,
                .count = (uint32_t)self->search.path.count, .g = cost);
    }
    free(states.items);
    return gathered ? PS_SOLVED : PS_OUT_OF_MEMORY;
}

static void add_goal(struct prm *self) {
    const struct ps_problem *problem = self->problem;
    struct ps_graph *graph = &self->roadmap.graph;
    PS_EMIT(problem->reporter, PS_EVENT_LINE, .line = LINE_QUERY);
    const bool apart = problem->space->distance(problem->space, problem->start, problem->goal) > 0;
    graph->goal = apart ? add_and_connect(self, problem->goal) : graph->start;
}

static enum ps_status step(void *planner) {
    struct prm *self = planner;
    enum ps_status status = PS_RUNNING;
    switch (self->phase) {
    case BUILDING:
        build(self);
        break;
    case ADDING_START:
        announce(self, LINE_QUERY, "Joining start and goal");
        self->roadmap.graph.start = add_and_connect(self, self->problem->start);
        self->phase = ADDING_GOAL;
        break;
    case ADDING_GOAL:
        add_goal(self);
        self->phase = CONNECTING;
        break;
    case CONNECTING:
        status = connect_or_search(self);
        break;
    case SEARCHING:
        status = search(self);
        break;
    }
    return self->roadmap.out_of_memory ? PS_OUT_OF_MEMORY : status;
}

static uint64_t requery(void *planner) {
    struct prm *self = planner;
    if (self->phase != BUILDING) {
        best_first_finish(&self->search);
        roadmap_restore(&self->roadmap);
        self->samples = self->samples_built;
        *self->problem->random = self->random_built;
        self->phase = ADDING_START;
    }
    return self->samples;
}

static void *create(const struct ps_problem *problem) {
    struct prm *self = calloc(1, sizeof *self);
    if (self) {
        self->problem = problem;
        self->wanted_vertices = problem->param(problem, "vertices");
        self->radius = problem->param(problem, "radius");
        self->max_vertices = problem->param(problem, "max-vertices");
        self->max_samples = problem->param(problem, "max-samples");
        roadmap_init(&self->roadmap, problem->space);
        announce(self, LINE_BUILD, "Building the roadmap");
    }
    return self;
}

static void destroy(void *planner) {
    struct prm *self = planner;
    if (self) {
        best_first_finish(&self->search);
        roadmap_finish(&self->roadmap);
        free(self->near.items);
        free(self);
    }
}

static double automatic_vertices(const struct ps_problem *problem) {
    return clamp_real(50 * round(sqrt(problem->space->free_volume) / 20), 100, 2000);
}

static double automatic_radius(const struct ps_problem *problem) {
    return optimal_radius(problem->space->dimension, problem->space->free_volume,
                          problem->param(problem, "vertices"));
}

static double automatic_max_vertices(const struct ps_problem *problem) {
    return fmax(3000, 4 * problem->param(problem, "vertices"));
}

static double automatic_max_samples(const struct ps_problem *problem) {
    return 200 * fmax(problem->param(problem, "max-vertices"), problem->param(problem, "vertices"));
}

const struct ps_planner prm_planner = {
    .api_version = PS_API_VERSION,
    .name = "prm",
    .title = "PRM",
    .summary = "Builds a roadmap of random states, then searches it with A*.",
    .needs = PS_NEEDS_SPACE,
    .order = PS_ORDER_F,
    .traits = PS_IGNORES_TERRAIN,
    .params =
        (const struct ps_param[]){
            {.name = "vertices",
             .label = "Vertices",
             .help = "free samples in the roadmap; auto grows with the free area",
             .type = PS_PARAM_INTEGER,
             .initial = "auto",
             .low = 1,
             .high = 1e8,
             .slider_low = 10,
             .slider_high = 20000,
             .automatic = automatic_vertices},
            {.name = "radius",
             .label = "Radius",
             .help = "the longest edge; auto shrinks as the vertices grow",
             .type = PS_PARAM_LENGTH,
             .initial = "auto",
             .low = 0.001,
             .high = 1e9,
             .slider_low = 1,
             .slider_high = 500,
             .automatic = automatic_radius},
            {.name = "max-vertices",
             .label = "Max vertices",
             .help = "while start and goal are apart, sample on up to this many vertices",
             .type = PS_PARAM_INTEGER,
             .initial = "auto",
             .low = 1,
             .high = 1e9,
             .slider_low = 10,
             .slider_high = 100000,
             .automatic = automatic_max_vertices},
            {.name = "max-samples",
             .label = "Max samples",
             .help = "stop sampling after this many, blocked ones too",
             .type = PS_PARAM_INTEGER,
             .initial = "auto",
             .low = 1,
             .high = 1e12,
             .slider_low = 10,
             .slider_high = 1e7,
             .automatic = automatic_max_samples},
            {0},
        },
    .pseudocode =
        (const struct ps_line[]){
            {"until there are n vertices", "The roadmap needs more vertices."},
            {"  x ← a random state", NULL},
            {"  if x is blocked: continue", "The sample is free, so it is kept."},
            {"  add x; near ← those within r", NULL},
            {"  link x to each near one in sight", NULL},
            {"add start and goal in the same way", "The goal joins the roadmap like any sample."},
            {"while they are apart: do 2 to 5", "Start and goal are in different components."},
            {"open ← {start}", NULL},
            LOOP_LINE,
            {"  u ← take lowest f from open", NULL},
            GOAL_TEST_LINE,
            NEIGHBOURS_LINE,
            COMPARE_LINE,
            LOWER_LINE,
            {0},
        },
    .create = create,
    .step = step,
    .destroy = destroy,
    .requery = requery,
};
