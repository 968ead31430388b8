#include "run/reach.h"

#include "base/number.h"

#include <math.h>

static void raise_to(double *greatest, double cost) {
    if (cost > *greatest && isfinite(cost)) {
        *greatest = cost;
    }
}

void reach_note(struct reach *reach, const struct ps_event *event) {
    if (event->kind == PS_EVENT_EXPAND) {
        raise_to(&reach->expanded, event->g);
    } else if (event->kind == PS_EVENT_PARENT) {
        reach->branches++;
        if ((reach->branches & (reach->branches - 1)) == 0) {
            reach->older = reach->newest;
            reach->newest = 0;
        }
        raise_to(&reach->newest, event->g);
    }
}

double reach_cost(const struct reach *reach) {
    return max_real(reach->expanded, max_real(reach->newest, reach->older));
}
