#include "run/remote/plugin_watch.h"

#include "platform/clock.h"
#include "platform/library.h"

#include <stdlib.h>

// How long a look at a worker that is loading may wait.
#define LOOK_SECONDS 0.002

struct watch {
    struct watched_plugin plugin;
    bool awaits_success; // since it was opened
    uint64_t tried;      // the file's stamp when it was last read
    uint64_t seen;       // and at the last look
    struct inbox inbox;  // has a worker while it loads, unless that could not start
    struct watch *next;
};

static struct watch *watches;

static bool begin_load(struct watch *self) {
    struct watched_plugin *plugin = &self->plugin;
    struct plugin_version *version = &plugin->version;
    inbox_close(&self->inbox);
    plugin->is_loading = true;
    plugin->failure.message[0] = '\0';
    self->tried = self->plugin.is_file ? library_stamp(version->path.text) : 0;
    return ((!self->plugin.is_file ||
             plugin_read(version->path.text, &version->contents, &plugin->failure)) &&
            inbox_open(&self->inbox, version->path.text,
                       (struct span){version->contents.items, version->contents.count},
                       (struct span){0}, &plugin->failure)) ||
           FAIL_IN(&plugin->failure, "%s", plugin->name.text);
}

static struct watch *find_or_add(struct file_path path) {
    struct watch *self = watches;
    while (self && strcmp(self->plugin.version.path.text, path.text) != 0) {
        self = self->next;
    }
    if (!self && (self = calloc(1, sizeof *self))) {
        self->plugin.version.path = path;
        self->next = watches;
        watches = self;
    }
    return self;
}

// `text` is NULL for a file.
static struct watch *open_watch(const char *name, const struct span *text,
                                scene_writer *write_scene, struct error *error) {
    const struct watched_plugin *latest = plugin_watch_latest();
    struct watch *self = find_or_add(text ? file_path_of(name) : plugin_path(name));
    if (!self || (text && !ARRAY_ASSIGN(&self->plugin.version.contents, text->bytes, text->size))) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    self->plugin.name = file_path_of(name);
    self->plugin.edition = latest ? latest->edition + 1 : 1;
    self->plugin.version.write_scene = write_scene;
    self->awaits_success = true;
    self->plugin.is_file = !text;
    if (!begin_load(self)) {
        self->plugin.is_file = self->plugin.is_file && self->plugin.planner;
        self->plugin.is_loading = false;
        *error = self->plugin.failure;
        return NULL;
    }
    return self;
}

bool plugin_watch_open(const char *name, scene_writer *write_scene, struct error *error) {
    return open_watch(name, NULL, write_scene, error) != NULL;
}

bool plugin_watch_open_text(const char *name, struct span text, scene_writer *write_scene,
                            struct error *error) {
    return open_watch(name, &text, write_scene, error) != NULL;
}

void plugin_watch_look(void) {
    for (struct watch *self = watches; self; self = self->next) {
        const uint64_t stamp =
            self->plugin.is_file ? library_stamp(self->plugin.version.path.text) : 0;
        if (stamp != 0 && stamp != self->tried && stamp == self->seen) {
            begin_load(self);
        }
        self->seen = stamp;
    }
}

// A file whose planner has been replaced by one of the same name must not take its place back.
static void forget_namesakes(const struct watch *self, const struct ps_planner *planner) {
    for (struct watch *other = watches; other; other = other->next) {
        const struct ps_planner *theirs = other->plugin.planner;
        if (other != self && theirs && strcmp(theirs->name, planner->name) == 0) {
            other->plugin.is_file = false;
            other->plugin.planner = NULL;
        }
    }
}

static bool enlist(struct watch *self, struct span table) {
    struct watched_plugin *plugin = &self->plugin;
    struct ps_planner *planner = stand_in_create(table, &plugin->version);
    if (!planner) {
        return FAIL_MEMORY(&plugin->failure);
    }
    if (!plugin_enlist(planner, plugin->name.text, plugin->version.path.text, &plugin->failure)) {
        stand_in_destroy(planner);
        return false;
    }
    forget_namesakes(self, planner);
    plugin->planner = planner;
    self->awaits_success = false;
    return true;
}

// True if the load has ended.
static bool hear(struct watch *self, double deadline) {
    struct watched_plugin *plugin = &self->plugin;
    struct frame frame;
    const bool was_opened = self->awaits_success;
    if (self->inbox.worker) {
        const enum inbox_news news = inbox_next(&self->inbox, deadline, &frame, &plugin->failure);
        if (news == INBOX_EMPTY) {
            return false;
        }
        if (news == INBOX_FAILED || !enlist(self, frame.body)) {
            error_prefix(&plugin->failure, "%s", plugin->name.text);
        }
    }
    plugin->was_opened = was_opened;
    plugin->is_loading = false;
    inbox_close(&self->inbox);
    return true;
}

const struct watched_plugin *plugin_watch_take_news(void) {
    for (struct watch *self = watches; self; self = self->next) {
        if (self->plugin.is_loading && hear(self, clock_seconds() + LOOK_SECONDS)) {
            return &self->plugin;
        }
    }
    return NULL;
}

const struct ps_planner *plugin_watch_load(const char *name, scene_writer *write_scene,
                                           struct error *error) {
    struct watch *self = open_watch(name, NULL, write_scene, error);
    if (!self) {
        return NULL;
    }
    while (!hear(self, NO_DEADLINE)) {
    }
    *error = self->plugin.failure;
    return *error->message ? NULL : self->plugin.planner;
}

bool plugin_watch_is_loading(void) {
    const struct watch *self = watches;
    while (self && !self->plugin.is_loading) {
        self = self->next;
    }
    return self != NULL;
}

const struct watched_plugin *plugin_watch_latest(void) {
    const struct watched_plugin *latest = NULL;
    for (const struct watch *self = watches; self; self = self->next) {
        latest = !latest || self->plugin.edition > latest->edition ? &self->plugin : latest;
    }
    return latest;
}

void plugin_watch_finish(void) {
    while (watches) {
        struct watch *self = watches;
        watches = self->next;
        inbox_close(&self->inbox);
        free(self->plugin.version.contents.items);
        free(self);
    }
}
