#include "formats/plain/number_table.h"

#include "base/containers/hash.h"
#include "base/number.h"

#include <assert.h>
#include <stdlib.h>

void number_table_finish(struct number_table *table) {
    rows_finish(&table->rows);
    free(table->values.items);
}

static bool is_same(double first, double second) {
    return first == second || (isnan(first) && isnan(second));
}

// PALETTE_SIZE if it is not there, and there is no room for it.
static size_t palette_index(struct number_table *table, double value) {
    uint8_t *hint =
        &table->hints[hash_bytes(HASH_START, &value, sizeof value) >> 32 & (PALETTE_HINTS - 1)];
    if (*hint < table->palette_count && is_same(table->palette[*hint], value)) {
        return *hint;
    }
    size_t index = 0;
    while (index < table->palette_count && !is_same(table->palette[index], value)) {
        index++;
    }
    if (index == table->palette_count && index < PALETTE_SIZE) {
        table->palette[table->palette_count++] = value;
    }
    *hint = (uint8_t)index;
    return index;
}

static bool keep_exactly(struct number_table *table, double value) {
    const struct byte_array *cells = &table->rows.cells;
    while (table->values.count < cells->count) {
        if (!ARRAY_PUSH(&table->values, table->palette[cells->items[table->values.count]])) {
            return false;
        }
    }
    return ARRAY_PUSH(&table->values, value);
}

bool number_table_add(struct number_table *table, double value, size_t line, struct error *error) {
    const size_t index = table->values.count > 0 ? PALETTE_SIZE : palette_index(table, value);
    if (index == PALETTE_SIZE && !keep_exactly(table, value)) {
        return FAIL_MEMORY(error);
    }
    return rows_add(&table->rows, (uint8_t)index, 1, line, error);
}

void number_table_crop(struct number_table *table, size_t top, size_t left) {
    struct rows *rows = &table->rows;
    size_t kept = 0;
    assert(top < rows->height && left < rows->width);
    for (size_t y = top; y < rows->height; y++) {
        for (size_t i = y * rows->width + left; i < (y + 1) * rows->width; i++, kept++) {
            rows->cells.items[kept] = rows->cells.items[i];
            if (table->values.count > 0) {
                table->values.items[kept] = table->values.items[i];
            }
        }
    }
    rows->width -= left;
    rows->height -= top;
    rows->cells.count = kept;
    table->values.count = table->values.count > 0 ? kept : 0;
}

static void tally(struct table_summary *summary, double value, size_t count) {
    const bool is_whole = value == floor(value);
    if (isfinite(value)) {
        summary->low = min_real(summary->low, value);
        summary->high = max_real(summary->high, value);
        summary->fractions += is_whole ? 0 : count;
    }
    summary->zeros += value == 0 ? count : 0;
    summary->minus_ones += value == -1 ? count : 0;
    summary->nans += isnan(value) ? count : 0;
    summary->bright += is_whole && value >= 200 && value <= 255 ? count : 0;
    summary->different++;
}

struct table_summary number_table_summarise(const struct number_table *table) {
    struct table_summary summary = {.low = HUGE_VAL, .high = -HUGE_VAL};
    size_t counts[PALETTE_SIZE] = {0};
    for (size_t i = 0; i < table->values.count; i++) {
        tally(&summary, table->values.items[i], 1);
    }
    for (size_t i = table->values.count; i < table->rows.cells.count; i++) {
        counts[table->rows.cells.items[i]]++;
    }
    for (size_t i = 0; i < table->palette_count; i++) {
        if (counts[i] > 0) {
            tally(&summary, table->palette[i], counts[i]);
        }
    }
    return summary;
}
