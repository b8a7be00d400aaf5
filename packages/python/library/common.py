"""Colours and transforms. A transform is a 3x3 matrix, and turns a shape about its own centre."""

import math

RED = [1, 0, 0, 1]
GREEN = [0, 1, 0, 1]
BLUE = [0, 0, 1, 1]
WHITE = [1, 1, 1, 1]
BLACK = [0, 0, 0, 1]


def rotate(deg):
    """A clockwise turn, in degrees."""
    angle = math.radians(deg)
    cosine, sine = math.cos(angle), math.sin(angle)
    return [[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]]


def scale(x, y):
    """A stretch along each axis."""
    return [[x, 0, 0], [0, y, 0], [0, 0, 1]]


def translate(x, y):
    """A shift."""
    return [[1, 0, x], [0, 1, y], [0, 0, 1]]


def matmul(X, Y):
    """The matrix product: Y is applied first, then X."""
    columns = list(zip(*Y))
    product = []
    for row in X:
        cells = []
        for column in columns:
            total = 0
            for i in range(len(row)):
                total += row[i] * column[i]
            cells.append(total)
        product.append(cells)
    return product
