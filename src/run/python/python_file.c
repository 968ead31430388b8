#include "run/python/python_file.h"

#include "base/number.h"
#include "planners/registry.h"
#include "planners/support/preset.h"
#include "run/plugins/plugin.h"
#include "run/plugins/plugin_table.h"
#include "run/python/python_planner.h"

#include <ctype.h>
#include <stdlib.h>

enum { MOST_CHOICES = 32 };

// An import of a large library may take long the first time.
#define LOAD_PATIENCE 3

struct python_file {
    struct python_source source;
    struct byte_array description; // the texts point into it
    struct ps_planner planner;
    char name[PLUGIN_LONGEST_NAME + 1];
    char title[PLUGIN_LONGEST_TEXT + 1];
    struct ps_param params[PS_MAX_PARAMS + 1];
    const char *choices[PS_MAX_PARAMS][MOST_CHOICES + 1];
    struct python_file *older; // keeps every one within reach
    struct ps_line lines[];
};

static struct python_file *newest;

bool python_file_is_named(const char *path) {
    return text_has_suffix(path, ".py");
}

// The table is copied when it is checked, but the copy has the same lines.
static void *create(const struct ps_problem *problem) {
    const struct ps_line *lines = solver_of(problem)->config.planner->pseudocode;
    return python_planner_create(&CONST_CONTAINER_OF(lines, struct python_file, lines)->source,
                                 problem);
}

// The file's own name, unless a built-in planner has that.
static void choose_name(struct python_file *self) {
    struct file_path stem = file_path_stem(self->source.path.text);
    size_t length = 0;
    for (const char *at = stem.text; *at; at++) {
        if ((unsigned char)*at < 0x80 && isalnum((unsigned char)*at)) {
            stem.text[length++] = (char)tolower(*at);
        } else if (length > 0 && stem.text[length - 1] != '-') {
            stem.text[length++] = '-';
        }
    }
    stem.text[length - (length > 0 && stem.text[length - 1] == '-')] = '\0';
    text_copy(self->name, sizeof self->name, length > 0 ? stem.text : "my-planner");
    const struct ps_planner *namesake = registry_find(self->name);
    if (namesake && !(namesake->traits & TRAIT_UNTRUSTED)) {
        text_copy(self->name, sizeof self->name, label_format("my-%.32s", stem.text).text);
    }
    text_copy(self->title, sizeof self->title, file_path_name(self->source.path.text));
    text_make_printable(self->title);
}

struct fields {
    char *next;
    char *end; // just after a NUL
};

// Cut to the length that a table allows. It is empty if there is none left.
static char *take_field(struct fields *fields) {
    char *field = fields->next;
    if (field >= fields->end) {
        return fields->end - 1;
    }
    const size_t length = strlen(field);
    size_t cut = length < PLUGIN_LONGEST_TEXT ? length : PLUGIN_LONGEST_TEXT;
    while (cut > 0 && (field[cut] & 0xC0) == 0x80) {
        cut--;
    }
    field[cut] = '\0';
    fields->next += length + 1;
    text_make_printable(field);
    return field;
}

static void split_choices(char *words, const char **choices) {
    for (size_t i = 0; *words && i < MOST_CHOICES; i++) {
        const size_t length = strcspn(words, " ");
        choices[i] = words;
        words += length + (words[length] != '\0');
        words[-1] = (char)(words[-1] == ' ' ? '\0' : words[-1]);
    }
}

// As Parameter.fields in table.py.
static struct ps_param read_param(struct fields *fields, const char **choices) {
    struct ps_param param = {.name = take_field(fields), .help = "A keyword of plan."};
    const char *kind = take_field(fields);
    param.initial = take_field(fields);
    number_parse(take_field(fields), &param.high);
    number_parse(take_field(fields), &param.slider_high);
    split_choices(take_field(fields), choices);
    param.low = -param.high;
    param.choices = *choices ? choices : NULL;
    param.type = *choices                       ? PS_PARAM_CHOICE
                 : strcmp(kind, "integer") == 0 ? PS_PARAM_INTEGER
                 : strcmp(kind, "list") == 0    ? PS_PARAM_LIST
                                                : PS_PARAM_REAL;
    return param;
}

