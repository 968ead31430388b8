#include "planners/support/kd_tree.h"

#include "base/bits.h"
#include "base/containers/sort.h"
#include "base/elementary.h"
#include "base/geometry/metric.h"
#include "base/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// A leaf at the greatest depth holds states that are almost equal, so it grows instead of
// splitting.
enum { LEAF_SIZE = 32, GREATEST_DEPTH = 96 };

static double *bounds_of(const struct kd_tree *tree, uint32_t node) {
    return tree->bounds.items + 2 * tree->dimension * node;
}

static struct bucket *bucket_of(const struct kd_tree *tree, const struct kd_node *leaf) {
    assert(leaf->children == 0 && leaf->bucket < tree->buckets.count);
    return &tree->buckets.items[leaf->bucket];
}

// `bucket` is the number of an empty bucket, or the next unused number.
static bool add_leaf(struct kd_tree *tree, size_t bucket) {
    if (!ARRAY_RESERVE(&tree->bounds, tree->bounds.count + 2 * tree->dimension) ||
        (bucket == tree->buckets.count && !ARRAY_PUSH(&tree->buckets, (struct bucket){0})) ||
        !ARRAY_PUSH(&tree->nodes, (struct kd_node){.bucket = (uint32_t)bucket})) {
        return false;
    }
    for (size_t i = 0; i < 2 * tree->dimension; i++) {
        tree->bounds.items[tree->bounds.count++] = i < tree->dimension ? HUGE_VAL : -HUGE_VAL;
    }
    return true;
}

static void cover(struct kd_tree *tree, uint32_t node, const double *state) {
    double *low = bounds_of(tree, node);
    double *high = low + tree->dimension;
    for (size_t axis = 0; axis < tree->dimension; axis++) {
        low[axis] = state[axis] < low[axis] ? state[axis] : low[axis];
        high[axis] = state[axis] > high[axis] ? state[axis] : high[axis];
    }
}

static uint32_t child_for(const struct kd_node *node, const double *state) {
    return node->children + (state[node->axis] >= node->split);
}

static bool put_in_leaf(struct kd_tree *tree, uint32_t index, ps_node vertex) {
    struct bucket *leaf = bucket_of(tree, &tree->nodes.items[index]);
    const double *state = kd_tree_state(tree, vertex);
    cover(tree, index, state);
    return ARRAY_RESERVE(&leaf->states, LEAF_SIZE * tree->dimension) &&
           ARRAY_RESERVE(&leaf->members, LEAF_SIZE) &&
           ARRAY_APPEND(&leaf->states, state, tree->dimension) &&
           ARRAY_PUSH(&leaf->members, vertex);
}

static bool split_leaf(struct kd_tree *tree, uint32_t index, const double *low,
                       const double *high) {
    const uint32_t children = (uint32_t)tree->nodes.count;
    if (!add_leaf(tree, tree->nodes.items[index].bucket) || !add_leaf(tree, tree->buckets.count)) {
        return false;
    }
    struct kd_node *node = &tree->nodes.items[index];
    struct bucket *full = bucket_of(tree, node);
    assert(full->members.count == LEAF_SIZE);
    ps_node members[LEAF_SIZE];
    memcpy(members, full->members.items, sizeof members);
    full->members.count = 0;
    full->states.count = 0;
    *node = (struct kd_node){.children = children};
    for (int axis = 1; axis < tree->space->dimension; axis++) {
        if (high[axis] - low[axis] > high[node->axis] - low[node->axis]) {
            node->axis = axis;
        }
    }
    node->split = (low[node->axis] + high[node->axis]) / 2;
    bool moved = true;
    for (size_t i = 0; i < LEAF_SIZE && moved; i++) {
        moved = put_in_leaf(tree, child_for(node, kd_tree_state(tree, members[i])), members[i]);
    }
    return moved;
}

