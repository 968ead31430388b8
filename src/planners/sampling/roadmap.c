#include "planners/sampling/roadmap.h"

#include <stdlib.h>

#define NO_EDGE UINT32_MAX

static double length(const struct roadmap *self, ps_node from, ps_node to) {
    const struct vertices *vertices = &self->vertices;
    return vertices->space->distance(vertices->space, vertices_state(vertices, from),
                                     vertices_state(vertices, to));
}

static struct ps_arcs neighbours(struct ps_graph *graph, ps_node node) {
    struct roadmap *self = CONTAINER_OF(graph, struct roadmap, graph);
    self->arcs.count = 0;
    for (uint32_t edge = self->first_edges.items[node]; edge != NO_EDGE;
         edge = self->edges.items[edge].next) {
        const ps_node to = self->edges.items[edge].to;
        if (self->edge_states.items[edge / 2] != EDGE_REMOVED) {
            self->out_of_memory |=
                !ARRAY_PUSH(&self->arcs, (struct ps_arc){to, length(self, node, to)});
        }
    }
    return (struct ps_arcs){self->arcs.items, self->arcs.count};
}

static double straight_line(const struct ps_graph *graph, ps_node node) {
    return length(CONST_CONTAINER_OF(graph, struct roadmap, graph), node, graph->goal);
}

void roadmap_init(struct roadmap *roadmap, const struct ps_space *space) {
    *roadmap = (struct roadmap){.graph = {.successors = neighbours,
                                          .predecessors = neighbours,
                                          .heuristic = straight_line}};
    vertices_init(&roadmap->vertices, space);
}

void roadmap_finish(struct roadmap *roadmap) {
    vertices_finish(&roadmap->vertices);
    free(roadmap->first_edges.items);
    free(roadmap->degrees.items);
    free(roadmap->edges.items);
    free(roadmap->edge_states.items);
    free(roadmap->saved_states.items);
    free(roadmap->components.items);
    free(roadmap->arcs.items);
    free(roadmap->saved_components.items);
}

ps_node roadmap_add_vertex(struct roadmap *roadmap, const double *state) {
    ps_node vertex = PS_NO_NODE;
    if (ARRAY_PUSH(&roadmap->first_edges, NO_EDGE) && ARRAY_PUSH(&roadmap->degrees, 0) &&
        union_find_add(&roadmap->components)) {
        vertex = vertices_add(&roadmap->vertices, state);
    }
    roadmap->out_of_memory |= vertex == PS_NO_NODE;
    return vertex;
}

static void link_half(struct roadmap *self, ps_node from, ps_node to) {
    self->edges.items[self->edges.count] = (struct half_edge){to, self->first_edges.items[from]};
    self->first_edges.items[from] = (uint32_t)self->edges.count++;
    self->degrees.items[from]++;
}

void roadmap_add_edge(struct roadmap *roadmap, ps_node first, ps_node second,
                      enum edge_state state) {
    const size_t needed = roadmap->edges.count + 2;
    if (needed >= NO_EDGE || !ARRAY_RESERVE(&roadmap->edges, needed) ||
        !ARRAY_PUSH(&roadmap->edge_states, (uint8_t)state)) {
        roadmap->out_of_memory = true;
        return;
    }
    link_half(roadmap, first, second);
    link_half(roadmap, second, first);
    union_find_join(&roadmap->components, first, second);
}

bool roadmap_connects(const struct roadmap *roadmap, ps_node first, ps_node second) {
    return union_find_root(&roadmap->components, first) ==
           union_find_root(&roadmap->components, second);
}

uint32_t roadmap_find_edge(const struct roadmap *roadmap, ps_node first, ps_node second) {
    uint32_t edge = roadmap->first_edges.items[first];
    while (roadmap->edges.items[edge].to != second) {
        edge = roadmap->edges.items[edge].next;
    }
    return edge / 2;
}

void roadmap_find_components(struct roadmap *roadmap) {
    for (ps_node vertex = 0; vertex < roadmap->components.count; vertex++) {
        roadmap->components.items[vertex] = (struct set_member){vertex, 1};
    }
    for (size_t edge = 0; edge < roadmap->edge_states.count; edge++) {
        if (roadmap->edge_states.items[edge] != EDGE_REMOVED) {
            union_find_join(&roadmap->components, roadmap->edges.items[2 * edge].to,
                            roadmap->edges.items[2 * edge + 1].to);
        }
    }
}

bool roadmap_report_path(const struct roadmap *roadmap, struct best_first *search, double bound,
                         int line) {
    const double cost = best_first_trace(search);
    struct real_array states = {0};
    const bool gathered =
        !search->out_of_memory && vertices_gather(&roadmap->vertices, &search->path, &states);
    if (gathered) {
        PS_EMIT(search->reporter, PS_EVENT_PATH, .line = line, .states = states.items,
                .count = (uint32_t)search->path.count, .g = cost, .value = bound);
    }
    free(states.items);
    return gathered;
}

void roadmap_save(struct roadmap *roadmap) {
    roadmap->out_of_memory |= !ARRAY_COPY(&roadmap->saved_components, &roadmap->components) ||
                              !ARRAY_COPY(&roadmap->saved_states, &roadmap->edge_states);
}

void roadmap_restore(struct roadmap *roadmap) {
    struct half_edges *edges = &roadmap->edges;
    while (edges->count > 2 * roadmap->saved_states.count) {
        const size_t edge = --edges->count;
        const ps_node from = edges->items[edge ^ 1].to;
        roadmap->first_edges.items[from] = edges->items[edge].next;
        roadmap->degrees.items[from]--;
    }
    roadmap->out_of_memory |= !ARRAY_COPY(&roadmap->edge_states, &roadmap->saved_states);
    roadmap->degrees.count = roadmap->saved_components.count;
    roadmap->first_edges.count = roadmap->saved_components.count;
    vertices_truncate(&roadmap->vertices, roadmap->saved_components.count);
    roadmap->out_of_memory |= !ARRAY_COPY(&roadmap->components, &roadmap->saved_components);
}
