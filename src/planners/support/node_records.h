// What a search knows about each node: its g, its parent, and whether it is closed.
//
// A record takes twelve bytes, and is all zeros for a node that has not been seen. So a new table
// needs no filling in, and a search on a huge map uses memory only where it goes.
#ifndef PATHSCOPE_PLANNERS_SUPPORT_NODE_RECORDS_H
#define PATHSCOPE_PLANNERS_SUPPORT_NODE_RECORDS_H

#include "planners/support/search_state.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#pragma pack(push, 4)
struct node_record {
    // The bits of g, inverted. Doubles that are not negative sort as their bits do, so a lower g
    // has a higher inverse, and zero stands for a g above every other.
    uint64_t inverse_g;
    // The parent plus one, with CLOSED_BIT set while the node is closed. A node that has no parent
    // links to itself.
    uint32_t link;
};
#pragma pack(pop)

#define CLOSED_BIT UINT32_C(0x80000000)

static inline uint64_t inverse_of(double g) {
    uint64_t bits = 0;
    memcpy(&bits, &g, sizeof bits);
    return ~bits;
}

// A way of cost g is cheaper than a record's way if the record's inverse_g is below this. It must
// be cheaper by more than rounding could explain.
static inline uint64_t inverse_to_beat(double g) {
    return inverse_of(g * (1 + 1e-12));
}

static inline struct node_record *record_of(const struct search *search, ps_node node) {
    return node_table_item(&search->records, node, sizeof(struct node_record));
}

// Makes room for a node's record. The functions below need that room, unless they say "any node";
// but on a graph that does not make its nodes as it goes, every record can be read without it.
// False when memory runs out.
static inline bool node_reserve(struct search *search, ps_node node) {
    struct node_table *records = &search->records;
    const size_t size = sizeof(struct node_record);
    if ((node >= records->capacity && !node_table_reserve(records, (size_t)node + 1, size)) ||
        !node_table_touch(records, node, size)) {
        search->out_of_memory = true;
        return false;
    }
    return true;
}

static inline bool node_is_seen(const struct search *search, ps_node node) {
    return record_of(search, node)->link != 0;
}

static inline bool node_is_closed(const struct search *search, ps_node node) {
    return record_of(search, node)->link & CLOSED_BIT;
}

// The node must have been seen.
static inline double node_g(const struct search *search, ps_node node) {
    assert(node_is_seen(search, node));
    const uint64_t bits = ~record_of(search, node)->inverse_g;
    double g = 0;
    memcpy(&g, &bits, sizeof g);
    return g;
}

// For any node. HUGE_VAL if it has not been seen.
static inline double node_g_or_infinity(const struct search *search, ps_node node) {
    return node < search->records.capacity && node_is_seen(search, node) ? node_g(search, node)
                                                                         : HUGE_VAL;
}

// Whether g < g(node). That is always true for a node that has not been seen.
static inline bool node_g_exceeds(const struct search *search, ps_node node, double g) {
    return record_of(search, node)->inverse_g < inverse_to_beat(g);
}

// The node must have been seen. PS_NO_NODE for the node where the search began.
static inline ps_node node_parent(const struct search *search, ps_node node) {
    assert(node_is_seen(search, node));
    const ps_node parent = (record_of(search, node)->link & ~CLOSED_BIT) - 1;
    return parent == node ? PS_NO_NODE : parent;
}

// Sets g and the parent, which may be PS_NO_NODE. The node is then seen, and not closed.
static inline void node_set(struct search *search, ps_node node, double g, ps_node parent) {
    assert(parent == PS_NO_NODE || node_is_seen(search, parent));
    assert(node_table_is_touched(&search->records, node));
    search->seen += !node_is_seen(search, node);
    *record_of(search, node) =
        (struct node_record){inverse_of(g), (parent == PS_NO_NODE ? node : parent) + 1};
}

static inline void node_close(struct search *search, ps_node node) {
    assert(node_is_seen(search, node) && !node_is_closed(search, node));
    record_of(search, node)->link |= CLOSED_BIT;
}

// Makes a node unseen again. It must be closed, with no child and no old entry in the open list.
static inline void node_forget(struct search *search, ps_node node) {
    assert(node_is_closed(search, node));
    *record_of(search, node) = (struct node_record){0};
}

// Empties the closed set. Every node keeps its g and its parent.
static inline void nodes_unclose_all(struct search *search) {
    for (size_t page = 0; page < search->records.touched; page++) {
        struct node_record *records =
            record_of(search, search->records.owned.items[page].number * NODE_PAGE);
        for (size_t i = 0; i < NODE_PAGE; i++) {
            records[i].link &= ~CLOSED_BIT;
        }
    }
}

#endif
