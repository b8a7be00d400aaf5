"""MicroPython's random numbers, seeded by the game, with the functions of CPython's that it lacks."""

import math
import urandom
from urandom import random, uniform


def seed(a=None):
    """With no argument, the numbers go on from the game's seed."""
    if a is None:
        return
    mixed = 2166136261
    for byte in str(a).encode():
        mixed = (mixed ^ byte) * 16777619 & 0xFFFFFFFF
    urandom.seed(mixed)


# MicroPython's own versions of these four stop at 32 bits, and their errors have no message.
def getrandbits(k):
    if k < 0:
        raise ValueError("number of bits must be non-negative")
    bits = 0
    while k > 32:
        bits, k = bits << 32 | urandom.getrandbits(32), k - 32
    return bits << k | urandom.getrandbits(k)


def _below(count):
    if count < 2**29 or type(count) is float:
        return urandom.randrange(count)
    # With 64 bits to spare, the remainder is as good as even.
    return getrandbits(len(hex(count)) * 4 + 64) % count


def randrange(start, stop=None, step=1):
    if stop is None:
        start, stop = 0, start
    if step == 0:
        raise ValueError("zero step for randrange()")
    count = -((start - stop) // step)
    if count <= 0:
        raise ValueError("empty range in randrange(%s, %s)" % (start, stop))
    return start + step * _below(count)


def randint(a, b):
    if b < a:
        raise ValueError("empty range in randint(%s, %s)" % (a, b))
    return a + _below(b - a + 1)


def choice(seq):
    if not len(seq):
        raise IndexError("Cannot choose from an empty sequence")
    return urandom.choice(seq)


def shuffle(x):
    for i in range(len(x) - 1, 0, -1):
        j = urandom.randrange(i + 1)
        x[i], x[j] = x[j], x[i]


def sample(population, k):
    pool = list(population)
    if not 0 <= k <= len(pool):
        raise ValueError("Sample larger than population or is negative")
    for i in range(k):
        j = urandom.randrange(i, len(pool))
        pool[i], pool[j] = pool[j], pool[i]
    return pool[:k]


def choices(population, weights=None, *, cum_weights=None, k=1):
    if weights is not None:
        cum_weights, total = [], 0
        for weight in weights:
            total += weight
            cum_weights.append(total)
    if cum_weights is None:
        return [choice(population) for _ in range(k)]
    if len(cum_weights) != len(population):
        raise ValueError("The number of weights does not match the population")
    if not cum_weights[-1] > 0:
        raise ValueError("Total of weights must be greater than zero")
    picks = []
    for _ in range(k):
        mark, i = random() * cum_weights[-1], 0
        while cum_weights[i] <= mark:
            i += 1
        picks.append(population[i])
    return picks


def gauss(mu=0.0, sigma=1.0):
    return mu + sigma * math.sqrt(-2 * math.log(1 - random())) * math.cos(math.tau * random())


normalvariate = gauss


def expovariate(lambd=1.0):
    return -math.log(1 - random()) / lambd
