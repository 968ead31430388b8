#include "world/roads/road_graph.h"

#include "base/containers/heap.h"
#include "base/number.h"

#include <stdlib.h>

static struct ps_arcs list(const struct ps_graph *graph, size_t index) {
    const struct roads *roads = CONST_CONTAINER_OF(graph, struct road_graph, graph)->roads;
    return (struct ps_arcs){roads->arcs.items + roads->first.items[index],
                            roads->first.items[index + 1] - roads->first.items[index]};
}

static struct ps_arcs successors(struct ps_graph *graph, ps_node node) {
    return list(graph, 2 * (size_t)node);
}

static struct ps_arcs predecessors(struct ps_graph *graph, ps_node node) {
    return list(graph, 2 * (size_t)node + 1);
}

static double estimate(const struct ps_graph *graph, ps_node from, ps_node to) {
    const struct road_graph *self = CONST_CONTAINER_OF(graph, struct road_graph, graph);
    const struct rect span =
        rect_spanning(self->roads->places.items[from].at, self->roads->places.items[to].at);
    const struct move_rules rules = move_rules_default();
    const struct heuristic_weights weights =
        self->heuristic == HEURISTIC_AUTO
            ? (struct heuristic_weights){.straight = self->roads->least_rate}
            : heuristic_weights(self->heuristic, &rules);
    return weights.longer * max_real(span.width, span.height) +
           weights.shorter * min_real(span.width, span.height) +
           weights.straight * sqrt(span.width * span.width + span.height * span.height);
}

bool road_graph_uses_table(const struct road_graph *graph) {
    return graph->heuristic == HEURISTIC_AUTO && graph->roads->has_table &&
           graph->roads->places.items[graph->graph.goal].h == 0;
}

static double heuristic(const struct ps_graph *graph, ps_node node) {
    const struct road_graph *self = CONST_CONTAINER_OF(graph, struct road_graph, graph);
    return road_graph_uses_table(self) ? self->roads->places.items[node].h
                                       : estimate(graph, node, graph->goal);
}

void road_graph_init(struct road_graph *graph, const struct roads *roads, enum heuristic chosen) {
    *graph = (struct road_graph){.graph = {.node_count = roads->places.count,
                                           .successors = successors,
                                           .predecessors = predecessors,
                                           .heuristic = heuristic,
                                           .estimate = estimate},
                                 .roads = roads,
                                 .heuristic = chosen};
}

bool road_graph_is_consistent(const struct road_graph *graph) {
    for (size_t i = 0; i < graph->roads->edges.count; i++) {
        const struct road *road = &graph->roads->edges.items[i];
        const double drop =
            heuristic(&graph->graph, road->from) - heuristic(&graph->graph, road->to);
        if ((road->is_one_way ? drop : fabs(drop)) > road->cost * (1 + 1e-9)) {
            return false;
        }
    }
    return true;
}

// Dijkstra's search from the goal. It stops at the first way to the goal that costs less than h.
bool road_graph_is_admissible(const struct road_graph *graph) {
    const ps_node goal = graph->graph.goal;
    double *costs = malloc(graph->graph.node_count * sizeof *costs);
    struct heap open = {0};
    bool holds = costs && heap_push(&open, heap_entry_make(0, 0, goal));
    for (ps_node node = 0; holds && node < graph->graph.node_count; node++) {
        costs[node] = node == goal ? 0 : HUGE_VAL;
    }
    while (holds && open.count > 0) {
        const struct heap_entry entry = heap_pop(&open);
        const ps_node node = heap_entry_node(entry);
        if (entry.priority != heap_entry_make(costs[node], 0, node).priority) {
            continue;
        }
        holds = heuristic(&graph->graph, node) <= costs[node] * (1 + 1e-9);
        const struct ps_arcs arcs = list(&graph->graph, 2 * (size_t)node + 1);
        for (size_t i = 0; holds && i < arcs.count; i++) {
            const struct ps_arc way = {arcs.items[i].node, costs[node] + arcs.items[i].cost};
            if (way.cost < costs[way.node]) {
                costs[way.node] = way.cost;
                holds = heap_push(&open, heap_entry_make(way.cost, 0, way.node));
            }
        }
    }
    free(costs);
    free(open.items);
    return holds;
}
