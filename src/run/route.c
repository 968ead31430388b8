#include "run/route.h"

#include "base/number.h"

#include <stdlib.h>

bool route_set(struct route *route, const struct ps_event *path, size_t dimension) {
    const bool stored =
        ARRAY_ASSIGN(&route->nodes, path->nodes, path->nodes ? path->count : 0) &&
        ARRAY_ASSIGN(&route->states, path->states, path->states ? path->count * dimension : 0);
    route->length = stored ? path->count : 0;
    route->cost = path->g;
    route->bound = path->value;
    return stored;
}

bool route_copy(struct route *to, const struct route *from) {
    const bool stored =
        ARRAY_COPY(&to->nodes, &from->nodes) && ARRAY_COPY(&to->states, &from->states);
    to->length = stored ? from->length : 0;
    to->cost = from->cost;
    to->bound = from->bound;
    return stored;
}

void route_finish(struct route *route) {
    free(route->nodes.items);
    free(route->states.items);
    *route = (struct route){0};
}

struct label bound_text(double bound) {
    return number_text(ceil(bound * 1000 - 1e-9) / 1000, 3);
}

struct point route_point(const struct route *route, const struct world *world, size_t index) {
    if (route->nodes.count > 0) {
        return world_node_point(world, route->nodes.items[index]);
    }
    return point_of(route->states.items + index * (route->states.count / route->length));
}
