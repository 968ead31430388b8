#include "formats/plain/table_meaning.h"

#include "base/number.h"
#include "formats/load.h"
#include "formats/plain/table_marks.h"
#include "formats/sides/side_codes.h"

#include <stdlib.h>
#include <string.h>

// In a smaller table of costs, two numbers often appear once by chance.
enum { LEAST_MARKED_CELLS = 25 };

// A map is seldom both this narrow and this varied, but a list of coordinates always is.
static bool is_list(const struct rows *rows, const struct table_summary *summary) {
    if (rows->width < 2 || rows->width > 6 || rows->height <= rows->width) {
        return false;
    }
    const bool has_fractions = summary->fractions > 0 && (summary->low < 0 || summary->high > 1);
    if (rows->width == 2 || (rows->width == 3 && has_fractions)) {
        return summary->different >= 5;
    }
    return summary->different > (rows->height >= 4 * rows->width ? 10 : 10 + rows->cells.count / 2);
}

static enum reading infer(const struct table_summary *summary, size_t cells,
                          const struct load_options *options) {
    if (options->picture.has_threshold) {
        return READ_GREY;
    }
    if (summary->zeros > 0) {
        return READ_OCCUPANCY;
    }
    if (summary->low > 0 && summary->low < 0.5 && summary->high >= 0.5 && summary->high <= 1) {
        return READ_PROBABILITY;
    }
    const bool is_grey = summary->fractions == 0 && summary->low > 0 && summary->high <= 255 &&
                         2 * summary->bright > cells;
    return is_grey ? READ_GREY : READ_COST;
}

// The weights between the nodes of a graph, with none from a node to itself.
static bool is_adjacency_matrix(const struct number_table *table) {
    const size_t side = table->rows.width;
    bool is_one = side >= 4 && side == table->rows.height;
    for (size_t y = 0; is_one && y < side; y++) {
        for (size_t x = 0; is_one && x <= y; x++) {
            is_one = number_table_at(table, y * side + x) ==
                     (x == y ? 0 : number_table_at(table, x * side + y));
        }
    }
    return is_one;
}

// For a table of single digits: the options that take the two that appear once as the ends.
static struct label options_for_ends(const struct number_table *table) {
    size_t counts[10] = {0};
    for (size_t i = 0; i < table->rows.cells.count; i++) {
        const double value = number_table_at(table, i);
        counts[value >= 1 && value <= 9 ? (size_t)value : 0]++;
    }
    struct label walls = {""};
    struct label ends = {""};
    for (int digit = 1; digit <= 9; digit++) {
        if (counts[digit] > 0) {
            text_append(counts[digit] == 1 ? ends.text : walls.text, sizeof walls.text, "%d",
                        digit);
        }
    }
    if (strlen(ends.text) != 2) {
        return label_format("name them with --walls, --start and --goal");
    }
    return label_format("give --walls %.9s --start %c --goal %c", *walls.text ? walls.text : "\"\"",
                        ends.text[0], ends.text[1]);
}

static bool may_mark_ends(const struct table_summary *summary) {
    return summary->different > 2 && summary->fractions == 0 && summary->low == 0 &&
           summary->high <= 9;
}

static const char *instead_of_occupancy(const struct table_summary *summary) {
    if (summary->fractions > 0 && summary->low >= 0 && summary->high <= 1) {
        return "for chances of being occupied, give --read probability; for costs, --read cost";
    }
    if (summary->bright > 0 && summary->high <= 255) {
        return "for greys, where light is free, give --read grey";
    }
    if (summary->different > 2 + (summary->minus_ones > 0)) {
        return "for costs, give --read cost; if 0 is a wall, give --read free";
    }
    return "if 0 is a wall, give --read free";
}

