"""Comet: let go of one planet to reach the next, before the dark catches up."""

import math

import qs
import scenery
from sky import Sky

SPEED = 9
FUEL_TICKS = 80
LIVES = 3
NOTES = 5


class Flight:
    """One attempt, from the first planet to the last life."""

    def __init__(self, best=0):
        self.sky = Sky()
        self.best = best
        self.score = 0
        self.lives = LIVES
        self.ticks = 0
        self.ended_at = None
        self.started = False
        self.camera = -400
        self.dark = 330
        self.trail = []
        self.sparks = []
        self.labels = []
        self.streak = 0
        self.hold(self.sky.planets[0], 0, -1)

    def hold(self, planet, angle, turn):
        self.planet, self.angle, self.turn = planet, angle, turn
        self.flying = 0
        self.orbit()

    def orbit(self):
        planet = self.planet
        self.angle += self.turn * planet.pace / planet.reach
        across, down = math.cos(self.angle), math.sin(self.angle)
        self.x, self.y = planet.x + across * planet.reach, planet.y + down * planet.reach
        self.dx, self.dy = -down * self.turn * SPEED, across * self.turn * SPEED

    def let_go(self):
        self.started = True
        if not self.flying:
            self.flying = 1
            qs.sound("go")

    def fly(self):
        self.flying += 1
        self.x += self.dx
        self.y += self.dy
        if (self.x < 8 and self.dx < 0) or (self.x > 792 and self.dx > 0):
            self.dx = -self.dx
            self.burst(scenery.ICE, 5)
        for planet in self.sky.planets:
            away_x, away_y = self.x - planet.x, self.y - planet.y
            near = away_x**2 + away_y**2 < (planet.reach + 4) ** 2
            if near and (planet is not self.planet or self.flying > 20):
                self.arrive(planet)
                self.hold(planet, math.atan2(away_y, away_x), 1 if away_x * self.dy > away_y * self.dx else -1)
                return
        if self.flying > FUEL_TICKS or any(rock.touches(self.x, self.y) for rock in self.sky.rocks):
            self.crash()

    def arrive(self, planet):
        self.burst(scenery.color_of(planet), 14)
        if planet.number <= self.sky.reached:
            return
        leap = planet.number - self.sky.reached
        self.earn(leap * leap, "Leap! +%d" if leap > 1 else "+%d")
        self.sky.reach(planet.number)
        qs.sound("note%d" % (self.streak % NOTES))
        self.streak += 1

    def earn(self, points, label):
        self.score += points
        self.best = max(self.best, self.score)
        self.labels.append([label % points, min(self.x + 14, 680), self.y - 30, 50])

    def crash(self):
        self.burst(scenery.FIRE, 30)
        self.trail.clear()
        self.streak = 0
        # Misses are free until the first planet is reached.
        if self.sky.reached > 0:
            self.lives -= 1
        qs.sound("lost")
        if self.lives == 0:
            self.ended_at = self.ticks
        else:
            self.dark = max(self.dark, self.planet.y + 260)
            self.hold(self.planet, 0, -1)

    def burst(self, color, count):
        self.sparks += scenery.sparks(self.x, self.y, color, count)

    def advance(self):
        self.sky.move(self.ticks)
        self.trail = self.trail[-17:] + [(self.x, self.y)]
        if self.flying:
            self.fly()
        else:
            self.orbit()
        if self.sky.take_gem(self.x, self.y):
            self.earn(2, "+%d")
            qs.sound("gem")
        if self.sky.reached > 0:
            self.dark = min(self.dark - 0.35 - min(self.sky.reached, 60) * 0.018, self.planet.y + 260)
        if self.y > self.dark and self.ended_at is None:
            self.crash()
        self.camera += (min(self.planet.y - 440, self.y - 90) - self.camera) * 0.07


def init():
    names = ["go", "gem", "lost"] + ["note%d" % i for i in range(NOTES)]
    qs.init_sounds([[name, name + ".wav"] for name in names])
    return Flight()


def event(flight, event):
    button = event["event"] == "mouse_button" or event.get("key") in ("Space", "Up", "Return")
    if not button or event["state"] != "Pressed":
        return
    if flight.ended_at is None:
        flight.let_go()
    elif flight.ticks > flight.ended_at + 30:
        flight.__init__(flight.best)


def update(flight):
    flight.ticks += 1
    if flight.ended_at is None:
        flight.advance()
    scenery.age(flight)
    qs.set_view([[0, flight.camera], [800, 600]])


def draw(flight):
    scenery.draw(flight)