static bool insert(struct kd_tree *tree, ps_node vertex) {
    const double *state = kd_tree_state(tree, vertex);
    double low[PS_MAX_DIMENSION];
    double high[PS_MAX_DIMENSION];
    memcpy(low, tree->space->low, sizeof low);
    memcpy(high, tree->space->high, sizeof high);
    uint32_t index = 0;
    for (int depth = 0;; depth++) {
        if (tree->nodes.items[index].children == 0) {
            if (bucket_of(tree, &tree->nodes.items[index])->members.count < LEAF_SIZE ||
                depth >= GREATEST_DEPTH) {
                return put_in_leaf(tree, index, vertex);
            }
            if (!split_leaf(tree, index, low, high)) {
                return false;
            }
        }
        const struct kd_node *node = &tree->nodes.items[index];
        cover(tree, index, state);
        index = child_for(node, state);
        (index == node->children ? high : low)[node->axis] = node->split;
    }
}

void kd_tree_init(struct kd_tree *tree, const struct ps_space *space) {
    assert(space->dimension <= PS_MAX_DIMENSION);
    *tree = (struct kd_tree){.space = space,
                             .dimension = (size_t)space->dimension,
                             .is_plane = space->dimension == 2 && !metric_wraps(space)};
}

void kd_tree_finish(struct kd_tree *tree) {
    for (size_t i = 0; i < tree->buckets.count; i++) {
        free(tree->buckets.items[i].members.items);
        free(tree->buckets.items[i].states.items);
    }
    free(tree->buckets.items);
    free(tree->nodes.items);
    free(tree->bounds.items);
    free(tree->states.items);
}

ps_node kd_tree_add(struct kd_tree *tree, const double *state) {
    const ps_node vertex = (ps_node)tree->count;
    if ((tree->nodes.count == 0 && !add_leaf(tree, 0)) ||
        !ARRAY_APPEND(&tree->states, state, tree->dimension) || !insert(tree, vertex)) {
        return PS_NO_NODE;
    }
    tree->count++;
    return vertex;
}

void kd_tree_remove(struct kd_tree *tree, ps_node vertex) {
    const size_t dimension = tree->dimension;
    const struct kd_node *node = &tree->nodes.items[0];
    while (node->children) {
        node = &tree->nodes.items[child_for(node, kd_tree_state(tree, vertex))];
    }
    struct bucket *leaf = bucket_of(tree, node);
    for (size_t i = 0; i < leaf->members.count; i++) {
        if (leaf->members.items[i] == vertex) {
            leaf->members.items[i] = leaf->members.items[--leaf->members.count];
            leaf->states.count -= dimension;
            memmove(leaf->states.items + i * dimension, leaf->states.items + leaf->states.count,
                    dimension * sizeof(double));
            return;
        }
    }
}

void kd_tree_truncate(struct kd_tree *tree, size_t count) {
    for (; tree->count > count; tree->count--) {
        kd_tree_remove(tree, (ps_node)(tree->count - 1));
        tree->states.count -= tree->dimension;
    }
}

// The searches below are compiled twice: once for the plane, where they spend most of their time.
static ALWAYS_INLINE double square_between(const struct kd_tree *tree, bool is_plane,
                                           const double *from, const double *to) {
    if (is_plane) {
        return (to[0] - from[0]) * (to[0] - from[0]) + (to[1] - from[1]) * (to[1] - from[1]);
    }
    double square = 0;
    for (int axis = 0; axis < tree->space->dimension; axis++) {
        const double offset = metric_offset(tree->space, axis, from[axis], to[axis]);
        square += offset * offset;
    }
    return square;
}

