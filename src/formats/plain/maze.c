#include "formats/plain/maze.h"

#include "base/containers/sort.h"
#include "formats/load.h"
#include "formats/plain/keyword_lines.h"
#include "formats/plain/maze_labels.h"
#include "formats/plain/maze_lines.h"
#include "formats/plain/maze_picture.h"
#include "formats/plain/maze_shape.h"
#include "formats/plain/maze_symbols.h"
#include "formats/plain/table_meaning.h"
#include "formats/sides/side_codes.h"
#include "formats/sides/underscores.h"

#include <stdlib.h>
#include <string.h>

struct maze {
    struct maze_picture picture;
    struct rows stated; // only its size
    struct held_lines *held;
    struct written_ends *ends;
    const struct load_options *options;
    struct document *document;
    struct error *error;
};

// Each one is emptied once it is read.
static bool take_keyword_lines(struct maze *self) {
    for (size_t i = 0; i < self->held->count; i++) {
        char *text = held_line(self->held, i);
        // "Start" alone, or a sentence that begins so, is only a title.
        if (is_keyword_line(text)) {
            if (keyword_line_read(text, self->held->items[i].number, &self->stated, self->ends,
                                  self->document, self->error) == KEYWORD_WRONG) {
                return false;
            }
            *text = '\0';
        }
    }
    return true;
}

static bool check_size(const struct maze *self) {
    const double width = (double)self->picture.width;
    const double height = (double)self->picture.height;
    const struct rows *stated = &self->stated;
    return ((stated->stated_width == 0 || stated->stated_width == width) &&
            (stated->stated_height == 0 || stated->stated_height == height)) ||
           FAIL(self->error,
                "the maze is %.0f wide and %.0f high, which is not the size given above it%s",
                width, height, height < stated->stated_height ? "; is the file cut off?" : "");
}

// With --read, a picture of digits is a table whose numbers have nothing between them.
static bool read_as_table(const struct maze *self) {
    const struct maze_picture *picture = &self->picture;
    struct number_table table = {0};
    bool read = true;
    for (size_t i = 0; read && i < picture->width * picture->height; i++) {
        const size_t line = self->held->items[i / picture->width].number;
        const uint32_t digit =
            picture->cells[i] == NO_SYMBOL ? ' ' : picture->symbols[picture->cells[i]].character;
        read =
            ((digit >= '0' && digit <= '9') ||
             FAIL_AT(
                 self->error, line,
                 "--read is for tables of numbers, and this has %s; for a text maze, give --walls",
                 symbol_text(digit).text)) &&
            number_table_add(&table, digit - '0', line, self->error) &&
            ((i + 1) % picture->width > 0 || rows_end(&table.rows, line, self->error));
    }
    read = read && table_to_grid(&table, self->ends, self->options, self->document, self->error);
    number_table_finish(&table);
    return read;
}

// Two or three of an S are a slip. More are some kind of ground.
static bool check_one_start(const struct maze *self) {
    const struct maze_picture *picture = &self->picture;
    size_t lines[2] = {0};
    size_t count = 0;
    for (size_t i = 0; i < picture->width * picture->height; i++) {
        const uint8_t cell = picture->cells[i];
        if (cell != NO_SYMBOL && picture->symbols[cell].character == 'S' && count++ < 2) {
            lines[count - 1] = self->held->items[i / picture->width].number;
        }
    }
    return count < 2 || count > 3 || self->options->reading.has_walls ||
           self->options->reading.marks[END_START] ||
           FAIL_AT(self->error, lines[1],
                   "this is a second start; keep one, or give --walls to open the maze with none");
}

static uint8_t cell_for(const struct symbol *symbol) {
    switch (symbol->role) {
    case ROLE_WALL:
        return CELL_WALL;
    case ROLE_UNKNOWN:
        return CELL_UNKNOWN;
    case ROLE_TERRAIN:
        return (uint8_t)(symbol->character - '1');
    default:
        return CELL_FREE;
    }
}

