#include "base/embedded.h"
#include "cli/commands.h"
#include "formats/load.h"

#include <string.h>

static const struct {
    const char *call;
    const char *help;
} usages[COMMAND_COUNT] = {
    [COMMAND_WINDOW] = {"[FILE]", "open the window; without FILE, on an example"},
    [COMMAND_PLAN] = {"plan FILE", "run to the end and print the result"},
    [COMMAND_RECORD] = {"record FILE -o OUT",
                        ".gif .mp4 .webm; a .png or .svg still; frame%04d.png"},
    [COMMAND_INFO] = {"info FILE", "show how a file was understood"},
    [COMMAND_SCEN] = {"scen FILE.scen", "solve a Moving AI scenario, and check each length"},
    [COMMAND_BENCH] = {"bench FILE", "run many seeds; -o .csv .json .log .svg .png"},
    [COMMAND_MERGE] = {"merge FILE.json...", "join the parts of a bench made with --shard"},
    [COMMAND_CHECK] = {"check FILE.py...", "test planners, and write a scene for each failure"},
    [COMMAND_EXPORT] = {"export FILE -o OUT", "write a scene, the map, or the path as CSV"},
    [COMMAND_PLANNERS] = {"planners", "list the planners and their parameters"},
};

static void print_option(const struct option_spec *spec) {
    const struct label letter = label_format("-%c, ", spec->letter);
    const struct label call = label_format("%s--%s %s", spec->letter ? letter.text : "", spec->name,
                                           spec->value ? spec->value : "");
    printf("  %-35s %s\n", call.text, spec->help);
}

static void print_names(const char *heading, const struct embedded_file *files) {
    enum { WIDTH = 90 };
    fputs(heading, stdout);
    for (int column = WIDTH; files->name; files++) {
        column = column + (int)strlen(files->name) < WIDTH ? column : printf("\n ");
        column += printf(" %s", files->name);
    }
    putchar('\n');
}

void print_help(enum command command) {
    const bool everything = command == COMMAND_WINDOW;
    puts(everything ? "Pathscope shows path planners at work, step by step.\n\nUsage:" : "Usage:");
    for (enum command each = COMMAND_WINDOW; each < COMMAND_COUNT; each++) {
        if (everything || each == command) {
            printf("  pathscope %-25s %s\n", usages[each].call, usages[each].help);
        }
    }
    if (command < COMMAND_CHECK && command != COMMAND_MERGE) {
        print_names("\nFILE is a map, a scene, or a bundled scene:", embedded_scenes);
        print_names("or a bundled lesson, as " LESSON_PREFIX "NAME:", embedded_lessons);
    }
    puts("\nOptions:");
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        if (everything || option_specs[i].commands >> command & 1) {
            print_option(&option_specs[i]);
        }
    }
    puts("\nExit status: 0 done; 1 no path, a scenario's length differed, or a check failed; 2 a "
         "wrong\n"
         "call, bad input or a failed write.");
}
