// Random numbers from the normal (Gaussian) distribution.
#ifndef PATHSCOPE_BASE_RANDOM_NORMAL_H
#define PATHSCOPE_BASE_RANDOM_NORMAL_H

#include "base/elementary.h"

#include <pathscope/random.h>

#include <math.h>

// With mean 0 and variance 1, by Marsaglia's polar method.
static inline double random_normal(struct ps_random *random) {
    for (;;) {
        const double x = ps_random_between(random, -1, 1);
        const double y = ps_random_between(random, -1, 1);
        const double square = x * x + y * y;
        if (square > 0 && square < 1) {
            return x * sqrt(-2 * real_log(square) / square);
        }
    }
}

#endif
