import { keyNames } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { pythonGame } from '../src/index.ts';
import { ASSETS, play } from './play.ts';

afterEach(() => vi.restoreAllMocks());

test('the five functions run in order, on the state that init gave', async () => {
  const run = await play(`
def init(): return ["init"]
def onload(log): log.append("onload")
def event(log, event): log.append("event")
def update(log): log.append("update")
def draw(log): log.append("draw")`);
  run.type('a').tick(2).draws();
  expect(run.state).toEqual(['init', 'onload', 'event', 'update', 'update', 'draw']);
});

test('each function is optional, and the frame starts black', async () => {
  const run = (await play('')).tap('A').tick(2);
  expect([run.state, run.draws(), run.background()]).toEqual([null, [], 'black']);
  expect(() => pythonGame({ 'game.py': '' })).toThrow('needs a run.py');
});

test('all ten events arrive as dictionaries, and no others do', async () => {
  const run = await play('\ndef init(): return []\ndef event(log, event): log.append(event)');
  run.feed({ type: 'focused' }, { type: 'mouseEntered' }).tap('Key1').type('é🦀"').click([10, 20.5], 'Right');
  run.wheel(-3, 2).touch('start', [1, 1]).gamepad('A', 1);
  run.feed({ type: 'mouseExited' }, { type: 'unfocused' }, { type: 'closed' }).tick();
  expect(run.state).toEqual([
    { event: 'focused' },
    { event: 'mouse_entered' },
    { event: 'key', key: 'Key1', state: 'Pressed' },
    { event: 'key', key: 'Key1', state: 'Released' },
    ...['é', '🦀', '"'].map((char) => ({ event: 'typed', char })),
    { event: 'mouse_moved', x: 10, y: 20.5 },
    { event: 'mouse_button', button: 'Right', state: 'Pressed' },
    { event: 'mouse_button', button: 'Right', state: 'Released' },
    { event: 'mouse_wheel', x: 2, y: -3 },
    { event: 'mouse_exited' },
    { event: 'unfocused' },
    { event: 'closed' },
  ]);
});

test('keyboard and keyboard_bool have every key, through all four states', async () => {
  const run = await play(`
def init(): return {"first": qs.keyboard(), "bools": qs.keyboard_bool(), "log": []}
def update(state):
    qs.keyboard()["Left"] = qs.keyboard_bool()["Left"] = "spoilt"
    state["log"].append([qs.keyboard()["Left"], qs.keyboard_bool()["Left"], qs.keyboard_bool()["Right"]])`);
  run.press('Left').tick(2).release('Left').tick(2);
  expect(run.state).toEqual({
    first: Object.fromEntries(keyNames.map((key) => [key, 'NotPressed'])),
    bools: Object.fromEntries(keyNames.map((key) => [key, false])),
    log: [
      ['Pressed', true, false],
      ['Held', true, false],
      ['Released', false, false],
      ['NotPressed', false, false],
    ],
  });
});

test('the mouse is in the coordinates of the view, and the wheel lasts for a tick', async () => {
  const run = await play(`
def init(): return [qs.mouse_pos()]
def event(log, event):
    if event["event"] == "mouse_moved": log.append(event)
def update(log):
    log.append([qs.mouse_pos(), qs.mouse_wheel_delta()])
    qs.set_view(((100, 200), (80, 30)))
    log.append(qs.mouse_pos())`);
  run.moveMouse([400, 300]).wheel(5, 1).tick().moveMouse([800, 0]).tick();
  expect(run.state).toEqual([
    { x: 0, y: 0 },
    { event: 'mouse_moved', x: 400, y: 300 },
    [
      { x: 400, y: 300 },
      { x: 1, y: 5 },
    ],
    { x: 140, y: 215 },
    { event: 'mouse_moved', x: 180, y: 200 },
    [
      { x: 180, y: 200 },
      { x: 0, y: 0 },
    ],
    { x: 180, y: 200 },
  ]);
});

