#include "run/plugins/plugin_table.h"

#include "base/number.h"
#include "run/plugins/plugin.h"

#include <math.h>
#include <string.h>

enum { LONGEST_NUMBER = 24, MOST_LINES = 60, MOST_CHOICES = 32 };

// Names go in commands and scene files.
static bool check_name(const char *what, const char *name, struct error *error) {
    const size_t length = name ? strlen(name) : 0;
    return (length > 0 && length <= PLUGIN_LONGEST_NAME &&
            strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_") == length && *name != '-') ||
           FAIL(error,
                "%s must be 1 to %d lower-case letters, digits, hyphens and underscores, not "
                "'%.40s'",
                what, PLUGIN_LONGEST_NAME, name ? name : "");
}

// Leaves `usual` where there is none.
static bool take_text(const char *what, const char **text, const char *usual, struct error *error) {
    char printable[PLUGIN_LONGEST_TEXT + 1];
    *text = *text && **text ? *text : usual;
    text_copy(printable, sizeof printable, *text);
    text_make_printable(printable);
    return strcmp(printable, *text) == 0 ||
           FAIL(error, "%s must be one line of UTF-8 text, of at most %d bytes", what,
                PLUGIN_LONGEST_TEXT);
}

static bool check_choices(const struct ps_param *param, struct error *error) {
    if ((param->type == PS_PARAM_CHOICE) != (param->choices && param->choices[0])) {
        return FAIL(error, "a PS_PARAM_CHOICE needs .choices, and no other type has them");
    }
    for (size_t i = 0; param->choices && param->choices[i]; i++) {
        if (i == MOST_CHOICES) {
            return FAIL(error, "there may be up to %d choices, and then NULL", MOST_CHOICES);
        }
        if (!check_name("a choice", param->choices[i], error)) {
            return false;
        }
    }
    return true;
}

static bool check_range(const struct ps_param *param, struct error *error) {
    if (!(param->low < param->high) || !isfinite(param->high - param->low)) {
        return FAIL(error, ".low must be less than .high, and both finite");
    }
    return (param->slider_low >= 0 &&
            param->slider_low <
                (param->slider_high > 0 ? param->slider_high : max_real(param->high, 1))) ||
           FAIL(error, ".slider_low must be from 0 to less than .slider_high");
}

static bool read_param(struct plugin_table *table, size_t index, struct error *error) {
    struct ps_param *param = &table->params[index];
    struct planner_config trial = {.planner = &table->planner};
    if ((unsigned)param->type > PS_PARAM_TIME_LIMIT) {
        return FAIL(error, ".type is not one of enum ps_param_type");
    }
    if (planner_find_param(&table->planner, param->name) != (int)index) {
        return FAIL(error, "two have this name");
    }
    if (!param->initial) {
        return FAIL(error, "it needs a default in .initial, as a user would write it");
    }
    return take_text(".label", &param->label, param->name, error) &&
           take_text(".help", &param->help, param->label, error) && check_choices(param, error) &&
           (param_words(param) || check_range(param, error)) &&
           (config_set(&trial, index, param->initial, error) || FAIL_IN(error, ".initial"));
}

static bool read_params(struct plugin_table *table, const struct ps_param *given,
                        struct error *error) {
    size_t longest =
        PLUGIN_LONGEST_NAME + 1; // that the planner with all its settings can be, as text
    for (size_t i = 0; given && given[i].name; i++) {
        longest += 2 * PLUGIN_LONGEST_NAME + 2;
        longest += given[i].type == PS_PARAM_LIST ? (size_t)PS_MAX_LIST * (LONGEST_NUMBER + 1) : 0;
        if (i == PS_MAX_PARAMS || longest >= CONFIG_TEXT_SIZE) {
            return FAIL(error, "there may be up to %d parameters, few of them lists, and then {0}",
                        PS_MAX_PARAMS);
        }
        table->params[i] = given[i];
        if (!check_name("a parameter's .name", given[i].name, error)) {
            return false;
        }
        if (!read_param(table, i, error)) {
            return FAIL_IN(error, "parameter '%s'", given[i].name);
        }
    }
    return true;
}

static bool read_pseudocode(struct ps_planner *planner, struct error *error) {
    static const struct ps_line none[] = {{"(no pseudocode)", NULL}, {0}};
    planner->pseudocode =
        planner->pseudocode && planner->pseudocode[0].code ? planner->pseudocode : none;
    const size_t most = planner->traits & PS_SHOWS_SOURCE ? PLUGIN_MOST_SOURCE_LINES : MOST_LINES;
    for (size_t i = 0; planner->pseudocode[i].code; i++) {
        struct ps_line line = planner->pseudocode[i];
        if (i == most) {
            return FAIL(error, ".pseudocode may have up to %zu lines, and then {0}", most);
        }
        if (!take_text("the code", &line.code, "", error) ||
            !take_text("the meaning", &line.meaning, "", error)) {
            return FAIL_IN(error, "line %zu of .pseudocode", i + 1);
        }
    }
    return true;
}

static bool check_version(int version, struct error *error) {
    if (version < 1) {
        return FAIL(error, "its table has no version; set .api_version = PS_API_VERSION");
    }
    return version <= PS_API_VERSION ||
           FAIL(error,
                "it is for version %d of the plug-in API, and this Pathscope has version %d; build "
                "it against this Pathscope's header, or install a newer Pathscope",
                version, PS_API_VERSION);
}

bool plugin_table_read(struct plugin_table *table, const struct ps_planner *given,
                       struct error *error) {
    struct ps_planner *planner = &table->planner;
    if (!check_version(given->api_version, error)) {
        return false;
    }
    *table = (struct plugin_table){.planner = *given};
    planner->params = table->params;
    planner->traits |= TRAIT_UNTRUSTED;
    // Starting again gives the same events, and the event check could not follow it back.
    planner->requery = NULL;
    if (!given->create || !given->step || !given->destroy) {
        return FAIL(error, "its table needs .%s",
                    !given->create ? "create"
                    : !given->step ? "step"
                                   : "destroy");
    }
    if ((unsigned)given->needs > PS_NEEDS_CORNERS || (unsigned)given->order > PS_ORDER_DEPTH_F ||
        given->traits >= 2U * (given->api_version < 2 ? PS_ANY_ANGLE : PS_NEEDS_PLANE)) {
        return FAIL(error, "its .needs, .order or .traits is not from the enum for it");
    }
    if (given->repair && (given->needs != PS_NEEDS_GRAPH || (given->traits & PS_ANY_ANGLE))) {
        return FAIL(error, ".repair is for a search that goes from node to node");
    }
    return check_name(".name", planner->name, error) &&
           take_text(".title", &planner->title, planner->name, error) &&
           take_text(".summary", &planner->summary, "A planner from a plug-in.", error) &&
           read_pseudocode(planner, error) && read_params(table, given->params, error);
}
