#include "run/explain/first_difference.h"

#include "base/containers/heap.h"
#include "base/number.h"
#include "planners/support/preset.h"
#include "platform/clock.h"
#include "run/explain/amount.h"
#include "run/plugins/plugin.h"
#include "run/replay/open_list.h"

#include <stdlib.h>

enum { STEPS_AT_ONCE = 256 };

// What the built-in search would know of a node.
struct model_node {
    double g;
    double priority;
    double their_g; // the plug-in's, if it says
    bool has_their_g;
    bool is_seen;
    bool is_open;
};

struct follower {
    struct first_difference *result;
    const struct scene *scene;
    const struct planner_config *rule;
    struct solver *plugin;
    struct solver *model; // never stepped: it has the built-in's graph and settings
    struct sparse nodes;
    struct sparse
        twins;        // on an implicit graph: for each of the plug-in's nodes, the model's, plus 1
    struct heap open; // with entries that are out of date
    ps_node current;  // the node that was expanded in this step, or PS_NO_NODE
    uint64_t step;
    bool has_goal;
};

static const char *own_title(const struct follower *self) {
    return self->scene->planners[self->result->lane].planner->title;
}

static struct label name_of(const struct follower *self, ps_node node) {
    const struct point point = planner_view_node_point(&self->model->view, node);
    return world_has_space(&self->scene->world)
               ? label_format("(%.30s, %.30s)", number_text(point.x, 3).text,
                              number_text(point.y, 3).text)
               : planner_view_node_text(&self->model->view, node);
}

// Begins the sentence. The caller says what the plug-in does.
static struct sentence *found(struct follower *self) {
    self->result->is_done = self->result->is_found = true;
    self->result->step = self->step;
    SAY(&self->result->how, "At step %s, %s ", number_grouped(self->step).text, own_title(self));
    return &self->result->how;
}

static double param_or(const struct follower *self, const char *name, double usual) {
    const double value = self->model->problem.param(&self->model->problem, name);
    return isnan(value) ? usual : value;
}

static double priority_for(const struct follower *self, ps_node node, double g) {
    const struct ps_graph *graph = self->model->problem.graph;
    switch (self->rule->planner->order) {
    case PS_ORDER_F:
        return g + param_or(self, "weight", 1) * graph->heuristic(graph, node);
    case PS_ORDER_H:
        return graph->heuristic(graph, node);
    case PS_ORDER_STACK:
        return -(double)self->step;
    default:
        return g;
    }
}

static bool counts_moves(const struct follower *self) {
    return self->rule->planner->order == PS_ORDER_QUEUE ||
           self->rule->planner->order == PS_ORDER_STACK;
}

static bool takes_again(const struct follower *self, const struct model_node *known, double g) {
    const enum ps_order order = self->rule->planner->order;
    if (order == PS_ORDER_F || order == PS_ORDER_G) {
        return g < known->g && !priorities_tie(g, known->g) &&
               (known->is_open || param_or(self, "reopen", 0) > 0);
    }
    return order == PS_ORDER_STACK && known->is_open;
}

static bool reach(struct follower *self, ps_node node, double g) {
    struct model_node *known = sparse_touch(&self->nodes, node, sizeof *known);
    if (!known || (known->is_seen && !takes_again(self, known, g))) {
        return known != NULL;
    }
    known->g = g;
    known->priority = priority_for(self, node, g);
    known->is_seen = known->is_open = true;
    return heap_push(&self->open, heap_entry_make(known->priority, 0, node));
}

static struct model_node *known_of(const struct follower *self, ps_node node) {
    struct model_node *known =
        node == PS_NO_NODE ? NULL : sparse_find(&self->nodes, node, sizeof *known);
    return known && known->is_seen ? known : NULL;
}

// PS_NO_NODE if nothing is open.
static ps_node lowest(struct follower *self) {
    for (; self->open.count > 0; heap_pop(&self->open)) {
        const ps_node node = heap_entry_node(self->open.items[0]);
        const struct model_node *known = known_of(self, node);
        if (known->is_open &&
            priorities_tie(known->priority, heap_entry_priority(self->open.items[0]))) {
            return node;
        }
    }
    return PS_NO_NODE;
}

static struct label standing_of(const struct follower *self, ps_node node) {
    static const char *const names[] = {[PS_ORDER_F] = "f =",
                                        [PS_ORDER_G] = "g =",
                                        [PS_ORDER_H] = "h =",
                                        [PS_ORDER_QUEUE] = "depth",
                                        [PS_ORDER_STACK] = "depth"};
    const struct model_node *known = known_of(self, node);
    return label_format("%s %s", names[self->rule->planner->order],
                        amount_text(counts_moves(self) ? known->g : known->priority, 3).text);
}

