#include "formats/lists/edge_list.h"

#include "base/number.h"
#include "formats/lists/adjacency_list.h"
#include "formats/lists/edge_guess.h"
#include "formats/lists/node_list.h"
#include "formats/load.h"

enum column { FROM, TO, WEIGHT };

static const struct headings headings = {
    {(const char *const[]){"source", "from", "src", "origin", "start", "u", "tail", "node1",
                           "nodea", "id1", "vertex1", "city1", "station1", NULL},
     (const char *const[]){"target", "to", "dst", "dest", "destination", "end", "v", "head",
                           "node2", "nodeb", "id2", "vertex2", "city2", "station2", NULL},
     (const char *const[]){"weight", "cost", "distance", "dist", "length", "w", "km", "miles",
                           "time", "duration", "value", NULL}},
    2};

static struct outline outline_edges(const struct sheet *sheet) {
    struct outline outline = outline_of(sheet, &headings);
    size_t *columns = outline.columns;
    // Of three columns, the one that is left is the weight, if it has numbers and is not an index.
    if (outline.width == 3 && columns[WEIGHT] == NO_COLUMN && columns[FROM] + columns[TO] == 1 &&
        outline.count > 0 && sheet_is_number(sheet, outline.rows, 2)) {
        columns[WEIGHT] = 2;
    }
    return outline;
}

static bool holds_edges(const struct sheet *sheet, bool is_expected) {
    const struct outline outline = outline_edges(sheet);
    return outline.header || rows_look_like_edges(&outline, is_expected);
}

static bool file_holds_edges(const char *path) {
    struct source source;
    struct sheet sheet = {0};
    struct error ignored;
    const bool holds = source_open(&source, path, &ignored) && sheet_peek(&sheet, &source) &&
                       holds_edges(&sheet, true);
    source_close(&source);
    sheet_finish(&sheet);
    return holds;
}

// Whether the file is the nodes of a pair. If so, it gives the path of the edges.
static bool is_nodes_of_pair(const struct sheet *sheet, const char *path, struct file_path *edges) {
    return edges_file_beside(path, edges) && node_list_detect(sheet) &&
           file_holds_edges(edges->text);
}

bool edge_list_detect(const struct source *source) {
    struct sheet sheet = {0};
    struct file_path partner;
    const bool is_one = sheet_peek(&sheet, source) &&
                        (is_nodes_of_pair(&sheet, source->path, &partner) ||
                         holds_edges(&sheet, nodes_file_beside(source->path, &partner)));
    sheet_finish(&sheet);
    return is_one || adjacency_list_detect(source);
}

struct edge_reader {
    struct outline outline;
    struct graph_draft *draft;
    size_t type_column;   // says whether each edge is directed, or is NO_COLUMN
    enum arrow usual_way; // as a comment says
    size_t stated;        // edges whose direction the file gives
    size_t one_way;
};

static enum arrow way_remarked(const char *remarks) {
    if (strstr(remarks, "undirected") || strstr(remarks, "not directed") ||
        strstr(remarks, "bidirected")) {
        return ARROW_TWO_WAY;
    }
    return strstr(remarks, "directed") ? ARROW_ONE_WAY : ARROW_NONE;
}

static enum arrow way_of(const struct edge_reader *self, const struct sheet_row *row) {
    static const char *const one_way[] = {"directed", "one-way", "true", "yes", "1", NULL};
    static const char *const two_way[] = {"undirected", "two-way", "false", "no", "0", NULL};
    const char *type = sheet_field(self->outline.sheet, row, self->type_column);
    if (text_find_word(one_way, type) >= 0) {
        return ARROW_ONE_WAY;
    }
    if (text_find_word(two_way, type) >= 0) {
        return ARROW_TWO_WAY;
    }
    return row->arrow != ARROW_NONE ? row->arrow : self->usual_way;
}

// A column called "type" counts only if it is about direction.
static size_t find_type_column(const struct outline *outline) {
    static const char *const flags[] = {"directed", "oneway", NULL};
    static const char *const types[] = {"type", "direction", NULL};
    if (!outline->header) {
        return NO_COLUMN;
    }
    const size_t type = outline_column(outline->sheet, outline->header, types);
    return text_has_suffix(sheet_field(outline->sheet, outline->rows, type), "directed")
               ? type
               : outline_column(outline->sheet, outline->header, flags);
}

static bool read_edge(struct edge_reader *self, const struct sheet_row *row, struct error *error) {
    const struct outline *outline = &self->outline;
    const size_t *columns = outline->columns;
    const struct label from = sheet_name(outline->sheet, row, columns[FROM]);
    const struct label to = sheet_name(outline->sheet, row, columns[TO]);
    const bool has_weight =
        columns[WEIGHT] < row->count || (columns[WEIGHT] < outline->width && !row->has_attributes);
    const enum arrow way = way_of(self, row);
    double weight = 0;
    if (!*from.text || !*to.text) {
        return FAIL_AT(error, row->line, "an edge needs two nodes, and then maybe a weight");
    }
    if (!outline->header && !row->has_attributes && row->count > outline->width) {
        return FAIL_AT(
            error, row->line,
            "it has %zu values, and most lines have %zu; put a name with spaces in quotes",
            row->count, outline->width);
    }
    if (has_weight &&
        !sheet_number(outline->sheet, row, columns[WEIGHT], "the weight", &weight, error)) {
        return false;
    }
    self->stated += way != ARROW_NONE;
    self->one_way += way == ARROW_ONE_WAY;
    return draft_add_edge(self->draft, from.text, to.text, has_weight ? &weight : NULL,
                          way == ARROW_ONE_WAY, error) ||
           FAIL_IN(error, "line %zu", row->line);
}

