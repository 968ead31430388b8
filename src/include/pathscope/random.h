// Seeded random numbers (SplitMix64). The whole generator is one plain value, so copying it saves
// a place in the sequence.
#ifndef PATHSCOPE_RANDOM_H
#define PATHSCOPE_RANDOM_H

#include <stdint.h>

struct ps_random {
    uint64_t state;
};

static inline uint64_t ps_random_bits(struct ps_random *random) {
    random->state += UINT64_C(0x9E3779B97F4A7C15);
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return bits ^ (bits >> 31);
}

// Uniform in [0, 1).
static inline double ps_random_unit(struct ps_random *random) {
    return (double)(ps_random_bits(random) >> 11) * 0x1p-53;
}

// Uniform in [low, high).
static inline double ps_random_between(struct ps_random *random, double low, double high) {
    return low + (high - low) * ps_random_unit(random);
}

// A whole number in [0, count).
static inline uint32_t ps_random_below(struct ps_random *random, uint32_t count) {
    return (uint32_t)(((ps_random_bits(random) >> 32) * count) >> 32);
}

#endif
