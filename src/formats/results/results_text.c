#include "formats/results/results_text.h"

#include "base/number.h"
#include "formats/results/trace.h"

#include <ctype.h>
#include <time.h>

static struct label finite_text(double value) {
    return isfinite(value) ? number_exact(value) : (struct label){{0}};
}

void results_write_csv(const struct results *results, FILE *file) {
    fputs("planner,query,seed,status", file);
    for (size_t measure = 0; measure < MEASURES; measure++) {
        fprintf(file, ",%s", measure_names[measure]);
    }
    putc('\n', file);
    for (size_t i = 0; i < results_count(results); i++) {
        const struct trial_key key = results_key(results, i);
        if (results->trials[i].status == PS_RUNNING) {
            continue;
        }
        csv_write_text(file, results->planners[key.planner]);
        fprintf(file, ",%zu,%llu,%s", key.query + 1, (unsigned long long)key.seed,
                status_name(results->trials[i].status));
        for (size_t measure = 0; measure < MEASURES; measure++) {
            fprintf(file, ",%s", finite_text(results->trials[i].measures[measure]).text);
        }
        putc('\n', file);
    }
}

// The reader takes a name as one word, and puts some into SQL as they stand.
static void write_word(FILE *file, const char *text) {
    for (; *text; text++) {
        putc(isalnum((unsigned char)*text) || strchr(".=-", *text) ? *text : '_', file);
    }
}

// The numbers of ompl::base::PlannerStatus.
static int ompl_status(enum ps_status status) {
    enum { TIMEOUT = 4, EXACT_SOLUTION = 6, CRASH = 7, INFEASIBLE = 9 };
    switch (status) {
    case PS_SOLVED:
        return EXACT_SOLUTION;
    case PS_NO_PATH:
        return INFEASIBLE;
    case PS_OUT_OF_MEMORY:
        return CRASH;
    default:
        return TIMEOUT;
    }
}

// Each value of a run is followed by a semicolon and a space, the last one too.
static void write_runs(FILE *file, const struct trial *trials, size_t count, size_t ran) {
    fprintf(file,
            "10 properties for each run\nbest cost REAL\ntime REAL\ncollision checks INTEGER\n"
            "iterations INTEGER\nexpansions INTEGER\ngraph states INTEGER\n"
            "colliding stretches INTEGER\nsolution length REAL\nsolved BOOLEAN\nstatus ENUM\n%zu "
            "runs\n",
            ran);
    for (const struct trial *trial = trials; trial < trials + count; trial++) {
        const bool solved = trial->status == PS_SOLVED;
        for (size_t measure = 0; measure <= MEASURES && trial->status != PS_RUNNING; measure++) {
            fprintf(file, "%s; ", finite_text(trial->measures[measure % MEASURES]).text);
        }
        if (trial->status != PS_RUNNING) {
            fprintf(file, "%d; %d; \n", solved, ompl_status(trial->status));
        }
    }
    fprintf(file,
            "3 progress properties for each run\nbest cost REAL\niterations INTEGER\ntime "
            "REAL\n%zu runs\n",
            ran);
    for (const struct trial *trial = trials; trial < trials + count; trial++) {
        for (size_t i = 0; i < trial->improvements.count; i++) {
            const struct improvement *better = &trial->improvements.items[i];
            // The reader keeps one row for each time.
            if (i + 1 == trial->improvements.count || better[1].seconds > better->seconds) {
                fprintf(file, "%s,%.0f,%s,;", number_exact(better->cost).text, better->step,
                        number_exact(better->seconds).text);
            }
        }
        fputs(trial->status == PS_RUNNING ? "" : "\n", file);
    }
}

void results_write_log(const struct results *results, FILE *file) {
    const size_t each = results->queries * results->seeds;
    const time_t now = time(NULL);
    char date[32] = "";
    double total = 0;
    double longest = 0;
    strftime(date, sizeof date, "%Y-%m-%d %H:%M:%S", gmtime(&now));
    for (size_t i = 0; i < results_count(results); i++) {
        total += results->trials[i].measures[MEASURE_SECONDS];
        longest = max_real(longest, results->trials[i].measures[MEASURE_SECONDS]);
    }
    fputs("Pathscope version " PATHSCOPE_VERSION "\nExperiment ", file);
    write_word(file, *results->title ? results->title : "untitled");
    fprintf(file,
            "\n0 experiment properties\nRunning on unknown\nStarting at %s\n<<<|\n%zu seeds on %zu "
            "queries\n|>>>\n<<<|\n|>>>\n%llu is the random seed\n%f seconds per run\n0 MB per "
            "run\n%zu runs per planner\n%f seconds spent to collect the data\n",
            date, results->seeds, results->queries, (unsigned long long)results->first_seed,
            longest, each, total);
    fprintf(
        file,
        "1 enum type\nstatus|Unknown status|Invalid start|Invalid goal|Unrecognized goal "
        "type|Timeout|Approximate solution|Exact solution|Crash|Abort|Infeasible\n%zu planners\n",
        results->planner_count);
    for (size_t planner = 0; planner < results->planner_count; planner++) {
        size_t ran = 0;
        for (size_t i = 0; i < each; i++) {
            ran += results->trials[planner * each + i].status != PS_RUNNING;
        }
        write_word(file, results->planners[planner]);
        fputs("\n0 common properties\n", file);
        write_runs(file, results->trials + planner * each, each, ran);
        fputs(".\n", file);
    }
}
