// Our elementary functions agree with the C library's long double ones, and keep the same bits.

#include "base/containers/array.h"
#include "base/containers/hash.h"
#include "base/elementary.h"
#include "base/number.h"
#include "support/check.h"

#include <float.h>
#include <pathscope/random.h>

enum { TRIES = 200000 };

static bool same_bits(double first, double second) {
    return first == second ? !signbit(first) == !signbit(second) : isnan(first) && isnan(second);
}

// `most` is in units in the last place. Where a long double is only a double, it may be one off.
static void require_close(double found, long double truth, double most, double argument) {
    const double unit = fmax(ldexp(DBL_EPSILON, ilogb(fmax(fabs(found), DBL_MIN))), DBL_TRUE_MIN);
    const double off = (double)(fabsl(found - truth) / unit);
    REQUIRE(off <= most + (LDBL_MANT_DIG == DBL_MANT_DIG), "%.2f units off at %a", off, argument);
}

// Positive, and as likely to have one exponent as another.
static double of_any_size(struct ps_random *random, int lowest, int highest) {
    const int exponent = lowest + (int)ps_random_below(random, (uint32_t)(highest - lowest));
    return ldexp(ps_random_between(random, 1, 2), exponent);
}

static void check_angle(double angle) {
    const struct sin_cos found = real_sin_cos(angle);
    require_close(found.sine, sinl(angle), 1, angle);
    require_close(found.cosine, cosl(angle), 1, angle);
}

TEST(sines_and_cosines_are_close_even_near_their_zeros) {
    struct ps_random random = {1};
    for (int i = 0; i < TRIES; i++) {
        check_angle(ps_random_between(&random, -7, 7));
        check_angle(of_any_size(&random, -60, 19));
        check_angle(i * (PI / 2));
        check_angle(-i * (PI / 180));
    }
}

TEST(a_huge_angle_counts_as_one_within_rounding_of_it) {
    struct ps_random random = {2};
    for (int i = 0; i < 1000; i++) {
        const double angle = of_any_size(&random, 19, i % 2 ? 50 : 1023);
        const struct sin_cos found = real_sin_cos(angle);
        assert_near(found.sine, (double)sinl(angle), angle * DBL_EPSILON / 2);
        assert_near(found.sine * found.sine + found.cosine * found.cosine, 1, 1e-15);
    }
}

TEST(arc_tangents_are_close_in_every_quadrant) {
    struct ps_random random = {3};
    for (int i = 0; i < TRIES; i++) {
        const double x = ps_random_between(&random, -1, 1);
        const double y = ps_random_between(&random, -1, 1);
        const double far = of_any_size(&random, -1074, 1023);
        require_close(real_atan2(y, x), atan2l(y, x), 1.6, y / x);
        require_close(real_atan2(far, x), atan2l(far, x), 1.6, far / x);
    }
}

TEST(logarithms_and_roots_are_close_at_every_size) {
    struct ps_random random = {4};
    for (int i = 0; i < TRIES; i++) {
        const double value =
            i % 2 ? of_any_size(&random, -1074, 1023) : of_any_size(&random, -2, 2);
        const double near_one = 1 + (i % 2 ? 1 : -1) * of_any_size(&random, -53, -1);
        const int degree = 1 + (int)ps_random_below(&random, 64);
        require_close(real_log(value), logl(value), 1, value);
        require_close(real_log(near_one), logl(near_one), 1, near_one);
        // The rounding of 1 / degree would show in a large power, so most of the size is taken out.
        const int whole = ilogb(value) / degree;
        const long double root = ldexpl(powl(ldexpl(value, -whole * degree), 1.0L / degree), whole);
        require_close(real_root(value, degree), root, 1.5, value);
    }
}

TEST(values_that_everyone_knows_are_exact) {
    const double ends[] = {0.0, -0.0, 3, -3, HUGE_VAL, -HUGE_VAL, (double)NAN};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        for (size_t j = 0; j < COUNT_OF(ends); j++) {
            REQUIRE(same_bits(real_atan2(ends[i], ends[j]), atan2(ends[i], ends[j])),
                    "atan2(%g, %g)", ends[i], ends[j]);
        }
    }
    assert_true(same_bits(real_sin_cos(-0.0).sine, -0.0) && real_sin_cos(0).cosine == 1);
    assert_true(real_sin_cos(PI / 2).sine == 1 && real_sin_cos(PI).cosine == -1);
    assert_true(isnan(real_sin_cos(HUGE_VAL).sine) && isnan(real_sin_cos((double)NAN).cosine));
    assert_true(same_bits(real_log(1), 0) && real_log(EULER_E) == 1 && real_log(0) == -HUGE_VAL);
    assert_true(isnan(real_log(-1)) && real_log(HUGE_VAL) == HUGE_VAL);
    assert_true(real_root(0, 3) == 0 && real_root(HUGE_VAL, 3) == HUGE_VAL);
    assert_true(isnan(real_root(-1, 3)));
    for (int base = 1; base <= 9; base++) {
        double power = 1;
        for (int degree = 1; degree <= 16; degree++) {
            power *= base;
            REQUIRE(real_root(power, degree) == base, "root %d of %g", degree, power);
        }
    }
}

// Accuracy would not notice a compiler that fuses or reorders the arithmetic. Saved scenes would.
TEST(the_bits_are_those_of_every_other_build) {
    struct ps_random random = {5};
    uint64_t hash = HASH_START;
    for (int i = 0; i < 10000; i++) {
        const double x = ps_random_between(&random, -100, 100);
        const double y = ps_random_between(&random, 0, 100);
        const double results[] = {real_sin_cos(x).sine, real_sin_cos(x).cosine, real_atan2(y, x),
                                  real_log(y), real_root(y, 1 + i % 16)};
        hash = hash_bytes(hash, results, sizeof results);
    }
    assert_int_equal(hash, UINT64_C(0x790C01F4743619E3));
}

TEST(the_lesser_and_the_greater_pass_over_nan_and_choose_one_zero) {
    assert_true(min_real(1, 2) == 1 && min_real(2, 1) == 1);
    assert_true(max_real(1, 2) == 2 && max_real(2, 1) == 2);
    assert_true(min_real((double)NAN, 1) == 1 && min_real(1, (double)NAN) == 1);
    assert_true(max_real((double)NAN, 1) == 1 && max_real(1, (double)NAN) == 1);
    assert_true(same_bits(min_real(-0.0, 0.0), 0.0) && same_bits(max_real(0.0, -0.0), -0.0));
}

TEST(round_numbers_round_down_to_themselves) {
    for (int exponent = -22; exponent <= 22; exponent++) {
        const double power = strtod(label_format("1e%d", exponent).text, NULL);
        assert_true(number_round_down(power) == power && number_round_down(1.9 * power) == power);
        assert_true(number_round_down(nextafter(power, 0)) == power);
        assert_true(number_round_down(4.9 * power) == 2 * power);
        assert_true(number_round_down(9.99 * power) == 5 * power);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sines_and_cosines_are_close_even_near_their_zeros),
        cmocka_unit_test(a_huge_angle_counts_as_one_within_rounding_of_it),
        cmocka_unit_test(arc_tangents_are_close_in_every_quadrant),
        cmocka_unit_test(logarithms_and_roots_are_close_at_every_size),
        cmocka_unit_test(values_that_everyone_knows_are_exact),
        cmocka_unit_test(the_bits_are_those_of_every_other_build),
        cmocka_unit_test(the_lesser_and_the_greater_pass_over_nan_and_choose_one_zero),
        cmocka_unit_test(round_numbers_round_down_to_themselves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
