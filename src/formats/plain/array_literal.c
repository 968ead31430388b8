#include "formats/plain/array_literal.h"

#include "base/number.h"
#include "formats/plain/keyword_lines.h"
#include "formats/plain/line_census.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BRACKETS_TRIED = 200 };

// The forms, from the one that is looked for first.
enum form {
    FORM_NESTED,  // [[0, 1], [1, 0]]: each inner bracket is a row
    FORM_PAIRS,   // the same with rows of two, which beside another array are a list of places
    FORM_VECTOR,  // matrix(c(0, 1, 1, 0), nrow = 2): R's, with the shape after the numbers
    FORM_MATLAB,  // [0 1; 1 0]: a semicolon or a line's end ends a row
    FORM_STRINGS, // ["#S#", "#G#"]: each string is a row
    FORMS,
};

// A place in the held text, where a zero byte ends each line.
struct cursor {
    const char *at;
    const char *last; // the final zero byte
    size_t line;
};

static bool is_one_of(char character, const char *characters) {
    return character && strchr(characters, character);
}

// Skips blanks and comments. True if it passed the end of a line.
static bool skip_space(struct cursor *cursor) {
    const size_t line = cursor->line;
    while (cursor->at < cursor->last) {
        const char *at = cursor->at;
        if (is_one_of(*at, "#%") || strncmp(at, "//", 2) == 0) {
            cursor->at += strlen(at);
        } else if (strncmp(at, "/*", 2) == 0) {
            cursor->at = strstr(at, "*/") ? strstr(at, "*/") + 2 : at + strlen(at);
        } else if (!*at || is_one_of(*at, " \t\xC2\xA0")) {
            cursor->line += !*cursor->at++;
        } else {
            break;
        }
    }
    return cursor->line > line;
}

// A string without its quotes, or a word.
struct token {
    const char *text;
    size_t length;
    bool is_string;
};

static struct token take_token(struct cursor *cursor) {
    const char *at = cursor->at;
    const char *end = is_one_of(*at, "\"'") ? strchr(at + 1, *at) : NULL;
    if (end) {
        cursor->at = end + 1;
        return (struct token){at + 1, (size_t)(end - at - 1), true};
    }
    cursor->at += strcspn(at, " \t,;:[]{}()#%\xC2");
    return (struct token){at, (size_t)(cursor->at - at), false};
}

static struct label token_label(struct token token) {
    return label_format("%.*s", token.length < 90 ? (int)token.length : 90, token.text);
}

// A number, a string, or a one-letter name such as W for a wall.
static bool is_cell(struct token token) {
    double ignored = 0;
    return token.is_string || (token.length == 1 && isalpha((unsigned char)*token.text)) ||
           table_number(token_label(token).text, &ignored);
}

static bool has_rows_inside(struct cursor cursor) {
    const size_t length = strcspn(cursor.at, ";]");
    return cursor.at[length] != ']';
}

static bool closes_after_one(struct cursor cursor) {
    cursor.at += *cursor.at == ',';
    skip_space(&cursor);
    take_token(&cursor);
    skip_space(&cursor);
    return is_one_of(*cursor.at, "]})");
}

// Whether an array of that form opens at the cursor, which is at a bracket.
static bool opens(struct cursor cursor, const char *text, enum form form) {
    const char bracket = *cursor.at;
    const bool is_call =
        bracket == '(' && cursor.at > text && isalnum((unsigned char)cursor.at[-1]);
    if (form == FORM_VECTOR) {
        return is_call && cursor.at[-1] == 'c' && strstr(text, "matrix");
    }
    size_t depth = 0;
    while (is_one_of(*cursor.at, "[{(") && depth < 4) {
        depth++;
        cursor.at++;
        skip_space(&cursor);
    }
    const struct token first = take_token(&cursor);
    if (is_call || !is_cell(first) || (depth > 1) != (form <= FORM_PAIRS)) {
        return false;
    }
    if (form == FORM_MATLAB) {
        return bracket == '[' && !first.is_string && has_rows_inside(cursor);
    }
    if (form == FORM_STRINGS) {
        cursor.at += strspn(cursor.at, ",;");
        skip_space(&cursor);
        return first.is_string && first.length > 1 && take_token(&cursor).is_string &&
               !line_is_prose(token_label(first).text);
    }
    return form == FORM_PAIRS || !closes_after_one(cursor);
}

