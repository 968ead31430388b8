// Costs and other amounts, as sentences, tables and plots show them. Files and fields that are
// typed into use base/number.h, whose numbers can be read back.
#ifndef PATHSCOPE_RUN_EXPLAIN_AMOUNT_H
#define PATHSCOPE_RUN_EXPLAIN_AMOUNT_H

#include "base/text.h"

// 1,319.5: thousands grouped as in a count, and at most `decimals` places.
struct label amount_text(double value, int decimals);
// The sign for `first + weight × second = total`, with every number rounded to `decimals` places.
// It is "≈" if the rounded numbers do not add up.
const char *amount_equals_sign(double first, double weight, double second, double total,
                               int decimals);

#endif
