// The commands bench and merge, which end in the same report.
#include "base/containers/hash.h"
#include "base/number.h"
#include "cli/commands.h"
#include "cli/results_json.h"
#include "cli/setup.h"
#include "formats/maps/scenario.h"
#include "formats/results/results_text.h"
#include "formats/scene/scene_file.h"
#include "platform/clock.h"
#include "platform/interrupt.h"
#include "platform/output.h"
#include "record/recorder.h"
#include "record/study_figure.h"
#include "run/study.h"

#include <stdlib.h>

enum { USUAL_SEEDS = 20 };

struct look {
    struct theme theme;
    int width;
    int height;
};

static bool read_look(const struct options *options, struct look *look, struct error *error) {
    static const char *const endings[] = {".csv", ".json", ".log", ".svg", ".png"};
    for (size_t i = 0; i < options->outputs.count; i++) {
        bool is_known = false;
        for (size_t k = 0; k < COUNT_OF(endings); k++) {
            is_known |= text_has_suffix(options->outputs.items[i], endings[k]);
        }
        if (!is_known) {
            return FAIL(error, "%s: name it .csv, .json, .log for OMPL's tools, .svg or .png",
                        options->outputs.items[i]);
        }
        // A study may take hours, so a file that cannot be written is found out first.
        struct output probe;
        if (!output_open(&probe, options->outputs.items[i], error)) {
            return false;
        }
        output_discard(&probe);
    }
    *look = (struct look){.width = 1280, .height = 720};
    return setup_theme(options, &look->theme, error) &&
           setup_size(options, RECORD_SMALLEST, RECORD_LARGEST, &look->width, &look->height, error);
}

static bool write_output(const struct results *results, const struct look *look, const char *path,
                         struct error *error) {
    struct output output;
    if (text_has_suffix(path, ".svg") || text_has_suffix(path, ".png")) {
        return study_figure_save(results, &look->theme, look->width, look->height, path, error);
    }
    if (!output_open(&output, path, error)) {
        return false;
    }
    bool is_whole = true;
    if (text_has_suffix(path, ".json")) {
        is_whole = json_write(results_to_json(results), output.file, error);
    } else {
        (text_has_suffix(path, ".csv") ? results_write_csv : results_write_log)(results,
                                                                                output.file);
    }
    is_whole = is_whole && output_commit(&output, error);
    output_discard(&output);
    return is_whole;
}

static struct label spread_text(struct spread spread, double scale, int decimals) {
    if (isinf(spread.median)) {
        return label_format("-");
    }
    return label_format("%.25s (%.25s-%.25s)", number_text(spread.median * scale, decimals).text,
                        number_text(spread.low * scale, decimals).text,
                        number_text(spread.high * scale, decimals).text);
}

static bool print_table(const struct results *results, struct error *error) {
    int width = (int)strlen("planner");
    for (size_t i = 0; i < results->planner_count; i++) {
        width = max_int(width, (int)strlen(results->planners[i]));
    }
    printf("Medians, with the quartiles in brackets.\n%-*s  %-16s  %-26s  %-22s  %s\n", width,
           "planner", "solved", "cost", "milliseconds", "collision checks");
    for (size_t i = 0; i < results->planner_count; i++) {
        struct summary summary;
        if (!results_summarise(results, i, &summary)) {
            return FAIL_MEMORY(error);
        }
        printf("%-*s  %-16s  %-26s  %-22s  %s\n", width, results->planners[i],
               label_format("%zu/%zu %.0f%%", summary.solved, summary.runs,
                            100 * (double)summary.solved / fmax(1, (double)summary.runs))
                   .text,
               spread_text(summary.measures[MEASURE_COST], 1, 2).text,
               spread_text(summary.measures[MEASURE_SECONDS], 1000, 2).text,
               spread_text(summary.measures[MEASURE_CHECKS], 1, 0).text);
    }
    return true;
}

static enum exit_status report(const struct options *options, const struct results *results,
                               const struct look *look, struct error *error) {
    for (size_t i = 0; i < options->outputs.count; i++) {
        if (!write_output(results, look, options->outputs.items[i], error)) {
            return EXIT_ERROR;
        }
    }
    for (size_t i = 0; i < results->planner_count; i++) {
        struct summary summary;
        if (results_summarise(results, i, &summary) && summary.collided > 0) {
            fprintf(stderr,
                    "pathscope: warning: %zu of the paths of %s meet an obstacle, and are counted "
                    "as solved anyway\n",
                    summary.collided, results->planners[i]);
        }
    }
    return (option_given(options, OPTION_JSON) ? json_print(results_to_json(results), error)
                                               : print_table(results, error))
               ? EXIT_DONE
               : EXIT_ERROR;
}

