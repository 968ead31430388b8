// Helpers for UTF-8 strings. A function that writes to a buffer cuts the text to fit.
#ifndef PATHSCOPE_BASE_TEXT_H
#define PATHSCOPE_BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#if defined(__GNUC__)
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#else
#define PRINTF_LIKE(string, first)
#endif

enum { TEXT_REPLACEMENT = 0xFFFD };

// A short string returned by value; use it within the expression, as `number_text(x).text`.
struct label {
    char text[96];
};

struct label label_format(const char *format, ...) PRINTF_LIKE(1, 2);
void text_copy(char *buffer, size_t size, const char *text);
// A copy that the caller frees, or NULL when memory runs out.
char *text_duplicate(const char *text);
void text_append(char *buffer, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);

// Reads one character and moves past it. A malformed byte reads as TEXT_REPLACEMENT.
uint32_t text_next_character(const char **text);
// Writes up to four bytes, with no terminator, and returns how many.
size_t text_put_character(uint32_t character, char *bytes);
// Copies the text as one line: a run of line breaks and tabs becomes a space, or nothing at either
// end.
void text_copy_line(char *buffer, size_t size, const char *text);
// Replaces control characters and malformed bytes with '?'.
void text_make_printable(char *text);
// As the content of an element or an attribute.
void text_write_xml(FILE *file, const char *text);

// Ignores the case of ASCII letters.
bool text_same_word(const char *first, const char *second);
bool text_has_suffix(const char *text, const char *suffix);
// Cuts blanks from both ends, in place.
char *text_trim(char *text);

// The index of `word` in a list that ends with NULL, or -1.
int text_find_word(const char *const *words, const char *word);
// Writes the list as "a, b or c".
void text_list_words(char *buffer, size_t size, const char *const *words);
// The listed word that `word` looks like a misspelling of, or NULL.
const char *text_similar_word(const char *const *words, const char *word);

#endif
