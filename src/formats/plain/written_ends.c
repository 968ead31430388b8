#include "formats/plain/written_ends.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"

enum { MOST_DIGITS = 5, LONGEST_KEYED_PLACE = 200 };

enum end written_end_named(const char *word) {
    static const char *const starts[] = {"start", "entry", "entrance", "source", NULL};
    static const char *const goals[] = {"goal", "end", "exit", "finish", "target", NULL};
    if (text_find_word(starts, word) >= 0) {
        return END_START;
    }
    return text_find_word(goals, word) >= 0 ? END_GOAL : END_COUNT;
}

// Moves past the digits. Gives -1 if there are none, or too many for a place.
static double take_whole(const char **text) {
    const size_t length = strspn(*text, DIGITS);
    double value = 0;
    for (size_t i = 0; i < length; i++) {
        value = 10 * value + (*(*text)++ - '0');
    }
    return length > 0 && length <= MOST_DIGITS ? value : -1;
}

bool written_ends_take_line(struct written_ends *ends, const char *text) {
    static const char gaps[] = " \t,;()[]\"";
    struct written_ends result = *ends;
    for (text += strspn(text, gaps); *text; text += strspn(text, gaps)) {
        const double value = take_whole(&text);
        if (value < 0) {
            return false;
        }
        if (result.bare_count < MOST_BARE_NUMBERS) {
            result.bare[result.bare_count] = value;
        }
        result.bare_count++;
        text += *text == 'x' && isdigit((unsigned char)text[1]);
    }
    const size_t count = result.bare_count - ends->bare_count;
    result.last_lone = count == 1 ? result.bare_count : result.last_lone;
    *ends = result;
    return count > 0;
}

const char *written_ends_take_key(struct written_ends *ends, const char *text, const char *last) {
    const size_t length = *text == '"' ? strcspn(text + 1, "\"") : 0;
    if (length < 3 || length > 8 || !text[length + 1]) {
        return NULL;
    }
    const enum end end = written_end_named(label_format("%.*s", (int)length, text + 1).text);
    const char *at = text + length + 2 + strspn(text + length + 2, ": ");
    if (end == END_COUNT || (*at != '[' && *at != '{')) {
        return NULL;
    }
    struct written_place place = {.is_given = true, .is_key = true};
    size_t count = 0;
    int first_letter = 0;
    for (at++; at < last && at - text < LONGEST_KEYED_PLACE && *at != ']' && *at != '}';) {
        if (!isdigit((unsigned char)*at)) {
            first_letter = !first_letter && isalpha((unsigned char)*at) ? *at : first_letter;
            if (*at++ == '-') {
                return NULL;
            }
        } else if (count == 2) {
            return NULL;
        } else {
            place.numbers[count++] = take_whole(&at);
        }
    }
    if (count < 2 || (*at != ']' && *at != '}')) {
        return NULL;
    }
    ends->named[end] = place;
    ends->is_column_first |= first_letter == 'x' || first_letter == 'c';
    return at + 1;
}

struct counting {
    bool is_column_first;
    int first; // 0 or 1
};

static struct point point_by(const struct written_ends *ends, const double *numbers,
                             struct counting counting) {
    const double x = numbers[!counting.is_column_first] - counting.first;
    const double y = numbers[counting.is_column_first] - counting.first;
    return ends->has_thin_walls ? (struct point){2 * x + 1, 2 * y + 1} : (struct point){x, y};
}

static bool is_free(const struct grid *grid, struct point at) {
    return fabs(at.x) < GRID_MAX_SIDE && fabs(at.y) < GRID_MAX_SIDE &&
           grid_passable(grid, cell_index(at.x), cell_index(at.y));
}

// False if no way of counting puts all of the named places on free cells.
static bool find_counting(const struct written_ends *ends, const struct grid *grid,
                          struct counting *found) {
    for (int i = 0; i < 4; i++) {
        const struct counting counting = {ends->is_column_first != (i % 2 == 1), i / 2};
        bool fits = true;
        for (enum end end = END_START; end < END_COUNT; end++) {
            fits = fits && (!ends->named[end].is_given ||
                            is_free(grid, point_by(ends, ends->named[end].numbers, counting)));
        }
        if (fits) {
            *found = counting;
            return true;
        }
    }
    return false;
}

