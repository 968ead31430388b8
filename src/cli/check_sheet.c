#include "cli/check_sheet.h"

#include "base/number.h"
#include "formats/export.h"
#include "run/plugins/plugin.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { MOST_NOTES = 2 };

const char *check_result(const struct check *check) {
    return check_has_failed(check) ? "failed" : check->tried > 0 ? "passed" : "not_tried";
}

static size_t count_checks(const struct check_sheet *sheet) {
    return sheet->battery ? sheet->battery->count : 0;
}

size_t sheet_failures(const struct check_sheet *sheet) {
    size_t count = 0;
    for (size_t i = 0; i < count_checks(sheet); i++) {
        count += check_has_failed(&sheet->battery->checks[i]);
    }
    return count;
}

size_t sheet_tried(const struct check_sheet *sheet) {
    size_t count = 0;
    for (size_t i = 0; i < count_checks(sheet); i++) {
        count += sheet->battery->checks[i].tried > 0;
    }
    return count;
}

struct file_path sheet_scene_path(const struct check_sheet *sheet, const struct check *check) {
    return file_path_join(sheet->folder.text, label_format("%s.yaml", check->name).text);
}

const char *sheet_likely_cause(const struct check_sheet *sheet) {
    for (size_t i = 0; i < count_checks(sheet); i++) {
        if (sheet->battery->checks[i].finding.mistake != MISTAKE_UNKNOWN) {
            return sheet->battery->checks[i].finding.likely_cause.message;
        }
    }
    return "";
}

// The scene tells of its flaw as a lesson would.
static bool write_scene(const struct check_sheet *sheet, struct check *check, struct error *error) {
    struct scene *scene = &check->scene;
    struct caption *captions = scene->lesson.captions;
    text_copy(scene->title, sizeof scene->title,
              label_format("Failed check: %s", check->name).text);
    if (check->finding.flaw == FLAW_UNREPEATABLE) {
        scene->planners[scene->planner_count++] = scene->planners[0];
    }
    scene->lesson = (struct lesson){.count = check->finding.step > 0 ? 2 : 1};
    text_append(captions[0].text, sizeof captions[0].text,
                "The check: the planner %s. What happens here: %s.", check->what,
                check->finding.why.message);
    captions[1].step = check->finding.step;
    text_append(captions[1].text, sizeof captions[1].text, "This is the step: %s.",
                check->finding.why.message);
    if (check->finding.mistake != MISTAKE_UNKNOWN) {
        struct caption *last = &captions[scene->lesson.count - 1];
        text_append(last->text, sizeof last->text, " The likely cause: %s.",
                    check->finding.likely_cause.message);
    }
    return (file_path_make_folders(sheet->folder.text) ||
            FAIL(error, "%s: cannot make the folder: %s", sheet->folder.text, strerror(errno))) &&
           export_file(EXPORT_SCENE, scene, NULL, sheet_scene_path(sheet, check).text, error);
}

bool sheet_write_scenes(const struct check_sheet *sheet, struct error *error) {
    bool is_sound = true;
    for (size_t i = 0; is_sound && i < count_checks(sheet); i++) {
        struct check *check = &sheet->battery->checks[i];
        is_sound = !check_has_failed(check) || write_scene(sheet, check, error);
    }
    return is_sound;
}

// Returns how many there are.
static size_t make_notes(const struct check_sheet *sheet, struct error *notes) {
    const struct battery *battery = sheet->battery;
    const bool is_python = sheet->config.planner->traits & TRAIT_APART;
    size_t count = 0;
    if (battery->jumped_queue && !is_python) {
        error_set(
            &notes[count++],
            "It does not always expand the open node that its .order and priorities put first. "
            "That is right for a search from both ends, and otherwise a mistake.");
    }
    const struct check *crash = &battery->checks[FLAW_CRASH - 1];
    if (is_python && check_has_failed(crash) && !world_has_space(&crash->scene.world)) {
        error_set(&notes[count++], "It fails only where nodes are names, and not cells. If it is "
                                   "meant only for grids, write NEEDS = \"grid\" in the file.");
    } else if (is_python && check_has_failed(crash) &&
               sheet->config.planner->needs == PS_NEEDS_SPACE &&
               !robot_is_in_plane(&crash->scene.world.robot)) {
        error_set(&notes[count++], "It fails only for an arm. If it is meant only for x and y, "
                                   "write NEEDS = \"plane\" in the file.");
    }
    if (battery->was_cut_short) {
        error_set(&notes[count++], "One run did not end, so the other checks were skipped. If it "
                                   "is only slow, raise --timeout.");
    } else if (battery->recognised) {
        error_set(&notes[count++],
                  "It expands nodes as %s does, so it must find the cheapest path.",
                  battery->recognised);
    } else if (!battery->has_bound && battery->worst_excess > 0) {
        error_set(&notes[count++],
                  "It claims no bound on its cost; its worst path cost %s times the cheapest.%s",
                  number_text(battery->worst_excess, 3).text,
                  is_python && sheet->config.planner->needs == PS_NEEDS_GRAPH
                      ? " To require the cheapest, give --optimal."
                      : "");
    }
    return count;
}

