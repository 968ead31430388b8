#include "base/number.h"
#include "cli/commands.h"
#include "planners/registry.h"

static const char *type_name(enum ps_param_type type) {
    static const char *const names[] = {
        [PS_PARAM_REAL] = "real",       [PS_PARAM_LENGTH] = "real", [PS_PARAM_INTEGER] = "integer",
        [PS_PARAM_CHOICE] = "choice",   [PS_PARAM_LIST] = "list",   [PS_PARAM_HEURISTIC] = "choice",
        [PS_PARAM_TIME_LIMIT] = "real",
    };
    return names[type];
}

static json_t *param_json(const struct ps_param *param) {
    json_t *object = json_pack("{ss ss ss ss}", "name", param->name, "type", type_name(param->type),
                               "default", param->initial, "help", param->help);
    const char *const *words = param_words(param);
    if (words) {
        json_t *choices = json_array();
        for (; *words; words++) {
            json_array_append_new(choices, json_string(*words));
        }
        json_object_set_new(object, "choices", choices);
    } else {
        json_object_set_new(object, "minimum", json_number(param->low));
        json_object_set_new(object, "maximum", json_number(param->high));
    }
    return object;
}

static json_t *planner_json(const struct ps_planner *planner) {
    static const char *const needs_names[] = {
        [PS_NEEDS_GRAPH] = "graph", [PS_NEEDS_SPACE] = "space", [PS_NEEDS_CORNERS] = "corners"};
    json_t *params = json_array();
    for (size_t i = 0; i < planner_param_count(planner); i++) {
        json_array_append_new(params, param_json(&planner->params[i]));
    }
    return json_pack("{ss ss ss ss so}", "name", planner->name, "title", planner->title, "summary",
                     planner->summary, "needs", needs_names[planner->needs], "parameters", params);
}

static void print_planner(const struct ps_planner *planner) {
    printf("%s (%s)\n  %s\n", planner->name, planner->title, planner->summary);
    for (size_t i = 0; i < planner_param_count(planner); i++) {
        const struct ps_param *param = &planner->params[i];
        char allowed[256] = "";
        if (param_words(param)) {
            text_list_words(allowed, sizeof allowed, param_words(param));
        } else {
            text_append(allowed, sizeof allowed, "%s to %s", number_exact(param->low).text,
                        number_exact(param->high).text);
        }
        printf("  %-24s %s\n  %-24s %s\n", label_format("%s=%s", param->name, param->initial).text,
               param->help, "", allowed);
    }
}

enum exit_status command_planners(const struct options *options, struct error *error) {
    if (option_given(options, OPTION_JSON)) {
        json_t *list = json_array();
        for (size_t i = 0; i < registry_count(); i++) {
            json_array_append_new(list, planner_json(registry_entry(i)->planner));
        }
        return json_print(list, error) ? EXIT_DONE : EXIT_ERROR;
    }
    for (size_t i = 0; i < registry_count(); i++) {
        fputs(i ? "\n" : "", stdout);
        print_planner(registry_entry(i)->planner);
    }
    return EXIT_DONE;
}
