// The page's YAML parser, which is js-yaml, in page/markup.ts. It takes the whole text at once.
#include "formats/text/markup_parser.h"

#include "base/containers/array.h"
#include "platform/web/page_calls.h"

#include <stdlib.h>
#include <string.h>

// Calls take_markup_event for each event, and returns an `enum markup_outcome`.
FROM_PAGE(parseMarkup)
int page_parse_markup(const char *text, size_t size, struct markup_reader *reader, char *problem,
                      size_t problem_size, size_t *line);

FOR_PAGE(takeMarkupEvent)
bool take_markup_event(struct markup_reader *reader, enum markup_mark mark, size_t line,
                       const char *text, const char *anchor, bool is_block);

bool take_markup_event(struct markup_reader *reader, enum markup_mark mark, size_t line,
                       const char *text, const char *anchor, bool is_block) {
    return reader->take(reader, &(const struct markup_event){mark, line, text, anchor, is_block});
}

static bool gather(struct markup_reader *reader, struct byte_array *text) {
    for (const char *line = reader->next_line(reader); line; line = reader->next_line(reader)) {
        if (!ARRAY_APPEND(text, (const uint8_t *)line, strlen(line)) || !ARRAY_PUSH(text, '\n')) {
            return false;
        }
    }
    return true;
}

enum markup_outcome markup_parse(struct markup_reader *reader, struct markup_fault *fault) {
    struct byte_array text = {0};
    enum markup_outcome outcome = MARKUP_FAULTY;
    *fault = (struct markup_fault){0};
    if (gather(reader, &text)) {
        outcome = (enum markup_outcome)page_parse_markup((const char *)text.items, text.count,
                                                         reader, fault->problem.text,
                                                         sizeof fault->problem.text, &fault->line);
    }
    free(text.items);
    return outcome;
}
