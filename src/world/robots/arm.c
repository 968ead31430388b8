#include "world/robots/arm.h"

#include "base/number.h"
#include "world/robots/robot.h"

void arm_points(const struct robot *arm, const double *angles, struct point *points) {
    double heading = 0;
    points[0] = arm->base;
    for (int i = 0; i < arm->links; i++) {
        heading += angles[i] * DEGREE;
        points[i + 1] = point_at_angle(points[i], arm->joints[i].length, heading);
    }
}

double joint_confine(const struct joint *joint, double angle) {
    if (!joint->is_limited) {
        return remainder(angle, 360);
    }
    const double middle = (joint->low + joint->high) / 2;
    return angle >= joint->low && angle <= joint->high
               ? angle
               : clamp_real(middle + remainder(angle - middle, 360), joint->low, joint->high);
}

// Cyclic coordinate descent: each joint in turn, from the tip back, points the end at the target.
void arm_reach(const struct robot *arm, int links, struct point target, double *angles) {
    enum { ROUNDS = 24 };
    struct point points[ARM_MOST_LINKS + 1] = {{0}};
    for (int round = 0; round < ROUNDS; round++) {
        arm_points(arm, angles, points);
        struct point end = points[links];
        if (point_distance(end, target) < 1e-4 * arm->joints[0].length) {
            return;
        }
        for (int i = links - 1; i >= 0; i--) {
            const struct point pivot = points[i];
            const double heading = point_heading(pivot, end);
            const double wanted = remainder(point_heading(pivot, target) - heading, 2 * PI);
            const double angle = joint_confine(&arm->joints[i], angles[i] + wanted / DEGREE);
            const double turned = heading + (angle - angles[i]) * DEGREE;
            end = point_at_angle(pivot, point_distance(pivot, end), turned);
            angles[i] = angle;
        }
    }
}

// A point moves at most the sum of each joint's turn times its reach from that joint, and by Cauchy
// and Schwarz that is at most the product of the two vectors' lengths.
double arm_leverage(const struct robot *arm, int first, int last) {
    double reach = 0;
    double square = 0;
    for (int i = last; i >= first; i--) {
        reach += arm->joints[i].length;
        square += reach * reach;
    }
    return sqrt(square) * DEGREE;
}
