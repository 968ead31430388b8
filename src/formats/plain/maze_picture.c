#include "formats/plain/maze_picture.h"

#include "base/number.h"
#include "formats/plain/maze_symbols.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { SPACE = 0, MOST_PADDING = 16, LONGEST_LABEL = 12 };

// What may stand round a cell where cells have a separator.
#define WRAPPING " \t\"'[]{}"

// Moves past one character, and past the selector that makes it an emoji.
static uint32_t next_symbol(const char **text) {
    const uint32_t character = text_next_character(text);
    *text += strncmp(*text, "\xEF\xB8\x8F", 3) == 0 ? 3 : 0;
    return character == '\t' || character == 0xA0 || character == 0x3000 ? ' ' : character;
}

struct field {
    uint32_t symbol; // the first
    bool has_more;
};

// Moves past one field and its separator.
static struct field next_field(const char **text, char separator) {
    struct field field = {.symbol = ' '};
    while (**text && **text != separator) {
        const bool is_wrapping = strchr(WRAPPING, **text);
        const uint32_t character = next_symbol(text);
        if (!is_wrapping && character != ' ') {
            field.has_more = field.symbol != ' ';
            field.symbol = field.has_more ? field.symbol : character;
        }
    }
    *text += **text != '\0';
    return field;
}

static bool has_only_spaces(const char *text) {
    return !text[strspn(text, " ")];
}

static void drop_lines_of_spaces(struct held_lines *held) {
    const size_t count = held->count;
    held->count = 0;
    for (size_t i = 0; i < count; i++) {
        if (!has_only_spaces(held_line(held, i))) {
            held->items[held->count++] = held->items[i];
        }
    }
}

// A few fields may be labels, such as "Start" or "K-1". They are counted in `labels`.
static bool separates(const struct held_lines *held, char separator, size_t *labels) {
    size_t fields = 0;
    *labels = 0;
    for (size_t i = 0; i < held->count; i++) {
        const char *text = held_line(held, i);
        if (!strchr(text, separator) && !has_only_spaces(text)) {
            return false;
        }
        for (; *text; fields++) {
            const char *start = text;
            const struct field field = next_field(&text, separator);
            const bool is_letter = field.symbol < 0x80 && isalpha((int)field.symbol);
            if (field.has_more && (!is_letter || text - start > LONGEST_LABEL)) {
                return false;
            }
            *labels += field.has_more;
        }
    }
    return 10 * *labels <= fields;
}

static char find_separator(const struct held_lines *held, struct document *document) {
    const char *separator = ",;\t|";
    size_t labels = 0;
    while (*separator && !separates(held, *separator, &labels)) {
        separator++;
    }
    if (*separator && labels > 0) {
        document_note(document, "%s a label, and only its first letter is read",
                      number_of(labels, "cell has", "cells have").text);
    }
    return *separator;
}

// Takes off the quotes and commas that a spreadsheet or a program puts round a whole row.
static void unwrap(struct held_lines *held, size_t index) {
    char *text = held_line(held, index);
    const size_t indent = strspn(text, " \t[{");
    char *closing = text[indent] && strchr("\"'", text[indent])
                        ? strchr(text + indent + 1, text[indent])
                        : NULL;
    if (closing && !closing[1 + strspn(closing + 1, " \t,;]}")]) {
        *closing = '\0';
        held->items[index].start += (uint32_t)indent + 1;
        return;
    }
    for (size_t end = strlen(text); end > 0 && strchr(",;\t", text[end - 1]); end--) {
        text[end - 1] = '\0';
    }
}

static bool intern(struct maze_picture *picture, uint32_t character, uint8_t *index) {
    size_t found = 0;
    while (found < picture->symbol_count && picture->symbols[found].character != character) {
        found++;
    }
    if (found == MOST_SYMBOLS) {
        return false;
    }
    picture->symbols[found].character = character;
    picture->symbol_count += found == picture->symbol_count;
    *index = (uint8_t)found;
    return true;
}