// `deed` is what the plug-in does with the node.
static bool allows(struct follower *self, ps_node node, const char *deed) {
    const struct model_node *known = known_of(self, node);
    const char *title = self->rule->planner->title;
    if (self->has_goal) {
        SAY(found(self), "goes on after it has expanded the goal, where %s stops.", title);
    } else if (!known) {
        SAY(found(self), "%s %s, which %s has not reached yet.", deed,
            node == PS_NO_NODE ? "a node" : name_of(self, node).text, title);
    } else if (!known->is_open) {
        SAY(found(self), "%s %s a second time, which %s does not.", deed, name_of(self, node).text,
            title);
    } else if (!priorities_tie(known->priority, known_of(self, lowest(self))->priority)) {
        SAY(found(self), "%s %s, with %s. %s would first expand %s, with %s.", deed,
            name_of(self, node).text, standing_of(self, node).text, title,
            name_of(self, lowest(self)).text, standing_of(self, lowest(self)).text);
    }
    return !self->result->is_done;
}

static bool expand(struct follower *self, ps_node node) {
    struct ps_graph *graph = self->model->problem.graph;
    if (!allows(self, node, "expands")) {
        return true;
    }
    known_of(self, node)->is_open = false;
    const double g = known_of(self, node)->g;
    self->has_goal = node == graph->goal;
    self->current = self->has_goal ? PS_NO_NODE : node;
    const struct ps_arcs arcs =
        self->has_goal ? (struct ps_arcs){0} : graph->successors(graph, node);
    bool is_stored = true;
    for (size_t i = 0; i < arcs.count && is_stored; i++) {
        is_stored =
            reach(self, arcs.items[i].node, g + (counts_moves(self) ? 1 : arcs.items[i].cost));
    }
    return is_stored;
}

static ps_node twin_of(const struct follower *self, ps_node theirs) {
    const ps_node *twin = sparse_find(&self->twins, theirs, sizeof *twin);
    return !world_is_implicit(&self->scene->world) ? theirs
           : twin && *twin                         ? *twin - 1
                                                   : PS_NO_NODE;
}

static bool is_at(const struct follower *self, ps_node node, const double *state) {
    const struct point point = planner_view_node_point(&self->model->view, node);
    return point.x == state[0] && point.y == state[1];
}

// Each search numbers an implicit graph's nodes as it meets them.
static bool find_twin(struct follower *self, const struct ps_event *event) {
    struct ps_graph *graph = self->model->problem.graph;
    ps_node *twin = sparse_touch(&self->twins, event->node, sizeof *twin);
    const struct ps_arcs arcs =
        self->current == PS_NO_NODE ? (struct ps_arcs){0} : graph->successors(graph, self->current);
    for (size_t i = 0; twin && i <= arcs.count; i++) {
        const ps_node node = i < arcs.count ? arcs.items[i].node : graph->start;
        *twin = is_at(self, node, event->state) ? node + 1 : *twin;
    }
    return twin != NULL;
}

static void judge_path(struct follower *self, const struct ps_event *path) {
    const ps_node goal = self->model->problem.graph->goal;
    const enum ps_order order = self->rule->planner->order;
    if ((self->has_goal || allows(self, goal, "returns a path to")) &&
        (order == PS_ORDER_F || order == PS_ORDER_G) && !world_uses_lattice(&self->scene->world) &&
        path->g > known_of(self, goal)->g && !priorities_tie(path->g, known_of(self, goal)->g)) {
        SAY(found(self),
            "returns a path of cost %s. After the same expansions, %s has one of cost %s.",
            amount_text(path->g, 3).text, self->rule->planner->title,
            amount_text(known_of(self, goal)->g, 3).text);
    }
}

static bool hear_event(void *context, const struct ps_event *event) {
    struct follower *self = context;
    if (self->result->is_done) {
        return true;
    }
    if (event->kind == PS_EVENT_OPEN && world_is_implicit(&self->scene->world) &&
        !find_twin(self, event)) {
        return false;
    }
    if (event->kind == PS_EVENT_OPEN || event->kind == PS_EVENT_IMPROVE) {
        struct model_node *known = known_of(self, twin_of(self, event->node));
        if (known && event->count != EVENT_IS_INFERRED) {
            known->their_g = event->g;
            known->has_their_g = true;
        }
    } else if (event->kind == PS_EVENT_PATH) {
        judge_path(self, event);
    }
    return event->kind != PS_EVENT_EXPAND || expand(self, twin_of(self, event->node));
}

