// Turns YAML's syntax into events, for markup.c to build its tree from.
//
// This needs a YAML library. The desktop's parser is markup_libyaml.c, and the web page has its
// own.
#ifndef PATHSCOPE_FORMATS_TEXT_MARKUP_PARSER_H
#define PATHSCOPE_FORMATS_TEXT_MARKUP_PARSER_H

#include "base/text.h"

enum markup_mark { MARK_TEXT, MARK_LIST, MARK_MAPPING, MARK_END, MARK_ALIAS };

struct markup_event {
    enum markup_mark mark;
    size_t line;        // from 1
    const char *text;   // for MARK_TEXT
    const char *anchor; // that the value is given, or that an alias refers to; or NULL
    bool is_block;      // written after a |
};

struct markup_reader {
    // The next line, in valid UTF-8 and without its ending; or NULL at the end.
    const char *(*next_line)(struct markup_reader *reader);
    // False to stop the parser.
    bool (*take)(struct markup_reader *reader, const struct markup_event *event);
};

// Why the parser could not go on. With no `problem`, memory ran out.
struct markup_fault {
    struct label problem;
    size_t line; // or 0 for the last one that was read
    bool is_at_tab;
};

enum markup_outcome { MARKUP_PARSED, MARKUP_STOPPED, MARKUP_FAULTY };

enum markup_outcome markup_parse(struct markup_reader *reader, struct markup_fault *fault);

#endif
