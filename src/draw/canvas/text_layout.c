#include "draw/canvas/text_layout.h"

#include "base/containers/array.h"

#include <string.h>

// Capitals are about this much of the size high, so half of it below the middle is the baseline.
#define CAP_HEIGHT 0.727

enum { LONGEST_LINE = 1000 };

// How many bytes fit in `width`.
static size_t fitting(const struct canvas *canvas, struct text_style type, const char *text,
                      double width) {
    const char *end = text;
    for (const char *next = text; *next && next - text < LONGEST_LINE - 4; end = next) {
        width -= type.size * fonts_advance(canvas->fonts, type.face, text_next_character(&next));
        if (width < -0.01) {
            break;
        }
    }
    return (size_t)(end - text);
}

double text_width(const struct canvas *canvas, struct text_style type, const char *text) {
    double width = 0;
    while (*text) {
        width += fonts_advance(canvas->fonts, type.face, text_next_character(&text));
    }
    return width * type.size;
}

struct text_style text_fit(const struct canvas *canvas, struct text_style type, const char *text,
                           double width) {
    const double natural = text_width(canvas, type, text);
    if (natural > width) {
        type.size = fmax(1, floor(4 * type.size * width / natural) / 4);
    }
    return type;
}

void text_line(struct canvas *canvas, struct rect box, enum align align, struct text_style type,
               const char *text) {
    if (!*text || !canvas_shows(canvas, rect_inset(box, 0, -type.size))) {
        return;
    }
    char shortened[LONGEST_LINE + 8];
    double width = text_width(canvas, type, text);
    if (width > box.width + 0.01) {
        const size_t length =
            fitting(canvas, type, text, box.width - text_width(canvas, type, "…"));
        text_copy(shortened, length + 1, text);
        text_append(shortened, sizeof shortened, "…");
        text = shortened;
        width = text_width(canvas, type, text);
    }
    const struct point pen = {box.x + (box.width - width) * (double)align / 2,
                              box.y + (box.height + CAP_HEIGHT * type.size) / 2};
    canvas->ops->text(canvas, pen, type, text);
}

// Whether the space at `at` is inside a sum, or a pair of numbers in brackets.
static bool binds(const char *text, size_t at) {
    static const char *const signs[] = {"=", "≈", "+", "×"};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        const size_t length = strlen(signs[i]);
        if (strncmp(text + at + 1, signs[i], length) == 0 ||
            (at >= length && strncmp(text + at - length, signs[i], length) == 0)) {
            return true;
        }
    }
    size_t before = at - 1;
    while (before > 0 && strchr("0123456789.,-", text[before])) {
        before--;
    }
    return text[at - 1] == ',' && text[before] == '(';
}

// The length of the next line, which breaks at a space if it can, and has at least one character.
static size_t next_line(const struct canvas *canvas, struct text_style type, const char *text,
                        double width) {
    const size_t length = fitting(canvas, type, text, width);
    if (!text[length]) {
        return length;
    }
    for (size_t end = length; end > length / 2; end--) {
        if (text[end] == ' ' && !binds(text, end)) {
            return end;
        }
    }
    for (size_t end = length; end > 0; end--) {
        if (text[end] == ' ') {
            return end;
        }
    }
    const char *second = text;
    text_next_character(&second);
    return length > 0 ? length : (size_t)(second - text);
}

void text_paragraph(struct canvas *canvas, struct rect box, struct text_style type,
                    const char *text) {
    while (*text) {
        char line[LONGEST_LINE + 8];
        const size_t length = next_line(canvas, type, text, box.width);
        text_copy(line, length + 1, text);
        text_line(canvas, rect_cut_top(&box, type.size * LINE_SPACING), ALIGN_LEFT, type, line);
        text += length + strspn(text + length, " ");
    }
}

double text_paragraph_height(const struct canvas *canvas, double width, struct text_style type,
                             const char *text) {
    double height = 0;
    while (*text) {
        text += next_line(canvas, type, text, width);
        text += strspn(text, " ");
        height += type.size * LINE_SPACING;
    }
    return height;
}

void text_block(struct canvas *canvas, struct rect box, struct text_style type, const char *text) {
    if (!canvas_shows(canvas, box)) {
        return;
    }
    double height = text_paragraph_height(canvas, box.width, type, text);
    while (height > box.height && type.size > 8) {
        type.size -= 0.5;
        height = text_paragraph_height(canvas, box.width, type, text);
    }
    box.y += fmax(0, box.height - height) / 2;
    text_paragraph(canvas, box, type, text);
}

double text_caption_size(struct rect box, double largest) {
    const double long_sentence = 135 * 0.53; // characters, times their mean width
    double size = largest;
    while (size > 9 &&
           floor(box.height / (size * LINE_SPACING)) * box.width < long_sentence * size) {
        size -= 0.5;
    }
    return size;
}
