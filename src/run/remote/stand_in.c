#include "run/remote/stand_in.h"

#include "platform/streams.h"

#include <assert.h>
#include <stdlib.h>

struct stand_in {
    struct ps_planner planner;
    struct plugin_version version;
    struct byte_array table; // the texts point into it
    struct ps_param params[PS_MAX_PARAMS + 1];
    const char **choices[PS_MAX_PARAMS];
    struct ps_line *lines;
};

// A struct goes whole, and then what its pointers stand for.
static bool describe_param(const struct ps_param *param, struct byte_array *out) {
    size_t choices = 0;
    while (param->choices && param->choices[choices]) {
        choices++;
    }
    bool done = wire_put(out, param, sizeof *param) && wire_put_text(out, param->name) &&
                wire_put_text(out, param->label) && wire_put_text(out, param->help) &&
                wire_put_text(out, param->initial) && wire_put(out, &choices, sizeof choices);
    for (size_t i = 0; i < choices; i++) {
        done = done && wire_put_text(out, param->choices[i]);
    }
    return done;
}

bool stand_in_describe(const struct ps_planner *planner, struct byte_array *table) {
    const size_t counts[] = {planner_param_count(planner), planner_line_count(planner)};
    bool done = wire_put(table, planner, sizeof *planner) && wire_put_text(table, planner->name) &&
                wire_put_text(table, planner->title) && wire_put_text(table, planner->summary) &&
                wire_put(table, counts, sizeof counts);
    for (size_t i = 0; i < counts[0]; i++) {
        done = done && describe_param(&planner->params[i], table);
    }
    for (size_t i = 0; i < counts[1]; i++) {
        done = done && wire_put_text(table, planner->pseudocode[i].code) &&
               wire_put_text(table, planner->pseudocode[i].meaning);
    }
    return done;
}

// The worker works it out, and a run then has it.
static double not_known_here(const struct ps_problem *problem) {
    (void)problem;
    return 0;
}

// It only shows that the planner can repair its search.
static void repairs_elsewhere(void *planner, const ps_node *nodes, size_t count) {
    (void)planner;
    (void)nodes;
    (void)count;
}

static bool read_param(struct stand_in *self, size_t index, struct span *rest) {
    struct ps_param *param = &self->params[index];
    size_t count = 0;
    wire_take_value(rest, param, sizeof *param);
    param->name = wire_take_text(rest);
    param->label = wire_take_text(rest);
    param->help = wire_take_text(rest);
    param->initial = wire_take_text(rest);
    param->automatic = param->automatic ? not_known_here : NULL;
    wire_take_value(rest, &count, sizeof count);
    const char **choices = count > 0 ? calloc(count + 1, sizeof *choices) : NULL;
    for (size_t i = 0; choices && i < count; i++) {
        choices[i] = wire_take_text(rest);
    }
    self->choices[index] = choices;
    param->choices = choices;
    return count == 0 || choices;
}

static bool read_lines(struct stand_in *self, size_t count, struct span *rest) {
    self->lines = calloc(count + 1, sizeof *self->lines);
    for (size_t i = 0; self->lines && i < count; i++) {
        self->lines[i].code = wire_take_text(rest);
        const char *meaning = wire_take_text(rest);
        self->lines[i].meaning = *meaning ? meaning : NULL;
    }
    self->planner.pseudocode = self->lines;
    return self->lines != NULL;
}

static bool read_table(struct stand_in *self) {
    struct span rest = {self->table.items, self->table.count};
    struct ps_planner given = {0};
    size_t counts[2] = {0};
    wire_take_value(&rest, &given, sizeof given);
    self->planner = (struct ps_planner){.api_version = given.api_version,
                                        .needs = given.needs,
                                        .order = given.order,
                                        .traits = given.traits | TRAIT_REMOTE,
                                        .params = self->params,
                                        .repair = given.repair ? repairs_elsewhere : NULL};
    self->planner.name = wire_take_text(&rest);
    self->planner.title = wire_take_text(&rest);
    self->planner.summary = wire_take_text(&rest);
    wire_take_value(&rest, counts, sizeof counts);
    for (size_t i = 0; i < counts[0] && i < PS_MAX_PARAMS; i++) {
        if (!read_param(self, i, &rest)) {
            return false;
        }
    }
    return read_lines(self, counts[1], &rest);
}

struct ps_planner *stand_in_create(struct span table, const struct plugin_version *version) {
    struct stand_in *self = calloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    self->version.path = version->path;
    self->version.write_scene = version->write_scene;
    if (!ARRAY_COPY(&self->version.contents, &version->contents) ||
        !ARRAY_APPEND(&self->table, table.bytes, table.size) || !read_table(self)) {
        stand_in_destroy(&self->planner);
        return NULL;
    }
    return &self->planner;
}

void stand_in_destroy(struct ps_planner *planner) {
    struct stand_in *self = CONTAINER_OF(planner, struct stand_in, planner);
    for (size_t i = 0; i < PS_MAX_PARAMS; i++) {
        free((void *)self->choices[i]);
    }
    free(self->lines);
    free(self->table.items);
    free(self->version.contents.items);
    free(self);
}

bool stand_in_start(const struct scene *scene, const struct planner_config *config,
                    struct inbox *inbox, struct error *error) {
    assert(config->planner->traits & TRAIT_REMOTE);
    const struct plugin_version *version =
        &CONST_CONTAINER_OF(config->planner, struct stand_in, planner)->version;
    struct scene alone = *scene;
    alone.planners[0] = *config;
    alone.planner_count = 1;
    alone.lesson = (struct lesson){0};
    char *text = NULL;
    size_t size = 0;
    FILE *file = stream_to_memory(&text, &size);
    if (file) {
        version->write_scene(&alone, file);
    }
    const bool started = ((file && fclose(file) == 0) || FAIL_MEMORY(error)) &&
                         inbox_open(inbox, version->path.text,
                                    (struct span){version->contents.items, version->contents.count},
                                    (struct span){(const uint8_t *)text, size}, error);
    free(text);
    return started;
}
