// What a view keeps from one frame to the next, so that it need not paint everything afresh.
#ifndef PATHSCOPE_DRAW_PAINT_VIEW_CACHE_H
#define PATHSCOPE_DRAW_PAINT_VIEW_CACHE_H

#include "draw/canvas/label_placer.h"
#include "draw/paint/cell_numbers.h"
#include "draw/paint/live_map.h"
#include "draw/paint/mesh.h"
#include "draw/paint/tree_layout.h"
#include "draw/paint/wall_mask.h"

struct placed_label {
    enum label_kind { LABEL_NAME, LABEL_WEIGHT, LABEL_VALUE } kind;
    size_t item; // the node, or for a weight the edge
    struct rect box;
};

struct placed_labels {
    struct placed_label *items;
    size_t count;
    size_t capacity;
    double size;     // of their type
    bool are_tidy;   // whether the names all keep off the edges
    bool lack_costs; // there was room only for h
    uint64_t key;    // a hash of all that their places depend on
};

// Starts zeroed. When the scene's grid or the run is replaced, call view_forget_map or
// view_forget_run.
struct view {
    struct wall_mask walls;
    struct mesh edges;
    struct mesh refused;
    struct mesh search; // the tree of a search over a roadmap
    struct branches tree_branches;
    struct branches search_branches;
    uint64_t edition; // of the run that the caches were made for
    bool is_rough;    // whether the deadline left the walls unfinished in this frame
    struct live_map live;
    struct label_placer placer;
    struct placed_labels labels; // of a graph, as last painted
    struct cell_numbers numbers; // as last painted
    struct tree_layout tree;     // as last painted
    struct byte_array tints;     // working room: a colour index for each vertex
    struct points points;        // working room: the points of one line
    struct points line;          // working room: the same points, on the canvas
};

#endif
