// Pathscope's maps and exact checks, for a peer that is written in C++.
#ifndef PATHSCOPE_BENCH_PEER_MAP_H
#define PATHSCOPE_BENCH_PEER_MAP_H

#include <stdbool.h>

struct peer_map;

struct peer_map_facts {
    int width;
    int height;
    double free_area;
};

// It lasts as long as the program. NULL, after a message, on failure.
const struct peer_map *peer_map_load(const char *name, struct peer_map_facts *facts);
bool peer_state_is_free(const struct peer_map *map, const double *state);
bool peer_motion_is_free(const struct peer_map *map, const double *from, const double *to);

#endif
