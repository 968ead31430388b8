// Fits the sentences about a step into a box. Where room is short, they get fewer and not smaller.
#ifndef PATHSCOPE_DRAW_NARRATION_H
#define PATHSCOPE_DRAW_NARRATION_H

#include "draw/canvas/text_layout.h"
#include "run/explain/narrate.h"

// As much as fits in that type; at the least, one sentence.
struct sentence narration_fit(const struct canvas *canvas, struct rect box, struct text_style type,
                              const struct run *run);
// The type may shrink to the size `least`, to keep all the sentences.
void narration_paint(struct canvas *canvas, struct rect box, struct text_style type, double least,
                     const struct run *run);

#endif
