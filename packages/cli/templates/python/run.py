"""A crab catches pearls. Change something and save: the game starts again."""

import random

import qs
from common import *

SEA = [0.09, 0.27, 0.42, 1]
SAND = [0.89, 0.78, 0.55, 1]
SPEED = 7


def init():
    """Declares the files in static/, and returns the state."""
    qs.init_anims([["crab", "crab.png", 2, 0.4]])  # name, path, frames, seconds
    qs.init_sounds([["pearl", "pearl.wav"]])
    return {"x": 400, "pearl": [600, 0], "score": 0}


def update(state):
    """Runs 60 times a second."""
    keys = qs.keyboard_bool()
    if keys["Left"]:
        state["x"] = max(state["x"] - SPEED, 48)
    if keys["Right"]:
        state["x"] = min(state["x"] + SPEED, 752)

    pearl = state["pearl"]
    pearl[1] += 4 + state["score"] * 0.2
    caught = pearl[1] > 480 and abs(pearl[0] - state["x"]) < 56
    if caught:
        state["score"] += 1
        qs.sound("pearl")
    elif pearl[1] > 540:
        state["score"] = 0
    if caught or pearl[1] > 540:
        state["pearl"] = [random.randint(40, 760), 0]


def event(state, event):
    """Runs for each key, click and move of the mouse."""
    if event["event"] == "mouse_moved":
        state["x"] = event["x"]


def draw(state):
    qs.clear(SEA)
    qs.rect([[0, 540], [800, 60]], color=SAND)
    qs.circ(state["pearl"], 12, color=WHITE)
    qs.anim("crab", rect=[[state["x"] - 48, 460], [96, 96]])
    qs.text("Pearls: " + str(state["score"]), p0=[24, 16], pt=36, color=WHITE)
