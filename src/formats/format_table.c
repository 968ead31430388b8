#include "formats/format_table.h"

#include "formats/lists/circle_list.h"
#include "formats/lists/cmu_problem.h"
#include "formats/lists/dimacs.h"
#include "formats/lists/edge_list.h"
#include "formats/lists/uq_problem.h"
#include "formats/maps/image.h"
#include "formats/maps/movingai.h"
#include "formats/maps/pnm.h"
#include "formats/maps/scenario.h"
#include "formats/plain/npy.h"
#include "formats/plain/plain_text.h"
#include "formats/sides/side_records.h"
#include "formats/yaml_file.h"

static bool anything_else(const struct source *source) {
    (void)source;
    return true;
}

const struct format_row formats[] = {
    {"png", png_detect, .read = image_load},
    {"jpeg", jpeg_detect, .read = image_load},
    {"bmp", bmp_detect, .read = image_load},
    {"pbm", pbm_detect, .read = image_load},
    {"pgm", pgm_detect, .read = image_load},
    {"ppm", ppm_detect, .read = image_load},
    {"npy", npy_detect, .read = npy_load},
    {"scene", yaml_detect, .read = yaml_load},
    {"ros", NULL, .read = yaml_load},
    {"movingai", movingai_detect, .read = movingai_load},
    {"scen", scenario_detect, .read = scenario_load},
    {"sides", side_records_detect, side_records_load, .yields_to_grid = true},
    {"dimacs", dimacs_detect, dimacs_load, .yields_to_grid = true},
    {"cmu", cmu_problem_detect, cmu_problem_load, .yields_to_grid = true},
    {"uq", uq_problem_detect, uq_problem_load, .yields_to_grid = true},
    {"edges", edge_list_detect, edge_list_load, true, {READ_EDGES, READ_ARCS}},
    {"circles", circle_list_detect, circle_list_load, true, {READ_CIRCLES, READ_DIAMETERS}},
    {"matrix", anything_else, .read = plain_text_load},
    {"text", NULL, .read = plain_text_load},
};
CHECK_ROWS(formats, FORMAT_COUNT);

static bool claims(const struct format_row *row, const struct source *source,
                   const struct reading_options *asked) {
    const bool asks_for_list = asked->reading >= READ_EDGES;
    if (row->yields_to_grid && !asks_for_list &&
        (asked->has_walls || asked->reading != READ_INFERRED)) {
        return false;
    }
    if (asks_for_list && row->readings[0] != READ_INFERRED) {
        return asked->reading == row->readings[0] || asked->reading == row->readings[1];
    }
    return row->detect && row->detect(source);
}

enum format format_detect(const struct source *source, const struct reading_options *asked) {
    enum format format = 0;
    while (!claims(&formats[format], source, asked)) {
        format++;
    }
    return format;
}
