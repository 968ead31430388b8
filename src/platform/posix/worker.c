// The job goes down the worker's standard input, after its size. That pipe then stays open, so the
// worker sees it close when the window ends in any way. Its standard output and error are the pipe
// back, which keeps what it prints in order with what it sends.
#include "platform/posix/extensions.h"

#include "platform/worker.h"

#include "platform/file_path.h"
#include "platform/posix/child.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

extern char **environ;

enum { PIPE_SIZE = 1 << 20 };

struct worker {
    pid_t child; // and its process group; 0 if it did not start
    int input;   // our ends of its pipes, or -1
    int output;
    struct byte_array job;
    size_t written;
};

static char worker_option[] = "--as-worker";
static struct file_path program;

// In a worker, its ends of the pipes.
static int from_window = -1;
static int to_window = -1;

static _Noreturn void end_group(void) {
    kill(0, SIGKILL);
    _exit(1);
}

static void *outlast_window(void *unused) {
    (void)unused;
    char byte = 0;
    while (read(from_window, &byte, 1) < 0 && errno == EINTR) {
    }
    end_group();
}

static void send_to_window(const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t count = write(to_window, (const char *)bytes + done, size - done);
        if (count < 0 && errno != EINTR) {
            end_group();
        }
        done += count > 0 ? (size_t)count : 0;
    }
}

static _Noreturn void be_worker(void (*serve)(const uint8_t *, size_t, worker_send *)) {
    size_t size = 0;
    pthread_t watcher;
    setpgid(0, 0);
    signal(SIGPIPE, SIG_IGN);
    setrlimit(RLIMIT_CORE, &(const struct rlimit){0, 0});
    setvbuf(stdout, NULL, _IONBF, 0);
    uint8_t *job = fread(&size, sizeof size, 1, stdin) == 1 ? malloc(size) : NULL;
    from_window = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
    to_window = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
    if (!job || fread(job, 1, size, stdin) != size || !freopen("/dev/null", "r", stdin) ||
        pthread_create(&watcher, NULL, outlast_window, NULL) != 0) {
        _exit(1);
    }
    serve(job, size, send_to_window);
    _exit(0);
}

void worker_setup(int argc, char **argv,
                  void (*serve)(const uint8_t *job, size_t size, worker_send *send)) {
    if (argc == 2 && strcmp(argv[1], worker_option) == 0) {
        be_worker(serve);
    }
    program = strchr(argv[0], '/') ? file_path_absolute(argv[0]) : file_path_of(argv[0]);
}

static void never_block(int file) {
    fcntl(file, F_SETFL, O_NONBLOCK);
#ifdef __linux__
    // F_SETPIPE_SZ. The window reads once in a frame, so a small pipe would hold the worker back.
    fcntl(file, 1031, PIPE_SIZE);
#endif
}

// Returns an errno, or 0. The name in /proc still works after the program has been replaced.
static int spawn(struct worker *self) {
    const char *own = "/proc/self/exe";
    int input[] = {-1, -1};
    int output[] = {-1, -1};
    child_lock();
    signal(SIGPIPE, SIG_IGN);
    const int failure = child_pipe(input) && child_pipe(output)
                            ? child_spawn(&self->child, file_path_exists(own) ? own : program.text,
                                          (char *[]){program.text, worker_option, NULL}, environ,
                                          (const int[]){input[0], output[1], output[1]}, 3)
                            : errno;
    child_close(input[0]);
    child_close(output[1]);
    child_unlock();
    self->input = input[1];
    self->output = output[0];
    never_block(self->input);
    never_block(self->output);
    return failure;
}

static void write_job(struct worker *self) {
    const size_t left = self->job.count - self->written;
    const ssize_t count = left > 0 ? write(self->input, self->job.items + self->written, left) : 0;
    self->written += count > 0 ? (size_t)count : 0;
}

struct worker *worker_start(const uint8_t *job, size_t size, struct error *error) {
    struct worker *self = *program.text ? malloc(sizeof *self) : NULL;
    int failure = *program.text ? ENOMEM : ENOSYS;
    if (self) {
        *self = (struct worker){.input = -1, .output = -1};
        if (ARRAY_APPEND(&self->job, &size, sizeof size) && ARRAY_APPEND(&self->job, job, size)) {
            failure = spawn(self);
        }
    }
    if (failure) {
        error_set(error, "cannot start a process for it: %s", strerror(failure));
        worker_stop(self);
        return NULL;
    }
    write_job(self);
    return self;
}

enum worker_state worker_read(struct worker *worker, struct byte_array *bytes, double seconds,
                              struct error *how) {
    struct pollfd pipes[] = {{worker->output, POLLIN, 0}, {worker->input, POLLOUT, 0}};
    if (!ARRAY_RESERVE(bytes, bytes->count + PIPE_SIZE)) {
        error_set(how, "sent more than there is memory for");
        return WORKER_ENDED;
    }
    const bool had_ended = child_has_ended(worker->child, how);
    poll(pipes, worker->written < worker->job.count ? 2 : 1,
         had_ended ? 0 : (int)ceil(seconds * 1000));
    write_job(worker);
    const ssize_t count = read(worker->output, bytes->items + bytes->count, PIPE_SIZE);
    bytes->count += count > 0 ? (size_t)count : 0;
    return had_ended && count <= 0 ? WORKER_ENDED : WORKER_RUNNING;
}

void worker_stop(struct worker *worker) {
    if (!worker) {
        return;
    }
    child_end(worker->child);
    child_close(worker->input);
    child_close(worker->output);
    free(worker->job.items);
    free(worker);
}
