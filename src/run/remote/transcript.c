#include "run/remote/transcript.h"

#include "base/number.h"
#include "run/remote/stand_in.h"

#include <stdlib.h>

enum { MOST_PRINTED_AT_FAILURE = 4000 };

// It is followed by the events and then the printed text, and is aligned as the codec needs.
struct step_head {
    struct step_facts facts;
    uint32_t events;
    uint32_t printed;
};

static size_t stored_size(const struct step_head *head) {
    const size_t size = sizeof *head + head->events + head->printed;
    return (size + sizeof(double) - 1) / sizeof(double) * sizeof(double);
}

static bool store(struct transcript *self, struct step_facts facts, struct span events) {
    struct byte_array *printed = &self->inbox.printed;
    const struct step_head head = {facts, (uint32_t)events.size, (uint32_t)printed->count};
    const size_t end = self->bytes.count + stored_size(&head);
    if (!ARRAY_RESERVE(&self->bytes, end) || !ARRAY_APPEND(&self->bytes, &head, sizeof head) ||
        !ARRAY_APPEND(&self->bytes, events.bytes, events.size) ||
        !ARRAY_APPEND(&self->bytes, printed->items, printed->count)) {
        return false;
    }
    self->bytes.count = end;
    self->seconds = facts.seconds;
    self->steps++;
    printed->count = 0;
    return true;
}

// The step in which it failed has lost its events, but keeps the end of what it printed.
static void fail(struct transcript *self, const struct error *error) {
    struct byte_array *printed = &self->inbox.printed;
    if (printed->count > MOST_PRINTED_AT_FAILURE) {
        memmove(printed->items, printed->items + printed->count - MOST_PRINTED_AT_FAILURE,
                MOST_PRINTED_AT_FAILURE);
        printed->count = MOST_PRINTED_AT_FAILURE;
    }
    self->fault = *error;
    error_prefix(&self->fault, "%s, step %s", self->config.planner->name,
                 number_grouped(self->steps).text);
    store(self, (struct step_facts){.seconds = self->seconds}, (struct span){0});
    self->is_whole = true;
    inbox_close(&self->inbox);
}

struct transcript *transcript_create(const struct scene *scene,
                                     const struct planner_config *config) {
    struct transcript *self = calloc(1, sizeof *self);
    if (self) {
        self->users = 1;
        self->scene = scene;
        self->config = *config;
    }
    return self;
}

struct transcript *transcript_share(struct transcript *transcript) {
    transcript->users++;
    return transcript;
}

void transcript_release(struct transcript *transcript) {
    if (transcript && --transcript->users == 0) {
        inbox_close(&transcript->inbox);
        free(transcript->bytes.items);
        free(transcript->guide.items);
        free(transcript);
    }
}

static bool take_step(struct transcript *self, struct span body, struct error *error) {
    struct step_facts facts;
    if (self->steps > worker_limits.steps) {
        return FAIL(error, "it has not ended after %s steps; is there an endless loop?",
                    number_grouped(worker_limits.steps).text);
    }
    if (self->bytes.count + body.size > worker_limits.megabytes * 1000 * 1000) {
        return FAIL(error,
                    "it has not ended, and its events and prints fill %zu MB; is there an endless "
                    "loop?",
                    worker_limits.megabytes);
    }
    body.size -= sizeof facts;
    memcpy(&facts, body.bytes + body.size, sizeof facts);
    if (!store(self, facts, body)) {
        return FAIL_MEMORY(error);
    }
    self->is_whole = self->standing.has_ended;
    return true;
}

static bool take_frame(struct transcript *self, const struct frame *frame, struct error *error) {
    const struct span body = frame->body;
    if (frame->kind == FRAME_STEP && body.size > sizeof(struct step_facts)) {
        return take_step(self, body, error);
    }
    if (frame->kind == FRAME_STANDING && body.size == sizeof self->standing) {
        memcpy(&self->standing, body.bytes, body.size);
        self->has_standing = true;
    } else if (frame->kind == FRAME_FAULT) {
        error_set(&self->fault, "%.*s", (int)body.size, (const char *)body.bytes);
    } else if (frame->kind == FRAME_GUIDE) {
        return ARRAY_ASSIGN(&self->guide, body.bytes, body.size / sizeof(struct point)) ||
               FAIL_MEMORY(error);
    }
    return true;
}

// Until there is one more step.
static void receive(struct transcript *self, double deadline) {
    const uint64_t steps = self->steps;
    enum inbox_news news = INBOX_FRAME;
    while (news == INBOX_FRAME && self->steps == steps && !self->is_whole) {
        struct frame frame;
        struct error error;
        news = inbox_next(&self->inbox, deadline, &frame, &error);
        if (news == INBOX_FAILED || (news == INBOX_FRAME && !take_frame(self, &frame, &error))) {
            fail(self, &error);
        }
    }
    if (self->is_whole) {
        inbox_close(&self->inbox);
    }
}

bool transcript_has_step(struct transcript *transcript, size_t offset, double deadline) {
    struct error error;
    if (!transcript->is_whole && !transcript->inbox.worker &&
        !stand_in_start(transcript->scene, &transcript->config, &transcript->inbox, &error)) {
        fail(transcript, &error);
    }
    if (offset == transcript->bytes.count) {
        receive(transcript, deadline);
    }
    return offset < transcript->bytes.count || transcript->is_whole;
}

struct transcript_step transcript_read(const struct transcript *transcript, size_t *offset) {
    struct step_head head;
    if (*offset == transcript->bytes.count) {
        // There was no memory for the step in which it failed.
        return (struct transcript_step){.facts.seconds = transcript->seconds};
    }
    const uint8_t *at = transcript->bytes.items + *offset;
    memcpy(&head, at, sizeof head);
    at += sizeof head;
    *offset += stored_size(&head);
    return (struct transcript_step){
        head.facts, {at + head.events, head.printed}, head.events > 0 ? at : NULL};
}
