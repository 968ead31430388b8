#include "run/replay/codec.h"

#include <string.h>

// A record's first byte is a kind, with flags above it; or END, with the status below it.
enum tag { TAG_KIND = 0x3F, TAG_END = 0x3F, TAG_FIELDS = 0x40, TAG_PAYLOAD = 0x80 };

enum field {
    FIELD_NODE = 1 << 0,
    FIELD_OTHER = 1 << 1,
    FIELD_TIE = 1 << 2,
    FIELD_COUNT = 1 << 3,
    FIELD_G = 1 << 4,
    FIELD_H = 1 << 5,
    FIELD_PRIORITY = 1 << 6,
    FIELD_VALUE = 1 << 7,
};

enum payload { PAYLOAD_STATE = 1, PAYLOAD_STATES = 2, PAYLOAD_NODES = 4, PAYLOAD_TEXT = 8 };

// In place of a line that does not fit a byte. The line then follows the fields.
enum { FAR_LINE = UINT8_MAX };

enum { LONGEST_FIXED_PART = 64, PAYLOAD_ALIGNMENT = sizeof(double) };

_Static_assert((int)EVENT_KINDS <= (int)TAG_END, "a kind must fit in a tag");

static inline uint8_t *put(uint8_t *at, uint8_t *mask, enum field field, const void *value,
                           void *last, size_t size) {
    if (memcmp(value, last, size) == 0) {
        return at;
    }
    *mask |= (uint8_t)field;
    memcpy(last, value, size);
    memcpy(at, value, size);
    return at + size;
}

static inline const uint8_t *take(const uint8_t *at, unsigned mask, enum field field, void *value,
                                  size_t size) {
    if (!(mask & field)) {
        return at;
    }
    memcpy(value, at, size);
    return at + size;
}

static size_t aligned(size_t offset) {
    return (offset + PAYLOAD_ALIGNMENT - 1) / PAYLOAD_ALIGNMENT * PAYLOAD_ALIGNMENT;
}

// Payloads are aligned, so that a reader can use them where they lie.
static bool put_payload(struct byte_array *bytes, const void *payload, size_t size) {
    static const uint8_t padding[PAYLOAD_ALIGNMENT] = {0};
    return !payload || (ARRAY_APPEND(bytes, padding, aligned(bytes->count) - bytes->count) &&
                        ARRAY_APPEND(bytes, payload, size));
}

static const void *take_payload(const uint8_t *bytes, size_t *offset, bool present, size_t size) {
    if (!present) {
        return NULL;
    }
    const uint8_t *payload = bytes + aligned(*offset);
    *offset = aligned(*offset) + size;
    return payload;
}

static bool write_payloads(const struct codec *codec, struct byte_array *bytes,
                           const struct ps_event *event) {
    const size_t state_size = codec->dimension * sizeof(double);
    const uint8_t mask =
        (uint8_t)((event->state ? PAYLOAD_STATE : 0) | (event->states ? PAYLOAD_STATES : 0) |
                  (event->nodes ? PAYLOAD_NODES : 0) | (event->text ? PAYLOAD_TEXT : 0));
    return ARRAY_PUSH(bytes, mask) && put_payload(bytes, event->state, state_size) &&
           put_payload(bytes, event->states, event->count * state_size) &&
           put_payload(bytes, event->nodes, event->count * sizeof(ps_node)) &&
           (!event->text || ARRAY_APPEND(bytes, event->text, strlen(event->text) + 1));
}

static void read_payloads(const struct codec *codec, const uint8_t *bytes, size_t *offset,
                          struct ps_event *event) {
    const size_t state_size = codec->dimension * sizeof(double);
    const unsigned mask = bytes[(*offset)++];
    event->state = take_payload(bytes, offset, mask & PAYLOAD_STATE, state_size);
    event->states = take_payload(bytes, offset, mask & PAYLOAD_STATES, event->count * state_size);
    event->nodes =
        take_payload(bytes, offset, mask & PAYLOAD_NODES, event->count * sizeof(ps_node));
    if (mask & PAYLOAD_TEXT) {
        event->text = (const char *)bytes + *offset;
        *offset += strlen(event->text) + 1;
    }
}

