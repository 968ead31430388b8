#include "cli/marks.h"

#include "formats/results/trace.h"
#include "platform/output.h"

bool marks_are_named(const char *path) {
    return text_has_suffix(path, ".csv") || text_has_suffix(path, ".xml");
}

// Every battery lists the same checks.
static void write_csv(const struct check_sheet *sheets, size_t count, FILE *file) {
    const struct battery *any = NULL;
    for (size_t i = 0; i < count && !any; i++) {
        any = sheets[i].battery;
    }
    fputs("file,result,passed,failed,likely_cause,error", file);
    for (size_t i = 0; any && i < any->count; i++) {
        fprintf(file, ",%s", any->checks[i].name);
    }
    for (const struct check_sheet *sheet = sheets; sheet < sheets + count; sheet++) {
        const size_t failures = sheet_failures(sheet);
        putc('\n', file);
        csv_write_text(file, sheet->file.text);
        fprintf(file, ",%s,%zu,%zu,",
                !sheet->battery ? "error"
                : failures > 0  ? "failed"
                                : "passed",
                sheet_tried(sheet) - failures, failures);
        csv_write_text(file, sheet_likely_cause(sheet));
        putc(',', file);
        csv_write_text(file, sheet->error.message);
        for (size_t i = 0; any && i < any->count; i++) {
            fprintf(file, ",%s",
                    sheet->battery ? check_result(&sheet->battery->checks[i]) : "not_tried");
        }
    }
    putc('\n', file);
}

static void write_attribute(FILE *file, const char *name, const char *value) {
    fprintf(file, " %s=\"", name);
    text_write_xml(file, value);
    putc('"', file);
}

static void begin_case(FILE *file, const struct check_sheet *sheet, const char *name) {
    fputs("    <testcase", file);
    write_attribute(file, "classname", sheet->file.text);
    write_attribute(file, "name", name);
    putc('>', file);
}

static void write_case(FILE *file, const struct check_sheet *sheet, const struct check *check) {
    begin_case(file, sheet, check->name);
    if (check_has_failed(check)) {
        struct error text;
        fputs("<failure", file);
        write_attribute(file, "message", check->finding.why.message);
        error_set(&text, "The check: the planner %s. ", check->what);
        putc('>', file);
        text_write_xml(file, text.message);
        if (check->finding.mistake != MISTAKE_UNKNOWN) {
            fputs("The likely cause: ", file);
            text_write_xml(file, check->finding.likely_cause.message);
            fputs(". ", file);
        }
        fputs("The scene: ", file);
        text_write_xml(file, sheet_scene_path(sheet, check).text);
        fputs("</failure>", file);
    } else if (check->tried == 0) {
        fputs("<skipped/>", file);
    }
    fputs("</testcase>\n", file);
}

static void write_junit(const struct check_sheet *sheets, size_t count, FILE *file) {
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"pathscope check\">\n",
          file);
    for (const struct check_sheet *sheet = sheets; sheet < sheets + count; sheet++) {
        const size_t checks = sheet->battery ? sheet->battery->count : 0;
        fputs("  <testsuite", file);
        write_attribute(file, "name", sheet->file.text);
        fprintf(file, " tests=\"%zu\" failures=\"%zu\" errors=\"%d\" skipped=\"%zu\">\n",
                sheet->battery ? checks : 1, sheet_failures(sheet), !sheet->battery,
                checks - sheet_tried(sheet));
        for (size_t i = 0; i < checks; i++) {
            write_case(file, sheet, &sheet->battery->checks[i]);
        }
        if (!sheet->battery) {
            begin_case(file, sheet, "loads");
            fputs("<error", file);
            write_attribute(file, "message", sheet->error.message);
            fputs("/></testcase>\n", file);
        }
        fputs("  </testsuite>\n", file);
    }
    fputs("</testsuites>\n", file);
}

bool marks_save(const struct check_sheet *sheets, size_t count, const char *path,
                struct error *error) {
    struct output output;
    if (!output_open(&output, path, error)) {
        return false;
    }
    (text_has_suffix(path, ".csv") ? write_csv : write_junit)(sheets, count, output.file);
    return output_commit(&output, error);
}
