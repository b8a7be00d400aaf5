import { fileURLToPath } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { play } from './play.ts';

afterEach(() => vi.restoreAllMocks());

test('an event is read by attribute and by key', async () => {
  const run = await play(`
def init(): return []
def event(log, happening):
    if happening.event == "typed":
        log.append([happening.char, happening["char"], hasattr(happening, "x"), happening, happening.copy()])
        if happening.char == "b": happening.x`);
  const typed = { event: 'typed', char: 'a' };
  expect(run.type('a').tick().state).toEqual([['a', 'a', false, typed, typed]]);
  expect(() => run.type('b').tick()).toThrow("a 'typed' event has no 'x', only char, event");
});

test('a game that reads events by key alone can treat them as any dictionary', async () => {
  const run = await play(`
def init(): return {}
def event(state, event):
    if event["event"] == "typed" and type(event) is dict: state.update(dict(event))`);
  expect(run.type('a').tick().state).toEqual({ event: 'typed', char: 'a' });
});

test("a font's size is the default for its text", async () => {
  const run = await play(
    `
def init(): qs.init_fonts([("big", "nunito.woff2", 100), ["plain", "nunito.woff2"]])
def draw(_):
    qs.text("a", font="big", p0=[0, 0])
    qs.text("b", font="big", p0=[0, 0], pt=12)
    qs.text("c", font="plain", p0=[0, 0])`,
    { staticFolder: fileURLToPath(new URL('../../render/font', import.meta.url)) },
  );
  expect(run.draws().map(({ size }) => size)).toEqual([100, 12, 90]);
  await expect(play('\nqs.init_fonts([("a", "a.ttf", "9")])')).rejects.toThrow(
    'needs a size above 0, not "9"',
  );
});

test.each([
  'for foe in foes: foes.append(foe)',
  'for i, foe in enumerate(foes):  # more: always\n        if foe: foes += [i + 1]',
  'for foe in (\n        foes):\n        try: foes.insert(0, foe)\n        except: pass',
  'for i in itertools.count(): pass',
])('%j is stopped at its line', async (loop) => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const run = await play(`; import itertools\ndef update(_):\n    foes = [1]\n    ${loop}`);
  expect(() => run.tick()).toThrow(/line [4-7], in update\n.*\nEndlessLoop/);
});

test('for loops that end are as they were, however late it is', async () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 10_000));
  const run = await play(`
def down(n):
    yield n
    if n:
        for m in down(n - 1): yield m
def init():
    log, numbers = [], [1, 2, 3, 4]
    for a, (b, c) in (1, "in"), (2, ":#"): log.append(c)
    for n in numbers[1:][:]: numbers.remove(n)
    for n in numbers: pass
    else: log.append(n)
    for key in {"k": 1}: log.append([x
        for x in key])
    for f in lambda: 5, lambda: 6: log.append(f())
    for n in[0] * 5000: pass
    return log + [len(list(down(60)))]`);
  expect(run.state).toEqual(['n', '#', 1, ['k'], 5, 6, 61]);
});
