#include "app/panels/strip/note_bar.h"

#include "app/ui/reading_words.h"

#include <ctype.h>
#include <string.h>

enum { PADDING = 5, NOTE_GAP = 3, HEADING_WIDTH = 44 };

// Longer notes scroll.
#define MOST_OF_STAGE 0.25

static struct error sentence_of(const struct origin *origin, const struct ui *ui, size_t index) {
    const struct error *note = &origin->source.reading.notes[index];
    // The Start and Goal tools are there even for a file that has no other reading.
    const bool has_controls = origin_can_reread(origin) || strstr(note->message, "--start X,Y");
    const struct error words = has_controls ? in_window_words(note->message) : *note;
    struct error sentence = {{0}};
    for (const char *at = words.message; *at;) {
        text_append(sentence.message, sizeof sentence.message, "%s",
                    ui_character(ui, text_next_character(&at)).text);
    }
    text_append(sentence.message, sizeof sentence.message, ".");
    sentence.message[0] = (char)toupper((unsigned char)sentence.message[0]);
    return sentence;
}

void note_bar(struct origin *origin, struct ui *ui, struct scroll *scroll, struct rect *stage) {
    const size_t count = origin->hides_notes ? 0 : origin->source.reading.note_count;
    if (count == 0) {
        return;
    }
    const struct text_style type = regular(12.5, ui->theme->text);
    const double width = stage->width - HEADING_WIDTH - 64;
    struct error sentences[DOCUMENT_MAX_NOTES];
    double heights[DOCUMENT_MAX_NOTES];
    double height = 0;
    for (size_t i = 0; i < count; i++) {
        sentences[i] = sentence_of(origin, ui, i);
        heights[i] =
            ceil(text_paragraph_height(ui->canvas, width, type, sentences[i].message)) + NOTE_GAP;
        height += heights[i];
    }
    struct rect bar =
        rect_cut_top(stage, fmin(height, round(stage->height * MOST_OF_STAGE)) + 2 * PADDING + 1);
    canvas_fill(ui->canvas, bar, ui->theme->accent_soft);
    canvas_fill(ui->canvas, rect_cut_bottom(&bar, 1), ui->theme->rule);
    bar = rect_inset(bar, 14, PADDING);
    struct rect heading = rect_cut_left(&bar, HEADING_WIDTH);
    struct rect cross = rect_cut_right(&bar, 24);
    text_line(ui->canvas, rect_cut_top(&heading, 20), ALIGN_LEFT, bold(12.5, ui->theme->text),
              count > 1 ? "Notes" : "Note");
    origin->hides_notes = ui_icon_button(ui, rect_cut_top(&cross, 20), "Hide the notes", ICON_CLOSE,
                                         "Hide the notes", LOOK_QUIET);
    struct rect column = ui_scroll_begin(ui, scroll, bar);
    for (size_t i = 0; i < count; i++) {
        text_paragraph(ui->canvas,
                       (struct rect){column.x, column.y + NOTE_GAP / 2.0, width, heights[i]}, type,
                       sentences[i].message);
        column.y += heights[i];
    }
    ui_scroll_end(ui, scroll, "Scroll the notes", bar, column);
}
