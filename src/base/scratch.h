// What a graph keeps for the built-in search from one query to the next.
#ifndef PATHSCOPE_BASE_SCRATCH_H
#define PATHSCOPE_BASE_SCRATCH_H

#include "base/node_table.h"
struct ps_scratch {
    struct node_table records; // a search takes it, and puts it back when it ends
};

#endif
