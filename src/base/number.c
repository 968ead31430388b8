#include "base/number.h"

#include "base/containers/sort.h"
#include "base/elementary.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

// Returns the text after the number and any blanks, or NULL.
static const char *read_number(const char *text, double *value) {
    text += strspn(text, " \t");
    // strtod would also take "nan", "inf" and hexadecimal.
    const size_t length = strspn(text, "0123456789+-.eE");
    struct label digits = {{0}};
    if (length == 0 || length >= sizeof digits.text) {
        return NULL;
    }
    memcpy(digits.text, text, length);
    char *end = NULL;
    *value = strtod(digits.text, &end);
    if (*end || !isfinite(*value)) {
        return NULL;
    }
    return text + length + strspn(text + length, " \t");
}

bool number_parse(const char *text, double *value) {
    return number_parse_tuple(text, "", value, 1);
}

bool number_parse_tuple(const char *text, const char *separators, double *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && (!*text || !strchr(separators, *text++))) {
            return false;
        }
        text = read_number(text, &values[i]);
        if (!text) {
            return false;
        }
    }
    return *text == '\0';
}

static bool parse_ranged(const char *what, const char *text, double low, double high, bool whole,
                         double *value, struct error *error) {
    double read = 0;
    if (!number_parse(text, &read) || read < low || read > high || (whole && read != floor(read))) {
        return FAIL(error, "%s must be a %s from %s to %s, not '%.60s'", what,
                    whole ? "whole number" : "number", number_exact(low).text,
                    number_exact(high).text, text);
    }
    *value = read;
    return true;
}

bool number_parse_real(const char *what, const char *text, double low, double high, double *value,
                       struct error *error) {
    return parse_ranged(what, text, low, high, false, value, error);
}

bool number_parse_whole(const char *what, const char *text, double low, double high, double *value,
                        struct error *error) {
    return parse_ranged(what, text, low, high, true, value, error);
}

struct label number_text(double value, int decimals) {
    if (isinf(value)) {
        return label_format("∞");
    }
    if (fabs(value) >= 1e16) {
        return label_format("%g", value);
    }
    struct label label = label_format("%.*f", decimals, value);
    if (strchr(label.text, '.')) {
        size_t length = strlen(label.text);
        while (label.text[length - 1] == '0') {
            length--;
        }
        label.text[label.text[length - 1] == '.' ? length - 1 : length] = '\0';
    }
    return strcmp(label.text, "-0") == 0 ? label_format("0") : label;
}

struct label number_exact(double value) {
    if (value == floor(value) && fabs(value) < 1e16) {
        return number_text(value, 0);
    }
    for (int digits = 1; digits < 17; digits++) {
        const struct label label = label_format("%.*g", digits, value);
        if (strtod(label.text, NULL) == value) {
            return label;
        }
    }
    return label_format("%.17g", value);
}

struct label number_grouped(uint64_t value) {
    const struct label digits = label_format("%llu", (unsigned long long)value);
    struct label label = {{0}};
    const size_t length = strlen(digits.text);
    size_t used = 0;
    for (size_t i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0) {
            label.text[used++] = ',';
        }
        label.text[used++] = digits.text[i];
    }
    return label;
}

struct label number_of(uint64_t count, const char *one, const char *many) {
    return label_format("%s %s", number_grouped(count).text, count == 1 ? one : many);
}

// From 1e-22 to 1e22, it is the nearest double.
static double power_of_ten(int exponent) {
    double power = 1;
    for (int i = 0; i < abs(exponent); i++) {
        power *= 10;
    }
    return exponent < 0 ? 1 / power : power;
}

double number_round_down(double value) {
    if (!(value > 0 && isfinite(value))) {
        return value;
    }
    const int nearest = (int)round(real_log(value) / real_log(10));
    // A value that is short of a power of ten only by rounding counts as that power.
    const bool reaches = value * (1 + DBL_EPSILON) >= power_of_ten(nearest);
    const double power = power_of_ten(reaches ? nearest : nearest - 1);
    if (value >= 5 * power) {
        return 5 * power;
    }
    return value >= 2 * power ? 2 * power : power;
}

bool number_is_within(double value, double low, double high) {
    return value >= low && value <= high && value == floor(value);
}

static int compare_reals(const void *first, const void *second) {
    return (*(const double *)first > *(const double *)second) -
           (*(const double *)first < *(const double *)second);
}

void number_sort(double *values, size_t count) {
    sort_stably(values, count, sizeof *values, compare_reals);
}
