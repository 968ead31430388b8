// The priority queue under every best-first search, and the one definition of "comes first".
//
// The same cost summed in two orders differs in its last bits, and that noise would decide ties in
// place of the rule that the user chose. So a priority is rounded to 32 significant bits (about
// 2e-10 of its size) before it is compared. Equal priorities go by `tie`, then by node.
//
// There is no decrease-key: push the node again, and skip the stale entry when it surfaces.
#ifndef PATHSCOPE_BASE_HEAP_H
#define PATHSCOPE_BASE_HEAP_H

#include "base/array.h"

#include <string.h>

struct heap_entry {
    uint64_t priority; // rounded, and mapped to an integer with the same order
    uint64_t rest;     // the tie above the node
};

struct heap {
    struct heap_entry *items;
    size_t count;
    size_t capacity;
};

static inline struct heap_entry heap_entry_make(double priority, uint32_t tie, ps_node node) {
    enum { DROPPED_BITS = 21 };
    uint64_t bits = 0;
    memcpy(&bits, &priority, sizeof bits);
    bits = bits >> 63 ? ~bits : bits | UINT64_C(1) << 63;
    return (struct heap_entry){(bits + (UINT64_C(1) << (DROPPED_BITS - 1))) >> DROPPED_BITS,
                               (uint64_t)tie << 32 | node};
}

// A tie that sorts as a number of 0 or more does: the bits of a float.
static inline uint32_t heap_tie_of(double value) {
    const float rounded = (float)value;
    uint32_t bits = 0;
    memcpy(&bits, &rounded, sizeof bits);
    return bits;
}

static inline ps_node heap_entry_node(struct heap_entry entry) {
    return (ps_node)entry.rest;
}

static inline bool heap_entry_before(struct heap_entry first, struct heap_entry second) {
    // A subtraction with borrow, so no branch. Priorities have bits to spare for the carry.
    return first.priority < second.priority + (first.rest < second.rest);
}

bool heap_push(struct heap *heap, struct heap_entry entry);
// The heap must not be empty. The entry that comes first is always items[0].
struct heap_entry heap_pop(struct heap *heap);

#endif
