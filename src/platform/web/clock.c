#include "platform/clock.h"

#include "platform/web/page_calls.h"

FROM_PAGE(seconds) double page_seconds(void);

double clock_seconds(void) {
    return page_seconds();
}
