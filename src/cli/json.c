// Results as JSON, and states as text.

#include "base/number.h"
#include "cli/commands.h"

json_t *json_number(double value) {
    if (!isfinite(value)) {
        return json_null();
    }
    return value == floor(value) && fabs(value) <= SEED_MAX ? json_integer((json_int_t)value)
                                                            : json_real(value);
}

json_t *json_state(const double *state, int dimension) {
    json_t *list = json_array();
    for (int i = 0; i < dimension; i++) {
        json_array_append_new(list, json_number(state[i]));
    }
    return list;
}

struct label state_text(const double *state, int dimension) {
    struct label label = {{0}};
    for (int i = 0; i < dimension; i++) {
        text_append(label.text, sizeof label.text, "%s%s", i ? "," : "",
                    number_text(state[i], dimension > 2 ? 1 : 4).text);
    }
    return label;
}

bool json_print(json_t *value, struct error *error) {
    if (!value) {
        return FAIL_MEMORY(error);
    }
    json_dumpf(value, stdout, JSON_ENCODE_ANY);
    putchar('\n');
    json_decref(value);
    return true;
}
