// The desktop's YAML parser, which is libyaml.
#include "formats/text/markup_parser.h"

#include <yaml.h>

#include <string.h>

struct feeder {
    struct markup_reader *reader;
    const char *rest; // of the line that libyaml is being given
};

static int feed(void *context, unsigned char *buffer, size_t size, size_t *count) {
    struct feeder *self = context;
    *count = 0;
    if (!self->rest) {
        self->rest = self->reader->next_line(self->reader);
    }
    if (self->rest) {
        const char *end = memchr(self->rest, '\0', size);
        *count = end ? (size_t)(end - self->rest) : size;
        memcpy(buffer, self->rest, *count);
        self->rest += *count;
        if (*count < size) {
            buffer[(*count)++] = '\n';
            self->rest = NULL;
        }
    }
    return 1;
}

static bool pass_on(struct markup_reader *reader, const yaml_event_t *event) {
    struct markup_event ours = {.mark = MARK_END, .line = event->start_mark.line + 1};
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        ours.mark = MARK_TEXT;
        ours.text = (const char *)event->data.scalar.value;
        ours.anchor = (const char *)event->data.scalar.anchor;
        ours.is_block = event->data.scalar.style == YAML_LITERAL_SCALAR_STYLE;
        break;
    case YAML_ALIAS_EVENT:
        ours.mark = MARK_ALIAS;
        ours.anchor = (const char *)event->data.alias.anchor;
        break;
    case YAML_SEQUENCE_START_EVENT:
        ours.mark = MARK_LIST;
        ours.anchor = (const char *)event->data.sequence_start.anchor;
        break;
    case YAML_MAPPING_START_EVENT:
        ours.mark = MARK_MAPPING;
        ours.anchor = (const char *)event->data.mapping_start.anchor;
        break;
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        break;
    default:
        return true;
    }
    return reader->take(reader, &ours);
}

static struct markup_fault fault_of(const yaml_parser_t *parser) {
    const bool has_place = parser->error != YAML_READER_ERROR;
    return (struct markup_fault){
        .problem = label_format("%s", parser->problem ? parser->problem : ""),
        .line = has_place ? parser->problem_mark.line + 1 : 0,
        .is_at_tab = has_place && parser->buffer.pointer && *parser->buffer.pointer == '\t'};
}

enum markup_outcome markup_parse(struct markup_reader *reader, struct markup_fault *fault) {
    struct feeder feeder = {.reader = reader};
    yaml_parser_t parser;
    *fault = (struct markup_fault){0};
    if (!yaml_parser_initialize(&parser)) {
        return MARKUP_FAULTY;
    }
    yaml_parser_set_encoding(&parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input(&parser, feed, &feeder);
    enum markup_outcome outcome = MARKUP_PARSED;
    for (bool ended = false; outcome == MARKUP_PARSED && !ended;) {
        yaml_event_t event;
        if (!yaml_parser_parse(&parser, &event)) {
            *fault = fault_of(&parser);
            outcome = MARKUP_FAULTY;
        } else if (!pass_on(reader, &event)) {
            outcome = MARKUP_STOPPED;
        }
        ended = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return outcome;
}
