#include "app/files/files.h"

#include "app/edit/edit.h"
#include "app/edit/edit_map.h"
#include "app/files/storage.h"
#include "app/state/origin.h"
#include "app/state/player.h"
#include "app/state/session.h"
#include "app/state/undo.h"
#include "app/ui/message.h"
#include "app/ui/reading_words.h"
#include "formats/load.h"
#include "platform/clock.h"

#include <string.h>

#define PASTED_TITLE "pasted"

// Writing copies of unsaved work takes at most this share of the time, even for a huge map.
#define DRAFT_SHARE 0.05

static void mark_saved(struct files *files, struct session *session) {
    session->saving = (struct saving){0};
    draft_delete(&files->storage.own);
}

// A presentation has no room for the notes above its map.
static void show_notes(struct message *message, const struct document *document) {
    struct error notes = {{0}};
    for (size_t i = 0; i < document->note_count; i++) {
        text_append(notes.message, sizeof notes.message, "%s%s.",
                    i ? " Also, " : "Note: ", document->notes[i].message);
    }
    message_tell(message, "%s", notes.message);
}

void files_adopt(struct files *files, struct session *session, struct document *document,
                 const char *path) {
    struct origin *origin = &session->origin;
    const bool is_file = path && *path && !document->bundled;
    side_by_side_finish(&session->player.lanes);
    scene_finish(&session->scene);
    undo_finish(&session->undo);
    origin_detach(&session->origin);
    session->scene = document_take_scene(document);
    origin->name = is_file ? file_path_absolute(path) : file_path_of(path ? path : "");
    origin->picture = document->picture;
    origin->original = original_take(&document->original);
    origin->source = (struct map_source){.reading = map_reading_of(document)};
    origin->hides_notes = false;
    origin->scenario = document->scenario;
    origin->query_index = document->scenario.chosen;
    origin->maps = document->maps;
    origin->absent = document->absent;
    origin->absent_position = whole_step(0);

    document->picture = (struct picture){0};
    document->scenario = (struct scenario){0};
    if (is_file) {
        origin->source.scene_path =
            document->format == FORMAT_SCENE ? file_path_absolute(path) : file_path_of("");
        origin->folder = file_path_folder(file_path_absolute(path).text);
        storage_remember(&files->storage, path);
    }
    session->toolbox.gesture = (struct gesture){0};
    session->player.lead = 0;
    session->player.page = PAGE_CAPTIONS;
    session->requests.scene_opened = true;
    session->edits_lane = false;

    session->toolbox.selection.kind = SELECTED_NOTHING;
    mark_saved(files, session);
    message_dismiss(&session->message);
    if (session->presentation.is_on) {
        show_notes(&session->message, document);
    }
    session->toolbox.asks_for_marker = session->toolbox.tool <= TOOL_GOAL;
    edit_adopt_map(session, RESTART_REWOUND);
}

void files_go_to(struct session *session, struct position position) {
    if (position.step > 0 && side_by_side_has_runs(&session->player.lanes)) {
        player_go(&session->player, position);
    }
}

void files_drop_intent(struct files *files) {
    document_destroy(files->intent.document);
    original_finish(&files->intent.refused);
    files->intent = (struct intent){0};
}

void files_proceed(struct files *files, struct session *session) {
    session->dialog = DIALOG_NONE;
    if (files->intent.document) {
        files_adopt(files, session, files->intent.document, files->intent.path.text);
        session->origin.absent_position = files->intent.position;
        files_go_to(session, files->intent.position);
    }
    // A generated map is not work until it is changed.
    if (files->intent.new_map && edit_new_map(session, &files->intent.map)) {
        session->requests.map_made = true;
        mark_saved(files, session);
    }
    if (files->intent.quit) {
        mark_saved(files, session);
        files->has_quit = true;
    }
    files_drop_intent(files);
}

static void ask_or_proceed(struct files *files, struct session *session) {
    draft_release(&files->storage.found);
    session->requests.close_menu = true;
    if (session->saving.unsaved) {
        session->dialog = DIALOG_UNSAVED;
    } else {
        files_proceed(files, session);
    }
}

// Destroys a document whose start or goal cannot stand.
static struct document *if_valid(struct document *document, const char *name, struct error *error) {
    if (document && !scene_check_query(&document->scene, false, error)) {
        error_prefix(error, "%s", name);
        document_destroy(document);
        return NULL;
    }
    return document;
}

