#include "draw/worlds/paint_puzzle.h"

#include "base/number.h"
#include "run/explain/inspect.h"

static struct rect square_of(struct rect box, int side, int square) {
    const int row = square / side;
    const double size = box.width / side;
    return rect_inset((struct rect){box.x + square % side * size, box.y + row * size, size, size},
                      size * 0.04, size * 0.04);
}

// The tile on square `sliding`, if there is one, is shown `share` of the way into the blank.
static void paint_tiles(const struct painter *painter, struct rect box, uint64_t board, int sliding,
                        double share) {
    const struct scene *scene = painter->input->scene;
    const struct theme *theme = painter->theme;
    const int side = scene->world.puzzle.side;
    const uint64_t goal = board_of(scene->query.ends[END_GOAL].state);
    for (int square = 0; square < side * side; square++) {
        struct rect tile = square_of(box, side, square);
        const bool is_home = board_tile(goal, square) == board_tile(board, square);
        if (square == sliding) {
            tile = rect_around(point_between(rect_centre(tile),
                                             rect_centre(square_of(box, side, board_blank(board))),
                                             share),
                               tile.width, tile.height);
        }
        if (board_tile(board, square) != 0) {
            const struct label number = label_format("%d", board_tile(board, square));
            canvas_round(painter->canvas, tile, tile.width * 0.12,
                         is_home ? theme->accent : theme->wall);
            text_line(painter->canvas, rect_inset(tile, -2, 0), ALIGN_CENTRE,
                      bold(round(tile.width * (tile.width < 18 ? 0.8 : 0.55)),
                           is_home ? theme->on_accent : theme->free),
                      number.text);
        }
    }
}

static void paint_board(const struct painter *painter, struct rect box, uint64_t board) {
    paint_tiles(painter, box, board, -1, 0);
}

struct rect puzzle_board_box(const struct camera *camera, enum end end) {
    return camera_rect(camera, end == END_COUNT
                                   ? (struct rect){6, 89, 88, 88}
                                   : (struct rect){3 + 51.0 * (double)end, 17, 43, 43});
}

static void paint_frame(const struct painter *painter, enum end end, rgba colour,
                        const char *title) {
    const struct rect box = puzzle_board_box(painter->camera, end);
    const struct text_style type = bold(clamp_real(painter->camera->scale * 7, 11, 16), colour);
    const double border = clamp_real(painter->camera->scale * 1.5, 1, 3);
    canvas_card(painter->canvas, rect_inset(box, -border, -border), 2 * border,
                painter->theme->free, colour);
    // In a small picture there is no room for a title between the boards.
    if (painter->camera->scale < 0.8) {
        return;
    }
    const struct rect row = {box.x, box.y - 2 * border - type.size - 1, box.width, type.size};
    text_line(painter->canvas, row, ALIGN_CENTRE, text_fit(painter->canvas, type, title, box.width),
              title);
}

static bool paint_puzzle(const struct painter *painter) {
    const struct run *run = painter->run;
    const struct query *query = &painter->input->scene->query;
    const struct rect large = puzzle_board_box(painter->camera, END_COUNT);
    for (enum end end = END_START; end < END_COUNT; end++) {
        paint_frame(painter, end, end == END_START ? painter->theme->start : painter->theme->goal,
                    end == END_START ? "Start" : "Goal");
        paint_board(painter, puzzle_board_box(painter->camera, end),
                    board_of(query->ends[end].state));
    }
    const ps_node node = painter->input->hovered != PS_NO_NODE || !run
                             ? painter->input->hovered
                             : run->state.progress.current;
    const struct route *route =
        run && painter->input->hovered == PS_NO_NODE ? &run->state.route : NULL;
    if (route && route->length > 1 && painter->input->drive > 0 && painter->input->drive < 1) {
        const double along = painter->input->drive * (double)(route->length - 1);
        const double *state = route->states.items + 2 * (size_t)along;
        paint_frame(painter, END_COUNT, painter->theme->path,
                    label_format("Move %d of %zu", (int)along + 1, route->length - 1).text);
        paint_tiles(painter, large, board_of(state), board_blank(board_of(state + 2)),
                    along - floor(along));
    } else if (node != PS_NO_NODE && run_board(run, node)) {
        paint_frame(painter, END_COUNT, painter->theme->path, node_sum(run, node).text);
        paint_board(painter, large, run_board(run, node));
    }
    return true;
}

static struct point card_size(const struct world *world) {
    return (struct point){17.0 * world->puzzle.side + 10, 17.0 * world->puzzle.side + 26};
}

static void paint_card(const struct painter *painter, struct rect *box, ps_node node) {
    paint_board(painter, rect_inset(rect_cut_top(box, box->width - 2), 3, 2),
                run_board(painter->run, node));
}

static const struct node_card board_card = {
    .size = card_size, .least_scale = 0.62, .paint = paint_card};

static void add_legend(struct legend *legend, const struct theme *theme) {
    legend_put(legend, LAYER_COUNT, "Tile in its place", SWATCH_SQUARE, theme->accent);
}

const struct world_painter puzzle_painter = {
    .paint = paint_puzzle,
    .card = &board_card,
    .tree_share = 0.72,
    .add_legend = add_legend,
};
