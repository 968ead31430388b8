#include "run/replay/history.h"

#include <stdlib.h>
#include <string.h>

// A roadmap's edge is few bytes, but as slow to replay as this many more.
enum { SMALLEST_SEGMENT = 1 << 18, EDGE_WEIGHT = 24 };

static struct segment *last_segment(const struct history *self) {
    return &self->segments.items[self->segments.count - 1];
}

static size_t snapshot_bytes(const struct segment *segment) {
    return segment->before ? state_bytes(segment->before) : 0;
}

static void free_segment(struct segment *segment) {
    snapshot_destroy(segment->before);
    free(segment->bytes.items);
}

static void count_closed_bytes(struct history *self) {
    self->closed_bytes = 0;
    for (size_t i = 0; i < self->segments.count; i++) {
        const struct segment *segment = &self->segments.items[i];
        self->closed_bytes += snapshot_bytes(segment);
        self->closed_bytes += i + 1 < self->segments.count ? segment->bytes.capacity : 0;
    }
}

static bool begin_segment(struct history *self) {
    if (!ARRAY_PUSH(&self->segments, (struct segment){.first_step = self->next_step})) {
        return false;
    }
    self->writer = (struct codec){.dimension = self->writer.dimension};
    return true;
}

bool history_init(struct history *history, size_t dimension, size_t cap) {
    *history = (struct history){.cap = cap, .writer.dimension = dimension};
    return begin_segment(history);
}

void history_finish(struct history *history) {
    for (size_t i = 0; i < history->segments.count; i++) {
        free_segment(&history->segments.items[i]);
    }
    free(history->segments.items);
    *history = (struct history){0};
}

static bool record_event(void *context, const struct ps_event *event) {
    struct history *self = context;
    self->broken |= !codec_write_event(&self->writer, &last_segment(self)->bytes, event);
    return !self->broken;
}

static bool record_end(void *context, struct step_end end) {
    struct history *self = context;
    self->broken |= !codec_write_end(&last_segment(self)->bytes, end);
    self->next_step += !self->broken;
    return !self->broken;
}

struct watcher history_watcher(struct history *history) {
    return (struct watcher){record_event, record_end, .context = history};
}

size_t history_bytes(const struct history *history) {
    return history->closed_bytes + last_segment(history)->bytes.capacity;
}

static void trim(struct byte_array *bytes) {
    uint8_t *smaller = bytes->count > 0 ? realloc(bytes->items, bytes->count) : NULL;
    if (smaller) {
        bytes->items = smaller;
        bytes->capacity = bytes->count;
    }
}

// The newest closed segment always stays: a reader is standing at its end.
static void make_room(struct history *self, size_t needed) {
    struct segments *segments = &self->segments;
    count_closed_bytes(self);
    while (self->closed_bytes + needed > self->cap && segments->count > 2) {
        self->closed_bytes -= snapshot_bytes(segments->items) + segments->items->bytes.capacity;
        free_segment(segments->items);
        memmove(segments->items, segments->items + 1, --segments->count * sizeof *segments->items);
        self->dropped++;
    }
}

void history_checkpoint(struct history *history, const struct run_state *state) {
    const size_t largest = history->cap / 8;
    const size_t size = state_bytes(state);
    const size_t length = size + SMALLEST_SEGMENT < largest ? size + SMALLEST_SEGMENT : largest;
    const uint64_t edges = state->progress.counts[PS_EVENT_EDGE];
    if (last_segment(history)->bytes.count +
            EDGE_WEIGHT * (edges - last_segment(history)->edges_before) <
        length) {
        return;
    }
    trim(&last_segment(history)->bytes);
    if (!begin_segment(history)) {
        return;
    }
    // Room for the snapshot, and for the new segment with the slack that growing leaves.
    const bool fits = size <= largest;
    make_room(history, (fits ? size : 0) + 2 * length);
    last_segment(history)->edges_before = edges;
    last_segment(history)->before = fits ? state_snapshot(state) : NULL;
    history->closed_bytes += snapshot_bytes(last_segment(history));
}

bool history_truncate(struct history *history, uint64_t last_step) {
    if (!history_find(history, last_step)) {
        return false;
    }
    while (last_segment(history)->first_step > last_step) {
        free_segment(last_segment(history));
        history->segments.count--;
    }
    struct history_reader reader;
    history_start_reading(history, last_segment(history), &reader);
    while (reader.step <= last_step) {
        struct step_end end;
        history_read(history, &reader, &end);
    }
    last_segment(history)->bytes.count = reader.offset;
    history->writer = reader.codec;
    history->next_step = last_step + 1;
    count_closed_bytes(history);
    return true;
}

const struct segment *history_find(const struct history *history, uint64_t step) {
    for (size_t i = history->segments.count; i-- > 0;) {
        const struct segment *segment = &history->segments.items[i];
        if (segment->first_step <= step && (segment->before || segment->first_step == 0)) {
            return segment;
        }
    }
    return NULL;
}

void history_start_reading(const struct history *history, const struct segment *segment,
                           struct history_reader *reader) {
    *reader = (struct history_reader){
        .segment = history->dropped + (size_t)(segment - history->segments.items),
        .step = segment->first_step,
        .codec.dimension = history->writer.dimension,
    };
}

const struct ps_event *history_read(const struct history *history, struct history_reader *reader,
                                    struct step_end *end) {
    const struct segment *segment = &history->segments.items[reader->segment - history->dropped];
    if (reader->offset == segment->bytes.count) {
        history_start_reading(history, ++segment, reader);
    }
    const struct ps_event *event =
        codec_read(&reader->codec, segment->bytes.items, &reader->offset, end);
    reader->step += !event;
    return event;
}
