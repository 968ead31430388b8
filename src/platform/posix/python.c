// src/python/runner/process.py is the other side, and describes how a message is framed.
#include "platform/posix/extensions.h"

#include "platform/python.h"

#include "base/embedded.h"
#include "platform/clock.h"
#include "platform/posix/child.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

extern char **environ;

enum {
    MOST_IDLE = 64,
    READ_SIZE = 1 << 16,
    HEAD_SIZE = 5,
    MOST_LAST_READS = 32,
    LONGEST_MESSAGE = 1 << 30
};

// In seconds. A wait is short, so that a process that was suspended is not taken to be stuck.
#define WAIT 0.05
#define TIME_FOR_LAST_WORDS 2.0

struct python {
    const void *owner;
    pid_t child;
    int socket; // our ends, or -1
    int output;
    int lifeline;
    struct byte_array received;
    struct byte_array answer;
};

// Each waits for its next job. The oldest is first.
static struct python *idle[MOST_IDLE];
static size_t idle_count;

static struct python *take_idle_at(size_t index) {
    struct python *self = idle[index];
    for (idle_count--; index < idle_count; index++) {
        idle[index] = idle[index + 1];
    }
    return self;
}

static struct python *take_idle(const void *owner) {
    for (size_t i = 0; i < idle_count; i++) {
        if (idle[i]->owner == owner) {
            return take_idle_at(i);
        }
    }
    return NULL;
}

// A Python that has gone is noticed by the next read.
static void send_whole(const struct python *self, const uint8_t *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t count =
            sendto(self->socket, bytes + done, size - done, MSG_NOSIGNAL, NULL, 0);
        if (count < 0 && errno != EINTR) {
            return;
        }
        done += count > 0 ? (size_t)count : 0;
    }
}

// A fixed hash keeps the order of a set of names the same in every run.
static char **make_environment(void) {
    static char hashing[] = "PYTHONHASHSEED=0";
    size_t count = 0;
    while (environ[count]) {
        count++;
    }
    char **copy = calloc(count + 2, sizeof *copy);
    size_t kept = 0;
    for (size_t i = 0; copy && i <= count; i++) {
        if (i == count || strncmp(environ[i], hashing, strlen(hashing) - 1) != 0) {
            copy[kept++] = i == count ? hashing : environ[i];
        }
    }
    return copy;
}

// The child's end of the lifeline signals its whole group when our end closes.
static void arm_lifeline(int file, pid_t child) {
    fcntl(file, F_SETOWN, -child);
    fcntl(file, F_SETFL, O_ASYNC);
}

// Returns an errno, or 0.
static int spawn(struct python *self, char *program) {
    static char option[] = "-c";
    static char script[] = "import os; exec(os.read(3, 1 << 16))  # a Pathscope plug-in";
    int talk[] = {-1, -1};
    int output[] = {-1, -1};
    int lifeline[] = {-1, -1};
    const int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
    char **environment = make_environment();
    const bool is_ready = nothing >= 0 && environment && child_socket(talk) && child_pipe(output) &&
                          child_pipe(lifeline);
    int failure = errno;
    self->socket = talk[0];
    self->output = output[0];
    self->lifeline = lifeline[1];
    if (is_ready) {
        const struct embedded_file *process = embedded_find(embedded_python, "process");
        const int files[] = {nothing, output[1], output[1], talk[1], lifeline[0]};
        send_whole(self, process->bytes, process->size);
        failure = child_spawn(&self->child, program, (char *[]){program, option, script, NULL},
                              environment, files, (int)COUNT_OF(files));
    }
    if (self->child) {
        arm_lifeline(lifeline[0], self->child);
    }
    free(environment);
    child_close(nothing);
    child_close(talk[1]);
    child_close(output[1]);
    child_close(lifeline[0]);
    return failure;
}

static void destroy(struct python *self) {
    if (self) {
        child_end(self->child);
        child_close(self->socket);
        child_close(self->output);
        child_close(self->lifeline);
        free(self->received.items);
        free(self->answer.items);
        free(self);
    }
}

struct python *python_start(const void *owner, struct error *error) {
    static char usual[] = "python3";
    char *chosen = getenv("PATHSCOPE_PYTHON");
    char *program = chosen && *chosen ? chosen : usual;
    int failure = ENOMEM;
    child_lock();
    struct python *self = take_idle(owner);
    if (!self && (self = calloc(1, sizeof *self))) {
        self->owner = owner;
        failure = spawn(self, program);
    }
    child_unlock();
    if (self && self->child) {
        return self;
    }
    error_set(error, "cannot start %s: %s; %s", program, strerror(failure),
              program == usual ? "install Python 3, or name it in PATHSCOPE_PYTHON"
                               : "PATHSCOPE_PYTHON must name a Python 3");
    destroy(self);
    return NULL;
}

