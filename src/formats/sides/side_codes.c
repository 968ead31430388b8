#include "formats/sides/side_codes.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { NO_CODE = 255, LEAST_HEX_WIDTH = 3, LEAST_HEX_HEIGHT = 3 };

static bool allocate(struct side_maze *maze, size_t width, size_t height) {
    *maze = (struct side_maze){calloc(height, width), width, height};
    return maze->walls != NULL;
}

static void keep_if(struct side_maze *maze, bool is_maze) {
    if (!is_maze) {
        free(maze->walls);
        maze->walls = NULL;
    }
}

// Gives the number of digits, or 0 if the line has anything else; and the digits, unless `codes` is
// NULL.
static size_t read_hex(const char *text, uint8_t *codes) {
    static const char digits[] = "0123456789abcdef";
    size_t count = 0;
    for (; *text; text++) {
        if (!isxdigit((unsigned char)*text) && !strchr(" \t,;\"", *text)) {
            return 0;
        }
        if (codes && isxdigit((unsigned char)*text)) {
            codes[count] = (uint8_t)(strchr(digits, tolower((unsigned char)*text)) - digits);
        }
        count += isxdigit((unsigned char)*text) != 0;
    }
    return count;
}

bool side_codes_from_hex(struct side_maze *maze, const struct held_lines *held) {
    size_t first = 0;
    size_t end = 0;
    size_t width = 0;
    *maze = (struct side_maze){0};
    // The first run of such lines that have one length.
    while (end < held->count && (end - first < LEAST_HEX_HEIGHT || width < LEAST_HEX_WIDTH)) {
        first = end++;
        width = read_hex(held_line(held, first), NULL);
        while (end < held->count && read_hex(held_line(held, end), NULL) == width) {
            end++;
        }
    }
    if (end - first < LEAST_HEX_HEIGHT || width < LEAST_HEX_WIDTH) {
        return true;
    }
    if (!allocate(maze, width, end - first)) {
        return false;
    }
    for (size_t i = first; i < end; i++) {
        read_hex(held_line(held, i), maze->walls + (i - first) * width);
    }
    keep_if(maze, side_maze_is_varied(maze) && side_maze_decode(maze));
    for (size_t i = first; i < end && maze->walls; i++) {
        *held_line(held, i) = '\0';
    }
    return true;
}

static uint8_t code_of(double value, bool is_binary) {
    for (unsigned code = 0; code < 1U << SIDE_COUNT; code++) {
        const unsigned digits =
            (code & 1) + (code >> 1 & 1) * 10 + (code >> 2 & 1) * 100 + (code >> 3) * 1000;
        if (value == (is_binary ? digits : code)) {
            return (uint8_t)code;
        }
    }
    return NO_CODE;
}

bool side_codes_from_table(struct side_maze *maze, const struct number_table *table) {
    const struct rows *rows = &table->rows;
    uint8_t codes[PALETTE_SIZE] = {0};
    bool is_binary = false;
    *maze = (struct side_maze){0};
    for (size_t i = 0; i < table->palette_count; i++) {
        is_binary |= table->palette[i] >= 100;
    }
    for (size_t i = 0; i < table->palette_count; i++) {
        codes[i] = code_of(table->palette[i], is_binary);
    }
    if (table->palette_count <= 4 || memchr(codes, NO_CODE, table->palette_count)) {
        return true;
    }
    if (!allocate(maze, rows->width, rows->height)) {
        return false;
    }
    for (size_t i = 0; i < rows->cells.count; i++) {
        maze->walls[i] = codes[rows->cells.items[i]];
    }
    keep_if(maze, side_maze_is_varied(maze) && side_maze_decode(maze));
    return true;
}

bool side_codes_from_two_tables(struct side_maze *maze, const struct number_table *table) {
    if (!allocate(maze, table->rows.width, table->rows.height / 2)) {
        return false;
    }
    const size_t size = maze->width * maze->height;
    bool is_maze = true;
    for (size_t i = 0, x = 0; i < size; i++, x = x + 1 < maze->width ? x + 1 : 0) {
        const double right = number_table_at(table, i);
        const double below = number_table_at(table, size + i);
        is_maze = is_maze && (right == 1 || (right == 0 && x + 1 < maze->width)) &&
                  (below == 1 || (below == 0 && i + maze->width < size));
        maze->walls[i] = (uint8_t)((i < maze->width) << SIDE_NORTH | (right == 1) << SIDE_EAST |
                                   (below == 1) << SIDE_SOUTH | (x == 0) << SIDE_WEST);
    }
    keep_if(maze, is_maze);
    return true;
}
