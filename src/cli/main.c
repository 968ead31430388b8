#include "cli/commands.h"
#include "cli/setup.h"
#include "formats/load.h"
#include "formats/plugin_job.h"
#include "platform/clock.h"
#include "platform/interrupt.h"
#include "platform/output.h"
#include "run/explain/first_difference.h"

#include <errno.h>
#include <string.h>

static void note_first_difference(const struct scene *scene) {
    struct first_difference *difference =
        scene_has_query(scene) ? first_difference_create(scene) : NULL;
    if (difference && first_difference_work(difference, NO_DEADLINE) && *difference->how.text) {
        fprintf(stderr, "pathscope: note: %s\n", difference->how.text);
    }
    first_difference_destroy(difference);
}

static enum exit_status run_on_file(const struct options *options, struct error *error) {
    static enum exit_status (*const commands[COMMAND_COUNT])(const struct options *,
                                                             struct document *, struct error *) = {
        [COMMAND_WINDOW] = command_window, [COMMAND_PLAN] = command_plan,
        [COMMAND_RECORD] = command_record, [COMMAND_INFO] = command_info,
        [COMMAND_SCEN] = command_scen,     [COMMAND_BENCH] = command_bench,
        [COMMAND_EXPORT] = command_export,
    };
    struct document *document = setup_load(options, error);
    if (!document) {
        return EXIT_ERROR;
    }
    const enum exit_status status = commands[options->command](options, document, error);
    if (status != EXIT_ERROR &&
        (options->command == COMMAND_RECORD || options->command == COMMAND_BENCH)) {
        note_first_difference(&document->scene);
    }
    document_destroy(document);
    return status;
}

static enum exit_status dispatch(const struct options *options, struct error *error) {
    if (option_given(options, OPTION_HELP)) {
        print_help(options->command);
        return EXIT_DONE;
    }
    if (option_given(options, OPTION_VERSION)) {
        puts("pathscope " PATHSCOPE_VERSION);
        return EXIT_DONE;
    }
    if (options->command == COMMAND_CHECK) {
        return command_check(options, error);
    }
    if (!setup_plugins(options, error)) {
        return EXIT_ERROR;
    }
    switch (options->command) {
    case COMMAND_PLANNERS:
        return command_planners(options, error);
    case COMMAND_MERGE:
        return command_merge(options, error);
    default:
        return run_on_file(options, error);
    }
}

int main(int argc, char **argv) {
    worker_setup(argc, argv, plugin_job_serve);
    output_survive_size_limit();
    struct error error = {{0}};
    struct options options;
    enum exit_status status =
        options_parse(&options, argc, argv, &error) ? dispatch(&options, &error) : EXIT_ERROR;
    options_finish(&options);
    interrupt_obey();
    if ((fflush(stdout) != 0 || ferror(stdout)) && status != EXIT_ERROR) {
        error_set(&error, "cannot write to standard output: %s", strerror(errno));
        status = EXIT_ERROR;
    }
    if (status == EXIT_ERROR) {
        fprintf(stderr, "pathscope: %s\n", error.message);
    }
    return (int)status;
}
