// The page's calls for a planner in Python: those of the editor, and those of the worker that runs
// it.
#include "formats/plugin_job.h"
#include "shell/web/tab.h"

FROM_PAGE(takePlugin)
void page_take_plugin(const char *name, const char *text, size_t size, uint32_t edition,
                      enum plugin_phase phase, const char *error, int line, const char *printed);
FROM_PAGE(sendToPage) void page_send(const void *bytes, size_t size);

FOR_PAGE(openPlugin)
void editor_open_plugin(struct tab *tab, const char *name, const char *text, size_t size);
// Calls takePlugin.
FOR_PAGE(reportPlugin) void editor_report_plugin(const struct tab *tab);
// In the worker. It calls sendToPage, and returns when the job is done.
FOR_PAGE(serveJob) void editor_serve_job(const uint8_t *job, size_t size);

void editor_open_plugin(struct tab *tab, const char *name, const char *text, size_t size) {
    app_open_plugin(tab->app, name, text, size);
}

void editor_report_plugin(const struct tab *tab) {
    const struct plugin_source source = app_plugin_source(tab->app);
    const struct plugin_status status = app_plugin_status(tab->app);
    page_take_plugin(source.name, source.text, source.size, source.edition, status.phase,
                     status.error, status.line, status.printed);
}

static void send(const void *bytes, size_t size) {
    page_send(bytes, size);
}

void editor_serve_job(const uint8_t *job, size_t size) {
    plugin_job_serve(job, size, send);
}
