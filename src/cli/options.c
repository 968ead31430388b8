#include "cli/options.h"

#include "base/number.h"
#include "run/results.h"

#include <assert.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

const char *const command_names[] = {"",      "plan",   "record", "info",     "scen", "bench",
                                     "merge", "export", "check",  "planners", NULL};

enum command_set {
    WINDOW = 1 << COMMAND_WINDOW,
    PLAN = 1 << COMMAND_PLAN,
    RECORD = 1 << COMMAND_RECORD,
    INFO = 1 << COMMAND_INFO,
    SCEN = 1 << COMMAND_SCEN,
    EXPORT = 1 << COMMAND_EXPORT,
    PLANNERS = 1 << COMMAND_PLANNERS,
    BENCH = 1 << COMMAND_BENCH,
    MERGE = 1 << COMMAND_MERGE,
    CHECK = 1 << COMMAND_CHECK,
    WITH_QUERY = WINDOW | BENCH | PLAN | RECORD | INFO | EXPORT,
    WITH_FILE = WITH_QUERY | SCEN,
    ALL = WITH_FILE | MERGE | CHECK | PLANNERS,
};

const struct option_spec option_specs[OPTION_COUNT] = {
    [OPTION_START] = {"start", "X,Y", 0, WITH_QUERY,
                      "column and row, from 0 at the top left; or a node's name"},
    [OPTION_GOAL] = {"goal", "X,Y", 0, WITH_QUERY, "written in the same way as --start"},
    [OPTION_PLANNER] = {"planner", "NAME[:key=value,...]", 'p', WITH_FILE | CHECK,
                        "default astar; repeat it to compare"},
    [OPTION_SEED] = {"seed", "N", 0, WITH_FILE, "the same seed gives the same run; default 1"},
    [OPTION_MOVES] = {"moves", "4|8", 0, WITH_FILE, "8 allows diagonal moves, and is the default"},
    [OPTION_CUT_CORNERS] = {"cut-corners", "never|one|always", 0, WITH_FILE,
                            "whether a diagonal move may pass blocked cells"},
    [OPTION_DIAGONAL_COST] = {"diagonal-cost", "C", 0, WITH_FILE, "default the square root of 2"},
    [OPTION_WALLS] = {"walls", "CHARS", 0, WITH_FILE, "text mazes: these characters are the walls"},
    [OPTION_READ] = {"read", "HOW", 0, WITH_FILE,
                     "tables: occupancy, free, cost, probability, grey, edges or circles"},
    [OPTION_THRESHOLD] = {"threshold", "N", 0, WITH_FILE,
                          "images: grey above N is free; default 127"},
    [OPTION_INVERT] = {"invert", NULL, 0, WITH_FILE, "images: light is wall, and dark is free"},
    [OPTION_RESIZE] = {"resize", "F", 0, WITH_FILE, "images: scale by F first"},
    [OPTION_UNKNOWN] = {"unknown", "blocked|free", 0, WITH_FILE, "unknown cells; default blocked"},
    [OPTION_METRES] = {"metres", NULL, 0, WITH_QUERY,
                       "ROS maps: give places and lengths in metres"},
    [OPTION_ROBOT_RADIUS] = {"robot-radius", "R", 0, WITH_QUERY, "a disc robot; 0 for a point"},
    [OPTION_ARM] = {"arm", "X,Y,L1,L2,...", 0, WITH_QUERY,
                    "an arm's base and links; start and goal are angles"},
    [OPTION_CELL_SIZE] = {"cell-size", "C", 0, WITH_QUERY,
                          "the size of a search's cells, over shapes or joints"},
    [OPTION_CHASE] = {"chase", NULL, 0, WITH_QUERY,
                      "the goal flees, or follows --stops; ARA* by default"},
    [OPTION_MOVE_MS] = {"move-ms", "MS", 0, WITH_QUERY,
                        "a chase's time for each move; default 200"},
    [OPTION_MOVE_EXPANSIONS] = {"move-expansions", "N", 0, WITH_QUERY,
                                "a chase's expansions for each move, instead of time"},
    [OPTION_MAX_MOVES] = {"max-moves", "N", 0, WITH_QUERY,
                          "give up a chase or a drive after N moves"},
    [OPTION_SENSOR] = {"sensor", "R", 0, WITH_QUERY,
                       "drive, seeing only R cells far; D* Lite by default"},
    [OPTION_STOPS] = {"stops", "X,Y/X,Y/...", 0, WITH_QUERY, "further goals, for a tour"},
    [OPTION_NO_RETURN] = {"no-return", NULL, 0, WITH_QUERY, "the tour need not end at its start"},
    [OPTION_MAX_NODES] = {"max-nodes", "N", 0, WITH_QUERY,
                          "a puzzle's memory limit; default 4000000 boards"},
    [OPTION_MAP] = {"map", "FILE", 0, WITH_FILE, "scenarios: use this map, not the one named"},
    [OPTION_QUERY] = {"query", "N", 0, WITH_FILE, "scenarios: use only this query, from 1"},
    [OPTION_OUTPUT] = {"output", "FILE", 'o', RECORD | EXPORT | BENCH | MERGE | CHECK,
                       "the file to write; for check, a folder, or a .csv or .xml table"},
    [OPTION_AS] = {"as", "scene|png|movingai|ros|path", 0, EXPORT,
                   "what to write; by default, the extension decides"},
    [OPTION_TRACE] = {"trace", "FILE", 0, PLAN, "every event, as .csv or Posthoc's .trace.json"},
    [OPTION_SIZE] = {"size", "WxH", 0, RECORD | WINDOW | BENCH | MERGE, "in pixels"},
    [OPTION_FPS] = {"fps", "N", 0, RECORD, "frames a second; default 20 for GIF, else 30"},
    [OPTION_DURATION] = {"duration", "S", 0, RECORD,
                         "in seconds; default 10, or what a lesson needs"},
    [OPTION_STEP] = {"step", "N", 0, RECORD, "the step that a still shows; default the last"},
    [OPTION_STEPS] = {"steps", "FIRST,LAST", 0, RECORD, "animate only these steps"},
    [OPTION_REGION] = {"region", "X0,Y0,X1,Y1", 0, RECORD, "show only this part of the map"},
    [OPTION_TITLE] = {"title", "TEXT", 0, RECORD | EXPORT | BENCH,
                      "a title to use instead of the scene's"},
    [OPTION_SHOW] =
        {"show", "LIST", 0, RECORD,
         "of title, settings, legend, counts, captions, sentence, pseudocode, plot; or none"},
    [OPTION_LAYERS] = {"layers", "LIST", 0, WINDOW | RECORD | EXPORT,
                       "such as open,path or +refused,-parents"},
    [OPTION_COLOUR_BY] = {"colour-by", "WHAT", 0, WINDOW | RECORD | EXPORT,
                          "of closed cells and trees: cost, age or flat"},
    [OPTION_THEME] = {"theme", "NAME", 0, WINDOW | RECORD | BENCH | MERGE,
                      "light, dark or high-contrast"},
    [OPTION_SCALE] = {"scale", "F", 0, WINDOW, "the size of the interface; default 1"},
    [OPTION_PRESENT] = {"present", NULL, 0, WINDOW, "start in presentation mode"},
    [OPTION_NO_MOTION] = {"no-motion", NULL, 0, WINDOW | RECORD,
                          "do not animate steps, or make recent work glow"},
    [OPTION_SEEDS] = {"seeds", "N", 0, BENCH,
                      "seeds to run, from --seed; default 20 (scenarios: 1)"},
    [OPTION_THREADS] = {"threads", "N", 0, BENCH, "default: one for each core"},
    [OPTION_SHARD] = {"shard", "I/N", 0, BENCH, "split the runs into N parts, and do only part I"},
    [OPTION_PLUGIN] = {"plugin", "FILE", 0, WITH_FILE | CHECK | PLANNERS,
                       "run a planner from a Python file or a shared library"},
    [OPTION_OPTIMAL] = {"optimal", NULL, 0, CHECK,
                        "require the cheapest path, even if no bound is claimed"},
    [OPTION_TIMEOUT] = {"timeout", "S", 0, CHECK,
                        "the most seconds that one run may take; default 20"},
    [OPTION_JSON] = {"json", NULL, 0, PLAN | BENCH | MERGE | CHECK | INFO | SCEN | PLANNERS,
                     "print one JSON value, and nothing else"},
    [OPTION_HELP] = {"help", NULL, 'h', ALL, "show this help, or the help of one command"},
    [OPTION_VERSION] = {"version", NULL, 0, ALL, "show the version"},
};

