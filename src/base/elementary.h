// Elementary functions that give the same bits on every machine.
//
// Each C library rounds sin, log and their like in its own way, and one different bit can change a
// whole run. These use only operations whose result IEEE 754 fixes, such as +, -, * and /. Each is
// within about one unit in the last place of the true value.
#ifndef PATHSCOPE_BASE_ELEMENTARY_H
#define PATHSCOPE_BASE_ELEMENTARY_H

#define PI 3.14159265358979323846
#define SQRT_2 1.41421356237309504880
#define EULER_E 2.71828182845904523536

struct sin_cos {
    double sine;
    double cosine;
};

// In radians. Past a million radians, the result is that of an angle within rounding of this one.
struct sin_cos real_sin_cos(double angle);
// As C's atan2: the angle of the point (x, y), from -PI to PI.
double real_atan2(double y, double x);
// The natural logarithm.
double real_log(double value);
// The number whose `degree`th power is `value`. The degree is from 1 to 64. NaN below zero.
double real_root(double value, int degree);

#endif
