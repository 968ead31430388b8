#include "cli/setup.h"

#include "base/embedded.h"
#include "formats/load.h"
#include "formats/maps/scenario.h"
#include "formats/scene/scene_file.h"
#include "formats/scene/scene_lesson.h"
#include "planners/registry.h"
#include "record/frames.h"
#include "run/remote/plugin_watch.h"

#include <stdio.h>
#include <string.h>

bool setup_plugins(const struct options *options, struct error *error) {
    for (size_t i = 0; i < options->plugins.count; i++) {
        const size_t before = registry_count();
        const struct ps_planner *planner =
            options->command == COMMAND_WINDOW
                ? plugin_watch_load(options->plugins.items[i], scene_file_write, error)
                : plugin_load(options->plugins.items[i], error);
        if (!planner) {
            return false;
        }
        if (registry_count() == before) {
            return FAIL(error, "%s: an earlier plug-in is called '%s' too; give each its own %s",
                        options->plugins.items[i], planner->name,
                        planner->traits & PS_SHOWS_SOURCE ? "file name" : ".name");
        }
        const struct ps_planner *namesake =
            registry_find(file_path_stem(options->plugins.items[i]).text);
        if (namesake && !plugin_file(namesake) && (planner->traits & PS_SHOWS_SOURCE)) {
            fprintf(stderr,
                    "pathscope: note: '%s' is a built-in planner, so yours is called '%s'\n",
                    namesake->name, planner->name);
        }
    }
    return true;
}

static bool apply_query(const struct options *options, struct document *document,
                        struct error *error) {
    struct scene *scene = &document->scene;
    const struct robot_ops *robot = robot_ops(&scene->world.robot);
    const int dimension = robot_dimension(&scene->world.robot);
    for (enum end end = END_START; end < END_COUNT; end++) {
        const enum option_id id = end == END_START ? OPTION_START : OPTION_GOAL;
        double state[PS_MAX_DIMENSION];
        if (document->reading.symbol_count > 0 && setup_mark(options, id)) {
            continue; // the maze's reader has placed it
        }
        if (!world_has_space(&scene->world)) {
            if (option_given(options, id) &&
                !world_parse_name(&scene->world, options->values[id], state, error)) {
                return FAIL_IN(error, "--%s", end_names[end]);
            }
        } else if (!option_tuple(options, id, ",", state, (size_t)dimension, error)) {
            return robot->say_state_form && FAIL(error, "--%s must be %s", end_names[end],
                                                 robot->say_state_form(&scene->world.robot).text);
        }
        if (option_given(options, id) && option_given(options, OPTION_METRES) &&
            robot->is_in_plane) {
            scene_place(scene, end, map_frame_to_cells(&scene->frame, point_of(state)));
        } else if (option_given(options, id)) {
            scene_place_state(scene, end, state);
        }
    }
    return true;
}

static bool convert_lengths(struct planner_config *config, double resolution, struct error *error) {
    for (size_t i = 0; i < planner_param_count(config->planner); i++) {
        const struct setting *setting = &config->settings[i];
        if (config->planner->params[i].type == PS_PARAM_LENGTH && !setting->automatic &&
            !config_set(config, i, label_format("%.17g", setting->values[0] / resolution).text,
                        error)) {
            return FAIL_IN(error, "in cells");
        }
    }
    return true;
}

bool setup_planners(const struct options *options, const struct scene *scene,
                    struct planner_config *configs, size_t limit, struct error *error) {
    const bool in_metres =
        option_given(options, OPTION_METRES) && robot_is_in_plane(&scene->world.robot);
    for (size_t i = 0; i < options->planners.count && i < limit; i++) {
        if (!config_parse(&configs[i], options->planners.items[i], error) ||
            (in_metres && !convert_lengths(&configs[i], scene->frame.resolution, error))) {
            return false;
        }
    }
    return true;
}

// Unless the scene names one of them, a plug-in is loaded in order to be run.
static void choose_plugins(const struct options *options, struct scene *scene) {
    const size_t count = options->plugins.count;
    bool is_named = count == 0;
    for (size_t i = 0; i < scene->planner_count; i++) {
        is_named |= plugin_file(scene->planners[i].planner) != NULL;
    }
    for (size_t i = 0; !is_named && i < count && i < SCENE_MAX_PLANNERS; i++) {
        scene->planners[i] = config_default(registry_entry(registry_count() - count + i)->planner);
        scene->planner_count = i + 1;
    }
}

