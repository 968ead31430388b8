#include "formats/maps/pnm.h"

#include "base/number.h"
#include "formats/text/lines.h"

#include <ctype.h>
#include <stdlib.h>

struct pnm {
    struct source *source;
    struct lines *lines; // a plain file is text, in any encoding
    const char *rest;    // of the current line
    int form;            // 1 to 6
    unsigned maximum;
    int last_byte; // of packed bits
    struct error *error;
};

struct pixel_array {
    struct pixel *items;
    size_t count;
    size_t capacity;
};

static int form_of(const struct source *source) {
    struct source head =
        source_in_memory(source->head, source->head_size < 16 ? source->head_size : 16);
    if (head.head_size >= 3 && head.head[0] == 'P' && head.head[1] >= '4' && head.head[1] <= '6') {
        return isspace(head.head[2]) || head.head[2] == '#' ? head.head[1] - '0' : 0;
    }
    struct lines lines;
    struct error ignored;
    lines_init(&lines, &head);
    const char *line = lines_next(&lines);
    const bool plain = line && toupper((unsigned char)line[0]) == 'P' && line[1] >= '1' &&
                       line[1] <= '3' &&
                       (!line[2] || isspace((unsigned char)line[2]) || line[2] == '#');
    const int form = plain ? line[1] - '0' : 0;
    lines_finish(&lines, &ignored);
    return form;
}

bool pbm_detect(const struct source *source) {
    const int form = form_of(source);
    return form == 1 || form == 4;
}

bool pgm_detect(const struct source *source) {
    const int form = form_of(source);
    return form == 2 || form == 5;
}

bool ppm_detect(const struct source *source) {
    const int form = form_of(source);
    return form == 3 || form == 6;
}

static int next_character(struct pnm *self) {
    if (!self->lines) {
        return source_next(self->source);
    }
    if (!self->rest) {
        self->rest = lines_next(self->lines);
    }
    if (!self->rest) {
        return EOF;
    }
    if (*self->rest == '\0') {
        self->rest = NULL;
        return '\n';
    }
    return (unsigned char)*self->rest++;
}

// A comment reads as the line end that closes it.
static int next_uncommented(struct pnm *self) {
    int character = next_character(self);
    if (character == '#') {
        while (character != '\n' && character != '\r' && character != EOF) {
            character = next_character(self);
        }
    }
    return character;
}

static int next_visible(struct pnm *self) {
    int character = next_uncommented(self);
    while (isspace(character)) {
        character = next_uncommented(self);
    }
    return character;
}

// Reads the number and the one blank after it. The pixels of a plain PBM are single digits.
static bool read_number(struct pnm *self, const char *what, bool one_digit, double *number) {
    int character = next_visible(self);
    if (character == EOF) {
        return FAIL(self->error, "the file is cut off where %s should be", what);
    }
    for (*number = 0; isdigit(character); character = next_uncommented(self)) {
        *number = min_real(*number * 10 + (character - '0'), 1e15);
        if (one_digit) {
            return true;
        }
    }
    return isspace(character) || character == EOF ||
           FAIL(self->error, "%s must be a whole number, and has a '%c' in it", what, character);
}

static bool read_sample(struct pnm *self, int x, unsigned *sample) {
    double number = 0;
    if (self->lines) {
        if (!read_number(self, "a pixel", self->form == 1, &number)) {
            return false;
        }
    } else {
        int high = 0;
        if (self->maximum > 255) {
            high = source_next(self->source);
        }
        if (self->form != 4 || x % 8 == 0) {
            self->last_byte = source_next(self->source);
        }
        if (self->last_byte == EOF) {
            return FAIL(self->error, "the file is cut off where a pixel should be");
        }
        number =
            self->form == 4 ? self->last_byte >> (7 - x % 8) & 1 : high * 256 + self->last_byte;
    }
    if (number > self->maximum) {
        return FAIL(self->error, "a pixel is %.0f, above the maximum of %u", number, self->maximum);
    }
    *sample = (unsigned)number;
    return true;
}

static bool read_grey(struct pnm *self, int x, uint8_t *grey, uint8_t *colour) {
    // The weights that stb_image uses, so that every format gives the same grey.
    static const unsigned colour_weights[] = {77, 150, 29};
    const int channels = self->form % 3 == 0 ? 3 : 1;
    unsigned sum = 0;
    for (int channel = 0; channel < channels; channel++) {
        unsigned sample = 0;
        if (!read_sample(self, x, &sample)) {
            return false;
        }
        const unsigned scaled = (sample * 255 + self->maximum / 2) / self->maximum;
        colour[channel] = (uint8_t)scaled;
        sum += scaled * (channels == 3 ? colour_weights[channel] : 256);
    }
    *grey = (uint8_t)(self->form % 3 == 1 ? 255 - sum / 256 : sum / 256);
    return true;
}

static bool read_header(struct pnm *self, struct picture *picture) {
    double width = 0;
    double height = 0;
    double maximum = 1;
    next_character(self);
    next_character(self);
    if (!read_number(self, "the width", false, &width) ||
        !read_number(self, "the height", false, &height) ||
        !grid_check_size(width, height, self->error) ||
        (self->form % 3 != 1 && !read_number(self, "the maximum value", false, &maximum))) {
        return false;
    }
    if (maximum < 1 || maximum > 65535) {
        return FAIL(self->error, "the maximum value must be from 1 to 65535, not %.0f", maximum);
    }
    picture->width = (int)width;
    picture->height = (int)height;
    self->maximum = (unsigned)maximum;
    return true;
}

// Memory grows with the rows that are really there, not with what the header claims.
static bool read_pixels(struct pnm *self, struct picture *picture, struct pixel_array *pixels) {
    for (int y = 0; y < picture->height; y++) {
        if (!ARRAY_RESERVE(pixels, pixels->count + (size_t)picture->width)) {
            return FAIL_MEMORY(self->error);
        }
        for (int x = 0; x < picture->width; x++) {
            struct pixel *pixel = &pixels->items[pixels->count++];
            pixel->opacity = 255;
            uint8_t colour[3] = {0};
            if (!read_grey(self, x, &pixel->grey, colour)) {
                return FAIL_IN(self->error, "row %d of %d", y + 1, picture->height);
            }
            if (self->form % 3 == 0) {
                picture_count_colour(picture, *pixel, colour);
            }
        }
    }
    // Another image may follow a binary one; anything else means that the header is wrong.
    const int after = next_visible(self);
    return after == EOF || (after == 'P' && !self->lines) ||
           FAIL(self->error, "there is more after the %d x %d pixels that the header gives",
                picture->width, picture->height);
}

bool pnm_read(struct source *source, struct picture *picture, struct error *error) {
    struct pnm self = {.source = source, .form = form_of(source), .error = error};
    struct lines lines = {0};
    if (self.form <= 3) {
        lines_init(&lines, source);
        self.lines = &lines;
    }
    struct pixel_array pixels = {0};
    bool read = read_header(&self, picture) && read_pixels(&self, picture, &pixels);
    if (self.lines) {
        if (!read) {
            error_prefix(error, "line %zu", lines.number);
        }
        read = lines_finish(&lines, error) && read;
    }
    picture->pixels = pixels.items;
    return source_check(source, error) && read;
}
