#include "run/python/python_planner.h"

#include "run/plugins/plugin.h"
#include "run/python/dialect.h"

#include <inttypes.h>
#include <stdlib.h>

struct python_planner {
    const struct ps_problem *problem;
    struct solver *solver;
    int line_count;
    const struct dialect *dialect;
    void *context;
    struct talk talk;
    // Of the prints at the front of the queue: how many, and the line on which the record after
    // them begins a step, or 0.
    size_t prints_ahead;
    int line_ahead;
    bool has_path;
    bool out_of_memory;
};

// A line that ends in another way than the source was read is none of its lines.
static int known_line(const struct python_planner *self, int line) {
    return line <= self->line_count ? line : 0;
}

// A long line goes in pieces, which are cut between characters.
static void report_text(const struct python_planner *self, uint32_t stream, int line,
                        const char *text, size_t size) {
    for (size_t at = 0; at < size;) {
        char piece[PS_MAX_PRINT + 1];
        size_t length = 0;
        while (at + length < size && text[at + length] != '\n' &&
               (length < PS_MAX_PRINT - 4 ||
                (length < PS_MAX_PRINT && (text[at + length] & 0xC0) == 0x80))) {
            piece[length] = (char)(strchr("\t\r", text[at + length]) ? ' ' : text[at + length]);
            length++;
        }
        piece[length] = '\0';
        PS_EMIT(self->problem->reporter, PS_EVENT_PRINT, .line = line, .count = stream,
                .text = piece);
        at += length + (at + length < size && text[at + length] == '\n');
    }
}

static void look_past_prints(struct python_planner *self) {
    struct record record;
    self->line_ahead = 0;
    for (size_t place = 0; talk_peek(&self->talk, &place, &record); self->prints_ahead++) {
        if (record.kind != RECORD_PRINT) {
            self->line_ahead = self->dialect->begins_step(self->context, &record)
                                   ? known_line(self, record.line)
                                   : 0;
            break;
        }
    }
}

// A print above the call that begins the next step, in the same function, is in that turn of the
// loop, as in `print(node)` and then `problem.successors(node)`.
static bool leads_next_step(const struct python_planner *self, int line) {
    const struct ps_line *lines = self->solver->config.planner->pseudocode;
    bool leads = line > 0 && line <= self->line_ahead;
    for (int i = line; leads && i < self->line_ahead; i++) {
        leads = strncmp(lines[i].code + strspn(lines[i].code, " "), "def ", 4) != 0;
    }
    return leads;
}

static bool peek(struct python_planner *self, size_t *place, struct record *record) {
    if (self->prints_ahead == 0) {
        look_past_prints(self);
    }
    const bool has_one = talk_peek(&self->talk, place, record);
    record->line = has_one ? known_line(self, record->line) : 0;
    return has_one;
}

// False if the job has ended in this step.
static bool play_step(struct python_planner *self, bool has_begun) {
    struct record record;
    for (size_t place = 0; !self->out_of_memory && peek(self, &place, &record); place = 0) {
        const bool is_print = record.kind == RECORD_PRINT;
        if (has_begun && (is_print ? leads_next_step(self, record.line)
                                   : self->dialect->begins_step(self->context, &record))) {
            return true;
        }
        if (is_print) {
            self->prints_ahead--;
            report_text(self, (uint32_t)record.values[0], record.line,
                        (const char *)self->talk.texts.items + (size_t)record.values[1],
                        (size_t)record.values[2]);
        } else {
            has_begun = true;
            self->has_path |= record.kind == RECORD_PATH;
            self->out_of_memory = !self->dialect->play(self->context, &record);
        }
        talk_drop(&self->talk, place);
    }
    return false;
}

static enum ps_status conclude(struct python_planner *self) {
    struct talk *talk = &self->talk;
    const int line = known_line(self, talk->last_line);
    if (talk->is_random) {
        // That is how a run is known to depend on its seed.
        ps_random_unit(self->problem->random);
    }
    if (line > 0 && (talk->end != TALK_DONE || !self->has_path)) {
        PS_EMIT(self->problem->reporter, PS_EVENT_LINE, .line = line);
    }
    if (talk->end == TALK_TOO_LONG && self->has_path) {
        error_prefix(&talk->cause, "Pathscope stopped it, and kept its last path");
        report_text(self, PS_PRINT_ERROR, line, talk->cause.message, strlen(talk->cause.message));
    } else if (talk->end != TALK_DONE) {
        if (line > 0) {
            error_prefix(&talk->cause, "line %d", line);
        }
        solver_fail(self->solver, talk->end == TALK_FAILED ? FAULT_CRASH : FAULT_ENDLESS,
                    talk->cause.message);
    }
    return self->has_path ? PS_SOLVED : self->problem->graph ? PS_NO_PATH : PS_GAVE_UP;
}

enum ps_status python_planner_step(void *planner) {
    struct python_planner *self = planner;
    const bool goes_on = play_step(self, false);
    return self->out_of_memory ? PS_OUT_OF_MEMORY : goes_on ? PS_RUNNING : conclude(self);
}

void *python_planner_create(const struct python_source *source, const struct ps_problem *problem) {
    struct python_planner *self = calloc(1, sizeof *self);
    char settings[CONFIG_TEXT_SIZE];
    if (!self) {
        return NULL;
    }
    self->problem = problem;
    self->solver = solver_of(problem);
    self->line_count = (int)planner_line_count(self->solver->config.planner);
    self->dialect = problem->graph ? &graph_dialect : &space_dialect;
    self->talk =
        (struct talk){.source = source, .patience = plugin_patience(), .take = self->dialect->take};
    config_settings_text(&self->solver->config, false, settings, sizeof settings);
    talk_add_field(&self->talk, self->dialect->name);
    talk_add_field(&self->talk, label_format("%" PRIu64, self->solver->scene->seed).text);
    talk_add_field(&self->talk, settings);
    self->context = self->talk.context = self->dialect->create(problem, &self->talk);
    if (!self->context) {
        python_planner_destroy(self);
        return NULL;
    }
    if (!solver_why_unsolvable(self->solver)) {
        play_step(self, true);
    }
    return self;
}

void python_planner_destroy(void *planner) {
    struct python_planner *self = planner;
    talk_finish(&self->talk);
    if (self->context) {
        self->dialect->destroy(self->context);
    }
    free(self);
}
