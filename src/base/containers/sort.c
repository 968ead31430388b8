// Merge sort, with a small buffer on the stack. A merge that is too large for the buffer is split
// into two smaller merges.

#include "base/containers/sort.h"

#include <stdalign.h>
#include <string.h>

enum { BUFFER_BYTES = 16384 };

struct sorter {
    size_t size; // of an item
    int (*compare)(const void *first, const void *second);
    char *buffer;
};

// A copy whose size the compiler knows needs no call.
static inline void copy_item(char *to, const char *from, size_t size) {
    if (size == 4) {
        memcpy(to, from, 4);
    } else if (size == 8) {
        memcpy(to, from, 8);
    } else if (size == 16) {
        memcpy(to, from, 16);
    } else {
        memcpy(to, from, size);
    }
}

static void swap_bytes(const struct sorter *self, char *first, char *second, size_t count) {
    for (size_t done = 0; done < count; done += BUFFER_BYTES) {
        const size_t piece = count - done < BUFFER_BYTES ? count - done : BUFFER_BYTES;
        memcpy(self->buffer, first + done, piece);
        memcpy(first + done, second + done, piece);
        memcpy(second + done, self->buffer, piece);
    }
}

// Makes `left` bytes and the `right` bytes after them change places. Each swap puts the shorter
// part where it belongs.
static void rotate(const struct sorter *self, char *bytes, size_t left, size_t right) {
    while (left > 0 && right > 0) {
        if (left <= right) {
            swap_bytes(self, bytes, bytes + left, left);
            bytes += left;
            right -= left;
        } else {
            swap_bytes(self, bytes + left - right, bytes + left, right);
            left -= right;
        }
    }
}

static void merge_through_buffer(const struct sorter *self, char *out, size_t left, size_t right) {
    const size_t size = self->size;
    const char *first = memcpy(self->buffer, out, left * size);
    const char *const first_end = first + left * size;
    const char *second = out + left * size;
    const char *const second_end = second + right * size;
    for (; first < first_end && second < second_end; out += size) {
        if (self->compare(first, second) <= 0) {
            copy_item(out, first, size);
            first += size;
        } else {
            copy_item(out, second, size);
            second += size;
        }
    }
    memcpy(out, first, (size_t)(first_end - first));
}

// Merges `left` sorted items with the `right` sorted items after them.
static void merge(const struct sorter *self, char *items, size_t left, size_t right) {
    const size_t size = self->size;
    if (left == 0 || right == 0) {
        return;
    }
    if (left * size <= BUFFER_BYTES) {
        merge_through_buffer(self, items, left, right);
        return;
    }
    // The middle item on the left is the pivot. Find how many on the right belong before it.
    const size_t before = left / 2;
    char *const pivot = items + before * size;
    size_t smaller = 0;
    for (size_t end = right; smaller < end;) {
        const size_t middle = smaller + (end - smaller) / 2;
        if (self->compare(pivot, items + (left + middle) * size) > 0) {
            smaller = middle + 1;
        } else {
            end = middle;
        }
    }
    // Moving those in front of it leaves the pivot in its final place, with a merge on each side.
    rotate(self, pivot, (left - before) * size, smaller * size);
    merge(self, items, before, smaller);
    merge(self, pivot + (smaller + 1) * size, left - before - 1, right - smaller);
}

static void sort(const struct sorter *self, char *items, size_t count) {
    const size_t left = count / 2;
    if (left > 1) {
        sort(self, items, left);
    }
    if (count - left > 1) {
        sort(self, items + left * self->size, count - left);
    }
    merge(self, items, left, count - left);
}

void sort_stably(void *items, size_t count, size_t item_size,
                 int (*compare)(const void *first, const void *second)) {
    alignas(max_align_t) char buffer[BUFFER_BYTES];
    sort(&(const struct sorter){item_size, compare, buffer}, items, count);
}
