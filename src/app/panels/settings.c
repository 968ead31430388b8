#include "app/panels/settings.h"

#include "app/edit/edit.h"
#include "app/state/session.h"
#include "app/ui/field.h"
#include "app/ui/message.h"
#include "app/ui/number_field.h"
#include "app/ui/widgets.h"
#include "base/geometry/metric.h"
#include "base/number.h"

#include <ctype.h>
#include <string.h>

// How the window says the values whose names, as scenes and scripts write them, do not speak for
// themselves.
static const char *in_words(const char *setting, const char *value) {
    static const char *const phrases[][3] = {
        {"stop", "both", "full size and connected"},
        {"stop", "size", "full size"},
        {"stop", "connected", "start and goal connect"},
        {"sampler", "mix", "a fixed mix of samplers"},
        {"sampler", "bandit", "a learned mix (bandit)"},
        {"cut-corners", "one", "past one wall"},
    };
    for (size_t i = 0; i < COUNT_OF(phrases); i++) {
        if (strcmp(phrases[i][0], setting) == 0 && strcmp(phrases[i][1], value) == 0) {
            return phrases[i][2];
        }
    }
    return value;
}

// Long phrases get a row of their own, under the label.
static bool word_choice(struct ui *ui, struct rect *column, const char *setting, const char *label,
                        const char *tip, const char *const *words, int *index) {
    const char *phrases[UI_MOST_MENU_ITEMS + 1] = {0};
    for (size_t i = 0; words[i] && i < UI_MOST_MENU_ITEMS; i++) {
        phrases[i] = in_words(setting, words[i]);
    }
    if (button_width(ui, phrases[*index]) < column->width * 0.6) {
        return ui_choice(ui, ui_labelled(ui, column, label), label, tip, phrases, index);
    }
    text_line(ui->canvas, rect_cut_top(column, 22), ALIGN_LEFT, regular(UI_TEXT, ui->theme->text),
              label);
    return ui_choice(ui, rect_inset(rect_cut_top(column, 32), 0, 2), label, tip, phrases, index);
}

static void set_from_text(struct session *session, size_t index, const char *text) {
    struct planner_config *config = session_config(session);
    struct file_path typed = file_path_of(text);
    const char *value = text_trim(typed.text);
    struct error error;
    if (config_set(config, index, *value ? value : config->planner->params[index].initial,
                   &error)) {
        edit_settings_changed(session);
    } else {
        message_complain(&session->message, &error);
    }
}

// Where "auto" changes what the number means, its help says how in a sentence that begins "With
// auto". That is shown without being asked for.
static void auto_note(struct ui *ui, struct rect *column, const char *help) {
    const char *note = strstr(help, "With auto");
    if (note) {
        char text[256] = "";
        text_append(text, sizeof text, "%.*s.", (int)strcspn(note, "."), note);
        ui_paragraph(ui, column, regular(UI_SMALL, ui->theme->muted), text);
    }
}

static void number_param(struct session *session, struct ui *ui, struct rect *column, size_t index,
                         double resolved, const char *tip) {
    const struct planner_config *config = session_config(session);
    const struct ps_param *param = &config->planner->params[index];
    char text[CONFIG_TEXT_SIZE];
    config_value_text(config, index, text, sizeof text);
    if (config->settings[index].automatic) {
        text[0] = '\0';
        text_append(text, sizeof text, "%s (auto)",
                    number_text(resolved, resolved < 10 ? 2 : 0).text);
    } else if (resolved == 0 && strstr(param->help, "0 for no limit")) {
        text_append(text, sizeof text, " (no limit)");
    }
    const char *typed =
        ui_field(ui, ui_labelled(ui, column, param->label), param->label, tip, text);
    if (typed) {
        set_from_text(session, index, typed);
    }
    if (param->type == PS_PARAM_LIST) {
        return;
    }
    const struct ps_space metric = world_metric(&session->scene.world);
    const bool scales = param->type == PS_PARAM_LENGTH && param->slider_high == 0;
    const double low = fmax(param->low, scales                  ? metric_diameter(&metric) / 500
                                        : param->slider_low > 0 ? param->slider_low
                                        : param->slider_high > 0 && param->low < 0 ? 0
                                                                                   : param->low);
    const double high = fmin(param->high, scales                   ? metric_diameter(&metric) / 2
                                          : param->slider_high > 0 ? param->slider_high
                                                                   : param->high);
    if (ui_range(ui, rect_inset(rect_cut_top(column, 17), 6, 0),
                 label_format("%s slider", param->label).text, NULL, low, high, &resolved)) {
        set_from_text(session, index,
                      number_text(resolved, param->type == PS_PARAM_INTEGER ? 0 : 6).text);
    }
}

