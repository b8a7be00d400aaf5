"""Turns any state into what JSON can hold, the same in every run."""

import math
from array import array

MAX_DEPTH = 32
_SEQUENCES = (list, tuple, range, bytes, bytearray, array)
_SCALARS = (str, bool, type(None))


def plain(state):
    # Where each object first stood. A second reference names that place, so cycles end and nothing is doubled.
    places = {}
    queue = []
    # Keeps what is made on the way alive, so that no id is used twice.
    kept = []

    def convert(value, place, depth):
        kind = type(value)
        if kind in _SCALARS:
            return value
        if kind is int:
            return value if -(2**53) <= value <= 2**53 else str(value)
        if kind is float:
            return value if math.isfinite(value) else str(value)
        if isinstance(value, (set, frozenset)):
            return sorted([_name(item) for item in value]) if _mixed(value) else sorted(value)
        sequence = isinstance(value, _SEQUENCES)
        fields = value if sequence or isinstance(value, dict) else _fields(value)
        if fields is None or depth == MAX_DEPTH:
            return "<%s>" % kind.__name__
        # Equal tuples are often one object, by an accident of the compiler.
        if kind is not tuple:
            if id(value) in places:
                return "<%s>" % places[id(value)]
            places[id(value)] = place
            kept.append(value)
        copy = [] if sequence else {}
        queue.append((fields, copy, place, depth + 1))
        return copy

    result = convert(state, "state", 0)
    # Breadth first, since MicroPython's stack is small, and so that the shortest path is the one that is kept.
    for fields, copy, place, depth in queue:
        if type(copy) is list:
            for item in fields:
                number = type(item) is int and -(2**29) < item < 2**29
                copy.append(item if number else convert(item, "%s.%d" % (place, len(copy)), depth))
        else:
            named = {_name(key): item for key, item in fields.items()}
            for name in sorted(named):
                copy[name] = convert(named[name], place + "." + name, depth)
    return result


def _mixed(items):
    return not (all(type(item) is str for item in items) or all(type(item) is int for item in items))


def _fields(value):
    is_code = callable(value) or type(value) is type(math)
    return None if is_code else getattr(value, "__dict__", None)


def _name(key):
    if type(key) is str:
        return key
    if isinstance(key, tuple):
        return "(%s)" % ", ".join([_name(part) for part in key])
    return str(key) if isinstance(key, (int, float, bool, type(None))) else "<%s>" % type(key).__name__
