#include "planners/support/open_set.h"

// The queue's buckets help only if priorities rise steadily. On a grid they do, by about the length
// of a move, unless h has a weight above 1.
void open_set_clear(struct search *search) {
    const bool rises =
        search->cells && (search->settings.order == PS_ORDER_G || search->settings.weight <= 1);
    const double first = open_set_priority(search, 0, search_h(search, search_source(search)));
    open_queue_reset(&search->open, first, rises ? search->cells->lengths[0] : 0);
}

void open_set_advance(struct search *search) {
    struct heap *run = &search->open.run;
    assert(run->count == 0);
    const struct heap bucket = open_queue_advance(&search->open);
    if (!ARRAY_RESERVE(run, bucket.count)) {
        search->out_of_memory = true;
        return;
    }
    // Each entry is copied, and counted only if it is wanted. That is faster than a branch.
    struct heap_entry *restrict items = run->items;
    size_t kept = 0;
    for (size_t i = 0; i < bucket.count; i++) {
        items[kept] = bucket.items[i];
        kept += !node_is_closed(search, heap_entry_node(bucket.items[i]));
    }
    run->count = kept;
    search->out_of_memory |= !open_queue_sort(&search->open);
}
