#include "formats/lists/circle_list.h"

#include "base/number.h"
#include "formats/lists/outline.h"
#include "formats/load.h"
#include "world/shapes/shapes_world.h"

#include <stdlib.h>

// So many still fit in a scene file.
enum { MOST_CIRCLES = 50000 };

enum column { X, Y, SIZE };

static const char *const diameter_headings[] = {"diameter", "diam", "dia", "d", NULL};
static const char *const size_headings[] = {"radius", "r",   "rad", "diameter",
                                            "diam",   "dia", "d",   NULL};
static const struct headings headings = {{x_headings, y_headings, size_headings}, 3};

static bool read_numbers(const struct outline *outline, const struct sheet_row *row,
                         double numbers[OUTLINE_COLUMNS], struct error *error) {
    static const char *const names[] = {"x", "y", "the circle's size"};
    if (!outline->header && row->count > outline->width) {
        return FAIL_AT(error, row->line, "it has %zu values, and most lines have %zu", row->count,
                       outline->width);
    }
    for (size_t i = 0; i < OUTLINE_COLUMNS; i++) {
        if (!sheet_number(outline->sheet, row, outline->columns[i], names[i], &numbers[i], error)) {
            return false;
        }
    }
    return true;
}

static size_t count_different(double *values, size_t count) {
    size_t different = 1;
    number_sort(values, count);
    for (size_t i = 1; i < count; i++) {
        different += values[i] != values[i - 1];
    }
    return different;
}

// A grid repeats a few values, has none below -1, and is much the same in each column. Circles have
// many different coordinates, and are small beside the space that they are spread over.
static bool numbers_are_circles(double *coordinates, size_t circles, double largest) {
    bool has_negative = false;
    bool has_fraction = false;
    for (size_t i = 0; i < 2 * circles; i++) {
        has_negative |= coordinates[i] < 0 && coordinates[i] != -1;
        has_fraction |= coordinates[i] != floor(coordinates[i]);
    }
    const size_t different = count_different(coordinates, 2 * circles);
    const double highest = coordinates[2 * circles - 1];
    const double spread = highest - coordinates[0];
    if (has_negative) {
        return circles >= 2 && different >= 3 && largest <= spread;
    }
    return circles >= 5 && 3 * largest <= spread && (has_fraction || highest > 9) &&
           (different >= circles || different >= 20);
}

static bool rows_look_like_circles(const struct outline *outline) {
    const char *remarks = outline->sheet->remarks;
    double *coordinates = calloc(2 * outline->count, sizeof *coordinates);
    double largest = 0;
    bool fits = coordinates != NULL;
    for (size_t i = 0; fits && i < outline->count; i++) {
        double numbers[OUTLINE_COLUMNS] = {0};
        struct error ignored;
        fits = read_numbers(outline, &outline->rows[i], numbers, &ignored) && numbers[SIZE] > 0;
        memcpy(coordinates + 2 * i, numbers, 2 * sizeof *numbers);
        largest = max_real(largest, numbers[SIZE]);
    }
    const bool is_said = (strstr(remarks, "diameter") || strstr(remarks, "radius")) &&
                         (strstr(remarks, "circ") || strstr(remarks, "cylind"));
    fits = fits && (is_said || (!outline_is_something_else(outline) &&
                                numbers_are_circles(coordinates, outline->count, largest)));
    free(coordinates);
    return fits;
}

bool circle_list_detect(const struct source *source) {
    struct sheet sheet = {0};
    const bool is_read = sheet_peek(&sheet, source);
    const struct outline outline = outline_of(&sheet, &headings);
    const bool is_one =
        is_read && outline.count > 0 &&
        (outline.header || (outline.width == OUTLINE_COLUMNS && rows_look_like_circles(&outline)));
    sheet_finish(&sheet);
    return is_one;
}

// A header counts for more than a comment.
static bool says_diameter(const struct outline *outline) {
    if (outline->header) {
        return outline_column(outline->sheet, outline->header, diameter_headings) ==
               outline->columns[SIZE];
    }
    return strstr(outline->sheet->remarks, "diameter") &&
           !strstr(outline->sheet->remarks, "radius");
}

