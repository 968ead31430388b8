// Numbers as people write and read them. The program stays in the C locale.
#ifndef PATHSCOPE_BASE_NUMBER_H
#define PATHSCOPE_BASE_NUMBER_H

#include "base/error.h"

#include <math.h>

// The whole text must be one finite decimal number; blanks round it are allowed.
bool number_parse(const char *text, double *value);
// As number_parse, within a range. The message starts with `what`.
bool number_parse_real(const char *what, const char *text, double low, double high, double *value,
                       struct error *error);
bool number_parse_whole(const char *what, const char *text, double low, double high, double *value,
                        struct error *error);
// Exactly `count` numbers, split by any of the characters in `separators`.
bool number_parse_tuple(const char *text, const char *separators, double *values, size_t count);

// At most `decimals` places, without trailing zeros.
struct label number_text(double value, int decimals);
// The shortest text that reads back as the same double.
struct label number_exact(double value);
// 1,234,567
struct label number_grouped(uint64_t value);
// "1 edge", "2 edges"
struct label number_of(uint64_t count, const char *one, const char *many);

// The greatest of ..., 0.5, 1, 2, 5, 10, ... that is at most `value`, which must be above 0.
double number_round_down(double value);
// Whether it is a whole number from `low` to `high`.
bool number_is_within(double value, double low, double high);
// Puts the smallest first.
void number_sort(double *values, size_t count);

// As fmin and fmax, which pass over a NaN. But those may give either of 0 and -0, and these give
// the second.
static inline double min_real(double first, double second) {
    return isnan(second) ? first : first < second ? first : second;
}

static inline double max_real(double first, double second) {
    return isnan(second) ? first : first > second ? first : second;
}

static inline double clamp_real(double value, double low, double high) {
    if (value > high) {
        return high;
    }
    return value > low ? value : low;
}

static inline int min_int(int first, int second) {
    return first < second ? first : second;
}

static inline int max_int(int first, int second) {
    return first > second ? first : second;
}

static inline int clamp_int(int value, int low, int high) {
    return max_int(low, min_int(value, high));
}

#endif
