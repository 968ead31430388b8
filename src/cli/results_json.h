// A study's results as JSON, which is also how shards reach their merge.
#ifndef PATHSCOPE_CLI_RESULTS_JSON_H
#define PATHSCOPE_CLI_RESULTS_JSON_H

#include "run/results.h"

#include <jansson.h>
// NULL when memory runs out.
json_t *results_to_json(const struct results *results);
// Adds a file's runs to results that are zeroed, or of the same study.
bool results_merge_file(struct results *results, const char *path, struct error *error);

#endif
