#include "app/files/plugins.h"

#include "app/edit/edit.h"
#include "app/edit/edit_planners.h"
#include "app/files/files.h"
#include "app/ui/message.h"
#include "formats/scene/scene_file.h"
#include "run/remote/plugin_watch.h"

#include <stdlib.h>

#define POLL_SECONDS 0.2

bool plugins_open_text(const char *name, const char *text, size_t size, struct error *error) {
    return plugin_watch_open_text(name, (struct span){(const uint8_t *)text, size},
                                  scene_file_write, error);
}

bool plugins_open(struct session *session, struct host host, const char *path,
                  struct error *error) {
    if (!host.has_editor) {
        return plugin_watch_open(path, scene_file_write, error);
    }
    struct byte_array text = {0};
    const char *name = file_path_name(path);
    const bool is_read = plugin_read(path, &text, error) || FAIL_IN(error, "%s", name);
    const bool is_open =
        is_read && plugins_open_text(name, (const char *)text.items, text.count, error);
    free(text.items);
    session->requests.shell = is_read ? SHELL_SHOW_EDITOR : session->requests.shell;
    return is_open;
}

// Gives the planner the lanes that the scene had for it when it was opened. False if there are
// none.
static bool restore_lanes(struct session *session, const struct ps_planner *planner) {
    struct scene *scene = &session->scene;
    struct origin *origin = &session->origin;
    bool is_restored = false;
    for (size_t i = 0; i < scene->planner_count; i++) {
        struct planner_config config;
        struct error ignored;
        if (config_parse(&config, origin->absent.texts[i], &ignored) && config.planner == planner &&
            scene_suits_planner(scene, planner, &ignored)) {
            scene->planners[i] = config;
            origin->absent.texts[i][0] = '\0';
            is_restored = true;
        }
    }
    if (is_restored) {
        origin->hides_notes = true;
        edit_end(session, RESTART_REWOUND);
        files_go_to(session, origin->absent_position);
    }
    return is_restored;
}

static bool is_in_use(const struct scene *scene, const struct ps_planner *planner) {
    bool is_used = false;
    for (size_t i = 0; i < scene->planner_count; i++) {
        is_used |= scene->planners[i].planner == planner;
    }
    return is_used;
}

// A student who mends a line wants to see the same step again.
static bool follow_reload(struct session *session, const struct ps_planner *planner) {
    struct player *player = &session->player;
    struct scene *scene = &session->scene;
    const bool is_paused = !player->playing && !side_by_side_is_over(&player->lanes);
    const uint64_t step = player->arrived ? side_by_side_step(&player->lanes) : player->target.step;
    bool is_followed = false;
    for (size_t i = 0; i < scene->planner_count; i++) {
        is_followed |= plugin_follow(&scene->planners[i]);
    }
    if (is_followed) {
        edit_end(session, RESTART_EDITED);
        files_go_to(session, whole_step(is_paused ? step : 0));
    }
    return is_in_use(scene, planner);
}

static void take_planner(struct session *session, const struct watched_plugin *plugin) {
    const struct ps_planner *planner = plugin->planner;
    if (follow_reload(session, planner) || !plugin->was_opened) {
        message_tell(&session->message, "Reloaded %s.", planner->title);
    } else if (restore_lanes(session, planner) || edit_choose_planner(session, planner)) {
        message_tell(&session->message, "Loaded %s.%s", planner->title,
                     !plugin->is_file ? ""
                     : planner->traits & PS_SHOWS_SOURCE
                         ? " It is loaded again whenever you save it."
                         : " It is loaded again whenever you rebuild it.");
    }
}

void plugins_watch(struct session *session, double *next_poll) {
    if (session->now >= *next_poll) {
        *next_poll = session->now + POLL_SECONDS;
        plugin_watch_look();
    }
    const struct watched_plugin *plugin = plugin_watch_take_news();
    if (plugin && *plugin->failure.message) {
        struct error message = plugin->failure;
        text_append(message.message, sizeof message.message, "%s",
                    plugin->planner ? ". The previous version is still in use." : "");
        message_complain(&session->message, &message);
    } else if (plugin) {
        take_planner(session, plugin);
    }
}
