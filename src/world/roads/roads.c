#include "world/roads/roads.h"

#include "base/number.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
void roads_finish(struct roads *roads) {
    free(roads->places.items);
    free(roads->edges.items);
    free(roads->arcs.items);
    free(roads->first.items);
    *roads = (struct roads){0};
}

bool roads_copy(struct roads *to, const struct roads *from) {
    *to = (struct roads){.area = from->area, .has_table = from->has_table};
    return ARRAY_COPY(&to->places, &from->places) && ARRAY_COPY(&to->edges, &from->edges) &&
           roads_index(to);
}

// A counting sort: the first round counts each list's arcs, and the second fills the lists from
// their ends.
bool roads_index(struct roads *roads) {
    const size_t lists = 2 * roads->places.count;
    if (lists == 0) {
        return true;
    }
    if (!ARRAY_RESERVE(&roads->first, lists + 1) ||
        !ARRAY_RESERVE(&roads->arcs, 4 * roads->edges.count + 1)) {
        return false;
    }
    uint32_t *first = memset(roads->first.items, 0, (lists + 1) * sizeof *first);
    roads->least_rate = roads->edges.count > 0 ? HUGE_VAL : 0;
    for (int round = 0; round < 2; round++) {
        for (size_t i = roads->edges.count; i-- > 0;) {
            const struct road *road = &roads->edges.items[i];
            assert(road->from < roads->places.count && road->to < roads->places.count);
            const ps_node owners[] = {2 * road->from, 2 * road->to + 1, 2 * road->to,
                                      2 * road->from + 1};
            for (size_t k = 0; k < (road->is_one_way ? 2U : 4U); k++) {
                if (round == 0) {
                    first[owners[k]]++;
                } else {
                    roads->arcs.items[--first[owners[k]]] =
                        (struct ps_arc){owners[k ^ 1] / 2, road->cost};
                }
            }
            roads->least_rate = min_real(
                roads->least_rate, road->cost / point_distance(roads->places.items[road->from].at,
                                                               roads->places.items[road->to].at));
        }
        for (size_t list = 1; list <= lists && round == 0; list++) {
            first[list] += first[list - 1];
        }
    }
    return true;
}

ps_node roads_find(const struct roads *roads, const char *name) {
    for (ps_node node = 0; node < roads->places.count; node++) {
        if (strcmp(roads->places.items[node].name, name) == 0) {
            return node;
        }
    }
    for (ps_node node = 0; node < roads->places.count; node++) {
        if (text_same_word(roads->places.items[node].name, name)) {
            return node;
        }
    }
    return PS_NO_NODE;
}

bool roads_parse(const struct roads *roads, const char *name, ps_node *node, struct error *error) {
    const char *names[ROADS_MOST_PLACES + 1] = {0};
    *node = roads_find(roads, name);
    for (size_t i = 0; i < roads->places.count && *node == PS_NO_NODE; i++) {
        names[i] = roads->places.items[i].name;
    }
    return *node != PS_NO_NODE || FAIL_UNKNOWN(error, "node", name, names);
}

ps_node roads_near(const struct roads *roads, struct point point, double reach) {
    ps_node nearest = PS_NO_NODE;
    for (ps_node node = 0; node < roads->places.count; node++) {
        const double distance = point_distance(point, roads->places.items[node].at);
        if (distance <= reach) {
            reach = distance;
            nearest = node;
        }
    }
    return nearest;
}

bool roads_check_place(const struct roads *roads, ps_node node, const struct place *place,
                       struct error *error) {
    if (node >= ROADS_MOST_PLACES) {
        return FAIL(error, "a road graph has at most %d nodes", ROADS_MOST_PLACES);
    }
    if (!*place->name) {
        return FAIL(error, "a node needs a name");
    }
    if (max_real(fabs(place->at.x), fabs(place->at.y)) > 1e7) {
        return FAIL(error, "%s has a coordinate beyond 10000000", place->name);
    }
    for (ps_node other = 0; other < roads->places.count; other++) {
        const struct place *known = &roads->places.items[other];
        if (other != node && strcmp(known->name, place->name) == 0) {
            return FAIL(error, "there is already a node called %s", place->name);
        }
        if (other != node && point_distance(known->at, place->at) < 1e-6) {
            return FAIL(error, "%s is in the same place as %s", place->name, known->name);
        }
    }
    return true;
}

void roads_remove_place(struct roads *roads, ps_node node) {
    assert(node < roads->places.count);
    size_t kept = 0;
    for (size_t i = 0; i < roads->edges.count; i++) {
        const struct road road = roads->edges.items[i];
        if (road.from != node && road.to != node) {
            roads->edges.items[kept++] =
                (struct road){road.from - (road.from > node), road.to - (road.to > node), road.cost,
                              road.is_one_way};
        }
    }
    roads->edges.count = kept;
    ARRAY_REMOVE(&roads->places, node);
}

void roads_remove_edge(struct roads *roads, size_t index) {
    ARRAY_REMOVE(&roads->edges, index);
}
