// The options that say how to read a file.

#include "cli/setup.h"

#include <string.h>

uint32_t setup_mark(const struct options *options, enum option_id id) {
    const char *text = option_given(options, id) ? options->values[id] : "";
    const uint32_t character = *text ? text_next_character(&text) : 0;
    return *text ? 0 : character;
}

static bool read_reading_options(const struct options *options, struct reading_options *reading,
                                 struct error *error) {
    const char *walls = options->values[OPTION_WALLS];
    int index = READ_INFERRED;
    if (!option_word(options, OPTION_READ, reading_names, &index, error)) {
        return false;
    }
    *reading = (struct reading_options){
        .reading = (enum reading)index,
        .has_walls = walls != NULL,
        .marks = {setup_mark(options, OPTION_START), setup_mark(options, OPTION_GOAL)}};
    reading->has_place[END_START] =
        option_given(options, OPTION_START) && !reading->marks[END_START];
    reading->has_place[END_GOAL] = option_given(options, OPTION_GOAL) && !reading->marks[END_GOAL];
    text_copy(reading->walls, sizeof reading->walls, walls ? walls : "");
    return !walls || strlen(walls) < sizeof reading->walls ||
           FAIL(error, "--walls takes at most %d characters", MOST_SYMBOLS);
}

bool setup_load_options(const struct options *options, struct load_options *load,
                        struct error *error) {
    double threshold = 0;
    *load = (struct load_options){
        .picture = {.has_threshold = option_given(options, OPTION_THRESHOLD),
                    .invert = option_given(options, OPTION_INVERT)},
        .keep_original = options->command == COMMAND_WINDOW,
        .scenario_map = options->values[OPTION_MAP],
    };
    const bool read =
        read_reading_options(options, &load->reading, error) &&
        option_whole(options, OPTION_THRESHOLD, 0, 255, &threshold, error) &&
        option_real(options, OPTION_RESIZE, RESIZE_LOW, RESIZE_HIGH, &load->picture.resize, error);
    load->picture.threshold = (int)threshold;
    return read;
}