// Clear of the letters that getopt_long also returns.
enum { FIRST_CODE = 256 };

static struct label option_name(enum option_id id) {
    return label_format("--%s", option_specs[id].name);
}

static struct label word_typed(const char *argument) {
    const size_t length = strcspn(argument, "=");
    return label_format("%.*s", length < 80 ? (int)length : 80, argument);
}

static bool refuse_unknown(const char *argument, struct error *error) {
    const struct label word = word_typed(argument);
    const char *bare = word.text + strspn(word.text, "-");
    const char *names[OPTION_COUNT + 1] = {0};
    const char *similar = NULL;
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        names[i] = option_specs[i].name;
        if (!similar && strlen(bare) > 1 && strncmp(names[i], bare, strlen(bare)) == 0) {
            similar = names[i];
        }
    }
    similar = similar ? similar : text_similar_word(names, bare);
    if (similar && strcmp(word.text, label_format("--%s", similar).text) == 0) {
        return FAIL(error, "%s takes no value", word.text);
    }
    if (similar) {
        return FAIL(error, "unknown option '%s'; did you mean '--%s'?", word.text, similar);
    }
    return FAIL(error, "unknown option '%s'; 'pathscope --help' lists the options", word.text);
}

static enum option_id id_of(int code) {
    for (enum option_id id = OPTION_START; id < OPTION_COUNT; id++) {
        if (code == FIRST_CODE + (int)id || (code != 0 && code == option_specs[id].letter)) {
            return id;
        }
    }
    return OPTION_COUNT;
}

