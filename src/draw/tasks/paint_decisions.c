#include "draw/tasks/paint_decisions.h"

#include "base/number.h"
#include "draw/paint/paint_markers.h"
#include "draw/paint/paint_pane.h"
#include "draw/paint/paint_tree.h"
#include "run/explain/inspect.h"

#include <assert.h>

// The least height of a row that can be read.
#define LEAST_ROW 15.0
// The height of a card that has the name over the cost.
#define TALL_CARD 36.0

struct branch {
    uint32_t at;
    uint32_t left;
    struct rect room;
    bool is_best;
};

// A branch's label stands in the first column of its room. Its children share the rest.
static struct point anchor_of(struct branch branch, double column) {
    return (struct point){branch.room.x + column / 2, rect_centre(branch.room).y};
}

static struct rect card_of(struct branch branch, double column) {
    const double one_line = clamp_real(branch.room.height - 3, 12, fmin(28, column * 0.27));
    return rect_around(anchor_of(branch, column), fmin(140, column * 0.7),
                       branch.room.height >= TALL_CARD + 3 ? TALL_CARD : one_line);
}

static int count_goals(uint32_t set) {
    int count = 0;
    for (; set; set >>= 1) {
        count += (int)(set & 1);
    }
    return count;
}

// Whether the decision that is being made lies at or below that one.
static bool leads_to_current(const struct run *run, uint32_t at, uint32_t left) {
    const struct ps_event *now = run_shown_event(run, PS_EVENT_DECIDE);
    if (!now || now->node == 0) {
        return false;
    }
    const uint32_t wanted = (uint32_t)now->count;
    return now->node == at ? wanted == left : ((wanted | 1U << (now->node - 1)) & ~left) == 0;
}

// The goals to draw next. Where there is no room for them all, it is only the best one; or before
// that is known, one on the way to the decision that is being made.
static uint32_t shown_choices(const struct run *run, struct branch branch) {
    const struct decision *decision = &run->state.progress.tour.decisions[branch.left][branch.at];
    if (branch.room.height >= LEAST_ROW * count_goals(branch.left)) {
        return branch.left;
    }
    uint32_t shown = 0;
    for (uint32_t goal = 1; goal <= DRAWN_TOUR_GOALS; goal++) {
        const uint32_t bit = 1U << (goal - 1);
        const bool is_wanted = decision->is_made ? decision->next == goal
                                                 : leads_to_current(run, goal, branch.left & ~bit);
        shown = (branch.left & bit) && (!shown || is_wanted) ? bit : shown;
    }
    return shown;
}

// The name over the cost; or on one line, as much of the name as there is room for.
static void paint_words(const struct painter *painter, struct rect box, const char *name,
                        const char *cost) {
    struct canvas *canvas = painter->canvas;
    const rgba colour = painter->theme->text;
    box = rect_inset(box, 3, 0);
    if (box.height >= TALL_CARD) {
        box = rect_inset(box, 0, 2);
        struct text_style type = text_fit(canvas, regular(13, colour), name, box.width);
        type.size = fmax(type.size, 10);
        text_line(canvas, *cost ? rect_cut_top(&box, box.height / 2) : box, ALIGN_CENTRE, type,
                  name);
        text_line(canvas, box, ALIGN_CENTRE, text_fit(canvas, bold(15, colour), cost, box.width),
                  cost);
        return;
    }
    const char *end = name;
    for (int i = 0; *end && (i < 3 || i + 6 < box.width / (0.38 * box.height)); i++) {
        text_next_character(&end);
    }
    end += strlen(end) == 1; // dropping one letter would save little
    const struct label text =
        label_format("%.*s%s%.40s", (int)(end - name), name, *cost ? ": " : "", cost);
    text_line(canvas, box, ALIGN_CENTRE,
              text_fit(canvas, bold(floor(box.height * 0.7), colour), text.text, box.width),
              text.text);
}