// The squared distance to the box round a node's states. None of those states is nearer.
static ALWAYS_INLINE double square_to_node(const struct kd_tree *tree, bool is_plane, uint32_t node,
                                           const double *state) {
    const size_t dimension = is_plane ? 2 : tree->dimension;
    const double *low = tree->bounds.items + 2 * dimension * node;
    const double *high = low + dimension;
    double square = 0;
    for (size_t axis = 0; axis < dimension; axis++) {
        const double raised = state[axis] > low[axis] ? state[axis] : low[axis];
        double gap = (raised < high[axis] ? raised : high[axis]) - state[axis];
        if (!is_plane && gap != 0 && tree->space->wraps[axis] && isfinite(gap)) {
            gap = min_real(fabs(metric_offset(tree->space, (int)axis, state[axis], low[axis])),
                           fabs(metric_offset(tree->space, (int)axis, state[axis], high[axis])));
        }
        square += gap * gap;
    }
    return square;
}

static ALWAYS_INLINE void prefetch_bucket(const struct bucket *leaf) {
    PREFETCH(leaf->members.items);
    for (size_t i = 0; i < leaf->states.count; i += CACHE_LINE / sizeof(double)) {
        PREFETCH(leaf->states.items + i);
    }
}

// The nearer child is searched first, so the further one can usually be skipped.
static ALWAYS_INLINE struct neighbour find_nearest(const struct kd_tree *tree, bool is_plane,
                                                   const double *state) {
    const size_t dimension = is_plane ? 2 : tree->dimension;
    struct neighbour best = {PS_NO_NODE, HUGE_VAL};
    struct neighbour waiting[GREATEST_DEPTH + 2]; // here `vertex` is a node of the k-d tree
    size_t count = tree->nodes.count > 0;
    waiting[0] = (struct neighbour){0, 0};
    while (count > 0) {
        struct neighbour next = waiting[--count];
        while (next.distance <= best.distance && tree->nodes.items[next.vertex].children) {
            assert(count < COUNT_OF(waiting));
            const uint32_t first = tree->nodes.items[next.vertex].children;
            PREFETCH(&tree->nodes.items[first]);
            const double squares[] = {square_to_node(tree, is_plane, first, state),
                                      square_to_node(tree, is_plane, first + 1, state)};
            const bool second_is_nearer = squares[1] < squares[0];
            waiting[count] =
                (struct neighbour){first + !second_is_nearer, squares[!second_is_nearer]};
            count += waiting[count].distance <= best.distance;
            next = (struct neighbour){first + second_is_nearer, squares[second_is_nearer]};
        }
        if (next.distance > best.distance) {
            continue;
        }
        const struct bucket *leaf = bucket_of(tree, &tree->nodes.items[next.vertex]);
        prefetch_bucket(leaf);
        for (size_t i = leaf->members.count; i-- > 0;) {
            const double square =
                square_between(tree, is_plane, leaf->states.items + i * dimension, state);
            const ps_node vertex = leaf->members.items[i];
            best.vertex =
                (square < best.distance) | ((square == best.distance) & (vertex < best.vertex))
                    ? vertex
                    : best.vertex;
            best.distance = square < best.distance ? square : best.distance;
        }
    }
    return (struct neighbour){best.vertex, sqrt(best.distance)};
}

struct neighbour kd_tree_nearest(const struct kd_tree *tree, const double *state) {
    return tree->is_plane ? find_nearest(tree, true, state) : find_nearest(tree, false, state);
}

static ALWAYS_INLINE bool scan_leaf(const struct kd_tree *tree, bool is_plane,
                                    const struct bucket *leaf, const double *state, double limit,
                                    struct neighbours *near) {
    const size_t dimension = is_plane ? 2 : tree->dimension;
    const size_t members = leaf->members.count;
    if (members == 0 || !ARRAY_RESERVE(near, near->count + members)) {
        return members == 0;
    }
    struct neighbour *restrict next = near->items + near->count;
    const double *restrict states = leaf->states.items;
    const ps_node *restrict numbers = leaf->members.items;
    const double here[] = {state[0], is_plane ? state[1] : 0};
    for (size_t i = 0; i < members; i++) {
        const double square =
            square_between(tree, is_plane, states + i * dimension, is_plane ? here : state);
        next->vertex = numbers[i];
        next->distance = square;
        next += square <= limit;
    }
    near->count = (size_t)(next - near->items);
    return true;
}

