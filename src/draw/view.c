#include "draw/view.h"

#include "draw/tasks/task_painters.h"
#include "draw/worlds/world_painters.h"

#include <stdlib.h>

void view_finish(struct view *view) {
    wall_mask_finish(&view->walls);
    mesh_finish(&view->edges);
    mesh_finish(&view->refused);
    mesh_finish(&view->search);
    branches_finish(&view->tree_branches);
    branches_finish(&view->search_branches);
    free(view->tints.items);
    grid_finish(&view->live.grid);
    free(view->placer.cells.items);
    free(view->labels.items);
    free(view->numbers.items);
    free(view->tree.items);
    free(view->points.items);
    free(view->line.items);
    *view = (struct view){0};
}

void view_forget_map(struct view *view) {
    view->walls.placement = (struct placement){0};
}

void view_forget_run(struct view *view) {
    view->edges.placement = (struct placement){0};
    view->refused.placement = (struct placement){0};
    view->search.placement = (struct placement){0};
    branches_forget(&view->tree_branches);
    branches_forget(&view->search_branches);
    view->tree.count = 0;
    if (view->live.grid.cells) {
        grid_finish(&view->live.grid);
        view_forget_map(view);
    }
}

static enum layer usable_heat_map(const struct view_input *input) {
    const bool ready = input->check && input->check->done && !input->check->out_of_memory;
    return ready && input->run && run_is_on_graph(input->run)
               ? layers_heat_map(input->scene->layers)
               : LAYER_COUNT;
}

static struct colour_scale scale_of(const struct view_input *input) {
    const double top = input->run ? colour_scale_top(input->run) : 1;
    return (struct colour_scale){input->scene->colouring, fmax(top, input->scale_top)};
}

static void paint_side_pane(const struct painter *painter) {
    const struct scene *scene = painter->input->scene;
    if (task_shows_pane(scene)) {
        task_painter_of(scene->task.kind)->pane->paint(painter);
    } else if (!painter->run || run_is_on_graph(painter->run)) {
        paint_search_tree(painter, world_painter_of(scene->world.kind)->card);
    }
}

bool view_paint(struct view *view, struct canvas *canvas, const struct view_input *input) {
    const struct panes *panes = &input->panes;
    struct painter painter = {.view = view,
                              .canvas = canvas,
                              .input = input,
                              .theme = input->theme,
                              .camera = &panes->world,
                              .grid = &input->scene->world.grid,
                              .run = input->run,
                              .layers = input->scene->layers,
                              .scale = scale_of(input),
                              .heat = usable_heat_map(input),
                              .projection = scene_projection(input->scene)};
    if (!canvas_shows(canvas, canvas->bounds)) {
        return true;
    }
    if (input->run && input->run->edition != view->edition) {
        view->edition = input->run->edition;
        view_forget_run(view);
    }
    view->is_rough = false;
    view->numbers.count = 0;
    if (input->run && motion_is_hurried(&input->run->motion)) {
        layers_set(&painter.layers, LAYER_STEP, false);
    }
    const struct task_painter *task = task_painter_of(input->scene->task.kind);
    if (input->run && task->current_grid) {
        painter.grid = task->current_grid(&view->live, input->scene, input->run);
    }
    const struct rect whole = canvas->clip;
    if (panes->tree_area.width > 0) {
        paint_side_pane(&painter);
    }
    if (panes->tree_area.width > 0 && !panes->is_split) {
        canvas_clip(canvas, rect_inset(panes->world_area, -2, -2));
    }
    const bool complete = world_painter_of(input->scene->world.kind)->paint(&painter);
    canvas->clip = whole;
    return complete && !view->is_rough;
}
