#include "formats/plain/keyword_lines.h"

#include "base/number.h"
#include "formats/text/fields.h"
#include "formats/text/lines.h"

#include <ctype.h>
#include <string.h>

enum keyword { KEYWORD_START, KEYWORD_GOAL, KEYWORD_HEIGHT, KEYWORD_WIDTH };
static const char *const keywords[] = {"start", "goal", "height", "width", NULL};

struct keyword_line {
    struct label word;
    double values[3];
    size_t count; // SIZE_MAX if something other than numbers follows the word
};

static struct keyword_line split_keyword(const char *text) {
    static const char separators[] = " \t,;:=|()[]{}\"'\xC2\xA0";
    struct keyword_line split = {0};
    text += strspn(text, separators);
    for (size_t i = 0; i < 20 && isalpha((unsigned char)*text); i++) {
        split.word.text[i] = *text++;
    }
    if (!*split.word.text) {
        return split;
    }
    // "start;3,0;4,0" has decimal commas.
    const char *between = strpbrk(text, ";\t") ? " \t;:=|()[]{}\"'\xC2\xA0" : separators;
    for (text += strspn(text, between); *text; text += strspn(text, between)) {
        const size_t length = strcspn(text, between);
        if (split.count == COUNT_OF(split.values) || length > 40 ||
            !field_number(label_format("%.*s", (int)length, text).text,
                          &split.values[split.count++])) {
            split.count = SIZE_MAX;
            break;
        }
        text += length;
    }
    return split;
}

static int find_keyword(const struct keyword_line *split) {
    const enum end end = split->count == 2 ? written_end_named(split->word.text) : END_COUNT;
    if (end != END_COUNT) {
        return end == END_START ? KEYWORD_START : KEYWORD_GOAL;
    }
    return text_find_word(keywords, split->word.text);
}

bool is_keyword_line(const char *text) {
    const struct keyword_line split = split_keyword(text);
    const int keyword = find_keyword(&split);
    return keyword >= 0 && split.count == (keyword <= KEYWORD_GOAL ? 2 : 1);
}

static bool read_place(enum end end, const struct keyword_line *split, bool is_foreign,
                       struct written_ends *ends, struct scene *scene, struct error *error) {
    struct written_place *named = &ends->named[end];
    if (split->count != 2 || scene->query.ends[end].placed || (named->is_given && !named->is_key)) {
        return FAIL(error, "write the %s once, as %s,ROW,COLUMN", end_names[end], end_names[end]);
    }
    if (is_foreign) {
        *named = (struct written_place){true, false, {split->values[0], split->values[1]}};
    } else {
        scene_place(scene, end, (struct point){split->values[1], split->values[0]});
    }
    return true;
}

static bool read_size(enum keyword keyword, const struct keyword_line *split, struct rows *rows,
                      struct error *error) {
    const double size = split->values[0];
    if (split->count != 1 || size < 1 || size != floor(size) || rows->height > 0) {
        return FAIL(error, "the %s must be one whole number, above the rows", keywords[keyword]);
    }
    *(keyword == KEYWORD_HEIGHT ? &rows->stated_height : &rows->stated_width) = size;
    return grid_check_size(max_real(1, rows->stated_width), max_real(1, rows->stated_height),
                           error);
}

enum keyword_result keyword_line_read(const char *text, size_t line, struct rows *rows,
                                      struct written_ends *ends, struct document *document,
                                      struct error *error) {
    const struct keyword_line split = split_keyword(text);
    const int keyword = find_keyword(&split);
    const char *similar =
        split.count >= 1 && split.count <= 2 ? text_similar_word(keywords, split.word.text) : NULL;
    bool read = false;
    if (keyword >= 0 && (split.count != SIZE_MAX || strpbrk(text, "0123456789"))) {
        // Other programs write a place in other ways, and may mean the other order.
        const bool is_foreign =
            strpbrk(text, ":=([") || !text_same_word(split.word.text, keywords[keyword]);
        read = keyword <= KEYWORD_GOAL
                   ? read_place(keyword == KEYWORD_START ? END_START : END_GOAL, &split, is_foreign,
                                ends, &document->scene, error)
                   : read_size((enum keyword)keyword, &split, rows, error);
    } else if (similar) {
        error_set(error, "unknown word '%s'; did you mean '%s'?", split.word.text, similar);
    } else {
        return KEYWORD_NONE;
    }
    return read || FAIL_IN(error, "line %zu", line) ? KEYWORD_TAKEN : KEYWORD_WRONG;
}
