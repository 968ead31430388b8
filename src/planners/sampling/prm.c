#include "planners/sampling/prm.h"

#include "base/bits.h"
#include "base/geometry/metric.h"
#include "base/number.h"
#include "planners/registry.h"
#include "planners/support/optimal_radius.h"

#include <math.h>
#include <stdlib.h>

static void announce(const struct prm *self, int line, const char *name) {
    PS_EMIT(self->problem->reporter, PS_EVENT_PHASE, .line = line, .text = name);
}

// Finds the vertices to link to, and returns the radius that they lie within. If only some of them
// may be linked, they are sorted nearest first.
static double find_near(struct prm *self, const double *state) {
    const struct kd_tree *vertices = &self->roadmap.vertices;
    const struct ps_space *space = self->problem->space;
    double radius = self->radius;
    size_t nearest = self->nearest;
    if (self->k_factor > 0) {
        const size_t k = (size_t)ceil(
            self->k_factor * optimal_neighbours(space->dimension, (double)vertices->count + 1));
        nearest = nearest > 0 && nearest < k ? nearest : k;
    } else if (self->variant == PRM_STAR) {
        radius = min_real(radius,
                          self->radius_factor * optimal_radius(space->dimension, space->free_volume,
                                                               (double)vertices->count + 1));
    }
    if (nearest > 0) {
        self->roadmap.out_of_memory |=
            !kd_tree_nearest_few(vertices, state, nearest, radius, &self->near);
        return self->near.count > 0 ? self->near.items[self->near.count - 1].distance : 0;
    }
    self->roadmap.out_of_memory |= !kd_tree_within(vertices, state, radius, &self->near);
    if (self->max_degree > 0) {
        neighbours_sort(&self->near);
    }
    return radius;
}

static bool has_room(const struct prm *self, ps_node vertex) {
    return self->max_degree == 0 || self->roadmap.degrees.items[vertex] < self->max_degree;
}

// If there is no path, each new sample brings unchecked edges, and a whole search is needed to find
// that they are blocked. So after this many searches, a lazy roadmap checks new edges at once.
enum { LAZY_SEARCHES = 100 };

// Adds the edge if it is allowed. True if that joined two components.
static bool try_edge(struct prm *self, ps_node x, ps_node v) {
    struct roadmap *roadmap = &self->roadmap;
    struct ps_reporter *reporter = self->problem->reporter;
    if (self->variant == PRM_LAZY && self->searches < LAZY_SEARCHES) {
        PS_EMIT(reporter, PS_EVENT_PROPOSE, .line = PRM_EDGE, .node = x, .other = v);
        return roadmap_add_edge(roadmap, v);
    }
    if (!edge_check_passes(&self->check, kd_tree_state(&roadmap->vertices, v),
                           kd_tree_state(&roadmap->vertices, x), PRM_EDGE)) {
        PS_EMIT(reporter, PS_EVENT_REFUSE, .line = PRM_EDGE, .node = x, .other = v);
        return false;
    }

    PS_EMIT(reporter, self->variant == PRM_LAZY ? PS_EVENT_PROPOSE : PS_EVENT_EDGE,
            .line = PRM_EDGE, .node = x, .other = v);
    if (self->variant == PRM_LAZY) {
        PS_EMIT(reporter, PS_EVENT_CONFIRM, .line = PRM_EDGE, .node = x, .other = v,
                .count = (uint32_t)roadmap->older.count);
    }
    edge_check_audit(&self->check, &roadmap->vertices, x, v, PRM_EDGE);
    const bool joins = roadmap_add_edge(roadmap, v);
    if (self->variant == PRM_LAZY && !roadmap->out_of_memory) {
        roadmap_mark_edge(roadmap, (uint32_t)roadmap->older.count - 1);
    }
    return joins;
}

// Returns how many components the new vertex reached. The start and the goal may link to a vertex
// that is full, or they could be shut out.
static size_t add_and_connect(struct prm *self, const double *state, bool is_sample) {
    struct roadmap *roadmap = &self->roadmap;
    const double radius = find_near(self, state);
    const ps_node x = roadmap_add_vertex(roadmap, state);
    size_t reached = 0;
    if (roadmap->out_of_memory) {
        return reached;
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_VERTEX, .line = PRM_VERTEX, .node = x, .state = state,
            .count = is_sample ? sampler_group(&self->now.sampler) : 0);
    PS_EMIT(self->problem->reporter, PS_EVENT_NEIGHBOURHOOD, .line = PRM_VERTEX, .node = x,
            .value = radius, .count = (uint32_t)self->near.count);
    for (size_t i = 0; i < self->near.count; i++) {
        PREFETCH(&roadmap->degrees.items[self->near.items[i].vertex]);
        PREFETCH(&roadmap->components.items[self->near.items[i].vertex]);
    }
    for (size_t i = 0; i < self->near.count && has_room(self, x); i++) {
        const ps_node v = self->near.items[i].vertex;

        reached += (!is_sample || has_room(self, v)) && try_edge(self, x, v);
    }
    return reached;
}