static bool apply_planners(const struct options *options, struct scene *scene,
                           struct error *error) {
    choose_plugins(options, scene);
    if (!setup_planners(options, scene, scene->planners, SCENE_MAX_PLANNERS, error)) {
        return false;
    }
    if (options->planners.count > 0) {
        scene->planner_count = options->planners.count < SCENE_MAX_PLANNERS
                                   ? options->planners.count
                                   : SCENE_MAX_PLANNERS;
    }
    double seed = (double)scene->seed;
    const bool read = option_whole(options, OPTION_SEED, 0, SEED_MAX, &seed, error);
    scene->seed = (uint64_t)seed;
    return read;
}

// `scen` places each query itself, because there a blocked one is a mismatch and not an error.
static bool choose_query(const struct options *options, const char *name, struct document *document,
                         struct error *error) {
    struct scenario *scenario = &document->scenario;
    double number = 1;
    if (!option_given(options, OPTION_QUERY)) {
        return true;
    }
    if (scenario->count == 0) {
        return FAIL(error, "%s: --query goes with a scenario file, and this is not one", name);
    }
    if (!option_whole(options, OPTION_QUERY, 1, (double)scenario->count, &number, error)) {
        return false;
    }
    scenario->chosen = (size_t)number - 1;
    if (options->command != COMMAND_SCEN) {
        scenario_place(&scenario->items[scenario->chosen], &document->scene);
    }
    return true;
}

static bool apply_look(const struct options *options, struct scene *scene, struct error *error) {
    int colouring = (int)scene->colouring;
    const bool read = option_word(options, OPTION_COLOUR_BY, colouring_names, &colouring, error);
    scene->colouring = (enum colouring)colouring;
    return read && (!option_given(options, OPTION_LAYERS) ||
                    layers_parse(&scene->layers, options->values[OPTION_LAYERS], error));
}

// A start or goal in a wall often means that the file was misread. Its notes say how to mend that.
static bool check_query(const struct document *document, bool metres, struct error *error) {
    if (scene_check_query(&document->scene, metres, error)) {
        return true;
    }
    for (size_t i = 0; i < document->note_count; i++) {
        text_append(error->message, sizeof error->message, " (note: %s)",
                    document->notes[i].message);
    }
    return false;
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
        text_copy_line(scene->title, sizeof scene->title, options->values[OPTION_TITLE]);
        text_make_printable(scene->title);
    }
    return choose_query(options, name, document, error) && setup_world(options, scene, error) &&
           apply_query(options, document, error) && setup_task(options, scene, error) &&
           apply_planners(options, scene, error) && apply_look(options, scene, error) &&
           (check_query(document, metres, error) || FAIL_IN(error, "%s", name));
}

struct document *setup_load(const struct options *options, struct error *error) {
    const char *name = options->file ? options->file : embedded_scenes[0].name;
    struct load_options load;
    struct document *document =
        setup_load_options(options, &load, error) ? document_load(name, &load, error) : NULL;
    if (document && !apply_options(options, name, document, error)) {
        document_destroy(document);
        return NULL;
    }
    if (document) {
        scene_review_lesson(&document->scene);
    }
    return document;
}

bool setup_need_query(const struct options *options, const struct scene *scene,
                      struct error *error) {
    for (enum end end = END_START; end < END_COUNT; end++) {
        if (!scene->query.ends[end].placed) {
            return FAIL(error, "%s: it has no %s; give --%s %s", options->file, end_names[end],
                        end_names[end],
                        world_has_space(&scene->world)
                            ? robot_ops(&scene->world.robot)->state_syntax
                            : "NAME");
        }
    }
    for (size_t i = 0; i < (options->command == COMMAND_RECORD ? scene->planner_count : 1); i++) {
        if (!scene_check_planner(scene, &scene->planners[i], error)) {
            return FAIL_IN(error, "%s", options->file);
        }
    }
    return true;
}

bool setup_protect_input(const struct options *options, const struct document *document,
                         const char *path, struct error *error) {
    bool is_input = file_path_is_same_file(path, options->file);
    for (size_t i = 0; i < document->maps.count; i++) {
        is_input |= file_path_is_same_file(path, document->maps.items[i].text) ||
                    frames_include(path, document->maps.items[i].text);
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
