// The text of an adjacency list, as rows of words: a node, and then its neighbours and maybe their
// weights. A row is a line, or an entry of a dictionary in Python or JSON.
#ifndef PATHSCOPE_FORMATS_LISTS_NEIGHBOUR_ROWS_H
#define PATHSCOPE_FORMATS_LISTS_NEIGHBOUR_ROWS_H

#include "formats/text/lines.h"

enum { NEIGHBOUR_MOST_WORDS = 250000 };

struct neighbour_word {
    size_t start; // in `text`
    size_t line;
    char gap[8]; // the first signs between the word before and this one
    bool is_number;
    bool begins_row;
};

// Starts zeroed. Finish it even after a failure.
struct neighbour_rows {
    struct neighbour_word *items;
    size_t count;
    size_t capacity;
    struct char_array text;
    bool is_dictionary;
};

bool neighbour_rows_read(struct neighbour_rows *rows, struct lines *lines, struct error *error);
void neighbour_rows_finish(struct neighbour_rows *rows);
// The index after the last word of the row that begins at `first`.
size_t neighbour_row_end(const struct neighbour_rows *rows, size_t first);

static inline const char *neighbour_text(const struct neighbour_rows *rows, size_t index) {
    return rows->text.items + rows->items[index].start;
}

#endif