bool codec_write_event(struct codec *codec, struct byte_array *bytes,
                       const struct ps_event *event) {
    if (!ARRAY_RESERVE(bytes, bytes->count + LONGEST_FIXED_PART)) {
        return false;
    }
    struct ps_event *last = &codec->last[event->kind];
    uint8_t *head = bytes->items + bytes->count;
    uint8_t *at = head + 3;
    uint8_t mask = 0;
    at = put(at, &mask, FIELD_NODE, &event->node, &last->node, sizeof event->node);
    at = put(at, &mask, FIELD_OTHER, &event->other, &last->other, sizeof event->other);
    at = put(at, &mask, FIELD_TIE, &event->tie, &last->tie, sizeof event->tie);
    at = put(at, &mask, FIELD_COUNT, &event->count, &last->count, sizeof event->count);
    at = put(at, &mask, FIELD_G, &event->g, &last->g, sizeof event->g);
    at = put(at, &mask, FIELD_H, &event->h, &last->h, sizeof event->h);
    at = put(at, &mask, FIELD_PRIORITY, &event->priority, &last->priority, sizeof event->priority);
    at = put(at, &mask, FIELD_VALUE, &event->value, &last->value, sizeof event->value);
    const bool has_payload = event->state || event->states || event->nodes || event->text;
    head[0] = (uint8_t)(event->kind | (mask ? TAG_FIELDS : 0) | (has_payload ? TAG_PAYLOAD : 0));
    head[1] = (uint8_t)(event->line < FAR_LINE ? event->line : FAR_LINE);
    head[2] = mask;
    bytes->count += mask ? (size_t)(at - head) : 2;
    if (head[1] == FAR_LINE) {
        memcpy(bytes->items + bytes->count, &event->line, sizeof event->line);
        bytes->count += sizeof event->line;
    }
    return !has_payload || write_payloads(codec, bytes, event);
}

bool codec_write_end(struct byte_array *bytes, struct step_end end) {
    const uint8_t head[] = {end.checks ? TAG_END | TAG_FIELDS : TAG_END, (uint8_t)end.status};
    return ARRAY_APPEND(bytes, head, sizeof head) &&
           ARRAY_APPEND(bytes, &end.checks, end.checks ? sizeof end.checks : 0);
}

const struct ps_event *codec_read(struct codec *codec, const uint8_t *bytes, size_t *offset,
                                  struct step_end *end) {
    const uint8_t *at = bytes + *offset;
    const unsigned tag = *at++;
    if ((tag & TAG_KIND) == TAG_END) {
        *end = (struct step_end){.status = (enum ps_status) * at++};
        if (tag & TAG_FIELDS) {
            memcpy(&end->checks, at, sizeof end->checks);
            at += sizeof end->checks;
        }
        *offset = (size_t)(at - bytes);
        return NULL;
    }
    struct ps_event *event = &codec->last[tag & TAG_KIND];
    event->kind = (enum ps_event_kind)(tag & TAG_KIND);
    event->line = *at++;
    if (tag & TAG_FIELDS) {
        const unsigned mask = *at++;
        at = take(at, mask, FIELD_NODE, &event->node, sizeof event->node);
        at = take(at, mask, FIELD_OTHER, &event->other, sizeof event->other);
        at = take(at, mask, FIELD_TIE, &event->tie, sizeof event->tie);
        at = take(at, mask, FIELD_COUNT, &event->count, sizeof event->count);
        at = take(at, mask, FIELD_G, &event->g, sizeof event->g);
        at = take(at, mask, FIELD_H, &event->h, sizeof event->h);
        at = take(at, mask, FIELD_PRIORITY, &event->priority, sizeof event->priority);
        at = take(at, mask, FIELD_VALUE, &event->value, sizeof event->value);
    }
    if (event->line == FAR_LINE) {
        memcpy(&event->line, at, sizeof event->line);
        at += sizeof event->line;
    }
    *offset = (size_t)(at - bytes);
    event->state = NULL;
    event->states = NULL;
    event->nodes = NULL;
    event->text = NULL;
    if (tag & TAG_PAYLOAD) {
        read_payloads(codec, bytes, offset, event);
    }
    return event;
}