// A plain map names no planner, so the user's stay if they can run on it.
static void keep_planners(struct scene *opened, const struct scene *scene) {
    memcpy(opened->planners, scene->planners, sizeof opened->planners);
    opened->planner_count = scene->planner_count;
    if (!edit_planners_can_run(opened)) {
        scene_choose_usual_planner(opened);
    }
}

static void offer(struct files *files, struct session *session, struct document *document,
                  struct file_path path) {
    if (document->format != FORMAT_SCENE && !world_is_implicit(&session->scene.world)) {
        keep_planners(&document->scene, &session->scene);
    }
    files_drop_intent(files);
    files->intent = (struct intent){.document = document, .path = path};
    ask_or_proceed(files, session);
}

// Where the refusal names an option that would help, the user is asked for it. False otherwise.
static bool ask_for_reading(struct files *files, struct session *session, struct original *refused,
                            const char *path, const struct error *error) {
    if (!refused->bytes ||
        !(strstr(error->message, " --read") || strstr(error->message, " --walls"))) {
        original_finish(refused);
        return false;
    }
    files_drop_intent(files);
    files->intent = (struct intent){
        .path = file_path_of(path), .refused = original_take(refused), .refusal = *error};
    draft_release(&files->storage.found);
    session->requests.close_menu = true;
    session->dialog = DIALOG_READING;
    return true;
}

bool files_open(struct files *files, struct session *session, const char *name,
                struct error *error) {
    struct original refused = {0};
    const struct load_options options = {
        .keep_original = true, .forgives_planners = true, .refused = &refused};
    struct document *document = if_valid(document_load(name, &options, error), name, error);
    if (!document) {
        return ask_for_reading(files, session, &refused, name, error);
    }
    offer(files, session, document, file_path_of(name));
    return true;
}

// `path` is empty for pasted text.
static struct document *read_source(struct source source, const char *path,
                                    const struct load_options *options, struct error *error) {
    const char *name = *path ? path : "The pasted text";
    struct document *document = document_read(&source, options, error);
    if (document) {
        document_name(document, *path ? path : PASTED_TITLE);
    } else {
        error_prefix(error, "%s", name);
    }
    return if_valid(document, name, error);
}

bool files_paste(struct files *files, struct session *session, const char *text,
                 struct error *error) {
    if (!text[strspn(text, " \t\r\n")]) {
        return FAIL(error, "The clipboard has no text. Copy a maze, a table, a list or a scene "
                           "first.");
    }
    struct original refused = {0};
    const struct load_options options = {
        .keep_original = true, .forgives_planners = true, .refused = &refused};
    struct document *document =
        read_source(source_in_memory(text, strlen(text)), "", &options, error);
    if (!document) {
        return ask_for_reading(files, session, &refused, "", error);
    }
    // A word or a number that happens to be in the clipboard must not take the map's place.
    if (document->format != FORMAT_SCENE && document->scene.world.grid.height == 1) {
        document_destroy(document);
        return FAIL(error, "The pasted text is only one row, so it is not taken as a map. To open "
                           "a file, use Open.");
    }
    offer(files, session, document, file_path_of(""));
    return true;
}

static struct document *read_bookmark(const struct bookmark *bookmark, struct error *error) {
    const struct embedded_file *bundled = load_find_bundled(bookmark->name, error);
    if (!bookmark->text) {
        return bundled ? document_load_bundled(bundled, error) : NULL;
    }
    struct source source = source_in_memory(bookmark->text, bookmark->size);
    return document_read(&source, &(const struct load_options){.forgives_planners = true}, error);
}

bool files_open_bookmark(struct files *files, struct session *session,
                         const struct bookmark *bookmark, struct error *error) {
    struct error ignored;
    const char *name = load_find_bundled(bookmark->name, &ignored) ? bookmark->name : "";
    struct document *document = read_bookmark(bookmark, error);
    if (!document || !scene_check_query(&document->scene, false, error)) {
        document_destroy(document);
        return FAIL_IN(error, "The scene in this link cannot be opened");
    }
    document->bundled = true;
    document_name(document, *name ? name : "shared");
    files_drop_intent(files);
    files->intent = (struct intent){
        .document = document, .path = file_path_of(name), .position = bookmark->position};
    ask_or_proceed(files, session);
    return true;
}

