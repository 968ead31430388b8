#include "app/state/tool_choice.h"

#include "app/state/player.h"
#include "app/state/session.h"

#include <assert.h>

bool tool_applies(const struct session *session, enum tool tool) {
    if (tool == TOOL_STOP) {
        return task_has_stops(&session->scene.task);
    }
    return tool == TOOL_RUN_TO || tool == TOOL_PREDICT ||
           (session_world_editor(session)->tools & TOOL_BIT(tool));
}

static enum tool usual_tool(const struct session *session) {
    const enum tool tool = session_world_editor(session)->usual_tool;
    assert(tool_applies(session, tool));
    return tool;
}

void tools_stop_predicting(struct session *session) {
    if (session->toolbox.tool == TOOL_PREDICT) {
        // The student may click one more guess, which must not draw a wall.
        session->toolbox.tool = tool_applies(session, TOOL_PAN) ? TOOL_PAN : usual_tool(session);
    }
}

void tool_choose(struct session *session, enum tool tool) {
    if (!tool_applies(session, tool)) {
        return;
    }
    session->toolbox.tool =
        tool == TOOL_PREDICT && session->toolbox.tool == tool ? usual_tool(session) : tool;
    session->toolbox.quiz = (struct quiz){0};
    session->toolbox.outline.count = 0;
    session->toolbox.selection.kind = SELECTED_NOTHING;
    session->toolbox.asks_for_marker = false;
    if (session->toolbox.tool == TOOL_PREDICT) {
        if (side_by_side_is_over(&session->player.lanes)) {
            player_go(&session->player, whole_step(0));
        }
        player_find_question(&session->player);
    }
}

void tools_follow_scene(struct session *session) {
    tools_stop_predicting(session);
    if (!scene_has_query(&session->scene)) {
        session->toolbox.tool =
            session->scene.query.ends[END_START].placed ? TOOL_GOAL : TOOL_START;
    } else if (session->toolbox.asks_for_marker || !tool_applies(session, session->toolbox.tool)) {
        session->toolbox.tool = usual_tool(session);
    }
    session->toolbox.asks_for_marker = !scene_has_query(&session->scene);
}

void tools_go_to_step(struct session *session, uint64_t step) {
    tools_stop_predicting(session);
    player_go(&session->player, whole_step(step));
}