static json_t *check_json(const struct check_sheet *sheet, const struct check *check) {
    const struct finding *finding = &check->finding;
    struct file_path scene = sheet_scene_path(sheet, check);
    text_make_printable(scene.text);
    return json_pack("{ss ss ss ss sI ss* ss* ss* ss*}", "group", check->group, "name", check->name,
                     "what", check->what, "result", check_result(check), "scenes",
                     (json_int_t)check->tried, "cause",
                     check_has_failed(check) ? finding->why.message : NULL, "mistake",
                     mistake_name(finding->mistake), "likely_cause",
                     finding->mistake != MISTAKE_UNKNOWN ? finding->likely_cause.message : NULL,
                     "scene", check_has_failed(check) ? scene.text : NULL);
}

json_t *sheet_json(const struct check_sheet *sheet) {
    const struct battery *battery = sheet->battery;
    struct file_path file = sheet->file;
    text_make_printable(file.text);
    if (!battery) {
        return json_pack("{ss ss}", "file", file.text, "error", sheet->error.message);
    }
    json_t *checks = json_array();
    json_t *notes = json_array();
    struct error texts[MOST_NOTES];
    char planner[CONFIG_TEXT_SIZE];
    for (size_t i = 0; i < battery->count; i++) {
        json_array_append_new(checks, check_json(sheet, &battery->checks[i]));
    }
    for (size_t i = 0, count = make_notes(sheet, texts); i < count; i++) {
        json_array_append_new(notes, json_string(texts[i].message));
    }
    config_text(&sheet->config, false, planner, sizeof planner);
    return json_pack("{ss* ss sI so so so}", "file", *file.text ? file.text : NULL, "planner",
                     planner, "failures", (json_int_t)sheet_failures(sheet), "worst_cost_ratio",
                     json_number(battery->worst_excess > 0 ? battery->worst_excess : HUGE_VAL),
                     "notes", notes, "checks", checks);
}

// As one word for a shell.
static void print_word(const char *text) {
    struct file_path word = file_path_of(text);
    bool is_plain = true;
    text_make_printable(word.text);
    for (const char *at = word.text; *at; at++) {
        is_plain &= isalnum((unsigned char)*at) || strchr("/._-+", *at);
    }
    fputs(is_plain ? " " : " '", stdout);
    fputs(*word.text == '-' ? "./" : "", stdout);
    for (const char *at = word.text; *at; at++) {
        printf(*at == '\'' ? "'\\''" : "%c", *at);
    }
    fputs(is_plain ? "" : "'", stdout);
}

static void print_check(const struct check_sheet *sheet, const struct check *check) {
    const struct finding *finding = &check->finding;
    printf("  %-4s  %s\n", check_has_failed(check) ? "FAIL" : "ok", check->what);
    if (!check_has_failed(check)) {
        return;
    }
    // For compiled code, only a debugger can say where.
    const bool needs_debugger = (finding->flaw == FLAW_CRASH || finding->flaw == FLAW_HANG) &&
                                !(sheet->config.planner->traits & TRAIT_APART);
    printf("        %s\n", finding->why.message);
    if (finding->mistake != MISTAKE_UNKNOWN) {
        printf("        likely cause: %s\n", finding->likely_cause.message);
    }
    printf("        to see it: %s",
           needs_debugger ? "gdb -ex run --args pathscope plan" : "pathscope");
    print_word(sheet_scene_path(sheet, check).text);
    if (*sheet->file.text) {
        fputs(" --plugin", stdout);
        print_word(sheet->file.text);
    }
    putchar('\n');
}

static void print_score(const struct check_sheet *sheet, const char *name) {
    printf("%s passed %zu of %s.\n", name, sheet_tried(sheet) - sheet_failures(sheet),
           number_of(sheet_tried(sheet), "check", "checks").text);
}

void sheet_print(const struct check_sheet *sheet) {
    const struct battery *battery = sheet->battery;
    const char *group = "";
    struct error notes[MOST_NOTES];
    for (size_t i = 0; i < battery->count; i++) {
        const struct check *check = &battery->checks[i];
        if (check->tried > 0) {
            printf(strcmp(group, check->group) != 0 ? "%s\n" : "%.0s", check->group);
            group = check->group;
            print_check(sheet, check);
        }
    }
    for (size_t i = 0, count = make_notes(sheet, notes); i < count; i++) {
        printf("\n%s\n", notes[i].message);
    }
    putchar('\n');
    print_score(sheet, sheet->config.planner->title);
}

void sheet_print_briefly(const struct check_sheet *sheet) {
    struct file_path file = sheet->file;
    text_make_printable(file.text);
    if (!sheet->battery) {
        printf("%s\n", sheet->error.message);
        return;
    }
    print_score(sheet, file.text);
    if (*sheet_likely_cause(sheet)) {
        printf("  likely cause: %s\n", sheet_likely_cause(sheet));
    }
}
