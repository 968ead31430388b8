#include "planners/support/search_state.h"

#include "planners/support/node_records.h"

#include <stdlib.h>

struct search_lines search_lines_from(int first) {
    return (struct search_lines){.start = first,
                                 .loop = first + 1,
                                 .take = first + 2,
                                 .goal_test = first + 3,
                                 .neighbours = first + 4,
                                 .compare = first + 5,
                                 .lower = first + 6,
                                 .end = first + 7};
}

static void use_grid_moves(struct search *search, const struct cell_moves *moves) {
    const struct search_settings *settings = &search->settings;
    if (moves && !moves->has_terrain && search_goes_by_cost(search) && search->graph->estimate) {
        search->cells = moves;
        search->may_relax_cells = settings->order == PS_ORDER_F && !settings->backward &&
                                  settings->ties == TIES_LOWEST_H && !search_is_watched(search);
    }
}

// A second search on the same graph finds the scratch empty, and so gets memory of its own.
static void borrow_memory(struct search *search, struct ps_scratch *scratch) {
    search->records = scratch->records;
    search->open = scratch->open;
    scratch->records = (struct node_table){0};
    scratch->open = (struct open_queue){0};
    node_table_clear(&search->records);
}

void search_init(struct search *search, struct ps_graph *graph, struct ps_reporter *reporter,
                 const struct search_settings *settings) {
    *search = (struct search){.settings = *settings, .graph = graph, .reporter = reporter};
    if (graph->scratch) {
        use_grid_moves(search, graph->scratch->moves);
        borrow_memory(search, graph->scratch);
    }
    // A graph that can forget nodes makes them as it goes, so its table starts small and grows.
    search->out_of_memory = !node_table_reserve(
        &search->records, graph->forget ? 0 : graph->node_count, sizeof(struct node_record));
}

void search_finish(struct search *search) {
    free(search->deferred.items);
    free(search->path.items);
    free(search->filtered.items);
    if (search->graph && search->graph->scratch && !search->graph->scratch->records.pages) {
        search->graph->scratch->records = search->records;
        search->graph->scratch->open = search->open;
    } else {
        node_table_finish(&search->records);
        open_queue_finish(&search->open);
    }
    *search = (struct search){0};
}