static void paint_label(const struct painter *painter, struct branch branch, double column) {
    const struct run *run = painter->run;
    const struct decision *decision = &run->state.progress.tour.decisions[branch.left][branch.at];
    const struct ps_event *now = run_shown_event(run, PS_EVENT_DECIDE);
    const bool is_current = now && now->node == branch.at && now->count == branch.left;
    const rgba fill = decision->is_made ? painter->theme->closed : painter->theme->free;
    const struct label place = world_has_space(&run->scene->world)
                                   ? label_format(branch.at ? "%u" : "S", branch.at)
                                   : scene_tour_name(run->scene, branch.at);
    const struct rect box = card_of(branch, column);
    canvas_card(painter->canvas, box, 4, fill,
                branch.is_best ? painter->theme->path : colour_fade(painter->theme->muted, 0.5));
    if (is_current) {
        canvas_outline(painter->canvas, rect_inset(box, -1, -1), 5, 2.5, painter->theme->path);
    }
    paint_words(painter, box, place.text,
                decision->is_made ? number_text(decision->cost_to_go, 1).text : "");
}

// The lines go in one pass and the labels in another, on top.
static void paint_from(const struct painter *painter, struct branch branch, double column,
                       bool labels) {
    const struct tour_table *table = &painter->run->state.progress.tour;
    const struct decision *decision = &table->decisions[branch.left][branch.at];
    struct rect rest = branch.room;
    const uint32_t shown = shown_choices(painter->run, branch);
    const int choices = count_goals(shown);
    const double reach = card_of(branch, column).width / 2;
    rect_cut_left(&rest, column);
    for (uint32_t goal = 1; goal <= DRAWN_TOUR_GOALS; goal++) {
        if (!(shown >> (goal - 1) & 1)) {
            continue;
        }
        const bool is_chosen = decision->is_made && decision->next == goal;
        const struct branch next = {goal, branch.left - (1U << (goal - 1)),
                                    rect_cut_top(&rest, branch.room.height / choices),
                                    branch.is_best && is_chosen};
        const struct point from = {anchor_of(branch, column).x + reach,
                                   anchor_of(branch, column).y};
        const struct point to = {anchor_of(next, column).x - reach, anchor_of(next, column).y};
        if (!labels) {
            paint_curved_branch(painter->canvas, from, to, true,
                                next.is_best ? solid(3, painter->theme->path)
                                : is_chosen  ? solid(1.6, painter->theme->accent)
                                             : solid(1, colour_fade(painter->theme->muted, 0.45)));
        } else if (table->has_leg[branch.at][goal] && next.room.height >= (choices > 1 ? 28 : 15) &&
                   column > 64) {
            paint_tag(
                painter, point_between(from, to, 0.5),
                regular(clamp_real(column / 7.5, 9.5, 14), painter->theme->text),
                number_text((double)table->legs[branch.at][goal], table->legs[branch.at][goal] < 10)
                    .text);
        }
        paint_from(painter, next, column, labels);
    }
    if (labels) {
        paint_label(painter, branch, column);
    }
}

void paint_decision_tree(const struct painter *painter) {
    const size_t goals = painter->input->scene->task.stop_count + 1;
    assert(goals <= DRAWN_TOUR_GOALS);
    double row = painter->input->panes.tree_area.height - 28;
    for (size_t i = 2; i <= goals; i++) {
        row /= (double)i;
    }
    const struct rect area = paint_side_frame(
        painter, row >= LEAST_ROW
                     ? "Every order, with the cost to go from each place"
                     : "The cost to go from each place. Later levels show only the best choice");
    painter->view->tree.count = 0;
    for (int pass = 0; pass < 2 && painter->run; pass++) {
        paint_from(painter, (struct branch){0, (1U << goals) - 1, area, run_is_over(painter->run)},
                   area.width / (double)(goals + 1), pass);
    }
}
