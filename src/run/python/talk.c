#include "run/python/talk.h"

#include "base/embedded.h"
#include "base/number.h"

#include <stdlib.h>

enum {
    RECORD_HEAD = 3,
    LINE_SIZE = 4,
    MOST_AT_ONCE_MB = 1,
    MOST_PRINTED_MB = 32,
    MB = 1000 * 1000
};

// Returns false, for a listener.
static bool end_with(struct talk *self, enum talk_end end, const char *cause) {
    if (self->end == TALK_GOES_ON) {
        self->end = end;
        error_set(&self->cause, "%s", cause);
    }
    return false;
}

static bool stored(struct talk *self, bool is_stored) {
    return is_stored || end_with(self, TALK_FAILED, "there is not enough memory");
}

static bool refuse(struct talk *self) {
    return end_with(self, TALK_FAILED, "it sent a message that Pathscope cannot read");
}

void talk_add_field(struct talk *talk, const char *text) {
    talk->field_count += stored(talk, ARRAY_APPEND(&talk->fields, text, strlen(text) + 1));
}

void talk_add_number(struct talk *talk, double value) {
    talk_add_field(talk, number_exact(value).text);
}

static bool give_module(struct talk *self, const uint8_t *name, size_t size,
                        struct byte_array *answer) {
    const struct embedded_file *file =
        embedded_find(embedded_python, label_format("%.*s", (int)size, (const char *)name).text);
    return file ? stored(self, ARRAY_APPEND(answer, file->bytes, file->size)) : refuse(self);
}

static bool give_job(struct talk *self, struct byte_array *answer) {
    const struct label count = label_format("%zu", self->field_count + 1);
    const struct python_source *source = self->source;
    return stored(self,
                  ARRAY_APPEND(answer, count.text, strlen(count.text) + 1) &&
                      ARRAY_APPEND(answer, source->path.text, strlen(source->path.text) + 1) &&
                      ARRAY_APPEND(answer, self->fields.items, self->fields.count) &&
                      ARRAY_APPEND(answer, source->contents.items, source->contents.count));
}

static struct record record_at(double *head) {
    return (struct record){(enum record_kind)head[0], (int)head[1], head + RECORD_HEAD,
                           (size_t)head[2]};
}

static bool judge(struct talk *self, enum record_fate fate, const struct error *error) {
    return fate == RECORD_WRONG      ? refuse(self)
           : fate == RECORD_TOO_MANY ? end_with(self, TALK_TOO_LONG, error->message)
                                     : stored(self, fate != RECORD_NO_MEMORY);
}

// The numbers are put at the end of the queue, and those that are kept close up.
static bool hear_records(struct talk *self, const uint8_t *bytes, size_t size,
                         struct byte_array *answer) {
    struct real_array *queue = &self->queue;
    const size_t end = queue->count + size / sizeof(double);
    if (!self->take || size % sizeof(double) != 0 || size == 0) {
        return refuse(self);
    }
    if (!stored(self, ARRAY_RESERVE(queue, end))) {
        return false;
    }
    memcpy(queue->items + queue->count, bytes, size);
    for (size_t at = queue->count; at < end;) {
        double *head = queue->items + at;
        if (end - at < RECORD_HEAD || !record_is_index(head[0], RECORD_PRINT) ||
            !record_is_index(head[1], INT32_MAX) ||
            !record_is_index(head[2], end - at - RECORD_HEAD + 1)) {
            return refuse(self);
        }
        struct record record = record_at(head);
        struct error error;
        const size_t length = RECORD_HEAD + record.count;
        at += length;
        self->last_line = record.line ? record.line : self->last_line;
        const enum record_fate fate =
            self->take(self->context, &record, at == end ? answer : NULL, &error);
        if (!judge(self, fate, &error)) {
            return false;
        }
        if (fate == RECORD_KEPT) {
            memmove(queue->items + queue->count, head, length * sizeof *head);
            queue->count += length;
            self->just_printed = 0;
        }
    }
    return true;
}

static int line_at(const uint8_t *bytes) {
    return bytes[0] | bytes[1] << 8 | bytes[2] << 16;
}

