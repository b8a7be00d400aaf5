"""Calls the functions of run.py when the engine asks."""

import builtins
import io
import sys
import urandom

import _host
import _math
from _plain import plain

game = None
state = None
# Each tick's random numbers follow from the tick before, whatever draw() has taken in between.
next_seed = 0
laps = 0
events_have_attributes = False


class _Unavailable:
    def __getattr__(self, name):
        raise ImportError("a game can't reach JavaScript; use the qs module")


class Event(dict):
    def __getattr__(self, name):
        if name in self:
            return self[name]
        raise AttributeError("a %r event has no %r, only %s" % (self.get("event"), name, ", ".join(sorted(self))))


class EndlessLoop(BaseException):
    pass


def _allow_laps(count):
    global laps
    laps = count
    builtins._laps = iter(range(1, count))


def _more_laps():
    """Each loop counts its laps, and comes here when they run out: soon at first, in case they are slow."""
    if _host.call("overdue"):
        raise EndlessLoop("a loop here has run for 5 seconds. The engine calls update() again and again, so let it return")
    # Only now, so that a loop around a bare except is stopped at its next lap too.
    _allow_laps(min(laps * 4, 4096))
    return True


def _timed(items, free_laps):
    for item in items:
        if free_laps:
            free_laps -= 1
        elif not _lap(_laps, 0):
            _more_laps()
        yield item


_Generator = type(_timed((), 0))


def _watched(items):
    """What a for loop runs over. It is timed only once it has outrun the length that it began with."""
    kind = type(items)
    if kind is list or kind is dict or kind is set:
        return _timed(items, len(items))
    # A generator's own loops are timed, and a second one around it would halve the depth of recursion.
    if kind is tuple or kind is str or kind is range or kind is _Generator:
        return items
    return _timed(items, 1000)


def _no_input(prompt=""):
    raise EOFError("input() can't wait in a game; read the 'typed' events in event()")


def _call(name, *args):
    function = getattr(game, name, None)
    if function is None:
        return None
    try:
        return function(*args)
    except TypeError as error:
        # With no frame of the game's in it, the traceback would say neither which function is meant nor where.
        report = io.StringIO()
        sys.print_exception(error, report)
        if report.getvalue().count("  File ") > 1:
            raise
    parameters = ", ".join(["state", "event"][: len(args)])
    raise TypeError("in run.py, %s must be defined as: def %s(%s):" % (name, name, parameters))


def _start(seed, attributes):
    global game, state, events_have_attributes
    events_have_attributes = attributes
    sys.modules["js"] = sys.modules["jsffi"] = _Unavailable()
    sys.modules["math"] = _math
    builtins.input = _no_input
    builtins._lap, builtins._more_laps = next, _more_laps
    builtins._timed, builtins._watched = _timed, _watched
    urandom.seed(seed)
    game = __import__("run")
    _host.call("defined", [name for name in dir(game) if callable(getattr(game, name))])
    state = _call("init")


def _onload():
    global next_seed
    _call("onload", state)
    next_seed = urandom.getrandbits(32)


def _tick(count, events):
    global next_seed
    # The count keeps the seeds from falling into a cycle.
    urandom.seed(next_seed ^ count)
    for event in events:
        _call("event", state, Event(event) if events_have_attributes else event)
    _call("update", state)
    next_seed = urandom.getrandbits(32)


def _draw():
    _call("draw", state)
    _host.send_frame()


def _copy():
    _host.call("state", plain(state))


def _compile(paths):
    for path in paths:
        with open(path) as file:
            compile(file.read(), path, "exec")


_REQUESTS = {"start": _start, "onload": _onload, "tick": _tick, "draw": _draw, "copy": _copy, "compile": _compile}


def serve():
    name, args = _host.receive()
    _allow_laps(16)
    _host.answers.clear()
    _host.drop_frame()
    _REQUESTS[name](*args)
    if _host.records:
        _host.call("stray")
