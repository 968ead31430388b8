#include "draw/canvas/svg.h"

#include "base/containers/array.h"
#include "base/number.h"
#include "draw/canvas/text_layout.h"

#include <stdlib.h>
#include <string.h>

#define UNITS(value) number_text(value, 2).text

static void write_box(FILE *file, struct rect rect) {
    fprintf(file, "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"", UNITS(rect.x),
            UNITS(rect.y), UNITS(rect.width), UNITS(rect.height));
}

static void write_paint(FILE *file, const char *what, rgba colour) {
    fprintf(file, " %s=\"#%06x\"", what, colour & 0xFFFFFF);
    if (colour_alpha(colour) < 255) {
        fprintf(file, " %s-opacity=\"%s\"", what, UNITS(colour_alpha(colour) / 255.0));
    }
}

// Everything is drawn in a group that has the canvas's clip.
static FILE *clipped_file(struct canvas *canvas) {
    struct svg *self = CONTAINER_OF(canvas, struct svg, canvas);
    if (self->groups == 0 || !rect_equal(self->group_clip, canvas->clip)) {
        fprintf(self->file, "%s<clipPath id=\"c%d\">", self->groups ? "</g>\n" : "", self->groups);
        write_box(self->file, canvas->clip);
        fprintf(self->file, "/></clipPath>\n<g clip-path=\"url(#c%d)\">\n", self->groups++);
        self->group_clip = canvas->clip;
    }
    return self->file;
}

static void write_rect(struct canvas *canvas, struct rect rect, double radius, double outline,
                       rgba colour) {
    FILE *file = clipped_file(canvas);
    write_box(file,
              rect_inset(rect, fmin(outline, rect.width) / 2, fmin(outline, rect.height) / 2));
    if (radius > outline / 2) {
        fprintf(file, " rx=\"%s\"", UNITS(radius - outline / 2));
    }
    if (outline > 0) {
        fprintf(file, " stroke-width=\"%s\"", UNITS(outline));
    }
    write_paint(file, outline > 0 ? "stroke" : "fill", colour);
    fputs("/>\n", file);
}

static void write_disc(struct canvas *canvas, struct point centre, double radius, rgba colour) {
    FILE *file = clipped_file(canvas);
    fprintf(file, "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"", UNITS(centre.x), UNITS(centre.y),
            UNITS(radius));
    write_paint(file, "fill", colour);
    fputs("/>\n", file);
}

static FILE *begin_path(struct canvas *canvas, const struct point *points, size_t count) {
    FILE *file = clipped_file(canvas);
    fputs("<path d=\"M", file);
    for (size_t i = 0; i < count; i++) {
        fprintf(file, "%s%s,%s", i ? " " : "", UNITS(points[i].x), UNITS(points[i].y));
    }
    return file;
}

static void write_polygon(struct canvas *canvas, const struct point *points, size_t count,
                          rgba colour) {
    FILE *file = begin_path(canvas, points, count);
    fputs("z\"", file);
    write_paint(file, "fill", colour);
    fputs("/>\n", file);
}

static void write_polyline(struct canvas *canvas, const struct point *points, size_t count,
                           struct stroke stroke) {
    FILE *file = begin_path(canvas, points, count);
    fprintf(file, "\" stroke-width=\"%s\"", UNITS(stroke.width));
    if (stroke.dash > 0) {
        fprintf(file, " stroke-dasharray=\"%s %s\"", UNITS(stroke.dash), UNITS(stroke.dash * 0.75));
    }
    write_paint(file, "stroke", stroke.colour);
    fputs("/>\n", file);
}

// The stated length keeps the layout where the reader lacks the font.
static void write_text(struct canvas *canvas, struct point pen, struct text_style type,
                       const char *text) {
    FILE *file = clipped_file(canvas);
    fprintf(file,
            "<text x=\"%s\" y=\"%s\" font-size=\"%s\" textLength=\"%s\" font-weight=\"%s\" "
            "font-family=\"'",
            UNITS(pen.x), UNITS(pen.y), UNITS(type.size), UNITS(text_width(canvas, type, text)),
            type.face == FACE_BOLD ? "bold" : "500");
    text_write_xml(file, fonts_family(canvas->fonts, type.face));
    fprintf(file, "', %s\" xml:space=\"preserve\"",
            type.face == FACE_MONO ? "monospace" : "sans-serif");
    write_paint(file, "fill", type.colour);
    putc('>', file);
    text_write_xml(file, text);
    fputs("</text>\n", file);
}

// One path for each value, so that no seams show between its cells.
static void write_runs(FILE *file, struct box cells, const uint8_t *values, uint8_t value,
                       rgba colour) {
    fputs("<path d=\"", file);
    for (int y = cells.top; y < cells.bottom; y++, values += cells.right - cells.left) {
        for (int x = cells.left, end = x; x < cells.right; x = end) {
            while (end < cells.right && values[end - cells.left] == values[x - cells.left]) {
                end++;
            }
            if (values[x - cells.left] == value) {
                fprintf(file, "M%d %dh%dv1h%dz", x, y, end - x, x - end);
            }
        }
        putc('\n', file);
    }
    putc('"', file);
    write_paint(file, "fill", colour);
    fputs("/>\n", file);
}

static void write_cells(struct canvas *canvas, const struct cell_field *field) {
    const struct box cells = canvas_visible_cells(canvas, field);
    const size_t width = (size_t)(cells.right - cells.left);
    const size_t height = (size_t)(cells.bottom - cells.top);
    int *columns = malloc(width * sizeof *columns);
    uint8_t *values = calloc(width, height);
    if (columns && values) {
        FILE *file = clipped_file(canvas);
        for (size_t i = 0; i < width; i++) {
            columns[i] = cells.left + (int)i;
        }
        for (size_t i = 0; i < height; i++) {
            field->read(field->context, cells.top + (int)i, columns, (int)width,
                        values + i * width);
        }
        fprintf(file, "<g transform=\"translate(%s %s) scale(%s)\">\n", UNITS(field->corner.x),
                UNITS(field->corner.y), number_text(field->cell_size, 8).text);
        for (int value = 0; value < 256; value++) {
            if (colour_alpha(field->palette[value]) > 0 && memchr(values, value, width * height)) {
                write_runs(file, cells, values, (uint8_t)value, field->palette[value]);
            }
        }
        fputs("</g>\n", file);
    } else {
        CONTAINER_OF(canvas, struct svg, canvas)->out_of_memory = true;
    }
    free(columns);
    free(values);
}

void svg_begin(struct svg *svg, FILE *file, struct fonts *fonts, int width, int height,
               double scale, const char *title) {
    static const struct canvas_ops ops = {write_rect,    write_disc, write_polyline,
                                          write_polygon, write_text, write_cells};
    const struct rect bounds = {0, 0, width / scale, height / scale};
    *svg = (struct svg){
        .canvas = {.ops = &ops, .fonts = fonts, .scale = scale, .bounds = bounds, .clip = bounds},
        .file = file};
    fprintf(
        file,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
        "width=\"%d\" height=\"%d\" viewBox=\"0 0 %s %s\" fill=\"none\" stroke-linecap=\"round\" "
        "stroke-linejoin=\"round\">\n<title>",
        width, height, UNITS(bounds.width), UNITS(bounds.height));
    text_write_xml(file, title);
    fputs("</title>\n", file);
}

bool svg_end(struct svg *svg) {
    fputs(svg->groups ? "</g>\n</svg>\n" : "</svg>\n", svg->file);
    return !svg->out_of_memory;
}
