#include "formats/scene/scene_roads.h"

#include "base/number.h"
#include "world/roads/road_layout.h"
#include "world/roads/road_names.h"

struct road_reader {
    struct roads *roads;
    struct road_names names;
    bool has_places;
    bool lists_nodes; // if not, the edges bring their nodes with them
};

static bool take_name(const struct markup_node *node, struct road_reader *self, ps_node *place,
                      struct error *error) {
    const char *name = "";
    return markup_text(node, "a node's name", &name, error) &&
           (road_names_take(&self->names, name, place, error) ||
            FAIL_IN(error, "line %zu", node->line));
}

static bool read_name(const struct markup_node *node, const struct road_reader *self,
                      ps_node *place, struct error *error) {
    const char *name = "";
    if (!markup_text(node, "a node's name", &name, error)) {
        return false;
    }
    *place = road_names_find(&self->names, name);
    return *place != PS_NO_NODE || roads_parse(self->roads, name, place, error) ||
           FAIL_IN(error, "line %zu", node->line);
}

static bool read_end(const struct markup_node *node, struct road_reader *self, ps_node *place,
                     struct error *error) {
    return self->lists_nodes ? read_name(node, self, place, error)
                             : take_name(node, self, place, error);
}

static bool read_place(const struct markup_node *value, size_t line, struct roads *roads,
                       ps_node node, struct error *error) {
    struct place *place = &roads->places.items[node];
    double at[2] = {0};
    if (!markup_numbers(value, "a node's place", at, 2, error)) {
        return false;
    }
    place->at = point_of(at);
    return roads_check_place(roads, node, place, error) || FAIL_IN(error, "line %zu", line);
}

// Names with places, or a list of names alone.
static bool read_nodes(const struct markup_node *nodes, struct road_reader *self,
                       struct error *error) {
    struct markup_node *const *items = nodes->children.items;
    if (nodes->kind == MARKUP_TEXT) {
        return FAIL_AT(error, nodes->line,
                       "nodes must be names with places, such as {Arad: [91, 108]}, or a list of "
                       "names");
    }
    for (size_t i = 0; i < nodes->children.count; i += self->has_places ? 2 : 1) {
        const size_t count = self->roads->places.count;
        ps_node node = 0;
        if (!take_name(items[i], self, &node, error)) {
            return false;
        }
        if (node < count) {
            return FAIL_AT(error, items[i]->line, "there is already a node called %s",
                           self->roads->places.items[node].name);
        }
        if (self->has_places &&
            !read_place(items[i + 1], items[i]->line, self->roads, node, error)) {
            return false;
        }
    }
    return true;
}

static bool read_edge(const struct markup_node *node, struct road_reader *self,
                      struct error *error) {
    struct roads *roads = self->roads;
    struct markup_node *const *items = node->children.items;
    size_t count = node->kind == MARKUP_LIST ? node->children.count : 0;
    struct road road = {.is_one_way = count > 2 && items[count - 1]->text &&
                                      text_same_word(items[count - 1]->text, "one-way")};
    count -= road.is_one_way;
    if (count < 2 || count > 3) {
        return FAIL_AT(error, node->line,
                       "an edge is [from, to], with a weight after them if it is not the length, "
                       "and then maybe one-way");
    }
    if (!read_end(items[0], self, &road.from, error) ||
        !read_end(items[1], self, &road.to, error)) {
        return false;
    }
    if (road.from == road.to || roads->edges.count == ROADS_MOST_EDGES) {
        return FAIL_AT(error, node->line,
                       "an edge must join two different nodes, and there may be up to %d",
                       ROADS_MOST_EDGES);
    }
    road.cost = self->has_places ? point_distance(roads->places.items[road.from].at,
                                                  roads->places.items[road.to].at)
                                 : 1;
    return markup_real(count == 3 ? items[2] : NULL, "an edge's weight", ROAD_CHEAPEST,
                       ROAD_DEAREST, &road.cost, error) &&
           (ARRAY_PUSH(&roads->edges, road) || FAIL_MEMORY(error));
}

static bool read_table(const struct markup_node *mapping, const struct road_reader *self,
                       struct error *error) {
    struct roads *roads = self->roads;
    bool is_given[ROADS_MOST_PLACES] = {false};
    if (mapping->kind != MARKUP_MAPPING) {
        return FAIL_AT(error, mapping->line,
                       "the heuristic must be names with estimates, such as {Arad: 366}");
    }
    for (size_t i = 0; i < mapping->children.count; i += 2) {
        ps_node node = 0;
        if (!read_name(mapping->children.items[i], self, &node, error) ||
            !markup_real(mapping->children.items[i + 1], "an estimate", 0, ROAD_DEAREST,
                         &roads->places.items[node].h, error)) {
            return false;
        }
        if (is_given[node]) {
            return FAIL_AT(error, mapping->children.items[i]->line, "%s is given twice; keep one",
                           roads->places.items[node].name);
        }
        is_given[node] = true;
    }
    for (size_t i = 0; i < roads->places.count; i++) {
        if (!is_given[i]) {
            return FAIL_AT(error, mapping->line, "the heuristic has no estimate for %s",
                           roads->places.items[i].name);
        }
    }
    roads->has_table = true;
    return true;
}