// Gives the row's length; and its cells too, unless `cells` is NULL. SIZE_MAX for too many symbols.
static size_t split_row(struct maze_picture *picture, const char *text, char separator,
                        uint8_t *cells) {
    const bool ends_open = separator && *text && text[strlen(text) - 1] == separator;
    size_t length = 0;
    for (; *text; length++) {
        const uint32_t character =
            separator ? next_field(&text, separator).symbol : next_symbol(&text);
        if (cells && !intern(picture, character, &cells[length])) {
            return SIZE_MAX;
        }
    }
    if (ends_open && cells) {
        cells[length] = SPACE;
    }
    return length + ends_open;
}

static bool fill(struct maze_picture *picture, const struct held_lines *held, char separator,
                 struct error *error) {
    size_t total = 0;
    picture->height = held->count;
    for (size_t y = 0; y < held->count; y++) {
        const size_t length = split_row(picture, held_line(held, y), separator, NULL);
        picture->width = length > picture->width ? length : picture->width;
        total += length;
    }
    // Otherwise one long line among many short ones would take far more memory than the file.
    if (total == 0 ||
        (double)picture->width * (double)picture->height > MOST_PADDING * (double)total) {
        return FAIL(error,
                    "there is no map in it: its lines differ too much in length to be a maze");
    }
    picture->cells = calloc(picture->height, picture->width);
    if (!picture->cells) {
        return FAIL_MEMORY(error);
    }
    memset(picture->cells, NO_SYMBOL, picture->width * picture->height);
    picture->symbols[picture->symbol_count++].character = ' ';
    for (size_t y = 0; y < held->count; y++) {
        if (split_row(picture, held_line(held, y), separator,
                      picture->cells + y * picture->width) == SIZE_MAX) {
            return FAIL_AT(error, held->items[y].number,
                           "there is no map in it: a text maze has at most %d different characters "
                           "besides the space",
                           MOST_SYMBOLS - 1);
        }
    }
    return true;
}

static bool is_mark(const struct maze_picture *picture, size_t x, size_t y) {
    const uint8_t cell = picture->cells[y * picture->width + x];
    return cell != SPACE && cell != NO_SYMBOL;
}

static void count_symbols(struct maze_picture *picture) {
    for (size_t i = 0; i < picture->symbol_count; i++) {
        picture->symbols[i].count = 0;
    }
    for (size_t i = 0; i < picture->width * picture->height; i++) {
        if (picture->cells[i] != NO_SYMBOL) {
            picture->symbols[picture->cells[i]].count++;
        }
    }
}

static size_t marks_in_column(const struct maze_picture *picture, size_t x) {
    size_t count = 0;
    for (size_t y = 0; y < picture->height; y++) {
        count += is_mark(picture, x, y);
    }
    return count;
}

static size_t marks_in_row(const struct maze_picture *picture, size_t y) {
    size_t count = 0;
    for (size_t x = 0; x < picture->width; x++) {
        count += is_mark(picture, x, y);
    }
    return count;
}

// Where the marks lie. A mark is any symbol but a space.
struct spacing {
    size_t left;         // the first column that has one
    size_t right;        // just after the last
    size_t stride;       // every mark is a multiple of this from `left`; 0 if all are in one column
    size_t per_row;      // if all rows that have marks have the same number; otherwise 0
    bool has_neighbours; // some two are side by side
    bool has_holes;      // a space between two marks of a row, in a column that has marks
};

static size_t greatest_divisor(size_t first, size_t second) {
    return second == 0 ? first : greatest_divisor(second, first % second);
}

static void measure_row(const struct maze_picture *picture, size_t y, const bool *is_used,
                        struct spacing *spacing, size_t *marks) {
    bool has_gap = false;
    for (size_t x = 0; x < picture->width; x++) {
        if (is_mark(picture, x, y)) {
            spacing->has_neighbours |= x > 0 && is_mark(picture, x - 1, y);
            spacing->has_holes |= has_gap;
            ++*marks;
        } else {
            has_gap |= *marks > 0 && is_used[x];
        }
    }
}

