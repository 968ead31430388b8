#include "app/page_plugin.h"

#include "app/files/plugins.h"
#include "app/parts.h"
#include "draw/charts/pseudocode.h"
#include "run/remote/plugin_watch.h"

#include <stdlib.h>

void app_open_plugin(struct app *app, const char *name, const char *text, size_t size) {
    struct error error;
    if (!plugins_open_text(name, text, size, &error)) {
        message_complain(&app->session.message, &error);
    }
}

struct plugin_source app_plugin_source(const struct app *app) {
    (void)app;
    const struct watched_plugin *plugin = plugin_watch_latest();
    if (!plugin) {
        return (struct plugin_source){.name = "", .text = ""};
    }
    const struct byte_array *text = &plugin->version.contents;
    return (struct plugin_source){plugin->name.text, text->items ? (const char *)text->items : "",
                                  text->count, plugin->edition};
}

// A cause that has a line begins with it, after the plug-in's name.
static int line_of(const struct error *error) {
    static const char mark[] = ": line ";
    const char *at = strstr(error->message, ": ");
    return at && strncmp(at, mark, strlen(mark)) == 0 ? (int)strtol(at + strlen(mark), NULL, 10)
                                                      : 0;
}

// The leading lane's, if that is one of them.
static const struct run *run_of(const struct player *player, const struct ps_planner *planner) {
    for (size_t i = 0; i < player->lanes.count; i++) {
        const struct run *run = player->lanes.runs[(player->lead + i) % player->lanes.count];
        if (run && run->config.planner == planner) {
            return run;
        }
    }
    return NULL;
}

struct plugin_status app_plugin_status(const struct app *app) {
    const struct watched_plugin *plugin = plugin_watch_latest();
    if (!plugin || plugin->is_loading) {
        return (struct plugin_status){.phase = plugin ? PLUGIN_LOADING : PLUGIN_NONE, .error = ""};
    }
    if (*plugin->failure.message) {
        return (struct plugin_status){PLUGIN_REFUSED, plugin->failure.message,
                                      .line = line_of(&plugin->failure)};
    }
    const struct run *run = run_of(&app->session.player, plugin->planner);
    if (!run) {
        return (struct plugin_status){.phase = PLUGIN_UNUSED, .error = ""};
    }
    struct plugin_status status = {
        .phase = run_length_is_known(run) ? PLUGIN_ENDED : PLUGIN_RUNNING, .error = ""};
    if (run_fault(run)) {
        status = (struct plugin_status){PLUGIN_FAULTY, .error = run_fault(run)->message};
    }
    if (motion_is_hurried(&run->motion)) {
        return status;
    }
    const struct code_listing listing = pseudocode_listing(plugin->planner, run);
    status.line = listing.lines == plugin->planner->pseudocode ? listing.current : 0;
    for (size_t i = 0; i < run->moment.shown; i++) {
        if (run->moment.items[i].kind == PS_EVENT_PRINT) {
            text_append(status.printed, sizeof status.printed, "%s\n", run->moment.items[i].text);
        }
    }
    return status;
}
