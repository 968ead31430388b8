#include "check/tree_models.h"

#include "base/number.h"

#include <stdlib.h>

// Which vertices get a new cost when one is rewired.
enum update { UPDATE_ALL_BELOW, UPDATE_ITSELF, UPDATE_CHILDREN, UPDATES };

struct vertex {
    ps_node parent;
    bool was_rewired;
    double length; // of the edge to its parent
    double cost;   // as the model believes it; HUGE_VAL while it is not in the tree
};

struct tree {
    enum update update;
    const struct ps_space *space;
    const struct motion_log *log;
    struct vertex *vertices;
    size_t count;
    ps_node goal;
    ps_node newest;               // or PS_NO_NODE; it has no parent yet
    struct node_array neighbours; // those that `newest` can reach
};

static double true_cost(const struct tree *self, ps_node vertex) {
    double cost = 0;
    for (; self->vertices[vertex].parent != PS_NO_NODE; vertex = self->vertices[vertex].parent) {
        cost += self->vertices[vertex].length;
    }
    return cost + self->vertices[vertex].cost;
}

static double believed_cost(const struct tree *self, ps_node vertex) {
    return self->update == UPDATE_ALL_BELOW ? true_cost(self, vertex) : self->vertices[vertex].cost;
}

// Many planners join the goal to their tree without growing from it.
static void relax(struct tree *self, ps_node parent, ps_node vertex) {
    const double length = self->space->distance(self->space, motion_log_state(self->log, parent),
                                                motion_log_state(self->log, vertex));
    const double cost = believed_cost(self, parent) + length;
    if (parent == self->goal || !(cost < believed_cost(self, vertex) * (1 - 1e-12))) {
        return;
    }
    self->vertices[vertex] = (struct vertex){parent, vertex != self->newest, length, cost};
    for (size_t i = 0; self->update == UPDATE_CHILDREN && vertex != self->newest && i < self->count;
         i++) {
        if (self->vertices[i].parent == vertex) {
            self->vertices[i].cost = cost + self->vertices[i].length;
        }
    }
}

// Chooses its parent, and then rewires its neighbours.
static void settle_newest(struct tree *self) {
    for (size_t i = 0; i < self->neighbours.count; i++) {
        relax(self, self->neighbours.items[i], self->newest);
    }
    for (size_t i = 0; i < self->neighbours.count; i++) {
        relax(self, self->newest, self->neighbours.items[i]);
    }
    self->neighbours.count = 0;
    self->newest = PS_NO_NODE;
}

static bool is_new(const struct tree *self, ps_node vertex) {
    return vertex != self->newest && isinf(self->vertices[vertex].cost);
}

static bool add_motion(struct tree *self, ps_node a, ps_node b) {
    if (is_new(self, a) || is_new(self, b) || (a != self->newest && b != self->newest)) {
        settle_newest(self);
        self->newest = is_new(self, a) ? a : is_new(self, b) ? b : PS_NO_NODE;
    }
    if (self->newest == PS_NO_NODE) {
        relax(self, a, b);
        relax(self, b, a);
        return true;
    }
    return ARRAY_PUSH(&self->neighbours, a == self->newest ? b : a);
}

// False if there is no tree. Finish it even then.
static bool tree_grow(struct tree *self, enum update update, const struct solver *solver,
                      const struct motion_log *log, size_t motions) {
    const ps_node root = motion_log_number(log, solver->problem.start);
    *self = (struct tree){.update = update,
                          .space = solver->problem.space,
                          .log = log,
                          .count = log->states.count / log->dimension,
                          .goal = motion_log_number(log, solver->problem.goal),
                          .newest = PS_NO_NODE};
    self->vertices = root == PS_NO_NODE ? NULL : calloc(self->count, sizeof *self->vertices);
    bool is_grown = self->vertices != NULL;
    for (size_t i = 0; is_grown && i < self->count; i++) {
        self->vertices[i] = (struct vertex){.parent = PS_NO_NODE, .cost = i == root ? 0 : HUGE_VAL};
    }
    for (size_t i = 0; is_grown && i < motions; i++) {
        const struct asked_motion *motion = &log->items[i];
        is_grown = !motion->is_free || add_motion(self, motion->from, motion->to);
    }
    settle_newest(self);
    return is_grown;
}

static void tree_finish(struct tree *self) {
    free(self->vertices);
    free(self->neighbours.items);
}

// A path without its last edge, since planners differ in how they choose that.
struct branch {
    bool is_in_tree;
    bool was_rewired;
    double cost; // to its last vertex, by the tree's own way there
};

static struct branch find_branch(enum update update, const struct solver *solver,
                                 const struct motion_log *log, size_t motions) {
    struct tree tree;
    struct branch branch = {.is_in_tree = tree_grow(&tree, update, solver, log, motions)};
    const bool has_tree = branch.is_in_tree;
    ps_node above = PS_NO_NODE;
    for (size_t i = 0; has_tree && i + 1 < solver->route.length; i++) {
        const ps_node vertex =
            motion_log_number(log, solver->route.states.items + i * log->dimension);
        if (vertex == PS_NO_NODE) {
            branch.is_in_tree = false;
        } else if (vertex != above && vertex != tree.goal) {
            branch.is_in_tree &= tree.vertices[vertex].parent == above;
            branch.was_rewired |= tree.vertices[vertex].was_rewired;
            branch.cost = true_cost(&tree, vertex);
            above = vertex;
        }
    }
    tree_finish(&tree);
    return branch;
}

void tree_evidence_add(struct tree_evidence *evidence, const struct solver *solver,
                       const struct motion_log *log, size_t motions, struct finding *finding) {
    if (log->is_partial || solver->route.length < 3) {
        return;
    }
    const struct branch right = find_branch(UPDATE_ALL_BELOW, solver, log, motions);
    struct branch stale = {0};
    for (enum update update = UPDATE_ITSELF; update < UPDATES && !stale.is_in_tree; update++) {
        stale = find_branch(update, solver, log, motions);
    }
    evidence->only_right += right.is_in_tree && !stale.is_in_tree;
    evidence->only_stale += !right.is_in_tree && stale.is_in_tree;
    evidence->neither += !right.is_in_tree && !stale.is_in_tree;
    evidence->both += right.is_in_tree && stale.is_in_tree && right.was_rewired;
    const double loss = stale.cost - right.cost;
    if (!right.is_in_tree && stale.is_in_tree && loss > 1e-4 * right.cost) {
        finding_note(finding, FLAW_STALE_COST, solver->steps,
                     "the path costs %s; with costs that are up to date, the same motions give one "
                     "of %s",
                     number_text(solver->route.cost, 4).text,
                     number_text(solver->route.cost - loss, 4).text);
        finding_blame(finding, MISTAKE_STALE_COSTS,
                      "its paths are exactly those that RRT* finds with this mistake");
    }
}

size_t tree_runs_recognised(const struct tree_evidence *evidence) {
    const size_t fits = evidence->only_right + evidence->only_stale + evidence->both;
    return fits > 2 * evidence->neither ? fits : 0;
}

bool tree_is_stale(const struct tree_evidence *evidence) {
    return evidence->only_stale >= 3 + 4 * (evidence->only_right + evidence->neither);
}

bool tree_is_in_doubt(const struct tree_evidence *evidence) {
    return tree_runs_recognised(evidence) > 0 && !tree_is_stale(evidence) &&
           evidence->only_right + evidence->neither <= evidence->only_stale;
}