test('the update rate is in milliseconds, and sounds play in their tick', async () => {
  const run = await play(`${ASSETS}
    qs.sound("beep")
    return [qs.update_rate()]
def onload(log): qs.set_update_rate(500)
def update(log):
    log.append(repr(qs.update_rate()))
    qs.set_update_rate(250)
    if len(log) == 3: qs.sound(name="beep")`);
  expect(run.tick(2).state).toEqual([1000 / 60, '500.0', '250.0']);
  expect(run.sounds).toMatchObject([
    { name: 'beep', tick: 0 },
    { name: 'beep', tick: 1 },
  ]);
});

test('a game imports its modules and packages, and its own common.py comes first', async () => {
  const files = {
    'common.py': 'RED = "mine"',
    'foes/__init__.py': '',
    'foes/crab.py': 'from .legs import N',
    'foes/legs.py': 'N = 8',
    'array.py': 'x',
  };
  const run = await play('\nfrom foes import crab\ndef init(): return [RED, crab.N]', { files });
  expect(run.state).toEqual(['mine', 8]);
});

test('runs of one game, side by side, share nothing', async () => {
  const game = pythonGame({
    'run.py': 'count = [0]\ndef init(): return count\ndef update(_): count[0] += 1',
  });
  const [a, b] = await Promise.all([headless(game), headless(game)]);
  a.tick(3);
  expect([b.tick().state, a.tick().state, a.hash() === b.hash()]).toEqual([[1], [4], false]);
  expect(b.tick(3).hash()).toBe(a.hash());
});

test('print reaches the console once, and drawing outside draw gets one warning', async () => {
  const [log, warn] = ['log', 'warn'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  const run = await play('\nprint("héllo", 1.5, [2])\ndef update(_): qs.circ([1, 1], 1)');
  expect(run.tick(3).draws()).toEqual([]);
  expect([log.mock.calls, warn.mock.calls.length]).toEqual([[['héllo 1.5 [2]']], 1]);
});

test('any state can be read', async () => {
  const run = await play(`
from collections import namedtuple, deque, OrderedDict
class Foe:
    def __init__(self, boss): self.boss, self.act = boss, self.__init__
def init():
    state = {"big": 2**70, "nan": float("nan"), (1, 2): {3, 1}, 4: b"ab", "at": namedtuple("At", "x y")(1, 2.5)}
    state["foe"], state["module"], state["queue"] = Foe(state), math, deque([1], 5)
    state["ordered"], state["text"] = OrderedDict(a=None), "\\0\\n\\\\é"
    state["deep"] = deep = []
    for _ in range(5000):
        deep.append([])
        deep = deep[0]
    return state`);
  const { deep, ...rest } = run.state;
  expect(rest).toEqual({
    big: '1180591620717411303424',
    nan: 'nan',
    '(1, 2)': [1, 3],
    4: [97, 98],
    at: [1, 2.5],
    foe: { boss: '<state>', act: '<bound_method>' },
    module: '<module>',
    queue: [1],
    ordered: { a: null },
    text: '\0\n\\é',
  });
  expect(deep.flat(Infinity)).toEqual(['<list>']);
});

describe('random', () => {
  const DICE = `
import random
first = random.random()
def init(): return [first]
def update(log): log.append(random.randint(1, 10**6))
def draw(_): qs.circ([random.random(), 0], 1)`;

  test("follows the game's seed, however many frames are drawn", async () => {
    const [a, b, c] = await Promise.all(['one', 'one', 'two'].map((seed) => play(DICE, { seed })));
    const frames = Array.from({ length: 20 }, () => b.tick().draws()[0].x);
    expect(a.tick(20).state).toEqual(b.state);
    expect(new Set([...a.state, ...c.tick(20).state, ...frames]).size).toBe(62);
  });

  test('seed(n) overrides the game, and seed() does not', async () => {
    const source = (argument) =>
      `\nimport random\nrandom.seed(${argument})\ndef init(): return random.random()`;
    const states = async (argument) =>
      (await Promise.all([1, 1, 2].map((seed) => play(source(argument), { seed })))).map((run) => run.state);
    expect([new Set(await states('"level 1"')).size, new Set(await states('')).size]).toEqual([1, 2]);
  });

  test('the first number of each tick is even and independent of the last', async () => {
    const run = await play(`
import random
last = 0
def init(): return [0] * 36
def update(pairs):
    global last
    roll = random.randrange(6)
    pairs[last * 6 + roll] += 1
    last = roll`);
    const chiSquare = run.tick(7200).state.reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0);
    // The 99.9th percentile, with 35 degrees of freedom.
    expect(chiSquare).toBeLessThan(66.6);
  });

  test("has the functions of CPython's that games use", async () => {
    const { state } = await play(`
from random import *
def init():
    deck = list(range(50))
    shuffle(deck)
    return [deck, sample(range(50), 50), choices("abc", [3, 0, 1], k=4000), [gauss(5, 2) for _ in range(4000)],
        sum([expovariate(4) for _ in range(4000)]) / 4000]`);
    const [deck, hand, picks, normal, wait] = state;
    const inOrder = Array.from({ length: 50 }, (_, i) => i);
    for (const cards of [deck, hand]) {
      expect(cards).not.toEqual(inOrder);
      expect(cards.toSorted((a, b) => a - b)).toEqual(inOrder);
    }
    const share = (values, test) => values.filter(test).length / values.length;
    expect(share(picks, (pick) => pick === 'a')).toBeCloseTo(0.75, 1);
    expect(picks).not.toContain('b');
    expect(share(normal, (x) => x > 3 && x < 7)).toBeCloseTo(0.683, 1);
    expect(wait).toBeCloseTo(0.25, 1);
  });
});

