// A road graph while a list is being read into it. Any list may have repeated edges, loops and
// weights of 0, and its places may be missing or unsuitable. This is where those are dealt with.
#ifndef PATHSCOPE_FORMATS_LISTS_GRAPH_DRAFT_H
#define PATHSCOPE_FORMATS_LISTS_GRAPH_DRAFT_H

#include "formats/document.h"
#include "world/roads/road_names.h"

enum { DRAFT_MOST_EDGES = 100000 };

// What the numbers of a place are.
enum place_unit { PLACES_PLAIN, PLACES_DEGREES };

struct graph_draft {
    struct document *document;
    struct road_names names;
    struct road_list edges; // as listed; a cost of 0 stands for no weight
    size_t loops;
    size_t zeros;
    bool lists_both_ways; // so an edge that comes again needs no note
    bool is_placed[ROADS_MOST_PLACES];
    const char *places_file; // its name, or NULL if there is none
    enum place_unit unit;
};

// Makes the document's world a graph. Finish the draft even after a failure.
bool draft_init(struct graph_draft *draft, struct document *document, struct error *error);
void draft_finish(struct graph_draft *draft);

// Adds the nodes too, if they are new. `weight` is NULL if the edge has none.
bool draft_add_edge(struct graph_draft *draft, const char *from, const char *to,
                    const double *weight, bool is_one_way, struct error *error);
// Adds the node too, if it is new. In degrees, x is the longitude.
bool draft_add_place(struct graph_draft *draft, const char *name, struct point at,
                     struct error *error);
// Whether some pair of nodes is listed both ways, and its cheapest weights differ.
bool draft_differs_by_direction(const struct graph_draft *draft, bool *differs,
                                struct error *error);
void draft_set_direction(struct graph_draft *draft, bool is_one_way);
// Fills in the graph, and notes all that was changed or guessed.
bool draft_complete(struct graph_draft *draft, struct error *error);

#endif
