// A lesson's words, in a strip above the map. The caption follows the step. The exercise is shown
// after the last caption, or as soon as the scene has been changed.
#ifndef PATHSCOPE_APP_PANELS_LESSON_BAR_H
#define PATHSCOPE_APP_PANELS_LESSON_BAR_H

#include "app/state/session.h"
#include "app/ui/ui.h"

// False once the lesson has been closed, or its scene changed.
bool lesson_has_captions(const struct session *session);
// Goes to the next caption (1) or the previous one (-1).
void lesson_turn(struct session *session, int direction);
// The caption or exercise that is shown; or empty.
const char *lesson_words(const struct session *session);
// Takes its room off the top of the stage, if the scene has a lesson.
void lesson_bar(struct session *session, struct ui *ui, struct rect *stage);
// For a first visit: the same strip says what to do, and points to the lessons. False once the user
// has closed it.
bool lesson_invitation(struct session *session, struct ui *ui, struct rect *stage);

#endif
