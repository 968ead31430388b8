// What the check of one planner found: as text, as JSON, and as a small scene for each failure.
#ifndef PATHSCOPE_CLI_CHECK_SHEET_H
#define PATHSCOPE_CLI_CHECK_SHEET_H

#include "check/battery.h"
#include "cli/commands.h"
#include "platform/file_path.h"

struct check_sheet {
    struct file_path file; // the plug-in's, as the user named it; or empty
    struct planner_config config;
    struct battery *battery; // NULL if the file did not load
    struct error error;      // then, why
    struct file_path folder; // for the scenes
};

static inline bool check_has_failed(const struct check *check) {
    return check->finding.flaw != FLAW_NONE;
}

// "passed", "failed" or "not_tried"
const char *check_result(const struct check *check);
size_t sheet_failures(const struct check_sheet *sheet);
size_t sheet_tried(const struct check_sheet *sheet);
struct file_path sheet_scene_path(const struct check_sheet *sheet, const struct check *check);
// The first that any check names; or empty.
const char *sheet_likely_cause(const struct check_sheet *sheet);

bool sheet_write_scenes(const struct check_sheet *sheet, struct error *error);
json_t *sheet_json(const struct check_sheet *sheet);
void sheet_print(const struct check_sheet *sheet);
// As one line among many, with the likely cause under it.
void sheet_print_briefly(const struct check_sheet *sheet);

#endif
