#include "check/search_models.h"

#include "base/number.h"

#include <stdlib.h>

// Fewer than this could fit a model by chance.
enum { LEAST_EXPANSIONS = 200 };

// Where several fit, the first counts.
static const struct model {
    bool uses_heuristic;
    bool lowers_cost;
    bool lowers_priority;
} models[] = {{true, true, true},    {false, true, true}, {true, false, false},
              {false, false, false}, {true, true, false}, {false, true, false},
              {true, false, true},   {false, false, true}};

// What a model knows of a node.
struct record {
    bool is_met;
    bool is_closed;
    double g;
    double priority;
    double first_g;
    double best_g; // the cheapest way that was offered, whether or not it was taken
    ps_node best_parent;
};

struct replay {
    const struct model *model;
    const struct solver *solver;
    struct ps_graph *graph;
    struct record *records;
    struct node_array met;
    bool stopped_at_sight; // the last expansion was the first to generate the goal
};

static bool is_below(double first, double second) {
    return first < second * (1 - 1e-9);
}

static void offer(struct replay *self, ps_node node, ps_node parent, double g) {
    struct record *record = &self->records[node];
    const double priority =
        g + (self->model->uses_heuristic ? self->graph->heuristic(self->graph, node) : 0);
    if (!record->is_met) {
        *record = (struct record){true, false, g, priority, g, g, parent};
        self->met.items[self->met.count++] = node;
        self->stopped_at_sight |= node == self->graph->goal;
    } else if (!record->is_closed && is_below(g, record->best_g)) {
        record->best_g = g;
        record->best_parent = parent;
        record->g = self->model->lowers_cost ? g : record->g;
        record->priority = self->model->lowers_priority ? priority : record->priority;
    }
}

// An open node that the model would take before this one, or PS_NO_NODE. The goal is left out,
// since some searches go on past it.
static ps_node open_before(const struct replay *self, ps_node node) {
    for (size_t i = 0; i < self->met.count; i++) {
        const struct record *other = &self->records[self->met.items[i]];
        if (!other->is_closed && self->met.items[i] != self->graph->goal &&
            is_below(other->priority, self->records[node].priority)) {
            return self->met.items[i];
        }
    }
    return PS_NO_NODE;
}

// A node may be expanded again, as it is when a heap holds an old entry for it.
static bool expand(struct replay *self, ps_node node) {
    struct record *record = &self->records[node];
    if (record->is_closed) {
        return true;
    }
    if (!record->is_met || (node != self->graph->goal && open_before(self, node) != PS_NO_NODE)) {
        return false;
    }
    record->is_closed = true;
    self->stopped_at_sight &= node == self->graph->goal;
    const struct ps_arcs arcs = self->graph->successors(self->graph, node);
    for (size_t i = 0; i < arcs.count; i++) {
        offer(self, arcs.items[i].node, node, record->g + arcs.items[i].cost);
    }
    return true;
}

// False if the run does not fit the model. Finish the replay even then.
static bool replay_run(struct replay *self, const struct model *model, const struct solver *solver,
                       const struct node_array *expanded) {
    struct ps_graph *graph = solver->problem.graph;
    *self = (struct replay){.model = model, .solver = solver, .graph = graph};
    self->records = calloc(graph->node_count, sizeof *self->records);
    bool fits = self->records && ARRAY_RESERVE(&self->met, graph->node_count);
    if (fits) {
        offer(self, graph->start, PS_NO_NODE, 0);
    }
    for (size_t i = 0; fits && i < expanded->count; i++) {
        fits = expand(self, expanded->items[i]);
    }
    return fits;
}

static void replay_finish(struct replay *self) {
    free(self->records);
    free(self->met.items);
}

static bool suits_models(const struct solver *solver) {
    return solver->problem.graph && solver->planner && solver->bounds_hold &&
           !(solver->config.planner->traits & PS_ANY_ANGLE) &&
           !world_is_implicit(&solver->scene->world);
}

void search_evidence_add(struct search_evidence *evidence, const struct solver *solver,
                         const struct node_array *expanded) {
    if (!suits_models(solver)) {
        return;
    }
    evidence->expansions += expanded->count;
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        struct replay replay = {0};
        if (!(evidence->refuted >> i & 1) && !replay_run(&replay, &models[i], solver, expanded)) {
            evidence->refuted |= 1U << i;
        }
        replay_finish(&replay);
    }
}

