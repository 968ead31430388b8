#include "formats/plain/table_text.h"

#include "base/number.h"
#include "formats/load.h"
#include "formats/plain/keyword_lines.h"
#include "formats/plain/line_census.h"
#include "formats/plain/table_meaning.h"
#include "formats/sides/side_codes.h"
#include "formats/text/fields.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TITLE_LINES = 100, MOST_SIZE_FIELDS = 4, KNOWN_FIELDS = 256, LONG_RUN = 40 };

// Parsing a number is slow, and a table repeats a few. So each is remembered, by its text's hash.
struct known_field {
    char text[32]; // with no zero byte after it
    size_t length;
    size_t cell; // the one that had it
};

struct reader {
    struct held_lines *held;
    struct written_ends *ends;
    struct document *document;
    struct error *error;
    struct number_table table;
    struct known_field known[KNOWN_FIELDS];
    size_t usual_width;
    char separator;  // 0 until the rows begin
    size_t margin;   // columns on the left that are empty, or that label the rows
    bool has_labels; // a header has left its first field empty, for the rows' labels
    size_t titles;
    // A line above the rows that may be a damaged row, and not a title.
    size_t suspect_fields;
    size_t
        suspects_with_gaps; // several are rows, though empty fields at their ends make them short
    struct error suspicion;
    // Short lines of numbers, such as a size and a start, are allowed if one gives the width, or
    // if they are a start and a goal.
    size_t short_lines;
    size_t first_short_line;
    size_t rows_above_short_line; // the last one
    bool states_width;
    double stated_area;    // if the first of them has two numbers, their product
    size_t rows_above_gap; // at the first blank line among the rows
    size_t empty_rows;     // lines with only separators
    size_t open_rows;      // lines that end with a separator
    size_t first_nan_line;
};

static bool refuse_field(struct error *error, size_t line, size_t column, const char *field) {
    if (!*field) {
        return FAIL_AT(error, line, "column %zu is empty; write 0 for a free cell", column);
    }
    if (strspn(field, "0123456789") >= LONG_RUN) {
        return FAIL_AT(error, line,
                       "this is one long run of digits; if it is a maze, put each of its rows on a "
                       "line of its own");
    }
    return FAIL_AT(error, line, "'%.40s' in column %zu is not a number%s", field, column,
                   isalpha((unsigned char)*field) && !field[1]
                       ? "; if it marks a place, name it with --start or --goal"
                       : "");
}

// What lies before the next blank or separator. That is a whole field, unless it has a space or
// a quote in it.
struct span {
    const char *text;
    size_t length;
    size_t hash;
    char *rest; // after the separator, or NULL at the end of the line
};

static struct span next_span(const struct fields *fields) {
    char *at = fields->rest;
    while (*at == ' ') {
        at++;
    }
    struct span span = {.text = at};
    for (; (unsigned char)*at > ' ' && *at != fields->separator; at++) {
        span.hash = 33 * span.hash + (unsigned char)*at;
    }
    span.length = !*at || *at == fields->separator ? (size_t)(at - span.text) : 0;
    span.rest = *at ? at + 1 : NULL;
    return span;
}

static bool parse_field(struct reader *self, const char *field, size_t column) {
    const size_t line = self->held->number;
    double value = 0;
    if (!table_number(field, &value)) {
        return refuse_field(self->error, line, column, field);
    }
    if (isnan(value) && self->first_nan_line == 0) {
        self->first_nan_line = line;
    }
    return number_table_add(&self->table, value, line, self->error);
}

static bool read_cell(struct reader *self, struct fields *fields, size_t column) {
    const struct span span = next_span(fields);
    struct known_field *known = &self->known[span.hash % KNOWN_FIELDS];
    if (span.length > 0 && span.length == known->length && *span.text == *known->text &&
        (span.length == 1 || memcmp(span.text, known->text, span.length) == 0)) {
        fields->rest = span.rest;
        return number_table_repeat(&self->table, known->cell, self->held->number, self->error);
    }
    *known = (struct known_field){.cell = self->table.rows.cells.count};
    const size_t length = span.length <= sizeof known->text ? span.length : 0;
    memcpy(known->text, span.text, length);
    const char *field = fields_next(fields);
    known->length = fields->rest == span.rest ? length : 0;
    return !field || parse_field(self, field, column);
}

