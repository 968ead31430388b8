#include "formats/sides/underscores.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PADDING = 4 };

// The columns in which a | may stand.
struct posts {
    size_t left;
    size_t period;
    size_t cells;
};

static size_t common_divisor(size_t first, size_t second) {
    return second == 0 ? first : common_divisor(second, first % second);
}

// It has no cells unless the posts are evenly spaced, below a roof of underscores.
static struct posts find_posts(const struct held_lines *held) {
    const char *roof = held_line(held, 0);
    size_t first = SIZE_MAX; // the column of the first post met, which the others are measured from
    size_t left = SIZE_MAX;
    size_t right = 0;
    size_t period = 0;
    size_t characters = 0;
    bool has_long_floor = strstr(roof, "__") != NULL;
    // A 7 or an L is a corner, in a maze that has one character for all of a cell's walls.
    if (!strchr(roof, '_') || strpbrk(roof, "|+#-7L")) {
        return (struct posts){0};
    }
    for (size_t y = 1; y < held->count; y++) {
        const char *text = held_line(held, y);
        has_long_floor |= strstr(text, "__") != NULL;
        for (size_t x = 0; *text; x++, characters++) {
            if (text_next_character(&text) == '|') {
                first = first == SIZE_MAX ? x : first;
                left = x < left ? x : left;
                right = x > right ? x : right;
                period = common_divisor(period, x > first ? x - first : first - x);
            }
        }
    }
    // Few bars may hide how narrow the cells are, but a wider cell has a longer floor.
    period = has_long_floor ? period : common_divisor(period, 2);
    const bool is_even =
        period >= 2 && left < right &&
        (double)(right - left) * (double)(held->count - 1) <= MOST_PADDING * (double)characters;
    return is_even ? (struct posts){left, period, (right - left) / period} : (struct posts){0};
}

static uint32_t next_or_space(const char **text) {
    return **text ? text_next_character(text) : ' ';
}

static bool put(struct char_array *row, uint32_t character) {
    char bytes[4];
    const size_t size = text_put_character(character, bytes);
    return ARRAY_APPEND(row, bytes, size);
}

// The row of cells, and the row of walls below it. The roof has no cells, so its marks are doors.
static bool redraw_line(const char *text, bool is_roof, struct posts posts,
                        struct char_array *rows) {
    bool stored = true;
    for (size_t x = 0; x < posts.left; x++) {
        next_or_space(&text);
    }
    for (size_t cell = 0; cell <= posts.cells && stored; cell++) {
        const uint32_t side = next_or_space(&text);
        stored = put(&rows[0], side == '_' || side == '.' ? ' ' : side) && put(&rows[1], '+');
        uint32_t mark = ' ';
        uint32_t below = ' ';
        for (size_t x = 1; x < posts.period; x++) {
            const uint32_t character = next_or_space(&text);
            below = character == '_' ? '-' : below;
            mark = character == '_' || character == ' ' ? mark : character;
        }
        stored = stored &&
                 (cell == posts.cells ||
                  (put(&rows[0], mark) && put(&rows[1], is_roof && mark != ' ' ? mark : below)));
    }
    return stored && ARRAY_PUSH(&rows[0], '\0') && ARRAY_PUSH(&rows[1], '\0');
}

bool underscores_redraw(struct held_lines *held, bool *is_redrawn, struct error *error) {
    const struct posts posts = held->count >= 2 ? find_posts(held) : (struct posts){0};
    struct held_lines result = {0};
    struct char_array rows[2] = {0};
    bool stored = true;
    *is_redrawn = posts.cells > 0;
    if (!*is_redrawn) {
        return true;
    }
    for (size_t y = 0; y < held->count && stored; y++) {
        const size_t line = held->items[y].number;
        rows[0].count = 0;
        rows[1].count = 0;
        stored = (redraw_line(held_line(held, y), y == 0, posts, rows) || FAIL_MEMORY(error)) &&
                 (y == 0 || held_lines_add(&result, rows[0].items, line, error)) &&
                 held_lines_add(&result, rows[1].items, line, error);
    }
    free(rows[0].items);
    free(rows[1].items);
    held_lines_finish(held);
    *held = result;
    return stored;
}
