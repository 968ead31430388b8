#include "formats/text/markup.h"

#include "formats/text/markup_parser.h"

#include <stdlib.h>
#include <string.h>

struct builder {
    struct markup_reader reader;
    struct markup *markup;
    struct lines *lines;
    bool bad_encoding;
    struct markup_node *open[MARKUP_DEEPEST];
    size_t depth;
    struct markup_nodes anchored;
    size_t repeated;
    struct error *error;
};

static bool is_utf8(const char *text) {
    while (*text) {
        const char *before = text;
        if (text_next_character(&text) == TEXT_REPLACEMENT && text == before + 1) {
            return false;
        }
    }
    return true;
}

// Text from a web page has no-break spaces where YAML needs plain ones, and a comment in a legacy
// code page does no harm.
static const char *made_readable(char *line) {
    if (!line) {
        return NULL;
    }
    char *write = line;
    const bool is_comment = line[strspn(line, " \t")] == '#';
    for (const char *read = line; *read; read++) {
        const bool is_no_break = read[0] == '\xC2' && read[1] == '\xA0';
        read += is_no_break;
        *write++ = (char)(is_no_break ? ' ' : *read);
    }
    *write = '\0';
    for (char *at = is_comment && !is_utf8(line) ? line : write; *at; at++) {
        *at = (char)((unsigned char)*at < 0x80 ? *at : '_');
    }
    return line;
}

static const char *next_line(struct markup_reader *reader) {
    struct builder *self = CONTAINER_OF(reader, struct builder, reader);
    const char *line = self->bad_encoding ? NULL : made_readable(lines_next(self->lines));
    self->bad_encoding |= line && !is_utf8(line);
    return self->bad_encoding ? NULL : line;
}

// ARRAY_PUSH on a list of pointers looks like a slip to the linter.
static bool push_node(struct markup_nodes *nodes, struct markup_node *node) {
    return ARRAY_PUSH(nodes, node); // NOLINT(bugprone-sizeof-expression)
}

static bool attach(struct builder *self, struct markup_node *node) {
    if (self->depth > 0) {
        return push_node(&self->open[self->depth - 1]->children, node) || FAIL_MEMORY(self->error);
    }
    if (self->markup->root) {
        // A closing "---" leaves an empty document behind it.
        return (node->text && !*node->text) ||
               FAIL_AT(self->error, node->line,
                       "a second document starts here; keep one to a file");
    }
    self->markup->root = node;
    return true;
}

static struct markup_node *make_node(struct builder *self, enum markup_kind kind,
                                     const struct markup_event *event) {
    const size_t line = event->line;
    if (self->markup->all.count >= MARKUP_MOST_NODES || self->anchored.count >= 1000) {
        (void)FAIL_AT(self->error, line, "the file is over the limit of %d values or 1000 anchors",
                      MARKUP_MOST_NODES);
        return NULL;
    }
    struct markup_node *node = calloc(1, sizeof *node);
    if (!node || !push_node(&self->markup->all, node)) {
        free(node);
        (void)FAIL_MEMORY(self->error);
        return NULL;
    }
    *node = (struct markup_node){.kind = kind, .line = line};
    if (event->anchor) {
        node->anchor = text_duplicate(event->anchor);
        if (!node->anchor || !push_node(&self->anchored, node)) {
            (void)FAIL_MEMORY(self->error);
            return NULL;
        }
    }
    return node;
}

static bool add_text(struct builder *self, const struct markup_event *event) {
    struct markup_node *node = make_node(self, MARKUP_TEXT, event);
    if (!node) {
        return false;
    }
    node->weight = 1;
    node->is_block = event->is_block;
    node->text = text_duplicate(event->text);
    return node->text ? attach(self, node) : FAIL_MEMORY(self->error);
}

static bool open_node(struct builder *self, enum markup_kind kind,
                      const struct markup_event *event) {
    if (self->depth == MARKUP_DEEPEST) {
        return FAIL_AT(self->error, event->line, "values are nested more than %d deep",
                       MARKUP_DEEPEST);
    }
    struct markup_node *node = make_node(self, kind, event);
    if (!node || !attach(self, node)) {
        return false;
    }
    self->open[self->depth++] = node;
    return true;
}

static void close_node(struct builder *self) {
    if (self->depth > 0) {
        struct markup_node *node = self->open[--self->depth];
        node->weight = 1;
        for (size_t i = 0; i < node->children.count; i++) {
            node->weight += node->children.items[i]->weight;
        }
    }
}

static bool add_alias(struct builder *self, const struct markup_event *event) {
    const char *name = event->anchor;
    const size_t line = event->line;
    for (size_t i = self->anchored.count; i-- > 0;) {
        struct markup_node *node = self->anchored.items[i];
        if (node->weight > 0 && strcmp(node->anchor, name) == 0) {
            self->repeated += node->weight + (node->text ? strlen(node->text) / 100 : 0);
            return self->repeated <= MARKUP_MOST_REPEATED
                       ? attach(self, node)
                       : FAIL_AT(self->error, line, "aliases repeat more than %d values",
                                 MARKUP_MOST_REPEATED);
        }
    }
    return FAIL_AT(self->error, line, "the alias *%.40s has no complete anchor before it", name);
}

static bool take(struct markup_reader *reader, const struct markup_event *event) {
    struct builder *self = CONTAINER_OF(reader, struct builder, reader);
    switch (event->mark) {
    case MARK_TEXT:
        return add_text(self, event);
    case MARK_ALIAS:
        return add_alias(self, event);
    case MARK_LIST:
        return open_node(self, MARKUP_LIST, event);
    case MARK_MAPPING:
        return open_node(self, MARKUP_MAPPING, event);
    default:
        close_node(self);
        return true;
    }
}

static bool refuse_syntax(const struct builder *self, const struct markup_fault *fault) {
    if (!*fault->problem.text) {
        return FAIL_MEMORY(self->error);
    }
    const bool at_end = fault->line > self->lines->number;
    return FAIL_AT(self->error, at_end || fault->line == 0 ? self->lines->number : fault->line,
                   "this is not valid YAML: %s%s%s", fault->problem.text,
                   at_end ? "; is the file cut off?" : "",
                   fault->is_at_tab ? "; indent with spaces, not tabs" : "");
}

bool markup_read(struct markup *markup, struct lines *lines, struct error *error) {
    *markup = (struct markup){0};
    struct builder self = {
        .reader = {next_line, take}, .markup = markup, .lines = lines, .error = error};
    struct markup_fault fault;
    const enum markup_outcome outcome = markup_parse(&self.reader, &fault);
    free(self.anchored.items);
    if (self.bad_encoding) {
        return FAIL_AT(error, lines->number,
                       "the text is in some code page, not Unicode; save the file as UTF-8");
    }
    const bool read =
        outcome == MARKUP_FAULTY ? refuse_syntax(&self, &fault) : outcome == MARKUP_PARSED;
    if (read && (!markup->root || markup->root->kind != MARKUP_MAPPING)) {
        return FAIL_AT(error, markup->root ? markup->root->line : 1,
                       "expected lines of 'key: value'");
    }
    return read;
}

void markup_finish(struct markup *markup) {
    for (size_t i = 0; i < markup->all.count; i++) {
        struct markup_node *node = markup->all.items[i];
        free(node->text);
        free(node->anchor);
        free(node->children.items);
        free(node);
    }
    free(markup->all.items);
    *markup = (struct markup){0};
}
