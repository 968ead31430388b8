#include "cli/marks.h"
#include "cli/setup.h"
#include "planners/registry.h"
#include "platform/interrupt.h"
#include "run/plugins/plugin.h"

#include <stdlib.h>
#include <string.h>

#define USUAL_SECONDS 20.0

struct checking {
    const struct options *options;
    struct demands demands;
    const char *folder; // or NULL
    bool is_marking;    // files, and not one planner by its name
    struct check_sheet *sheets;
    size_t count;
};

static void show_progress(double share) {
    progress_show("checking", share);
}

static bool read_options(struct checking *self, struct error *error) {
    const struct options *options = self->options;
    self->demands = (struct demands){.seconds = USUAL_SECONDS,
                                     .is_optimal = option_given(options, OPTION_OPTIMAL)};
    self->is_marking =
        options->files.count > 0 || (options->plugins.count > 1 && options->planners.count == 0);
    self->count = self->is_marking ? options->files.count + options->plugins.count : 1;
    for (size_t i = 0; i < options->outputs.count; i++) {
        const char *path = options->outputs.items[i];
        if (self->folder && !marks_are_named(path)) {
            return FAIL(
                error,
                "check writes its scenes to one folder; a table's name ends with .csv or .xml");
        }
        self->folder = marks_are_named(path) ? self->folder : path;
    }
    return (!self->is_marking || options->planners.count == 0 ||
            FAIL(error,
                 "to check a file with other settings, give --plugin FILE -p NAME:key=value")) &&
           option_real(options, OPTION_TIMEOUT, 0.1, 86400, &self->demands.seconds, error);
}

// Students' files often have one name, so among many, a file's folder is named for its whole path.
static struct file_path folder_for(const struct checking *self, const struct check_sheet *sheet) {
    if (self->count == 1) {
        return file_path_of(self->folder
                                ? self->folder
                                : label_format("check-%s", sheet->config.planner->name).text);
    }
    struct file_path name = file_path_of(sheet->file.text + strspn(sheet->file.text, "./"));
    for (char *at = strpbrk(name.text, "/."); at; at = strpbrk(at, "/.")) {
        *at = '_';
    }
    for (const struct check_sheet *other = self->sheets; other < sheet; other++) {
        if (strcmp(file_path_name(other->folder.text), name.text) == 0) {
            text_append(name.text, sizeof name.text, "-%zu", (size_t)(sheet - self->sheets) + 1);
        }
    }
    return file_path_join(self->folder ? self->folder : "check-scenes", name.text);
}

static bool choose_planner(const struct checking *self, struct check_sheet *sheet,
                           struct error *error) {
    const struct options *options = self->options;
    if (!setup_plugins(options, error)) {
        return false;
    }
    sheet->config = config_default(registry_entry(registry_count() - 1)->planner);
    if (options->planners.count > 1 || options->planners.count + options->plugins.count == 0) {
        return FAIL(error, "check tests one planner, or many files; give -p NAME or --plugin FILE, "
                           "or name the files");
    }
    if (options->planners.count == 1 &&
        !config_parse(&sheet->config, options->planners.items[0], error)) {
        return false;
    }
    const char *file = plugin_file(sheet->config.planner);
    sheet->file = file_path_of(file ? file : "");
    sheet->folder = folder_for(self, sheet);
    return true;
}

// Among many files, one that does not load gets a row of its own.
static bool load_file(const struct checking *self, size_t index, struct error *error) {
    const struct options *options = self->options;
    struct check_sheet *sheet = &self->sheets[index];
    sheet->file = file_path_of(index < options->files.count
                                   ? options->files.items[index]
                                   : options->plugins.items[index - options->files.count]);
    const struct ps_planner *planner = NULL;
    if (plugin_is_named(sheet->file.text) || index >= options->files.count) {
        planner = plugin_load(sheet->file.text, &sheet->error);
    } else {
        error_set(&sheet->error,
                  "%s: check takes planners, as .py files or compiled plug-ins; for a built-in "
                  "one, give -p NAME",
                  sheet->file.text);
    }
    if (planner) {
        sheet->error.message[0] = '\0';
        sheet->config = config_default(planner);
        sheet->folder = folder_for(self, sheet);
        registry_remove(planner);
    }
    text_make_printable(sheet->error.message);
    *error = sheet->error;
    return planner || self->count > 1 || self->options->outputs.count > (self->folder != NULL);
}

static bool check_all(const struct checking *self, struct error *error) {
    for (size_t i = 0; i < self->count; i++) {
        struct check_sheet *sheet = &self->sheets[i];
        plugin_limit_patience(HUGE_VAL);
        if (!(self->is_marking ? load_file(self, i, error) : choose_planner(self, sheet, error))) {
            return false;
        }
        if (sheet->config.planner) {
            sheet->battery = battery_run(&sheet->config, &self->demands, show_progress, error);
            progress_clear();
        }
        if (sheet->config.planner && !sheet->battery) {
            return false;
        }
        if (!option_given(self->options, OPTION_JSON) && (self->count > 1 || !sheet->battery)) {
            sheet_print_briefly(sheet);
            fflush(stdout);
        }
    }
    return true;
}

static bool report(const struct checking *self, struct error *error) {
    const struct words *outputs = &self->options->outputs;
    bool is_sound = true;
    interrupt_catch();
    for (size_t i = 0; is_sound && i < self->count; i++) {
        is_sound = sheet_write_scenes(&self->sheets[i], error);
    }
    for (size_t i = 0; is_sound && i < outputs->count; i++) {
        is_sound = !marks_are_named(outputs->items[i]) ||
                   marks_save(self->sheets, self->count, outputs->items[i], error);
    }
    if (is_sound && option_given(self->options, OPTION_JSON) && self->is_marking) {
        json_t *files = json_array();
        for (size_t i = 0; i < self->count; i++) {
            json_array_append_new(files, sheet_json(&self->sheets[i]));
        }
        return json_print(json_pack("{so}", "files", files), error);
    }
    if (is_sound && option_given(self->options, OPTION_JSON)) {
        return json_print(sheet_json(self->sheets), error);
    }
    if (is_sound && self->count == 1 && self->sheets->battery) {
        sheet_print(self->sheets);
    }
    return is_sound;
}

enum exit_status command_check(const struct options *options, struct error *error) {
    struct checking self = {.options = options};
    const bool is_sound =
        read_options(&self, error) &&
        ((self.sheets = calloc(self.count, sizeof *self.sheets)) || FAIL_MEMORY(error)) &&
        check_all(&self, error) && report(&self, error);
    bool has_failed = false;
    for (size_t i = 0; self.sheets && i < self.count; i++) {
        has_failed |= !self.sheets[i].battery || sheet_failures(&self.sheets[i]) > 0;
        battery_destroy(self.sheets[i].battery);
    }
    free(self.sheets);
    return !is_sound ? EXIT_ERROR : has_failed ? EXIT_NO_PATH : EXIT_DONE;
}
