#include "base/text.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct label label_format(const char *format, ...) {
    struct label label;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(label.text, sizeof label.text, format, arguments);
    va_end(arguments);
    return label;
}

void text_copy(char *buffer, size_t size, const char *text) {
    size_t length = strlen(text);
    if (length >= size) {
        length = size - 1;
        while (length > 0 && ((unsigned char)text[length] & 0xC0) == 0x80) {
            length--;
        }
    }
    memmove(buffer, text, length);
    buffer[length] = '\0';
}

void text_copy_line(char *buffer, size_t size, const char *text) {
    text_copy(buffer, size, text);
    char *end = buffer;
    for (const char *at = buffer; *at;) {
        const size_t breaks = strspn(at, "\n\r\t");
        at += breaks;
        if (breaks == 0) {
            *end++ = *at++;
        } else if (*at && end > buffer) {
            *end++ = ' ';
        }
    }
    *end = '\0';
}

char *text_duplicate(const char *text) {
    const size_t size = strlen(text) + 1;
    char *copy = malloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}

void text_append(char *buffer, size_t size, const char *format, ...) {
    const size_t used = strlen(buffer);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(buffer + used, size - used, format, arguments);
    va_end(arguments);
}

uint32_t text_next_character(const char **text) {
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*text;
    (*text)++;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8) {
        return TEXT_REPLACEMENT;
    }
    const int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t character = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return TEXT_REPLACEMENT;
        }
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    const bool surrogate = character >= 0xD800 && character < 0xE000;
    if (character < smallest[more] || character > 0x10FFFF || surrogate) {
        return TEXT_REPLACEMENT;
    }
    *text += more;
    return character;
}

size_t text_put_character(uint32_t character, char *bytes) {
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    const int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (int i = more; i > 0; i--) {
        bytes[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    bytes[0] = (char)(lead[more] | character);
    return (size_t)more + 1;
}

void text_make_printable(char *text) {
    const char *read = text;
    char *write = text;
    while (*read) {
        const uint32_t character = text_next_character(&read);
        const bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
        const bool malformed = character >= TEXT_REPLACEMENT && character <= 0xFFFF;
        write += text_put_character(control || malformed ? '?' : character, write);
    }
    *write = '\0';
}

static int folded(char character) {
    return tolower((unsigned char)character);
}

bool text_same_word(const char *first, const char *second) {
    while (*first && folded(*first) == folded(*second)) {
        first++;
        second++;
    }
    return *first == '\0' && *second == '\0';
}

bool text_has_suffix(const char *text, const char *suffix) {
    const size_t length = strlen(text);
    return length >= strlen(suffix) && text_same_word(text + length - strlen(suffix), suffix);
}

char *text_trim(char *text) {
    while (isspace((unsigned char)*text)) {
        text++;
    }
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1])) {
        text[--length] = '\0';
    }
    return text;
}

int text_find_word(const char *const *words, const char *word) {
    for (int i = 0; words[i]; i++) {
        if (text_same_word(words[i], word)) {
            return i;
        }
    }
    return -1;
}

void text_list_words(char *buffer, size_t size, const char *const *words) {
    buffer[0] = '\0';
    for (size_t i = 0; words[i]; i++) {
        const char *separator = words[i + 1] ? ", " : " or ";
        text_append(buffer, size, "%s%s", i ? separator : "", words[i]);
    }
}

enum { LONGEST_WORD = 40 };

static size_t edit_distance(const char *first, const char *second) {
    const size_t length = strlen(second);
    size_t row[LONGEST_WORD + 1];
    for (size_t j = 0; j <= length; j++) {
        row[j] = j;
    }
    for (size_t i = 0; first[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t changed = diagonal + (folded(first[i]) != folded(second[j - 1]));
            const size_t added = (row[j] < row[j - 1] ? row[j] : row[j - 1]) + 1;
            diagonal = row[j];
            row[j] = changed < added ? changed : added;
        }
    }
    return row[length];
}

const char *text_similar_word(const char *const *words, const char *word) {
    if (strlen(word) > LONGEST_WORD) {
        return NULL;
    }
    const char *best = NULL;
    size_t limit = strlen(word) > 3 ? 3 : 2;
    for (size_t i = 0; words[i]; i++) {
        const size_t distance = edit_distance(words[i], word);
        if (distance < limit) {
            limit = distance;
            best = words[i];
        }
    }
    return best;
}

void text_write_xml(FILE *file, const char *text) {
    while (*text) {
        const uint32_t character = text_next_character(&text);
        char bytes[4];
        if (character < 0x20 || character == 0xFFFE || character == 0xFFFF) {
            putc('?', file); // XML cannot hold these in any form
        } else if (character < 0x80 && strchr("<>&\"'", (int)character)) {
            fprintf(file, "&#%u;", character);
        } else {
            fwrite(bytes, 1, text_put_character(character, bytes), file);
        }
    }
}