static void param_control(struct session *session, struct ui *ui, struct rect *column, size_t index,
                          const struct planner_config *resolved) {
    const struct ps_param *param = &resolved->planner->params[index];
    const char *const *words = param_words(param);
    char tip[256];
    text_copy(tip, sizeof tip, param->help);
    tip[0] = (char)(tip[1] == ' ' ? tip[0] : toupper((unsigned char)tip[0]));
    if (!words) {
        number_param(session, ui, column, index, resolved->settings[index].values[0], tip);
        if (resolved->settings[index].automatic) {
            auto_note(ui, column, param->help);
        }
        return;
    }
    // Only the heuristics that this world has, and the one in force.
    const char *offered[UI_MOST_MENU_ITEMS + 1] = {0};
    int count = 0;
    int word = 0;
    for (int i = 0; words[i] && count < UI_MOST_MENU_ITEMS; i++) {
        const bool is_chosen = i == (int)resolved->settings[index].values[0];
        word = is_chosen ? count : word;
        if (is_chosen || param->type != PS_PARAM_HEURISTIC ||
            world_has_heuristic(&session->scene.world, (enum heuristic)i)) {
            offered[count++] = words[i];
        }
    }
    if (word_choice(ui, column, param->name, param->label, tip, offered, &word)) {
        set_from_text(session, index, offered[word]);
    }
}

static void flag_choice(struct session *session, struct ui *ui, struct rect *column,
                        const char *label, const char *tip, const char *const *words, bool *flag) {
    int index = *flag;
    if (ui_choice(ui, ui_labelled(ui, column, label), label, tip, words, &index)) {
        *flag = index;
        edit_settings_changed(session);
    }
}

static void seed_control(struct session *session, struct ui *ui, struct rect *column) {
    double seed = (double)session->scene.seed;
    struct rect row = rect_cut_top(column, 32);
    const bool next = ui_icon_button(ui, rect_inset(rect_cut_right(&row, 28), 0, 2), "Next seed",
                                     ICON_RIGHT, "Run again with other random samples", LOOK_PLAIN);
    rect_cut_right(&row, 4);
    if (whole_field(&session->message, ui, &row, "Seed", "The same seed gives the same run", 0,
                    SEED_MAX, &seed) ||
        next) {
        session->scene.seed = (uint64_t)fmin(seed + next, SEED_MAX);
        edit_settings_changed(session);
    }
}

void settings_section(struct session *session, struct ui *ui, struct rect *column,
                      bool *shows_advanced) {
    // Only a plug-in's worker can work out its automatic values.
    const struct run *run = player_run(&session->player);
    const struct planner_config resolved =
        run && run->scout->playback ? run->scout->config
                                    : solver_resolve(&session->scene, session_config(session));
    ui_heading(ui, column, "SETTINGS");
    bool has_advanced = false;
    for (size_t i = 0; i < planner_param_count(resolved.planner); i++) {
        has_advanced |= resolved.planner->params[i].advanced;
        if (!resolved.planner->params[i].advanced || *shows_advanced) {
            param_control(session, ui, column, i, &resolved);
        }
    }
    if (resolved.planner->needs == PS_NEEDS_GRAPH && world_has_space(&session->scene.world)) {
        flag_choice(session, ui, column, "Moves",
                    "4: up, down, left and right. 8: diagonal moves too.", move_count_names,
                    &session->scene.world.rules.diagonals);
    } else if (resolved.planner->needs == PS_NEEDS_SPACE) {
        seed_control(session, ui, column);
    }
    if (has_advanced) {
        ui_toggle(ui, rect_cut_top(column, 28), "More settings", "Show the advanced settings too",
                  shows_advanced);
    }
}

static void diagonal_cost_control(struct session *session, struct ui *ui, struct rect *column) {
    double *cost = &session->scene.world.rules.diagonal_cost;
    const char *typed = ui_field(ui, ui_labelled(ui, column, "Diagonal cost"), "Diagonal cost",
                                 "What a diagonal move costs; leave it empty for √2",
                                 *cost == SQRT_2 ? "√2" : number_exact(*cost).text);
    struct error error;
    if (!typed) {
        return;
    }
    if (!*typed) {
        *cost = SQRT_2;
    } else if (!number_parse_real("The diagonal cost", typed, DIAGONAL_COST_LOW, DIAGONAL_COST_HIGH,
                                  cost, &error)) {
        message_complain(&session->message, &error);
        return;
    }
    edit_settings_changed(session);
}

void rules_section(struct session *session, struct ui *ui, struct rect *column) {
    struct world *world = &session->scene.world;
    int corners = (int)world->rules.corners;
    ui_heading(ui, column, "RULES OF THE MAP");
    if (word_choice(
            ui, column, "cut-corners", "Cut corners",
            "Whether a diagonal move may pass a wall's corner, or even go between two walls",
            corner_rule_names, &corners)) {
        world->rules.corners = (enum corner_rule)corners;
        edit_settings_changed(session);
    }
    if (world->rules.diagonals && session_config(session)->planner->needs == PS_NEEDS_GRAPH) {
        diagonal_cost_control(session, ui, column);
    }
    if (world->grid.unknown_count > 0) {
        flag_choice(session, ui, column, "Unknown",
                    "Whether the robot may enter cells that the map marks as unknown",
                    unknown_rule_names, &world->grid.unknown_is_free);
    }
}