static bool read_numbers(struct reader *self, char *text) {
    struct fields fields = {.separator = self->separator};
    fields.rest = text;
    // The line has been tidied, so it does not end with a blank.
    for (size_t column = 1; fields.rest; column++) {
        if (column <= self->margin) {
            const char *field = fields_next(&fields);
            if (field && *field && !self->has_labels) {
                return refuse_field(self->error, self->table.rows.first_line, column, "");
            }
        } else if (!read_cell(self, &fields, column)) {
            return false;
        }
    }
    return rows_end(&self->table.rows, self->held->number, self->error);
}

static size_t count_numerals(const char *text) {
    size_t count = 0;
    for (const char *at = text; *at; at++) {
        count += isdigit((unsigned char)*at) && (at == text || !isalnum((unsigned char)at[-1]));
    }
    return count;
}

// A line of mostly numbers is remembered, in case it turns out to be as long as a row.
static bool skip_title(struct reader *self, const char *text, const struct line_census *census) {
    const size_t numerals = count_numerals(text);
    // A spreadsheet writes a damaged cell as in "#REF!".
    const bool is_error =
        *text == '#' && isupper((unsigned char)text[1]) && census->fields == self->usual_width;
    const bool is_comment = *text == '#' && !is_error && census->numbers + 1 >= census->fields;
    if (!is_comment && (census->numbers * 2 > census->fields || numerals >= 3)) {
        self->suspects_with_gaps += !*census->wrong_field.text;
        self->suspect_fields = census->fields > numerals ? census->fields : numerals;
        refuse_field(&self->suspicion, self->held->number, census->wrong_column,
                     census->wrong_field.text);
    }
    written_ends_take_line(self->ends, text);
    if (self->titles++ == 0 && *text != '#' && strncmp(text, "sep", 3) != 0) {
        document_note(self->document, "line %zu is taken as a title: '%.40s'", self->held->number,
                      text);
    }
    self->has_labels = census->margin == 1 && census->fields + 1 == self->usual_width;
    return self->titles <= MOST_TITLE_LINES;
}

static bool refuse_file(const struct reader *self) {
    if (self->suspect_fields > 0) {
        *self->error = self->suspicion;
        const bool is_records = self->table.rows.height == 0 && self->titles >= 3;
        return is_records && FAIL_IN(self->error, "this is a table of records, with words, lists "
                                                  "or gaps in its columns, and not a map");
    }
    return FAIL(self->error,
                "there is no map in it; Pathscope reads images, text mazes, tables of numbers, "
                "lists of edges or circles, Moving AI and ROS maps, and scenes");
}

static bool is_short(const struct reader *self, const struct line_census *census) {
    return census->numbers == census->fields && census->margin == 0 &&
           census->fields <= MOST_SIZE_FIELDS && census->fields < self->usual_width;
}

static void skip_short_line(struct reader *self, char *text) {
    struct fields fields = {.separator = fields_separator(text)};
    fields.rest = text;
    written_ends_take_line(self->ends, text);
    self->rows_above_short_line = self->table.rows.height;
    self->first_short_line = self->short_lines++ ? self->first_short_line : self->held->number;
    double product = 1;
    size_t count = 0;
    for (const char *field = fields_next(&fields); field; field = fields_next(&fields), count++) {
        double value = 0;
        self->states_width |= table_number(field, &value) && value == (double)self->usual_width;
        product *= value;
    }
    if (self->short_lines == 1 && count == 2 && self->states_width) {
        self->stated_area = product;
    }
}

static bool refuse_short_line(const struct reader *self) {
    return FAIL_AT(self->error, self->first_short_line,
                   "the row is shorter than the others, which have %zu cells; all rows must be "
                   "the same length, and a list of cells or shapes under a header is not read",
                   self->usual_width);
}

static bool has_two_pairs(const struct reader *self) {
    return self->short_lines == 2 && self->ends->bare_count == 4;
}