static bool measure(const struct maze_picture *picture, struct spacing *spacing) {
    bool *is_used = calloc(picture->width, sizeof *is_used);
    bool is_even = true;
    if (!is_used) {
        return false;
    }
    *spacing = (struct spacing){0};
    for (size_t i = 0; i < picture->width * picture->height; i++) {
        is_used[i % picture->width] |= picture->cells[i] != SPACE && picture->cells[i] != NO_SYMBOL;
    }
    for (size_t x = 0; x < picture->width; x++) {
        if (is_used[x]) {
            spacing->left = spacing->right ? spacing->left : x;
            spacing->right = x + 1;
            spacing->stride = greatest_divisor(spacing->stride, x - spacing->left);
        }
    }
    for (size_t y = 0; y < picture->height; y++) {
        size_t marks = 0;
        measure_row(picture, y, is_used, spacing, &marks);
        is_even = is_even && (marks == 0 || spacing->per_row == 0 || marks == spacing->per_row);
        spacing->per_row = marks ? marks : spacing->per_row;
    }
    spacing->per_row = is_even ? spacing->per_row : 0;
    free(is_used);
    return true;
}

static void delete_spaces(struct maze_picture *picture, struct held_lines *held, size_t width) {
    size_t kept = 0;
    assert(width > 0);
    for (size_t y = 0; y < picture->height; y++) {
        for (size_t x = 0; x < picture->width; x++) {
            if (is_mark(picture, x, y)) {
                held->items[kept / width] = held->items[y];
                picture->cells[kept++] = picture->cells[y * picture->width + x];
            }
        }
    }
    picture->width = width;
    picture->height = kept / width;
}

static void keep_columns(struct maze_picture *picture, size_t left, size_t right, size_t stride) {
    size_t kept = 0;
    assert(picture->height > 0);
    for (size_t y = 0; y < picture->height; y++) {
        for (size_t x = left; x < right; x += stride) {
            picture->cells[kept++] = picture->cells[y * picture->width + x];
        }
    }
    picture->width = kept / picture->height;
}

static bool has_drawn_floor(const struct maze_picture *picture) {
    for (size_t i = 1; i < picture->symbol_count; i++) {
        if (symbol_is_usual_floor(picture->symbols[i].character) && picture->symbols[i].count > 1) {
            return true;
        }
    }
    return false;
}

static bool lines_are_equal(const struct maze_picture *picture) {
    return !memchr(picture->cells, NO_SYMBOL, picture->width * picture->height);
}

// Spaces beyond a wall that runs along the top and down the side are only indentation or padding.
static void crop_margins(struct maze_picture *picture, const struct spacing *spacing,
                         size_t stride) {
    const size_t span = spacing->right - spacing->left;
    const bool has_top = span > 2 && 5 * marks_in_row(picture, 0) >= 2 * span;
    const bool crops_left =
        stride > 1 || (has_top && 2 * marks_in_column(picture, spacing->left) > picture->height);
    const bool crops_right =
        stride > 1 || !lines_are_equal(picture) ||
        (has_top && 2 * marks_in_column(picture, spacing->right - 1) > picture->height);
    keep_columns(picture, crops_left ? spacing->left : 0,
                 crops_right ? spacing->right : picture->width, stride);
}

static uint32_t character_at(const struct maze_picture *picture, size_t x, size_t y) {
    const bool is_inside = x < picture->width && y < picture->height;
    const uint8_t cell = is_inside ? picture->cells[y * picture->width + x] : NO_SYMBOL;
    return cell == NO_SYMBOL ? ' ' : picture->symbols[cell].character;
}

// Walls of - and | may meet at posts that look like floor, such as an o, a dot or a space. Those
// become walls too, or a path would slip through every corner.
static void close_posts(struct maze_picture *picture) {
    const uint32_t post = character_at(picture, 0, 0);
    size_t period = 1;
    while (character_at(picture, period, 0) == '-') {
        period++;
    }
    if (period == 1 || !symbol_is_usual_floor(post) || post == '-' ||
        character_at(picture, 0, 1) != '|') {
        return;
    }
    for (size_t y = 0; y < picture->height; y += 2) {
        for (size_t x = 0; x < picture->width; x += period) {
            if (character_at(picture, x, y) == post) {
                picture->cells[y * picture->width + x] = picture->cells[1];
            }
        }
    }
}

