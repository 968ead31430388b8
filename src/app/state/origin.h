// Where the scene came from: its file, and the image, text or scenario that it was made from.
#ifndef PATHSCOPE_APP_STATE_ORIGIN_H
#define PATHSCOPE_APP_STATE_ORIGIN_H

#include "app/state/undo.h"
#include "formats/document.h"
#include "run/replay/run.h"

struct origin {
    struct file_path name; // opens the scene again; empty if nothing does
    struct map_source source;
    struct map_files maps;
    struct file_path folder; // where the file browser opens
    struct picture picture;
    struct original original; // of a maze, a table or a list
    bool hides_notes;         // the user has put them away
    struct scenario scenario;
    size_t query_index;
    struct absent_planners absent;
    struct position absent_position; // where the runs were to open
};

struct map_reading map_reading_of(const struct document *document);
// Whether the file can be read again in another way.
bool origin_can_reread(const struct origin *origin);
// Forgets the image, text or scenario that was opened, because the map is no longer theirs.
void origin_detach(struct origin *origin);
// Fails for the file of an imported map, which is never overwritten.
bool origin_may_write(const struct origin *origin, const char *path, struct error *error);

#endif