static bool find_array(const struct held_lines *held, enum form form, struct cursor *found) {
    size_t tried = 0;
    for (size_t i = 0; i < held->count; i++) {
        const char *text = held_line(held, i);
        const bool is_comment = is_one_of(text[strspn(text, " \t")], "#%/");
        for (const char *at = is_comment ? NULL : strpbrk(text, "[{(");
             at && tried++ < MOST_BRACKETS_TRIED; at = strpbrk(at + 1, "[{(")) {
            *found =
                (struct cursor){at, held->text.items + held->text.count - 1, held->items[i].number};
            // R's call may begin on the line before.
            const bool looks_back =
                form == FORM_VECTOR && i > 0 && strstr(held_line(held, i - 1), "matrix");
            if (opens(*found, looks_back ? held_line(held, i - 1) : text, form)) {
                return true;
            }
        }
    }
    return false;
}

struct unwrapper {
    struct cursor cursor;
    enum form form;
    struct held_lines rows;
    struct char_array row;
    size_t cells; // in that row
    size_t row_line;
    struct error *error;
};

static bool add_cell(struct unwrapper *self, const char *text, size_t length) {
    self->row_line = self->cells ? self->row_line : self->cursor.line;
    return ((self->cells++ == 0 || ARRAY_PUSH(&self->row, ',')) &&
            ARRAY_APPEND(&self->row, text, length)) ||
           FAIL_MEMORY(self->error);
}

static bool end_row(struct unwrapper *self) {
    const bool stored = self->cells == 0 ||
                        ((ARRAY_PUSH(&self->row, '\0') || FAIL_MEMORY(self->error)) &&
                         held_lines_add(&self->rows, self->row.items, self->row_line, self->error));
    self->row.count = 0;
    self->cells = 0;
    return stored;
}

static bool refuse_records(const struct unwrapper *self) {
    return FAIL_AT(self->error, self->cursor.line,
                   "this is a list of records, such as points or the sides of cells, and not a "
                   "grid; write a list of rows");
}

static bool refuse_depth(struct unwrapper *self) {
    skip_space(&self->cursor);
    take_token(&self->cursor);
    if (*self->cursor.at == ':') {
        return refuse_records(self);
    }
    return FAIL_AT(self->error, self->cursor.line,
                   "this array has three axes or more, and a map has two; take one layer or "
                   "channel of it");
}

static bool take_cell(struct unwrapper *self) {
    const struct token token = take_token(&self->cursor);
    if (!token.is_string && strcmp(token_label(token).text, "...") == 0) {
        // In MATLAB, the row goes on in the next line.
        return (self->form == FORM_MATLAB && skip_space(&self->cursor)) ||
               FAIL_AT(self->error, self->cursor.line,
                       "'...' stands for cells that were not printed; save the array with "
                       "numpy.save or numpy.savetxt");
    }
    if (!token.is_string && token.length == 0) {
        return refuse_records(self);
    }
    const bool is_whole_row = self->form == FORM_STRINGS || self->form == FORM_VECTOR;
    return add_cell(self, token.text, token.length) && (!is_whole_row || end_row(self));
}

static bool take_array(struct unwrapper *self) {
    struct cursor *cursor = &self->cursor;
    const size_t first_line = cursor->line;
    size_t depth = 0;
    bool read = true;
    do {
        const char next = *cursor->at;
        if (!next) {
            return FAIL_AT(self->error, first_line,
                           "this bracket is never closed; is the file cut off?");
        }
        if (is_one_of(next, "[{(]});,")) {
            cursor->at++;
            depth = depth + is_one_of(next, "[{(") - is_one_of(next, "]})");
            read = next == ',' || end_row(self);
        } else {
            read = take_cell(self);
        }
        if (depth > 2) {
            return refuse_depth(self);
        }
        if (depth > 0 && skip_space(cursor) && self->form == FORM_MATLAB) {
            read = read && end_row(self);
        }
    } while (read && depth > 0);
    return read;
}

struct vector_shape {
    double sides[2]; // rows and columns, or 0
    bool is_by_rows;
};

// What follows the numbers in R's matrix(): nrow, ncol and byrow, by name or in that order.
static struct vector_shape take_shape(struct cursor *cursor) {
    static const char *const names[] = {"nrow", "ncol", "byrow", NULL};
    struct label arguments = {""};
    struct vector_shape shape = {0};
    for (; cursor->at < cursor->last && *cursor->at != ')'; cursor->at++) {
        cursor->line += !*cursor->at;
        text_append(arguments.text, sizeof arguments.text, "%.*s", !is_one_of(*cursor->at, " \t"),
                    cursor->at);
    }
    int index = 0;
    for (char *argument = strchr(arguments.text, ','), *next = NULL; argument;
         argument = next, index++) {
        next = strchr(++argument, ',');
        argument[strcspn(argument, ",")] = '\0';
        char *value = strchr(argument, '=');
        if (value) {
            *value = '\0';
            index = text_find_word(names, argument);
        }
        value = value ? value + 1 : argument;
        shape.is_by_rows |= index == 2 && *value == 'T';
        if (index == 0 || index == 1) {
            number_parse(value, &shape.sides[index]);
        }
    }
    return shape;
}

