// A table of numbers, before it is known what they mean. Most tables have few different numbers, so
// a cell is one byte that indexes a palette. Only a table with more keeps a double for each cell.
#ifndef PATHSCOPE_FORMATS_PLAIN_NUMBER_TABLE_H
#define PATHSCOPE_FORMATS_PLAIN_NUMBER_TABLE_H

#include "formats/maps/rows.h"

enum { PALETTE_SIZE = 256, PALETTE_HINTS = 1024 };

// Starts zeroed. End each row with rows_end.
struct number_table {
    struct rows rows;
    double palette[PALETTE_SIZE];
    size_t palette_count;
    uint8_t hints[PALETTE_HINTS]; // by a number's hash, where in the palette it probably is
    struct real_array values;     // empty until the palette has overflowed
};

// What a table's numbers are like.
struct table_summary {
    double low; // of the finite ones
    double high;
    size_t different; // any count above PALETTE_SIZE stands for "many"
    size_t zeros;
    size_t minus_ones;
    size_t fractions;
    size_t nans;
    size_t bright; // whole numbers from 200 to 255
};

void number_table_finish(struct number_table *table);
bool number_table_add(struct number_table *table, double value, size_t line, struct error *error);
// A quicker way to add a number that the cell at `earlier` also has.
static inline bool number_table_repeat(struct number_table *table, size_t earlier, size_t line,
                                       struct error *error) {
    return table->values.count > 0
               ? number_table_add(table, table->values.items[earlier], line, error)
               : rows_add(&table->rows, table->rows.cells.items[earlier], 1, line, error);
}
// Removes that many rows from the top, and columns from the left.
void number_table_crop(struct number_table *table, size_t top, size_t left);
struct table_summary number_table_summarise(const struct number_table *table);

static inline double number_table_at(const struct number_table *table, size_t index) {
    return table->values.count > 0 ? table->values.items[index]
                                   : table->palette[table->rows.cells.items[index]];
}

#endif