static bool take_option(struct options *options, int code, const char *argument,
                        struct error *error) {
    const enum option_id id = id_of(code == ':' ? optopt : code);
    // An abbreviation that works today could become ambiguous when an option is added.
    if (id == OPTION_COUNT ||
        (argument[1] == '-' && strcmp(word_typed(argument).text, option_name(id).text) != 0)) {
        return refuse_unknown(argument, error);
    }
    if (code == ':') {
        return FAIL(error, "%s needs a value: %s", option_name(id).text, option_specs[id].value);
    }
    options->values[id] = option_specs[id].value ? optarg : "";
    struct words *list = id == OPTION_PLANNER  ? &options->planners
                         : id == OPTION_OUTPUT ? &options->outputs
                                               : &options->plugins;
    return (id != OPTION_PLANNER && id != OPTION_OUTPUT && id != OPTION_PLUGIN) ||
           ARRAY_PUSH(list, optarg) || FAIL_MEMORY(error);
}

static bool take_word(struct options *options, const char *word, struct error *error) {
    const int command = *word ? text_find_word(command_names, word) : -1;
    if (command > 0 && options->command == COMMAND_WINDOW && !options->file) {
        options->command = (enum command)command;
        return true;
    }
    if (options->file && options->command == COMMAND_WINDOW && !file_path_exists(options->file)) {
        return FAIL_UNKNOWN(error, "command", options->file, command_names + 1);
    }
    if ((options->file && options->command != COMMAND_MERGE && options->command != COMMAND_CHECK) ||
        options->command == COMMAND_PLANNERS) {
        return FAIL(error,
                    "unexpected '%.200s'; give one file, and no spaces in a value such as 3,4",
                    word);
    }
    options->file = word;
    return ARRAY_PUSH(&options->files, word) || FAIL_MEMORY(error);
}

