#include "formats/lists/adjacency_list.h"

#include "base/containers/name_index.h"
#include "base/number.h"
#include "formats/lists/graph_draft.h"
#include "formats/lists/neighbour_rows.h"
#include "formats/load.h"
#include "formats/text/head_lines.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_HEADINGS = 4, MOST_TITLE_WORDS = 12 };

// What the neighbours are like, if they are every word after a row's first, or every other word.
struct neighbour_census {
    size_t count;
    size_t known;    // those that have a row of their own
    size_t oddities; // those that came earlier in their row
};

struct census {
    size_t first; // the first word after a title or a count
    size_t rows;
    size_t nodes;   // the different words that begin rows
    size_t colons;  // rows with a colon after their first word
    size_t arrows;  // or with an arrow
    size_t longest; // in words after the first
    size_t as_long; // the rows that are as long as the middle one
    size_t numbers; // rows whose third word is a number
    bool has_pairs; // every row may be names, each with a number after it
    bool has_ties;  // a weight is tied to its name by other signs than those before the next name
    struct neighbour_census by_step[2];
};

static bool has_sign(const struct neighbour_rows *rows, size_t index, const char *signs) {
    return index < rows->count && !rows->items[index].begins_row && *rows->items[index].gap &&
           strchr(signs, *rows->items[index].gap);
}

// Whether some word from `first` up to `end` comes again after them.
static bool comes_again(const struct neighbour_rows *rows, size_t first, size_t end) {
    bool is_found = false;
    for (size_t i = end; i < rows->count && !is_found; i++) {
        for (size_t word = first; word < end && word < first + MOST_TITLE_WORDS; word++) {
            is_found |= !rows->items[word].is_number &&
                        strcmp(neighbour_text(rows, i), neighbour_text(rows, word)) == 0;
        }
    }
    return is_found;
}

// A count of the nodes, maybe with one of the edges; or words that name no node.
static bool is_heading(const struct neighbour_rows *rows, size_t first, size_t end) {
    size_t below = 0;
    double stated = 0;
    for (size_t i = end; i < rows->count; i++) {
        below += rows->items[i].begins_row;
    }
    if (below < 2 || rows->is_dictionary || has_sign(rows, first + 1, ">")) {
        return false;
    }
    const bool has_colon = has_sign(rows, first + 1, ":");
    if (number_parse(neighbour_text(rows, first), &stated)) {
        return !has_colon && ((end - first <= 2 && stated == (double)below) ||
                              (end - first > 1 && has_sign(rows, end + 1, ":>")));
    }
    // Among numbered nodes, any word is a title. Among names, "A: B" is a row.
    const bool has_numbered_nodes =
        rows->items[rows->count - 1].is_number && rows->items[end].is_number;
    return (!has_colon || has_numbered_nodes) && !comes_again(rows, first, end);
}

static size_t skip_headings(const struct neighbour_rows *rows) {
    size_t first = 0;
    for (size_t i = 0; i < MOST_HEADINGS && first < rows->count &&
                       is_heading(rows, first, neighbour_row_end(rows, first));
         i++) {
        first = neighbour_row_end(rows, first);
    }
    return first;
}

struct counter {
    const struct neighbour_rows *rows;
    struct name_index names; // those that begin rows come first
    size_t *last_row;        // by name, from 1
    struct census census;
};

static void count_neighbours(struct counter *self, size_t first, size_t end, size_t step) {
    struct neighbour_census *census = &self->census.by_step[step - 1];
    const size_t stamp = 2 * first + step;
    for (size_t i = first; i < end; i += i == first ? 1 : step) {
        const uint32_t name = name_index_add(&self->names, neighbour_text(self->rows, i));
        census->count += i > first;
        census->known += i > first && name < self->census.nodes;
        census->oddities += self->last_row[name] == stamp;
        self->last_row[name] = stamp;
    }
}

// Such a number is in a column of its own, and is not the weight of the word before it.
static bool follows_empty_field(const struct neighbour_word *word) {
    return strstr(word->gap, ",,") || strstr(word->gap, ";;");
}

