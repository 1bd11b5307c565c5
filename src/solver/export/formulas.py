"""The functions that a formula of the Solve panel may call, beside Python's abs, max, min, pow, round and sum."""
import math
from math import (acos, acosh, asin, asinh, atan, atan2, atanh, ceil, copysign, cos, cosh, degrees, e, erf, erfc, exp,
                  expm1, fabs, floor, fmod, gamma, hypot, isclose, log, log1p, log2, log10, pi, radians, sin, sinh,
                  sqrt, tan, tanh, tau, trunc)
from operator import eq, ge, gt, le, lt, ne

import numpy
import numpy as np
from numpy import arccos, arcsin, arctan, array, cbrt, cross, dot, eye, identity, outer, sign, trace, transpose, where

as_matrix = as_vector = array
Identity, ln, max_value, min_value, tr = identity, log, max, min, trace


def conditional(condition, a, b):
    return a if condition else b


def inner(a, b):
    return np.sum(np.multiply(a, b))


def norm(a):
    return sqrt(inner(a, a))
