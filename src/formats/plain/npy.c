#include "formats/plain/npy.h"

#include "formats/plain/table_meaning.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_HEADER = 4096 };

struct layout {
    char kind; // b, i, u or f
    size_t size;
    bool is_big_endian;
    bool is_by_columns;
    size_t height;
    size_t width;
};

bool npy_detect(const struct source *source) {
    return source_starts_with(source, "\x93NUMPY", 6);
}

static bool read_header(struct source *source, char *header, struct error *error) {
    uint8_t start[12] = {0};
    bool is_whole = source_read(source, start, 10) == 10;
    if (start[6] > 3) {
        return FAIL(error, "this .npy file is of version %d, and Pathscope reads up to version 3",
                    start[6]);
    }
    is_whole = is_whole && (start[6] < 2 || source_read(source, start + 10, 2) == 2);
    const size_t length =
        start[8] | (size_t)start[9] << 8 | (size_t)start[10] << 16 | (size_t)start[11] << 24;
    if (length > LONGEST_HEADER) {
        return FAIL(error, "this .npy file holds records, not a plain array of numbers");
    }
    return (is_whole && source_read(source, header, length) == length) ||
           FAIL(error, "the file is cut off in its header");
}

// The header is a Python dictionary. This gives what follows a key's colon, or an empty text.
static const char *value_of(const char *header, const char *key) {
    const char *found = strstr(header, key);
    return found ? found + strlen(key) + strspn(found + strlen(key), "'\": ") : "";
}

static bool read_type(const char *type, struct layout *layout, struct error *error) {
    static const char *const known[] = {"b1", "i1", "i2", "i4", "i8", "u1", "u2",
                                        "u4", "u8", "f2", "f4", "f8", NULL};
    layout->is_big_endian = *type == '>';
    type += strspn(type, "<>|=");
    const struct label name = label_format("%.*s", (int)(strcspn(type, "'\"") % 20), type);
    if (text_find_word(known, name.text) < 0 || !strchr("biuf", *name.text)) {
        return FAIL(
            error, "this array's type is '%s', not plain numbers; save it with array.astype(float)",
            name.text);
    }
    layout->kind = name.text[0];
    layout->size = (size_t)(name.text[1] - '0');
    return true;
}

// Beyond two axes, those of length 1 are left out, as numpy.squeeze does.
static bool read_shape(const char *shape, struct layout *layout, struct error *error) {
    double sides[8] = {0};
    size_t axes = 0;
    for (const char *at = shape + strspn(shape, "( ");
         *at >= '0' && *at <= '9' && axes < COUNT_OF(sides); at += strspn(at, "L, ")) {
        for (; *at >= '0' && *at <= '9'; at++) {
            sides[axes] = 10 * sides[axes] + (*at - '0');
        }
        axes++;
    }
    for (size_t i = axes; i-- > 0 && axes > 2;) {
        if (sides[i] == 1) {
            memmove(sides + i, sides + i + 1, (--axes - i) * sizeof *sides);
        }
    }
    if (axes != 2) {
        return FAIL(error, "this array's shape is %.*s), and a map has two axes%s",
                    (int)(strcspn(shape, ")") % 60), shape,
                    axes == 3 ? "; save one channel, as in array[:, :, 0]" : "");
    }
    if (!grid_check_size(sides[1], sides[0], error)) {
        return false;
    }
    layout->height = (size_t)sides[0];
    layout->width = (size_t)sides[1];
    return true;
}

// An IEEE 754 number with that many bits of exponent and of fraction.
static double float_of(uint64_t bits, int exponent_bits, int fraction_bits) {
    const uint64_t fraction = bits & ((UINT64_C(1) << fraction_bits) - 1);
    const int top = (1 << exponent_bits) - 1;
    const int exponent = (int)(bits >> fraction_bits) & top;
    const double sign = bits >> (exponent_bits + fraction_bits) ? -1 : 1;
    if (exponent == top) {
        return fraction ? (double)NAN : sign * HUGE_VAL;
    }
    const uint64_t digits = exponent ? fraction | UINT64_C(1) << fraction_bits : fraction;
    return sign * ldexp((double)digits, (exponent ? exponent : 1) - top / 2 - fraction_bits);
}

static double number_at(const uint8_t *bytes, const struct layout *layout) {
    const bool is_negative =
        layout->kind == 'i' && bytes[layout->is_big_endian ? 0 : layout->size - 1] >= 0x80;
    uint64_t bits = is_negative ? UINT64_MAX : 0;
    for (size_t i = 0; i < layout->size; i++) {
        bits = bits << 8 | bytes[layout->is_big_endian ? i : layout->size - 1 - i];
    }
    if (layout->kind != 'f') {
        return is_negative ? -(double)~bits - 1 : (double)bits;
    }
    return layout->size == 8 ? float_of(bits, 11, 52)
                             : (layout->size == 4 ? float_of(bits, 8, 23) : float_of(bits, 5, 10));
}

// A row at a time, so that memory follows the file and not its header. An array that is stored by
// columns is read as its transpose.
static bool read_rows(struct source *source, const struct layout *layout,
                      struct number_table *table, struct error *error) {
    const size_t length = layout->is_by_columns ? layout->height : layout->width;
    const size_t count = layout->is_by_columns ? layout->width : layout->height;
    const size_t widest = sizeof(uint64_t);
    uint8_t *bytes = calloc(length + 1, widest);
    bool read = bytes || FAIL_MEMORY(error);
    for (size_t row = 0; read && row < count; row++) {
        read = source_read(source, bytes, length * layout->size) == length * layout->size ||
               (source_check(source, error) &&
                FAIL(error, "the file is cut off, after %zu of its %zu rows", row, count));
        for (size_t i = 0; read && i < length; i++) {
            read = number_table_add(table, number_at(bytes + i * layout->size, layout), row + 1,
                                    error);
        }
        read = read && rows_end(&table->rows, row + 1, error);
    }
    free(bytes);
    return read;
}

static bool transpose(struct number_table *table, struct error *error) {
    struct number_table turned = {0};
    bool read = true;
    for (size_t x = 0; read && x < table->rows.width; x++) {
        for (size_t y = 0; read && y < table->rows.height; y++) {
            read = number_table_add(&turned, number_table_at(table, y * table->rows.width + x),
                                    x + 1, error);
        }
        read = read && rows_end(&turned.rows, x + 1, error);
    }
    number_table_finish(table);
    *table = turned;
    return read;
}

bool npy_load(struct source *source, const struct load_options *options, struct document *document,
              struct error *error) {
    char header[LONGEST_HEADER + 1] = "";
    struct layout layout = {0};
    struct number_table table = {0};
    if (!read_header(source, header, error) ||
        !read_type(value_of(header, "descr"), &layout, error) ||
        !read_shape(value_of(header, "shape"), &layout, error)) {
        return false;
    }
    layout.is_by_columns = *value_of(header, "fortran_order") == 'T';
    const bool read = read_rows(source, &layout, &table, error) &&
                      (!layout.is_by_columns || transpose(&table, error)) &&
                      table_to_grid(&table, &(struct written_ends){0}, options, document, error);
    number_table_finish(&table);
    return read;
}