static bool read_plan(const struct options *options, const struct document *document,
                      struct study_plan *plan, struct error *error) {
    double seeds = document->scenario.count > 0 ? 1 : USUAL_SEEDS;
    double threads = study_core_count();
    double shard[] = {1, 1};
    if (!option_whole(options, OPTION_SEEDS, 1, STUDY_MOST_TRIALS, &seeds, error) ||
        !option_whole(options, OPTION_THREADS, 1, 256, &threads, error) ||
        !option_tuple(options, OPTION_SHARD, "/", shard, 2, error)) {
        return false;
    }
    if (shard[0] < 1 || shard[0] > shard[1] || shard[1] > STUDY_MOST_TRIALS ||
        shard[0] != floor(shard[0]) || shard[1] != floor(shard[1])) {
        return FAIL(error, "--shard must be I/N, with I from 1 to N, such as 2/8");
    }
    for (size_t i = 0; i < options->outputs.count; i++) {
        if (!setup_protect_input(options, document, options->outputs.items[i], error)) {
            return false;
        }
    }
    *plan = (struct study_plan){.planners = document->scene.planners,
                                .planner_count = document->scene.planner_count,
                                .seeds = (size_t)seeds,
                                .shard = (size_t)shard[0] - 1,
                                .shards = (size_t)shard[1],
                                .threads = (int)threads};
    return true;
}

// A scenario's queries that are not blocked, unless the options give a query; and otherwise the
// scene's. NULL when memory runs out.
static struct study_query *list_queries(const struct options *options,
                                        const struct document *document, size_t *count) {
    const struct scenario *scenario = &document->scenario;
    const bool is_typed = option_given(options, OPTION_START) || option_given(options, OPTION_GOAL);
    struct scene scene = document->scene;
    struct study_query *queries = calloc(scenario->count + 1, sizeof *queries);
    *count = 0;
    for (size_t i = 0; queries && !is_typed && i < scenario->count; i++) {
        if ((!option_given(options, OPTION_QUERY) || i == scenario->chosen) &&
            scenario_query_is_free(&scenario->items[i], &scene)) {
            scenario_place(&scenario->items[i], &scene);
            queries[(*count)++] = (struct study_query){scene.query, scenario->items[i].length};
        }
    }
    if (queries && *count == 0) {
        queries[(*count)++] = (struct study_query){scene.query, 0};
    }
    return queries;
}

// Of the scene and the queries.
static uint64_t fingerprint(const struct scene *scene, const struct study_plan *plan) {
    uint64_t hash = scene_fingerprint(scene);
    for (size_t i = 0; i < END_COUNT * plan->query_count; i++) {
        const struct label place =
            world_state_text(&scene->world, plan->queries[i / 2].query.ends[i % 2].state);
        hash = hash_bytes(hash, place.text, strlen(place.text) + 1);
    }
    return hash;
}

enum exit_status command_bench(const struct options *options, struct document *document,
                               struct error *error) {
    struct planner_config planners[STUDY_MOST_PLANNERS];
    struct study_plan plan;
    struct look look;
    if (!setup_need_query(options, &document->scene, error) ||
        !read_plan(options, document, &plan, error) || !read_look(options, &look, error) ||
        !setup_planners(options, &document->scene, planners, COUNT_OF(planners), error)) {
        return EXIT_ERROR;
    }
    struct study_query *queries = list_queries(options, document, &plan.query_count);
    if (!queries) {
        (void)FAIL_MEMORY(error);
        return EXIT_ERROR;
    }
    plan.queries = queries;
    plan.planners = options->planners.count > 0 ? planners : plan.planners;
    plan.planner_count = options->planners.count > 0 ? options->planners.count : plan.planner_count;
    interrupt_catch();
    struct study *study = study_start(&document->scene, &plan, error);
    enum exit_status status = EXIT_ERROR;
    while (study && !study_results(study) && !interrupt_requested()) {
        progress_show("running", study_progress(study));
        study_work(study, clock_seconds() + 0.5);
        clock_pause(0.02);
    }
    progress_clear();
    if (study && study_results(study) && study_check(study, error)) {
        study_results(study)->fingerprint = fingerprint(&document->scene, &plan);
        setup_print_notes(document, document->scene.planner_count);
        status = report(options, study_results(study), &look, error);
    }
    study_destroy(study);
    free(queries);
    return status;
}

enum exit_status command_merge(const struct options *options, struct error *error) {
    struct results results = {0};
    struct look look;
    bool read = read_look(options, &look, error);
    for (size_t i = 0; i < options->files.count && read; i++) {
        read = results_merge_file(&results, options->files.items[i], error);
        for (size_t k = 0; k < options->outputs.count && read; k++) {
            read = !file_path_is_same_file(options->files.items[i], options->outputs.items[k]) ||
                   FAIL(error, "%s: this is a file being read; write to another name",
                        options->outputs.items[k]);
        }
    }
    size_t missing = 0;
    for (size_t i = 0; read && results.trials && i < results_count(&results); i++) {
        missing += results.trials[i].status == PS_RUNNING;
    }
    read = read &&
           (missing == 0 ||
            FAIL(error, "%zu of the study's %zu runs are in none of these files; give every shard",
                 missing, results_count(&results)));
    interrupt_catch();
    const enum exit_status status = read ? report(options, &results, &look, error) : EXIT_ERROR;
    results_finish(&results);
    return status;
}
