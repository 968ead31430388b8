// The time at which a playhead is reached is the sum of what each share has spent by then.
//
// A share with a knee k and a reach r spends its time at a rate of 1/(x + k) - 1/(r + k), at x
// steps from its near end. The first term gives equal time to each doubling of the distance, so the
// speed changes by a steady factor in each second, which looks smooth. The second brings the rate
// to 0 at the far end, so the speed has no jump there. The integral is log(1 + x/k) - x/(r + k).

#include "run/replay/pace.h"

#include "base/elementary.h"
#include "base/number.h"

#include <assert.h>
#include <math.h>

// Single steps are shown in full up to the first speed, and not at all from the second.
#define EASY_SPEED 8.0
#define HURRIED_SPEED 14.0

static double spent_within(const struct share *share, double distance) {
    const double reach = fabs(share->far - share->near);
    const double x = clamp_real(distance, 0, reach);
    return share->knee > 0 ? real_log(1 + x / share->knee) - x / (reach + share->knee) : x;
}

double pace_time(const struct pace *pace, double playhead) {
    double time = 0;
    for (size_t i = 0; i < pace->count; i++) {
        const struct share *share = &pace->shares[i];
        if (playhead >= max_real(share->near, share->far)) {
            time += share->seconds;
        } else if (playhead > min_real(share->near, share->far)) {
            const double part =
                spent_within(share, fabs(playhead - share->near)) / spent_within(share, HUGE_VAL);
            time += share->seconds * (share->far > share->near ? part : 1 - part);
        }
    }
    return time;
}

double pace_playhead(const struct pace *pace, double time) {
    double low = (double)pace->first;
    double high = (double)pace->last;
    if (time <= 0 || time >= pace->seconds) {
        return time <= 0 ? low : high;
    }
    for (int i = 0; i < 64 && high - low > 1e-6; i++) {
        const double middle = (low + high) / 2;
        *(pace_time(pace, middle) < time ? &low : &high) = middle;
    }
    return low;
}

double pace_speed(const struct pace *pace, uint64_t step) {
    const double from = min_real((double)step, (double)pace->last - 1);
    const double seconds = pace_time(pace, from + 1) - pace_time(pace, from);
    return seconds > 0 ? 1 / seconds : 1;
}

void pace_evenly(struct pace *pace, uint64_t first, uint64_t last, double speed) {
    assert(first <= last && speed > 0);
    pace->first = first;
    pace->last = last;
    pace->seconds = (double)(last - first) / speed;
    pace->count = 1;
    pace->shares[0] = (struct share){(double)first, (double)last, pace->seconds, 0};
}

void pace_fit(struct pace *pace, double seconds) {
    assert(seconds > 0);
    const double before = pace_time(pace, HUGE_VAL);
    for (size_t i = 0; i < pace->count && before > 0; i++) {
        pace->shares[i].seconds *= seconds / before;
    }
    pace->seconds = pace_time(pace, HUGE_VAL);
}

static double playhead_within(const struct pace *pace, struct leg leg, double time) {
    return time >= pace_time(pace, (double)leg.to)
               ? (double)leg.to
               : max_real(pace_playhead(pace, time), (double)leg.from);
}

uint64_t pace_step(const struct pace *pace, struct leg leg, double time) {
    return (uint64_t)ceil(playhead_within(pace, leg, time));
}

// It looks both back and ahead, so that a brief slowing does not make single steps flash up.
static double haste_at(const struct pace *pace, struct leg leg, double time) {
    const double span = RECENT_SECONDS * 0.75;
    const double now = playhead_within(pace, leg, time);
    const double steps = max_real(now - playhead_within(pace, leg, time - span),
                                  playhead_within(pace, leg, time + span) - now);
    const double lingered = time - pace_time(pace, (double)leg.to);
    return motion_ease(steps / span, EASY_SPEED, HURRIED_SPEED) *
           (1 - motion_ease(lingered, 0, span));
}

struct motion pace_motion(const struct pace *pace, struct leg leg, double time, bool is_animated) {
    if (time >= pace_time(pace, (double)leg.to) + RECENT_SECONDS) {
        return (struct motion){0};
    }
    struct motion motion = {.haste = haste_at(pace, leg, time)};
    for (int i = 0; i < WAKE_POINTS && is_animated; i++) {
        motion.wake[i] = playhead_within(pace, leg, time - RECENT_SECONDS * i / (WAKE_POINTS - 1));
    }
    // A step that lasts for only a frame or two cannot be animated.
    const double step = ceil(motion.wake[0]);
    if (pace_time(pace, step) - pace_time(pace, step - 1) >= 1 / HURRIED_SPEED) {
        motion.remaining = step - motion.wake[0];
    }
    return motion;
}