static void count_row(struct counter *self, size_t first, size_t end) {
    const struct neighbour_word *words = self->rows->items;
    struct census *census = &self->census;
    const size_t length = end - first - 1;
    census->colons += has_sign(self->rows, first + 1, ":");
    census->arrows += has_sign(self->rows, first + 1, ">");
    census->longest = length > census->longest ? length : census->longest;
    census->numbers += length >= 2 && words[first + 2].is_number;
    census->has_pairs &= length % 2 == 0;
    for (size_t i = first + 2; i < end; i += 2) {
        census->has_pairs &= words[i].is_number && !follows_empty_field(&words[i]);
        census->has_ties |= i + 1 < end && strcmp(words[i].gap, words[i + 1].gap) != 0;
    }
    count_neighbours(self, first, end, 1);
    count_neighbours(self, first, end, 2);
}

// It has no rows if memory runs out.
static struct census take_census(const struct neighbour_rows *rows) {
    struct counter self = {.rows = rows,
                           .last_row = calloc(rows->count + 1, sizeof *self.last_row),
                           .census = {.first = skip_headings(rows), .has_pairs = true}};
    struct census *census = &self.census;
    const size_t count =
        name_index_init(&self.names, rows->count + 1) && self.last_row ? rows->count : 0;
    size_t middle_length = 0;
    for (size_t i = census->first; i < count; i = neighbour_row_end(rows, i)) {
        name_index_add(&self.names, neighbour_text(rows, i));
        middle_length = i <= count / 2 ? neighbour_row_end(rows, i) - i : middle_length;
        census->rows++;
    }
    census->nodes = self.names.count;
    for (size_t i = census->first; i < count; i = neighbour_row_end(rows, i)) {
        census->as_long += neighbour_row_end(rows, i) - i == middle_length;
        count_row(&self, i, neighbour_row_end(rows, i));
    }
    name_index_finish(&self.names);
    free(self.last_row);
    return self.census;
}

// Numbers may be weights or more neighbours. They are weights if they make poor neighbours.
static bool has_weights(const struct census *census) {
    const struct neighbour_census *all = &census->by_step[0];
    const struct neighbour_census *halves = &census->by_step[1];
    return census->has_pairs && (census->has_ties || all->oddities > halves->oddities ||
                                 all->count - all->known > 2 * (halves->count - halves->known));
}

// In a table with numbered rows, any column may look like nodes. Here only every other one does.
static bool has_clear_weights(const struct census *census) {
    const struct neighbour_census *halves = &census->by_step[1];
    const size_t known_weights = census->by_step[0].known - halves->known;
    return census->has_pairs && census->longest >= 4 && halves->oddities == 0 &&
           (census->has_ties || (census->longest >= 8 && 4 * known_weights < halves->known));
}

static bool is_adjacency_list(const struct census *census, bool is_partial) {
    const struct neighbour_census *neighbours = &census->by_step[has_weights(census)];
    const bool has_signs = 2 * (census->colons + census->arrows) > census->rows;
    if (census->rows < 2 || census->nodes < census->rows || neighbours->count < 2 ||
        10 * neighbours->oddities > neighbours->count) {
        return false;
    }
    // Without a sign, only rows of different lengths, or weights, tell it from a table.
    const size_t tenths_known = is_partial ? 1 : (has_signs ? 3 : 8);
    const bool is_uneven =
        census->rows >= 4 &&
        (4 * census->as_long < 3 * census->rows ||
         (census->longest > 3 && census->as_long < census->rows) || has_clear_weights(census));
    // "A -> B" and "A -> B: 4" are edges.
    const bool are_edges =
        census->colons == 0 &&
        census->longest <= 1 + (size_t)(census->arrows > 0 && census->numbers > 0);
    return 10 * neighbours->known >= tenths_known * neighbours->count && !are_edges &&
           (has_signs || is_uneven);
}

