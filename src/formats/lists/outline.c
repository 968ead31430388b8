#include "formats/lists/outline.h"

#include "base/number.h"
#include "formats/text/fields.h"

#include <ctype.h>

enum { MOST_ROWS_ABOVE = 8 };

const char *const x_headings[] = {"x",       "xc",   "cx",   "centerx", "centrex", "xcenter",
                                  "xcentre", "posx", "xpos", "xcoord",  "coordx",  NULL};
const char *const y_headings[] = {"y",       "yc",   "cy",   "centery", "centrey", "ycenter",
                                  "ycentre", "posy", "ypos", "ycoord",  "coordy",  NULL};

// Only letters and digits, and nothing from a bracket on: "From_Node (id)" becomes "fromnode".
static struct label plain_heading(const char *field) {
    struct label plain = {{0}};
    size_t length = 0;
    for (; *field && !strchr("([", *field) && length + 1 < sizeof plain.text; field++) {
        if (isalnum((unsigned char)*field)) {
            plain.text[length++] = (char)tolower((unsigned char)*field);
        }
    }
    return plain;
}

static bool heading_is(const char *plain, const char *word) {
    static const char *const endings[] = {"",     "id",   "node", "nodeid",  "vertex",
                                          "name", "city", "stop", "station", "m",
                                          "km",   "min",  NULL};
    const size_t length = strlen(word);
    return strncmp(plain, word, length) == 0 &&
           (length > 1 ? text_find_word(endings, plain + length) >= 0 : !plain[length]);
}

size_t outline_column(const struct sheet *sheet, const struct sheet_row *row,
                      const char *const *words) {
    struct label headings[MOST_FIELDS];
    for (size_t column = 0; column < row->count; column++) {
        headings[column] = plain_heading(sheet_field(sheet, row, column));
    }
    for (; *words; words++) {
        for (size_t column = 0; column < row->count; column++) {
            if (heading_is(headings[column].text, *words)) {
                return column;
            }
        }
    }
    return NO_COLUMN;
}

static size_t count_numbers(const struct sheet *sheet, const struct sheet_row *row) {
    size_t numbers = 0;
    for (size_t column = 0; column < row->count; column++) {
        numbers += sheet_is_number(sheet, row, column);
    }
    return numbers;
}

static size_t usual_width(const struct sheet *sheet) {
    size_t rows[MOST_FIELDS + 1] = {0};
    size_t width = 0;
    for (size_t i = 0; i < sheet->rows.count; i++) {
        const size_t count = sheet->rows.items[i].count;
        rows[count]++;
        width = count > 1 && rows[count] >= rows[width] ? count : width;
    }
    return width;
}

// In a list of names with no weights, "u v" may be an edge. A heading does not come again.
static bool comes_again(const struct outline *self, const struct sheet_row *row, size_t column) {
    const char *word = sheet_field(self->sheet, row, column);
    size_t times = 0;
    for (size_t i = 0; i < 2 * self->count && self->width == 2; i++) {
        const struct sheet_row *other = &self->rows[i / 2];
        times += other != row && strcmp(sheet_field(self->sheet, other, i % 2), word) == 0;
    }
    return times > 0;
}

// The keys of a JSON object, such as "start" and "end", are no headings.
static bool is_code(const struct sheet *sheet, const struct sheet_row *row) {
    bool is_one = row->has_attributes;
    for (size_t column = 0; column < row->count; column++) {
        const char *field = sheet_field(sheet, row, column);
        is_one |= strchr(field, '{') || strstr(field, "[[");
    }
    return is_one;
}

static bool take_header(struct outline *self, const struct sheet_row *row,
                        const struct headings *headings) {
    size_t columns[OUTLINE_COLUMNS];
    for (size_t i = 0; i < OUTLINE_COLUMNS; i++) {
        columns[i] = outline_column(self->sheet, row, headings->words[i]);
        if (i < headings->needed &&
            (columns[i] == NO_COLUMN || comes_again(self, row, columns[i]))) {
            return false;
        }
    }
    if (count_numbers(self->sheet, row) > 0 || is_code(self->sheet, row)) {
        return false;
    }
    self->header = row;
    memcpy(self->columns, columns, sizeof columns);
    return true;
}

static void skip_rows(struct outline *self, size_t count) {
    self->rows += count;
    self->count -= count;
}

// True if it is a row, and not a comment. Then the list starts below it.
static bool find_header(struct outline *self, const struct headings *headings) {
    for (size_t i = 0; i < self->count && i < MOST_ROWS_ABOVE; i++) {
        if (take_header(self, &self->rows[i], headings)) {
            self->title = i > 0 ? self->rows : NULL;
            skip_rows(self, i + 1);
            return true;
        }
    }
    for (size_t i = self->sheet->comments.count; i-- > 0 && !self->header;) {
        const struct sheet_row *comment = &self->sheet->comments.items[i];
        if (comment->count == self->width) {
            take_header(self, comment, headings);
        }
    }
    return false;
}

// The whole number in the field, or -1.
static double count_in(const struct outline *self, const struct sheet_row *row, size_t column) {
    double value = 0;
    return field_number(sheet_field(self->sheet, row, column), &value) && value == floor(value)
               ? value
               : -1;
}

// Whether the rows from `first` number their nodes from 0 or 1 up to that count, and no further.
static bool are_nodes_up_to(const struct outline *self, size_t first, double count) {
    double highest = 0;
    for (size_t i = 2 * first; i < 2 * self->count; i++) {
        highest = max_real(highest, count_in(self, &self->rows[i / 2], i % 2));
    }
    return count > 2 && count < (double)(self->count - first) &&
           (highest == count || highest + 1 == count);
}

