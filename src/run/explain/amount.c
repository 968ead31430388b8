#include "run/explain/amount.h"

#include "base/number.h"

#include <stdlib.h>
#include <string.h>

struct label amount_text(double value, int decimals) {
    const struct label plain = number_text(value, decimals);
    const char *digits = plain.text + (*plain.text == '-');
    const size_t count = strspn(digits, "0123456789");
    if (count <= 3) {
        return plain;
    }
    return label_format("%s%.30s%.60s", digits > plain.text ? "-" : "",
                        number_grouped(strtoull(digits, NULL, 10)).text, digits + count);
}

static double as_shown(double value, int decimals) {
    double shown = 0;
    return number_parse(number_text(value, decimals).text, &shown) ? shown : value;
}

const char *amount_equals_sign(double first, double weight, double second, double total,
                               int decimals) {
    const double sum =
        as_shown(first, decimals) + as_shown(weight, decimals) * as_shown(second, decimals);
    return as_shown(sum, decimals) == as_shown(total, decimals) ? "=" : "≈";
}