static void say_inference(const struct number_table *table, const struct table_summary *summary,
                          struct document *document) {
    const enum reading reading = document->reading.reading;
    if (reading == READ_OCCUPANCY && may_mark_ends(summary)) {
        document_note(document,
                      "0 is taken as free, and other numbers as blocked; for costs, give --read "
                      "cost; if 0 is a wall, --read free; if digits mark the ends, %s",
                      options_for_ends(table).text);
    } else if (reading == READ_OCCUPANCY) {
        document_note(document, "0 is taken as free, %sand other numbers as blocked; %s",
                      summary->minus_ones > 0 ? "-1 as unknown, " : "",
                      instead_of_occupancy(summary));
    } else if (reading == READ_PROBABILITY) {
        document_note(document, "the numbers are taken as chances of being occupied, with 0.5 or "
                                "more blocked; for costs, give --read cost");
    } else if (reading == READ_GREY) {
        document_note(
            document,
            "the numbers are taken as greys, where light is free; for costs, give --read cost");
    } else if (summary->different == 2 && summary->low >= 1 && summary->high > summary->low &&
               summary->high <= 9 && summary->fractions == 0) {
        document_note(document,
                      "there is no 0, so each number is taken as the cost of entering its cell; if "
                      "%g is a wall, give --walls %g",
                      summary->high, summary->high);
    } else {
        document_note(
            document,
            "there is no 0, so each number is taken as the cost of entering its cell, with inf, "
            "nan and negative numbers blocked; --read gives other readings, such as grey");
    }
    if (summary->zeros < table->rows.cells.count && is_adjacency_matrix(table)) {
        document_note(document, "the table is symmetric with 0 down its diagonal; if it is a "
                                "graph's adjacency matrix, write it as a list of edges");
    }
}

static uint8_t cell_for(double value, enum reading reading, const struct picture_options *greys) {
    const int threshold = greys->has_threshold ? greys->threshold : DEFAULT_THRESHOLD;
    switch (reading) {
    case READ_OCCUPANCY:
        return value == 0 ? CELL_FREE : (value == -1 ? CELL_UNKNOWN : CELL_WALL);
    case READ_PROBABILITY:
        return value >= 0.5 ? CELL_WALL : (value >= 0 ? CELL_FREE : CELL_UNKNOWN);
    case READ_GREY:
        return !isnan(value) && (value > threshold) != greys->invert ? CELL_FREE : CELL_WALL;
    case READ_COST:
        return value > 0 && isfinite(value) ? CELL_FREE : CELL_WALL;
    default:
        return value == 0 ? CELL_WALL : CELL_FREE;
    }
}

// Each cell's byte becomes a grid's.
static void give_meaning(struct number_table *table, enum reading reading,
                         const struct picture_options *greys) {
    uint8_t *cells = table->rows.cells.items;
    const size_t count = table->rows.cells.count;
    uint8_t meanings[PALETTE_SIZE] = {0};
    for (size_t i = 0; i < table->palette_count; i++) {
        meanings[i] = cell_for(table->palette[i], reading, greys);
    }
    for (size_t i = 0; i < table->values.count; i++) {
        cells[i] = cell_for(table->values.items[i], reading, greys);
    }
    for (size_t i = table->values.count; i < count; i++) {
        cells[i] = meanings[cells[i]];
    }
}

static bool make_costs(const struct number_table *table, struct grid *grid, struct error *error) {
    if (!grid_init(grid, (int)table->rows.width, (int)table->rows.height, error)) {
        return false;
    }
    for (ps_node node = 0; node < grid_size(grid); node++) {
        const double cost = number_table_at(table, node);
        if (cell_for(cost, READ_COST, &(struct picture_options){0}) == CELL_WALL) {
            grid_set(grid, node, CELL_WALL);
        } else if (!grid_check_cost(cost, error)) {
            return FAIL_IN(error, "cell %d,%d", grid_cell(grid, node).x, grid_cell(grid, node).y);
        } else if (!grid_set_cost(grid, node, cost)) {
            return FAIL_MEMORY(error);
        }
    }
    return true;
}

static bool check_options(enum reading reading, const struct table_summary *summary,
                          const struct load_options *options, struct error *error) {
    const double most = reading == READ_GREY ? 255 : 1;
    if (options->reading.has_walls) {
        return FAIL(
            error,
            "--walls is for text mazes, and this is a table of numbers; give --read instead");
    }
    if (reading >= READ_EDGES) {
        return FAIL(error, "--read %s takes a list with one item on each line, as text or CSV",
                    reading_names[reading]);
    }
    if ((reading == READ_GREY || reading == READ_PROBABILITY) && summary->high > most) {
        return FAIL(error, "--read %s takes numbers from 0 to %g, and this table has %s",
                    reading_names[reading], most, number_exact(summary->high).text);
    }
    return (reading == READ_GREY && options->picture.resize == 0) ||
           load_refuse_picture_options(options, error);
}

// A scene, and anyone who gives both places, gets each cell as its number alone says.
static bool may_use_marks(const struct load_options *options, const struct scene *scene) {
    const bool *has_place = options->reading.has_place;
    const struct marker *ends = scene->query.ends;
    return !options->map_only && !((has_place[END_START] || ends[END_START].placed) &&
                                   (has_place[END_GOAL] || ends[END_GOAL].placed));
}

