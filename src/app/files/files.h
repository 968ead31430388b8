// Opening, saving and quitting, in such a way that no work is lost.
#ifndef PATHSCOPE_APP_FILES_FILES_H
#define PATHSCOPE_APP_FILES_FILES_H

#include "app/files/storage.h"
#include "app/state/editors.h"
#include "app/state/session.h"
#include "formats/export.h"

// What the user asked for. It waits here while they decide whether to save their work first.
struct intent {
    bool quit;
    bool new_map;
    struct new_map map;        // to make
    struct document *document; // to open
    struct file_path path;     // empty for pasted text
    struct position position;  // to go to, once it is open
    struct original refused;   // a file that may yet open, if the user says how to read it
    struct error refusal;
};

// A scene and a place in its run, as a link holds them.
struct bookmark {
    const char *name; // of the bundled scene or lesson that it is, or that it began as; or empty
    const char *text; // of a scene file; or NULL for the bundled one as it is
    size_t size;
    struct position position;
};

struct files {
    struct storage storage;
    struct intent intent;
    bool has_quit;
};

// Takes the document's contents, in place of the scene.
void files_adopt(struct files *files, struct session *session, struct document *document,
                 const char *path);
// Moves the runs of a scene that has just been opened.
void files_go_to(struct session *session, struct position position);
// Forgets what was waiting on the question of unsaved work.
void files_drop_intent(struct files *files);
// Carries out what was waiting on that question.
void files_proceed(struct files *files, struct session *session);
// Reads the file first, and only then asks about unsaved work. False, with the cause, if it cannot
// be read.
bool files_open(struct files *files, struct session *session, const char *name,
                struct error *error);
// The same for text from the clipboard, which may not name other files.
bool files_paste(struct files *files, struct session *session, const char *text,
                 struct error *error);
// The same for a bookmark, whose scene may not name other files either.
bool files_open_bookmark(struct files *files, struct session *session,
                         const struct bookmark *bookmark, struct error *error);
// Reads the refused file in that way. If it is refused again, the intent has the new cause.
void files_open_as(struct files *files, struct session *session, enum reading choice);
void files_ask_new(struct files *files, struct session *session, const struct new_map *request);
void files_ask_quit(struct files *files, struct session *session);
bool files_export(struct files *files, struct session *session, enum export_kind kind,
                  const char *path, struct error *error);
void files_ask_export(struct session *session, enum export_kind kind);
void files_save(struct files *files, struct session *session);
// Writes a copy of unsaved work if one is due, or with `now`, at once.
void files_keep_draft(struct files *files, struct session *session, bool now);
// Opens the copy of unsaved work that an earlier window left.
void files_recover(struct files *files, struct session *session);

#endif
