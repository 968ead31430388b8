// Each function works in the same way. An identity moves the argument close to zero, and there a
// few terms of the Taylor series are enough. The series stops where the next term is below 2^-57 of
// the result. Small terms are added up first and the largest last, so that only the last rounding
// counts in full.

#include "base/elementary.h"

#include <assert.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

// A number with twice a double's digits: high + low, where low is far smaller.
struct wide {
    double high;
    double low;
};

// The rounded sum, and exactly what the rounding lost.
static inline struct wide wide_sum(double first, double second) {
    const double sum = first + second;
    const double share = sum - first;
    return (struct wide){sum, (first - (sum - share)) + (second - share)};
}

// terms[0] + terms[1] x + terms[2] x^2 + terms[3] x^3. The processor can work on both halves at
// once, and on several of these, which it could not do with Horner's rule.
static inline double cubic(const double *terms, double x) {
    return (terms[0] + terms[1] * x) + (terms[2] + terms[3] * x) * (x * x);
}

// The polynomials with eight and with twelve terms.
static inline double series_8(const double *terms, double x) {
    return cubic(terms, x) + cubic(terms + 4, x) * ((x * x) * (x * x));
}

static inline double series_12(const double *terms, double x) {
    return cubic(terms, x) + series_8(terms + 4, x) * ((x * x) * (x * x));
}

// For |r| up to pi/4, with z = r^2:
//
//     sin r = r + r z (-1/3! + z/5! - ...)        cos r = 1 - z/2 + z^2 (1/4! - z/6! + ...)
//
// The low part of the angle adds itself times the derivative.
static inline struct sin_cos sin_cos_near_zero(struct wide angle) {
    static const double sine_terms[] = {
        -1 / 6.0,        1 / 120.0,        -1 / 5040.0,          1 / 362880.0,
        -1 / 39916800.0, 1 / 6227020800.0, -1 / 1307674368000.0, 1 / 355687428096000.0};
    static const double cosine_terms[] = {
        1 / 24.0,        -1 / 720.0,         1 / 40320.0,          -1 / 3628800.0,
        1 / 479001600.0, -1 / 87178291200.0, 1 / 20922789888000.0, -1 / 6402373705728000.0};
    const double r = angle.high;
    const double z = r * r;
    const double leading = 1 - z / 2;
    const double lost = (1 - leading) - z / 2;
    return (struct sin_cos){r + (r * z * series_8(sine_terms, z) + angle.low * leading),
                            leading + (z * z * series_8(cosine_terms, z) + (lost - angle.low * r))};
}

// Takes away the nearest whole number of quarter turns. Pi/2 is given in three parts. The first two
// have 33 bits, so multiplying them by a count of up to 20 bits is exact.
struct sin_cos real_sin_cos(double angle) {
    static const double quarter[] = {0x1.921fb544p0, 0x1.0b4611a6p-34, 0x1.3198a2e037073p-69};
    if (!(fabs(angle) <= 1e6)) {
        if (!isfinite(angle)) {
            return (struct sin_cos){(double)NAN, (double)NAN};
        }
        angle = remainder(angle, 2 * PI);
    }
    if (angle == 0) {
        return (struct sin_cos){angle, 1}; // keeps the sign of the zero
    }
    const int quarters = (int)(angle * (2 / PI) + copysign(0.5, angle));
    const struct wide rest = wide_sum(angle - quarters * quarter[0], -quarters * quarter[1]);
    const struct sin_cos near =
        sin_cos_near_zero(wide_sum(rest.high, rest.low - quarters * quarter[2]));
    // Each quarter turn moves one place along this list. A branch here would be hard to predict.
    const double cycle[] = {near.sine, near.cosine, -near.sine, -near.cosine, near.sine};
    const unsigned place = (unsigned)quarters % 4;
    return (struct sin_cos){cycle[place], cycle[place + 1]};
}

// For t from 0 to 1. With c the nearest eighth, and u = (t - c) / (1 + t c):
//
//     atan t = atan c + atan u        atan u = u + u^3 (-1/3 + u^2/5 - ...)
//
// Below 3/16, c is 0. Otherwise u could be as large as the result, and its rounding would show.
static struct wide atan_of_ratio(double t) {
    static const double terms[] = {-1 / 3.0,  1 / 5.0,  -1 / 7.0,  1 / 9.0,  -1 / 11.0, 1 / 13.0,
                                   -1 / 15.0, 1 / 17.0, -1 / 19.0, 1 / 21.0, -1 / 23.0, 1 / 25.0};
    static const struct wide atan_of_eighths[] = {
        {0, 0},
        {0, 0}, // not used
        {0x1.f5b75f92c80ddp-3, 0x1.8ab6e3cf7afbdp-57},
        {0x1.6f61941e4def1p-2, -0x1.c63aae6f6e918p-56},
        {0x1.dac670561bb4fp-2, 0x1.a2b7f222f65e2p-56},
        {0x1.1e00babdefeb4p-1, -0x1.928df287a668fp-58},
        {0x1.4978fa3269ee1p-1, 0x1.2419a87f2a458p-56},
        {0x1.700a7c5784634p-1, -0x1.8c34d25aadef6p-56},
        {0x1.921fb54442d18p-1, 0x1.1a62633145c07p-55},
    };
    const int eighths = t < 3 / 16.0 ? 0 : (int)(8 * t + 0.5);
    const double c = eighths / 8.0;
    const double u = (t - c) / (1 + t * c);
    const struct wide known = atan_of_eighths[eighths];
    const struct wide sum = wide_sum(known.high, u);
    return (struct wide){sum.high, sum.low + (known.low + u * (u * u) * series_12(terms, u * u))};
}

