#include "platform/posix/extensions.h"

#include "platform/file_lock.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

// WASI has no locks. A page is only given the files that no other tab is using.
static bool is_held_by_another(int handle) {
#ifdef F_SETLK
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    // Any other error means that this file system has no locks.
    return fcntl(handle, F_SETLK, &whole) != 0 && (errno == EACCES || errno == EAGAIN);
#else
    (void)handle;
    return false;
#endif
}

bool file_lock_take(struct file_lock *lock, const char *path) {
    lock->handle = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (lock->handle >= 0 && is_held_by_another(lock->handle)) {
        file_lock_release(lock);
    }
    return lock->handle >= 0;
}

void file_lock_release(struct file_lock *lock) {
    assert(lock->handle >= 0);
    close(lock->handle);
    lock->handle = -1;
}

bool file_lock_clear_note(struct file_lock *lock) {
    assert(lock->handle >= 0);
    return ftruncate(lock->handle, 0) == 0 &&
           (lseek)(lock->handle, 0, SEEK_SET) == 0; // not WASI's macro
}

bool file_lock_add_to_note(struct file_lock *lock, const void *bytes, size_t size) {
    assert(lock->handle >= 0);
    return write(lock->handle, bytes, size) == (ssize_t)size;
}

size_t file_lock_read_note(const struct file_lock *lock, void *bytes, size_t size) {
    assert(lock->handle >= 0);
    const ssize_t count = pread(lock->handle, bytes, size, 0);
    return count > 0 ? (size_t)count : 0;
}