static bool could_be_grid(const struct outline *outline) {
    return !outline->header && sheet_is_number(outline->sheet, outline->rows, 0);
}

static bool settle_direction(const struct edge_reader *self, enum reading asked,
                             struct error *error) {
    struct document *document = self->draft->document;
    bool is_one_way = asked == READ_ARCS;
    if (asked == READ_INFERRED && self->stated > 0) {
        document->reading.reading = self->one_way > 0 ? READ_ARCS : READ_EDGES;
        document_note(document, "read as a list of edges, %zu of them one-way as it says; %s",
                      self->one_way,
                      self->one_way > 0 ? "--read edges makes them two-way"
                                        : "--read arcs makes them one-way");
        return true;
    }
    if (asked == READ_INFERRED) {
        if (!draft_differs_by_direction(self->draft, &is_one_way, error)) {
            return false;
        }
        document_note(document, "read as a list of %s%s",
                      is_one_way ? "one-way edges, since some weight differs on the way back; "
                                   "--read edges makes them two-way"
                                 : "two-way edges; --read arcs makes them one-way",
                      could_be_grid(&self->outline) ? ", and --read cost or occupancy reads a grid"
                                                    : "");
    }
    document->reading.reading = is_one_way ? READ_ARCS : READ_EDGES;
    draft_set_direction(self->draft, is_one_way);
    return true;
}

// A word among numbered nodes is more often a damaged cell than a name.
static void note_odd_name(struct document *document) {
    const struct place_list *places = &document->scene.world.roads.places;
    const char *word = NULL;
    size_t words = 0;
    for (size_t i = places->count; i-- > 0;) {
        double number = 0;
        if (!number_parse(places->items[i].name, &number)) {
            word = places->items[i].name;
            words++;
        }
    }
    if (word && 4 * words <= places->count) {
        document_note(document, "'%s' is taken as a node, though most nodes are numbers", word);
    }
}

static bool read_edges(const struct sheet *sheet, enum reading asked, struct graph_draft *draft,
                       struct error *error) {
    struct edge_reader self = {
        .outline = outline_edges(sheet), .draft = draft, .usual_way = way_remarked(sheet->remarks)};
    if (self.outline.count == 0) {
        return FAIL(error, "it lists no edges; write one on each line, as from, to and weight");
    }
    self.type_column = find_type_column(&self.outline);
    for (size_t i = 0; i < self.outline.count; i++) {
        if (!read_edge(&self, &self.outline.rows[i], error)) {
            return false;
        }
    }
    if (!settle_direction(&self, asked, error)) {
        return false;
    }
    self.outline.width -= self.type_column < self.outline.width;
    outline_note(&self.outline, draft->document);
    note_odd_name(draft->document);
    return true;
}

// The file that was opened, and maybe its partner. Either may be the one with the edges.
struct list_files {
    const char *path;
    struct sheet opened;
    struct file_path partner_path; // empty if there is none
    struct sheet partner;
    bool opened_nodes;
};

static bool read_partner(struct list_files *files, struct document *document, struct error *error) {
    files->opened_nodes = is_nodes_of_pair(&files->opened, files->path, &files->partner_path);
    if (!files->opened_nodes && !nodes_file_beside(files->path, &files->partner_path)) {
        files->partner_path = file_path_of("");
        return true;
    }
    document_add_map(document, files->partner_path.text);
    return sheet_read_file(&files->partner, files->partner_path.text, error) ||
           FAIL_IN(error, "%s", file_path_name(files->partner_path.text));
}

// The nodes come first, so that they keep the order of their own list.
static bool read_graph(const struct list_files *files, enum reading asked,
                       struct graph_draft *draft, struct error *error) {
    const char *partner = file_path_name(files->partner_path.text);
    if (files->opened_nodes) {
        document_note(draft->document, "the edges are from %.100s", partner);
        return node_list_read(&files->opened, file_path_name(files->path), draft, error) &&
               (read_edges(&files->partner, asked, draft, error) || FAIL_IN(error, "%s", partner));
    }
    return (!*partner || node_list_read(&files->partner, partner, draft, error) ||
            FAIL_IN(error, "%s", partner)) &&
           read_edges(&files->opened, asked, draft, error);
}

bool edge_list_load(struct source *source, const struct load_options *options,
                    struct document *document, struct error *error) {
    if (adjacency_list_detect(source)) {
        return adjacency_list_load(source, options, document, error);
    }
    struct list_files files = {.path = source->path};
    struct graph_draft draft;
    const bool read =
        draft_init(&draft, document, error) && load_refuse_picture_options(options, error) &&
        sheet_read(&files.opened, source, error) && read_partner(&files, document, error) &&
        read_graph(&files, options->reading.reading, &draft, error) &&
        draft_complete(&draft, error);
    draft_finish(&draft);
    sheet_finish(&files.opened);
    sheet_finish(&files.partner);
    return read;
}