static bool check_call(const struct options *options, struct error *error) {
    const enum command command = options->command;
    if (option_given(options, OPTION_HELP) || option_given(options, OPTION_VERSION)) {
        return true;
    }
    for (enum option_id id = OPTION_START; id < OPTION_COUNT; id++) {
        if (option_given(options, id) && !(option_specs[id].commands >> command & 1)) {
            return FAIL(error, "%s does not go with %s; 'pathscope %s%s--help' lists what does",
                        option_name(id).text, command ? command_names[command] : "the window",
                        command_names[command], command ? " " : "");
        }
    }
    if (!options->file && command != COMMAND_WINDOW && command < COMMAND_CHECK) {
        return FAIL(error, "%s needs a file, as in 'pathscope %s FILE'", command_names[command],
                    command_names[command]);
    }
    const int most_planners = command == COMMAND_BENCH ? STUDY_MOST_PLANNERS : SCENE_MAX_PLANNERS;
    if (options->planners.count > (size_t)most_planners && command != COMMAND_CHECK) {
        return FAIL(error, "at most %d planners can be compared", most_planners);
    }
    if (options->outputs.count > 1 && command != COMMAND_BENCH && command != COMMAND_MERGE &&
        command != COMMAND_CHECK) {
        return FAIL(error, "%s writes to one place; give -o once", command_names[command]);
    }
    if ((command == COMMAND_PLAN || command == COMMAND_SCEN) && options->planners.count > 1) {
        return FAIL(error,
                    "%s runs one planner; to compare several, use the window, record or bench",
                    command_names[command]);
    }
    return true;
}

bool options_parse(struct options *options, int argc, char **argv, struct error *error) {
    struct option table[OPTION_COUNT + 1] = {{0}};
    for (int i = 0; i < OPTION_COUNT; i++) {
        table[i] = (struct option){option_specs[i].name,
                                   option_specs[i].value ? required_argument : no_argument, NULL,
                                   FIRST_CODE + i};
    }
    *options = (struct options){0};
    // The leading "-" has words returned in order, as code 1; ":" tells of a missing value.
    for (int at = optind, code = 0; (code = getopt_long(argc, argv, "-:p:o:h", table, NULL)) != -1;
         at = optind) {
        if (!(code == 1 ? take_word(options, optarg, error)
                        : take_option(options, code, argv[at], error))) {
            return false;
        }
    }
    for (int at = optind; at < argc; at++) {
        if (!take_word(options, argv[at], error)) {
            return false;
        }
    }
    return check_call(options, error);
}

void options_finish(struct options *options) {
    free(options->files.items);
    free(options->planners.items);
    free(options->outputs.items);
    free(options->plugins.items);
}

enum option_id option_named(const char *name) {
    enum option_id id = 0;
    while (id + 1 < OPTION_COUNT && strcmp(option_specs[id].name, name) != 0) {
        id++;
    }
    assert(strcmp(option_specs[id].name, name) == 0);
    return id;
}

bool option_real(const struct options *options, enum option_id id, double low, double high,
                 double *value, struct error *error) {
    return !option_given(options, id) ||
           number_parse_real(option_name(id).text, options->values[id], low, high, value, error);
}

bool option_whole(const struct options *options, enum option_id id, double low, double high,
                  double *value, struct error *error) {
    return !option_given(options, id) ||
           number_parse_whole(option_name(id).text, options->values[id], low, high, value, error);
}

bool option_word(const struct options *options, enum option_id id, const char *const *words,
                 int *index, struct error *error) {
    return !option_given(options, id) ||
           word_parse(option_name(id).text, options->values[id], words, index, error);
}

bool option_tuple(const struct options *options, enum option_id id, const char *separators,
                  double *values, size_t count, struct error *error) {
    return !option_given(options, id) ||
           number_parse_tuple(options->values[id], separators, values, count) ||
           FAIL(error, "%s must be %zu numbers, written %s, not '%.60s'", option_name(id).text,
                count, option_specs[id].value, options->values[id]);
}
