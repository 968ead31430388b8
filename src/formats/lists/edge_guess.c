#include "formats/lists/edge_guess.h"

#include "base/containers/name_index.h"
#include "base/containers/sort.h"
#include "base/containers/union_find.h"
#include "base/number.h"
#include "formats/text/fields.h"

#include <ctype.h>
#include <stdlib.h>

// What the rows would be as a graph.
struct census {
    size_t edges;
    size_t misfits;  // rows that cannot be edges
    size_t oddities; // loops, repeated edges, and weights that are 0 or less
    size_t nodes;
    size_t largest_part; // the most nodes that are joined together
    size_t named_ends;   // those that are not numbers
    size_t in_order;     // edges whose first number is no lower than the one above
    size_t rising;       // edges whose second number is above their first
    double heaviest;
    size_t marked;      // edges with an arrow or NetworkX's attributes
    bool has_fractions; // among the weights
    double lowest;      // of the nodes' numbers
    double highest;
};

struct counter {
    const struct outline *outline;
    struct census census;
    struct label *names; // two for each row
    struct name_index index;
    struct union_find parts;
    struct node_array pairs;
    double last_from;
};

// Mazes are drawn with punctuation, boxes and emoji. A name has a letter or a digit.
static bool is_name(const char *text) {
    while (*text) {
        const uint32_t character = text_next_character(&text);
        if (character < 0x80 ? isalnum((int)character)
                             : (character >= 0xC0 && character < 0x2000) ||
                                   (character >= 0x3040 && character < 0xD800)) {
            return true;
        }
    }
    return false;
}

static bool is_node(const char *text) {
    double value = 0;
    return field_number(text, &value) ? value >= 0 && value == floor(value) : is_name(text);
}

static bool fits(const struct outline *outline, const struct sheet_row *row) {
    const struct sheet *sheet = outline->sheet;
    return (row->count == outline->width || row->has_attributes) &&
           is_node(sheet_field(sheet, row, 0)) && is_node(sheet_field(sheet, row, 1)) &&
           (row->count == 2 || sheet_is_number(sheet, row, 2));
}

static ps_node count_end(struct counter *self, const struct sheet_row *row, size_t column) {
    struct census *census = &self->census;
    struct label *name = &self->names[2 * census->edges + column];
    double value = 0;
    *name = sheet_name(self->outline->sheet, row, column);
    if (!field_number(name->text, &value)) {
        census->named_ends++;
        return name_index_add(&self->index, name->text);
    }
    census->lowest = min_real(census->lowest, value);
    census->highest = max_real(census->highest, value);
    if (column == 0) {
        census->in_order += value >= self->last_from;
        self->last_from = value;
    } else {
        census->rising += value > self->last_from;
    }
    return name_index_add(&self->index, name->text);
}

static bool count_edge(struct counter *self, const struct sheet_row *row) {
    struct census *census = &self->census;
    const ps_node from = count_end(self, row, 0);
    const ps_node to = count_end(self, row, 1);
    double weight = 1;
    if (row->count > 2) {
        field_number(sheet_field(self->outline->sheet, row, 2), &weight);
    }
    census->edges++;
    census->oddities += from == to || weight <= 0;
    census->marked += row->arrow != ARROW_NONE || row->has_attributes;
    census->heaviest = max_real(census->heaviest, weight);
    census->has_fractions |= weight != floor(weight);
    while (self->parts.count < self->index.count) {
        if (!union_find_add(&self->parts)) {
            return false;
        }
    }
    union_find_join(&self->parts, from, to);
    // The head of a file is too short to have 65,536 names.
    return ARRAY_PUSH(&self->pairs, from << 16 | to);
}

static int compare_nodes(const void *first, const void *second) {
    return (*(const ps_node *)first > *(const ps_node *)second) -
           (*(const ps_node *)first < *(const ps_node *)second);
}

