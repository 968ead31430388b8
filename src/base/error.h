// An error is a value that carries one message up to the place that shows it. A message names the
// cause and, where there is one, the cure.
#ifndef PATHSCOPE_BASE_ERROR_H
#define PATHSCOPE_BASE_ERROR_H

#include "base/text.h"

struct error {
    char message[1024];
};

void error_set(struct error *error, const char *format, ...) PRINTF_LIKE(2, 3);

// Puts "prefix: " in front of the message.
void error_prefix(struct error *error, const char *format, ...) PRINTF_LIKE(2, 3);

// "unknown WHAT 'word'", with the likely spelling, and the words there are.
void error_unknown(struct error *error, const char *what, const char *word,
                   const char *const *words);

// Finds `text` in a list that ends with NULL. The message starts with `what`.
bool word_parse(const char *what, const char *text, const char *const *words, int *index,
                struct error *error);

// A set of the words, as a bit for each. "a,b" is just those; "+a,-b" changes those in `bits`;
// "none" is the empty set.
bool word_set_parse(const char *what, const char *text, const char *const *words, uint32_t *bits,
                    struct error *error);

// Sets the message and is false: `return FAIL(error, "...");`
#define FAIL(error, ...) (error_set(error, __VA_ARGS__), false)
#define FAIL_IN(error, ...) (error_prefix(error, __VA_ARGS__), false)
#define FAIL_UNKNOWN(error, ...) (error_unknown(error, __VA_ARGS__), false)
#define FAIL_MEMORY(error) FAIL(error, "there is not enough memory")

#endif