void files_open_as(struct files *files, struct session *session, enum reading choice) {
    struct intent *intent = &files->intent;
    struct load_options options = reading_choice_options(choice);
    options.keep_original = true;
    struct document *document = read_source(original_source(&intent->refused), intent->path.text,
                                            &options, &intent->refusal);
    if (document) {
        offer(files, session, document, intent->path);
    }
}

void files_ask_new(struct files *files, struct session *session, const struct new_map *request) {
    files_drop_intent(files);
    files->intent = (struct intent){.new_map = true, .map = *request};
    ask_or_proceed(files, session);
}

void files_ask_quit(struct files *files, struct session *session) {
    files_drop_intent(files);
    files->intent.quit = true;
    ask_or_proceed(files, session);
}

bool files_export(struct files *files, struct session *session, enum export_kind kind,
                  const char *path, struct error *error) {
    const struct run *run = player_run(&session->player);
    if (!origin_may_write(&session->origin, path, error) ||
        (kind == EXPORT_ROS &&
         !origin_may_write(&session->origin, export_ros_image(path).text, error))) {
        return false;
    }
    if (kind == EXPORT_PATH && (!run || run->state.route.length == 0)) {
        return FAIL(error, "There is no path yet. Run the planner first.");
    }
    if (!export_file(kind, &session->scene, run ? &run->state.route : NULL, path, error)) {
        return false;
    }
    const char *loss = export_loss(kind, &session->scene);
    message_tell(&session->message, "Saved %s%s%s", path, *loss ? "; " : "", loss);
    if (kind == EXPORT_SCENE) {
        session->origin.source.scene_path = file_path_absolute(path);
        storage_remember(&files->storage, path);
        mark_saved(files, session);
        // What was waiting to be opened may be the file that has just been written.
        if (files->intent.document && file_path_is_same_file(path, files->intent.path.text)) {
            files_drop_intent(files);
        }
        files_proceed(files, session);
    } else if (file_path_is_same_file(path, session->origin.source.scene_path.text)) {
        session->origin.source.scene_path.text[0] = '\0';
        session_mark_unsaved(session);
    }
    return true;
}

void files_ask_export(struct session *session, enum export_kind kind) {
    const struct run *run = player_run(&session->player);
    if (kind == EXPORT_PATH && (!run || run->state.route.length == 0)) {
        message_tell(&session->message, "There is no path yet. Run the planner first.");
    } else {
        session->requests.file = (struct file_request){
            .purpose = PURPOSE_EXPORT, .kind = kind, .extension = export_formats[kind].extension};
    }
}

void files_save(struct files *files, struct session *session) {
    const struct file_path path = session->origin.source.scene_path;
    struct error error;
    if (!*path.text) {
        files_ask_export(session, EXPORT_SCENE);
    } else if (!files_export(files, session, EXPORT_SCENE, path.text, &error)) {
        files_ask_export(session, EXPORT_SCENE);
        session->requests.file.trouble = error;
    }
}

static bool write_draft(struct files *files, struct session *session) {
    struct saving *saving = &session->saving;
    const double began = clock_seconds();
    struct error error;
    const bool kept =
        storage_keep_draft(&files->storage, &session->scene, &session->origin.maps, &error);
    saving->draft_is_stale = false;
    saving->next_draft = session->now + (clock_seconds() - began) / DRAFT_SHARE;
    if (!kept && !saving->has_warned) {
        saving->has_warned = true;
        error_prefix(&error, "No backup of your unsaved work can be kept");
        message_complain(&session->message, &error);
    }
    return kept;
}

void files_keep_draft(struct files *files, struct session *session, bool now) {
    const struct saving *saving = &session->saving;
    if (!saving->unsaved && saving->draft_is_stale) {
        mark_saved(files, session);
    } else if (now ? saving->unsaved
                   : saving->draft_is_stale && session->now >= saving->next_draft) {
        write_draft(files, session);
    }
}

// The old copy goes only once this window has a copy of its own.
void files_recover(struct files *files, struct session *session) {
    struct error error;
    const char *path = files->storage.found.path.text;
    const struct load_options options = {.forgives_planners = true};
    struct document *document = if_valid(document_load(path, &options, &error), path, &error);
    if (document) {
        document->maps = files->storage.found_maps;
        files_adopt(files, session, document, NULL);
        session_mark_unsaved(session);
        if (write_draft(files, session)) {
            draft_delete(&files->storage.found);
        }
    } else {
        message_complain(&session->message, &error);
    }
    draft_release(&files->storage.found);
    document_destroy(document);
}
