#include "formats/plain/maze_lines.h"

#include "base/number.h"
#include "formats/plain/line_census.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MANY_LINES = 10, LONGEST_NUMBERS = 24 };

// Held lines from `first` up to `end`.
struct block {
    size_t first;
    size_t end;
};

static bool is_blank(const char *text) {
    return !text[strspn(text, " \t")];
}

static size_t trimmed_length(const char *text) {
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t", text[length - 1])) {
        length--;
    }
    return length;
}

// Like a maze's top or bottom wall: nearly all of it is what it begins with.
static bool is_border(const char *text) {
    text += strspn(text, " ");
    const bool is_ruled = *text == '+' || (unsigned char)*text >= 0x80;
    size_t same = 0;
    size_t marks = 0;
    for (const char *at = text; *at; at++) {
        same += *at == *text || (is_ruled && (*at == '-' || (unsigned char)*at >= 0x80));
        marks += !strchr(" \t,;", *at);
    }
    return marks >= 3 && 5 * same >= 4 * marks && 2 * marks >= trimmed_length(text) &&
           !strchr(".0-_", *text);
}

// The lines from there up to an empty one.
static size_t run_length(const struct held_lines *held, size_t from) {
    size_t end = from;
    while (end < held->count && *held_line(held, end)) {
        end++;
    }
    return end - from;
}

// Whether the three rows before `end` have one length, and the three from `next` have another.
static bool changes_width(const struct held_lines *held, size_t end, size_t next) {
    const size_t above = trimmed_length(held_line(held, end - 1));
    const size_t below = trimmed_length(held_line(held, next));
    bool changes = above != below && next + 3 <= held->count;
    for (size_t i = 1; changes && i < 3; i++) {
        changes = trimmed_length(held_line(held, end - 1 - i)) == above &&
                  trimmed_length(held_line(held, next + i)) == below;
    }
    return changes;
}

// An empty line lies between two mazes if there is a border on both sides of it, if there are as
// many rows below as above, or if the rows below have another width. Any other is a stray.
static bool is_between_mazes(const struct held_lines *held, struct block block, size_t next) {
    const size_t length = trimmed_length(held_line(held, block.end - 1));
    // A size above the first maze is not one of its rows.
    block.first +=
        block.end - block.first > 3 && 2 * trimmed_length(held_line(held, block.first)) < length;
    const size_t rows = block.end - block.first;
    const bool is_double_spaced = rows > 1 && is_blank(held_line(held, block.first + 1));
    return rows >= 3 && !is_double_spaced &&
           ((is_border(held_line(held, block.end - 1)) && is_border(held_line(held, next))) ||
            (rows >= 5 && run_length(held, next) == rows) || changes_width(held, block.end, next));
}

static bool is_same_side(char side, char corner) {
    return side == corner || (side == '|' && corner == '+');
}

static size_t count_separators(const char *text) {
    size_t count = 0;
    for (; *text; text++) {
        count += strchr(",;\t", *text) != NULL;
    }
    return count;
}

// A row with many different letters, such as keys or a label, still lines up with the top row.
static bool lines_up(const char *text, const char *top) {
    const size_t left = strspn(top, " ");
    const size_t right = strlen(top);
    const size_t length = strlen(text);
    if (count_separators(top) >= 4 && count_separators(text) == count_separators(top) &&
        !line_is_prose(top)) {
        return true;
    }
    return left < right && length >= right && is_same_side(text[left], top[left]) &&
           is_same_side(text[right - 1], top[right - 1]) && (length == right || text[right] == ' ');
}

// One long word between two rows of its length is a row too.
static bool is_as_long_as_neighbours(const struct held_lines *held, size_t index) {
    const size_t length = strcspn(held_line(held, index), " ");
    return index > 0 && index + 1 < held->count &&
           trimmed_length(held_line(held, index)) == length &&
           trimmed_length(held_line(held, index - 1)) == length &&
           trimmed_length(held_line(held, index + 1)) == length;
}

