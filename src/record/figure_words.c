#include "record/figure_words.h"

#include "base/number.h"
#include "run/explain/run_stats.h"

#include <string.h>

static bool is_first_of_its_kind(const struct scene *scene, size_t index) {
    for (size_t i = 0; i < index; i++) {
        if (scene->planners[i].planner == scene->planners[index].planner) {
            return false;
        }
    }
    return true;
}

struct figure_words figure_title(const struct scene *scene, const char *chosen) {
    struct figure_words title = {{0}};
    if (*chosen || scene_has_own_title(scene)) {
        text_copy(title.text, sizeof title.text, *chosen ? chosen : scene->title);
        return title;
    }
    const char *names[SCENE_MAX_PLANNERS];
    size_t count = 0;
    for (size_t i = 0; i < scene->planner_count; i++) {
        names[count] = scene->planners[i].planner->title;
        count += is_first_of_its_kind(scene, i);
    }
    for (size_t i = 0; i < count; i++) {
        const char *joint = i + 1 < count ? ", " : " and ";
        text_append(title.text, sizeof title.text, "%s%s", i > 0 ? joint : "", names[i]);
    }
    return title;
}

static void add(struct figure_words *words, const char *name, const char *value) {
    text_append(words->text, sizeof words->text, "%s%s%s%s", *words->text ? "  ·  " : "", name,
                *value ? " " : "", value);
}

static bool are_all_alike(const struct scene *scene) {
    bool alike = true;
    for (size_t i = 1; i < scene->planner_count; i++) {
        alike &= scene->planners[i].planner == scene->planners[0].planner;
    }
    return alike;
}

// Among different planners, a setting says whose it is. A weight is named even at its default,
// since the picture makes no sense without it.
static void add_planner(struct figure_words *words, const struct scene *scene, size_t index) {
    const struct planner_config *config = &scene->planners[index];
    const struct label heading = scene_planner_title(scene, index);
    for (size_t i = 0; i < planner_param_count(config->planner); i++) {
        const char *name = config->planner->params[i].name;
        const bool is_weight = strcmp(name, "weight") == 0 || strcmp(name, "weights") == 0;
        const bool is_in_heading =
            scene->planner_count > 1 && strstr(heading.text, label_format(", %s ", name).text);
        if ((is_weight || !config_is_default(config, i)) && !is_in_heading) {
            char value[CONFIG_TEXT_SIZE];
            config_value_text(config, i, value, sizeof value);
            add(words,
                are_all_alike(scene)
                    ? name
                    : label_format("%.45s: %.45s", config->planner->title, name).text,
                value);
        }
    }
}

static void add_move_rules(struct figure_words *words, const struct move_rules *rules) {
    const struct move_rules usual = move_rules_default();
    if (!rules->diagonals) {
        add(words, "4 moves", "");
        return;
    }
    if (rules->corners != usual.corners) {
        add(words, "diagonals may",
            rules->corners == CORNERS_ONE ? "cut a corner" : "pass between walls");
    }
    if (rules->diagonal_cost != usual.diagonal_cost) {
        add(words, "a diagonal costs", number_text(rules->diagonal_cost, 3).text);
    }
}

struct figure_words figure_settings(const struct scene *scene) {
    const struct world *world = &scene->world;
    struct figure_words words = {{0}};
    bool searches = false;
    bool samples = false;
    for (size_t i = 0; i < scene->planner_count; i++) {
        *(scene->planners[i].planner->needs == PS_NEEDS_GRAPH ? &searches : &samples) = true;
        if (is_first_of_its_kind(scene, i)) {
            add_planner(&words, scene, i);
        }
    }
    if (searches && world_has_space(world)) {
        add_move_rules(&words, &world->rules);
    }
    if (searches && world_has_cell_size(world) && world->cell_size > 0) {
        add(&words, "cell size", number_text(world->cell_size, 3).text);
    }
    if (world->grid.unknown_is_free && world->grid.unknown_count > 0) {
        add(&words, "unknown cells are free", "");
    }
    if (robot_radius(&world->robot) > 0) {
        add(&words, "robot radius", number_text(robot_radius(&world->robot), 3).text);
    }
    if (samples && scene->seed != 1) {
        add(&words, "seed", number_text((double)scene->seed, 0).text);
    }
    return words;
}
