#include "formats/lists/graph_draft.h"

#include "base/containers/sort.h"
#include "base/number.h"
#include "formats/lists/graph_places.h"
#include "world/roads/road_layout.h"
#include "world/roads/roads_world.h"

#include <stdlib.h>

bool draft_init(struct graph_draft *draft, struct document *document, struct error *error) {
    *draft = (struct graph_draft){.document = document};
    roads_world_begin(&document->scene.world);
    return road_names_init(&draft->names, &document->scene.world.roads, error);
}

void draft_finish(struct graph_draft *draft) {
    road_names_finish(&draft->names);
    free(draft->edges.items);
}

bool draft_add_edge(struct graph_draft *draft, const char *from, const char *to,
                    const double *weight, bool is_one_way, struct error *error) {
    struct road road = {.cost = weight ? max_real(*weight, ROAD_CHEAPEST) : 0,
                        .is_one_way = is_one_way};
    if (weight && *weight < 0) {
        return FAIL(error, "the weight %g is negative, and no planner here allows that", *weight);
    }
    if (road.cost > ROAD_DEAREST) {
        return FAIL(error, "the weight %g is over the limit of %.0f", road.cost, ROAD_DEAREST);
    }
    if (draft->edges.count == DRAFT_MOST_EDGES) {
        return FAIL(error, "a road graph has at most %d edges", ROADS_MOST_EDGES);
    }
    if (!road_names_take(&draft->names, from, &road.from, error) ||
        !road_names_take(&draft->names, to, &road.to, error)) {
        return false;
    }
    draft->loops += road.from == road.to;
    draft->zeros += road.from != road.to && weight && *weight < ROAD_CHEAPEST;
    return road.from == road.to || ARRAY_PUSH(&draft->edges, road) || FAIL_MEMORY(error);
}

bool draft_add_place(struct graph_draft *draft, const char *name, struct point at,
                     struct error *error) {
    ps_node node = 0;
    if (!road_names_take(&draft->names, name, &node, error)) {
        return false;
    }
    struct place *place = &draft->names.roads->places.items[node];
    if (draft->is_placed[node] && !point_equal(place->at, at)) {
        return FAIL(error, "%s already has another place", place->name);
    }
    if (max_real(fabs(at.x), fabs(at.y)) > 1e15) {
        return FAIL(error, "%s has a coordinate beyond 1e15", place->name);
    }
    place->at = at;
    draft->is_placed[node] = true;
    return true;
}

void draft_set_direction(struct graph_draft *draft, bool is_one_way) {
    for (size_t i = 0; i < draft->edges.count; i++) {
        draft->edges.items[i].is_one_way = is_one_way;
    }
}

// An edge's two nodes as one number, whichever way it goes, and where the edge is in the list.
struct pair {
    size_t nodes;
    size_t index;
};

static int compare_pairs(const void *first, const void *second) {
    const struct pair *one = first;
    const struct pair *other = second;
    if (one->nodes != other->nodes) {
        return one->nodes < other->nodes ? -1 : 1;
    }
    return (one->index > other->index) - (one->index < other->index);
}

// Sorted, so that the edges between the same two nodes are together. NULL when memory runs out.
static struct pair *sort_pairs(const struct road_list *edges) {
    struct pair *pairs = calloc(edges->count + 1, sizeof *pairs);
    for (size_t i = 0; pairs && i < edges->count; i++) {
        const size_t from = edges->items[i].from;
        const size_t to = edges->items[i].to;
        pairs[i] = (struct pair){
            from < to ? from * ROADS_MOST_PLACES + to : to * ROADS_MOST_PLACES + from, i};
    }
    if (pairs) {
        sort_stably(pairs, edges->count, sizeof *pairs, compare_pairs);
    }
    return pairs;
}

// All the edges between two nodes.
struct bundle {
    size_t count;
    double costs[2]; // the least along its first edge, and against it; HUGE_VAL if there is none
};

static struct bundle bundle_at(const struct road_list *edges, const struct pair *pairs,
                               size_t start, bool as_listed) {
    struct bundle bundle = {0, {HUGE_VAL, HUGE_VAL}};
    const ps_node from = edges->items[pairs[start].index].from;
    for (size_t i = start; i < edges->count && pairs[i].nodes == pairs[start].nodes; i++) {
        const struct road *road = &edges->items[pairs[i].index];
        const bool is_against = road->from != from;
        bundle.costs[is_against] = min_real(bundle.costs[is_against], road->cost);
        if (!road->is_one_way && !as_listed) {
            bundle.costs[!is_against] = min_real(bundle.costs[!is_against], road->cost);
        }
        bundle.count++;
    }
    return bundle;
}