static bool is_numbers(const char *text) {
    return strpbrk(text, "0123456789") && !text[strspn(text, "0123456789 \t,;()")];
}

// As in a size or a place, and not in a row of digits.
static bool is_few_numbers(const char *text) {
    return is_numbers(text) && trimmed_length(text) <= LONGEST_NUMBERS &&
           strspn(text, "0123456789") <= 4;
}

// In a file of several mazes, each may have its size above it.
static bool is_next_size(const struct held_lines *held, struct block block, const char *text) {
    if (block.end - block.first < 3 || !is_few_numbers(text)) {
        return false;
    }
    const char *row = held_line(held, block.end - 1);
    const bool is_unlike = !is_numbers(row) || (strpbrk(text, " ,") && !strpbrk(row, " \t,;"));
    return is_unlike && trimmed_length(text) + 1 < trimmed_length(row) && !line_is_prose(row);
}

static bool ends_block(const struct held_lines *held, struct block block, size_t index) {
    const char *text = held_line(held, index);
    if (is_next_size(held, block, text)) {
        return true;
    }
    if (index > block.end) {
        return line_is_prose(text) || (*text && is_between_mazes(held, block, index));
    }
    return line_is_prose(text) && !lines_up(text, held_line(held, block.first)) &&
           !is_as_long_as_neighbours(held, index);
}

// The first block from there on; empty if there is none.
static struct block next_block(const struct held_lines *held, size_t from) {
    while (from < held->count &&
           (line_is_prose(held_line(held, from)) || !*held_line(held, from))) {
        from++;
    }
    struct block block = {from, from};
    for (size_t i = from; i < held->count && !ends_block(held, block, i); i++) {
        block.end = *held_line(held, i) ? i + 1 : block.end;
    }
    return block;
}

// The first of three lines or more, or else the tallest.
static struct block main_block(const struct held_lines *held) {
    struct block best = {0, 0};
    for (struct block block = next_block(held, 0);
         block.end > block.first && best.end - best.first < 3;
         block = next_block(held, block.end)) {
        best = block.end - block.first > best.end - best.first ? block : best;
    }
    return best;
}

// What the middle of a block is like, to compare its first and last lines with.
struct sample {
    size_t length;
    bool has_byte[256];
    bool is_digits;
};

static struct sample take_sample(const struct held_lines *held, struct block block) {
    struct sample sample = {0};
    size_t digits = 0;
    size_t marks = 0;
    const size_t third = (block.end - block.first) / 3;
    for (size_t i = block.first + third; i < block.end - third; i++) {
        const char *text = held_line(held, i);
        sample.length = trimmed_length(text) > sample.length ? trimmed_length(text) : sample.length;
        for (; *text; text++) {
            sample.has_byte[(unsigned char)*text] = true;
            digits += isdigit((unsigned char)*text) != 0;
            marks += !strchr(" \t,;", *text);
        }
    }
    sample.is_digits = 2 * digits > marks;
    return sample;
}

// Such as "  0 1 2 3 4" or "12345678901".
static bool is_column_numbers(const char *text) {
    text += strspn(text, " \t,;");
    size_t count = 0;
    for (char next = *text == '0' ? '0' : '1'; *text == next && count < 5; next++, count++) {
        text += 1 + strspn(text + 1, " \t,;");
    }
    return count == 5 && !text[strspn(text, "0123456789 \t,;")];
}

// A size or a place, such as "5 7" or "10x12"; column numbers; or a short title, such as "Map 1".
static bool is_caption(const char *text, const struct sample *sample) {
    const size_t length = trimmed_length(text);
    size_t strangers = 0;
    size_t marks = 0;
    for (const char *at = text; *at; at++) {
        strangers += isalnum((unsigned char)*at) && !sample->has_byte[(unsigned char)*at];
        marks += !strchr(" \t,;", *at);
    }
    if (is_blank(text)) {
        return strlen(text) < sample->length;
    }
    // A size such as 10x12 may have the maze's alphabet after it, and so be as long as a row.
    const char *cross = text + strspn(text, "0123456789");
    const bool has_size = cross > text && *cross == 'x' && isdigit((unsigned char)cross[1]);
    if (!sample->is_digits && (is_column_numbers(text) || (has_size && !sample->has_byte['x']))) {
        return true;
    }
    if (length <= 24 && strspn(text, "0123456789 \t,;xX()") >= length &&
        strpbrk(text, "0123456789")) {
        const bool is_short = length + 1 < sample->length;
        return sample->is_digits ? is_short && (strangers > 0 || 2 * length < sample->length)
                                 : strangers > 0 || length != sample->length;
    }
    return length != sample->length && strangers >= 2 && 2 * strangers > marks;
}