static bool add_circle(const struct outline *outline, const struct sheet_row *row, double share,
                       struct shapes *shapes, struct error *error) {
    double numbers[OUTLINE_COLUMNS] = {0};
    if (!read_numbers(outline, row, numbers, error)) {
        return false;
    }
    const struct point centre = point_of(numbers);
    if (!shape_init(&shapes->items[shapes->count], SHAPE_CIRCLE, &centre, 1, share * numbers[SIZE],
                    error)) {
        return FAIL_IN(error, "line %zu", row->line);
    }
    shapes->count++;
    return true;
}

// Dividing by a whole number gives the double nearest to the decimal, and multiplying may not.
static double times_step(double count, double step) {
    return (step < 1 ? count / round(1 / step) : count * step) + 0.0;
}

// The list gives no area. This one has a wide margin, and round numbers at its corners. It takes in
// 0,0 if that is near, since many courses start there.
static bool choose_area(struct shapes *shapes, struct error *error) {
    struct rect box = shapes->items[0].bounds;
    for (size_t i = 1; i < shapes->count; i++) {
        box = rect_union(box, shapes->items[i].bounds);
    }
    const double side = max_real(max_real(box.width, box.height), 2 * SHAPES_SMALLEST_SIZE);
    box = rect_inset(box, -side / 4, -side / 4);
    if (rect_contains(rect_inset(box, -side, -side), (struct point){0, 0})) {
        box = rect_union(box, (struct rect){0});
    }
    const double step = number_round_down(side / 5);
    const struct point low = {floor(box.x / step), floor(box.y / step)};
    const struct point high = {ceil((box.x + box.width) / step), ceil((box.y + box.height) / step)};
    const struct point origin = {times_step(low.x, step), times_step(low.y, step)};
    const struct point size = {times_step(high.x - low.x, step), times_step(high.y - low.y, step)};
    shapes_set_area(shapes, origin, size);
    return max_real(max_real(fabs(origin.x), fabs(origin.y)), max_real(size.x, size.y)) <=
               LARGEST_COORDINATE ||
           FAIL(error, "with a margin round the circles, the world reaches beyond %g",
                LARGEST_COORDINATE);
}

static void note_reading(const struct outline *outline, enum reading asked,
                         struct document *document) {
    const struct shapes *shapes = &document->scene.world.shapes;
    if (asked != READ_DIAMETERS && says_diameter(outline)) {
        document_note(document, "read as circles: x, y and diameter, as the file says");
    } else if (asked != READ_DIAMETERS) {
        document_note(document, "read as circles: x, y and radius; --read diameters halves them%s",
                      outline->header || asked != READ_INFERRED ? ""
                                                                : ", and --read cost reads a grid");
    }
    document_note(
        document,
        "the list gives no area, so the world runs from %g,%g to %g,%g; a saved scene can "
        "have another origin and size",
        shapes->origin.x, shapes->origin.y, shapes->far.x, shapes->far.y);
    outline_note(outline, document);
}

static bool read_circles(const struct sheet *sheet, enum reading asked, struct document *document,
                         struct error *error) {
    const struct outline outline = outline_of(sheet, &headings);
    struct world *world = &document->scene.world;
    const bool has_diameters = asked == READ_DIAMETERS || says_diameter(&outline);
    shapes_world_begin(world);
    document->reading.reading = asked == READ_DIAMETERS ? READ_DIAMETERS : READ_CIRCLES;
    if (outline.count == 0 || outline.count > MOST_CIRCLES) {
        return FAIL(error,
                    "it lists %zu circles; write from 1 to %d, each on a line as x, y and radius",
                    outline.count, MOST_CIRCLES);
    }
    bool read = ARRAY_RESERVE(&world->shapes, outline.count) || FAIL_MEMORY(error);
    for (size_t i = 0; read && i < outline.count; i++) {
        read =
            add_circle(&outline, &outline.rows[i], has_diameters ? 0.5 : 1, &world->shapes, error);
    }
    if (!read || !choose_area(&world->shapes, error)) {
        return false;
    }
    note_reading(&outline, asked, document);
    return world_refresh(world) || FAIL_MEMORY(error);
}

bool circle_list_load(struct source *source, const struct load_options *options,
                      struct document *document, struct error *error) {
    struct sheet sheet = {0};
    const bool read = load_refuse_picture_options(options, error) &&
                      sheet_read(&sheet, source, error) &&
                      read_circles(&sheet, options->reading.reading, document, error);
    sheet_finish(&sheet);
    return read;
}
