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
        self->out_of_memory |=
            !ARRAY_PUSH(&self->arcs, (struct ps_arc){to, length(self, node, to)});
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
    free(roadmap->edges.items);
    free(roadmap->components.items);
    free(roadmap->arcs.items);
    free(roadmap->saved_components.items);
}

ps_node roadmap_add_vertex(struct roadmap *roadmap, const double *state) {
    ps_node vertex = PS_NO_NODE;
    if (ARRAY_PUSH(&roadmap->first_edges, NO_EDGE) && union_find_add(&roadmap->components)) {
        vertex = vertices_add(&roadmap->vertices, state);
    }
    roadmap->out_of_memory |= vertex == PS_NO_NODE;
    return vertex;
}

static void link_half(struct roadmap *self, ps_node from, ps_node to) {
    self->edges.items[self->edges.count] = (struct half_edge){to, self->first_edges.items[from]};
    self->first_edges.items[from] = (uint32_t)self->edges.count++;
}

void roadmap_add_edge(struct roadmap *roadmap, ps_node first, ps_node second) {
    const size_t needed = roadmap->edges.count + 2;
    if (needed >= NO_EDGE || !ARRAY_RESERVE(&roadmap->edges, needed)) {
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

void roadmap_save(struct roadmap *roadmap) {
    roadmap->saved_edges = roadmap->edges.count;
    roadmap->out_of_memory |= !ARRAY_COPY(&roadmap->saved_components, &roadmap->components);
}

void roadmap_restore(struct roadmap *roadmap) {
    struct half_edges *edges = &roadmap->edges;
    while (edges->count > roadmap->saved_edges) {
        const size_t edge = --edges->count;
        roadmap->first_edges.items[edges->items[edge ^ 1].to] = edges->items[edge].next;
    }
    roadmap->first_edges.count = roadmap->saved_components.count;
    vertices_truncate(&roadmap->vertices, roadmap->saved_components.count);
    roadmap->out_of_memory |= !ARRAY_COPY(&roadmap->components, &roadmap->saved_components);
}