static void draw_sample(struct prm *self) {
    double x[PS_MAX_DIMENSION];
    self->now.samples++;
    if (sampler_draw(&self->now.sampler, x)) {
        PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = PRM_TEST);
        sampler_reward(&self->now.sampler, add_and_connect(self, x, true) != 1);
    }
}

static bool may_sample(const struct prm *self, double vertex_limit) {
    return (double)self->roadmap.vertices.count < vertex_limit &&
           (double)self->now.samples < self->max_samples;
}

static void end_building_if_done(struct prm *self) {
    if (!may_sample(self, self->wanted_vertices)) {
        roadmap_save(&self->roadmap);
        self->built = self->now;
        self->random_built = *self->problem->random;
        self->phase = ADDING_START;
    }
}

static void begin_search(struct prm *self) {
    struct search_settings astar = {
        .order = PS_ORDER_F, .weight = 1, .lines = search_lines_from(PRM_SEARCH)};
    astar.lines.end = PRM_MORE;
    if (self->searches++ == 0) {
        announce(self, PRM_SEARCH, "Searching the roadmap");
    } else {
        PS_EMIT(self->problem->reporter, PS_EVENT_CLEAR, .line = PRM_SEARCH);
    }
    if (self->searches == LAZY_SEARCHES) {
        announce(self, PRM_SEARCH,
                 "Many searches have failed, so new edges are now checked at once");
    }
    search_finish(&self->search);
    best_first_start(&self->search, &self->roadmap.graph, self->problem->reporter, &astar);
    self->phase = SEARCHING;
}

static enum ps_status connect_or_search(struct prm *self) {
    const struct roadmap *roadmap = &self->roadmap;
    if (roadmap_connects(roadmap, roadmap->graph.start, roadmap->graph.goal)) {
        begin_search(self);
        return PS_RUNNING;
    }
    // The start and the goal are not samples, so they do not count against the limit.
    const bool may_go_on = may_sample(self, self->max_vertices + 2);
    if (may_go_on && self->now.samples == self->built.samples) {
        announce(self, PRM_MORE, "Sampling until start and goal are connected");
    }
    PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = PRM_MORE);
    if (may_go_on) {
        draw_sample(self);
    }
    return may_go_on ? PS_RUNNING : PS_GAVE_UP;
}

static enum ps_status search(struct prm *self) {
    const enum ps_status status = best_first_step(&self->search);
    if (status == PS_NO_PATH) {
        // The start and the goal were connected, so lazy PRM must have removed an edge between
        // them.
        roadmap_find_components(&self->roadmap);
        self->phase = CONNECTING;
        return PS_RUNNING;
    }
    if (status == PS_SOLVED && self->variant == PRM_LAZY) {
        search_trace_path(&self->search);
        self->unchecked = self->search.path.count - 1;
        self->path_is_broken = false;
        self->phase = CHECKING;
        return self->search.out_of_memory ? PS_OUT_OF_MEMORY : PS_RUNNING;
    }
    if (status == PS_SOLVED && !roadmap_report_path(&self->roadmap, &self->search, 0,
                                                    self->search.settings.lines.goal_test)) {
        return PS_OUT_OF_MEMORY;
    }
    return status;
}

enum ps_status prm_step(void *planner) {
    struct prm *self = planner;
    const struct ps_problem *problem = self->problem;
    struct ps_graph *graph = &self->roadmap.graph;
    enum ps_status status = PS_RUNNING;
    if (self->phase == BUILDING) {
        PS_EMIT(problem->reporter, PS_EVENT_LINE, .line = PRM_BUILD);
        draw_sample(self);
        end_building_if_done(self);
    } else if (self->phase == ADDING_START) {
        announce(self, PRM_QUERY, "Adding the start and the goal");
        graph->start = (ps_node)self->roadmap.vertices.count;
        add_and_connect(self, problem->start, false);
        self->phase = ADDING_GOAL;
    } else if (self->phase == ADDING_GOAL) {
        PS_EMIT(problem->reporter, PS_EVENT_LINE, .line = PRM_QUERY);
        if (problem->space->distance(problem->space, problem->start, problem->goal) > 0) {
            add_and_connect(self, problem->goal, false);
        }
        graph->goal = (ps_node)self->roadmap.vertices.count - 1;
        self->phase = CONNECTING;
    } else {
        status = self->phase == CONNECTING ? connect_or_search(self) : search(self);
    }
    return self->roadmap.out_of_memory ? PS_OUT_OF_MEMORY : status;
}

