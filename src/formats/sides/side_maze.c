#include "formats/sides/side_maze.h"

enum { CODES = 1 << SIDE_COUNT, LEAST_CELLS = 12, LEAST_CODES = 5 };

// What each bit of the codes is like.
struct bit_census {
    // Bit j of [0][i] is set if, somewhere, a cell's bit i differs from bit j of the cell to its
    // east. [1] is the same for the south.
    unsigned differs[2][SIDE_COUNT];
    size_t outside[SIDE_COUNT][SIDE_COUNT]; // along each side of the maze, the cells with each bit
};

static struct bit_census take_census(const struct side_maze *maze) {
    struct bit_census census = {0};
    for (size_t i = 0; i < maze->width * maze->height; i++) {
        const size_t x = i % maze->width;
        const size_t y = i / maze->width;
        const bool is_outside[] = {y == 0, x + 1 == maze->width, y + 1 == maze->height, x == 0};
        for (unsigned bit = 0; bit < SIDE_COUNT; bit++) {
            const unsigned is_set = (unsigned)maze->walls[i] >> bit & 1U;
            const unsigned flip = is_set * (CODES - 1);
            census.differs[0][bit] |= is_outside[SIDE_EAST] ? 0 : maze->walls[i + 1] ^ flip;
            census.differs[1][bit] |=
                is_outside[SIDE_SOUTH] ? 0 : maze->walls[i + maze->width] ^ flip;
            for (enum side side = SIDE_NORTH; side < SIDE_COUNT; side++) {
                census.outside[side][bit] += is_outside[side] && is_set;
            }
        }
    }
    return census;
}

static void rewrite(struct side_maze *maze, const unsigned *bits, bool bits_are_openings) {
    for (size_t i = 0; i < maze->width * maze->height; i++) {
        unsigned walls = 0;
        for (enum side side = SIDE_NORTH; side < SIDE_COUNT; side++) {
            walls |= (((unsigned)maze->walls[i] >> bits[side] & 1U) ^ bits_are_openings) << side;
        }
        maze->walls[i] = (uint8_t)walls;
    }
}

bool side_maze_decode(struct side_maze *maze) {
    const struct bit_census census = take_census(maze);
    const size_t border = 2 * (maze->width + maze->height);
    // Two bits of `order` for each side. The first one tried leaves the sides as they are.
    for (unsigned order = 0; order < CODES * CODES; order++) {
        unsigned bits[SIDE_COUNT];
        unsigned used = 0;
        size_t set_outside = 0;
        for (enum side side = SIDE_NORTH; side < SIDE_COUNT; side++) {
            bits[side] = ((order >> 2 * side) + side) % SIDE_COUNT;
            used |= 1U << bits[side];
            set_outside += census.outside[side][bits[side]];
        }
        const bool agrees = !(census.differs[0][bits[SIDE_EAST]] >> bits[SIDE_WEST] & 1U) &&
                            !(census.differs[1][bits[SIDE_SOUTH]] >> bits[SIDE_NORTH] & 1U);
        const bool bits_are_openings = 4 * set_outside <= border;
        if (used == CODES - 1 && agrees && (bits_are_openings || 4 * set_outside >= 3 * border)) {
            rewrite(maze, bits, bits_are_openings);
            return true;
        }
    }
    return false;
}

bool side_maze_is_varied(const struct side_maze *maze) {
    bool is_used[CODES] = {false};
    size_t different = 0;
    for (size_t i = 0; i < maze->width * maze->height; i++) {
        different += !is_used[maze->walls[i]];
        is_used[maze->walls[i]] = true;
    }
    return maze->width > 1 && maze->height > 1 && maze->width * maze->height >= LEAST_CELLS &&
           different >= LEAST_CODES;
}

void side_maze_note(const char *how, struct document *document) {
    document_note(document,
                  "the walls are given between the cells, %s; each wall gets a cell of its own, so "
                  "the file's cell x,y is at 2x+1,2y+1, and its steps cost 2",
                  how);
}

bool side_maze_to_grid(const struct side_maze *maze, const char *how, struct document *document,
                       struct error *error) {
    static const struct cell steps[] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
    struct grid *grid = &document->scene.world.grid;
    if (!grid_check_size(2 * (double)maze->width + 1, 2 * (double)maze->height + 1, error) ||
        !grid_init(grid, 2 * (int)maze->width + 1, 2 * (int)maze->height + 1, error)) {
        return false;
    }
    for (int y = 0; y < grid->height; y += 2) {
        for (int x = 0; x < grid->width; x += 2) {
            grid->cells[grid_node(grid, x, y)] = CELL_WALL;
        }
    }
    for (size_t i = 0; i < maze->width * maze->height; i++) {
        const struct cell at = {2 * (int)(i % maze->width) + 1, 2 * (int)(i / maze->width) + 1};
        for (enum side side = SIDE_NORTH; side < SIDE_COUNT; side++) {
            if ((unsigned)maze->walls[i] >> side & 1U) {
                grid->cells[grid_node(grid, at.x + steps[side].x, at.y + steps[side].y)] =
                    CELL_WALL;
            }
        }
    }
    grid_recount(grid);
    document->format = FORMAT_SIDES;
    side_maze_note(how, document);
    return true;
}