// Without one, the nodes and a margin.
static bool read_area(const struct markup_node *node, struct roads *roads, struct error *error) {
    double corners[4] = {0};
    if (!node) {
        roads_fit_area(roads);
        return true;
    }
    if (!markup_numbers(node, "area", corners, 4, error)) {
        return false;
    }
    roads->area = rect_spanning(point_of(corners), point_of(corners + 2));
    return (min_real(roads->area.width, roads->area.height) >= 0.01 &&
            max_real(max_real(fabs(roads->area.x), fabs(roads->area.y)),
                     max_real(roads->area.width, roads->area.height)) <= 1e8) ||
           FAIL_AT(error, node->line,
                   "the area is two opposite corners, from 0.01 to 100000000 apart each way");
}

static bool read_edges(const struct markup_node *edges, struct road_reader *self,
                       struct error *error) {
    bool read = edges->kind == MARKUP_LIST ||
                FAIL_AT(error, edges->line, "edges must be a list, such as [[Arad, Sibiu, 140]]");
    for (size_t i = 0; read && i < edges->children.count; i++) {
        read = read_edge(edges->children.items[i], self, error);
    }
    return read;
}

static bool read_roads(const struct markup_node *root, struct scene *scene, struct error *error) {
    const struct markup_node *nodes = markup_find(root, "nodes");
    const struct markup_node *edges = markup_find(root, "edges");
    const struct markup_node *table = markup_find(root, "heuristic");
    const struct markup_node *area = markup_find(root, "area");
    struct road_reader self = {.roads = &scene->world.roads,
                               .has_places = nodes && nodes->kind == MARKUP_MAPPING,
                               .lists_nodes = nodes != NULL};
    // A saved scene has its area first and its places last.
    if (area && !self.has_places) {
        return FAIL_AT(error, area->line,
                       "an area goes with nodes that have places; is the file cut off?");
    }
    const bool read = road_names_init(&self.names, self.roads, error) &&
                      (!nodes || read_nodes(nodes, &self, error)) &&
                      (!edges || read_edges(edges, &self, error)) &&
                      (!table || read_table(table, &self, error));
    road_names_finish(&self.names);
    return read && (self.has_places ? read_area(area, self.roads, error)
                                    : roads_lay_out(self.roads) || FAIL_MEMORY(error));
}

static void write_roads(const struct world *world, FILE *file) {
    const struct roads *roads = &world->roads;
    fputs("area: ", file);
    markup_write_numbers(file,
                         (const double[]){roads->area.x, roads->area.y,
                                          roads->area.x + roads->area.width,
                                          roads->area.y + roads->area.height},
                         4);
    for (size_t i = 0; i < roads->edges.count; i++) {
        const struct road *road = &roads->edges.items[i];
        fputs(i ? "\n  - [" : "\nedges:\n  - [", file);
        markup_write_text(file, roads->places.items[road->from].name);
        fputs(", ", file);
        markup_write_text(file, roads->places.items[road->to].name);
        fprintf(file, ", %s%s]", number_exact(road->cost).text,
                road->is_one_way ? ", one-way" : "");
    }
    for (size_t i = 0; i < roads->places.count && roads->has_table; i++) {
        fputs(i ? "\n  " : "\nheuristic:\n  ", file);
        markup_write_text(file, roads->places.items[i].name);
        fprintf(file, ": %s", number_exact(roads->places.items[i].h).text);
    }
    fputs("\nnodes: {", file);
    for (size_t i = 0; i < roads->places.count; i++) {
        fputs(i ? ",\n  " : "\n  ", file);
        markup_write_text(file, roads->places.items[i].name);
        fputs(": ", file);
        markup_write_numbers(
            file, (const double[]){roads->places.items[i].at.x, roads->places.items[i].at.y}, 2);
    }
    fputs("}\n", file);
}

const struct world_format roads_format = {
    .keys = (const char *const[]){"nodes", NULL},
    .companions = (const char *const[]){"edges", "heuristic", "area", NULL},
    .enough = "edges",
    .read = read_roads,
    .write = write_roads,
};
