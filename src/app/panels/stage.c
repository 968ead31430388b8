#include "app/panels/stage.h"

#include "app/edit/edit_planners.h"
#include "app/panels/lane_map.h"
#include "app/panels/lesson_bar.h"
#include "app/panels/strip/note_bar.h"
#include "app/panels/strip/source_bar.h"
#include "app/state/session.h"
#include "app/ui/ui.h"
#include "app/ui/widgets.h"
#include "base/number.h"
#include "draw/narration.h"

enum {
    GAP = 14,
    CAPTION_HEIGHT = 50,
    TALL_CAPTION_HEIGHT = 70,
    NARROW_STAGE = 620,
    HEADING_HEIGHT = 38,
    LEAST_TYPE = 12, // of the sentences about a step
    LEAST_PRESENTED_TYPE = 14
};

// What is said in place of the sentences about a step; or nothing.
static struct sentence notice_for(const struct session *session, size_t lane) {
    const struct run *run = session->player.lanes.runs[lane];
    const struct quiz *quiz = &session->toolbox.quiz;
    struct sentence caption = {{0}};
    if (*session->player.lanes.hindrance.message) {
        text_append(caption.text, sizeof caption.text, "Nothing can run: %s.",
                    session->player.lanes.hindrance.message);
        return caption;
    }
    if (!run) {
        text_append(caption.text, sizeof caption.text, "Click the map to place the %s.",
                    end_names[session->scene.query.ends[END_START].placed ? END_GOAL : END_START]);
        return caption;
    }
    if (session->toolbox.tool != TOOL_PREDICT || lane != session->player.lead) {
        return caption;
    }
    text_append(caption.text, sizeof caption.text, "%s%s", quiz->last.why.text,
                *quiz->last.why.text ? " " : "");
    if (predict_answer(run)) {
        text_append(caption.text, sizeof caption.text, "%s",
                    quiz->has_missed ? "Try again." : predict_question(run).text);
    } else if (run_is_over(run)) {
        text_append(caption.text, sizeof caption.text, "That was the last step.");
    }
    if (quiz->asked > 0) {
        text_append(caption.text, sizeof caption.text, "  (%u of %u right at the first try)",
                    quiz->right, quiz->asked);
    }
    return caption;
}

struct sentence stage_sentence(const struct session *session, size_t lane) {
    const struct sentence notice = notice_for(session, lane);
    return *notice.text ? notice : narrate(session->player.lanes.runs[lane]);
}

static void paint_caption(const struct session *session, const struct ui *ui, size_t lane,
                          struct rect rect, struct text_style type) {
    if (!ui->painting) {
        return;
    }
    const struct sentence notice = notice_for(session, lane);
    if (!*notice.text) {
        const double least = session->presentation.is_on ? LEAST_PRESENTED_TYPE : LEAST_TYPE;
        narration_paint(ui->canvas, rect, type, least, session->player.lanes.runs[lane]);
        return;
    }
    const bool missed = session->toolbox.tool == TOOL_PREDICT && session->toolbox.quiz.has_missed &&
                        lane == session->player.lead;
    type.colour = missed ? ui->theme->warning : type.colour;
    type.size = text_caption_size(rect, type.size);
    text_block(ui->canvas, rect, type, notice.text);
}

// The height depends only on the kind of planner, so that the map never moves under the pointer. A
// long legend is set in smaller type instead.
static double legend_height(const struct session *session) {
    const struct scene *scene = &session->scene;
    bool samples = false;
    for (size_t i = 0; i < scene->planner_count; i++) {
        samples |= scene->planners[i].planner->needs != PS_NEEDS_GRAPH;
    }
    // A presented map shares the width with the pseudocode or the plot, so its legend takes more
    // rows.
    if (session->presentation.is_on && (samples || !session_is_comparing(session))) {
        return samples ? 55 : 38;
    }
    return samples ? 46 : 34;
}

// In a presentation, a narrow sentence gets another line rather than smaller type.
static double caption_height(const struct session *session, double stage_width) {
    const bool is_narrow = session_is_comparing(session) || stage_width < NARROW_STAGE;
    return session->presentation.is_on && is_narrow ? TALL_CAPTION_HEIGHT : CAPTION_HEIGHT;
}

static void paint_legend(struct lane_maps *maps, const struct session *session, const struct ui *ui,
                         struct rect rect) {
    struct canvas *canvas = ui->canvas;
    if (!ui->painting) {
        return;
    }
    if (*maps->hover_line.text) {
        text_block(canvas, rect, regular(13, ui->theme->text), maps->hover_line.text);
        return;
    }
    const struct legend legend =
        side_by_side_legend(&session->player.lanes, ui->theme, &maps->panes);
    legend_paint_within(canvas, rect_inset(rect, 0, 1), &legend, ui->theme,
                        session->presentation.is_on ? 13 : 12.5);
}