bool draft_differs_by_direction(const struct graph_draft *draft, bool *differs,
                                struct error *error) {
    struct pair *pairs = sort_pairs(&draft->edges);
    if (!pairs) {
        return FAIL_MEMORY(error);
    }
    *differs = false;
    for (size_t i = 0; i < draft->edges.count;) {
        const struct bundle bundle = bundle_at(&draft->edges, pairs, i, true);
        *differs |= bundle.costs[1] != HUGE_VAL && bundle.costs[0] != bundle.costs[1];
        i += bundle.count;
    }
    free(pairs);
    return true;
}

// A bundle becomes one two-way edge, or a one-way edge for each direction that it has. These take
// the place of its first edges, and the others are marked by a cost of 0.
static void merge_bundle(struct road_list *edges, const struct pair *pairs, struct bundle bundle) {
    const struct road first = edges->items[pairs[0].index];
    const bool is_one_way = bundle.costs[0] != bundle.costs[1];
    for (size_t i = 0; i < bundle.count; i++) {
        edges->items[pairs[i].index].cost = 0;
    }
    edges->items[pairs[0].index] = (struct road){first.from, first.to, bundle.costs[0], is_one_way};
    if (is_one_way && bundle.costs[1] != HUGE_VAL) {
        edges->items[pairs[1].index] = (struct road){first.to, first.from, bundle.costs[1], true};
    }
}

// The edges keep the order of the file, because that decides how a search breaks ties.
static bool merge_edges(struct road_list *edges, struct road_list *kept) {
    struct pair *pairs = sort_pairs(edges);
    bool has_room = pairs != NULL;
    for (size_t i = 0; has_room && i < edges->count;) {
        const struct bundle bundle = bundle_at(edges, pairs, i, false);
        merge_bundle(edges, pairs + i, bundle);
        i += bundle.count;
    }
    for (size_t i = 0; has_room && i < edges->count; i++) {
        has_room = edges->items[i].cost == 0 || ARRAY_PUSH(kept, edges->items[i]);
    }
    free(pairs);
    return has_room;
}

static void fill_in_weights(struct graph_draft *draft, bool has_places) {
    const struct place *places = draft->names.roads->places.items;
    size_t count = 0;
    for (size_t i = 0; i < draft->edges.count; i++) {
        struct road *road = &draft->edges.items[i];
        if (road->cost == 0) {
            road->cost =
                has_places ? point_distance(places[road->from].at, places[road->to].at) : 1;
            count++;
        }
    }
    if (count > 0) {
        document_note(draft->document, "%s no weight, so each costs %s",
                      number_of(count, "edge has", "edges have").text,
                      has_places ? "its length" : "1");
    }
}

static void note_changes(const struct graph_draft *draft) {
    const size_t merged = draft->edges.count - draft->names.roads->edges.count;
    if (merged > 0 && !draft->lists_both_ways) {
        document_note(draft->document,
                      "%s the same nodes as an earlier one; only the least weight each way is kept",
                      number_of(merged, "edge joins", "edges join").text);
    }
    if (draft->loops > 0) {
        document_note(draft->document, "%s left out, since no shortest path uses one",
                      number_of(draft->loops, "edge from a node to itself is",
                                "edges from a node to itself are")
                          .text);
    }
    if (draft->zeros > 0) {
        document_note(draft->document, "%s raised to %.6f, the least that an edge may cost",
                      number_of(draft->zeros, "weight is", "weights are").text, ROAD_CHEAPEST);
    }
}

bool draft_complete(struct graph_draft *draft, struct error *error) {
    struct roads *roads = draft->names.roads;
    const bool has_places = graph_places_adopt(draft);
    fill_in_weights(draft, has_places);
    if (!merge_edges(&draft->edges, &roads->edges)) {
        return FAIL_MEMORY(error);
    }
    if (roads->edges.count > ROADS_MOST_EDGES) {
        return FAIL(error, "it has %zu edges, and a road graph has at most %d", roads->edges.count,
                    ROADS_MOST_EDGES);
    }
    note_changes(draft);
    return ((has_places || roads_lay_out(roads)) && world_refresh(&draft->document->scene.world)) ||
           FAIL_MEMORY(error);
}
