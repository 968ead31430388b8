#include "formats/results/trace.h"

#include "base/number.h"
#include "formats/results/posthoc.h"
#include "formats/results/trace_row.h"
#include "platform/clock.h"
#include "platform/interrupt.h"
#include "platform/output.h"

#include <string.h>

struct tracer {
    FILE *file;
    struct trace_reader reader;
    bool is_csv;

    struct posthoc posthoc;
};

bool trace_check_name(const char *path, struct error *error) {
    return text_has_suffix(path, ".csv") || text_has_suffix(path, ".json") ||
           FAIL(error, "%s: name the trace .csv, or .trace.json for Posthoc", path);
}

static void write_csv_number(FILE *file, double value) {
    putc(',', file);
    if (!isnan(value)) {
        fputs(number_text(value, 9).text, file);
    }
}

// A spreadsheet would run text that starts like a formula, even in quotes.
void csv_write_text(FILE *file, const char *text) {
    if (!text || !*text) {
        return;
    }
    fputs(strchr("=+-@\t\r", *text) ? "\"'" : "\"", file);
    for (; *text; text++) {
        if (*text == '"') {
            putc('"', file);
        }
        putc(*text, file);
    }
    putc('"', file);
}

static void write_csv_row(FILE *file, const struct trace_row *row) {
    const double numbers[] = {row->node == PS_NO_NODE ? (double)NAN : row->node,
                              row->point.x,
                              row->point.y,
                              row->other == PS_NO_NODE ? (double)NAN : row->other,
                              row->other_point.x,
                              row->other_point.y,
                              row->g,
                              row->h,
                              row->f,
                              row->value};
    fprintf(file, "%llu,%d,%s", (unsigned long long)row->step, row->event->line, row->name);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        write_csv_number(file, numbers[i]);
    }
    putc(',', file);
    csv_write_text(file, row->event->text ? row->event->text : row->label.text);
    putc('\n', file);
}

static bool on_event(void *context, const struct ps_event *event) {
    struct tracer *self = context;
    struct trace_row row;
    if (event->kind == PS_EVENT_LINE) {
        return true;
    }
    if (!trace_read_event(&self->reader, event, &row)) {
        return false;
    }
    if (!self->is_csv) {
        return posthoc_write_row(&self->posthoc, &row);
    }
    write_csv_row(self->file, &row);
    return true;
}

// A failed write or an interruption ends the run.
static bool on_step_end(void *context, struct step_end end) {
    struct tracer *self = context;
    (void)end;
    self->reader.step++;
    return !ferror(self->file) && !interrupt_requested();
}

bool trace_save(const struct scene *scene, const struct solver *finished, const char *path,
                struct error *error) {
    struct output output;
    if (!output_open(&output, path, error)) {
        return false;
    }
    struct tracer self = {.file = output.file, .is_csv = text_has_suffix(path, ".csv")};
    trace_reader_init(&self.reader, &scene->world, finished->config.planner);
    if (self.is_csv) {
        fputs("step,line,event,node,x,y,parent,parent_x,parent_y,g,h,f,value,text\n", self.file);
    } else {
        posthoc_begin(&self.posthoc, self.file, scene, finished->problem.graph != NULL);
    }
    const struct watcher watcher = {on_event, on_step_end, .context = &self};
    struct solver *solver = solver_create(scene, &scene->planners[0], &watcher);
    if (solver) {
        solver->time_limit = 0;
        solver->script = finished;
        solver_run(solver, finished->steps, NO_DEADLINE);
    }
    if (!self.is_csv) {
        posthoc_end(&self.posthoc);
    }
    const bool saved = output_check(&output, error) &&
                       ((solver && solver->status != PS_OUT_OF_MEMORY) || FAIL_MEMORY(error)) &&
                       output_commit(&output, error);
    output_discard(&output);
    solver_destroy(solver);
    trace_reader_finish(&self.reader);
    return saved;
}
