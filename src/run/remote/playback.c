#include "run/remote/playback.h"

#include "platform/clock.h"
#include "run/remote/transcript.h"
#include "run/replay/codec.h"

#include <stdlib.h>

struct playback {
    struct transcript *transcript;
    size_t offset;
    bool has_begun; // it has played step 0
    struct codec codec;
};

struct playback *playback_create(const struct scene *scene, const struct planner_config *config) {
    struct playback *self = calloc(1, sizeof *self);
    if (self) {
        self->codec.dimension = (size_t)robot_dimension(&scene->world.robot);
        self->transcript = transcript_create(scene, config);
    }
    if (self && !self->transcript) {
        free(self);
        return NULL;
    }
    return self;
}

void playback_destroy(struct playback *playback) {
    if (playback) {
        transcript_release(playback->transcript);
        free(playback);
    }
}

void playback_follow(struct playback *playback, const struct playback *first) {
    transcript_release(playback->transcript);
    playback->transcript = transcript_share(first->transcript);
}

bool playback_has_step(struct playback *playback, double deadline) {
    return transcript_has_step(playback->transcript, playback->offset, deadline);
}

bool playback_is_full(const struct playback *playback) {
    return playback->transcript->standing.is_full;
}

// The phases of the searches inside a task are no milestones of the task. Its own have no line.
static void play_event(struct solver *solver, const struct ps_event *event) {
    const struct watcher *watcher = &solver->watcher;
    solver->reporter.counts[event->kind]++;
    if (event->kind != PS_EVENT_PHASE || event->line == 0 || task_is_one_search(solver->task)) {
        solver_keep(solver, event);
    } else if (watcher->event) {
        solver->out_of_memory |= !watcher->event(watcher->context, event);
    }
}

// What the worker wrote to its standard output or error, as an event for each line.
static void play_printed(struct solver *solver, struct span printed) {
    enum { LONGEST = 250 };
    while (printed.size > 0) {
        char text[LONGEST + 1] = "";
        const size_t most = printed.size < LONGEST ? printed.size : LONGEST;
        const uint8_t *end = memchr(printed.bytes, '\n', most);
        const size_t length = end ? (size_t)(end - printed.bytes) : most;
        for (size_t i = 0; i < length; i++) {
            const uint8_t byte = printed.bytes[i];
            text[i] = (char)(byte == '\t' || byte == '\r' || byte == '\0' ? ' ' : byte);
        }
        text_make_printable(text);
        play_event(solver, &(const struct ps_event){.kind = PS_EVENT_PRINT, .text = text});
        printed.bytes += length + (end != NULL);
        printed.size -= length + (end != NULL);
    }
}

static void take_standing(struct solver *solver, const struct playback *self) {
    const struct transcript *transcript = self->transcript;
    struct points *guide = &solver->view.as_space.guide;
    if (!self->has_begun && transcript->has_standing) {
        memcpy(solver->config.settings, transcript->standing.settings,
               sizeof solver->config.settings);
        solver->is_timed = transcript->standing.is_timed;
    }
    if (guide->count < transcript->guide.count) {
        solver->out_of_memory |= !ARRAY_COPY(guide, &transcript->guide);
    }
}

static void play_step(struct solver *solver, struct playback *self) {
    const struct transcript_step step = transcript_read(self->transcript, &self->offset);
    struct step_end end = {.status = PS_FAULTY};
    take_standing(solver, self);
    solver->steps += self->has_begun;
    self->has_begun = true;
    solver->seconds = step.facts.seconds;
    if (step.events) {
        const struct ps_event *event = NULL;
        solver->random.state = step.facts.random;
        for (size_t at = 0; (event = codec_read(&self->codec, step.events, &at, &end));) {
            play_event(solver, event);
        }
    }
    play_printed(solver, step.printed);
    if (end.status == PS_FAULTY) {
        solver->fault = self->transcript->fault;
    }
    solver->view.as_space.checks += end.checks;
    solver_keep_end(solver, end);
}

void playback_run(struct solver *solver, uint64_t last_step, double deadline) {
    struct playback *self = solver->playback;
    bool is_late = false;
    while (solver->status == PS_RUNNING && (!self->has_begun || solver->steps < last_step) &&
           !is_late && playback_has_step(self, deadline)) {
        play_step(solver, self);
        is_late = clock_passed(deadline);
    }
}
