#include "draw/narration.h"

#include <string.h>

static bool fits(const struct canvas *canvas, struct rect box, struct text_style type,
                 const struct sentence *words) {
    return text_paragraph_height(canvas, box.width, type, words->text) <= box.height;
}

// False if there is only one. A name such as "St. Louis" is no end of a sentence.
static bool drop_last_sentence(struct sentence *words) {
    static const char *const openings[] = {". It ", ". Its ", ". That ", ". The ", ". A "};
    for (size_t at = strlen(words->text); at-- > 0;) {
        for (size_t i = 0; i < COUNT_OF(openings); i++) {
            if (strncmp(words->text + at, openings[i], strlen(openings[i])) == 0) {
                words->text[at + 1] = '\0';
                return true;
            }
        }
    }
    return false;
}

struct sentence narration_fit(const struct canvas *canvas, struct rect box, struct text_style type,
                              const struct run *run) {
    struct sentence words = narrate(run);
    if (!fits(canvas, box, type, &words)) {
        words = narrate_briefly(run);
    }
    while (!fits(canvas, box, type, &words) && drop_last_sentence(&words)) {
    }
    return words;
}

void narration_paint(struct canvas *canvas, struct rect box, struct text_style type, double least,
                     const struct run *run) {
    struct text_style smallest = type;
    smallest.size = least;
    type.size = fmax(least, text_caption_size(box, type.size));
    text_block(canvas, box, type, narration_fit(canvas, box, smallest, run).text);
}
