import { afterEach, expect, test, vi } from 'vitest';
import { ASSETS, play } from './play.ts';

afterEach(() => vi.restoreAllMocks());

test("a traceback has the game's files, lines and source, and nothing else", async () => {
  const files = { 'foes/crab.py': '\ndef bite(n):\n    return 1 / n\n' };
  const run = await play('\nfrom foes.crab import bite\ndef update(_):\n    bite(0)', { files });
  expect(() => run.tick()).toThrow(
    expect.objectContaining({
      message: `Traceback (most recent call last):
  File "run.py", line 4, in update
    bite(0)
  File "foes/crab.py", line 3, in bite
    return 1 / n
ZeroDivisionError: divide by zero`,
    }),
  );
});

test.each([
  ['\n\ndef init(:\n  pass', /line 3\n {4}def init\(:\nSyntaxError/],
  ['\ndef init():\n    a = 1\n\n# note\n  b = 2', /line 6\n {4}b = 2\nIndentationError/],
  ['\ndef init(): # a\n\nreturn 1', /line 4\n.*\nIndentationError: expected an indented block/],
  ['\ndef\u00a0init(): pass', /line 2\n.*\nSyntaxError.*a non-breaking space/],
  ['\nprint(“a b”)', /line 2\n.*\nSyntaxError.*a curly quote/],
  ['\nimport numpy', /line 2.*\n.*\nImportError: no module named 'numpy'/],
  ['\nfrom js import document', /ImportError/],
  ['\nimport js\njs.alert(1)', /can't reach JavaScript/],
  ['\ninput()', /line 2.*\n.*\nEOFError/],
  [
    '\nraise ValueError("a\\n  File \\"run.py\\", line 1\\n<b>")',
    /ValueError: a\n {2}File "run.py", line 1\n<b>$/,
  ],
  ['\ndef init(state): pass', /init\(\)/],
  ['\ndef onload(): pass', /onload\(state\)/],
  ['\ndef onload(_): qs.init_sounds([["a", "beep.wav"]])', /line 2.*Declare each sound in init\(\)/s],
  ['\nqs.init_sprites(["flag", "strip.png"])', /\[name, path] for each sprite, not "flag"/],
  ['\nqs.init_anims([["a", "strip.png"]])', /\[name, path, frames, seconds]/],
  ['\nqs.init_anims([["a", "strip.png", 0, 1]])', /whole number of frames, not 0/],
  [
    '\nqs.init_sprites([["a", "Strip.png"]])',
    /static\/Strip.png: there is no such file. Did you mean "strip.png"/,
  ],
])('%j fails to start, and says why', async (source, message) => {
  await expect(play(source)).rejects.toThrow(message);
});

test.each([
  ['qs.rect([1, 2, 3, 4])', 'qs.rect: rect must be [[x, y], [width, height]], not [1, 2, 3, 4]'],
  [
    'qs.rect([[1, 2], [3, 4]], color="red")',
    "qs.rect: color must be [red, green, blue, alpha], each from 0 to 1, not 'red'",
  ],
  ['qs.rect(1, 2, 3, 4)', 'qs.rect: rect must be'],
  ['qs.keyboard()["Enter"]', 'KeyError: Enter\nUnknown key "Enter". Did you mean "Return"?'],
  ['qs.circ([1, 2], "3")', "qs.circ: radius must be a number, not '3'"],
  ['qs.circ({"x": 1, "y": 2}, 3)', 'qs.circ: center must be [x, y], not {'],
  ['qs.circ({"x": 1}, 3)', 'qs.circ: center must be [x, y], not {'],
  ['qs.circ([1, 2])', 'TypeError'],
  ['qs.triangle([[1, 2], [3, 4]])', 'qs.triangle: points must be three points'],
  ['qs.line([[1, 2], [3, 4]], transform=45)', 'qs.line: transform must be a 3x3 matrix'],
  ['qs.rect([[1, 2], [3, 4]], colour=RED)', "unexpected keyword argument 'colour'"],
  ['qs.clear(None)', 'qs.clear: color must be'],
  ['qs.sprite("flag")', 'qs.sprite needs p0=[x, y] or rect='],
  ['qs.sprite("flagg", p0=[0, 0])', 'Unknown sprite "flagg". Did you mean "flag"?'],
  ['qs.sprite("blink", p0=[0, 0])', '"blink" is an animation. Draw it with qs.anim.'],
  ['qs.anim("flag", p0=[0, 0])', '"flag" is a sprite. Draw it with qs.sprite.'],
  ['qs.text("a", p0=[0], pt=9)', 'qs.text: p0 must be [x, y], not [0]'],
  ['qs.text("a", p0=[0, 0], font="comic")', 'Unknown font "comic"'],
  ['qs.sound("bep")', 'Unknown sound "bep". Did you mean "beep"?'],
  ['qs.set_anim_duration("blink", 0)', 'needs a duration above 0 seconds, not 0'],
  ['qs.set_view([[0, 0], [0, 600]])', 'A view is [[x, y], [width, height]]'],
  ['qs.set_view([0, 0, 800, 600])', 'A view is [[x, y], [width, height]]'],
  ['qs.set_update_rate(-1)', 'must be milliseconds above 0, not -1'],
  ['qs.set_update_rate(float("nan"))', 'expected finite numbers, strings and lists, not nan'],
])('%s points at its line', async (call, message) => {
  const run = await play(`${ASSETS}def draw(_):\n    ${call}`);
  expect(() => run.draws()).toThrow(`line 7, in draw\n    ${call}\n`);
  expect(() => run.draws()).toThrow(message);
});

test('100 calls can nest, and endless recursion is a short error that the game survives', async () => {
  const run = await play(`
def down(n): return n and down(n - 1) + 1
def init(): return down(100)
def event(_, event): down(-1)`);
  expect(() => run.type('x').tick()).toThrow(/^(.*\n){1,12}RuntimeError: maximum recursion depth exceeded$/);
  expect(run.tick().state).toBe(100);
});

test('an endless loop is stopped at its line, and other loops and strings are as they were', async () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  const run = await play(`
def init():
    n, while_on = 0, """it's "
while"""  # don't
    while n < 2 or n < 5000: n += 1
    while(n == 5000): n += 1
    while left := n % 10: n -= 1
    return [n, while_on]
def update(_):
    try:
        while True: pass
    except Exception: pass`);
  expect(run.state).toEqual([5000, 'it\'s "\nwhile']);
  expect(() => run.tick()).toThrow(/line 11, in update\n {4}while True: pass\nEndlessLoop/);
});

test('a misspelt function and a colour out of 255 each get one warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const run = await play(
    '\ndef updtae(_): pass\ndef init_level(): pass\ndef draw(_): qs.clear((50, 200, 50))',
  );
  run.draws();
  run.draws();
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('Did you mean update()?'),
    expect.stringContaining('not to 255'),
  ]);
});

test('a bare except does not keep an endless loop going', async () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const run = await play(`
def update(_):
    tries = 0
    while tries < 50:
        tries += 1
        try:
            while True: pass
        except: pass`);
  expect(() => run.tick()).toThrow(/in update\n.*\nEndlessLoop/);
});

test.each([
  ['randint(5, 1)', 'ValueError: empty range in randint(5, 1)'],
  ['randrange(0)', 'ValueError: empty range in randrange(0, 0)'],
  ['choice([])', 'IndexError: Cannot choose from an empty sequence'],
])('random.%s says what is wrong', async (call, message) => {
  await expect(play(`\nimport random\nrandom.${call}`)).rejects.toThrow(`random.${call}\n${message}`);
});
