// The card that says what is known of the cell or vertex under the pointer.
#ifndef PATHSCOPE_APP_PANELS_HOVER_CARD_H
#define PATHSCOPE_APP_PANELS_HOVER_CARD_H

#include "app/state/session.h"
#include "app/ui/ui.h"
#include "run/explain/narrate.h"

// `node` is the run's node under the pointer, or PS_NO_NODE. A card would hide much of a small
// `area`, or the answer while the user predicts. Its facts then go in `line`, to be shown
// elsewhere.
void hover_card(const struct session *session, const struct ui *ui, size_t lane, struct point place,
                ps_node node, struct rect area, struct sentence *line);

#endif
