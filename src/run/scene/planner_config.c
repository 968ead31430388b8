#include "run/scene/planner_config.h"

#include "base/number.h"
#include "planners/registry.h"

#include <string.h>

size_t planner_param_count(const struct ps_planner *planner) {
    size_t count = 0;
    while (planner->params && count < PS_MAX_PARAMS && planner->params[count].name) {
        count++;
    }
    return count;
}

size_t planner_line_count(const struct ps_planner *planner) {
    size_t count = 0;
    while (planner->pseudocode[count].code) {
        count++;
    }
    return count;
}

// A Python keyword has _ where a command line would have -.
static struct label with_hyphens(const char *name) {
    struct label label = label_format("%s", name);
    for (char *at = strchr(label.text, '_'); at; at = strchr(at, '_')) {
        *at = '-';
    }
    return label;
}

int planner_find_param(const struct ps_planner *planner, const char *name) {
    for (size_t i = 0; i < planner_param_count(planner); i++) {
        if (text_same_word(planner->params[i].name, name)) {
            return (int)i;
        }
    }
    for (size_t i = 0; (planner->traits & PS_SHOWS_SOURCE) && i < planner_param_count(planner);
         i++) {
        if (text_same_word(with_hyphens(planner->params[i].name).text, name)) {
            return (int)i;
        }
    }
    return -1;
}

int planner_find_param_type(const struct ps_planner *planner, enum ps_param_type type) {
    for (size_t i = 0; i < planner_param_count(planner); i++) {
        if (planner->params[i].type == type) {
            return (int)i;
        }
    }
    return -1;
}

const char *const *param_words(const struct ps_param *param) {
    return param->type == PS_PARAM_HEURISTIC ? heuristic_names : param->choices;
}

static bool parse_list(const struct ps_param *param, const char *text, struct setting *setting,
                       struct error *error) {
    setting->count = 1;
    for (const char *at = text; *at; at++) {
        setting->count += *at == '/' || *at == ',';
    }
    bool valid = setting->count <= PS_MAX_LIST &&
                 number_parse_tuple(text, "/,", setting->values, setting->count);
    for (size_t i = 0; valid && i < setting->count; i++) {
        valid = setting->values[i] >= param->low && setting->values[i] <= param->high;
    }
    return valid ||
           FAIL(error, "%s must be up to %d numbers from %s to %s, such as %s, not '%.60s'",
                param->name, PS_MAX_LIST, number_exact(param->low).text,
                number_exact(param->high).text, param->initial, text);
}

static bool parse_setting(const struct ps_param *param, const char *text, struct setting *setting,
                          struct error *error) {
    *setting = (struct setting){.count = 1};
    if (param_words(param)) {
        int index = 0;
        const bool known = word_parse(param->name, text, param_words(param), &index, error);
        setting->values[0] = index;
        return known;
    }
    if (param->automatic && text_same_word(text, "auto")) {
        setting->automatic = true;
        return true;
    }
    if (param->type == PS_PARAM_LIST) {
        return parse_list(param, text, setting, error);
    }
    return (param->type == PS_PARAM_INTEGER ? number_parse_whole : number_parse_real)(
        param->name, text, param->low, param->high, setting->values, error);
}

bool config_set(struct planner_config *config, size_t index, const char *text,
                struct error *error) {
    struct setting setting;
    if (!parse_setting(&config->planner->params[index], text, &setting, error)) {
        return false;
    }
    config->settings[index] = setting;
    return true;
}

struct planner_config config_default(const struct ps_planner *planner) {
    struct planner_config config = {.planner = planner};
    for (size_t i = 0; i < planner_param_count(planner); i++) {
        struct error ignored;
        config_set(&config, i, planner->params[i].initial, &ignored);
    }
    return config;
}

static bool refuse_planner(const char *name, struct error *error) {
    const char *names[REGISTRY_LIMIT + 1] = {0};
    for (size_t i = 0; i < registry_count(); i++) {
        names[i] = registry_entry(i)->planner->name;
    }
    error_unknown(error, "planner", name, names);
    if (!text_similar_word(names, name)) {
        text_append(error->message, sizeof error->message,
                    "; for a plug-in's planner, give --plugin FILE");
    }
    return false;
}

static bool refuse_param(const struct ps_planner *planner, const char *name, struct error *error) {
    const char *names[PS_MAX_PARAMS + 1] = {0};
    for (size_t i = 0; i < planner_param_count(planner); i++) {
        names[i] = planner->params[i].name;
    }
    if (!names[0]) {
        return FAIL(error, "it has no parameters, so leave out '%.60s'", name);
    }
    return FAIL_UNKNOWN(error, "parameter", name, names);
}