uint64_t prm_requery(void *planner) {
    struct prm *self = planner;
    if (sampler_reads_query(&self->now.sampler)) {
        return PS_START_AGAIN;
    }
    if (self->phase != BUILDING) {
        roadmap_restore(&self->roadmap);
        self->now = self->built;
        *self->problem->random = self->random_built;
        self->searches = 0;
        self->phase = ADDING_START;
    }
    return self->now.samples;
}

void *prm_create(const struct ps_problem *problem, enum prm_variant variant) {
    struct prm *self = malloc(sizeof *self);
    if (!self) {
        return NULL;
    }
    const double stop = problem->param(problem, "stop");
    *self = (struct prm){
        .problem = problem,
        .variant = variant,
        .check = edge_check_make(problem),
        .radius = problem->param(problem, "radius"),
        .radius_factor = variant == PRM_STAR ? problem->param(problem, "radius-factor") : 0,
        .k_factor = variant == PRM_STAR ? problem->param(problem, "k-factor") : 0,
        .nearest = (size_t)problem->param(problem, "k"),
        .max_degree = (size_t)problem->param(problem, "max-degree"),
        .wanted_vertices = stop == STOP_CONNECTED ? 0 : problem->param(problem, "vertices"),
        .max_vertices = stop == STOP_SIZE ? 0 : problem->param(problem, "max-vertices"),
        .max_samples = problem->param(problem, "max-samples"),
    };
    // PRM* and k-nearest have their own rule for what is near. For them a radius is only a limit.
    if ((variant == PRM_STAR || self->nearest > 0) && problem->param_is_auto(problem, "radius")) {
        self->radius = metric_diameter(problem->space);
    }
    roadmap_init(&self->roadmap, problem->space);
    self->now.sampler = sampler_make(problem, PRM_SAMPLE, PRM_TEST);
    announce(self, PRM_BUILD, "Building the roadmap");
    end_building_if_done(self);
    return self;
}

void prm_destroy(void *planner) {
    struct prm *self = planner;
    if (self) {
        search_finish(&self->search);
        roadmap_finish(&self->roadmap);
        free(self->near.items);
        free(self);
    }
}

static void *create_plain(const struct ps_problem *problem) {
    return prm_create(problem, PRM_PLAIN);
}

static void *create_star(const struct ps_problem *problem) {
    return prm_create(problem, PRM_STAR);
}

const struct ps_planner prm_planner = {
    .api_version = PS_API_VERSION,
    .name = "prm",
    .title = "PRM",
    .summary = "Builds a roadmap from random samples, then searches it with A*.",
    .needs = PS_NEEDS_SPACE,
    .order = PS_ORDER_F,
    .traits = PS_IGNORES_TERRAIN,
    .params = PRM_PARAMS,
    .pseudocode = (const struct ps_line[]){PRM_LINES("  add x; N ← vertices within r of x",
                                                     "  for each v in N\n"
                                                     "    if the edge v–x is free: add it"),
                                           {0}},
    .create = create_plain,
    .step = prm_step,
    .destroy = prm_destroy,
    .requery = prm_requery,
};

// PRM* (Karaman and Frazzoli, 2011): the radius shrinks as the roadmap grows, just slowly enough
// that paths tend to the optimum.
const struct ps_planner prmstar_planner = {
    .api_version = PS_API_VERSION,
    .name = "prmstar",
    .title = "PRM*",
    .summary =
        "PRM with a radius that shrinks as the roadmap grows. Its paths approach the shortest.",
    .needs = PS_NEEDS_SPACE,
    .order = PS_ORDER_F,
    .traits = PS_IGNORES_TERRAIN,
    .params = prmstar_params,
    .pseudocode = (const struct ps_line[]){PRM_LINES("  r ← γ (log |V| / |V|)^(1/d)\n"
                                                     "  add x; N ← vertices within r of x",
                                                     "  for each v in N\n"
                                                     "    if the edge v–x is free: add it"),
                                           {0}},
    .create = create_star,
    .step = prm_step,
    .destroy = prm_destroy,
    .requery = prm_requery,
};
