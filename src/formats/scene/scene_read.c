#include "base/number.h"
#include "formats/scene/scene_file.h"
#include "formats/scene/scene_lesson.h"
#include "formats/scene/scene_map.h"
#include "formats/scene/scene_robot.h"
#include "formats/scene/scene_state.h"
#include "formats/scene/scene_task.h"
#include "planners/registry.h"

#include <string.h>

// The version comes first: a newer file is refused as newer, not for a key that it adds.
static bool check_version(const struct markup_node *root, struct error *error) {
    const struct markup_node *node = markup_find(root, "pathscope");
    double version = 0;
    if (!node) {
        return scene_check_keys(root, error) &&
               FAIL_AT(error, root->line, "a scene starts with 'pathscope: %d'", SCENE_VERSION);
    }
    if (!markup_whole(node, "the format version", 1, 1e9, &version, error)) {
        return false;
    }
    return version <= SCENE_VERSION ||
           FAIL_AT(error, node->line,
                   "this scene is in format version %.0f, and this Pathscope reads up to version "
                   "%d; install a newer Pathscope",
                   version, SCENE_VERSION);
}

static bool check_room(const struct markup_node *root, const struct world *world,
                       struct error *error) {
    static const char *const spatial[] = {"robot", "cell-size", "frame"};
    for (size_t i = 0; i < COUNT_OF(spatial); i++) {
        const struct markup_node *node = markup_find(root, spatial[i]);
        if (node && !world_has_space(world)) {
            return FAIL_AT(error, node->line, "%s has no '%s'", world_kinds_without_space().text,
                           spatial[i]);
        }
    }
    return true;
}

static bool read_rules(const struct markup_node *root, struct world *world, struct error *error) {
    int unknown = 0;
    int moves = 1;
    int corners = CORNERS_NEVER;
    const bool read =
        markup_word(markup_find(root, "unknown"), "unknown", unknown_rule_names, &unknown, error) &&
        markup_word(markup_find(root, "moves"), "moves", move_count_names, &moves, error) &&
        markup_word(markup_find(root, "cut-corners"), "cut-corners", corner_rule_names, &corners,
                    error) &&
        markup_real(markup_find(root, "diagonal-cost"), "diagonal-cost", DIAGONAL_COST_LOW,
                    DIAGONAL_COST_HIGH, &world->rules.diagonal_cost, error);
    world->grid.unknown_is_free = unknown;
    world->rules.diagonals = moves;
    world->rules.corners = (enum corner_rule)corners;
    return read;
}

static bool read_frame(const struct markup_node *node, struct scene *scene, struct error *error) {
    static const char *const frame_keys[] = {"resolution", "origin", NULL};
    double resolution = 1;
    double origin[3] = {0};
    if (!node) {
        return true;
    }
    const bool read =
        markup_check_keys(node, "frame", frame_keys, error) &&
        markup_real(markup_find(node, "resolution"), "resolution", 1e-9, 1e9, &resolution, error) &&
        markup_numbers(markup_find(node, "origin"), "origin", origin, 3, error);
    scene->frame =
        (struct map_frame){resolution, point_of(origin), origin[2], scene->world.grid.height};
    return read;
}

static bool read_query(const struct markup_node *root, struct scene *scene, struct error *error) {
    for (enum end end = END_START; end < END_COUNT; end++) {
        const struct markup_node *node = markup_find(root, end_names[end]);
        double state[PS_MAX_DIMENSION] = {0};
        if (node && !scene_state_read(node, end_names[end], &scene->world, state, error)) {
            return false;
        }
        if (node) {
            scene_place_state(scene, end, state);
        }
    }
    return true;
}

// A list may be written as its one item.
static size_t item_count(const struct markup_node *node) {
    return node->kind == MARKUP_LIST ? node->children.count : 1;
}

static const struct markup_node *item(const struct markup_node *node, size_t index) {
    return node->kind == MARKUP_LIST ? node->children.items[index] : node;
}

// True, with a note, if the text names a planner that is not loaded.
static bool note_if_absent(const char *text, size_t lane, const struct ps_planner *usual,
                           struct document *document) {
    struct label name = label_format("%.*s", (int)strcspn(text, ":"), text);
    if (registry_find(text_trim(name.text))) {
        return false;
    }
    text_copy(document->absent.texts[lane], CONFIG_TEXT_SIZE, text);
    text_make_printable(name.text);
    document_note(
        document,
        "the planner '%s' is not loaded, so %s takes its place until you run that plug-in",
        name.text, usual->title);
    return true;
}

