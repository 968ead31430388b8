#include "formats/sides/side_records.h"

#include "base/number.h"
#include "formats/load.h"
#include "formats/plain/held_lines.h"
#include "formats/plain/written_ends.h"
#include "formats/sides/side_maze.h"
#include "formats/text/head_lines.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// A record's keys are the four sides, and then these.
enum { KEY_ROW = SIDE_COUNT, KEY_COLUMN, KEY_COUNT };
enum { ALL_SIDES = (1 << SIDE_COUNT) - 1, HAS_PLACE = 1 << KEY_ROW | 1 << KEY_COLUMN };
enum { NOT_LISTED = 255, LEAST_RECORDS = 4 };

static const char *const key_words[KEY_COUNT][5] = {
    {"north", "n", "top", "up"}, {"east", "e", "right"},    {"south", "s", "bottom", "down"},
    {"west", "w", "left"},       {"row", "y", "cell", "r"}, {"col", "column", "x", "c"}};

struct record {
    unsigned keys; // a bit for each that it has
    uint8_t sides;
    int place[2]; // row and column
};

struct records {
    struct record *items;
    size_t count;
    size_t capacity;
    struct record open;     // the one being read
    int next_place[2];      // for one that gives none: a JSON list is a row
    int columns[KEY_COUNT]; // the keys that a CSV header gives, in order
    size_t column_count;
    size_t numbers; // since that header
    struct written_ends ends;
    bool is_damaged;
};

// Takes `extra` off the start or the end of the word, in either letter case.
static bool remove_extra(char *word, const char *extra) {
    const size_t length = strlen(word);
    const size_t size = strlen(extra);
    if (length >= size && text_same_word(word + length - size, extra)) {
        word[length - size] = '\0';
        return true;
    }
    size_t same = 0;
    while (same < size && tolower((unsigned char)word[same]) == extra[same]) {
        same++;
    }
    if (same == size) {
        memmove(word, word + size, length - size + 1);
    }
    return same == size;
}

// The word that matters in a key such as "hasTopWall", "wall_up" or "PosX".
static struct label bare_key(const char *word) {
    static const char *const extras[] = {"walls", "wall", "has", "is", "open", "pos", "_"};
    struct label bare = label_format("%s", word);
    for (size_t i = 0; i < COUNT_OF(extras);) {
        i = remove_extra(bare.text, extras[i]) ? 0 : i + 1;
    }
    return bare;
}

static int key_named(const char *word) {
    const struct label bare = bare_key(word);
    int key = 0;
    while (key < KEY_COUNT && text_find_word(key_words[key], bare.text) < 0) {
        key++;
    }
    return key;
}

static bool close_record(struct records *self) {
    const struct record record = self->open;
    self->open = (struct record){0};
    self->is_damaged |= (record.keys & ALL_SIDES) != ALL_SIDES && (record.keys & ALL_SIDES);
    return (record.keys & ALL_SIDES) != ALL_SIDES || ARRAY_PUSH(self, record);
}

// A key that comes again begins the next record.
static bool take_value(struct records *self, int key, int value) {
    struct record *record = &self->open;
    if (record->keys >> key & 1U && !close_record(self)) {
        return false;
    }
    if (key < SIDE_COUNT && !(record->keys & ALL_SIDES)) {
        if ((record->keys & HAS_PLACE) == 0) {
            memcpy(record->place, self->next_place, sizeof record->place);
        }
        self->next_place[1]++;
    }
    record->keys |= 1U << key;
    if (key < SIDE_COUNT) {
        self->is_damaged |= value > 1;
        record->sides |= (uint8_t)((value > 0) << key);
    } else {
        record->place[key - KEY_ROW] = value;
    }
    return true;
}

// A whole number, true or false; or else -1.
static int value_of(const char *word) {
    if (text_same_word(word, "true") || text_same_word(word, "false")) {
        return text_same_word(word, "true");
    }
    const size_t digits = strspn(word, "0123456789");
    double value = 0;
    return digits <= 5 && !word[digits] && number_parse(word, &value) ? (int)value : -1;
}

// Words before the first value are a header. pyamaze's "cell" stands for both row and column.
static void take_heading(struct records *self, const char *word, int key) {
    if (key < KEY_COUNT && self->column_count < KEY_COUNT) {
        self->columns[self->column_count++] = key;
    }
    if (text_same_word(word, "cell") && self->column_count < KEY_COUNT) {
        self->columns[self->column_count++] = KEY_COLUMN;
    }
}