// Above a narrow maze of digits, a size is as wide as a row, and only its values tell it apart.
static bool begins_with_its_size(const struct held_lines *held, struct block block) {
    const char *text = held_line(held, block.first);
    if (block.end - block.first < 2 || !is_few_numbers(text)) {
        return false;
    }
    char *rest;
    const uint64_t first = strtoull(text, &rest, 10);
    const uint64_t second = strtoull(rest + strspn(rest, " \t,;"), NULL, 10);
    const char *row = held_line(held, block.first + 1);
    const size_t width = trimmed_length(row);
    const size_t height = block.end - block.first - 1;
    return strcspn(row, " \t,;") == width &&
           ((first == height && second == width) || (first == width && second == height));
}

static void say_what_is_left_out(const struct held_lines *held, struct block kept,
                                 struct document *document) {
    size_t count = 0;
    size_t first = 0;
    for (size_t i = 0; i < held->count; i++) {
        if ((i < kept.first || i >= kept.end) && !is_blank(held_line(held, i))) {
            first = count++ ? first : i;
        }
    }
    if (count == 1) {
        document_note(document, "line %u is not taken as part of the map: '%.40s'",
                      held->items[first].number, held_line(held, first));
    } else if (count > 1) {
        document_note(document,
                      "the map is taken from lines %u to %u, and %s other lines are left out",
                      held->items[kept.first].number, held->items[kept.end - 1].number,
                      number_grouped(count).text);
    }
}

// Numbers below the maze belong to the next one, if there is one.
static void take_numbers(const struct held_lines *held, struct block kept,
                         struct written_ends *ends) {
    size_t end = kept.end;
    while (end < held->count &&
           (is_blank(held_line(held, end)) || is_few_numbers(held_line(held, end)))) {
        end++;
    }
    const bool has_next = end + 1 < held->count && !line_is_prose(held_line(held, end)) &&
                          !is_blank(held_line(held, end + 1));
    for (size_t i = 0; i < (has_next ? kept.end : end); i++) {
        if (i < kept.first || i >= kept.end) {
            written_ends_take_line(ends, held_line(held, i));
        }
    }
}

static size_t count_prose(const struct held_lines *held) {
    size_t count = 0;
    for (size_t i = 0; i < held->count; i++) {
        const char *text = held_line(held, i);
        count += *text != '#' && line_is_prose(text);
    }
    return count;
}

void maze_lines_select(struct held_lines *held, struct written_ends *ends,
                       struct document *document) {
    struct block block = main_block(held);
    block.first += block.end > block.first && begins_with_its_size(held, block);
    const struct sample sample = take_sample(held, block);
    while (block.end - block.first > 1 && is_caption(held_line(held, block.first), &sample)) {
        block.first++;
    }
    while (block.end - block.first > 1 && is_caption(held_line(held, block.end - 1), &sample)) {
        block.end--;
    }
    // A line or two of signs among many lines of words is a program or a report.
    if (block.end - block.first <= 2 && count_prose(held) >= MANY_LINES) {
        block.end = block.first;
    }
    if (block.end > block.first) {
        say_what_is_left_out(held, block, document);
        take_numbers(held, block, ends);
    }
    held->count = 0;
    for (size_t i = block.first; i < block.end; i++) {
        if (*held_line(held, i)) {
            held->items[held->count++] = held->items[i];
        }
    }
}
