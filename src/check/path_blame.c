#include "check/path_blame.h"

struct path {
    const struct solver *solver;
    const struct world *world;
    const struct motion_log *log;
    size_t last;
};

struct state {
    double at[PS_MAX_DIMENSION];
};

static struct state state_at(const struct path *self, size_t index) {
    struct state state = {{0}};
    route_state(&self->solver->route, self->world, index, state.at);
    return state;
}

static struct label name_at(const struct path *self, size_t index) {
    return world_state_text(self->world, state_at(self, index).at);
}

static bool is_at(const struct path *self, size_t index, enum end end) {
    const struct ps_graph *graph = self->solver->problem.graph;
    const struct ps_space *space = self->solver->problem.space;
    return graph ? self->solver->route.nodes.items[index] ==
                       (end == END_START ? graph->start : graph->goal)
                 : space->distance(space, state_at(self, index).at,
                                   self->solver->query.ends[end].state) <= 1e-9;
}

static const struct asked_motion *motion_between(const struct path *self, size_t from, size_t to) {
    return motion_log_find(self->log, state_at(self, from).at, state_at(self, to).at);
}

// By a move of the graph, or by a motion that the planner found free.
static bool is_joined(const struct path *self, size_t from, size_t to) {
    const struct planner_view *view = &self->solver->view;
    const ps_node *nodes = self->solver->route.nodes.items;
    if (self->solver->problem.graph) {
        return nodes[from] == nodes[to] ||
               isfinite(view->ops->graph->move_cost(view, nodes[from], nodes[to]));
    }
    const struct ps_space *space = self->solver->problem.space;
    const struct asked_motion *motion = motion_between(self, from, to);
    return motion ? motion->is_free
                  : space->distance(space, state_at(self, from).at, state_at(self, to).at) == 0;
}

// Whether reversing the places from `first` to `last` would make the path whole.
static bool is_mended_by_reversing(const struct path *self, size_t first, size_t last) {
    size_t before = 0;
    for (size_t i = 0; i <= self->last; i++) {
        const size_t place = i < first || i > last ? i : first + last - i;
        if (i == 0 ? !is_at(self, place, END_START) : !is_joined(self, before, place)) {
            return false;
        }
        before = place;
    }
    return is_at(self, before, END_GOAL);
}

// Such a part begins and ends where the path is broken, or at a wrong end.
static bool blame_part(const struct path *self, struct finding *finding) {
    size_t first = 0;
    size_t last = self->last;
    while (first < last &&
           (first == 0 ? is_at(self, 0, END_START) : is_joined(self, first - 1, first))) {
        first++;
    }
    while (last > first &&
           (last == self->last ? is_at(self, last, END_GOAL) : is_joined(self, last, last + 1))) {
        last--;
    }
    const bool is_mended = first < last && is_mended_by_reversing(self, first, last);
    if (is_mended) {
        finding_blame(finding, MISTAKE_PART_BACKWARDS, "the part from %s to %s runs backwards",
                      name_at(self, first).text, name_at(self, last).text);
    }
    return is_mended;
}

static bool passes(const struct path *self, enum end end) {
    bool is_passed = false;
    for (size_t i = 0; i <= self->last; i++) {
        is_passed |= is_at(self, i, end);
    }
    return is_passed;
}

static void blame_ends(const struct path *self, struct finding *finding) {
    const bool has_start = is_at(self, 0, END_START);
    const bool has_goal = is_at(self, self->last, END_GOAL);
    const bool begins_at_goal = is_at(self, 0, END_GOAL);
    const bool ends_at_start = is_at(self, self->last, END_START);
    if (!has_start && !has_goal && (begins_at_goal || ends_at_start)) {
        finding_blame(finding, MISTAKE_PATH_BACKWARDS, "it %s",
                      !ends_at_start    ? "begins at the goal"
                      : !begins_at_goal ? "ends at the start"
                                        : "runs from the goal to the start");
    } else if (!blame_part(self, finding) && has_start != has_goal && self->last > 0 &&
               !passes(self, has_start ? END_GOAL : END_START)) {
        finding_blame(finding, MISTAKE_END_MISSING, "the %s is not in it",
                      end_names[has_start ? END_GOAL : END_START]);
    }
}

static void blame_collision(const struct path *self, struct finding *finding) {
    size_t edge = 1;
    while (edge < self->last && world_motion_is_free(self->world, state_at(self, edge - 1).at,
                                                     state_at(self, edge).at)) {
        edge++;
    }
    bool others_were_checked = self->last > 1;
    for (size_t i = 1; i <= self->last; i++) {
        others_were_checked &= i == edge || is_joined(self, i - 1, i);
    }
    const struct asked_motion *asked = motion_between(self, edge - 1, edge);
    if (asked && !asked->is_free) {
        finding_blame(finding, MISTAKE_CHECK_IGNORED,
                      "motion_is_free refused the edge from %s to %s, and it is in the path",
                      name_at(self, edge - 1).text, name_at(self, edge).text);
    } else if (!asked && others_were_checked && is_at(self, edge, END_GOAL)) {
        finding_blame(finding, MISTAKE_LAST_EDGE,
                      "motion_is_free was asked about every edge of the path, except the one from "
                      "%s to the goal",
                      name_at(self, edge - 1).text);
    } else if (!asked && self->last > 1) {
        finding_blame(finding, MISTAKE_EDGE_UNCHECKED,
                      "motion_is_free was never asked about the edge from %s to %s",
                      name_at(self, edge - 1).text, name_at(self, edge).text);
    }
}

void path_blame(const struct solver *solver, const struct motion_log *log,
                struct finding *finding) {
    const struct route *route = &solver->route;
    const struct path self = {solver, &solver->scene->world, log, route->length - 1};
    // On a lattice, a search's path has been joined to the query, which hides its own ends.
    if (route->length == 0 || !solver->planner || log->is_partial ||
        (solver->problem.graph && route->nodes.count == 0)) {
        return;
    }
    blame_ends(&self, finding);
    if (finding->mistake == MISTAKE_UNKNOWN && finding->flaw == FLAW_COLLISION &&
        route->collisions > 0 && solver->problem.space) {
        blame_collision(&self, finding);
    }
}
