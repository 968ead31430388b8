#include "formats/plugin_job.h"

#include "formats/load.h"
#include "run/plugins/plugin.h"
#include "run/remote/outbox.h"
#include "run/remote/wire.h"

static bool send_run(struct span text, worker_send *send, struct error *error) {
    struct source source = source_in_memory(text.bytes, text.size);
    struct document *document = document_read(&source, &(const struct load_options){0}, error);
    source_close(&source);
    if (!document) {
        return false;
    }
    const struct scene *scene = &document->scene;
    const bool can_run = scene_check_planner(scene, &scene->planners[0], error);
    if (can_run) {
        outbox_send_run(scene, send);
    }
    document_destroy(document);
    return can_run;
}

void plugin_job_serve(const uint8_t *job, size_t size, worker_send *send) {
    struct span rest = {job, size};
    const char *path = wire_take_text(&rest);
    const struct span contents = wire_take(&rest);
    const struct span scene = wire_take(&rest);
    struct error error;
    const struct ps_planner *planner =
        plugin_load_bytes(path, contents.bytes, contents.size, &error);
    if (planner && scene.size == 0) {
        outbox_send_table(planner, send);
    } else if (!planner || !send_run(scene, send, &error)) {
        outbox_send_failure(&error, send);
    }
}
