// What a graph keeps for the built-in search. A search takes the working memory, and puts it back
// when it ends, so that the next query finds it ready.
#ifndef PATHSCOPE_BASE_SCRATCH_H
#define PATHSCOPE_BASE_SCRATCH_H

#include "base/cell_moves.h"
#include "base/node_table.h"
#include "base/open_queue.h"

struct ps_scratch {
    struct node_table records;
    struct open_queue open;
    const struct cell_moves *moves; // on a grid that does not wrap; otherwise NULL
};

#endif
