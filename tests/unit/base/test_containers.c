// The containers that runs depend on for their order and their memory.

#include "base/containers/node_table.h"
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

static uint32_t *item(const struct node_table *table, ps_node node) {
    return node_table_item(table, node, sizeof(uint32_t));
}

TEST(a_node_table_grows_in_place_and_uses_its_pages_again) {
    enum { FAR = 1 << 24 };
    struct node_table table = {0};
    assert_true(node_table_reserve(&table, 10, 4) && node_table_touch(&table, 7, 4));
    uint32_t *seventh = item(&table, 7);
    *seventh = 1;
    assert_true(node_table_reserve(&table, FAR + 1, 4) && node_table_touch(&table, FAR, 4));
    *item(&table, FAR) = 2;
    assert_true(item(&table, 7) == seventh && *seventh == 1 && *item(&table, FAR - NODE_PAGE) == 0);
    node_table_clear(&table);
    assert_true(*item(&table, 7) == 0 && *item(&table, FAR) == 0);
    assert_true(node_table_touch(&table, NODE_PAGE + 7, 4) && *item(&table, NODE_PAGE + 7) == 0);
    assert_int_equal(table.owned.count, 2);
    node_table_finish(&table);
}

TEST(sizes_that_would_overflow_are_refused_and_lose_nothing) {
    struct node_table table = {0};
    struct real_array array = {0};
    assert_true(node_table_reserve(&table, 1, 4) && node_table_touch(&table, 0, 4));
    assert_true(ARRAY_PUSH(&array, 5));
    *item(&table, 0) = 5;
    assert_false(node_table_reserve(&table, SIZE_MAX, 4));
    assert_false(ARRAY_RESERVE(&array, SIZE_MAX / sizeof(double) + 2));
    assert_true(*item(&table, 0) == 5 && array.items[0] == 5);
    node_table_finish(&table);
    free(array.items);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sorting_keeps_ties_in_their_order),
        cmocka_unit_test(a_node_table_grows_in_place_and_uses_its_pages_again),
        cmocka_unit_test(sizes_that_would_overflow_are_refused_and_lose_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