static const struct model *first_standing(const struct search_evidence *evidence) {
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        if (!(evidence->refuted >> i & 1)) {
            return &models[i];
        }
    }
    return NULL;
}

const char *search_recognised(const struct search_evidence *evidence) {
    const struct model *model = first_standing(evidence);
    if (!model || evidence->expansions < LEAST_EXPANSIONS) {
        return NULL;
    }
    return model->uses_heuristic ? "A*" : "Dijkstra's algorithm";
}

static struct label name_of(const struct replay *self, ps_node node) {
    return planner_view_node_text(&self->solver->view, node);
}

static bool blame_early_goal(const struct replay *self, struct finding *finding) {
    const ps_node waiting =
        self->stopped_at_sight ? open_before(self, self->graph->goal) : PS_NO_NODE;
    if (waiting != PS_NO_NODE) {
        const char letter = self->model->uses_heuristic ? 'f' : 'g';
        finding_blame(finding, MISTAKE_EARLY_GOAL,
                      "it stopped as soon as it saw the goal, with %c = %s, while %s was still "
                      "open with %c = %s",
                      letter, number_text(self->records[self->graph->goal].priority, 4).text,
                      name_of(self, waiting).text, letter,
                      number_text(self->records[waiting].priority, 4).text);
    }
    return waiting != PS_NO_NODE;
}

// The model has kept something of a node's first visit. A node of the path shows that best.
static void blame_first_visit(const struct replay *self, struct finding *finding) {
    const struct node_array *lists[] = {&self->solver->route.nodes, &self->met};
    for (size_t list = 0; list < COUNT_OF(lists); list++) {
        for (size_t i = 0; i < lists[list]->count; i++) {
            const ps_node node = lists[list]->items[i];
            const struct record *record = &self->records[node];
            if (is_below(record->best_g, record->first_g)) {
                finding_blame(
                    finding, self->model->lowers_cost ? MISTAKE_PRIORITY_KEPT : MISTAKE_COST_KEPT,
                    "%s kept %s first cost, %s, after the way through %s was found to cost %s",
                    name_of(self, node).text,
                    self->model->lowers_cost ? "the priority of its" : "its",
                    number_text(record->first_g, 4).text, name_of(self, record->best_parent).text,
                    number_text(record->best_g, 4).text);
                return;
            }
        }
    }
}

// The search went as it should, so its costs were right. Its path does not follow them.
static void blame_parent(const struct replay *self, struct finding *finding) {
    const struct planner_view *view = &self->solver->view;
    const struct node_array *path = &self->solver->route.nodes;
    double cost = 0;
    for (size_t i = 1; i < path->count; i++) {
        const struct record *record = &self->records[path->items[i]];
        cost += view->ops->graph->move_cost(view, path->items[i - 1], path->items[i]);
        if (record->is_met && record->best_parent != PS_NO_NODE && is_below(record->g, cost)) {
            finding_blame(finding, MISTAKE_WRONG_PARENT,
                          "the path comes to %s from %s for %s, but the way through %s was found "
                          "to cost %s",
                          name_of(self, path->items[i]).text,
                          name_of(self, path->items[i - 1]).text, number_text(cost, 4).text,
                          name_of(self, record->best_parent).text, number_text(record->g, 4).text);
            return;
        }
    }
}

void search_blame(const struct search_evidence *evidence, const struct solver *solver,
                  const struct node_array *expanded, struct finding *finding) {
    const struct model *model = first_standing(evidence);
    struct replay replay = {0};
    if (!suits_models(solver) || solver->route.bound > 1) {
        return;
    }
    if (!model) {
        finding_blame(finding, MISTAKE_WRONG_PRIORITY,
                      "it expands nodes neither in the order of A* nor in that of Dijkstra's "
                      "algorithm");
    } else if (search_recognised(evidence) && replay_run(&replay, model, solver, expanded) &&
               !blame_early_goal(&replay, finding)) {
        (model->lowers_cost && model->lowers_priority ? blame_parent : blame_first_visit)(&replay,
                                                                                          finding);
    }
    replay_finish(&replay);
}