// Finds the angle to the nearest half-axis, and adds it to that axis's angle or takes it away.
double real_atan2(double y, double x) {
    static const struct wide quarter = {PI / 2, 0x1.1a62633145c07p-54};
    if (isnan(x) || isnan(y)) {
        return (double)NAN;
    }
    const bool is_steep = fabs(y) > fabs(x);
    const bool is_left = signbit(x);
    const double shorter = is_steep ? fabs(x) : fabs(y);
    const double longer = is_steep ? fabs(y) : fabs(x);
    // Two zeros count as a point on the x axis, and two infinities as one on a diagonal.
    const double ratio = shorter == 0 ? 0 : shorter == longer ? 1 : shorter / longer;
    const struct wide offset = atan_of_ratio(ratio);
    const double quarters = is_steep ? 1 : is_left ? 2 : 0;
    const double sign = is_steep == is_left ? 1 : -1;
    const struct wide sum = wide_sum(quarters * quarter.high, sign * offset.high);
    return copysign(sum.high + (sum.low + (quarters * quarter.low + sign * offset.low)), y);
}

// Ln 2 in two parts. The first has 32 bits, so multiplying it by an exponent is exact.
static const struct wide ln_2 = {0x1.62e42feep-1, 0x1.a39ef35793c76p-33};

// A positive, finite number as mantissa * 2^exponent, with a mantissa from 0.707 to 1.414.
struct scaled {
    double mantissa;
    int exponent;
};

// A double's bits rise with its value, and rise by 2^52 each time it doubles.
static inline struct scaled scale_to_one(double value) {
    const uint64_t bits_of_one = UINT64_C(1023) << 52;
    const uint64_t bits_of_lowest = UINT64_C(0x3FE6A09E667F3BCD); // the square root of 1/2
    // The very smallest numbers are stored in another way, so they are made larger first.
    const int raised = value < 0x1p-1022 ? 54 : 0;
    double mantissa = raised ? value * 0x1p54 : value;
    uint64_t bits = 0;
    memcpy(&bits, &mantissa, sizeof bits);
    const int exponent = (int)((bits + (bits_of_one - bits_of_lowest)) >> 52) - 1023;
    bits -= (uint64_t)exponent << 52;
    memcpy(&mantissa, &bits, sizeof bits);
    return (struct scaled){mantissa, exponent - raised};
}

// With the mantissa as 1 + f, and s = f / (2 + f):
//
//     ln(1 + f) = ln((1 + s) / (1 - s)) = 2 s + s R,   where R = s^2 (2/3 + 2 s^2/5 + ...)
//
// f is exact, but s is rounded. Since 2 s = f - h + s h with h = f^2 / 2, the sum can be written as
// f - h + s (h + R), where s has only a small part.
static inline double log_of_scaled(struct scaled value) {
    static const double terms[] = {2 / 3.0,  2 / 5.0,  2 / 7.0,  2 / 9.0,  2 / 11.0, 2 / 13.0,
                                   2 / 15.0, 2 / 17.0, 2 / 19.0, 2 / 21.0, 2 / 23.0, 2 / 25.0};
    const double f = value.mantissa - 1;
    const double s = f / (2 + f);
    const double h = f * f / 2;
    const double small = s * (h + s * s * series_12(terms, s * s)) + value.exponent * ln_2.low;
    return value.exponent * ln_2.high + (f - (h - small));
}

double real_log(double value) {
    if (value > 0 && value < HUGE_VAL) {
        return log_of_scaled(scale_to_one(value));
    }
    return value == 0 ? -HUGE_VAL : value > 0 ? value : (double)NAN;
}

// For an exponent from -1022 to 1023.
static inline double power_of_two(int exponent) {
    const uint64_t bits = (uint64_t)(exponent + 1023) << 52;
    double power = 0;
    memcpy(&power, &bits, sizeof bits);
    return power;
}

// The root of 2^(degree * whole) is just 2^whole, so that factor is set aside. What is left has the
// root e^x, where x = ln(rest) / degree and |x| < 0.7. The series for e^x gives ten digits of that,
// and one step of Newton's method doubles them.
double real_root(double value, int degree) {
    static const double terms[] = {
        1,         1,          1 / 2.0,     1 / 6.0,      1 / 24.0,      1 / 120.0,
        1 / 720.0, 1 / 5040.0, 1 / 40320.0, 1 / 362880.0, 1 / 3628800.0, 1 / 39916800.0};
    assert(degree >= 1 && degree <= 64);
    if (!(value > 0 && value < HUGE_VAL)) {
        return value >= 0 ? value : (double)NAN;
    }
    if (degree <= 2) {
        return degree == 1 ? value : sqrt(value);
    }
    struct scaled scaled = scale_to_one(value);
    const int whole = scaled.exponent / degree;
    scaled.exponent %= degree;
    const double rest = scaled.mantissa * power_of_two(scaled.exponent);
    const double guess = series_12(terms, log_of_scaled(scaled) / degree);
    double power = guess;
    for (int i = 1; i < degree; i++) {
        power *= guess;
    }
    return (guess - (power - rest) * (guess / (degree * power))) * power_of_two(whole);
}