// False if the lane has been removed.
static bool lane_heading(struct session *session, struct ui *ui, size_t lane, struct rect row) {
    const bool is_edited = session->edits_lane && lane == session->player.lead;
    bool removed = false;
    ui->scope = (unsigned)lane;
    if (!session->presentation.is_on) {
        removed = ui_icon_button(ui, rect_cut_right(&row, 24),
                                 label_format("Remove planner %zu", lane + 1).text, ICON_CLOSE,
                                 "Remove this planner", LOOK_QUIET);
        rect_cut_right(&row, 2);
        if (ui_button(ui, rect_cut_right(&row, 44), "Edit", "Change this planner or its settings",
                      is_edited ? LOOK_ON : LOOK_PLAIN)) {
            session->edits_lane = !is_edited;
            session->player.lead = lane;
        }
        rect_cut_right(&row, 10);
    }
    ui->scope = 0;
    side_by_side_paint_heading(&session->player.lanes, lane, ui->canvas, row, ui->theme,
                               row.width < 240 ? 13 : 16);
    if (removed) {
        edit_remove_planner(session, lane);
    }
    return !removed;
}

static void lane_cards(struct stage *stage, struct session *session, struct ui *ui,
                       struct rect rect) {
    const size_t count = session->player.lanes.count;
    const double caption = caption_height(session, rect.width);
    const struct rect shape = panes_shape(&session->scene, (struct rect){0});
    for (size_t lane = 0; lane < count; lane++) {
        struct rect card =
            side_by_side_place(count, lane, rect, shape, HEADING_HEIGHT + caption, GAP - 2);
        const bool is_edited =
            session->edits_lane && lane == session->player.lead && !session->presentation.is_on;
        canvas_card(ui->canvas, card, 8, ui->theme->panel,
                    is_edited ? ui->theme->accent : ui->theme->rule);
        if (!lane_heading(session, ui, lane,
                          rect_inset(rect_cut_top(&card, HEADING_HEIGHT), 12, 7))) {
            return;
        }
        // A narrow card's sentence needs more lines, and its map leaves room for them.
        const double spare = card.height - card.width * shape.height / shape.width;
        paint_caption(
            session, ui, lane,
            rect_inset(rect_cut_bottom(&card, clamp_real(spare, caption, 2 * CAPTION_HEIGHT)), 13,
                       4),
            regular(session->presentation.is_on ? 15 : 13, ui->theme->text));
        lane_map(&stage->maps, session, ui, lane, rect_inset(card, 2, 0), 6);
    }
}

void stage_maps(struct stage *stage, struct session *session, struct ui *ui, struct rect rect) {
    canvas_fill(ui->canvas, rect, ui->theme->background);
    stage->maps.hover_line.text[0] = '\0';
    stage->notice_top = rect.y + 12 + (session_is_comparing(session) ? HEADING_HEIGHT + 4 : 0);
    if (session_is_comparing(session)) {
        const struct rect legend = rect_cut_bottom(&rect, legend_height(session));
        rect_cut_top(&rect, GAP);
        lane_cards(stage, session, ui, rect_inset(rect, GAP, 0));
        paint_legend(&stage->maps, session, ui, rect_inset(legend, GAP + 4, 0));
        return;
    }
    rect_cut_bottom(&rect, session->presentation.is_on ? 6 : GAP - 2);
    const struct rect caption =
        rect_inset(rect_cut_bottom(&rect, caption_height(session, rect.width)), GAP, 0);
    const struct rect legend =
        rect_inset(rect_cut_bottom(&rect, legend_height(session)), GAP + 4, 0);
    lane_map(&stage->maps, session, ui, 0, rect, GAP);
    paint_legend(&stage->maps, session, ui, legend);
    canvas_card(ui->canvas, caption, 8, ui->theme->panel, ui->theme->rule);
    paint_caption(session, ui, 0, rect_inset(caption, 15, 4),
                  regular(session->presentation.is_on ? 15.5 : 14.5, ui->theme->text));
}

void stage_show(struct stage *stage, struct session *session, struct ui *ui, struct rect rect) {
    stage->invites = stage->invites && lesson_invitation(session, ui, &rect);
    source_bar(session, ui, &stage->shows_all_symbols, &rect);
    note_bar(&session->origin, ui, &stage->notes, &rect);
    lesson_bar(session, ui, &rect);
    stage_maps(stage, session, ui, rect);
}

double stage_map_scale(const struct session *session, struct rect rect) {
    const struct rect shape = panes_shape(&session->scene, (struct rect){0});
    const double heading = session_is_comparing(session) ? HEADING_HEIGHT : 0;
    const double caption = caption_height(session, rect.width);
    rect = rect_inset(rect, GAP, GAP / 2.0);
    rect_cut_bottom(&rect, legend_height(session));
    const struct rect lane = side_by_side_place(session->scene.planner_count, 0, rect, shape,
                                                heading + caption, GAP - 2);
    return fmin(lane.width / shape.width, (lane.height - heading - caption) / shape.height);
}
