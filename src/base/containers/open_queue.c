#include "base/containers/open_queue.h"

#include "base/bits.h"
#include "base/number.h"

#include <math.h>
#include <stdlib.h>

enum { SHORT_RUN = 24, LARGE_BUCKET = 512 };

void open_queue_finish(struct open_queue *queue) {
    for (size_t slot = 0; queue->ring && slot < QUEUE_BUCKETS; slot++) {
        free(queue->ring->buckets[slot].items);
    }
    free(queue->run.items);
    free(queue->heap.items);
    free(queue->spare.items);
    free(queue->taken.items);
    free(queue->ring);
    *queue = (struct open_queue){0};
}

// Chooses the width of a bucket, so that one move spans 128 to 256 buckets. The ring must be empty.
static void fit_buckets(struct open_queue *queue, double priority) {
    assert(queue->waiting == 0);
    const int exponent = ilogb(max_real(priority, queue->move));
    const int shift = 52 - DROPPED_BITS - exponent + ilogb(queue->move) - 8;
    queue->shift = shift > 0 ? shift : 0;
    queue->current = open_queue_bucket(queue, heap_entry_make(priority, 0, 0));
    queue->too_wide = open_queue_bucket(queue, heap_entry_make(ldexp(4, exponent), 0, 0));
}

void open_queue_reset(struct open_queue *queue, double first, double move) {
    while (queue->waiting > 0) {
        open_queue_advance(queue);
    }
    queue->ring = queue->ring || move == 0 ? queue->ring : calloc(1, sizeof *queue->ring);
    queue->heap.count = 0;
    queue->run.count = 0;
    queue->move = queue->ring ? move : 0;
    if (queue->move > 0) {
        fit_buckets(queue, first);
    }
}

static void swap(struct heap *first, struct heap *second) {
    const struct heap held = *first;
    *first = *second;
    *second = held;
}

struct heap open_queue_advance(struct open_queue *queue) {
    assert(queue->waiting > 0);
    struct queue_ring *ring = queue->ring;
    size_t slot = (size_t)(queue->current + 1) % QUEUE_BUCKETS;
    while (ring->occupied[slot / 64] >> slot % 64 == 0) {
        slot = (slot / 64 + 1) * 64 % QUEUE_BUCKETS;
    }
    slot += lowest_set_bit(ring->occupied[slot / 64] >> slot % 64);
    queue->current += (int64_t)((slot - (size_t)queue->current) % QUEUE_BUCKETS);
    ring->occupied[slot / 64] -= UINT64_C(1) << slot % 64;
    const struct heap bucket = ring->buckets[slot];
    assert(bucket.count > 0 && bucket.count <= queue->waiting);
    ring->buckets[slot].count = 0;
    // A large bucket gives up its memory. Otherwise every bucket would in time grow to the largest
    // size.
    if (bucket.capacity > LARGE_BUCKET) {
        free(queue->taken.items);
        queue->taken = bucket;
        ring->buckets[slot] = (struct heap){0};
    }
    queue->waiting -= bucket.count;
    return bucket;
}

static void sort_short(struct heap_entry *items, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const struct heap_entry entry = items[i];
        size_t hole = i;
        for (; hole > 0 && heap_entry_before(items[hole - 1], entry); hole--) {
            items[hole] = items[hole - 1];
        }
        items[hole] = entry;
    }
}

static void merge(const struct heap_entry *left, const struct heap_entry *right,
                  const struct heap_entry *end, struct heap_entry *out) {
    const struct heap_entry *const middle = right;
    while (left < middle && right < end) {
        *out++ = heap_entry_before(*left, *right) ? *right++ : *left++;
    }
    memcpy(out, left < middle ? left : right, (size_t)(middle - left + end - right) * sizeof *out);
}

bool open_queue_sort(struct open_queue *queue) {
    const size_t count = queue->run.count;
    if (queue->current >= queue->too_wide && count > 0) {
        const double priority = heap_entry_priority(queue->run.items[0]);
        const bool moved = open_queue_flush(queue);
        fit_buckets(queue, priority);
        return moved;
    }
    for (size_t first = 0; first < count; first += SHORT_RUN) {
        sort_short(queue->run.items + first, count - first < SHORT_RUN ? count - first : SHORT_RUN);
    }
    for (size_t width = SHORT_RUN; width < count; width *= 2) {
        if (!ARRAY_RESERVE(&queue->spare, count)) {
            return false;
        }
        const struct heap_entry *items = queue->run.items;
        for (size_t first = 0; first < count; first += 2 * width) {
            merge(items + first, items + (first + width < count ? first + width : count),
                  items + (first + 2 * width < count ? first + 2 * width : count),
                  queue->spare.items + first);
        }
        swap(&queue->run, &queue->spare);
        queue->run.count = count;
    }
    return true;
}

bool open_queue_flush(struct open_queue *queue) {
    bool moved = true;
    for (struct heap entries = queue->run; entries.count + queue->waiting > 0;) {
        if (entries.count == 0) {
            entries = open_queue_advance(queue);
        } else {
            moved &= heap_push(&queue->heap, entries.items[--entries.count]);
        }
    }
    queue->run.count = 0;
    return moved;
}
