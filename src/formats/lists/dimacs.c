#include "formats/lists/dimacs.h"

#include "base/number.h"
#include "formats/lists/graph_draft.h"
#include "formats/lists/numbers.h"
#include "formats/load.h"
#include "formats/text/head_lines.h"

// The places in road networks are in millionths of a degree.
#define MICRODEGREE 1e-6

struct dimacs {
    struct graph_draft draft;
    enum reading asked;
    double nodes;
    double edges;
    bool has_arcs;
};

static const char *const problems[] = {"sp",  "edge", "edges", "col", "tw", "aux",
                                       "max", "min",  "asn",   "cnf", NULL};
enum { PROBLEM_PATHS = 0, PROBLEM_PLACES = 5 };

static const char *next_line(struct lines *lines) {
    const char *line = numbers_next_line(lines);
    while (line && (*line == 'c' || *line == 'C')) {
        line = numbers_next_line(lines);
    }
    return line;
}

// The first line names the problem. Returns its index, or -1, and gives the rest of the line.
static int read_problem(struct lines *lines, const char **rest) {
    const char *line = next_line(lines);
    const char *after = line ? numbers_after(line, "p") : NULL;
    for (int i = 0; after && problems[i]; i++) {
        *rest = numbers_after(after, problems[i]);
        if (*rest) {
            return i;
        }
    }
    return -1;
}

static int peek_problem(const struct source *source) {
    struct head_lines head;
    const char *rest = NULL;
    head_lines_init(&head, source);
    const int problem = read_problem(&head.lines, &rest);
    head_lines_finish(&head);
    return problem;
}

bool dimacs_detect(const struct source *source) {
    return peek_problem(source) >= 0;
}

static struct label node_name(double number) {
    return label_format("%.0f", number);
}

static bool check_node(const struct dimacs *self, double number, struct error *error) {
    return number_is_within(number, 1, self->nodes) ||
           FAIL(error, "there is no node %g; they are numbered from 1 to %.0f", number,
                self->nodes);
}

static bool read_sizes(struct dimacs *self, struct lines *lines, struct error *error) {
    const char *rest = NULL;
    const int problem = read_problem(lines, &rest);
    double sizes[2] = {0};
    if (problem >= PROBLEM_PLACES) {
        return FAIL(error, "this is a DIMACS '%s' problem, and only 'sp' and 'edge' are read",
                    problems[problem]);
    }
    if (problem < 0 || numbers_read(rest, sizes, 2) != 2 || !number_is_within(sizes[0], 1, 1e15) ||
        !number_is_within(sizes[1], 0, 1e15)) {
        return FAIL(error, "a DIMACS graph starts with 'p sp NODES ARCS' or 'p edge NODES EDGES'");
    }
    if (sizes[0] > ROADS_MOST_PLACES) {
        return FAIL(error, "it has %.0f nodes, and a road graph has at most %d", sizes[0],
                    ROADS_MOST_PLACES);
    }
    self->nodes = sizes[0];
    self->edges = sizes[1];
    self->has_arcs = problem == PROBLEM_PATHS;
    bool read = true;
    for (int number = 1; number <= (int)self->nodes && read; number++) {
        ps_node node = 0;
        read = road_names_take(&self->draft.names, node_name(number).text, &node, error);
    }
    return read;
}

static bool read_edge(struct dimacs *self, const char *line, struct error *error) {
    const char *arc = numbers_after(line, "a");
    const char *edge = arc ? arc : numbers_after(line, "e");
    const bool is_one_way = self->asked == READ_INFERRED ? arc != NULL : self->asked == READ_ARCS;
    double numbers[3] = {0};
    const size_t count = numbers_read(edge ? edge : line, numbers, 3);
    if (count != 3 && (count != 2 || self->has_arcs)) {
        return FAIL(error, "%s",
                    self->has_arcs ? "an arc is 'a FROM TO WEIGHT'" : "an edge is 'e FROM TO'");
    }
    return check_node(self, numbers[0], error) && check_node(self, numbers[1], error) &&
           draft_add_edge(&self->draft, node_name(numbers[0]).text, node_name(numbers[1]).text,
                          count == 3 ? &numbers[2] : NULL, is_one_way, error);
}

