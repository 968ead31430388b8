// A table with an item for each node, all zeros at first. It is kept in pages, and a page gets
// memory only when it is first written ("touched"). Clearing the table takes time only for those
// pages, and keeps their memory for the next search.
//
// Unlike in a sparse table, items never move, and reading one needs no test: every untouched page
// is the same page of zeros.
#ifndef PATHSCOPE_BASE_CONTAINERS_NODE_TABLE_H
#define PATHSCOPE_BASE_CONTAINERS_NODE_TABLE_H

#include "base/containers/array.h"

#include <assert.h>

enum { NODE_PAGE = 256 };

struct node_page {
    char *items;
    uint32_t number; // while it is touched
};

// Starts zeroed. Every call on one table passes the same item size.
struct node_table {
    char **pages;    // by number; each is `blank` until it is touched
    size_t capacity; // in nodes
    char *blank;
    struct {
        struct node_page *items;
        size_t count;
        size_t capacity;
    } owned; // the touched pages come first, and the rest are spare
    size_t touched;
};

void node_table_finish(struct node_table *table);
// Makes the nodes below this number readable. False when memory runs out.
bool node_table_reserve(struct node_table *table, size_t nodes, size_t item_size);
void node_table_clear(struct node_table *table);
// For node_table_touch.
bool node_table_add_page(struct node_table *table, ps_node node, size_t item_size);

// The item may be written only if its page has been touched.
static inline void *node_table_item(const struct node_table *table, ps_node node,
                                    size_t item_size) {
    assert(node < table->capacity);
    return table->pages[node / NODE_PAGE] + node % NODE_PAGE * item_size;
}

static inline bool node_table_is_touched(const struct node_table *table, ps_node node) {
    assert(node < table->capacity);
    return table->pages[node / NODE_PAGE] != table->blank;
}

// False when memory runs out.
static inline bool node_table_touch(struct node_table *table, ps_node node, size_t item_size) {
    return node_table_is_touched(table, node) || node_table_add_page(table, node, item_size);
}

#endif