// So far each number is a row of its own.
static bool reshape(struct unwrapper *self) {
    const struct vector_shape shape = take_shape(&self->cursor);
    struct held_lines numbers = self->rows;
    const double count = (double)numbers.count;
    const double height =
        shape.sides[0] >= 1 ? shape.sides[0] : count / max_real(1, shape.sides[1]);
    bool read = (height == floor(height) && fmod(count, height) == 0 &&
                 (shape.sides[1] == 0 || shape.sides[1] * height == count)) ||
                FAIL_AT(self->error, self->cursor.line,
                        "%zu numbers do not fill a matrix of that shape", numbers.count);
    const size_t rows = read ? (size_t)height : 0;
    self->rows = (struct held_lines){0};
    for (size_t y = 0; read && y < rows; y++) {
        for (size_t x = 0; read && x < numbers.count / rows; x++) {
            const char *number = held_line(
                &numbers, shape.is_by_rows ? y * (numbers.count / rows) + x : x * rows + y);
            read = add_cell(self, number, strlen(number));
        }
        read = read && end_row(self);
    }
    held_lines_finish(&numbers);
    return read;
}

// Lines such as "start = (0, 3)" still count. They go first, where a size must be.
static bool gather(const struct held_lines *held, size_t first_line, const struct unwrapper *array,
                   struct held_lines *result, struct document *document) {
    bool has_more = strpbrk(array->cursor.at, "[{") != NULL;
    bool stored = true;
    for (size_t i = 0; i < held->count && stored; i++) {
        const size_t line = held->items[i].number;
        if (line >= first_line && line <= array->cursor.line) {
            continue;
        }
        if (is_keyword_line(held_line(held, i))) {
            stored = held_lines_add(result, held_line(held, i), line, array->error);
        } else {
            has_more |= strchr(held_line(held, i), '[') != NULL;
        }
    }
    if (has_more && array->form == FORM_PAIRS && array->rows.count == 1) {
        return FAIL(array->error, "there is no map in it, only lists of places");
    }
    if (has_more) {
        document_note(document, "only the array that begins on line %zu is read", first_line);
    }
    for (size_t i = 0; i < array->rows.count && stored; i++) {
        stored = held_lines_add(result, held_line(&array->rows, i), array->rows.items[i].number,
                                array->error);
    }
    return stored;
}

// R prints "[,1] [,2]" above a matrix, and "[1,]" before each row.
static bool unlabel_printed_matrix(struct held_lines *held, struct error *error) {
    size_t headers = 0;
    for (size_t i = 0; i < held->count; i++) {
        char *text = held_line(held, i) + strspn(held_line(held, i), " ");
        const size_t digits = *text == '[' ? strspn(text + 1, "0123456789") : 0;
        if (strncmp(text, "[,", 2) == 0 && headers++ > 0) {
            return FAIL_AT(error, held->items[i].number,
                           "R has printed this matrix in pieces; save it with write.csv");
        }
        if (strncmp(text, "[,", 2) == 0) {
            memset(text, ' ', strlen(text));
        } else if (headers > 0 && digits > 0 && strncmp(text + 1 + digits, ",]", 2) == 0) {
            memset(text, ' ', digits + 3);
        }
    }
    return true;
}

static void take_keyed_ends(const struct held_lines *held, struct written_ends *ends) {
    const char *last = held->text.items + held->text.count - 1;
    for (const char *at = held->text.items; at < last; at++) {
        if (*at == '"') {
            written_ends_take_key(ends, at, last);
        }
    }
}

bool array_literal_unwrap(struct held_lines *held, struct written_ends *ends,
                          struct document *document, struct error *error) {
    struct unwrapper self = {.error = error};
    while (self.form < FORMS && !find_array(held, self.form, &self.cursor)) {
        self.form++;
    }
    if (self.form == FORMS) {
        return unlabel_printed_matrix(held, error);
    }
    const size_t offset = (size_t)(self.cursor.at - held->text.items);
    if (!held_lines_fill(held, SIZE_MAX, error)) {
        return false;
    }
    self.cursor.at = held->text.items + offset;
    self.cursor.last = held->text.items + held->text.count - 1;
    const size_t first_line = self.cursor.line;
    struct held_lines result = {0};
    take_keyed_ends(held, ends);
    const bool read = take_array(&self) && (self.form != FORM_VECTOR || reshape(&self)) &&
                      gather(held, first_line, &self, &result, document);
    free(self.row.items);
    held_lines_finish(&self.rows);
    held_lines_finish(held);
    *held = result;
    return read;
}
