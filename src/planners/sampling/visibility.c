// The visibility graph (Lozano-Perez and Wesley, 1979). A shortest path among polygons is straight
// except where it bends round a convex corner, so it lies in the graph of corners that see each
// other. It leaves each corner along a tangent, with the obstacle all on one side; edges that are
// not tangent at both ends can be left out, and that is most of them.

#include "base/geometry/geometry.h"
#include "planners/registry.h"
#include "planners/support/preset.h"
#include "planners/support/roadmap.h"

#include <stdio.h>
#include <stdlib.h>

enum line { LINE_CORNERS = 1, LINE_ADD, LINE_LINK, LINE_QUERY, LINE_SEARCH };

// With more corners than this, refused edges are not reported: they would be millions of events.
enum { MOST_WITH_REFUSALS = 500 };

struct visibility {
    const struct ps_problem *problem;
    struct ps_corners corners;
    bool tangents_only;
    struct roadmap roadmap;
    struct search search;
    size_t steps;
};

// Which side of the line a point is on: 1, -1, or 0 if it is on the line or very nearly. Without
// that slack, rounding could lose the edge from one corner to the next along a curve.
static int side_of(const double *at, const double *towards, const double *point) {
    const struct point way = {towards[0] - at[0], towards[1] - at[1]};
    const struct point offset = {point[0] - at[0], point[1] - at[1]};
    const double cross = way.x * offset.y - way.y * offset.x;
    const double slack = 1e-7 * (fabs(way.x) + fabs(way.y)) * (fabs(offset.x) + fabs(offset.y));
    return (cross > slack) - (cross < -slack);
}

// The start and the goal are not corners, so any line counts as a tangent there.
static bool is_tangent(const struct visibility *self, ps_node vertex, const double *towards) {
    if (vertex >= self->corners.count) {
        return true;
    }
    const struct ps_corner *corner = &self->corners.items[vertex];
    return side_of(corner->at, towards, corner->before) *
               side_of(corner->at, towards, corner->after) >=
           0;
}

static ps_node add_and_link(struct visibility *self, const double *state, int line) {
    struct ps_space *space = self->problem->space;
    struct ps_reporter *reporter = self->problem->reporter;
    const ps_node c = roadmap_add_vertex(&self->roadmap, state);
    if (c == PS_NO_NODE) {
        return c;
    }
    PS_EMIT(reporter, PS_EVENT_VERTEX, .line = line, .node = c, .state = state);
    for (ps_node v = 0; v < c; v++) {
        const double *other = kd_tree_state(&self->roadmap.vertices, v);
        if (self->tangents_only && !(is_tangent(self, c, other) && is_tangent(self, v, state))) {
            continue;
        }
        if (space->motion_is_free(space, other, state)) {
            roadmap_add_edge(&self->roadmap, v);
            PS_EMIT(reporter, PS_EVENT_EDGE, .line = LINE_LINK, .node = c, .other = v);
        } else if (self->corners.count <= MOST_WITH_REFUSALS) {
            PS_EMIT(reporter, PS_EVENT_REFUSE, .line = LINE_LINK, .node = c, .other = v);
        }
    }
    return c;
}

static enum ps_status search(struct visibility *self) {
    const bool is_exact = self->corners.curve_sides == 0;
    const enum ps_status status = best_first_step(&self->search);
    if (status == PS_SOLVED && !roadmap_report_path(&self->roadmap, &self->search, is_exact,
                                                    self->search.settings.lines.goal_test)) {
        return PS_OUT_OF_MEMORY;
    }
    // The polygon round a curve may have closed a narrow gap.
    return status == PS_NO_PATH && !is_exact ? PS_GAVE_UP : status;
}

