#include "formats/plain/table_marks.h"

#include "base/number.h"
#include "formats/plain/maze_shape.h"

#include <stdlib.h>

// A larger table is no course's maze, and is not worth the memory of a search.
enum { MOST_CELLS_SEARCHED = 1 << 22 };

// Keeps the two in rising order.
static void insert(double *two, size_t count, double value) {
    two[1] = count > 0 && value < two[0] ? two[0] : value;
    two[0] = count > 0 ? min_real(two[0], value) : value;
}

struct table_marks table_marks_find(const struct number_table *table,
                                    const struct table_summary *summary) {
    const struct byte_array *cells = &table->rows.cells;
    struct table_marks marks = {0};
    size_t counts[PALETTE_SIZE] = {0};
    size_t singles = 0;
    size_t grounds = 0;
    if (summary->different != 4 || summary->fractions + summary->nans > 0 || summary->zeros == 1 ||
        table->values.count > 0) {
        return marks;
    }
    for (size_t i = 0; i < cells->count; i++) {
        counts[cells->items[i]]++;
    }
    for (size_t i = 0; i < table->palette_count; i++) {
        if (counts[i] == 1 && isfinite(table->palette[i])) {
            insert(marks.values, singles++, table->palette[i]);
        } else if (counts[i] > 1) {
            insert(marks.grounds, grounds++, table->palette[i]);
        }
    }
    marks.are_found = singles == 2 && grounds == 2;
    for (size_t i = 0; marks.are_found && i < cells->count; i++) {
        if (counts[cells->items[i]] == 1) {
            marks.cells[number_table_at(table, i) == marks.values[END_GOAL]] = i;
        }
    }
    return marks;
}

bool table_marks_show_zero_is_wall(const struct number_table *table,
                                   const struct table_marks *marks) {
    enum { ZERO, OTHER, START, GOAL };
    const size_t size = table->rows.cells.count;
    struct maze_picture picture = {.cells = size <= MOST_CELLS_SEARCHED ? malloc(size) : NULL,
                                   .width = table->rows.width,
                                   .height = table->rows.height,
                                   .symbols = {{'0', 0, ROLE_FLOOR},
                                               {'1', 0, ROLE_WALL},
                                               {'2', 1, ROLE_START},
                                               {'3', 1, ROLE_GOAL}},
                                   .symbol_count = GOAL + 1};
    if (!picture.cells) {
        return false;
    }
    for (size_t i = 0; i < size; i++) {
        picture.cells[i] = number_table_at(table, i) == 0 ? ZERO : OTHER;
        picture.symbols[picture.cells[i]].count++;
    }
    picture.cells[marks->cells[END_START]] = START;
    picture.cells[marks->cells[END_GOAL]] = GOAL;
    const bool is_wall = maze_correct_walls(&picture) && picture.symbols[ZERO].role == ROLE_WALL;
    free(picture.cells);
    return is_wall;
}

// A number that appears only once or twice may mark an end, so it is free in either reading.
static bool ends_fit(const struct number_table *table, const struct written_ends *ends,
                     bool is_zero_wall) {
    const struct byte_array *cells = &table->rows.cells;
    size_t counts[PALETTE_SIZE] = {0};
    struct grid grid;
    struct error ignored;
    if (!grid_init(&grid, (int)table->rows.width, (int)table->rows.height, &ignored)) {
        return false;
    }
    for (size_t i = 0; i < cells->count; i++) {
        counts[cells->items[i]]++;
    }
    for (size_t i = 0; i < cells->count; i++) {
        const bool is_zero = number_table_at(table, i) == 0;
        if (is_zero == is_zero_wall && (is_zero || counts[cells->items[i]] > 2)) {
            grid_set(&grid, (ps_node)i, CELL_WALL);
        }
    }
    const bool fits = written_ends_fit(ends, &grid);
    grid_finish(&grid);
    return fits;
}

bool table_ends_show_zero_is_wall(const struct number_table *table,
                                  const struct written_ends *ends) {
    return (ends->bare_count >= 4 || ends->named[END_START].is_given) && table->values.count == 0 &&
           table->rows.cells.count <= MOST_CELLS_SEARCHED && ends_fit(table, ends, true) &&
           !ends_fit(table, ends, false);
}

void table_marks_place(const struct table_marks *marks, struct scene *scene) {
    for (enum end end = END_START; end < END_COUNT; end++) {
        const ps_node node = (ps_node)marks->cells[end];
        grid_set(&scene->world.grid, node, CELL_FREE);
        if (!scene->query.ends[end].placed) {
            scene_place(scene, end, cell_centre(grid_cell(&scene->world.grid, node)));
        }
    }
}
