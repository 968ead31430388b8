// The springs are relaxed one at a time, in random order, with a step that shrinks. That is
// stochastic gradient descent. A large graph has springs only along its edges and to a few pivots
// that are spread over it, so the work is in proportion to the graph's size.

#include "world/roads/layout_stress.h"

#include "base/containers/union_find.h"
#include "base/number.h"

#include <stdlib.h>

enum { MOST_PIVOTS = 80, ROUNDS = 30 };
#define LAST_STEP_SIZE 0.05

struct hops {
    struct roads graph; // two-way and connected
    uint32_t from_pivot[ROADS_MOST_PLACES];
    uint32_t from_any_pivot[ROADS_MOST_PLACES];
    ps_node queue[ROADS_MOST_PLACES];
};

static bool add_link(struct roads *graph, ps_node from, ps_node to) {
    return ARRAY_PUSH(&graph->edges, (struct road){from, to, 1, false});
}

// Parts of the graph that no edge joins are tied together in rows and columns.
static bool tie_parts(struct roads *graph, const struct union_find *parts, ps_node *roots) {
    size_t count = 0;
    for (ps_node node = 0; node < parts->count; node++) {
        roots[count] = node;
        count += union_find_root(parts, node) == node;
    }
    const size_t columns = (size_t)ceil(sqrt((double)count));
    bool has_room = true;
    for (size_t i = 1; i < count && has_room; i++) {
        has_room = (i % columns == 0 || add_link(graph, roots[i - 1], roots[i])) &&
                   (i < columns || add_link(graph, roots[i - columns], roots[i]));
    }
    return has_room;
}

static bool link_all(struct hops *self, const struct roads *roads) {
    struct union_find parts = {0};
    bool has_room = ARRAY_COPY(&self->graph.places, &roads->places);
    for (size_t i = 0; i < roads->places.count && has_room; i++) {
        has_room = union_find_add(&parts);
    }
    for (size_t i = 0; i < roads->edges.count && has_room; i++) {
        const struct road *road = &roads->edges.items[i];
        union_find_join(&parts, road->from, road->to);
        has_room = add_link(&self->graph, road->from, road->to);
    }
    has_room =
        has_room && tie_parts(&self->graph, &parts, self->queue) && roads_index(&self->graph);
    free(parts.items);
    return has_room;
}

// By breadth-first search.
static void count_hops(struct hops *self, ps_node pivot) {
    const struct roads *graph = &self->graph;
    size_t queued = 0;
    memset(self->from_pivot, 0xFF, graph->places.count * sizeof *self->from_pivot);
    self->from_pivot[pivot] = 0;
    self->queue[queued++] = pivot;
    for (size_t taken = 0; taken < queued; taken++) {
        const size_t node = self->queue[taken];
        for (size_t arc = graph->first.items[2 * node]; arc < graph->first.items[2 * node + 1];
             arc++) {
            const ps_node next = graph->arcs.items[arc].node;
            if (self->from_pivot[next] == UINT32_MAX) {
                self->from_pivot[next] = self->from_pivot[node] + 1;
                self->queue[queued++] = next;
            }
        }
    }
}

// Each pivot is the node that is furthest from the pivots before it.
static bool add_pivot_springs(struct springs *springs, struct hops *self) {
    const size_t count = self->graph.places.count;
    uint32_t *nearest = memset(self->from_any_pivot, 0xFF, sizeof self->from_any_pivot);
    ps_node next = 0;
    for (size_t i = 0; i < count && i < MOST_PIVOTS; i++) {
        const ps_node pivot = next;
        count_hops(self, pivot);
        for (ps_node node = 0; node < count; node++) {
            const uint32_t hops = self->from_pivot[node];
            if (hops > 1 && nearest[node] > 0 &&
                !ARRAY_PUSH(springs, (struct spring){node, pivot, hops})) {
                return false;
            }
            nearest[node] = hops < nearest[node] ? hops : nearest[node];
        }
        for (ps_node node = 0; node < count; node++) {
            next = nearest[node] > nearest[next] ? node : next;
        }
    }
    return true;
}

bool springs_find(struct springs *springs, const struct roads *roads) {
    struct hops *hops = calloc(1, sizeof *hops);
    if (!hops) {
        return false;
    }
    bool has_room = link_all(hops, roads) && add_pivot_springs(springs, hops);
    for (size_t i = 0; i < hops->graph.edges.count && has_room; i++) {
        const struct road *link = &hops->graph.edges.items[i];
        has_room = ARRAY_PUSH(springs, (struct spring){link->from, link->to, 1});
    }
    roads_finish(&hops->graph);
    free(hops);
    return has_room;
}

// A long spring is weaker, because a picture is judged most by what lies close together.
static void pull(struct spring spring, struct point *points, double step) {
    const struct point from = points[spring.from];
    const struct point to = points[spring.to];
    const double distance = point_distance(from, to) + 1e-9;
    const double strength = step / (spring.length * spring.length);
    const double share =
        (strength < 1 ? strength : 1) * (distance - spring.length) / (2 * distance);
    points[spring.from] = point_between(from, to, share);
    points[spring.to] = point_between(to, from, share);
}

static void shuffle(struct springs *springs, struct ps_random *random) {
    for (size_t left = springs->count; left > 1; left--) {
        struct spring *chosen = &springs->items[ps_random_below(random, (uint32_t)left)];
        const struct spring last = springs->items[left - 1];
        springs->items[left - 1] = *chosen;
        *chosen = last;
    }
}

void springs_relax(struct springs *springs, struct point *points, size_t count,
                   struct ps_random *random) {
    double longest = 1;
    for (size_t i = 0; i < springs->count; i++) {
        longest = max_real(longest, springs->items[i].length);
    }
    for (size_t i = 0; i < count; i++) {
        points[i].x = ps_random_unit(random);
        points[i].y = ps_random_unit(random);
    }
    // The 32nd root, by square roots, which every machine rounds in the same way.
    double step = longest * longest;
    const double shrink = sqrt(sqrt(sqrt(sqrt(sqrt(LAST_STEP_SIZE / step)))));
    for (int round = 0; round < ROUNDS; round++) {
        shuffle(springs, random);
        for (size_t i = 0; i < springs->count; i++) {
            pull(springs->items[i], points, step);
        }
        step *= shrink;
    }
}

double springs_stress(const struct springs *springs, const struct point *points, ps_node node) {
    double stress = 0;
    for (size_t i = 0; i < springs->count; i++) {
        const struct spring spring = springs->items[i];
        if (spring.from == node || spring.to == node) {
            const double error =
                point_distance(points[spring.from], points[spring.to]) / spring.length - 1;
            stress += error * error;
        }
    }
    return stress;
}