// The picture's memory becomes the grid's.
static void make_grid(struct maze *self) {
    struct maze_picture *picture = &self->picture;
    struct scene *scene = &self->document->scene;
    struct grid *grid = &scene->world.grid;
    *grid = (struct grid){
        .width = (int)picture->width, .height = (int)picture->height, .cells = picture->cells};
    picture->cells = NULL;
    for (ps_node node = 0; node < grid_size(grid); node++) {
        const struct symbol *symbol = grid->cells[node] == NO_SYMBOL
                                          ? &(const struct symbol){.role = ROLE_WALL}
                                          : &picture->symbols[grid->cells[node]];
        if (symbol->role == ROLE_START || symbol->role == ROLE_GOAL) {
            scene_place(scene, symbol->role == ROLE_START ? END_START : END_GOAL,
                        cell_centre(grid_cell(grid, node)));
        }
        grid->cells[node] = cell_for(symbol);
    }
    grid_recount(grid);
}

static int more_common_first(const void *first, const void *second) {
    const struct symbol *symbols[] = {first, second};
    if (symbols[0]->count != symbols[1]->count) {
        return symbols[0]->count > symbols[1]->count ? -1 : 1;
    }
    return symbols[0]->character < symbols[1]->character ? -1 : 1;
}

static void report_symbols(const struct maze *self) {
    const struct reading_options *asked = &self->options->reading;
    struct reading_used *used = &self->document->reading;
    struct error note;
    bool has_wall = false;
    used->symbol_count = 0;
    for (size_t i = 0; i < self->picture.symbol_count; i++) {
        if (self->picture.symbols[i].count > 0) {
            used->symbols[used->symbol_count++] = self->picture.symbols[i];
            has_wall |= self->picture.symbols[i].role == ROLE_WALL;
        }
    }
    sort_stably(used->symbols, used->symbol_count, sizeof *used->symbols, more_common_first);
    if (symbols_describe(used->symbols, used->symbol_count, asked, &note)) {
        document_note(self->document, "%s", note.message);
    }
    if (asked->has_walls && *asked->walls && !has_wall) {
        document_note(self->document, "none of the characters given with --walls is in the maze");
    }
}

static bool read_symbols(struct maze *self) {
    struct maze_picture *picture = &self->picture;
    const struct reading_options *asked = &self->options->reading;
    if (!load_refuse_picture_options(self->options, self->error) || !check_one_start(self) ||
        !symbols_assign(picture->symbols, picture->symbol_count, maze_frame(picture), asked,
                        self->error)) {
        return false;
    }
    if (!asked->has_walls && !maze_correct_walls(picture)) {
        return FAIL_MEMORY(self->error);
    }
    report_symbols(self);
    make_grid(self);
    return true;
}

static bool read_picture(struct maze *self) {
    const struct reading_options *asked = &self->options->reading;
    maze_lines_select(self->held, self->ends, self->document);
    if (self->held->count == 0) {
        return FAIL(self->error, "there is no map in it, only words");
    }
    maze_labels_remove(self->held, self->document);
    if (!strchr(asked->walls, '_') &&
        !underscores_redraw(self->held, &self->ends->has_thin_walls, self->error)) {
        return false;
    }
    if (self->ends->has_thin_walls) {
        side_maze_note("with _ and |, and are drawn again with + - and |", self->document);
    }
    return maze_picture_read(&self->picture, self->held, self->document, self->error) &&
           check_size(self) &&
           (asked->reading == READ_INFERRED ? read_symbols(self) : read_as_table(self));
}

// Programs that write these give a place as x, y.
static bool read_codes(const struct maze *self, const struct side_maze *codes) {
    for (size_t i = 0; i < self->held->count; i++) {
        written_ends_take_line(self->ends, held_line(self->held, i));
    }
    self->ends->has_thin_walls = true;
    self->ends->is_column_first = true;
    return load_refuse_picture_options(self->options, self->error) &&
           side_maze_to_grid(codes, "as a hexadecimal digit for each cell", self->document,
                             self->error);
}

bool maze_read(struct held_lines *held, struct written_ends *ends,
               const struct load_options *options, struct document *document, struct error *error) {
    struct maze self = {
        .held = held, .ends = ends, .options = options, .document = document, .error = error};
    const bool infers = options->reading.reading == READ_INFERRED && !options->reading.has_walls;
    struct side_maze codes = {0};
    const bool read = held_lines_fill(held, SIZE_MAX, error) && take_keyword_lines(&self) &&
                      (!infers || side_codes_from_hex(&codes, held) || FAIL_MEMORY(error)) &&
                      (codes.walls ? read_codes(&self, &codes) : read_picture(&self));
    if (read) {
        written_ends_place(ends, document);
    }
    free(codes.walls);
    free(self.picture.cells);
    return read;
}