static enum ps_status step(void *planner) {
    struct visibility *self = planner;
    const struct ps_problem *problem = self->problem;
    struct ps_graph *graph = &self->roadmap.graph;
    const size_t done = self->steps++;
    enum ps_status status = PS_RUNNING;
    if (!self->corners.complete) {
        PS_EMIT(problem->reporter, PS_EVENT_PHASE, .line = LINE_CORNERS,
                .text = "The map has more corners than the setting max-corners allows");
        status = PS_GAVE_UP;
    } else if (done < self->corners.count) {
        add_and_link(self, self->corners.items[done].at, LINE_ADD);
    } else if (done == self->corners.count) {
        roadmap_save(&self->roadmap);
        PS_EMIT(problem->reporter, PS_EVENT_PHASE, .line = LINE_QUERY,
                .text = "Adding the start and the goal");
        graph->start = add_and_link(self, problem->start, LINE_QUERY);
    } else if (done == self->corners.count + 1) {
        const bool apart =
            problem->space->distance(problem->space, problem->start, problem->goal) > 0;
        PS_EMIT(problem->reporter, PS_EVENT_LINE, .line = LINE_QUERY);
        graph->goal = apart ? add_and_link(self, problem->goal, LINE_QUERY) : graph->start;
    } else if (done == self->corners.count + 2) {
        const struct search_settings astar = {
            .order = PS_ORDER_F, .weight = 1, .lines = search_lines_from(LINE_SEARCH)};
        PS_EMIT(problem->reporter, PS_EVENT_PHASE, .line = LINE_SEARCH,
                .text = "Searching the graph");
        best_first_start(&self->search, graph, problem->reporter, &astar);
    } else {
        status = search(self);
    }
    return self->roadmap.out_of_memory ? PS_OUT_OF_MEMORY : status;
}

static uint64_t requery(void *planner) {
    struct visibility *self = planner;
    if (!self->corners.complete) {
        return PS_START_AGAIN;
    }
    if (self->steps > self->corners.count) {
        search_finish(&self->search);
        roadmap_restore(&self->roadmap);
        self->steps = self->corners.count;
    }
    return self->steps;
}

static void *create(const struct ps_problem *problem) {
    struct visibility *self = calloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    self->problem = problem;
    self->tangents_only = problem->param(problem, "edges") == 0;
    self->corners =
        problem->space->corners(problem->space, (size_t)problem->param(problem, "max-corners"));
    roadmap_init(&self->roadmap, problem->space);
    char text[160];
    const int used = snprintf(text, sizeof text, "Linking %zu corners", self->corners.count);
    if (self->corners.curve_sides > 0) {
        const double half_side = PI / self->corners.curve_sides;
        const struct sin_cos half = real_sin_cos(half_side);
        snprintf(text + used, sizeof text - (size_t)used,
                 "; each curve becomes a %d-sided polygon, up to %.2f%% longer",
                 self->corners.curve_sides, 100 * (half.sine / half.cosine / half_side - 1));
    }
    PS_EMIT(problem->reporter, PS_EVENT_PHASE, .line = LINE_CORNERS, .text = text);
    return self;
}

static void destroy(void *planner) {
    struct visibility *self = planner;
    if (self) {
        search_finish(&self->search);
        roadmap_finish(&self->roadmap);
        free(self);
    }
}

const struct ps_planner visibility_planner = {
    .api_version = PS_API_VERSION,
    .name = "visibility",
    .title = "Visibility graph",
    .summary =
        "Joins the corners that can see each other, and finds the shortest path at any angle.",
    .needs = PS_NEEDS_CORNERS,
    .order = PS_ORDER_F,
    .traits = PS_IGNORES_TERRAIN,
    .params =
        (const struct ps_param[]){
            {.name = "edges",
             .label = "Edges",
             .help = "tangent keeps only edges that pass by the obstacle at both ends, as a "
                     "shortest path does; all keeps every free edge",
             .type = PS_PARAM_CHOICE,
             .initial = "tangent",
             .choices = (const char *const[]){"tangent", "all", NULL}},
            {.name = "max-corners",
             .label = "Max corners",
             .help = "give up if the map has more corners than this; twice the corners take four "
                     "times as long",
             .type = PS_PARAM_INTEGER,
             .advanced = true,
             .initial = "50000",
             .high = 1e8,
             .slider_low = 100,
             .slider_high = 1e6},
            {0},
        },
    .pseudocode =
        (const struct ps_line[]){
            {"for each convex corner x", NULL},
            {"  add x to the graph", NULL},
            {"  for each vertex v that x can see\n"
             "    add the edge v–x\n"
             "    (by default, only if tangent)",
             NULL},
            {"add start and goal, as in lines 2, 3", "The goal joins the graph like any corner."},
            SEARCH_LINES,
            NO_PATH_LINE,
            {0},
        },
    .create = create,
    .step = step,
    .destroy = destroy,
    .requery = requery,
};
