#include "base/interrupt.h"

#include <signal.h>
#include <stddef.h>

static volatile sig_atomic_t caught;

static void remember(int number) {
    caught = number;
}

void interrupt_catch(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        // With no SA_RESTART, a write that is stuck on a pipe returns.
        struct sigaction action = {.sa_handler = remember};
        struct sigaction before;
        sigaction(numbers[i], &action, &before);
        if (numbers[i] == SIGHUP && before.sa_handler == SIG_IGN) {
            sigaction(SIGHUP, &before, NULL); // under nohup
        }
    }
}

bool interrupt_requested(void) {
    return caught != 0;
}

void interrupt_obey(void) {
    if (caught) {
        signal(caught, SIG_DFL);
        raise(caught);
    }
}
