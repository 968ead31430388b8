#include "formats/trace_row.h"

#include <stdlib.h>

enum part { NODE = 1, OTHER = 2, G = 4, H = 8, VALUE = 16 };

static const struct {
    const char *name;
    unsigned parts;
} kinds[EVENT_KINDS] = {
    [PS_EVENT_LINE] = {"line", 0},
    [PS_EVENT_PHASE] = {"phase", 0},
    [PS_EVENT_PATH] = {"path", G},
    [PS_EVENT_OPEN] = {"open", NODE | OTHER | G | H},
    [PS_EVENT_IMPROVE] = {"improve", NODE | OTHER | G | H},
    [PS_EVENT_REQUEUE] = {"requeue", NODE | OTHER | G | H},
    [PS_EVENT_DEFER] = {"defer", NODE | OTHER | G | H},
    [PS_EVENT_EXPAND] = {"expand", NODE | G | H},
    [PS_EVENT_COMPARE] = {"compare", NODE | VALUE},
    [PS_EVENT_UNCLOSE] = {"unclose", 0},
    [PS_EVENT_CLEAR] = {"clear", 0},
    [PS_EVENT_SAMPLE] = {"sample", 0},
    [PS_EVENT_REJECT] = {"reject", 0},
    [PS_EVENT_NEAREST] = {"nearest", NODE | VALUE},
    [PS_EVENT_STEER] = {"steer", OTHER},
    [PS_EVENT_BLOCKED] = {"blocked", OTHER},
    [PS_EVENT_VERTEX] = {"vertex", NODE},
    [PS_EVENT_NEIGHBOURHOOD] = {"neighbourhood", NODE | VALUE},
    [PS_EVENT_EDGE] = {"edge", NODE | OTHER},
    [PS_EVENT_REFUSE] = {"refuse", NODE | OTHER},
    [PS_EVENT_PARENT] = {"parent", NODE | OTHER | G},
    [PS_EVENT_REWIRE] = {"rewire", NODE | OTHER | G | VALUE},
    [PS_EVENT_PRUNE] = {"prune", NODE},
    [PS_EVENT_REGION] = {"region", VALUE},
    [PS_EVENT_GROUP] = {"group", VALUE},
    [PS_EVENT_PAIR] = {"pair", VALUE},
    [PS_EVENT_GUIDE] = {"guide", 0},
    [PS_EVENT_PROBE] = {"probe", VALUE},
    [PS_EVENT_MISS] = {"miss", NODE | OTHER},
    [PS_EVENT_PROPOSE] = {"propose", NODE | OTHER},
    [PS_EVENT_CONFIRM] = {"confirm", NODE | OTHER},
    [PS_EVENT_REMOVE] = {"remove", NODE | OTHER},
    [PS_EVENT_PICK] = {"pick", NODE | VALUE},
    [PS_EVENT_SHORTCUT] = {"shortcut", VALUE},
};

void trace_reader_init(struct trace_reader *reader, const struct world *world,
                       const struct solver *solver) {
    *reader = (struct trace_reader){.world = world, .planner = solver->choice.planner};
}

void trace_reader_finish(struct trace_reader *reader) {
    free(reader->places.items);
}

static struct point place_of(const struct trace_reader *self, ps_node node) {
    if (node == PS_NO_NODE) {
        return (struct point){(double)NAN, (double)NAN};
    }
    return self->planner->needs == PS_NEEDS_GRAPH ? world_node_point(self->world, node)
                                                  : point_of(self->places.items + 2 * (size_t)node);
}

static double value_if(bool applies, double value) {
    return applies ? value : (double)NAN;
}

bool trace_read_event(struct trace_reader *reader, const struct ps_event *event,
                      struct trace_row *row) {
    const unsigned parts = kinds[event->kind].parts;
    const enum ps_order order = reader->planner->order;
    if (event->kind == PS_EVENT_VERTEX && !ARRAY_APPEND(&reader->places, event->state, 2)) {
        return false;
    }
    *row = (struct trace_row){
        .event = event,
        .name = kinds[event->kind].name,
        .step = reader->step,
        .node = parts & NODE ? event->node : PS_NO_NODE,
        .other = parts & OTHER ? event->other : PS_NO_NODE,
        .g = value_if(parts & G, event->g),
        .h = value_if((parts & H) && (order == PS_ORDER_F || order == PS_ORDER_H), event->h),
        .f = value_if(parts & H, order == PS_ORDER_QUEUE || order == PS_ORDER_STACK
                                     ? event->g
                                     : event->priority),
        .value = value_if((parts & VALUE) || (event->kind == PS_EVENT_PATH && event->value > 0),
                          event->value),
    };
    if (event->kind == PS_EVENT_EXPAND) {
        reader->expanded = event->node;
        reader->expanded_g = event->g;
    } else if (event->kind == PS_EVENT_COMPARE) {
        row->other = reader->expanded;
        row->g = reader->expanded_g + event->value;
    }
    row->point = event->state ? point_of(event->state) : place_of(reader, row->node);
    row->other_point = place_of(reader, row->other);
    return true;
}