// Courses begin with "NODES EDGES" in either order, or with each on a line of its own, or with just
// one of them. After that many edges, a last line may ask a question.
static void take_counts(struct outline *self) {
    const size_t lines = self->count > 2 && self->rows[0].count + self->rows[1].count == 2 ? 2 : 1;
    if (self->count <= lines || self->rows[0].count > 2) {
        return;
    }
    const struct sheet_row *row = &self->rows[lines - 1];
    const double below = (double)(self->count - lines);
    const double first = count_in(self, self->rows, 0);
    const double last = count_in(self, row, row->count - 1);
    const bool has_edges_first =
        first == below && last != below && are_nodes_up_to(self, lines, last);
    const double nodes = has_edges_first ? last : first;
    const double edges = has_edges_first ? first : last;
    const bool has_question = self->rows[self->count - 1].count < self->width && edges == below - 1;
    if (nodes < 1 || edges < 1) {
        return;
    }
    // Among rows of two numbers, only the right count tells this one from an edge.
    self->is_counted = !self->sheet->is_partial && (edges == below || has_question);
    if (self->is_counted) {
        self->stated_nodes = lines + row->count > 2 ? nodes : 0;
        skip_rows(self, lines);
        self->count -= has_question;
    }
}

// A title is of another width than the rows, or has words where they have numbers.
static bool is_title(const struct outline *self, const struct sheet_row *row) {
    const struct sheet_row *usual = &self->rows[self->count / 2 + (self->count > 2)];
    return !row->has_attributes &&
           (row->count != self->width ||
            (count_numbers(self->sheet, row) == 0 && count_numbers(self->sheet, usual) > 0));
}

static void skip_titles(struct outline *self) {
    for (size_t i = 0; i < MOST_ROWS_ABOVE && self->count > 1; i++) {
        take_counts(self);
        if (self->is_counted || !is_title(self, self->rows)) {
            return;
        }
        self->title = self->title ? self->title : self->rows;
        skip_rows(self, 1);
    }
}

// Some courses end a file with END, or END OF INPUT.
static bool is_end_mark(const struct sheet *sheet, const struct sheet_row *row) {
    struct label words = {""};
    for (size_t column = 0; column < row->count; column++) {
        text_append(words.text, sizeof words.text, "%s", sheet_field(sheet, row, column));
    }
    return text_find_word((const char *const[]){"end", "endofinput", "eof", NULL},
                          plain_heading(words.text).text) >= 0;
}

struct outline outline_of(const struct sheet *sheet, const struct headings *headings) {
    struct outline self = {.sheet = sheet,
                           .rows = sheet->rows.items,
                           .count = sheet->rows.count,
                           .width = usual_width(sheet),
                           .columns = {0, 1, 2}};
    if (self.count == 0) {
        return self;
    }
    self.count -= is_end_mark(sheet, &self.rows[self.count - 1]);
    if (!find_header(&self, headings)) {
        skip_titles(&self);
    }
    return self;
}

static bool names_points(const struct sheet *sheet, const struct sheet_row *row) {
    static const char *const across[] = {"x", "col", "column", "lon", "longitude", NULL};
    static const char *const down[] = {"y", "row", "lat", "latitude", NULL};
    return outline_column(sheet, row, across) != NO_COLUMN &&
           outline_column(sheet, row, down) != NO_COLUMN && count_numbers(sheet, row) == 0;
}

static bool is_grid_keyword(const struct sheet *sheet, const struct sheet_row *row) {
    static const char *const keywords[] = {"start", "goal", "height", "width", NULL};
    return text_find_word(keywords, plain_heading(sheet_field(sheet, row, 0)).text) >= 0 &&
           count_numbers(sheet, row) + 1 == row->count;
}

bool outline_is_something_else(const struct outline *outline) {
    const struct sheet *sheet = outline->sheet;
    bool is_other = false;
    for (size_t i = 0; i < sheet->rows.count; i++) {
        const struct sheet_row *row = &sheet->rows.items[i];
        is_other |=
            is_grid_keyword(sheet, row) || (row < outline->rows && names_points(sheet, row));
    }
    for (size_t i = 0; i < sheet->comments.count; i++) {
        is_other |= sheet->comments.items[i].count == outline->width &&
                    names_points(sheet, &sheet->comments.items[i]);
    }
    return is_other;
}

void outline_note(const struct outline *outline, struct document *document) {
    const struct sheet *sheet = outline->sheet;
    const struct sheet_row *after = outline->rows + outline->count;
    size_t used = 0;
    struct error left = {""};
    if (outline->title) {
        text_append(left.message, sizeof left.message, ", %s above line %zu",
                    outline->title + 1 == outline->rows ? "the line" : "the lines",
                    outline->header && outline->header->line > outline->title->line
                        ? outline->header->line
                        : outline->rows->line);
    }
    if (after < sheet->rows.items + sheet->rows.count && !is_end_mark(sheet, after)) {
        text_append(left.message, sizeof left.message, ", line %zu", after->line);
    }
    for (size_t i = 0; i < OUTLINE_COLUMNS; i++) {
        used += outline->columns[i] != NO_COLUMN;
    }
    if (outline->width > used) {
        text_append(left.message, sizeof left.message, ", %zu of the %zu columns",
                    outline->width - used, outline->width);
    }
    if (*left.message) {
        document_note(document, "not used:%s", left.message + 1);
    }
    if (sheet->is_latin) {
        document_note(document, "the text is not UTF-8, so it is read as Latin-1; if names look "
                                "wrong, save it as UTF-8");
    }
}
