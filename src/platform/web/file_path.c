// A page's files are in memory, in one folder that has no links. A name is therefore already as
// absolute as it needs to be, and messages show it as the user knows it.
#include "platform/file_path.h"

#include "base/text.h"

#include <errno.h>
#include <sys/stat.h>

struct file_path file_path_absolute(const char *path) {
    return file_path_of(path);
}

bool file_path_make_hidden_folder(const char *beside, struct file_path *folder) {
    for (int attempt = 0;; attempt++) {
        *folder = file_path_beside(beside, label_format(".pathscope-%d", attempt).text);
        const bool is_made = mkdir(folder->text, 0700) == 0;
        if (is_made || errno != EEXIST) {
            return is_made;
        }
    }
}
