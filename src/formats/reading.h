// How to read a text maze or a table of numbers: what the user asked for, and what was done.
// Whatever is not asked for is inferred, and a note says so.
#ifndef PATHSCOPE_FORMATS_READING_H
#define PATHSCOPE_FORMATS_READING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// What a table's numbers mean.
enum reading {
    READ_INFERRED,
    READ_OCCUPANCY,   // 0 is free, -1 unknown, and the rest blocked
    READ_FREE,        // 0 is blocked, and the rest free
    READ_COST,        // of entering the cell; 0, less, inf and nan are blocked
    READ_PROBABILITY, // of being occupied, cut at a half
    READ_GREY,        // 0 to 255, cut at the threshold
    READ_EDGES,       // a list: from, to, and maybe a weight
    READ_CIRCLES,     // a list: x, y and radius
    READ_ARCS,        // as edges, but each goes one way
    READ_DIAMETERS,   // as circles, but with diameters
};

extern const char *const reading_names[]; // in the order of the enum; ends with NULL

enum { MOST_SYMBOLS = 40, WALLS_SIZE = 4 * MOST_SYMBOLS + 1 };

enum symbol_role { ROLE_FLOOR, ROLE_WALL, ROLE_UNKNOWN, ROLE_TERRAIN, ROLE_START, ROLE_GOAL };

// One of the characters of a text maze.
struct symbol {
    uint32_t character;
    size_t count;
    enum symbol_role role;
};

// All zeros asks for nothing.
struct reading_options {
    enum reading reading;
    bool has_walls;
    char walls[WALLS_SIZE]; // these characters of a text maze are walls, and all others are free
    uint32_t marks[2];      // the characters that mark a text maze's start and goal, or 0
    bool has_place[2];      // the start and the goal are given as coordinates
    // With `has_walls`, these may give each character its role. Nothing is then inferred.
    struct symbol chosen[MOST_SYMBOLS];
    size_t chosen_count;
};

// How a file was read. A text maze has symbols, and a table or a list has a reading.
struct reading_used {
    enum reading reading;
    bool frees_marks; // a table's start and goal, which asking for this reading would block
    struct symbol symbols[MOST_SYMBOLS]; // the most common first
    size_t symbol_count;
};

#endif
