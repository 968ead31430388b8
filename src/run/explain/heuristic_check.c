#include "run/explain/heuristic_check.h"

#include "base/number.h"
#include "platform/clock.h"
#include "run/explain/amount.h"
#include "run/path_form.h"

#include <stdlib.h>

// More than rounding could explain.
#define CLEARLY (1 + 1e-9)

struct heuristic_check *heuristic_check_create(const struct scene *scene,
                                               enum heuristic heuristic) {
    struct heuristic_check *self = calloc(1, sizeof *self);
    if (self) {
        const struct search_settings settings = {.order = PS_ORDER_G, .backward = true};
        self->world = &scene->world;
        planner_view_init(&self->view, &scene->world, heuristic);
        planner_view_set_query(&self->view, scene->query.ends[END_START].state,
                               scene->query.ends[END_GOAL].state, true);
        self->entry_cost = path_entry_cost(&scene->world, scene->query.ends[END_START].state,
                                           scene->query.ends[END_GOAL].state);
        best_first_start(&self->search, self->view.graph, &self->reporter, &settings);
    }
    return self;
}

void heuristic_check_destroy(struct heuristic_check *check) {
    if (check) {
        search_finish(&check->search);
        planner_view_finish(&check->view);
        sparse_finish(&check->faults);
        free(check);
    }
}

static bool is_consistent_at(struct heuristic_check *self, ps_node node, double h) {
    const struct ps_arcs arcs = self->search.graph->successors(self->search.graph, node);
    for (size_t i = 0; i < arcs.count; i++) {
        if (h > (arcs.items[i].cost + heuristic_check_h(self, arcs.items[i].node)) * CLEARLY) {
            return false;
        }
    }
    return true;
}

static void judge(struct heuristic_check *self, ps_node node) {
    const double cost = heuristic_check_cost_to_go(self, node);
    const double h = heuristic_check_h(self, node);
    self->greatest_cost = cost;
    self->greatest_h = max_real(self->greatest_h, h);
    self->greatest_gap = max_real(self->greatest_gap, fabs(cost - h));
    unsigned faults = 0;
    if (h > cost * CLEARLY) {
        faults |= FAULT_OVERESTIMATES;
        self->overestimates++;
        if (h - cost > self->worst_excess * CLEARLY) {
            self->worst_excess = h - cost;
            self->worst = node;
        }
    }
    if (!is_consistent_at(self, node, h)) {
        faults |= FAULT_INCONSISTENT;
        self->inconsistent++;
    }
    if (faults) {
        uint8_t *stored = sparse_touch(&self->faults, node, 1);
        self->out_of_memory |= !stored;
        if (stored) {
            *stored = (uint8_t)faults;
        }
    }
}

bool heuristic_check_work(struct heuristic_check *check, double deadline) {
    for (unsigned count = 1; !check->done; count++) {
        check->out_of_memory |= check->search.out_of_memory;
        check->done = check->out_of_memory || open_set_is_empty(&check->search);
        if (check->done || (count % 256 == 0 && clock_passed(deadline))) {
            break;
        }
        const ps_node node = best_first_take(&check->search);
        best_first_expand(&check->search, node);
        judge(check, node);
    }
    return check->done;
}

double heuristic_check_cost_to_go(const struct heuristic_check *check, ps_node node) {
    return node_g_or_infinity(&check->search, node);
}

double heuristic_check_optimum(const struct heuristic_check *check) {
    return check->out_of_memory
               ? HUGE_VAL
               : check->entry_cost + heuristic_check_cost_to_go(check, check->search.graph->start);
}

double heuristic_check_h(const struct heuristic_check *check, ps_node node) {
    return check->search.graph->heuristic(check->search.graph, node);
}

double heuristic_check_greatest(const struct heuristic_check *check, enum layer heat_map) {
    if (heat_map == LAYER_DIFFERENCE) {
        return check->greatest_gap;
    }
    // One scale for both, so that a weak heuristic looks weak.
    return max_real(check->greatest_h, check->greatest_cost);
}

unsigned heuristic_check_faults(const struct heuristic_check *check, ps_node node) {
    const uint8_t *faults = sparse_find(&check->faults, node, 1);
    return faults ? *faults : 0;
}

static struct label places(const struct heuristic_check *check, size_t count) {
    const struct graph_ops *graph = world_ops(check->world)->graph;
    return number_of(count, graph->node_word, graph->nodes_word);
}

struct sentence heuristic_check_verdict(const struct heuristic_check *check) {
    struct sentence verdict = {{0}};
    char *text = verdict.text;
    const size_t size = sizeof verdict.text;
    if (!check->done) {
        text_append(text, size, "Checking h on this map…");
    } else if (check->out_of_memory) {
        text_append(text, size, "There is not enough memory to check h.");
    } else if (check->overestimates > 0) {
        const struct point worst = world_node_point(check->world, check->worst);
        const struct label name =
            world_state_text(check->world, (const double[]){worst.x, worst.y});
        text_append(text, size,
                    "Not admissible here: h is too high at %s. The worst is %s, by %s. "
                    "Inconsistent at %s.",
                    places(check, check->overestimates).text,
                    world_has_space(check->world) ? label_format("(%g, %g)", worst.x, worst.y).text
                                                  : name.text,
                    amount_text(check->worst_excess, 2).text,
                    places(check, check->inconsistent).text);
    } else if (check->inconsistent > 0) {
        text_append(text, size, "Admissible on this map, but inconsistent at %s.",
                    places(check, check->inconsistent).text);
    } else {
        text_append(text, size, "Admissible and consistent here.");
    }
    return verdict;
}