static void place_named(const struct written_ends *ends, struct counting counting,
                        struct document *document) {
    struct label taken = {""};
    for (enum end end = END_START; end < END_COUNT; end++) {
        const double *numbers = ends->named[end].numbers;
        if (ends->named[end].is_given) {
            scene_place(&document->scene, end, point_by(ends, numbers, counting));
            text_append(taken.text, sizeof taken.text, "%s(%g, %g) %sas the %s",
                        *taken.text ? " and " : "", numbers[0], numbers[1],
                        *taken.text ? "" : "is taken ", end_names[end]);
        }
    }
    if (*taken.text) {
        document_note(document, "%s, by %s from %d; --start X,Y and --goal X,Y give other places",
                      taken.text, counting.is_column_first ? "column and row" : "row and column",
                      counting.first);
    }
}

// Whether the two numbers are those sides: in full, inside a wall, or in cells between walls.
static bool is_size(const double *numbers, int first, int second) {
    return (numbers[0] == first && numbers[1] == second) ||
           (numbers[0] + 2 == first && numbers[1] + 2 == second) ||
           (2 * numbers[0] + 1 == first && 2 * numbers[1] + 1 == second);
}

// Names the last four bare numbers as the ends, if all that comes before them is a size, maybe
// after a count of mazes.
static bool name_bare(struct written_ends *ends, const struct grid *grid) {
    if (ends->bare_count < 4 || ends->bare_count > MOST_BARE_NUMBERS) {
        return false;
    }
    const size_t before = ends->bare_count - 4;
    const double *size = ends->bare + (before == 3);
    const double sides[] = {size[0], size[before != 1]};
    const bool is_rows_first = is_size(sides, grid->height, grid->width);
    const bool has_size = is_rows_first || is_size(sides, grid->width, grid->height);
    // A size that counts the cells between drawn walls shows that the places do so too.
    ends->has_thin_walls |= has_size && 2 * (sides[0] + sides[1] + 1) == grid->width + grid->height;
    ends->is_column_first |= has_size && !is_rows_first;
    for (enum end end = END_START; end < END_COUNT; end++) {
        const double *numbers = ends->bare + before + 2 * (size_t)end;
        ends->named[end] = (struct written_place){true, false, {numbers[0], numbers[1]}};
    }
    const double *pairs = ends->bare + before;
    return has_size == (before > 0) && ends->last_lone <= before &&
           (pairs[0] != pairs[2] || pairs[1] != pairs[3]);
}

bool written_ends_fit(const struct written_ends *ends, const struct grid *grid) {
    struct written_ends both = *ends;
    struct counting counting;
    const int named = ends->named[END_START].is_given + ends->named[END_GOAL].is_given;
    return (named == 2 || (named == 0 && name_bare(&both, grid))) &&
           find_counting(&both, grid, &counting);
}

bool written_ends_place(const struct written_ends *ends, struct document *document) {
    const struct grid *grid = &document->scene.world.grid;
    struct written_ends left = *ends;
    struct counting counting = {ends->is_column_first, 0};
    bool has_end = false;
    for (enum end end = END_START; end < END_COUNT; end++) {
        const bool is_placed = document->scene.query.ends[end].placed;
        has_end |= is_placed || ends->named[end].is_given;
        left.named[end].is_given &= !is_placed;
    }
    if (has_end) {
        // One that fits in no way is still placed, so that its error says where it is.
        find_counting(&left, grid, &counting);
        place_named(&left, counting, document);
        return false;
    }
    if (name_bare(&left, grid) && find_counting(&left, grid, &counting)) {
        place_named(&left, counting, document);
        return true;
    }
    if (ends->bare_count >= 4) {
        document_note(document, "if the numbers beside the map hold the start and goal, give those "
                                "as --start X,Y and --goal X,Y");
    }
    return false;
}
