"""The way out to the engine: two files that the JavaScript side serves."""

import json

_calls = open("/dev/calls", "r+b")
_draws = open("/dev/draws", "wb")

# A frame's draws, packed as src/draws.ts reads them, and the names and texts that they refer to by position.
records = []
strings = []
# What the engine has said in this tick, so that it is asked once.
answers = {}


def receive():
    return json.loads(_calls.read())


def call(name, *args):
    _calls.write(json.dumps([name, args]))
    error, value = receive()
    if error:
        raise ValueError(error)
    return value


def send_frame():
    _draws.write(b"".join(records))
    call("frame", strings)
    drop_frame()


def drop_frame():
    records.clear()
    strings.clear()
