// cmocka, with the headers that it needs first, and a few more assertions.
#ifndef PATHSCOPE_SUPPORT_CHECK_H
#define PATHSCOPE_SUPPORT_CHECK_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

// fail_msg does not return, but only abort tells the compiler and the analyser so.
#define FAIL_TEST(...) (print_error(__VA_ARGS__), print_error("\n"), fail(), abort())

#define REQUIRE(condition, ...) ((condition) ? (void)0 : FAIL_TEST(__VA_ARGS__))

#define assert_near(value, expected, tolerance)                                                    \
    REQUIRE(fabs((value) - (expected)) <= (tolerance), "%s is %.12g, not %.12g", #value,           \
            (double)(value), (double)(expected))

#define assert_contains(text, part) REQUIRE(strstr(text, part), "'%s' lacks '%s'", text, part)

#define TEST(name) static void name(void **unused __attribute__((unused)))

#endif
