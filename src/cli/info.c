#include "base/number.h"
#include "cli/commands.h"

static size_t free_count(const struct grid *grid) {
    return grid_size(grid) - grid->wall_count - grid->unknown_count;
}

static json_t *marker_json(const struct options *options, const struct scene *scene, enum end end) {
    const struct marker *marker = &scene->query.ends[end];
    struct point point = point_of(marker->state);
    if (option_given(options, OPTION_METRES)) {
        point = frame_to_metres(&scene->frame, point);
    }
    return marker->placed ? json_pack("[oo]", json_number(point.x), json_number(point.y))
                          : json_null();
}

static json_t *info_json(const struct options *options, const struct document *document) {
    const struct scene *scene = &document->scene;
    const struct grid *grid = &scene->world.grid;
    const struct frame *frame = &scene->frame;
    json_t *notes = json_array();
    for (size_t i = 0; i < document->note_count; i++) {
        json_array_append_new(notes, json_string(document->notes[i].message));
    }
    json_t *info = json_pack(
        "{ss si si sI sI sI sI so so so}", "format", format_name(document->format), "width",
        grid->width, "height", grid->height, "free", (json_int_t)free_count(grid), "blocked",
        (json_int_t)grid->wall_count, "unknown", (json_int_t)grid->unknown_count, "terrain",
        (json_int_t)grid->terrain_count, "start", marker_json(options, scene, END_START), "goal",
        marker_json(options, scene, END_GOAL), "notes", notes);
    if (frame->resolution > 0) {
        json_object_set_new(info, "resolution", json_real(frame->resolution));
        json_object_set_new(info, "origin",
                            json_pack("[fff]", frame->origin.x, frame->origin.y, frame->yaw));
    }
    if (document->scenario.count > 0) {
        json_object_set_new(info, "queries", json_integer((json_int_t)document->scenario.count));
    }
    return info;
}

static void print_scene(const struct options *options, const struct document *document) {
    const struct scene *scene = &document->scene;
    for (enum end end = END_START; end < END_COUNT; end++) {
        struct point point = point_of(scene->query.ends[end].state);
        if (option_given(options, OPTION_METRES)) {
            point = frame_to_metres(&scene->frame, point);
        }
        if (scene->query.ends[end].placed) {
            printf("%-9s %s,%s\n", end_names[end], number_text(point.x, 4).text,
                   number_text(point.y, 4).text);
        }
    }
    if (document->format == FORMAT_SCENE) {
        printf("title     %s\n", scene->title);
        for (size_t i = 0; i < scene->planner_count; i++) {
            char text[CHOICE_TEXT_SIZE];
            choice_text(&scene->planners[i], false, text, sizeof text);
            printf("planner   %s\n", text);
        }
    }
}

static void print_info(const struct options *options, const struct document *document) {
    const struct grid *grid = &document->scene.world.grid;
    const struct frame *frame = &document->scene.frame;
    printf("format    %s\n", format_name(document->format));
    printf("size      %d x %d cells\n", grid->width, grid->height);
    printf("free      %s\n", number_grouped(free_count(grid)).text);
    printf("blocked   %s\n", number_grouped(grid->wall_count).text);
    printf("unknown   %s\n", number_grouped(grid->unknown_count).text);
    if (grid->terrain_count > 0) {
        printf("terrain   %s of the free cells\n", number_grouped(grid->terrain_count).text);
    }
    if (frame->resolution > 0) {
        printf("frame     %g m a cell; bottom left corner at %g,%g; yaw %g\n", frame->resolution,
               frame->origin.x, frame->origin.y, frame->yaw);
    }
    if (document->scenario.count > 0) {
        printf("queries   %s\n", number_grouped(document->scenario.count).text);
    }
    print_scene(options, document);
    for (size_t i = 0; i < document->note_count; i++) {
        printf("note      %s\n", document->notes[i].message);
    }
}

enum exit_status command_info(const struct options *options, struct document *document,
                              struct error *error) {
    if (option_given(options, OPTION_JSON)) {
        return json_print(info_json(options, document), error) ? EXIT_DONE : EXIT_ERROR;
    }
    print_info(options, document);
    return EXIT_DONE;
}
