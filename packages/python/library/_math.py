"""Stands in for math, to add the functions of CPython's that games use."""

from math import *


def hypot(*coordinates):
    total = 0
    for coordinate in coordinates:
        total += coordinate * coordinate
    return sqrt(total)


def dist(p, q):
    if len(p) != len(q):
        raise ValueError("both points must have the same number of dimensions")
    return hypot(*[a - b for a, b in zip(p, q)])


def gcd(*integers):
    a = 0
    for b in integers:
        while b:
            a, b = b, a % b
    return abs(a)
