#include "run/remote/outbox.h"

#include "base/containers/hash.h"
#include "platform/clock.h"
#include "run/remote/stand_in.h"
#include "run/replay/codec.h"

#include <stdlib.h>

enum { LARGEST_STEP_MB = 32 };

// A frame is built after room for its head, so that it can be sent in one piece.
struct outbox {
    worker_send *send;
    struct byte_array frame;
    size_t hashed; // the bytes before this are in the hash
    uint64_t hash;
    struct codec codec;
    bool has_failed;
};

_Static_assert(sizeof(struct frame_head) % sizeof(double) == 0, "the codec aligns its payloads");

static void send_frame(worker_send *send, enum frame_kind kind, const void *body, size_t size) {
    const struct frame_head head = {FRAME_MARK, kind, (uint32_t)size,
                                    (uint32_t)hash_bytes(HASH_START, body, size)};
    send(&head, sizeof head);
    send(body, size);
}

void outbox_send_failure(const struct error *error, worker_send *send) {
    send_frame(send, FRAME_FAILURE, error->message, strlen(error->message));
}

static void send_lack_of_memory(worker_send *send) {
    struct error error;
    (void)FAIL_MEMORY(&error);
    outbox_send_failure(&error, send);
}

void outbox_send_table(const struct ps_planner *planner, worker_send *send) {
    struct byte_array table = {0};
    if (stand_in_describe(planner, &table)) {
        send_frame(send, FRAME_TABLE, table.items, table.count);
    } else {
        send_lack_of_memory(send);
    }
    free(table.items);
}

static bool begin_step(struct outbox *self) {
    self->hashed = sizeof(struct frame_head);
    self->hash = HASH_START;
    return ARRAY_ASSIGN(&self->frame, &(const struct frame_head){0}, sizeof(struct frame_head));
}

static void hash_up_to(struct outbox *self, size_t end) {
    self->hash = hash_bytes(self->hash, self->frame.items + self->hashed, end - self->hashed);
    self->hashed = end;
}

// Each event is hashed before the plug-in runs again. A step that never ends cannot be left, so the
// window is told from here, and stops the worker.
static bool add_event(void *context, const struct ps_event *event) {
    struct outbox *self = context;
    if (!self->has_failed && self->frame.count > (size_t)LARGEST_STEP_MB * 1000 * 1000) {
        struct error error;
        error_set(&error, "one step reported more than %d MB of events; is there an endless loop?",
                  LARGEST_STEP_MB);
        outbox_send_failure(&error, self->send);
        self->has_failed = true;
    }
    if (self->has_failed || !codec_write_event(&self->codec, &self->frame, event)) {
        return false;
    }
    hash_up_to(self, self->frame.count - self->frame.count % sizeof(uint64_t));
    return true;
}

static bool add_end(void *context, struct step_end end) {
    return codec_write_end(&((struct outbox *)context)->frame, end);
}

static void send_standing(const struct outbox *self, const struct solver *solver) {
    struct standing standing;
    memset(&standing, 0, sizeof standing);
    memcpy(standing.settings, solver->config.settings, sizeof standing.settings);
    standing.has_ended = solver->status != PS_RUNNING;
    standing.is_timed = solver->is_timed;
    standing.is_full = planner_view_is_full(&solver->view);
    send_frame(self->send, FRAME_STANDING, &standing, sizeof standing);
    if (solver->status == PS_FAULTY) {
        send_frame(self->send, FRAME_FAULT, solver->fault.message, strlen(solver->fault.message));
    }
}

static bool send_step(struct outbox *self, const struct solver *solver) {
    const struct step_facts facts = {solver->seconds, solver->random.state};
    if (solver->status == PS_OUT_OF_MEMORY || !ARRAY_APPEND(&self->frame, &facts, sizeof facts)) {
        return false;
    }
    if (solver->steps == 0 || solver->status != PS_RUNNING) {
        send_standing(self, solver);
    }
    hash_up_to(self, self->frame.count);
    const struct frame_head head = {
        FRAME_MARK, FRAME_STEP, (uint32_t)(self->frame.count - sizeof head), (uint32_t)self->hash};
    memcpy(self->frame.items, &head, sizeof head);
    self->send(self->frame.items, self->frame.count);
    return begin_step(self);
}

// Steps are sent between calls to the solver, so waiting for the window is not planning time.
static bool send_steps(struct outbox *self, struct solver *solver) {
    const struct points *guide = &solver->view.as_space.guide;
    for (bool sent_guide = false;; solver_run(solver, solver->steps + 1, NO_DEADLINE)) {
        if (!sent_guide && guide->count > 0) {
            send_frame(self->send, FRAME_GUIDE, guide->items, ARRAY_BYTES(guide));
            sent_guide = true;
        }
        if (!send_step(self, solver)) {
            return false;
        }
        if (solver->status != PS_RUNNING) {
            return true;
        }
    }
}

void outbox_send_run(const struct scene *scene, worker_send *send) {
    struct outbox self = {.send = send,
                          .codec.dimension = (size_t)robot_dimension(&scene->world.robot)};
    const struct watcher watcher = {add_event, add_end, .context = &self};
    struct solver *solver =
        begin_step(&self) ? solver_create(scene, &scene->planners[0], &watcher) : NULL;
    if (!solver || !send_steps(&self, solver)) {
        send_lack_of_memory(send);
    }
    solver_destroy(solver);
    free(self.frame.items);
}