// Leaves are collected in batches before they are scanned, so that the processor can fetch several
// from memory at once.
static ALWAYS_INLINE bool find_within(const struct kd_tree *tree, bool is_plane,
                                      const double *state, double limit, struct neighbours *near) {
    enum { BATCH = 16 };
    uint32_t waiting[GREATEST_DEPTH + 3];
    const struct bucket *leaves[BATCH];
    size_t count = tree->nodes.count > 0;
    size_t gathered = 0;
    bool stored = true;
    waiting[0] = 0;
    while (count > 0) {
        uint32_t index = waiting[--count];
        const struct kd_node *node = &tree->nodes.items[index];
        // In the plane it is quicker to go down by the splits and ignore the boxes. That reaches
        // only a few leaves that are too far away.
        while (is_plane && node->children) {
            assert(count < COUNT_OF(waiting));
            const double offset = state[node->axis] - node->split;
            const bool is_astride = offset * offset <= limit;
            waiting[count] = node->children;
            count += is_astride;
            index = node->children + (is_astride | (offset >= 0));
            node = &tree->nodes.items[index];
        }
        if (node->children) {
            for (uint32_t child = node->children; child < node->children + 2; child++) {
                assert(count < COUNT_OF(waiting));
                waiting[count] = child;
                count += square_to_node(tree, is_plane, child, state) <= limit;
            }
        } else if (!is_plane || square_to_node(tree, is_plane, index, state) <= limit) {
            leaves[gathered++] = bucket_of(tree, node);
            PREFETCH(bucket_of(tree, node));
        }
        const bool is_due = gathered == BATCH || count == 0;
        for (size_t i = 0; is_due && i < gathered; i++) {
            prefetch_bucket(leaves[i]);
        }
        while (is_due && gathered > 0) {
            stored &= scan_leaf(tree, is_plane, leaves[--gathered], state, limit, near);
        }
    }
    for (size_t i = 0; i < near->count; i++) {
        PREFETCH(kd_tree_state(tree, near->items[i].vertex));
        near->items[i].distance = sqrt(near->items[i].distance);
    }
    return stored;
}

bool kd_tree_within(const struct kd_tree *tree, const double *state, double radius,
                    struct neighbours *near) {
    near->count = 0;
    return tree->is_plane ? find_within(tree, true, state, radius * radius, near)
                          : find_within(tree, false, state, radius * radius, near);
}

static int compare_neighbours(const void *first, const void *second) {
    const struct neighbour *one = first;
    const struct neighbour *other = second;
    if (one->distance != other->distance) {
        return one->distance < other->distance ? -1 : 1;
    }
    return (one->vertex > other->vertex) - (one->vertex < other->vertex);
}

void neighbours_sort(struct neighbours *near) {
    sort_stably(near->items, near->count, sizeof *near->items, compare_neighbours);
}

// Starts with the radius that would hold `count` evenly spread vertices, and widens it until it
// does.
bool kd_tree_nearest_few(const struct kd_tree *tree, const double *state, size_t count,
                         double radius, struct neighbours *near) {
    const struct ps_space *space = tree->space;
    const double share = (double)count / (double)(tree->count + 1);
    const double widest = min_real(radius, metric_diameter(space));
    double reach = real_root(share * space->free_volume / metric_unit_ball_volume(space->dimension),
                             space->dimension);
    do {
        reach = reach > 0 ? min_real(reach * 1.3, widest) : widest;
        if (!kd_tree_within(tree, state, reach, near)) {
            return false;
        }
    } while (near->count < count && reach < widest);
    neighbours_sort(near);
    near->count = near->count < count ? near->count : count;
    return true;
}

bool kd_tree_gather(const struct kd_tree *tree, const struct node_array *path,
                    struct real_array *states) {
    for (size_t i = 0; i < path->count; i++) {
        if (!ARRAY_APPEND(states, kd_tree_state(tree, path->items[i]), tree->dimension)) {
            return false;
        }
    }
    return true;
}