static bool read_params(struct python_file *self, struct fields *fields, struct error *error) {
    double count = 0;
    number_parse(take_field(fields), &count);
    if (!record_is_index(count, PS_MAX_PARAMS)) {
        return FAIL(error, "plan may have up to %d keywords that become controls",
                    PS_MAX_PARAMS - 1);
    }
    for (size_t i = 0; i < (size_t)count; i++) {
        self->params[i] = read_param(fields, self->choices[i]);
    }
    if (self->planner.needs == PS_NEEDS_GRAPH &&
        planner_find_param(&self->planner, "heuristic") < 0) {
        self->params[(size_t)count] = (struct ps_param)HEURISTIC_PARAM;
    }
    return true;
}

// As Table.description in table.py.
static bool read_description(struct python_file *self, size_t most_lines, struct error *error) {
    char *text = (char *)self->description.items;
    struct fields fields = {text, text + self->description.count};
    const char *needs = take_field(&fields);
    const bool is_plane = strcmp(needs, "plane") == 0;
    self->planner = (struct ps_planner){
        .api_version = PS_API_VERSION,
        .name = self->name,
        .title = self->title,
        .needs = is_plane || strcmp(needs, "space") == 0 ? PS_NEEDS_SPACE : PS_NEEDS_GRAPH,
        .traits = PS_SHOWS_SOURCE | (is_plane ? (unsigned)PS_NEEDS_PLANE : 0) |
                  (strcmp(needs, "grid") == 0 ? (unsigned)PS_NEEDS_CELLS : 0),
        .params = self->params,
        .pseudocode = self->lines,
        .create = create,
        .step = python_planner_step,
        .destroy = python_planner_destroy,
    };
    const char *summary = take_field(&fields);
    self->planner.summary = *summary ? summary : "A planner in Python.";
    if (!read_params(self, &fields, error)) {
        return false;
    }
    for (size_t i = 0; fields.next < fields.end; i++) {
        if (i == most_lines) {
            return FAIL(error, "a planner's file may have up to %d lines",
                        PLUGIN_MOST_SOURCE_LINES);
        }
        self->lines[i].code = take_field(&fields);
    }
    choose_name(self);
    return true;
}

// What it printed on the way is dropped, since each run prints it again.
static bool describe(struct python_file *self, struct error *error) {
    struct talk talk = {.source = &self->source, .patience = LOAD_PATIENCE * plugin_patience()};
    struct record record;
    talk_add_field(&talk, "describe");
    talk_add_field(&talk, "0");
    talk_add_field(&talk, "");
    for (size_t place = 0; talk_peek(&talk, &place, &record); place = 0) {
        talk_drop(&talk, place);
    }
    const struct byte_array *text = &talk.description;
    const bool is_described =
        talk.end == TALK_DONE && text->count > 0 && !text->items[text->count - 1];
    *error = talk.cause;
    if (talk.last_line > 0) {
        error_prefix(error, "line %d", talk.last_line);
    }
    const bool is_stored =
        is_described && (ARRAY_COPY(&self->description, text) || FAIL_MEMORY(error));
    talk_finish(&talk);
    return is_stored;
}

const struct ps_planner *python_file_load(const char *path, const uint8_t *bytes, size_t size,
                                          struct error *error) {
    // A file has no more lines than bytes.
    const size_t most_lines = size < PLUGIN_MOST_SOURCE_LINES ? size + 1 : PLUGIN_MOST_SOURCE_LINES;
    struct python_file *self = calloc(1, sizeof *self + (most_lines + 1) * sizeof *self->lines);
    if (!self) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    self->older = newest;
    newest = self;
    self->source.path = file_path_of(path);
    return (ARRAY_ASSIGN(&self->source.contents, bytes, size) || FAIL_MEMORY(error)) &&
                   describe(self, error) && read_description(self, most_lines, error)
               ? &self->planner
               : NULL;
}