// Whether the marks lie like the dark squares of a chessboard, and fill most of them.
static bool is_staggered(const struct maze_picture *picture) {
    size_t marks[2] = {0};
    for (size_t y = 0; y < picture->height; y++) {
        for (size_t x = 0; x < picture->width; x++) {
            marks[(x + y) % 2] += is_mark(picture, x, y);
        }
    }
    return picture->height >= 3 && (marks[0] == 0 || marks[1] == 0) &&
           5 * (marks[0] + marks[1]) >= 2 * picture->width * picture->height;
}

static bool settle_spaces(struct maze_picture *picture, struct held_lines *held, bool has_separator,
                          struct error *error) {
    struct spacing spacing;
    close_posts(picture);
    if (!measure(picture, &spacing)) {
        return FAIL_MEMORY(error);
    }
    if (spacing.right == 0) {
        return FAIL(error, "there is no map in it: every cell is blank");
    }
    count_symbols(picture);
    const bool is_set_apart =
        !has_separator && !spacing.has_neighbours && spacing.right - spacing.left > 1;
    if (is_set_apart && picture->symbol_count > 2 && is_staggered(picture)) {
        return FAIL(error, "its rows are staggered, as in a map of hexagons, and Pathscope's cells "
                           "are square; to read it as squares, line up the rows");
    }
    const bool has_floor = has_drawn_floor(picture);
    const bool has_no_blank_cell =
        is_set_apart ? has_floor || !spacing.has_holes : has_floor && !spacing.has_holes;
    if (spacing.per_row > 0 && has_no_blank_cell) {
        delete_spaces(picture, held, spacing.per_row);
    } else {
        crop_margins(picture, &spacing, is_set_apart ? spacing.stride : 1);
    }
    count_symbols(picture);
    return true;
}

// Where spaces are cells, an editor has probably trimmed them from the ends of lines.
static void pad_short_lines(struct maze_picture *picture, const struct held_lines *held,
                            struct document *document) {
    size_t grounds = 0;
    for (size_t i = 0; i < picture->symbol_count; i++) {
        grounds +=
            picture->symbols[i].count > 1 ||
            (picture->symbols[i].count > 0 && symbol_is_usual_floor(picture->symbols[i].character));
    }
    // If only walls are left, every space was at the end of a line.
    const bool has_spaces =
        picture->symbols[SPACE].count > 0 || (grounds == 1 && !has_drawn_floor(picture));
    size_t count = 0;
    size_t first = 0;
    for (size_t y = 0; y < picture->height; y++) {
        uint8_t *row = picture->cells + y * picture->width;
        if (row[picture->width - 1] == NO_SYMBOL) {
            first = count++ ? first : held->items[y].number;
        }
        for (size_t x = 0; has_spaces && x < picture->width; x++) {
            row[x] = row[x] == NO_SYMBOL ? SPACE : row[x];
        }
    }
    if (count > 0) {
        document_note(document,
                      "%s shorter than the longest (the first is line %zu); the missing cells are "
                      "taken as %s",
                      number_of(count, "line is", "lines are").text, first,
                      has_spaces ? "spaces" : "walls");
    }
    count_symbols(picture);
}

bool maze_picture_read(struct maze_picture *picture, struct held_lines *held,
                       struct document *document, struct error *error) {
    const char separator = find_separator(held, document);
    if (separator) {
        drop_lines_of_spaces(held);
    }
    for (size_t i = 0; i < held->count && !separator; i++) {
        unwrap(held, i);
    }
    if (!fill(picture, held, separator, error) ||
        !settle_spaces(picture, held, separator != 0, error)) {
        return false;
    }
    pad_short_lines(picture, held, document);
    return grid_check_size((double)picture->width, (double)picture->height, error);
}
