// A start and a goal that are written as numbers beside a map, in a way that does not say whether
// the row or the column comes first, or whether they count from 0 or 1. Once the map is read, they
// are taken in the first way that puts them on free cells.
#ifndef PATHSCOPE_FORMATS_PLAIN_WRITTEN_ENDS_H
#define PATHSCOPE_FORMATS_PLAIN_WRITTEN_ENDS_H

#include "formats/document.h"

enum { MOST_BARE_NUMBERS = 7 };

struct written_place {
    bool is_given;
    bool is_key; // of a JSON object
    double numbers[2];
};

// Starts zeroed.
struct written_ends {
    struct written_place named[END_COUNT]; // as in "End: (3, 7)"
    double bare[MOST_BARE_NUMBERS];        // from lines with only numbers; a size may come first
    size_t bare_count;                     // it goes on counting when `bare` is full
    size_t last_lone;                      // from 1, the last that has a line to itself
    bool is_column_first;                  // the order to try first
    bool has_thin_walls;                   // the file's cell N is the grid's 2N + 1
};

// END_COUNT unless it is a word such as "entry" or "target".
enum end written_end_named(const char *word);
// Takes the line if it is only a few whole numbers, maybe in brackets.
bool written_ends_take_line(struct written_ends *ends, const char *text);
// If `text` begins with a key such as "start": [0, 3] or "goal": {"x": 1, "y": 2}, takes it and
// returns what follows; otherwise NULL. A zero byte before `last` is the end of a line.
const char *written_ends_take_key(struct written_ends *ends, const char *text, const char *last);
// Whether both ends are written, and some way of counting puts them on free cells.
bool written_ends_fit(const struct written_ends *ends, const struct grid *grid);
// Places the ends that the document's grid does not have yet, and notes how. True if the bare
// numbers were used.
bool written_ends_place(const struct written_ends *ends, struct document *document);

#endif
