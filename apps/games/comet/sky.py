"""The planets, rocks and gems, made a few ahead of the player."""

import math
import random

AHEAD = 5
BEHIND = 2


class Planet:
    def __init__(self, number, x, y):
        self.number = number
        self.home, self.x, self.y = x, x, y
        self.radius = max(random.uniform(34, 46) - number * 0.5, random.uniform(16, 24))
        self.reach = self.radius + 32
        # Pixels of orbit in a tick.
        self.pace = min(2.6 + number * 0.05, 4.4)
        self.sway = random.uniform(40, 80) if number > 4 and random.random() < 0.4 else 0
        self.ringed = random.random() < 0.35


class Rock:
    RADIUS = 13

    def __init__(self, y):
        self.x, self.y = 400, y
        self.phase = random.uniform(0, math.tau)

    def touches(self, x, y):
        return (x - self.x) ** 2 + (y - self.y) ** 2 < (self.RADIUS + 6) ** 2


class Sky:
    def __init__(self):
        self.planets = [Planet(0, 400, 40)]
        self.rocks = []
        self.gems = []
        self.reach(0)

    def reach(self, number):
        self.reached = number
        while self.planets[-1].number < number + AHEAD:
            self.extend(self.planets[-1])
        self.planets = self.planets[-(AHEAD + BEHIND + 1) :]
        bottom = self.planets[0].y
        self.rocks = [rock for rock in self.rocks if rock.y < bottom]
        self.gems = [gem for gem in self.gems if gem[1] < bottom]

    def extend(self, last):
        number = last.number + 1
        step = random.uniform(70, min(150 + number * 8, 300)) * random.choice((-1, 1))
        x = last.home + step if 160 < last.home + step < 640 else min(max(last.home - step, 160), 640)
        planet = Planet(number, x, last.y - random.uniform(200, 240))
        self.planets.append(planet)
        middle = (last.y - last.reach + planet.y + planet.reach) / 2
        if number > 7 and random.random() < 0.4:
            self.rocks.append(Rock(middle))
        elif random.random() < 0.7:
            self.gems.append(((last.home + x) / 2 + random.uniform(-60, 60), middle))

    def move(self, ticks):
        for planet in self.planets:
            planet.x = planet.home + planet.sway * math.sin(ticks / 70 + planet.number)
        for rock in self.rocks:
            rock.x = 400 + 340 * math.sin(ticks / 110 + rock.phase)

    def take_gem(self, x, y):
        for gem in self.gems:
            if (x - gem[0]) ** 2 + (y - gem[1]) ** 2 < 26**2:
                self.gems.remove(gem)
                return True
        return False
