#include "run/plugins/plugin.h"

#include "base/number.h"
#include "planners/registry.h"
#include "platform/interrupt.h"
#include "platform/library.h"
#include "run/plugins/plugin_table.h"
#include "run/python/python_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_MB = 256 };

// One that has been replaced stays, for the runs and the steps of undo that still point to it.
struct plugin {
    const struct ps_planner *planner;
    struct file_path name; // as the user gave it
    struct file_path path;
    const struct plugin *successor;
    struct plugin *older;
};

static struct plugin *newest;
static double most_patience = 1e6;

bool plugin_is_named(const char *path) {
    return library_is_named(path) || python_file_is_named(path);
}

struct file_path plugin_path(const char *name) {
    return file_path_join(file_path_absolute(file_path_folder(name).text).text,
                          file_path_name(name));
}

bool plugin_read(const char *path, struct byte_array *contents, struct error *error) {
    if (file_path_is_folder(path)) {
        return FAIL(error, "this is a folder; name a .py file, or a compiled plug-in");
    }
    FILE *file = fopen(path, "rb");
    uint8_t block[1 << 14];
    bool is_read = file || FAIL(error, "%s", strerror(errno));
    contents->count = 0;
    for (size_t count = 0; is_read && (count = fread(block, 1, sizeof block, file)) > 0;) {
        is_read = (contents->count < (size_t)LARGEST_MB * 1000 * 1000 ||
                   FAIL(error, "a plug-in may have up to %d MB", LARGEST_MB)) &&
                  (ARRAY_APPEND(contents, block, count) || FAIL_MEMORY(error));
    }
    if (file) {
        fclose(file);
    }
    return is_read;
}

static const struct plugin *plugin_of(const struct ps_planner *planner) {
    const struct plugin *plugin = newest;
    while (plugin && plugin->planner != planner) {
        plugin = plugin->older;
    }
    return plugin;
}

bool plugin_enlist(const struct ps_planner *planner, const char *name, const char *path,
                   struct error *error) {
    const struct ps_planner *namesake = registry_find(planner->name);
    if (namesake && !plugin_of(namesake)) {
        return FAIL(error,
                    "a built-in planner is called '%s' too; use another name, such as 'my-%s'",
                    planner->name, planner->name);
    }
    struct plugin *plugin = malloc(sizeof *plugin);
    if (!plugin) {
        return FAIL_MEMORY(error);
    }
    *plugin = (struct plugin){planner, file_path_of(name), file_path_of(path), NULL, newest};
    for (struct plugin *other = newest; other; other = other->older) {
        if (!other->successor &&
            (other->planner == namesake || strcmp(other->path.text, path) == 0)) {
            registry_remove(other->planner);
            other->successor = plugin;
        }
    }
    if (!registry_add(planner)) {
        free(plugin);
        return FAIL(error, "there is room for only %d planners", REGISTRY_LIMIT);
    }
    newest = plugin;
    return true;
}

// `bytes` may be NULL for a library, which is then loaded as it is.
static const struct ps_planner *load(const char *name, const char *path, const uint8_t *bytes,
                                     size_t size, struct error *error) {
    const bool is_python = python_file_is_named(path);
    struct plugin_table *table = malloc(sizeof *table);
    if (!table) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    if (!is_python) {
        interrupt_explain_crashes("pathscope: it crashed with a plug-in loaded; 'pathscope check "
                                  "--plugin FILE' looks for a "
                                  "small scene on which the plug-in crashes\n");
    }
    const struct ps_planner *given =
        is_python ? python_file_load(path, bytes, size, error)
                  : library_find(path, bytes, size, "pathscope_planner", error);
    if (given && plugin_table_read(table, given, error) &&
        plugin_enlist(&table->planner, name, path, error)) {
        table->planner.traits |= is_python ? TRAIT_APART : 0;
        return &table->planner;
    }
    free(table);
    return NULL;
}

const struct ps_planner *plugin_load_bytes(const char *path, const uint8_t *bytes, size_t size,
                                           struct error *error) {
    return load(path, path, bytes, size, error);
}

const struct ps_planner *plugin_load(const char *name, struct error *error) {
    const struct file_path path = plugin_path(name);
    struct byte_array contents = {0};
    const struct ps_planner *planner =
        !python_file_is_named(name) || plugin_read(path.text, &contents, error)
            ? load(name, path.text, contents.items, contents.count, error)
            : NULL;
    free(contents.items);
    if (!planner) {
        error_prefix(error, "%s", name);
    }
    return planner;
}

bool plugin_follow(struct planner_config *config) {
    const struct plugin *plugin = plugin_of(config->planner);
    if (!plugin || !plugin->successor) {
        return false;
    }
    while (plugin->successor) {
        plugin = plugin->successor;
    }
    const struct planner_config old = *config;
    *config = config_default(plugin->planner);
    for (size_t i = 0; i < planner_param_count(old.planner); i++) {
        const int index = planner_find_param(config->planner, old.planner->params[i].name);
        char value[CONFIG_TEXT_SIZE];
        struct error ignored;
        config_value_text(&old, i, value, sizeof value);
        if (index >= 0 && !config_is_default(&old, i)) {
            config_set(config, (size_t)index, value, &ignored);
        }
    }
    return true;
}

const char *plugin_file(const struct ps_planner *planner) {
    const struct plugin *plugin = plugin_of(planner);
    return plugin ? plugin->name.text : NULL;
}

double plugin_patience(void) {
    const char *text = getenv("PATHSCOPE_PATIENCE");
    double seconds = 0;
    return min_real(text && number_parse(text, &seconds) && seconds > 0 ? seconds : 10,
                    most_patience);
}

void plugin_limit_patience(double seconds) {
    most_patience = min_real(seconds, 1e6);
}
