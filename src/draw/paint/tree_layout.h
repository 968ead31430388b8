// Where the nodes of a search's tree go in a picture. A tree that would be too small to read is cut
// down to the last levels of the way to the current node, each with its siblings.
#ifndef PATHSCOPE_DRAW_PAINT_TREE_LAYOUT_H
#define PATHSCOPE_DRAW_PAINT_TREE_LAYOUT_H

#include "run/replay/run.h"

struct tree_item {
    ps_node node;
    size_t parent; // the index of its parent's item; for a root, its own
    int depth;
    size_t slots; // the columns or rows that it takes, with all that is below it
    size_t first_slot;
    struct rect box;
};

// An array, with parents before their children; starts zeroed.
struct tree_layout {
    struct tree_item *items;
    size_t count;
    size_t capacity;
    bool is_whole;
    bool is_sideways; // it grows to the right, and not down
    bool is_outline;  // each node has a row, under its parent and indented
};

// A node's box has about the size `usual`. It grows a little if there is room, and may shrink to
// `least` times that. Set `is_sideways` first; a tree that is cut down may turn sideways anyway.
void tree_lay_out(struct tree_layout *layout, const struct run *run, struct rect area,
                  struct point usual, double least);
// The same for cards of one line, as an outline. False if the whole tree does not fit.
bool tree_lay_out_outline(struct tree_layout *layout, const struct run *run, struct rect area,
                          struct point usual, double least);
// The node whose box holds the point, or PS_NO_NODE.
ps_node tree_layout_pick(const struct tree_layout *layout, struct point point);

#endif