static void count_totals(struct counter *self) {
    struct census *census = &self->census;
    census->nodes = self->index.count;
    sort_stably(self->pairs.items, self->pairs.count, sizeof *self->pairs.items, compare_nodes);
    for (size_t i = 1; i < self->pairs.count; i++) {
        census->oddities += self->pairs.items[i] == self->pairs.items[i - 1];
    }
    for (size_t i = 0; i < self->parts.count; i++) {
        const size_t size = self->parts.items[i].size;
        census->largest_part = size > census->largest_part ? size : census->largest_part;
    }
}

// It has no edges if memory runs out.
static struct census take_census(const struct outline *outline) {
    struct counter self = {.outline = outline, .census.lowest = HUGE_VAL};
    self.names = calloc(2 * outline->count, sizeof *self.names);
    bool has_room = self.names && name_index_init(&self.index, 2 * outline->count);
    for (size_t i = 0; i < outline->count && has_room; i++) {
        const bool is_edge = fits(outline, &outline->rows[i]);
        self.census.misfits += !is_edge;
        has_room = !is_edge || count_edge(&self, &outline->rows[i]);
    }
    count_totals(&self);
    name_index_finish(&self.index);
    free(self.names);
    free(self.parts.items);
    free(self.pairs.items);
    return has_room ? self.census : (struct census){0};
}

// Whether nearly all the numbers from 0 or 1 up to the highest are used.
static bool is_numbered_in_turn(const struct census *census) {
    return census->lowest <= 1 &&
           (double)census->nodes >= 0.9 * (census->highest - census->lowest + 1);
}

// A narrow grid of single digits often makes a graph by chance. A person lists edges in some order.
static bool could_be_chance(const struct census *census) {
    const bool has_order =
        census->in_order == census->edges || census->rising == census->edges ||
        (5 * census->in_order >= 4 * census->edges && 5 * census->rising >= 4 * census->edges);
    return census->highest <= 9 && census->heaviest <= 9 && !census->has_fractions &&
           (census->oddities > 0 || !has_order);
}

// The rows of a grid repeat themselves, and have zeros. Points and circles seldom share a
// coordinate, but edges share their nodes.
static bool numbers_are_edges(const struct outline *outline, const struct census *census) {
    const bool is_joined = 10 * census->largest_part >= 9 * census->nodes;
    const bool is_sorted = 10 * census->in_order >= 9 * census->edges;
    const bool hangs_together =
        is_joined || ((is_sorted || outline->sheet->is_partial) && census->nodes <= census->edges);
    if (outline->is_counted && census->nodes >= 3 && census->highest <= outline->stated_nodes) {
        return true;
    }
    if (could_be_chance(census)) {
        return false;
    }
    if (outline->width == 2) {
        return census->edges >= 4 && census->nodes >= 4 && hangs_together &&
               (is_numbered_in_turn(census) || census->edges >= 100);
    }
    if (census->has_fractions) {
        return census->edges >= 3 && census->nodes >= 3 &&
               (hangs_together || is_numbered_in_turn(census)) &&
               (census->edges > 3 || is_numbered_in_turn(census));
    }
    return census->nodes >= 5 && hangs_together &&
           census->edges >= (is_numbered_in_turn(census) ? 6 : 9);
}

bool rows_look_like_edges(const struct outline *outline, bool is_expected) {
    if (outline->count == 0 || outline->width < 2 || outline->width > 3) {
        return false;
    }
    const struct census census = take_census(outline);
    // A few bad rows are allowed, so that reading can say what is wrong with them.
    if (census.edges == 0 || 4 * census.misfits > census.edges) {
        return false;
    }
    if (is_expected || census.marked == census.edges) {
        return true;
    }
    if (outline_is_something_else(outline)) {
        return false;
    }
    if (outline->width == 3 && census.named_ends == 2 * census.edges) {
        return 2 * census.oddities < census.edges;
    }
    if (10 * census.oddities > census.edges || 10 * census.misfits > census.edges) {
        return false;
    }
    if (census.named_ends > 0) {
        return census.edges >= 2 && census.nodes >= 3 && 2 * census.largest_part > census.nodes &&
               (census.named_ends == 2 * census.edges || census.edges >= 4);
    }
    return numbers_are_edges(outline, &census);
}
