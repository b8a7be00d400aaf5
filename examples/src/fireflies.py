# Fireflies: a game in Python. They gather round the pointer, and a click scatters them.
import random

import qs
from common import *


def init():
    flies = []
    for _ in range(80):
        flies.append({"x": random.uniform(0, 800), "y": random.uniform(0, 600), "dx": 0, "dy": 0})
    return {"flies": flies, "lamp": [400, 300]}


def event(state, event):
    if event["event"] == "mouse_moved":
        state["lamp"] = [event["x"], event["y"]]
    if event["event"] == "mouse_button" and event["state"] == "Pressed":
        for fly in state["flies"]:
            fly["dx"] = random.uniform(-14, 14)
            fly["dy"] = random.uniform(-14, 14)


def update(state):
    lamp_x, lamp_y = state["lamp"]
    for fly in state["flies"]:
        fly["dx"] = fly["dx"] * 0.99 + (lamp_x - fly["x"]) / 2000 + random.uniform(-0.5, 0.5)
        fly["dy"] = fly["dy"] * 0.99 + (lamp_y - fly["y"]) / 2000 + random.uniform(-0.5, 0.5)
        fly["x"] += fly["dx"]
        fly["y"] += fly["dy"]


def draw(state):
    qs.clear([0.04, 0.07, 0.13, 1])
    qs.circ(state["lamp"], 8, color=WHITE)
    for fly in state["flies"]:
        qs.circ([fly["x"], fly["y"]], 14, color=[0.8, 1, 0.3, 0.12])
        qs.circ([fly["x"], fly["y"]], 4, color=[0.9, 1, 0.5, 1])
