#include "app/panels/lesson_bar.h"

#include "app/state/player.h"
#include "app/state/requests.h"
#include "app/state/tool_choice.h"
#include "app/ui/action_table.h"
#include "app/ui/widgets.h"
#include "formats/load.h"

enum { HEIGHT = 80, PRESENTED_HEIGHT = 70, BUTTONS_WIDTH = 124 };

static bool has_bar(const struct session *session) {
    return session->scene.lesson.count > 0 && session->player.page != PAGE_NONE;
}

static size_t reached(const struct session *session) {
    return lesson_reached(&session->scene.lesson, side_by_side_step(&session->player.lanes),
                          player_known_length(&session->player));
}

static bool shows_exercise(const struct session *session) {
    return session->scene.lesson.is_outdated || session->player.page == PAGE_EXERCISE;
}

// The index of the bundled lesson after this one, or 0.
static size_t next_lesson(const struct origin *origin) {
    for (size_t i = 0; embedded_lessons[i].name && embedded_lessons[i + 1].name; i++) {
        if (text_same_word(origin->name.text,
                           label_format(LESSON_PREFIX "%s", embedded_lessons[i].name).text)) {
            return i + 1;
        }
    }
    return 0;
}

static bool is_on_last_page(const struct session *session) {
    const struct lesson *lesson = &session->scene.lesson;
    return shows_exercise(session) || (reached(session) == lesson->count && !*lesson->exercise);
}

// It plays on to the next caption; asked again on the way, it jumps there.
static void go_on(struct session *session) {
    const struct lesson *lesson = &session->scene.lesson;
    const size_t count = reached(session);
    if (count == lesson->count || shows_exercise(session)) {
        session->player.page = *lesson->exercise ? PAGE_EXERCISE : PAGE_CAPTIONS;
    } else if (session->player.playing) {
        tools_go_to_step(session, lesson->captions[count].step);
    } else {
        player_set_playing(&session->player, true);
        tools_stop_predicting(session);
    }
}

static void go_back(struct session *session) {
    const uint64_t now = side_by_side_step(&session->player.lanes);
    const size_t before = now > 0 ? lesson_reached(&session->scene.lesson, now - 1,
                                                   player_known_length(&session->player))
                                  : 0;
    if (!shows_exercise(session)) {
        tools_go_to_step(session, before > 0 ? session->scene.lesson.captions[before - 1].step : 0);
    }
    session->player.page = PAGE_CAPTIONS;
}

bool lesson_has_captions(const struct session *session) {
    return has_bar(session) && !session->scene.lesson.is_outdated;
}

void lesson_turn(struct session *session, int direction) {
    if (lesson_has_captions(session)) {
        (direction > 0 ? go_on : go_back)(session);
    }
}

static void buttons(struct session *session, struct ui *ui, struct rect row) {

    const struct rect back = rect_cut_left(&row, 26);
    if (!session->scene.lesson.is_outdated) {
        if (ui_icon_button(ui, back, action_specs[ACTION_PREVIOUS_CAPTION].label, ICON_LEFT,
                           action_tip(ui->host, ACTION_PREVIOUS_CAPTION).text, LOOK_PLAIN)) {
            session->requests.action = ACTION_PREVIOUS_CAPTION;
        }
    } else if (ui_icon_button(ui, back, "Start again", ICON_MARK_LEFT,
                              "Start the lesson again, without your changes",
                              *session->origin.name.text ? LOOK_PLAIN : LOOK_DISABLED)) {
        session->requests.open = session->origin.name;
    }
    rect_cut_left(&row, 4);
    if (is_on_last_page(session) && next_lesson(&session->origin) > 0) {
        if (ui_button(ui, row, "Next lesson", NULL, LOOK_PLAIN)) {
            request_lesson(&session->requests, next_lesson(&session->origin));
        }
    } else if (ui_button(ui, row, "Next", action_tip(ui->host, ACTION_NEXT_CAPTION).text,
                         is_on_last_page(session) ? LOOK_DISABLED : LOOK_ON)) {
        session->requests.action = ACTION_NEXT_CAPTION;
    }
}

const char *lesson_words(const struct session *session) {
    const struct lesson *lesson = &session->scene.lesson;
    if (!has_bar(session)) {
        return "";
    }
    if (shows_exercise(session) && *lesson->exercise) {
        return lesson->exercise;
    }
    if (lesson->is_outdated) {
        return "You have changed the scene, so the captions may no longer be true.";
    }
    return reached(session) > 0 ? lesson->captions[reached(session) - 1].text : lesson->summary;
}

void lesson_bar(struct session *session, struct ui *ui, struct rect *stage) {
    const bool is_presenting = session->presentation.is_on;
    const struct lesson *lesson = &session->scene.lesson;
    if (!has_bar(session)) {
        return;
    }
    struct rect bar = rect_cut_top(stage, is_presenting ? PRESENTED_HEIGHT : HEIGHT);
    canvas_fill(ui->canvas, bar, ui->theme->accent_soft);
    bar = rect_inset(bar, 14, 5);
    struct rect side = rect_inset(rect_cut_right(&bar, BUTTONS_WIDTH), 0, 4);
    rect_cut_right(&bar, 16);
    text_block(ui->canvas, bar, regular(15, ui->theme->text), lesson_words(session));

    struct rect heading = rect_cut_top(&side, 24);
    const bool is_closed =
        !is_presenting &&
        ui_icon_button(ui, rect_cut_right(&heading, 24), "Close the lesson", ICON_CLOSE,
                       "Hide the lesson, and play without stopping", LOOK_QUIET);
    text_line(ui->canvas, heading, ALIGN_LEFT, bold(11, ui->theme->accent),
              shows_exercise(session) && *lesson->exercise ? "TRY THIS"
              : lesson->is_outdated
                  ? "LESSON"
                  : label_format("%zu OF %zu", reached(session), lesson->count).text);
    buttons(session, ui, rect_cut_bottom(&side, 29));
    session->player.page = is_closed ? PAGE_NONE : session->player.page;
}

bool lesson_invitation(struct session *session, struct ui *ui, struct rect *stage) {
    struct rect bar = rect_cut_top(stage, 54);
    canvas_fill(ui->canvas, bar, ui->theme->accent_soft);
    bar = rect_inset(bar, 14, 5);
    const bool is_closed =
        ui_icon_button(ui, rect_inset(rect_cut_right(&bar, 24), 0, 10), "Close the invitation",
                       ICON_CLOSE, "Hide this", LOOK_QUIET);
    rect_cut_right(&bar, 8);
    if (ui_button(ui, rect_inset(rect_cut_right(&bar, 132), 0, 7), "Choose a lesson",
                  action_tip(ui->host, ACTION_LESSONS).text, LOOK_ON)) {
        session->requests.action = ACTION_LESSONS;
    }
    rect_cut_right(&bar, 14);
    text_block(ui->canvas, bar, regular(14, ui->theme->text),
               "New here? Press Play to watch the search, or let a short lesson guide you.");
    return !is_closed;
}
