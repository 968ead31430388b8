#include "cli/setup.h"

#include "base/embedded.h"
#include "formats/load.h"
#include "record/sink.h"

#include <stdio.h>

static bool read_load_options(const struct options *options, struct load_options *load,
                              struct error *error) {
    double threshold = 0;
    *load = (struct load_options){
        .picture = {.has_threshold = option_given(options, OPTION_THRESHOLD),
                    .invert = option_given(options, OPTION_INVERT)},
        .keep_picture = options->command == COMMAND_WINDOW,
        .scenario_map = options->values[OPTION_MAP],
    };
    const bool read =
        option_whole(options, OPTION_THRESHOLD, 0, 255, &threshold, error) &&
        option_real(options, OPTION_RESIZE, RESIZE_LOW, RESIZE_HIGH, &load->picture.resize, error);
    load->picture.threshold = (int)threshold;
    return read;
}

static bool apply_rules(const struct options *options, struct world *world, struct error *error) {
    int moves = world->rules.diagonals;
    int corners = (int)world->rules.corners;
    int unknown = world->grid.unknown_is_free;
    const bool read =
        option_word(options, OPTION_MOVES, move_count_names, &moves, error) &&
        option_word(options, OPTION_CUT_CORNERS, corner_rule_names, &corners, error) &&
        option_word(options, OPTION_UNKNOWN, unknown_rule_names, &unknown, error) &&
        option_real(options, OPTION_DIAGONAL_COST, DIAGONAL_COST_LOW, DIAGONAL_COST_HIGH,
                    &world->rules.diagonal_cost, error);
    world->rules.diagonals = moves;
    world->rules.corners = (enum corner_rule)corners;
    world->grid.unknown_is_free = unknown;
    return read;
}

static bool apply_query(const struct options *options, struct scene *scene, struct error *error) {
    for (enum end end = END_START; end < END_COUNT; end++) {
        const enum option_id id = end == END_START ? OPTION_START : OPTION_GOAL;
        double place[2];
        if (!option_tuple(options, id, ",", place, 2, error)) {
            return false;
        }
        if (option_given(options, id)) {
            scene_place(scene, end,
                        option_given(options, OPTION_METRES)
                            ? frame_to_cells(&scene->frame, point_of(place))
                            : point_of(place));
        }
    }
    return true;
}

static bool convert_lengths(struct choice *choice, double resolution, struct error *error) {
    for (size_t i = 0; i < planner_param_count(choice->planner); i++) {
        const struct setting *setting = &choice->settings[i];
        if (choice->planner->params[i].type == PS_PARAM_LENGTH && !setting->automatic &&
            !choice_set(choice, i, label_format("%.17g", setting->values[0] / resolution).text,
                        error)) {
            return FAIL_IN(error, "in cells");
        }
    }
    return true;
}

static bool apply_planners(const struct options *options, struct scene *scene,
                           struct error *error) {
    for (size_t i = 0; i < options->planner_count; i++) {
        if (!choice_parse(&scene->planners[i], options->planners[i], error) ||
            (option_given(options, OPTION_METRES) &&
             !convert_lengths(&scene->planners[i], scene->frame.resolution, error))) {
            return false;
        }
        scene->planner_count = options->planner_count;
    }
    double seed = (double)scene->seed;
    const bool read = option_whole(options, OPTION_SEED, 0, SEED_MAX, &seed, error);
    scene->seed = (uint64_t)seed;
    return read;
}

static bool apply_options(const struct options *options, const char *name,
                          struct document *document, struct error *error) {
    struct scene *scene = &document->scene;
    const bool metres = option_given(options, OPTION_METRES);
    if (metres && scene->frame.resolution == 0) {
        return FAIL(error, "%s: --metres needs a map with a scale; open a ROS map's YAML file",
                    name);
    }
    if (option_given(options, OPTION_MAP) && document->format != FORMAT_SCENARIO) {
        return FAIL(error, "%s: --map goes with a scenario file, and this is not one", name);
    }
    if (option_given(options, OPTION_TITLE)) {
        text_copy(scene->title, sizeof scene->title, options->values[OPTION_TITLE]);
        text_make_printable(scene->title);
    }
    return apply_rules(options, &scene->world, error) && apply_query(options, scene, error) &&
           apply_planners(options, scene, error) &&
           (!option_given(options, OPTION_LAYERS) ||
            layers_parse(&scene->layers, options->values[OPTION_LAYERS], error)) &&
           (scene_check_query(scene, metres, error) || FAIL_IN(error, "%s", name));
}

struct document *setup_load(const struct options *options, struct error *error) {
    const char *name = options->file ? options->file : embedded_scenes[0].name;
    struct load_options load;
    struct document *document =
        read_load_options(options, &load, error) ? document_load(name, &load, error) : NULL;
    if (document && !apply_options(options, name, document, error)) {
        document_destroy(document);
        return NULL;
    }
    return document;
}

bool setup_need_query(const struct options *options, const struct scene *scene,
                      struct error *error) {
    for (enum end end = END_START; end < END_COUNT; end++) {
        if (!scene->query.ends[end].placed) {
            return FAIL(error, "%s: it has no %s; give --%s X,Y", options->file, end_names[end],
                        end_names[end]);
        }
    }
    return true;
}

bool setup_protect_input(const struct options *options, const struct document *document,
                         const char *path, struct error *error) {
    bool is_input = path_is_same_file(path, options->file);
    for (size_t i = 0; i < document->map_count; i++) {
        is_input |= path_is_same_file(path, document->maps[i].text) ||
                    frames_include(path, document->maps[i].text);
    }
    return !is_input || FAIL(error, "%s: this is the file being read; write to another name", path);
}

void setup_print_notes(const struct document *document, size_t planners) {
    const struct scene *scene = &document->scene;
    for (size_t i = 0; i < document->note_count; i++) {
        fprintf(stderr, "pathscope: note: %s\n", document->notes[i].message);
    }
    for (size_t i = 0; i < planners; i++) {
        struct error warning;
        if (scene_heuristic_warning(scene, &scene->planners[i], &warning)) {
            fprintf(stderr, "pathscope: warning: %s\n", warning.message);
        }
        if (scene_terrain_warning(scene, &scene->planners[i], &warning)) {
            fprintf(stderr, "pathscope: warning: %s\n", warning.message);
        }
    }
}

bool setup_theme(const struct options *options, struct theme *theme, struct error *error) {
    const char *names[THEME_LIMIT + 1];
    int index = 0;
    theme_names(names);
    return option_word(options, OPTION_THEME, names, &index, error) &&
           theme_load(theme, index, error);
}

bool setup_size(const struct options *options, int low, int high, int *width, int *height,
                struct error *error) {
    double size[2];
    if (!option_given(options, OPTION_SIZE)) {
        return true;
    }
    if (!option_tuple(options, OPTION_SIZE, "xX", size, 2, error)) {
        return false;
    }
    for (size_t i = 0; i < 2; i++) {
        if (size[i] < low || size[i] > high || size[i] != floor(size[i])) {
            return FAIL(error, "--size must be whole pixels from %d to %d each way, not '%.60s'",
                        low, high, options->values[OPTION_SIZE]);
        }
    }
    *width = (int)size[0];
    *height = (int)size[1];
    return true;
}
