// The containers that runs depend on for their order and their memory.

#include "base/containers/sort.h"
#include "support/check.h"

#include <pathscope/random.h>

static int by_first_byte(const void *first, const void *second) {
    return *(const uint8_t *)first - *(const uint8_t *)second;
}

// The oracle picks out the items of each key in turn.
static void check_sort(struct ps_random *random, size_t count, size_t size, uint32_t keys) {
    uint8_t *items = malloc(count * size);
    uint8_t *expected = malloc(count * size);
    REQUIRE(items && expected, "no memory");
    for (size_t i = 0; i < count * size; i++) {
        items[i] = (uint8_t)ps_random_below(random, i % size ? 256 : keys);
    }
    uint8_t *next = expected;
    for (uint32_t key = 0; key < keys; key++) {
        for (size_t i = 0; i < count * size; i += size) {
            if (items[i] == key) {
                next = (uint8_t *)memcpy(next, items + i, size) + size;
            }
        }
    }
    sort_stably(items, count, size, by_first_byte);
    assert_memory_equal(items, expected, count * size);
    free(items);
    free(expected);
}

TEST(sorting_keeps_ties_in_their_order) {
    struct ps_random random = {1};
    static const size_t sizes[] = {3, 4, 8, 16, 40};
    sort_stably(NULL, 0, 4, by_first_byte);
    for (size_t count = 1; count < 40000; count += 1 + count / 3) {
        for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
            check_sort(&random, count, sizes[i], i % 2 ? 3 : 100);
        }
    }
    check_sort(&random, 30, 20000, 5); // items larger than the sort's buffer
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sorting_keeps_ties_in_their_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
