#include "run/remote/wire.h"

bool wire_put(struct byte_array *out, const void *bytes, size_t size) {
    const uint32_t head = (uint32_t)size;
    return ARRAY_APPEND(out, &head, sizeof head) && ARRAY_APPEND(out, bytes, size) &&
           ARRAY_PUSH(out, 0);
}

bool wire_put_text(struct byte_array *out, const char *text) {
    return wire_put(out, text, text ? strlen(text) : 0);
}

struct span wire_take(struct span *rest) {
    uint32_t size = 0;
    if (rest->size > sizeof size) {
        memcpy(&size, rest->bytes, sizeof size);
    }
    if (rest->size <= sizeof size || size >= rest->size - sizeof size) {
        rest->size = 0;
        return (struct span){(const uint8_t *)"", 0};
    }
    const struct span field = {rest->bytes + sizeof size, size};
    rest->bytes += sizeof size + size + 1;
    rest->size -= sizeof size + size + 1;
    return field;
}

const char *wire_take_text(struct span *rest) {
    return (const char *)wire_take(rest).bytes;
}

bool wire_take_value(struct span *rest, void *value, size_t size) {
    const struct span field = wire_take(rest);
    if (field.size == size) {
        memcpy(value, field.bytes, size);
    }
    return field.size == size;
}
