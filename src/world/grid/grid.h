// An occupancy grid, one byte a cell. Cell (x, y) covers x - 0.5 to x + 0.5, and everything outside
// the grid is blocked.
//
// Entering a cell of terrain costs some multiple of the usual. A whole cost up to 101 fits in the
// cell's byte. Any other is kept in a second table, which takes memory only near such cells.
#ifndef PATHSCOPE_WORLD_GRID_GRID_H
#define PATHSCOPE_WORLD_GRID_GRID_H

#include "base/containers/node_table.h"
#include "base/error.h"
#include "base/geometry/geometry.h"

// The limits of a cell's cost.
#define GRID_COST_LOW 1e-12
#define GRID_COST_HIGH 1e12

// Values from 1 to CELL_ROUGHEST are terrain that costs 1 + value.
enum cell_value {
    CELL_FREE = 0,
    CELL_ROUGHEST = 100,
    CELL_OTHER_COST = 101, // terrain whose cost is in the grid's `costs`
    CELL_UNKNOWN = 254,
    CELL_WALL = 255,
};

enum {
    GRID_MAX_SIDE = 32768,
    GRID_MAX_CELLS = 1 << 28,
    GRID_CHANGES_KEPT = 64,
};

struct cell {
    int x;
    int y;
};

// All that one cell holds.
struct ground {
    uint8_t value;
    double cost; // 0 unless the value is CELL_OTHER_COST
};

struct grid {
    int width;
    int height;
    uint8_t *cells;          // row by row; after writing here directly, call grid_recount
    struct node_table costs; // a double for each cell of CELL_OTHER_COST
    bool unknown_is_free;
    size_t wall_count;
    size_t unknown_count;
    size_t terrain_count;
    double least_cost;       // of the cells that cost less than 1, or 0 if there are none
    size_t least_cost_count; // how many have it
    uint64_t revision;
    struct box changes[GRID_CHANGES_KEPT]; // what each of the latest revisions changed
};

// Refuses sizes beyond the limits. They are doubles, so that any size that a file states can be
// checked without overflow.
bool grid_check_size(double width, double height, struct error *error);
// All cells start free.
bool grid_init(struct grid *grid, int width, int height, struct error *error);
bool grid_copy(struct grid *to, const struct grid *from, struct error *error);
void grid_finish(struct grid *grid);
void grid_recount(struct grid *grid);

// These three keep the counts right, and take constant time. Follow a batch of them with
// grid_mark_changed. The value here is not CELL_OTHER_COST.
void grid_set(struct grid *grid, ps_node node, uint8_t value);
// Makes the cell passable, at a cost within the limits. False when memory runs out.
bool grid_set_cost(struct grid *grid, ps_node node, double cost);
bool grid_set_ground(struct grid *grid, ps_node node, struct ground ground);
void grid_mark_changed(struct grid *grid, struct box cells);
// A box round every cell that changed after `revision`.
struct box grid_changed_since(const struct grid *grid, uint64_t revision);

// Refuses a cost beyond the limits.
bool grid_check_cost(double cost, struct error *error);
// Keeps grid_least_cost at or below `cost`, for a cell that may get that cost later.
void grid_expect_cost(struct grid *grid, double cost);

size_t grid_passable_count(const struct grid *grid);
// False if no cell is passable.
bool grid_nearest_passable(const struct grid *grid, struct point point, struct cell *nearest);
// The cell that holds `point`. On a border between cells, a passable one if there is one.
struct cell grid_cell_at(const struct grid *grid, struct point point);

static inline size_t grid_size(const struct grid *grid) {
    return (size_t)grid->width * (size_t)grid->height;
}

static inline struct box grid_box(const struct grid *grid) {
    return (struct box){0, 0, grid->width, grid->height};
}

static inline bool grid_contains(const struct grid *grid, int x, int y) {
    return (unsigned)x < (unsigned)grid->width && (unsigned)y < (unsigned)grid->height;
}

static inline ps_node grid_node(const struct grid *grid, int x, int y) {
    return (ps_node)(y * grid->width + x);
}

static inline struct cell grid_cell(const struct grid *grid, ps_node node) {
    return (struct cell){(int)(node % (ps_node)grid->width), (int)(node / (ps_node)grid->width)};
}

static inline struct point cell_centre(struct cell cell) {
    return (struct point){cell.x, cell.y};
}

// Values from this one up cannot be entered.
static inline uint8_t grid_lowest_blocked(const struct grid *grid) {
    return grid->unknown_is_free ? CELL_WALL : CELL_UNKNOWN;
}

static inline bool grid_passable(const struct grid *grid, int x, int y) {
    return grid_contains(grid, x, y) &&
           grid->cells[grid_node(grid, x, y)] < grid_lowest_blocked(grid);
}

static inline int cell_cost(uint8_t value) {
    return value <= CELL_ROUGHEST ? 1 + value : 1;
}

static inline bool cell_is_terrain(uint8_t value) {
    return value != CELL_FREE && value <= CELL_OTHER_COST;
}

// The cost must be within the limits.
static inline struct ground ground_of_cost(double cost) {
    return cost <= CELL_ROUGHEST + 1 && cost == floor(cost)
               ? (struct ground){.value = (uint8_t)(cost - 1)}
               : (struct ground){CELL_OTHER_COST, cost};
}

// 1 for all that is not terrain.
static inline double ground_cost(struct ground ground) {
    return ground.value == CELL_OTHER_COST ? ground.cost : cell_cost(ground.value);
}

static inline bool ground_equal(struct ground first, struct ground second) {
    return first.value == second.value && first.cost == second.cost;
}

// False if no cell has ever had CELL_OTHER_COST.
static inline bool grid_has_other_costs(const struct grid *grid) {
    return grid->costs.touched > 0;
}

static inline struct ground grid_ground(const struct grid *grid, ps_node node) {
    const uint8_t value = grid->cells[node];
    if (value != CELL_OTHER_COST) {
        return (struct ground){.value = value};
    }
    const double *cost = node_table_item(&grid->costs, node, sizeof *cost);
    return (struct ground){value, *cost};
}

// What a move into the cell costs for each unit of its length; 1 for all that is not terrain.
static inline double grid_cost(const struct grid *grid, ps_node node) {
    return ground_cost(grid_ground(grid, node));
}

// No cell costs less than this. It is at most 1.
static inline double grid_least_cost(const struct grid *grid) {
    return grid->least_cost > 0 ? grid->least_cost : 1;
}

// The index of the cell that holds a coordinate; a border belongs to the higher cell. The
// coordinate must be within the range of int.
static inline int cell_index(double coordinate) {
    const int index = (int)floor(coordinate + 0.5);
    // The sum can round up to a whole number.
    return index - 0.5 > coordinate ? index - 1 : index;
}

#endif
