#include "base/heap.h"

static void sift_up(struct heap_entry *items, size_t hole, struct heap_entry entry) {
    while (hole > 0 && heap_entry_before(entry, items[(hole - 1) / 2])) {
        items[hole] = items[(hole - 1) / 2];
        hole = (hole - 1) / 2;
    }
    items[hole] = entry;
}

bool heap_push(struct heap *heap, struct heap_entry entry) {
    if (!ARRAY_RESERVE(heap, heap->count + 1)) {
        return false;
    }
    sift_up(heap->items, heap->count++, entry);
    return true;
}

// The last entry nearly always belongs near the bottom, so the hole sinks all the way without
// being compared with it, and the entry then rises from there.
struct heap_entry heap_pop(struct heap *heap) {
    struct heap_entry *items = heap->items;
    const struct heap_entry first = items[0];
    const size_t count = --heap->count;
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        child += heap_entry_before(items[child + 1], items[child]);
        if (child == count) {
            break;
        }
        items[hole] = items[child];
        hole = child;
    }
    sift_up(items, hole, items[count]);
    return first;
}
