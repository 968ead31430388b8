#include "cli/commands.h"

json_t *json_number(double value) {
    if (!isfinite(value)) {
        return json_null();
    }
    return value == floor(value) && fabs(value) <= SEED_MAX ? json_integer((json_int_t)value)
                                                            : json_real(value);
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