test("math has CPython's hypot, dist and gcd", async () => {
  const run = await play(
    '\nfrom math import dist\ndef init(): return [math.hypot(3, -4), dist((1, 1, 1), [3, 4, 7]), math.gcd(-12, 18), math.floor(math.e)]',
  );
  expect(run.state).toEqual([5, 7, 6, 2]);
});

test("collections takes CPython's arguments", async () => {
  const run = await play(`
from collections import *
import copy, functools, itertools, heapq, json, re
def init():
    snake, last, lists, counts = deque([1, 2, 3]), deque(range(9), maxlen=2), defaultdict(list), Counter("abbccc")
    snake.appendleft(0)
    snake.rotate(-1)
    last.extendleft([5])
    lists["a"].append(1)
    counts["z"] += 4
    return [snake.popleft(), snake.pop(), snake[-1], 2 in snake, list(reversed(snake)), snake, bool(deque()), last, lists,
        counts.most_common(2), counts["q"], counts.total(), namedtuple("P", "x, y")(1, 2).x]`);
  expect(run.state).toEqual([
    1,
    0,
    3,
    true,
    [3, 2],
    [2, 3],
    false,
    [5, 7],
    { a: [1] },
    [
      ['z', 4],
      ['c', 3],
    ],
    0,
    10,
    1,
  ]);
});

test('garbage is collected between calls', async () => {
  const run = await play(`
import gc
def init(): return [0]
def update(most):
    junk = [bytearray(1000) for _ in range(500)]
    most[0] = max(most[0], gc.mem_alloc())`);
  expect(run.tick(300).state[0]).toBeLessThan(32 * 2 ** 20);
});

test('random takes ranges of any size and step', async () => {
  const { state } = await play(`
from random import *
def init():
    return [[randint(-10**12, 10**12) for _ in range(200)], {randrange(9, 0, step=-4) for _ in range(99)},
        {randrange(0, 5, 2) for _ in range(99)}, max([getrandbits(40) for _ in range(99)]) >> 39]`);
  const [large, ...rest] = state;
  expect([Math.min(...large), Math.max(...large)].map((it) => Math.trunc(it / 9e11))).toEqual([-1, 1]);
  expect(rest).toEqual([[1, 5, 9], [0, 2, 4], 1]);
});

test('a copy of a container is of the same kind', async () => {
  const { state } = await play(`
from collections import *
def init():
    grid, trail = defaultdict(int, {(1, 2): 3}), deque([1, 2], maxlen=2).copy()
    trail += [3]
    return [defaultdict(int, grid), grid.copy()[5], Counter("aa").copy().most_common(), trail]`);
  expect(state).toEqual([{ '(1, 2)': 3 }, 0, [['a', 2]], [2, 3]]);
});
