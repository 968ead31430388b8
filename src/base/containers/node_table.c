#include "base/containers/node_table.h"

#include <stdlib.h>
#include <string.h>

void node_table_finish(struct node_table *table) {
    for (size_t i = 0; i < table->owned.count; i++) {
        free(table->owned.items[i].items);
    }
    free(table->owned.items);
    free(table->pages);
    free(table->blank);
    *table = (struct node_table){0};
}

bool node_table_reserve(struct node_table *table, size_t nodes, size_t item_size) {
    if (nodes <= table->capacity) {
        return true;
    }
    const size_t had = table->capacity / NODE_PAGE;
    size_t count = had;
    table->blank = table->blank ? table->blank : calloc(NODE_PAGE, item_size);
    // Growing may give half as much again, and the capacity must still fit in a size_t.
    if (!table->blank || nodes > SIZE_MAX / 2 ||
        !array_grow(&table->pages, &count, (nodes - 1) / NODE_PAGE + 1, sizeof *table->pages)) {
        return false;
    }
    for (size_t i = had; i < count; i++) {
        table->pages[i] = table->blank;
    }
    table->capacity = count * NODE_PAGE;
    return true;
}

void node_table_clear(struct node_table *table) {
    for (size_t i = 0; i < table->touched; i++) {
        table->pages[table->owned.items[i].number] = table->blank;
    }
    table->touched = 0;
}

bool node_table_add_page(struct node_table *table, ps_node node, size_t item_size) {
    assert(!node_table_is_touched(table, node));
    if (table->touched == table->owned.count) {
        char *items = malloc(NODE_PAGE * item_size);
        if (!items || !ARRAY_PUSH(&table->owned, (struct node_page){.items = items})) {
            free(items);
            return false;
        }
    }
    struct node_page *page = &table->owned.items[table->touched++];
    page->number = node / NODE_PAGE;
    table->pages[page->number] = memset(page->items, 0, NODE_PAGE * item_size);
    return true;
}