static bool begin_rows(struct reader *self, char *text, const struct line_census *census) {
    if (self->short_lines > 0 && !self->states_width && !has_two_pairs(self)) {
        return refuse_short_line(self);
    }
    self->separator = fields_separator(text);
    self->margin = self->has_labels ? 1 : census->margin;
    if (census->margin > 0) {
        document_note(self->document, "the rows start after %s",
                      number_of(census->margin, "empty column", "empty columns").text);
    } else if (self->has_labels) {
        document_note(self->document, "the first column is taken as the rows' labels");
    }
    if (self->suspects_with_gaps > 1) {
        return refuse_file(self);
    }
    return read_numbers(self, text) &&
           (self->suspect_fields == 0 || self->suspect_fields + 1 < self->table.rows.width ||
            refuse_file(self));
}

static bool read_above_rows(struct reader *self, char *text) {
    struct line_census census;
    if (!line_census_take(&census, text)) {
        return FAIL_MEMORY(self->error);
    }
    const bool is_labelled =
        self->has_labels && census.wrong_column == 1 && census.numbers + 1 == census.fields;
    if (census.numbers < census.fields && !is_labelled) {
        return skip_title(self, text, &census) || refuse_file(self);
    }
    const bool heads_labels = census.margin == 1 && census.fields + 1 == self->usual_width;
    if (census.counts_up && !self->has_labels && (census.fields >= 4 || heads_labels) &&
        census.margin + census.fields >= self->usual_width) {
        document_note(self->document, "line %zu is taken as column numbers", self->held->number);
        self->has_labels = census.margin == 1;
        return true;
    }
    if (is_short(self, &census)) {
        skip_short_line(self, text);
        return true;
    }
    return begin_rows(self, text, &census);
}

static bool read_row(struct reader *self, char *text) {
    struct line_census census;
    // A comment needs its space: a spreadsheet's "#N/A" is a damaged cell, not a row to skip.
    const char *first = text + strspn(text, " \t");
    if (first[0] == '#' && (first[1] == ' ' || !first[1])) {
        return true;
    }
    const bool is_full = self->stated_area == (double)self->table.rows.cells.count;
    const bool is_brief = strlen(text) < 40 && line_census_take(&census, text);
    if (is_brief && *first == '(' && written_ends_take_line(self->ends, text)) {
        return true;
    }
    if (is_brief &&
        (self->states_width
             ? is_short(self, &census) || (is_full && census.fields != self->table.rows.width)
             : is_short(self, &census) && census.fields == 2 && self->table.rows.height >= 3)) {
        skip_short_line(self, text);
        return true;
    }
    if (!self->states_width && self->rows_above_short_line > 0) {
        return refuse_short_line(self);
    }
    return read_numbers(self, text);
}

static bool read_line(struct reader *self, char *text) {
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    const bool is_open = length > 0 && strchr(",;\t", text[length - 1]) && !strpbrk(text, "]}");
    if (!*fields_tidy(text)) {
        self->empty_rows += is_open;
        if (!is_open && self->rows_above_gap == 0) {
            self->rows_above_gap = self->table.rows.height;
        }
        return true;
    }
    const enum keyword_result keyword = keyword_line_read(
        text, self->held->number, &self->table.rows, self->ends, self->document, self->error);
    if (keyword != KEYWORD_NONE) {
        return keyword == KEYWORD_TAKEN;
    }
    const size_t height = self->table.rows.height;
    const bool read = self->separator ? read_row(self, text) : read_above_rows(self, text);
    self->open_rows += is_open && self->table.rows.height > height;
    return read;
}

// Whether the first row or column counts up by one, from 0 or 1, beside cells that are clearly not
// such numbers.
static bool is_numbering(const struct number_table *table, bool is_row) {
    assert(table->rows.cells.items);
    const size_t width = table->rows.width;
    const size_t length = is_row ? width : table->rows.height;
    const size_t stride = is_row ? 1 : width;
    const double first = number_table_at(table, 0);
    bool counts =
        length >= 3 && (is_row ? table->rows.height : width) > 1 && (first == 0 || first == 1);
    for (size_t i = 1; counts && i < length; i++) {
        counts = number_table_at(table, i * stride) == first + (double)i;
    }
    for (size_t i = width; counts && i < table->rows.cells.count; i++) {
        const double value = number_table_at(table, i);
        counts = i % width == 0 || value <= 1 || value >= 100;
    }
    return counts;
}

