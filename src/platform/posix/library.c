#include "platform/posix/extensions.h"

#include "platform/library.h"

#include "base/containers/hash.h"
#include "platform/file_path.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define NANOSECONDS(status) (status).st_ctimespec.tv_nsec
#else
#define NANOSECONDS(status) (status).st_ctim.tv_nsec
#endif

enum { HEAD_SIZE = 64 };

uint64_t library_stamp(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return 0;
    }
    const uint64_t parts[] = {(uint64_t)status.st_ino, (uint64_t)status.st_size,
                              (uint64_t)status.st_ctime, (uint64_t)NANOSECONDS(status)};
    return hash_bytes(HASH_START, parts, sizeof parts) | 1;
}

// Loading an ELF file that is cut off crashes the program. A linker puts the table of sections
// last, so a whole file reaches the end of that table.
static bool is_cut_off(const uint8_t head[HEAD_SIZE], off_t size) {
    uint64_t table = 0;
    uint16_t sections[2] = {0}; // the size of an entry, and their number
    memcpy(&table, head + 40, sizeof table);
    memcpy(sections, head + 58, sizeof sections);
    return size < HEAD_SIZE || (memcmp(head, "\177ELF\2", 5) == 0 &&
                                table + (uint64_t)sections[0] * sections[1] > (uint64_t)size);
}

static bool check_file(const char *path, struct error *error) {
    uint8_t head[HEAD_SIZE] = {0};
    struct stat status;
    FILE *file = stat(path, &status) == 0 ? fopen(path, "rb") : NULL;
    if (!file) {
        return FAIL(error, "cannot read it: %s", strerror(errno));
    }
    const size_t size = fread(head, 1, sizeof head, file);
    fclose(file);
    if (!library_is_native(head, size)) {
        return FAIL(error, "this is not a shared library; build one with 'cc -shared NAME.c "
                           "$(pkg-config --cflags --libs pathscope) -o NAME.so'");
    }
    return !is_cut_off(head, status.st_size) || FAIL(error, "the file is cut off; build it again");
}

static bool file_holds(const char *path, const uint8_t *bytes, size_t size) {
    FILE *file = fopen(path, "rb");
    uint8_t block[1 << 14];
    size_t done = 0;
    bool is_same = file != NULL;
    for (size_t count = 0; is_same && (count = fread(block, 1, sizeof block, file)) > 0;
         done += count) {
        is_same = count <= size - done && memcmp(block, bytes + done, count) == 0;
    }
    if (file) {
        fclose(file);
    }
    return is_same && done == size;
}

// The file's name is cut from the loader's message, because the caller adds it.
static void *open_library(const char *path, struct error *error) {
    void *library = check_file(path, error) ? dlopen(path, RTLD_NOW | RTLD_LOCAL) : NULL;
    const char *trouble = library ? NULL : dlerror();
    if (trouble) {
        const size_t length = strlen(path);
        error_set(error, "cannot load it: %s",
                  strncmp(trouble, path, length) == 0
                      ? trouble + length + strspn(trouble + length, ": ")
                      : trouble);
    }
    return library;
}

static void *open_copy(const uint8_t *bytes, size_t size, const char *folder, struct error *error) {
    struct file_path copy = file_path_join(folder, ".pathscope-XXXXXX");
    const int file = mkstemp(copy.text);
    const bool copied = (file >= 0 && write(file, bytes, size) == (ssize_t)size) ||
                        FAIL(error, "cannot copy it to %s: %s", folder, strerror(errno));
    void *library = copied ? open_library(copy.text, error) : NULL;
    if (file >= 0) {
        close(file);
        unlink(copy.text);
    }
    return library;
}

const void *library_find(const char *path, const uint8_t *bytes, size_t size, const char *symbol,
                         struct error *error) {
    const struct file_path whole = file_path_absolute(path);
    const char *temporary = getenv("TMPDIR");
    void *library = NULL;
    if (!bytes || file_holds(whole.text, bytes, size)) {
        library = open_library(whole.text, error);
    } else {
        // Its own folder may be read-only, and the temporary one may not let code run.
        library = open_copy(bytes, size, file_path_folder(whole.text).text, error);
        library = library
                      ? library
                      : open_copy(bytes, size, temporary && *temporary ? temporary : "/tmp", error);
    }
    const void *address = library ? dlsym(library, symbol) : NULL;
    if (library && !address) {
        error_set(error, "it has no symbol '%s'; define that, and not as static", symbol);
    }
    return address;
}
