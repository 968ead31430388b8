#include "formats/plain/maze_labels.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// The bytes of that number and the separator after it, if the line begins so; otherwise 0.
static size_t number_length(const char *text, uint64_t number) {
    char *end = NULL;
    if (!isdigit((unsigned char)text[strspn(text, " ")]) || strtoull(text, &end, 10) != number) {
        return 0;
    }
    const size_t gap = *end == ':' && end[1] == ' ' ? 2 : *end && strchr(" \t,;:", *end);
    return gap ? (size_t)(end - text) + gap : 0;
}

static bool remove_row_numbers(struct held_lines *held) {
    const uint64_t first = number_length(held_line(held, 0), 0) ? 0 : 1;
    size_t widest = 0;
    bool is_aligned = true;
    bool has_drawing = false; // in a picture of digits alone, these may be costs
    for (size_t y = 0; y < held->count; y++) {
        const char *text = held_line(held, y);
        const size_t length = number_length(text, first + y);
        if (length == 0) {
            return false;
        }
        widest = length > widest ? length : widest;
        is_aligned = is_aligned && (y == 0 || strlen(text) == strlen(held_line(held, y - 1)));
        has_drawing |= strpbrk(text + length, "#%*X+.0") != NULL;
    }
    for (size_t y = 0; y < held->count && has_drawing; y++) {
        const char *text = held_line(held, y);
        const size_t length = number_length(text, first + y);
        const bool is_padded = is_aligned && strspn(text + length, " ") >= widest - length;
        held->items[y].start += (uint32_t)(is_padded ? widest : length);
    }
    return has_drawing;
}

static bool blank_if_words(char *text, size_t length) {
    size_t run = 0;
    for (size_t i = 0; i < length && run < 2; i++) {
        const bool is_letter = isalpha((unsigned char)text[i]);
        run = is_letter && (run == 0 || text[i] != text[i - 1]) ? run + 1 : is_letter;
    }
    if (run == 2) {
        memset(text, ' ', length);
    }
    return run == 2;
}

// Where the top and bottom rows are walls that span the same columns, words outside are labels.
static bool remove_words(struct held_lines *held) {
    const char *top = held_line(held, 0);
    const char *bottom = held_line(held, held->count - 1);
    const size_t left = strspn(top, " ");
    const size_t right = strlen(top);
    if (!top[left] || !strchr("#%*+", top[left]) || strspn(bottom, " ") != left ||
        bottom[left] != top[left] || strlen(bottom) != right) {
        return false;
    }
    bool has_words = false;
    for (size_t y = 1; y + 1 < held->count; y++) {
        char *text = held_line(held, y);
        const size_t length = strlen(text);
        has_words |= length > left && blank_if_words(text, left);
        if (length > right && strchr(" <", text[right]) &&
            blank_if_words(text + right, length - right)) {
            text[right] = '\0';
            has_words = true;
        }
    }
    return has_words;
}

void maze_labels_remove(struct held_lines *held, struct document *document) {
    if (held->count >= 4 && remove_row_numbers(held)) {
        document_note(document, "the first column is taken as row numbers");
    }
    if (held->count >= 3 && remove_words(held)) {
        document_note(document, "the words beside the maze are left out; if they point to its "
                                "ends, give those as --start X,Y and --goal X,Y");
    }
}