static bool hear_print(struct talk *self, unsigned stream, int line, const uint8_t *text,
                       size_t size) {
    const double record[] = {RECORD_PRINT, line, 3, stream, (double)self->texts.count,
                             (double)size};
    // A short line costs more to keep than its bytes.
    self->printed += size + 8;
    self->just_printed += size + 8;
    const bool is_flood = self->just_printed > (size_t)MOST_AT_ONCE_MB * MB;
    if (is_flood || self->printed > (size_t)MOST_PRINTED_MB * MB) {
        struct error error;
        error_set(&error, "it printed more than %d MB%s; is there a print in an endless loop?",
                  is_flood ? MOST_AT_ONCE_MB : MOST_PRINTED_MB, is_flood ? " in one step" : "");
        self->last_line = line;
        return end_with(self, TALK_STUCK, error.message);
    }
    return stream > PS_PRINT_TRACEBACK
               ? refuse(self)
               : stored(self, ARRAY_APPEND(&self->texts, text, size) &&
                                  ARRAY_APPEND(&self->queue, record, COUNT_OF(record)));
}

static bool hear_end(struct talk *self, bool has_failed, const uint8_t *body, size_t size) {
    struct error cause;
    error_set(&cause, "%.*s", (int)(size - LINE_SIZE), (const char *)body + LINE_SIZE);
    text_make_printable(cause.message);
    self->last_line = line_at(body);
    self->is_idle = !has_failed || size > LINE_SIZE;
    self->is_random = !has_failed && size > LINE_SIZE;
    return end_with(self,
                    !has_failed        ? TALK_DONE
                    : size > LINE_SIZE ? TALK_FAILED
                                       : TALK_STUCK,
                    has_failed ? cause.message : "");
}

static bool hear(void *context, const uint8_t *message, size_t size, struct byte_array *answer) {
    struct talk *self = context;
    if (self->end != TALK_GOES_ON || size == 0) {
        return refuse(self);
    }
    const uint8_t *body = message + 1;
    size--;
    switch (*message) {
    case 'M':
        return answer ? give_module(self, body, size, answer) : refuse(self);
    case 'J':
        return answer ? give_job(self, answer) : refuse(self);
    case 'L':
        return hear_records(self, body, size, answer);
    case 'P':
        return size > LINE_SIZE ? hear_print(self, *body, line_at(body + 1), body + 1 + LINE_SIZE,
                                             size - 1 - LINE_SIZE)
                                : refuse(self);
    case 'O':
        return hear_print(self, PS_PRINT_ERROR, 0, body, size);
    case 'D':
        self->is_idle = true;
        return stored(self, ARRAY_ASSIGN(&self->description, body, size)) &&
               end_with(self, TALK_DONE, "");
    case 'E':
    case 'F':
        return size >= LINE_SIZE ? hear_end(self, *message == 'F', body, size) : refuse(self);
    default:
        return refuse(self);
    }
}

static void listen(struct talk *self) {
    struct error how;
    if (!self->python && !(self->python = python_start(self->source, &how))) {
        end_with(self, TALK_FAILED, how.message);
        return;
    }
    const struct python_listener listener = {hear, self};
    const enum python_news news = python_listen(self->python, &listener, self->patience, &how);
    if (news == PYTHON_STUCK) {
        self->end = TALK_STUCK;
        error_set(&self->cause,
                  "it was still at work after %s seconds; is there an endless loop? "
                  "PATHSCOPE_PATIENCE sets the limit",
                  number_text(self->patience, 1).text);
    } else if (news == PYTHON_OVERDUE) {
        self->end = TALK_TOO_LONG;
        error_set(&self->cause, "it %s", how.message);
    } else if (news == PYTHON_ENDED && self->end == TALK_GOES_ON) {
        self->end = TALK_FAILED;
        error_set(&self->cause, "Python %s", how.message);
    }
    if (self->end != TALK_GOES_ON) {
        python_stop(self->python, self->is_idle && news == PYTHON_HEARD);
        self->python = NULL;
    }
}

bool talk_peek(struct talk *talk, size_t *place, struct record *record) {
    while (talk->front + *place == talk->queue.count && talk->end == TALK_GOES_ON) {
        listen(talk);
    }
    if (talk->front + *place == talk->queue.count) {
        return false;
    }
    *record = record_at(talk->queue.items + talk->front + *place);
    *place += RECORD_HEAD + record->count;
    return true;
}

void talk_drop(struct talk *talk, size_t place) {
    talk->front += place;
    if (talk->front == talk->queue.count) {
        talk->front = 0;
        talk->queue.count = 0;
        talk->texts.count = 0;
    }
}

void talk_finish(struct talk *talk) {
    python_stop(talk->python, false);
    free(talk->fields.items);
    free(talk->queue.items);
    free(talk->texts.items);
    free(talk->description.items);
}
