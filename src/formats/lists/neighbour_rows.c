#include "formats/lists/neighbour_rows.h"

#include "base/number.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SIGNS ",;:|=>()[]{}"

struct splitter {
    struct neighbour_rows *rows;
    size_t line;
    size_t depth; // of brackets, in a dictionary
    char gap[sizeof((struct neighbour_word *)NULL)->gap];
    bool begins_line;
    bool is_ended; // the dictionary has been closed
};

// The bytes of a blank, a sign or an arrow; or 0.
static size_t gap_length(const char *text) {
    static const char *const long_gaps[] = {"-->", "->", "→", "\xC2\xA0"};
    for (size_t i = 0; i < COUNT_OF(long_gaps); i++) {
        if (strncmp(text, long_gaps[i], strlen(long_gaps[i])) == 0) {
            return strlen(long_gaps[i]);
        }
    }
    return *text && strchr(" \t" SIGNS, *text);
}

static bool is_letter(char byte) {
    return isalpha((unsigned char)byte) || (unsigned char)byte >= 0xC3;
}

// With `joins`, a space between two words is part of one name, as in "Bad Ems".
static size_t word_length(const char *text, bool joins) {
    size_t length = 0;
    while (text[length] &&
           (!gap_length(text + length) ||
            (joins && text[length] == ' ' && is_letter(*text) && is_letter(text[length + 1])))) {
        length++;
    }
    return length;
}

// As in set([...]), {"weight": 4} and "B -> NULL".
static bool is_filler(const struct splitter *self, const char *word, char next) {
    static const char *const fillers[] = {"weight", "cost", "null", "none", "-", NULL};
    static const char *const prefixes[] = {"node", "vertex", NULL};
    return text_find_word(fillers, word) >= 0 ||
           (self->rows->is_dictionary
                ? self->depth == 0 || next == '('
                : self->begins_line && next == ' ' && text_find_word(prefixes, word) >= 0);
}

static bool add_word(struct splitter *self, const char *text, size_t length, char next) {
    struct neighbour_rows *rows = self->rows;
    struct label word = label_format("%.*s", length < 90 ? (int)length : 90, text);
    struct neighbour_word item = {.start = rows->text.count,
                                  .line = self->line,
                                  .begins_row =
                                      rows->count == 0 ||
                                      (rows->is_dictionary ? self->depth == 1 : self->begins_line)};
    double value = 0;
    if (is_filler(self, word.text, next)) {
        return true;
    }
    item.is_number = number_parse(word.text, &value);
    // Programs write node 7 as 7.0 or 7.000e+00.
    if (item.is_number && strpbrk(word.text, ".+") && value == floor(value) && fabs(value) < 1e15) {
        word = label_format("%.0f", value);
    }
    memcpy(item.gap, self->gap, sizeof item.gap);
    *self->gap = '\0';
    self->begins_line = false;
    return ARRAY_PUSH(rows, item) && ARRAY_APPEND(&rows->text, word.text, strlen(word.text) + 1);
}

static void take_sign(struct splitter *self, const char *text, size_t length) {
    const char sign = (char)(length == 1 ? *text : (*text == '\xC2' ? ' ' : '>'));
    if (sign != ' ' && sign != '\t') {
        text_append(self->gap, sizeof self->gap, "%c", sign);
    }
    // A brace after nothing, or after only "graph =", opens a dictionary.
    if (sign == '{' && !self->rows->is_dictionary &&
        (self->rows->count == 0 || (self->rows->count == 1 && *self->gap == '='))) {
        self->rows->is_dictionary = true;
        self->rows->count = 0;
    }
    if (self->rows->is_dictionary) {
        self->depth += strchr("([{", sign) != NULL;
        self->depth -= strchr(")]}", sign) != NULL;
        self->is_ended = self->depth == 0;
    }
}

static bool split_line(struct splitter *self, const char *text) {
    const bool joins = strchr(text, ':') && strpbrk(text, ",(");
    text += strspn(text, " \t");
    self->begins_line = true;
    while (*text && !strchr("#%", *text) && strncmp(text, "//", 2) != 0 && !self->is_ended &&
           self->rows->count <= NEIGHBOUR_MOST_WORDS) {
        const char *closing = strchr("\"'", *text) ? strchr(text + 1, *text) : NULL;
        const size_t gap = gap_length(text);
        const size_t length =
            closing ? (size_t)(closing + 1 - text) : (gap ? gap : word_length(text, joins));
        if (gap) {
            take_sign(self, text, gap);
        } else if (closing ? length > 2 && !add_word(self, text + 1, length - 2, ',')
                           : !add_word(self, text, length, text[length])) {
            return false;
        }
        text += length;
    }
    return true;
}

bool neighbour_rows_read(struct neighbour_rows *rows, struct lines *lines, struct error *error) {
    struct splitter self = {.rows = rows};
    for (const char *text = lines_next(lines); text; text = lines_next(lines)) {
        self.line = lines->number;
        if (!split_line(&self, text)) {
            return FAIL_MEMORY(error);
        }
        if (rows->count > NEIGHBOUR_MOST_WORDS) {
            return FAIL_AT(error, self.line, "an adjacency list has at most %d names and weights",
                           NEIGHBOUR_MOST_WORDS);
        }
    }
    return true;
}

void neighbour_rows_finish(struct neighbour_rows *rows) {
    free(rows->items);
    free(rows->text.items);
}

size_t neighbour_row_end(const struct neighbour_rows *rows, size_t first) {
    size_t end = first + 1;
    while (end < rows->count && !rows->items[end].begins_row) {
        end++;
    }
    return end;
}
