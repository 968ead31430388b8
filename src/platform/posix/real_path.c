// The two functions of file_path.h that need more than WASI has. The web page shares the others.
#include "platform/posix/extensions.h"

#include "platform/file_path.h"

#include <stdlib.h>
#include <unistd.h>

struct file_path file_path_absolute(const char *path) {
    char *resolved = realpath(path, NULL);
    const struct file_path absolute = file_path_of(resolved ? resolved : path);
    free(resolved);
    return absolute;
}

bool file_path_make_hidden_folder(const char *beside, struct file_path *folder) {
    *folder = file_path_beside(beside, ".pathscope-XXXXXX");
    return mkdtemp(folder->text) != NULL;
}