static void judge_costs(struct follower *self) {
    struct ps_graph *graph = self->model->problem.graph;
    const struct ps_arcs arcs = graph->successors(graph, self->current);
    for (size_t i = 0; i < arcs.count && !self->result->is_done; i++) {
        const struct model_node *known = known_of(self, arcs.items[i].node);
        if (known->is_open && known->has_their_g && !priorities_tie(known->their_g, known->g)) {
            SAY(found(self), "leaves %s with g = %s, where %s has %s.",
                name_of(self, arcs.items[i].node).text, amount_text(known->their_g, 3).text,
                self->rule->planner->title, amount_text(known->g, 3).text);
        }
    }
}

static bool hear_end(void *context, struct step_end end) {
    struct follower *self = context;
    struct first_difference *result = self->result;
    const enum ps_order order = self->rule->planner->order;
    if (!result->is_done && self->current != PS_NO_NODE && end.status == PS_RUNNING &&
        (order == PS_ORDER_F || order == PS_ORDER_G)) {
        judge_costs(self);
    }
    if (!result->is_done && end.status == PS_NO_PATH && self->step > 0 &&
        (self->has_goal || lowest(self) != PS_NO_NODE)) {
        SAY(found(self), "gives no path, while %s would %s.", self->rule->planner->title,
            self->has_goal ? "return one"
                           : label_format("go on to %s", name_of(self, lowest(self)).text).text);
    }
    if (!result->is_done && (end.status == PS_SOLVED || end.status == PS_NO_PATH)) {
        SAY(&result->how,
            "At every step, %s does what %s could have done. They differ at most in how they break "
            "ties.",
            own_title(self), self->rule->planner->title);
    }
    result->is_done |= end.status != PS_RUNNING;
    self->current = PS_NO_NODE;
    self->step++;
    return true;
}

static bool is_plain_search(const struct scene *scene, const struct ps_planner *planner) {
    return planner->needs == PS_NEEDS_GRAPH && task_is_one_search(scene_task(scene, planner)) &&
           !(planner->traits & (PS_SEARCHES_BACKWARD | PS_ANY_ANGLE));
}

// The scene's count of planners if there is none.
static size_t find_lane(const struct scene *scene, bool is_plugin) {
    size_t lane = 0;
    for (; lane < scene->planner_count; lane++) {
        const struct ps_planner *planner = scene->planners[lane].planner;
        if (is_plain_search(scene, planner) &&
            (is_plugin ? planner->traits & TRAIT_UNTRUSTED
                       : planner->step == preset_step && !(planner->traits & PS_NEEDS_CELLS))) {
            break;
        }
    }
    return lane;
}

struct first_difference *first_difference_create(const struct scene *scene) {
    const size_t own = find_lane(scene, true);
    const size_t built_in = find_lane(scene, false);
    if (own == scene->planner_count || built_in == scene->planner_count) {
        return NULL;
    }
    struct first_difference *result = calloc(1, sizeof *result);
    struct follower *self = result ? result->follower = calloc(1, sizeof *self) : NULL;
    if (self) {
        result->lane = own;
        *self = (struct follower){result, scene, &scene->planners[built_in], .current = PS_NO_NODE};
        self->model = solver_create(scene, self->rule, NULL);
    }
    if (!self || !self->model || !reach(self, self->model->problem.graph->start, 0) ||
        !(self->plugin = solver_create(scene, &scene->planners[own],
                                       &(struct watcher){hear_event, hear_end, .context = self}))) {
        first_difference_destroy(result);
        return NULL;
    }
    return result;
}

bool first_difference_work(struct first_difference *difference, double deadline) {
    struct follower *self = difference->follower;
    for (bool moves = true; moves && !difference->is_done && clock_seconds() < deadline;) {
        const uint64_t before = self->step;
        solver_run(self->plugin, self->plugin->steps + STEPS_AT_ONCE, deadline);
        difference->is_done |= self->plugin->status != PS_RUNNING;
        moves = self->step > before;
    }
    if (difference->is_done) {
        solver_destroy(self->plugin);
        self->plugin = NULL;
    }
    return difference->is_done;
}

void first_difference_destroy(struct first_difference *difference) {
    struct follower *self = difference ? difference->follower : NULL;
    if (self) {
        solver_destroy(self->plugin);
        solver_destroy(self->model);
        sparse_finish(&self->nodes);
        sparse_finish(&self->twins);
        free(self->open.items);
    }
    free(self);
    free(difference);
}
