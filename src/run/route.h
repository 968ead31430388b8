// A reported path, kept after its event has gone.
#ifndef PATHSCOPE_RUN_ROUTE_H
#define PATHSCOPE_RUN_ROUTE_H

#include "world/world.h"

#include <pathscope/event.h>

// Starts zeroed, as no path.
struct route {
    size_t length;
    struct node_array nodes;  // on a graph
    struct real_array states; // in a space
    double cost;
    double bound; // or 0
};

// False when memory runs out.
bool route_set(struct route *route, const struct ps_event *path, size_t dimension);
bool route_copy(struct route *to, const struct route *from);
void route_finish(struct route *route);
// Rounded up, so that the bound as shown is true as well.
struct label bound_text(double bound);
struct point route_point(const struct route *route, const struct world *world, size_t index);

#endif
