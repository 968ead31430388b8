#include "world/grid/map_frame.h"

struct point map_frame_to_metres(const struct map_frame *frame, struct point cells) {
    const struct sin_cos yaw = real_sin_cos(frame->yaw);
    const double right = (cells.x + 0.5) * frame->resolution;
    const double up = (frame->rows - 0.5 - cells.y) * frame->resolution;
    return (struct point){frame->origin.x + right * yaw.cosine - up * yaw.sine,
                          frame->origin.y + right * yaw.sine + up * yaw.cosine};
}

struct point map_frame_to_cells(const struct map_frame *frame, struct point metres) {
    const struct sin_cos yaw = real_sin_cos(frame->yaw);
    const double x = metres.x - frame->origin.x;
    const double y = metres.y - frame->origin.y;
    const double right = x * yaw.cosine + y * yaw.sine;
    const double up = y * yaw.cosine - x * yaw.sine;
    return (struct point){right / frame->resolution - 0.5,
                          frame->rows - 0.5 - up / frame->resolution};
}