static bool parse_pair(struct planner_config *config, char *pair, struct error *error) {
    char *equals = strchr(pair, '=');
    if (!equals) {
        return FAIL(error, "'%.60s' needs a value; write key=value", text_trim(pair));
    }
    *equals = '\0';
    const char *name = text_trim(pair);
    const int index = planner_find_param(config->planner, name);
    if (index < 0) {
        return refuse_param(config->planner, name, error);
    }
    return config_set(config, (size_t)index, text_trim(equals + 1), error);
}

// Cuts off the first pair and returns the rest. A comma before a digit is part of a value: right in
// a list, and elsewhere it lets the message show the whole of "1,5".
static char *split_pair(char *pairs) {
    for (char *comma = strchr(pairs, ','); comma; comma = strchr(comma + 1, ',')) {
        const char next = comma[1 + strspn(comma + 1, " ")];
        if (next < '0' || next > '9') {
            *comma = '\0';
            return comma + 1;
        }
    }
    return NULL;
}

bool config_parse(struct planner_config *config, const char *text, struct error *error) {
    char copy[CONFIG_TEXT_SIZE];
    if (strlen(text) >= sizeof copy) {
        return FAIL(error, "a planner and its settings must fit in %zu characters",
                    sizeof copy - 1);
    }
    text_copy(copy, sizeof copy, text);
    char *pairs = strchr(copy, ':');
    if (pairs) {
        *pairs++ = '\0';
    }
    const char *name = text_trim(copy);
    const struct ps_planner *planner = registry_find(name);
    if (!planner) {
        return refuse_planner(name, error);
    }
    struct planner_config parsed = config_default(planner);
    while (pairs) {
        char *pair = pairs;
        pairs = split_pair(pair);
        if (*text_trim(pair) && !parse_pair(&parsed, pair, error)) {
            return FAIL_IN(error, "%s", planner->name);
        }
    }
    *config = parsed;
    return true;
}

void config_value_text(const struct planner_config *config, size_t index, char *text, size_t size) {
    const struct setting *setting = &config->settings[index];
    const char *const *words = param_words(&config->planner->params[index]);
    if (setting->automatic || words) {
        text_copy(text, size, words ? words[(int)setting->values[0]] : "auto");
        return;
    }
    text[0] = '\0';
    for (size_t i = 0; i < setting->count; i++) {
        text_append(text, size, "%s%s", i ? "/" : "", number_exact(setting->values[i]).text);
    }
}

bool config_is_default(const struct planner_config *config, size_t index) {
    const struct ps_param *param = &config->planner->params[index];
    const struct setting *setting = &config->settings[index];
    struct setting usual;
    struct error ignored;
    bool is_same = parse_setting(param, param->initial, &usual, &ignored) &&
                   usual.automatic == setting->automatic && usual.count == setting->count;
    for (size_t i = 0; is_same && !usual.automatic && i < usual.count; i++) {
        is_same = usual.values[i] == setting->values[i];
    }
    return is_same;
}

void config_settings_text(const struct planner_config *config, bool all, char *text, size_t size) {
    text[0] = '\0';
    for (size_t i = 0; i < planner_param_count(config->planner); i++) {
        char value[CONFIG_TEXT_SIZE];
        config_value_text(config, i, value, sizeof value);
        if (all || !config_is_default(config, i)) {
            text_append(text, size, "%s%s=%s", *text ? "," : "", config->planner->params[i].name,
                        value);
        }
    }
}

void config_text(const struct planner_config *config, bool all, char *text, size_t size) {
    char settings[CONFIG_TEXT_SIZE];
    config_settings_text(config, all, settings, sizeof settings);
    text[0] = '\0';
    text_append(text, size, "%s%s%s", config->planner->name, *settings ? ":" : "", settings);
}

bool config_has_heuristic(const struct planner_config *config) {
    return planner_find_param_type(config->planner, PS_PARAM_HEURISTIC) >= 0;
}

enum heuristic config_heuristic(const struct planner_config *config) {
    const int index = planner_find_param_type(config->planner, PS_PARAM_HEURISTIC);
    const int value = index < 0 ? HEURISTIC_AUTO : (int)config->settings[index].values[0];
    return (enum heuristic)value;
}

double config_time_limit(const struct planner_config *config) {
    const int index = planner_find_param_type(config->planner, PS_PARAM_TIME_LIMIT);
    return index < 0 ? 0 : config->settings[index].values[0] / 1000;
}
