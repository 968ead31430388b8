#include "run/replay/open_list.h"

#include "base/containers/heap.h"
#include "base/containers/sort.h"
#include "base/number.h"

#include <stdlib.h>

static struct heap_entry key_of(const struct open_entry *entry) {
    return heap_entry_make(entry->priority, entry->tie, entry->node);
}

static int compare_entries(const void *first, const void *second) {
    return heap_entry_before(key_of(second), key_of(first)) -
           heap_entry_before(key_of(first), key_of(second));
}

static void swap(struct open_entry *first, struct open_entry *second) {
    const struct open_entry held = *first;
    *first = *second;
    *second = held;
}

// Quickselect: afterwards, the `place` entries that come first stand first, in no order.
static void split_at(struct open_entry *items, size_t count, size_t place) {
    struct ps_random random = {count};
    size_t low = 0;
    while (low < place && place < count) {
        swap(&items[low + ps_random_below(&random, (uint32_t)(count - low))], &items[count - 1]);
        const struct heap_entry pivot = key_of(&items[count - 1]);
        size_t before = low;
        for (size_t i = low; i + 1 < count; i++) {
            const bool goes_left = heap_entry_before(key_of(&items[i]), pivot);
            swap(&items[i], &items[before]);
            before += goes_left;
        }
        swap(&items[before], &items[count - 1]);
        if (before < place) {
            low = before + 1;
        } else {
            count = before;
        }
    }
}

size_t open_list_rows(const struct run_state *state, size_t first, size_t count,
                      struct open_entry *rows, struct open_entries *scratch) {
    const size_t length = state->open.count;
    if (first >= length || !ARRAY_COPY(scratch, &state->open)) {
        return 0;
    }
    count = count < length - first ? count : length - first;
    split_at(scratch->items, length, first + count);
    split_at(scratch->items, first + count, first);
    memcpy(rows, scratch->items + first, count * sizeof *rows);
    sort_stably(rows, count, sizeof *rows, compare_entries);
    return count;
}

const struct open_entry *open_list_find(const struct run_state *state, ps_node node) {
    return state_mark(state, node) == MARK_OPEN ? &state->open.items[state_node(state, node)->slot]
                                                : NULL;
}

size_t open_list_rank(const struct run_state *state, ps_node node) {
    const struct heap_entry key = key_of(open_list_find(state, node));
    size_t rank = 0;
    for (size_t i = 0; i < state->open.count; i++) {
        rank += heap_entry_before(key_of(&state->open.items[i]), key);
    }
    return rank;
}

bool priorities_tie(double first, double second) {
    return fabs(first - second) <= 2.5e-10 * max_real(fabs(first), fabs(second));
}
