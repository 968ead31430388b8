#include "app/ui/reading_words.h"

#include <ctype.h>
#include <string.h>

enum { MAZE, TABLE, GRAPH, CIRCLES };

const struct reading_choice reading_choices[READING_CHOICES] = {
    [READ_SYMBOLS] = {"Symbols", "A maze: each character is a cell", MAZE},
    [READ_OCCUPANCY] = {"Occupancy", "0 is free, and 1 is a wall", TABLE},
    [READ_FREE] = {"Free", "0 is a wall, and 1 is free", TABLE},
    [READ_COST] = {"Cost", "Each number is the cost of its cell", TABLE},
    [READ_PROBABILITY] = {"Probability", "0.5 or more is a wall", TABLE},
    [READ_GREY] = {"Grey", "Greys from 0 to 255; light is free", TABLE},
    [READ_EDGES] = {"Edges", "A list of two-way edges", GRAPH},
    [READ_CIRCLES] = {"Circles", "A list of circles: x, y and radius", CIRCLES},
    [READ_ARCS] = {"Arcs", "A list of one-way edges", GRAPH},
    [READ_DIAMETERS] = {"Diameters", "A list of circles: x, y and diameter", CIRCLES},
};

// The first that matches is taken.
static const struct {
    const char *option;
    const char *control;
} phrases[] = {
    {"--walls, --start and --goal name other characters", "click a symbol to change its role"},
    {"--walls names the characters that are walls", "click a symbol to make it floor"},
    {"none of the characters given with --walls is in the maze", "click the symbol of the walls"},
    {"--walls is for text mazes", "“Symbols” is for text mazes"},
    {"give those as --start X,Y and --goal X,Y", "place them with the Start and Goal tools"},
    {"name them with --walls, --start and --goal", "click the symbols to set their roles"},
    {"--start X,Y and --goal X,Y", "the Start and Goal tools"},
    {"name it with --start or --goal", "choose “Symbols”"},
    {"name them with --walls", "click their symbols"},
    {"name its walls with --walls", "choose “Symbols”"},
    {"give --walls", "choose “Symbols”"},
    {"give --read instead", "choose another reading"},
    {"--read gives", "the strip has"},
    {"--read is for", "this reading is for"},
    {"--start and --goal", "the Start and Goal tools"},
    {"give --invert", "choose “Invert”"},
    {"--invert", "“Invert”"},
    {"--threshold", "“Threshold”"},
    {"--resize", "“Resize”"},
};

struct load_options reading_choice_options(enum reading choice) {
    return (struct load_options){
        .reading = {.reading = choice, .has_walls = choice == READ_SYMBOLS, .walls = "#1"}};
}

static bool skip(const char **text, const char *start) {
    const bool matches = strncmp(*text, start, strlen(start)) == 0;
    *text += matches ? strlen(start) : 0;
    return matches;
}

// Takes `before` and the name of a reading, and writes `instead` and that reading's label.
static bool take_reading(const char **text, const char *before, const char *instead,
                         struct error *words) {
    for (enum reading reading = READ_OCCUPANCY; reading_names[reading]; reading++) {
        if (skip(text, label_format("%s%s", before, reading_names[reading]).text)) {
            text_append(words->message, sizeof words->message, "%s“%s”", instead,
                        reading_choices[reading].label);
            return true;
        }
    }
    return false;
}

static bool take_option(const char **text, struct error *words) {
    if (take_reading(text, "give --read ", "choose ", words) ||
        take_reading(text, "--read ", "", words)) {
        while (take_reading(text, ", ", ", ", words) || take_reading(text, " or ", " or ", words)) {
        }
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(phrases); i++) {
        if (skip(text, phrases[i].option)) {
            // The values that --walls was to be given go with it, up to the end of the clause.
            const bool has_values = **text == ' ' && isdigit((unsigned char)(*text)[1]);
            *text += has_values && text_has_suffix(phrases[i].option, "--walls")
                         ? strcspn(*text, ";,")
                         : 0;
            text_append(words->message, sizeof words->message, "%s", phrases[i].control);
            return true;
        }
    }
    return false;
}

struct error in_window_words(const char *text) {
    struct error words = {{0}};
    while (*text) {
        if (!take_option(&text, &words)) {
            const char *start = text;
            text_next_character(&text);
            text_append(words.message, sizeof words.message, "%.*s", (int)(text - start), start);
        }
    }
    return words;
}