void python_stop(struct python *python, bool is_done) {
    if (python && is_done) {
        child_lock();
        struct python *oldest = idle_count == MOST_IDLE ? take_idle_at(0) : NULL;
        idle[idle_count++] = python;
        child_unlock();
        python = oldest;
    }
    destroy(python);
}

static uint32_t size_at(const uint8_t *head) {
    return head[0] | (uint32_t)head[1] << 8 | (uint32_t)head[2] << 16 | (uint32_t)head[3] << 24;
}

static bool deliver_output(const struct python *self, const struct python_listener *listener) {
    uint8_t message[1 + 4096] = {'O'};
    const ssize_t count = read(self->output, message + 1, sizeof message - 1);
    if (count > 0) {
        listener->hear(listener->context, message, 1 + (size_t)count, NULL);
    }
    return count > 0;
}

// Output comes by another way than messages, and the last of it must not be overtaken by the job's
// end.
static void deliver_last_output(const struct python *self, const struct python_listener *listener) {
    struct pollfd output = {self->output, POLLIN, 0};
    for (int i = 0;
         i < MOST_LAST_READS && poll(&output, 1, 0) > 0 && deliver_output(self, listener); i++) {
    }
}

static bool deliver(struct python *self, const struct python_listener *listener,
                    const uint8_t *head) {
    const bool is_question = head[HEAD_SIZE - 1] == '?';
    const uint8_t room[4] = {0};
    struct byte_array *answer = &self->answer;
    answer->count = 0;
    if (size_at(head) > 0 && (head[HEAD_SIZE] == 'E' || head[HEAD_SIZE] == 'F')) {
        deliver_last_output(self, listener);
    }
    const bool goes_on = listener->hear(listener->context, head + HEAD_SIZE, size_at(head),
                                        is_question ? answer : NULL);
    const size_t size = answer->count;
    if (goes_on && is_question && ARRAY_APPEND(answer, room, sizeof room)) {
        // One write wakes Python once.
        memmove(answer->items + sizeof room, answer->items, size);
        for (size_t i = 0; i < sizeof room; i++) {
            answer->items[i] = (uint8_t)(size >> 8 * i);
        }
        send_whole(self, answer->items, answer->count);
    }
    return goes_on;
}

// Delivers the whole messages that have come. False if there were none.
static bool deliver_all(struct python *self, const struct python_listener *listener) {
    struct byte_array *received = &self->received;
    size_t used = 0;
    for (bool goes_on = true; goes_on && received->count - used >= HEAD_SIZE &&
                              received->count - used - HEAD_SIZE >= size_at(received->items + used);
         used += HEAD_SIZE + size_at(received->items + used)) {
        goes_on = deliver(self, listener, received->items + used);
    }
    if (used > 0) {
        received->count -= used;
        memmove(received->items, received->items + used, received->count);
    }
    return used > 0;
}

static bool receive(struct python *self) {
    struct byte_array *received = &self->received;
    const ssize_t count =
        received->count < LONGEST_MESSAGE && ARRAY_RESERVE(received, received->count + READ_SIZE)
            ? read(self->socket, received->items + received->count, READ_SIZE)
            : 0;
    received->count += count > 0 ? (size_t)count : 0;
    return count > 0;
}

// What Python said before it ended is heard first.
static enum python_news listen_for(struct python *self, const struct python_listener *listener,
                                   double seconds, struct error *how) {
    bool has_ended = false;
    for (double waited = 0; !deliver_all(self, listener);) {
        struct pollfd files[] = {{self->socket, POLLIN, 0}, {self->output, POLLIN, 0}};
        const double began = clock_seconds();
        const int ready = poll(files, COUNT_OF(files), has_ended ? 0 : (int)(WAIT * 1000));
        if (files[0].revents && receive(self)) {
            continue;
        }
        if (files[1].revents && deliver_output(self, listener)) {
            break;
        }
        if (has_ended) {
            return PYTHON_ENDED;
        }
        has_ended = child_has_ended(self->child, how);
        if (ready > 0 && !has_ended) {
            // It has closed its files, and is probably on its way out.
            poll(NULL, 0, 1);
        }
        waited += clock_seconds() - began < 4 * WAIT ? clock_seconds() - began : WAIT;
        if (waited > seconds && !has_ended) {
            return PYTHON_STUCK;
        }
    }
    return PYTHON_HEARD;
}

enum python_news python_listen(struct python *python, const struct python_listener *listener,
                               double patience, struct error *how) {
    const enum python_news news = listen_for(python, listener, patience, how);
    if (news == PYTHON_STUCK) {
        const double deadline = clock_seconds() + TIME_FOR_LAST_WORDS;
        kill(python->child, SIGUSR1);
        while (clock_seconds() < deadline &&
               listen_for(python, listener, TIME_FOR_LAST_WORDS, how) == PYTHON_HEARD) {
        }
    }
    return news;
}