static bool read_graph(struct dimacs *self, struct lines *lines, struct error *error) {
    double count = 0;
    if (!read_sizes(self, lines, error)) {
        return false;
    }
    for (const char *line = next_line(lines); line; line = next_line(lines)) {
        // An 'n' line gives a node a weight or a colour, which paths have no use for.
        const bool is_edge = !numbers_after(line, "n");
        if (is_edge && !read_edge(self, line, error)) {
            return false;
        }
        count += is_edge;
    }
    // Some files count each edge twice, and some list each twice.
    if (count < self->edges && (self->has_arcs || 2 * count != self->edges)) {
        return FAIL(error, "it has %.0f of its %.0f edges; is the file cut off?", count,
                    self->edges);
    }
    return true;
}

static bool read_places(struct dimacs *self, struct lines *lines, struct error *error) {
    struct place_list *places = &self->draft.names.roads->places;
    const char *rest = NULL;
    double largest = 0;
    if (read_problem(lines, &rest) != PROBLEM_PLACES) {
        return FAIL(error, "DIMACS places start with 'p aux sp co NODES'");
    }
    for (const char *line = next_line(lines); line; line = next_line(lines)) {
        double numbers[3] = {0};
        rest = numbers_after(line, "v");
        if (!rest || numbers_read(rest, numbers, 3) != 3) {
            return FAIL(error, "a place is 'v NODE X Y'");
        }
        if (!check_node(self, numbers[0], error) ||
            !draft_add_place(&self->draft, node_name(numbers[0]).text, point_of(numbers + 1),
                             error)) {
            return false;
        }
        largest = max_real(largest, max_real(fabs(numbers[1]), fabs(numbers[2])));
    }
    self->draft.unit =
        largest * MICRODEGREE > 10 && largest * MICRODEGREE <= 180 ? PLACES_DEGREES : PLACES_PLAIN;
    for (size_t i = 0; i < places->count && self->draft.unit == PLACES_DEGREES; i++) {
        places->items[i].at.x *= MICRODEGREE;
        places->items[i].at.y *= MICRODEGREE;
    }
    return true;
}

typedef bool part_reader(struct dimacs *self, struct lines *lines, struct error *error);

static bool read_source(struct dimacs *self, struct source *source, part_reader *read,
                        struct error *error) {
    struct lines lines;
    lines_init(&lines, source);
    const bool is_read = read(self, &lines, error) || FAIL_IN(error, "line %zu", lines.number);
    return lines_finish(&lines, error) && is_read;
}

static bool read_partner(struct dimacs *self, const char *path, part_reader *read,
                         struct error *error) {
    struct source source;
    const bool is_read =
        source_open(&source, path, error) && read_source(self, &source, read, error);
    source_close(&source);
    document_add_map(self->draft.document, path);
    return is_read || FAIL_IN(error, "%s", file_path_name(path));
}

// Either file of a pair may be the one that was opened.
static bool read_files(struct dimacs *self, struct source *source, struct error *error) {
    const bool opened_places = peek_problem(source) == PROBLEM_PLACES;
    const char *path = source->path ? source->path : "";
    const struct file_path partner = file_path_with_extension(path, opened_places ? ".gr" : ".co");
    const bool has_partner =
        *path && file_path_exists(partner.text) && !file_path_is_same_file(path, partner.text);
    bool read = false;
    if (opened_places) {
        self->draft.places_file = file_path_name(path);
        read =
            (has_partner ||
             FAIL(error, "these are the places of a DIMACS graph; put its .gr file beside them")) &&
            read_partner(self, partner.text, read_graph, error) &&
            read_source(self, source, read_places, error);
    } else {
        self->draft.places_file = has_partner ? file_path_name(partner.text) : NULL;
        read = read_source(self, source, read_graph, error) &&
               (!has_partner || read_partner(self, partner.text, read_places, error));
    }
    read = read && draft_complete(&self->draft, error);
    self->draft.places_file = NULL;
    return read;
}

bool dimacs_load(struct source *source, const struct load_options *options,
                 struct document *document, struct error *error) {
    const enum reading asked = options->reading.reading;
    struct dimacs self = {.asked =
                              asked == READ_EDGES || asked == READ_ARCS ? asked : READ_INFERRED};
    const bool read = draft_init(&self.draft, document, error) &&
                      load_refuse_picture_options(options, error) &&
                      read_files(&self, source, error);
    draft_finish(&self.draft);
    document->reading.reading = self.asked != READ_INFERRED ? self.asked
                                : self.has_arcs             ? READ_ARCS
                                                            : READ_EDGES;
    return read;
}
