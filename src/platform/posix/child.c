#include "platform/posix/extensions.h"

#include "platform/posix/child.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { FIRST_SAFE_FILE = 8 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void child_lock(void) {
    pthread_mutex_lock(&lock);
}

void child_unlock(void) {
    pthread_mutex_unlock(&lock);
}

static bool make_safe(const int made[2], int ends[2]) {
    for (int i = 0; i < 2; i++) {
        ends[i] = fcntl(made[i], F_DUPFD_CLOEXEC, FIRST_SAFE_FILE);
        close(made[i]);
    }
    return ends[0] >= 0 && ends[1] >= 0;
}

bool child_pipe(int ends[2]) {
    int made[2];
    return pipe(made) == 0 && make_safe(made, ends);
}

bool child_socket(int ends[2]) {
    int made[2];
    return socketpair(AF_UNIX, SOCK_STREAM, 0, made) == 0 && make_safe(made, ends);
}

void child_close(int file) {
    if (file >= 0) {
        close(file);
    }
}

int child_spawn(pid_t *child, const char *program, char *const *arguments, char *const *environment,
                const int *files, int file_count) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t group;
    posix_spawnattr_init(&group);
    posix_spawnattr_setflags(&group, POSIX_SPAWN_SETPGROUP);
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < file_count; i++) {
        posix_spawn_file_actions_adddup2(&actions, files[i], i);
    }
    const int failure = posix_spawnp(child, program, &actions, &group, arguments, environment);
    posix_spawnattr_destroy(&group);
    posix_spawn_file_actions_destroy(&actions);
    *child = failure ? 0 : *child;
    return failure;
}

// The child is not collected yet, so that its number cannot pass to another group before the kill.
bool child_has_ended(pid_t child, struct error *how) {
    siginfo_t end = {0};
    if (waitid(P_PID, (id_t)child, &end, WEXITED | WNOHANG | WNOWAIT) == 0 && !end.si_pid) {
        return false;
    }
    if (end.si_code == CLD_EXITED) {
        error_set(how, "ended its process, with status %d", end.si_status);
    } else if (end.si_status == SIGKILL) {
        error_set(how, "was killed, perhaps for using too much memory");
    } else {
        error_set(how, "crashed (%s)", strsignal(end.si_status));
    }
    return true;
}

void child_end(pid_t child) {
    if (child > 0) {
        kill(-child, SIGKILL);
        kill(child, SIGKILL);
        while (waitpid(child, NULL, 0) < 0 && errno == EINTR) {
        }
    }
}