static bool read_planners(const struct markup_node *node, const struct load_options *options,
                          struct document *document, struct error *error) {
    struct scene *scene = &document->scene;
    scene_choose_usual_planner(scene);
    const struct planner_config usual = scene->planners[0];
    if (!node) {
        return true;
    }
    if (item_count(node) < 1 || item_count(node) > SCENE_MAX_PLANNERS) {
        return FAIL_AT(error, node->line, "list from 1 to %d planners", SCENE_MAX_PLANNERS);
    }
    scene->planner_count = item_count(node);
    for (size_t i = 0; i < scene->planner_count; i++) {
        const char *text = item(node, i)->text;
        if (!text || (strchr(text, '=') && !strchr(text, ':'))) {
            return FAIL_AT(error, item(node, i)->line,
                           "put a planner and its settings in quotes, as in \"wastar:weight=2\"");
        }
        if (options->forgives_planners && note_if_absent(text, i, usual.planner, document)) {
            scene->planners[i] = usual;
        } else if (!config_parse(&scene->planners[i], text, error)) {
            return FAIL_IN(error, "line %zu", item(node, i)->line);
        }
    }
    return true;
}

static bool read_layers(const struct markup_node *node, struct scene *scene, struct error *error) {
    char list[1024] = "";
    if (!node) {
        return true;
    }
    for (size_t i = 0; i < item_count(node); i++) {
        const char *name = "";
        if (!markup_text(item(node, i), "a layer", &name, error)) {
            return false;
        }
        text_append(list, sizeof list, "%s%s", i ? "," : "", name);
    }
    return layers_parse(&scene->layers, list, error) || FAIL_IN(error, "line %zu", node->line);
}

static bool read_colouring(const struct markup_node *node, struct scene *scene,
                           struct error *error) {
    int colouring = (int)scene->colouring;
    const bool read = markup_word(node, "colour-by", colouring_names, &colouring, error);
    scene->colouring = (enum colouring)colouring;
    return read;
}

static bool read_camera(const struct markup_node *node, struct scene *scene, struct error *error) {
    static const char *const camera_keys[] = {"centre", "zoom", NULL};
    const struct point middle = rect_centre(world_bounds(&scene->world));
    double centre[2] = {middle.x, middle.y};
    if (!node) {
        return true;
    }
    scene->viewpoint.zoom = 1;
    const bool read =
        markup_check_keys(node, "camera", camera_keys, error) &&
        markup_numbers(markup_find(node, "centre"), "centre", centre, 2, error) &&
        markup_real(markup_find(node, "zoom"), "zoom", 0.01, 1e6, &scene->viewpoint.zoom, error);
    scene->viewpoint.centre = point_of(centre);
    return read;
}

bool scene_file_read(const struct markup_node *root, const char *path,
                     const struct load_options *options, struct document *document,
                     struct error *error) {
    struct scene *scene = &document->scene;
    const char *title = NULL;
    double seed = 1;
    int plot = PLOT_AUTO;
    const bool read = check_version(root, error) && scene_check_keys(root, error) &&
                      markup_text(markup_find(root, "title"), "title", &title, error) &&
                      scene_map_read(root, path, options, document, error) &&
                      check_room(root, &scene->world, error) &&
                      read_rules(root, &scene->world, error) &&
                      read_frame(markup_find(root, "frame"), scene, error) &&
                      scene_robot_read(root, scene, error) &&
                      (world_refresh(&scene->world) || FAIL_MEMORY(error)) &&
                      read_query(root, scene, error) && scene_task_read(root, scene, error) &&
                      read_planners(markup_find(root, "planners"), options, document, error) &&
                      markup_whole(markup_find(root, "seed"), "seed", 0, SEED_MAX, &seed, error) &&
                      read_layers(markup_find(root, "layers"), scene, error) &&
                      markup_word(markup_find(root, "plot"), "plot", plot_names, &plot, error) &&
                      read_colouring(markup_find(root, "colour-by"), scene, error) &&
                      read_camera(markup_find(root, "camera"), scene, error);
    scene->seed = (uint64_t)seed;
    scene->plot = (enum plot)plot;
    if (title) {
        text_copy_line(scene->title, sizeof scene->title, title);
    }
    return read && scene_lesson_read(markup_find(root, "lesson"), scene, error);
}
