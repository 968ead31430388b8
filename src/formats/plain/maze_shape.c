#include "formats/plain/maze_shape.h"

#include <stdlib.h>

// Whether all but a few of the cells along a side have that symbol.
static bool runs_along(const struct maze_picture *picture, size_t symbol, size_t side) {
    const bool is_row = side % 2 == 0;
    const size_t length = is_row ? picture->width : picture->height;
    const size_t across = side < 2 ? 0 : (is_row ? picture->height : picture->width) - 1;
    size_t count = 0;
    for (size_t i = 0; i < length; i++) {
        count +=
            picture->cells[is_row ? across * picture->width + i : i * picture->width + across] ==
            symbol;
    }
    return 20 * count >= 19 * length;
}

uint32_t maze_frame(const struct maze_picture *picture) {
    const size_t width = picture->width;
    const size_t height = picture->height;
    size_t counts[NO_SYMBOL + 1] = {0};
    for (size_t x = 0; x < width; x++) {
        counts[picture->cells[x]]++;
        counts[picture->cells[(height - 1) * width + x]]++;
    }
    for (size_t y = 0; y < height; y++) {
        counts[picture->cells[y * width]]++;
        counts[picture->cells[y * width + width - 1]]++;
    }
    for (size_t i = 0; i < picture->symbol_count; i++) {
        size_t sides = 0;
        for (size_t side = 0; side < 4; side++) {
            sides += runs_along(picture, i, side);
        }
        const bool runs_round = sides >= 3 || 20 * counts[i] >= 17 * (2 * (width + height));
        if (runs_round && 4 * picture->symbols[i].count <= 3 * width * height) {
            return picture->symbols[i].character;
        }
    }
    return 0;
}

// NULL unless exactly one symbol has that role.
static struct symbol *only_symbol(struct maze_picture *picture, enum symbol_role role) {
    struct symbol *found = NULL;
    for (size_t i = 0; i < picture->symbol_count; i++) {
        if (picture->symbols[i].count > 0 && picture->symbols[i].role == role) {
            if (found) {
                return NULL;
            }
            found = &picture->symbols[i];
        }
    }
    return found;
}

static bool has_role(const struct maze_picture *picture, size_t cell, enum symbol_role role) {
    return picture->cells[cell] != NO_SYMBOL && picture->symbols[picture->cells[cell]].role == role;
}

// What can be reached from the start, in straight steps over cells of one role.
struct reach {
    size_t cells;
    bool has_goal;
};

static void spread(const struct maze_picture *picture, enum symbol_role role, uint32_t *queue,
                   bool *is_seen, struct reach *reach) {
    const size_t width = picture->width;
    while (!has_role(picture, queue[0], ROLE_START)) {
        queue[0]++;
    }
    for (size_t next = 0; width > 0 && next <= reach->cells && !reach->has_goal; next++) {
        const size_t at = queue[next];
        const size_t x = at % width;
        const size_t sides[] = {x > 0 ? at - 1 : at, x + 1 < width ? at + 1 : at,
                                at >= width ? at - width : at,
                                at + width < width * picture->height ? at + width : at};
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            reach->has_goal |= has_role(picture, sides[i], ROLE_GOAL);
            if (!is_seen[sides[i]] && has_role(picture, sides[i], role)) {
                is_seen[sides[i]] = true;
                queue[++reach->cells] = (uint32_t)sides[i];
            }
        }
    }
}

static bool explore(const struct maze_picture *picture, enum symbol_role role,
                    struct reach *reach) {
    uint32_t *queue = calloc(picture->width * picture->height, sizeof *queue);
    bool *is_seen = calloc(picture->width * picture->height, sizeof *is_seen);
    const bool has_memory = queue && is_seen;
    if (has_memory) {
        spread(picture, role, queue, is_seen, reach);
    }
    free(queue);
    free(is_seen);
    return has_memory;
}

// A maze may have no solution on purpose, and its walls then often join the two ends. So this is
// only for characters that courses use both ways, and never for the usual S and G.
bool maze_correct_walls(struct maze_picture *picture) {
    struct symbol *wall = only_symbol(picture, ROLE_WALL);
    struct symbol *ground = only_symbol(picture, ROLE_FLOOR);
    const struct symbol *start = only_symbol(picture, ROLE_START);
    const struct symbol *goal = only_symbol(picture, ROLE_GOAL);
    if (!wall || !ground || !start || !goal || goal->character == 'G' || goal->character == 'g') {
        return true;
    }
    const bool is_digits =
        wall->character >= '1' && wall->character <= '9' && ground->character == '0';
    if (!is_digits && (wall->character != '*' || ground->character != '-')) {
        return true;
    }
    const uint32_t frame = maze_frame(picture);
    struct reach over_floor = {0};
    struct reach over_wall = {0};
    if (frame == wall->character) {
        return true;
    }
    if (!explore(picture, ROLE_FLOOR, &over_floor) || !explore(picture, ROLE_WALL, &over_wall)) {
        return false;
    }
    const bool is_cut_off = !over_floor.has_goal && (is_digits || over_floor.cells == 0);
    if (over_wall.has_goal && (is_cut_off || frame == ground->character)) {
        wall->role = ROLE_FLOOR;
        ground->role = ROLE_WALL;
    }
    return true;
}