bool adjacency_list_detect(const struct source *source) {
    struct head_lines head;
    struct neighbour_rows rows = {0};
    struct error ignored;
    const bool is_partial = source->head_size >= SOURCE_HEAD_SIZE;
    head_lines_init(&head, source);
    const bool read = neighbour_rows_read(&rows, &head.lines, &ignored);
    // The head may end in the middle of a row.
    for (bool is_whole = !is_partial; !is_whole && rows.count > 0;) {
        is_whole = rows.items[--rows.count].begins_row;
    }
    const struct census census = take_census(&rows);
    head_lines_finish(&head);
    neighbour_rows_finish(&rows);
    return read && is_adjacency_list(&census, is_partial);
}

static bool add_edges(const struct neighbour_rows *rows, const struct census *census,
                      bool is_one_way, struct graph_draft *draft, struct error *error) {
    const bool is_weighted = has_weights(census);
    ps_node ignored = 0;
    for (size_t i = census->first; i < rows->count; i = neighbour_row_end(rows, i)) {
        if (!road_names_take(&draft->names, neighbour_text(rows, i), &ignored, error)) {
            return FAIL_IN(error, "line %zu", rows->items[i].line);
        }
    }
    for (size_t i = census->first, from = i; i < rows->count; i++) {
        const size_t to = i;
        double weight = 0;
        if (rows->items[i].begins_row) {
            from = i;
            continue;
        }
        if (is_weighted) {
            number_parse(neighbour_text(rows, ++i), &weight);
        }
        if (!draft_add_edge(draft, neighbour_text(rows, from), neighbour_text(rows, to),
                            is_weighted ? &weight : NULL, is_one_way, error)) {
            return FAIL_IN(error, "line %zu", rows->items[to].line);
        }
    }
    return true;
}

// In "A: B 4, C", one weight is missing, and 4 is no node.
static bool check_weights(const struct neighbour_rows *rows, const struct census *census,
                          struct error *error) {
    bool has_numbered_node = has_weights(census);
    for (size_t i = census->first; i < rows->count; i++) {
        has_numbered_node |= rows->items[i].begins_row && rows->items[i].is_number;
    }
    for (size_t i = census->first; i < rows->count && !has_numbered_node; i++) {
        if (rows->items[i].is_number) {
            return FAIL_AT(error, rows->items[i].line,
                           "%s looks like a weight; in an adjacency list, give every neighbour one "
                           "weight, or give none",
                           neighbour_text(rows, i));
        }
    }
    return true;
}

static void say_reading(const struct census *census, enum reading asked,
                        struct document *document) {
    const struct road_list *edges = &document->scene.world.roads.edges;
    size_t one_way = 0;
    for (size_t i = 0; i < edges->count; i++) {
        one_way += edges->items[i].is_one_way;
    }
    document->reading.reading = asked != READ_INFERRED ? asked : (one_way ? READ_ARCS : READ_EDGES);
    document_note(document, "read as an adjacency list: a node, and then its neighbours%s%s",
                  has_weights(census) ? ", each with a weight" : "",
                  census->first > 0 ? "; what stands above the first node is left out" : "");
    if (one_way > 0 && asked == READ_INFERRED) {
        document_note(
            document,
            "%s not listed alike from both ends, and so one-way; --read edges makes all two-way",
            number_of(one_way, "edge is", "edges are").text);
    }
}

static bool read_lines(struct lines *lines, const struct load_options *options,
                       struct document *document, struct error *error) {
    const enum reading asked = options->reading.reading;
    struct neighbour_rows rows = {0};
    struct graph_draft draft;
    bool read = draft_init(&draft, document, error) &&
                load_refuse_picture_options(options, error) &&
                neighbour_rows_read(&rows, lines, error);
    const struct census census = take_census(&rows);
    draft.lists_both_ways = true;
    read = read && (census.rows > 0 || FAIL_MEMORY(error)) &&
           check_weights(&rows, &census, error) &&
           add_edges(&rows, &census, asked != READ_EDGES, &draft, error) &&
           draft_complete(&draft, error);
    if (read) {
        say_reading(&census, asked, document);
    }
    draft_finish(&draft);
    neighbour_rows_finish(&rows);
    return read;
}

bool adjacency_list_load(struct source *source, const struct load_options *options,
                         struct document *document, struct error *error) {
    return load_text(source, read_lines, options, document, error);
}