static bool take_word(struct records *self, const char *word, bool is_json, int *key) {
    const int value = value_of(word);
    int owner = *key;
    *key = value < 0 ? key_named(word) : KEY_COUNT;
    if (!is_json && value < 0 && self->numbers == 0) {
        take_heading(self, word, *key);
    } else if (!is_json) {
        self->is_damaged |= value < 0;
        owner = self->column_count == KEY_COUNT ? self->columns[self->numbers++ % KEY_COUNT]
                                                : KEY_COUNT;
    }
    return value < 0 || owner == KEY_COUNT || take_value(self, owner, value);
}

// False when memory runs out.
static bool read_records(struct records *self, const struct held_lines *held) {
    if (held->count == 0) {
        return true;
    }
    const char *last = held->text.items + held->text.count - 1;
    bool is_json = false;
    int key = KEY_COUNT;
    for (const char *at = held->text.items; at < last;) {
        const char *after_place = written_ends_take_key(&self->ends, at, last);
        size_t length = 0;
        while (isalnum((unsigned char)at[length]) || at[length] == '_') {
            length++;
        }
        if (length > 0 &&
            !take_word(self, label_format("%.*s", length < 20 ? (int)length : 20, at).text, is_json,
                       &key)) {
            return false;
        }
        is_json |= *at == '{';
        if (*at == ']' && self->next_place[1] > 0) {
            self->next_place[0]++;
            self->next_place[1] = 0;
        }
        at = after_place ? after_place : at + (length > 0 ? length : 1);
    }
    return close_record(self);
}

bool side_records_detect(const struct source *source) {
    struct head_lines head;
    struct error ignored;
    head_lines_init(&head, source);
    struct held_lines held = {.lines = &head.lines};
    struct records records = {0};
    const bool is_one = held_lines_fill(&held, SIZE_MAX, &ignored) &&
                        read_records(&records, &held) && records.count >= LEAST_RECORDS;
    free(records.items);
    held_lines_finish(&held);
    head_lines_finish(&head);
    return is_one;
}

static bool fill_maze(const struct records *records, struct side_maze *maze, struct error *error) {
    int low[] = {GRID_MAX_SIDE, GRID_MAX_SIDE};
    int high[] = {0, 0};
    for (size_t i = 0; i < 2 * records->count; i++) {
        const int value = records->items[i / 2].place[i % 2];
        low[i % 2] = value < low[i % 2] ? value : low[i % 2];
        high[i % 2] = value > high[i % 2] ? value : high[i % 2];
    }
    if (records->count == 0 || records->is_damaged) {
        return FAIL(error, "in a list of a maze's cells, each needs four sides that are 0 or 1");
    }
    *maze =
        (struct side_maze){NULL, (size_t)(high[1] - low[1]) + 1, (size_t)(high[0] - low[0]) + 1};
    if ((double)maze->width * (double)maze->height != (double)records->count) {
        return FAIL(
            error,
            "it lists %zu cells for a maze of %zu rows and %zu columns; is the file cut off?",
            records->count, maze->height, maze->width);
    }
    maze->walls = malloc(records->count);
    if (!maze->walls) {
        return FAIL_MEMORY(error);
    }
    memset(maze->walls, NOT_LISTED, records->count);
    for (size_t i = 0; i < records->count; i++) {
        const int *place = records->items[i].place;
        uint8_t *cell =
            &maze->walls[(size_t)(place[0] - low[0]) * maze->width + (size_t)(place[1] - low[1])];
        if (*cell != NOT_LISTED) {
            return FAIL(error, "the cell in row %d and column %d is listed twice", place[0],
                        place[1]);
        }
        *cell = records->items[i].sides;
    }
    return side_maze_decode(maze) ||
           FAIL(error, "this lists the sides of a maze's cells, but neighbours disagree about the "
                       "wall between them, or there is no wall round the maze");
}

static bool read_lines(struct lines *lines, const struct load_options *options,
                       struct document *document, struct error *error) {
    struct held_lines held = {.lines = lines};
    struct records records = {.ends.has_thin_walls = true};
    struct side_maze maze = {0};
    const bool read = load_refuse_picture_options(options, error) &&
                      held_lines_fill(&held, SIZE_MAX, error) &&
                      (read_records(&records, &held) || FAIL_MEMORY(error)) &&
                      fill_maze(&records, &maze, error) &&
                      side_maze_to_grid(&maze, "as a list of each cell's sides", document, error);
    if (read) {
        written_ends_place(&records.ends, document);
    }
    free(maze.walls);
    free(records.items);
    held_lines_finish(&held);
    return read;
}

bool side_records_load(struct source *source, const struct load_options *options,
                       struct document *document, struct error *error) {
    return load_text(source, read_lines, options, document, error);
}
