#include "platform/posix/extensions.h"

#include "platform/file_path.h"

#include <sys/stat.h>
#include <unistd.h>

bool file_path_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0;
}

bool file_path_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_path_is_same_file(const char *first, const char *second) {
    struct stat one;
    struct stat other;
    return stat(first, &one) == 0 && stat(second, &other) == 0 && one.st_dev == other.st_dev &&
           one.st_ino == other.st_ino;
}

bool file_path_make_folders(const char *folder) {
    struct file_path partial = file_path_of(folder);
    for (char *at = partial.text; *at; at++) {
        if (*at == '/' && at != partial.text) {
            *at = '\0';
            mkdir(partial.text, 0700);
            *at = '/';
        }
    }
    mkdir(folder, 0700);
    return file_path_is_folder(folder);
}

bool file_path_modified(const char *path, time_t *when) {
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    *when = exists ? status.st_mtime : 0;
    return exists;
}

void file_path_remove_folder(const char *folder) {
    rmdir(folder);
}
