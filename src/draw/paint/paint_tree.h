// Paints the search tree beside the map. Each node is a card, and the kind of world says what is on
// it.
#ifndef PATHSCOPE_DRAW_PAINT_PAINT_TREE_H
#define PATHSCOPE_DRAW_PAINT_PAINT_TREE_H

#include "draw/paint/painter.h"

struct node_card {
    // The size of a card when there is room.
    struct point (*size)(const struct world *world);
    // The size of a card of one line, for a pane that is tall or very wide; or zero.
    struct point line_size;
    double least_scale; // a card may shrink to this share of its size and still be read
    // Shows which node it is, in a part that it cuts from `box`. The costs go in the rest.
    void (*paint)(const struct painter *painter, struct rect *box, ps_node node);
};

// A card that shows the node's name.
extern const struct node_card name_card;

void paint_search_tree(const struct painter *painter, const struct node_card *card);
// A smooth branch of a tree, which leaves and arrives in the direction that the tree grows.
void paint_curved_branch(struct canvas *canvas, struct point from, struct point to,
                         bool is_sideways, struct stroke stroke);
// The costs of a node that the search has seen, such as "140+253=393".
struct label node_sum(const struct run *run, ps_node node);

#endif
