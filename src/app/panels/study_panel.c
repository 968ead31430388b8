#include "app/panels/study_panel.h"

#include "app/ui/widgets.h"
#include "base/number.h"
#include "draw/charts/quartile_plot.h"
#include "run/explain/amount.h"

void study_plots(const struct seed_study *study, struct ui *ui, struct rect *column, double height,
                 int *by_time) {
    static const char *const axes[] = {"step", "time", NULL};
    struct rect heading =
        ui_heading(ui, column, label_format("COST OVER %d SEEDS, BY", STUDY_SEEDS).text);
    ui_choice(ui, rect_cut_right(&heading, 110), "Axis",
              "The line is the median cost. Half of the runs lie within the band.", axes, by_time);
    quartile_plot_costs(ui->canvas, rect_cut_top(column, height * 0.6), &study->curves[*by_time],
                        *by_time, ui->theme);
    text_line(ui->canvas, rect_cut_top(column, 18), ALIGN_LEFT, bold(11, ui->theme->muted),
              "RUNS WITH A PATH, %");
    quartile_plot_successes(ui->canvas, rect_cut_top(column, height * 0.4 - 10),
                            &study->curves[*by_time], *by_time, ui->theme);
}

const char *const study_row_names[STUDY_ROWS] = {"Solved", "Median cost", "Median ms",
                                                 "Median checks", "Collided"};

struct label study_cell(const struct seed_study *study, size_t lane, size_t row) {
    const struct summary *summary = &study->summaries[lane];
    if (row == 0 || row == STUDY_ROWS - 1) {
        return label_format("%zu%%",
                            100 * (row == 0 ? summary->solved : summary->collided) / summary->runs);
    }
    const enum measure measure = (enum measure)(row - 1);
    const double median = summary->measures[measure].median;
    if (measure == MEASURE_CHECKS) {
        return number_grouped((uint64_t)median);
    }
    return isinf(median) ? label_format("–")
                         : amount_text(median * (measure == MEASURE_SECONDS ? 1000 : 1), 2);
}