static void say_marks(const struct number_table *table, const struct table_marks *marks,
                      bool infers, struct document *document) {
    if (infers && table_marks_show_zero_is_wall(table, marks)) {
        document_note(document, "0 is taken as free, but the way from start to goal shows that it "
                                "is probably the wall; if so, give --read free");
    }
    document_note(document,
                  "%s%g and %g appear once each, so %g is taken as the start and %g as the goal%s",
                  infers ? "0 is taken as free, and other numbers as blocked, but " : "",
                  marks->values[END_START], marks->values[END_GOAL], marks->values[END_START],
                  marks->values[END_GOAL],
                  infers ? "; --read occupancy blocks those too; if 0 is a wall, give --read free"
                         : "; --start X,Y and --goal X,Y give other places");
}

static bool refuse_unknown_wall(const struct table_marks *marks, struct error *error) {
    return FAIL(error,
                "%g and %g look like a start and a goal, but nothing shows whether %g or %g is the "
                "wall; give --walls %g --start %g --goal %g, or the like, or --read cost",
                marks->values[END_START], marks->values[END_GOAL], marks->grounds[0],
                marks->grounds[1], marks->grounds[1], marks->values[END_START],
                marks->values[END_GOAL]);
}

static enum reading take_zero_as_wall(const struct table_summary *summary,
                                      struct document *document) {
    const bool has_costs = summary->different > 2;
    document_note(document,
                  "0 is taken as a wall, and other numbers as %s, because the file's start and "
                  "goal are not on 0; if 0 is free, give --read occupancy",
                  has_costs ? "costs" : "free");
    return has_costs ? READ_COST : READ_FREE;
}

static bool read_cells(struct number_table *table, const struct written_ends *ends,
                       const struct load_options *options, struct document *document,
                       struct error *error) {
    struct rows *rows = &table->rows;
    const struct table_summary summary = number_table_summarise(table);
    const bool infers = options->reading.reading == READ_INFERRED;
    enum reading reading =
        infers ? infer(&summary, rows->cells.count, options) : options->reading.reading;
    const bool is_zero_wall = infers && reading == READ_OCCUPANCY && summary.low == 0 &&
                              table_ends_show_zero_is_wall(table, ends);
    if (is_zero_wall) {
        reading = take_zero_as_wall(&summary, document);
    }
    document->reading.reading = reading;
    if (infers && is_list(rows, &summary)) {
        return FAIL(error,
                    "this looks like a list of points, %zu rows of %zu numbers, and not a map; if "
                    "it is a map, say how to read it: --read edges, circles, cost or occupancy",
                    rows->height, rows->width);
    }
    if (!check_options(reading, &summary, options, error)) {
        return false;
    }
    const struct table_marks marks = table_marks_find(table, &summary);
    const bool uses_marks = marks.are_found && may_use_marks(options, &document->scene) &&
                            (infers ? reading == READ_OCCUPANCY : reading == READ_FREE);
    // Such as 1, 2, 3 and 4: a program's names for kinds of cell, which are no costs.
    if (marks.are_found && infers && summary.low >= 1 && summary.high <= 9 &&
        isfinite(marks.grounds[1]) && rows->cells.count >= LEAST_MARKED_CELLS &&
        summary.high - summary.low == 3) {
        return refuse_unknown_wall(&marks, error);
    }
    if (uses_marks) {
        document->reading.frees_marks = infers;
        say_marks(table, &marks, infers, document);
    } else if (infers && !is_zero_wall) {
        say_inference(table, &summary, document);
    }
    if (reading == READ_COST) {
        return make_costs(table, &document->scene.world.grid, error);
    }
    give_meaning(table, reading, &options->picture);
    rows->stated_height = 0;
    if (!rows_to_grid(rows, 0, &document->scene.world.grid, error)) {
        return false;
    }
    if (uses_marks) {
        table_marks_place(&marks, &document->scene);
    }
    return true;
}

bool table_to_grid(struct number_table *table, const struct written_ends *ends,
                   const struct load_options *options, struct document *document,
                   struct error *error) {
    struct side_maze maze = {0};
    const bool infers = options->reading.reading == READ_INFERRED && !options->reading.has_walls &&
                        !picture_options_given(&options->picture);
    if (infers && !side_codes_from_table(&maze, table)) {
        return FAIL_MEMORY(error);
    }
    const bool read =
        maze.walls
            ? side_maze_to_grid(
                  &maze, "as four bits for each cell (--read cost or occupancy reads a table)",
                  document, error)
            : read_cells(table, ends, options, document, error);
    free(maze.walls);
    return read;
}
