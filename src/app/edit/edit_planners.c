#include "app/edit/edit_planners.h"

#include "app/edit/edit.h"
#include "app/state/session.h"
#include "app/ui/message.h"
#include "planners/registry.h"
#include "run/plugins/plugin.h"

bool edit_choose_planner(struct session *session, const struct ps_planner *planner) {
    struct error error;
    if (!scene_suits_planner(&session->scene, planner, &error)) {
        message_complain(&session->message, &error);
        return false;
    }
    if (session_config(session)->planner != planner) {
        *session_config(session) = config_default(planner);
        session_note_setting(session);
        edit_end(session, RESTART_REWOUND);
    }
    return true;
}

static bool is_listed(const struct scene *scene, const struct ps_planner *planner) {
    for (size_t i = 0; i < scene->planner_count; i++) {
        if (scene->planners[i].planner == planner) {
            return true;
        }
    }
    return false;
}

// In the registry. A plug-in takes the place of the built-in planner that it is named after, or
// else of the first.
static size_t place_of(const struct ps_planner *planner) {
    size_t place = 0;
    size_t longest = 0;
    for (size_t i = 0; i < registry_count(); i++) {
        const struct ps_planner *other = registry_entry(i)->planner;
        if (!(other->traits & TRAIT_UNTRUSTED) && strstr(planner->name, other->name) &&
            strlen(other->name) > longest) {
            place = i;
            longest = strlen(other->name);
        }
    }
    return place;
}

// The nearest in the registry that suits the scene and is not shown yet, of the same family as the
// last if there is one.
static const struct ps_planner *natural_rival(const struct scene *scene) {
    const struct ps_planner *last = scene->planners[scene->planner_count - 1].planner;
    const struct ps_planner *rival = last;
    size_t least = SIZE_MAX;
    const size_t place = place_of(last);
    for (size_t i = 0; i < registry_count(); i++) {
        const struct ps_planner *planner = registry_entry(i)->planner;
        const size_t distance = (i > place ? i - place : place - i) +
                                (planner->needs == last->needs ? 0 : REGISTRY_LIMIT);
        struct error ignored;
        if (distance <= least && !is_listed(scene, planner) &&
            scene_suits_planner(scene, planner, &ignored)) {
            least = distance;
            rival = planner;
        }
    }
    return rival;
}

void edit_add_planner(struct session *session) {
    struct scene *scene = &session->scene;
    if (scene->planner_count < SCENE_MAX_PLANNERS) {
        scene->planners[scene->planner_count] = config_default(natural_rival(scene));
        session->player.lead = session->edits_lane ? scene->planner_count : session->player.lead;
        scene->planner_count++;
        session_note_setting(session);
        edit_end(session, RESTART_REWOUND);
    }
}

// Settings that took some finding must not vanish at a click, so this can be undone.
static void keep_planners(struct session *session, unsigned kept) {
    struct scene *scene = &session->scene;
    const size_t lead = session->player.lead;
    size_t count = 0;
    session->toolbox.gesture = (struct gesture){0};
    if (!edit_begin_planners(session)) {
        return;
    }
    for (size_t i = 0; i < scene->planner_count; i++) {
        session->player.lead = i == lead ? count : session->player.lead;
        if (kept >> i & 1) {
            scene->planners[count++] = scene->planners[i];
        }
    }
    scene->planner_count = count;
    if (!*session->origin.source.scene_path.text) {
        edit_is_not_work(session);
    }
    edit_end(session, RESTART_EDITED);
}

void edit_remove_planner(struct session *session, size_t index) {
    keep_planners(session, ~(1U << index));
}

void edit_keep_only_lead(struct session *session) {
    keep_planners(session, 1U << session->player.lead);
}

void edit_suit_planners(struct session *session) {
    if (!world_suits_task(&session->scene.world, session->scene.task.kind)) {
        message_tell(&session->message,
                     "A %s is not for this robot or world, so the task is now a plain path.",
                     task_names[session->scene.task.kind]);
        task_finish(&session->scene.task);
        session->scene.task = task_default();
    }
    if (!edit_planners_can_run(&session->scene) && edit_begin_planners(session)) {
        edit_use_usual_planner(session);
    }
}
