#include "formats/plain/plain_text.h"

#include "base/bits.h"
#include "formats/load.h"
#include "formats/plain/array_literal.h"
#include "formats/plain/keyword_lines.h"
#include "formats/plain/line_census.h"
#include "formats/plain/maze.h"
#include "formats/plain/table_text.h"

#include <ctype.h>
#include <string.h>

// What the first lines are like.
struct clues {
    size_t table_cells; // in lines that are mostly numbers
    size_t maze_cells;  // in other lines that are not prose
    size_t usual_width; // of the former, by majority vote
    size_t votes;
    size_t wall_length; // of the last line that is one digit, many times over
    // Of the lines that are mostly numbers: a table of single characters may yet be a maze.
    size_t longest_with_wide_field; // a short such line may only be the size
    bool has_gap;
    bool has_mark;
    size_t others; // fields that are not numbers
    size_t letters;
    unsigned digits; // a bit for each that appears
};

static bool is_digit_run(const char *text) {
    text += strspn(text, " \t\"");
    const size_t length = strspn(text, "0123456789");
    const bool is_long = length >= 3 || (length == 2 && strspn(text, "01") == 2);
    return is_long && !text[length + strspn(text + length, " \t\",;")];
}

static size_t count_marks(const char *text) {
    size_t count = 0;
    for (; *text; text++) {
        count += !strchr(" \t,;\"", *text) && ((unsigned char)*text & 0xC0) != 0x80;
    }
    return count;
}

static void weigh_numbers(struct clues *clues, const char *text, const struct line_census *census) {
    const size_t width = census->margin + census->fields;
    const bool is_numbering = census->counts_up && census->fields > 2;
    clues->table_cells += census->numbers;
    if (width == clues->usual_width) {
        clues->votes += width;
    } else if (clues->votes > width) {
        clues->votes -= width;
    } else {
        clues->usual_width = width;
        clues->votes = width;
    }
    if (census->wide_fields > 0 && !is_numbering && width > clues->longest_with_wide_field) {
        clues->longest_with_wide_field = width;
    }
    clues->has_mark |= strpbrk(text, "SGEABsge#.?") != NULL;
    clues->others += census->fields - census->numbers;
    for (const char *at = text; *at && census->wide_fields == 0; at++) {
        clues->letters += isalpha((unsigned char)*at) != 0;
    }
    for (const char *at = strpbrk(text, "0123456789"); at; at = strpbrk(at + 1, "0123456789")) {
        clues->digits |= 1U << (*at - '0');
    }
}

static bool weigh(struct clues *clues, const char *text) {
    struct line_census census;
    if (!line_census_take(&census, text)) {
        return false;
    }
    const bool is_comment = strncmp(text, "# ", 2) == 0 && !strchr(text + 1, '#');
    // Such as "12 ##..#".
    const bool is_numbered_row = census.numbers == 1 && census.wrong_column == 2 &&
                                 strlen(census.wrong_field.text) >= 4 &&
                                 !strpbrk(census.wrong_field.text, "0123456789/");
    const bool is_numbers = census.numbers > 0 && !is_numbered_row &&
                            (2 * census.numbers >= census.fields || census.wide_fields == 0);
    if (is_comment || is_keyword_line(text)) {
        return true;
    }
    // One separator at the end of a full row is only a habit of whatever wrote it.
    clues->has_gap |=
        census.gaps > (census.fields > 0 && census.fields == census.numbers ? 1U : 0U);
    const size_t length = strlen(text);
    const char *run = text + strspn(text, " ");
    if (is_digit_run(run) && strspn(run, (const char[]){*run, '\0'}) >= 5) {
        clues->wall_length = length;
    }
    if (is_numbers && !is_digit_run(text) && length != clues->wall_length) {
        weigh_numbers(clues, text, &census);
    } else if (!line_is_prose(text) || !text[strspn(text, "0123456789ABCDEFabcdef")]) {
        clues->maze_cells += count_marks(text);
    }
    return true;
}

static bool is_maze(const struct clues *clues, const struct reading_options *asked) {
    if (clues->maze_cells > clues->table_cells) {
        return true;
    }
    const bool has_wide_cells = 2 * clues->longest_with_wide_field > clues->usual_width;
    if (clues->table_cells == 0 || has_wide_cells || asked->reading != READ_INFERRED) {
        return false;
    }
    // A spreadsheet with one digit for walls, and nothing in the other cells.
    const bool has_blank_floor =
        clues->has_gap && !(clues->digits & 1) && !(clues->digits & (clues->digits - 1));
    // One stray letter is more often a slip than a mark. Among costs, many letters are walls.
    const bool has_marks =
        clues->has_mark || (clues->letters >= 2 && (clues->letters <= 4 || !(clues->digits & 1)));
    // With so many digits, empty fields are values that are missing, and not a floor.
    const unsigned kinds =
        count_bits_of_byte(clues->digits & 0xFF) + count_bits_of_byte(clues->digits >> 8);
    const bool has_missing_values = clues->has_gap && kinds >= 6;
    return has_blank_floor || has_marks ||
           (3 * clues->others >= clues->table_cells && !has_missing_values) || asked->has_walls ||
           asked->marks[0] || asked->marks[1];
}

static bool read_held(struct held_lines *held, const struct load_options *options,
                      struct document *document, struct error *error) {
    struct written_ends ends = {0};
    // A very wide table needs several lines to show its width.
    if (!held_lines_fill(held, SOURCE_HEAD_SIZE, error) ||
        (held->count < 8 && !held_lines_fill(held, 8 * held->text.count, error)) ||
        !array_literal_unwrap(held, &ends, document, error)) {
        return false;
    }
    struct clues clues = {0};
    for (size_t i = 0; i < held->count && (i < 8 || held->items[i].start < SOURCE_HEAD_SIZE); i++) {
        if (!weigh(&clues, held_line(held, i))) {
            return FAIL_MEMORY(error);
        }
    }
    document->format = is_maze(&clues, &options->reading) ? FORMAT_TEXT : FORMAT_MATRIX;
    return document->format == FORMAT_TEXT
               ? maze_read(held, &ends, options, document, error)
               : table_text_read(held, clues.usual_width, &ends, options, document, error);
}

static bool read_lines(struct lines *lines, const struct load_options *options,
                       struct document *document, struct error *error) {
    struct held_lines held = {.lines = lines};
    const bool read = read_held(&held, options, document, error);
    held_lines_finish(&held);
    return read;
}

bool plain_text_load(struct source *source, const struct load_options *options,
                     struct document *document, struct error *error) {
    return load_text(source, read_lines, options, document, error);
}
