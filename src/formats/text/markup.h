// YAML, read into a small tree, with limits on nesting, size and aliases. Errors about a
// value name its line.
#ifndef PATHSCOPE_FORMATS_TEXT_MARKUP_H
#define PATHSCOPE_FORMATS_TEXT_MARKUP_H

#include "formats/text/lines.h"

enum { MARKUP_DEEPEST = 32, MARKUP_MOST_NODES = 500000, MARKUP_MOST_REPEATED = 10000 };

enum markup_kind { MARKUP_TEXT, MARKUP_LIST, MARKUP_MAPPING };

struct markup_node;

struct markup_nodes {
    struct markup_node **items;
    size_t count;
    size_t capacity;
};

struct markup_node {
    enum markup_kind kind;
    size_t line;
    char *text;
    bool is_block;                // written after a |
    struct markup_nodes children; // in a mapping, each key and then its value
    char *anchor;
    size_t weight; // nodes, with aliases written out; 0 until it is complete
};

struct markup {
    const struct markup_node *root; // a mapping
    struct markup_nodes all;
};

// Finish it even after a failure.
bool markup_read(struct markup *markup, struct lines *lines, struct error *error);
void markup_finish(struct markup *markup);

// Ignores letter case. NULL if the key is absent.
const struct markup_node *markup_find(const struct markup_node *mapping, const char *key);
// Refuses anything but a mapping with keys from the list, each at most once.
bool markup_check_keys(const struct markup_node *mapping, const char *what, const char *const *keys,
                       struct error *error);

// In these, `what` names the value in a message, and a NULL node leaves the result as it is.
bool markup_text(const struct markup_node *node, const char *what, const char **text,
                 struct error *error);
bool markup_real(const struct markup_node *node, const char *what, double low, double high,
                 double *value, struct error *error);
bool markup_whole(const struct markup_node *node, const char *what, double low, double high,
                  double *value, struct error *error);
bool markup_word(const struct markup_node *node, const char *what, const char *const *words,
                 int *index, struct error *error);
bool markup_flag(const struct markup_node *node, const char *what, bool *flag, struct error *error);
bool markup_numbers(const struct markup_node *node, const char *what, double *values, size_t count,
                    struct error *error);

void markup_write_numbers(FILE *file, const double *values, size_t count);
// Writes any text as a quoted scalar.
void markup_write_text(FILE *file, const char *text);

#endif