static void drop_numbering(struct reader *self) {
    const bool has_header = is_numbering(&self->table, true);
    const bool has_labels = is_numbering(&self->table, false);
    if (has_header) {
        document_note(self->document, "line %zu is taken as column numbers",
                      self->table.rows.first_line);
    }
    if (has_labels) {
        document_note(self->document, "the first column is taken as row numbers");
    }
    if (has_header || has_labels) {
        number_table_crop(&self->table, has_header, has_labels);
    }
}

static void say_what_was_dropped(const struct reader *self) {
    if (self->states_width) {
        document_note(self->document, "line %zu is taken as the size, and left out%s",
                      self->first_short_line,
                      self->short_lines > 1 ? " with the other short lines of numbers" : "");
    }
    if (self->empty_rows > 0) {
        document_note(self->document, "%s left out; write 0 in cells that are free",
                      number_of(self->empty_rows, "empty row is", "empty rows are").text);
    }
    if (self->open_rows == self->table.rows.height) {
        document_note(self->document,
                      "empty columns on the right are left out; write 0 in cells that are free");
    }
}

// Tables of one size may stand one below another, with blank lines between them.
static void note_more_tables(const struct reader *self) {
    const size_t part = self->rows_above_gap;
    if (part >= 2 && part < self->table.rows.height && self->table.rows.height % part == 0) {
        document_note(
            self->document,
            "the rows below the blank line are taken as part of the same map; if they are "
            "another table, keep only the first %zu rows",
            part);
    }
}

static bool is_two_tables(const struct reader *self) {
    const struct rows *rows = &self->table.rows;
    return self->rows_above_gap >= 2 && rows->height == 2 * self->rows_above_gap &&
           self->stated_area == (double)(self->rows_above_gap * rows->width);
}

static bool read_two_tables(const struct reader *self, const struct load_options *options) {
    struct side_maze maze = {0};
    const bool read =
        load_refuse_picture_options(options, self->error) &&
        (side_codes_from_two_tables(&maze, &self->table) || FAIL_MEMORY(self->error)) &&
        (maze.walls ||
         FAIL(self->error, "it has two tables of the stated size, which are not the walls to the "
                           "right of and below each cell; keep only the one that is the map")) &&
        side_maze_to_grid(&maze, "as two tables", self->document, self->error);
    free(maze.walls);
    return read;
}

static bool read_one_table(struct reader *self, const struct load_options *options) {
    note_more_tables(self);
    if (self->first_nan_line > 0 && options->reading.reading == READ_INFERRED &&
        number_table_summarise(&self->table).zeros > 0) {
        return FAIL_AT(self->error, self->first_nan_line,
                       "a cell is missing or 'nan'; to take such cells as walls, give --read "
                       "occupancy or --read cost");
    }
    say_what_was_dropped(self);
    drop_numbering(self);
    struct load_options with_places = *options;
    for (enum end end = END_START; end < END_COUNT; end++) {
        with_places.reading.has_place[end] |= self->ends->named[end].is_given;
    }
    return table_to_grid(&self->table, self->ends, &with_places, self->document, self->error);
}

static bool end_table(struct reader *self, const struct load_options *options) {
    const struct rows *rows = &self->table.rows;
    if (rows->height == 0 && rows->stated_height == 0) {
        return refuse_file(self);
    }
    if (!rows_check_height(rows, self->held->number, self->error) ||
        !(is_two_tables(self) ? read_two_tables(self, options) : read_one_table(self, options))) {
        return false;
    }
    self->ends->has_thin_walls = self->document->format == FORMAT_SIDES;
    const bool has_bare_ends = written_ends_place(self->ends, self->document);
    return self->short_lines == 0 || self->states_width || (has_bare_ends && has_two_pairs(self)) ||
           refuse_short_line(self);
}

bool table_text_read(struct held_lines *held, size_t usual_width, struct written_ends *ends,
                     const struct load_options *options, struct document *document,
                     struct error *error) {
    struct reader self = {.held = held,
                          .ends = ends,
                          .document = document,
                          .error = error,
                          .usual_width = usual_width};
    bool read = true;
    for (char *text = held_lines_next(held); text && read;
         text = read ? held_lines_next(held) : NULL) {
        read = read_line(&self, text);
    }
    read = read && end_table(&self, options);
    number_table_finish(&self.table);
    return read;
}
