"""How a flight looks."""

import math
import random

import qs
from common import rotate

NIGHT = (0.06, 0.07, 0.17)
DARK = (0.2, 0.02, 0.16)
ICE = (0.72, 0.93, 1)
FIRE = (1, 0.5, 0.35)
GOLD = (1, 0.83, 0.33)
MIST = (0.68, 0.72, 0.9)
PLANETS = ((0.96, 0.52, 0.42), (0.36, 0.78, 0.7), (0.62, 0.55, 0.96), (0.97, 0.74, 0.4), (0.4, 0.66, 0.98))
# A tilted ellipse: its far half, then its near half.
RING = [(-1.5 * math.cos(i * math.tau / 24), 0.56 * math.cos(i * math.tau / 24 + 0.8)) for i in range(25)]
TIPS = (
    "Let go when the dots point at the next planet.",
    "Gems are worth 2 points.",
    "Keep climbing: the dark is rising.",
    "Leap over a planet for more points.",
)
DIAMOND = rotate(45)
STARS = [(random.uniform(0, 800), random.uniform(0, 600), random.uniform(0.1, 0.45)) for _ in range(70)]


def color_of(planet):
    return PLANETS[planet.number % len(PLANETS)]


def faded(color, alpha):
    return color + (alpha,)


def shaded(color, light):
    return (color[0] * light, color[1] * light, color[2] * (light + 0.12))


def sparks(x, y, color, count):
    angles = [(random.uniform(0, math.tau), random.uniform(1, 4.5)) for _ in range(count)]
    return [[x, y, math.cos(angle) * speed, math.sin(angle) * speed, color, 30] for angle, speed in angles]


def age(flight):
    for spark in flight.sparks:
        spark[0] += spark[2] * spark[-1] / 30
        spark[1] += spark[3] * spark[-1] / 30
    for effect in flight.sparks + flight.labels:
        effect[-1] -= 1
    flight.sparks = [spark for spark in flight.sparks if spark[-1] > 0]
    flight.labels = [label for label in flight.labels if label[-1] > 0]


def draw_ring(planet, arc):
    points = [(planet.x + x * planet.radius, planet.y + y * planet.radius) for x, y in arc]
    for i in range(1, len(points)):
        qs.line(points[i - 1 : i + 1], thickness=3, color=(1, 0.95, 0.85))
        qs.circ(points[i], 1.5, color=(1, 0.95, 0.85))


def draw_planet(planet, held):
    x, y, radius, color = planet.x, planet.y, planet.radius, color_of(planet)
    qs.circ((x, y), planet.reach, color=faded(color, 0.16 if held else 0.09))
    qs.circ((x, y), radius + 6, color=faded(color, 0.14))
    if planet.ringed:
        draw_ring(planet, RING[:13])
    qs.circ((x, y), radius, color=shaded(color, 0.62))
    qs.circ((x - radius * 0.1, y - radius * 0.1), radius * 0.86, color=color)
    for across, down, size in ((-0.4, -0.35, 0.17), (0.25, -0.45, 0.1), (0.1, 0.35, 0.2)):
        qs.circ((x + radius * across, y + radius * down), radius * size, color=shaded(color, 0.8))
    if planet.ringed:
        draw_ring(planet, RING[12:])


def draw_sky(flight):
    top = flight.camera
    for x, y, depth in STARS:
        twinkle = depth * 1.6 + 0.15 * math.sin(flight.ticks / 25 + x)
        qs.circ((x, top + (y - top * depth) % 600), 0.6 + depth * 2.6, color=faded(MIST, twinkle))
    for planet in flight.sky.planets:
        draw_planet(planet, planet is flight.planet and not flight.flying)
    for x, y in flight.sky.gems:
        qs.circ((x, y), 14 + 2 * math.sin(flight.ticks / 10), color=faded(GOLD, 0.14))
        qs.rect(((x - 6, y - 6), (12, 12)), color=GOLD, transform=DIAMOND)
    for rock in flight.sky.rocks:
        for turn in (0, 30, 60):
            spin = rotate(flight.ticks * 2 + turn)
            qs.rect(((rock.x - 11, rock.y - 11), (22, 22)), color=(0.95, 0.25, 0.35), transform=spin)
        qs.circ((rock.x, rock.y), 7, color=DARK)


def draw_comet(flight):
    points = flight.trail + [(flight.x, flight.y)]
    for i in range(1, len(points)):
        share = i / len(points)
        qs.line(points[i - 1 : i + 1], thickness=1 + 11 * share, color=faded(ICE, share * 0.5))
    if not flight.flying:
        # The aim shortens as the player learns it.
        for i in range(1, max(9 - flight.sky.reached // 2, 4)):
            ahead = (flight.x + flight.dx * i * 2.2, flight.y + flight.dy * i * 2.2)
            qs.circ(ahead, 2.5, color=faded(ICE, 0.75 - i * 0.07))
    qs.circ(points[-1], 15, color=faded(ICE, 0.2))
    qs.circ(points[-1], 8, color=(1, 1, 1))


def draw_dark(flight):
    for layer, color in enumerate(((0.55, 0.12, 0.4), (0.36, 0.06, 0.29), DARK)):
        edge = flight.dark + 30 + layer * 22
        qs.rect(((0, edge), (800, 900)), color=color)
        for i in range(17):
            billow = 7 * math.sin(i * 1.7 + layer * 2 + flight.ticks / 24)
            qs.circ((i * 50 + layer % 2 * 25, edge + billow + 8), 40, color=color)


def draw_words(flight):
    top = flight.camera
    for words, x, y, life in flight.labels:
        qs.text(words, p0=(x, y + life * 0.6 - 30), pt=22, color=faded(GOLD, life / 20))
    if flight.ended_at is not None:
        qs.rect(((0, top), (800, 600)), color=faded(NIGHT, min(flight.ticks - flight.ended_at, 24) / 30))
        qs.text("Lost in space", p0=(60, top + 190), pt=72, color=ICE)
        qs.text("%d points. Your best is %d." % (flight.score, flight.best), p0=(64, top + 290), pt=30, color=GOLD)
        qs.text("Tap, click or press Space to fly again.", p0=(64, top + 340), pt=24, color=MIST)
    elif not flight.started:
        qs.text("Comet", p0=(30, top + 372), pt=72, color=ICE)
        qs.text("Tap, click or press Space\nto let go. Reach the\nnext planet's glow.", p0=(34, top + 464), pt=22, color=MIST)
    else:
        if flight.sky.reached < len(TIPS):
            qs.text(TIPS[flight.sky.reached], p0=(100, top + 26), pt=20, color=MIST)
        qs.text(flight.score, p0=(24, top + 10), pt=48, color=ICE)
        for life in range(flight.lives):
            qs.circ((768 - life * 26, top + 38), 8, color=ICE)


def draw(flight):
    qs.clear(NIGHT)
    draw_sky(flight)
    if flight.ended_at is None:
        draw_comet(flight)
    for x, y, _, _, color, life in flight.sparks:
        qs.circ((x, y), life / 8, color=faded(color, life / 20))
    draw_dark(flight)
    draw_words(flight)
