import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  launchBrowser,
  openPage,
  repositoryRoot,
  screenshot,
  serveFolder,
  serveGame,
  temporaryGame,
  tickwork,
} from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const [RED, GREEN, BLUE, WHITE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
  [0, 0, 0],
];
const fixture = (name) => readFileSync(join(repositoryRoot, 'packages/python/test/fixtures/static', name));
const shows = (page, point, color) =>
  expect.poll(async () => (await screenshot(page)).at(...point)).toEqual(color);
let browser;

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** A folder with these files and nothing installed. */
function bareGame(files) {
  const game = temporaryGame(files);
  rmSync(join(game.path, 'node_modules'), { recursive: true });
  onTestFinished(game.remove);
  return game;
}

async function visit(server) {
  onTestFinished(server.close);
  const page = await openPage(browser, server.url);
  onTestFinished(() => page.close());
  const printed = [];
  page.on('console', (message) => message.type() === 'log' && printed.push(message.text()));
  return Object.assign(page, { printed });
}

async function visitBuild(game) {
  expect(await tickwork(['build'], game.path)).toMatchObject({ status: 0, stderr: '' });
  return visit(await serveFolder(join(game.path, 'build'), '/a/b/'));
}

/** The left, top, right and bottom of the pixels of one colour. */
function boundsOf({ at }, color) {
  const found = Array.from({ length: 800 * 600 }, (_, i) => [i % 800, Math.floor(i / 800)]).filter((point) =>
    at(...point).every((channel, i) => channel === color[i]),
  );
  const along = (axis, pick) => found.reduce((best, point) => pick(best, point[axis]), found[0]?.[axis]);
  return [along(0, Math.min), along(1, Math.min), along(0, Math.max), along(1, Math.max)];
}

test('every draw call puts its pixels where it should, in a build', async () => {
  const page = await visitBuild(
    bareGame({
      'static/strip.png': fixture('strip.png'),
      'static/beep.wav': fixture('beep.wav'),
      'static/my font.woff2': readFileSync(join(repositoryRoot, 'packages/render/font/nunito.woff2')),
      'run.py': `import qs
from common import *

def init():
    qs.init_sprites([["flag", "strip.png"]])
    qs.init_anims([["blink", "strip.png", 2, 1e6]])
    qs.init_sounds([["beep", "beep.wav"]])
    qs.init_fonts([["bold 2", "my font.woff2"]])
    return {"zoomed": False}

def event(state, event):
    if event["event"] == "key":
        state["zoomed"] = True
        qs.sound("beep")
        qs.set_anim_duration("blink", 0.9)
        qs.set_view([[0, 0], [100, 300]])

def draw(state):
    if not state["zoomed"]:
        qs.rect([[0, 0], [800, 600]], z=9)
        qs.clear(WHITE)
    qs.rect([[10, 10], [40, 20]])
    qs.rect([[100, 40], [80, 10]], color=BLUE, transform=rotate(90))
    qs.circ([250, 50], 30, color=GREEN, z=1)
    qs.rect([[250, 10], [60, 80]], color=BLACK)
    qs.triangle([[400, 10], [480, 10], [400, 90]], color=BLUE)
    qs.line([[500, 50], [600, 50]], thickness=10, color=BLACK, transform=translate(0, 20))
    qs.line([[650, 50.5], [700, 50.5]])
    qs.rect([[720, 10], [50, 50]], color=[0, 0, 0, 0.2])
    qs.sprite("flag", p0=[10, 120])
    qs.sprite("flag", rect=[[100, 120], [80, 40]], transform=scale(-1, 1))
    qs.anim("blink", rect=[[10, 200], [40, 40]])
    qs.text("HH", p0=[100, 300], color=[1, 0, 1, 1])
    qs.text("HH", p0=[100, 400], font="bold 2", color=[0, 1, 1, 1])
    qs.text("HH", rect=[[400, 300], [300, 200]], color=[1, 1, 0, 1])
`,
    }),
  );
  await expect.poll(async () => boundsOf(await screenshot(page), [255, 0, 255])[0]).toBeGreaterThan(100);
  const pixels = await screenshot(page);
  const expected = [
    [10, 10, RED],
    [49, 29, RED],
    [51, 31, WHITE],
    [140, 8, BLUE],
    [140, 82, BLUE],
    [105, 45, WHITE],
    [277, 50, GREEN],
    [283, 50, BLACK],
    [225, 25, WHITE],
    [405, 80, BLUE],
    [470, 80, WHITE],
    [550, 66, BLACK],
    [550, 73, BLACK],
    [550, 50, WHITE],
    [675, 50, RED],
    [675, 52, WHITE],
    [740, 30, [204, 204, 204]],
    [10, 120, GREEN],
    [25, 127, BLUE],
    [27, 127, WHITE],
    [105, 155, BLUE],
    [175, 125, GREEN],
    [45, 235, GREEN],
  ];
  expect(expected.map(([x, y]) => [x, y, pixels.at(x, y)])).toEqual(expected);
  const [left, top, right, bottom] = boundsOf(pixels, [255, 0, 255]);
  // A capital is about seven tenths of the font's size. The declared font is the default one's file.
  expect([top > 300, (bottom - top) / 90]).toEqual([true, expect.closeTo(0.7, 1)]);
  expect(boundsOf(pixels, [0, 255, 255])).toEqual([left, top + 100, right, bottom + 100]);
  expect(boundsOf(pixels, [255, 255, 0]).map((edge) => Math.round(edge / 100))).toEqual([4, 3, 7, 5]);

  await page.keyboard.press('z');
  await shows(page, [395, 55], RED);
  await shows(page, [700, 300], BLACK);
  await shows(page, [200, 450], BLUE);
  expect(page.errors).toEqual([]);
});

test('real keys and a real mouse reach event, and print reaches the console', async () => {
  const game = bareGame({
    'run.py': `import qs
def event(_, e): print(*[e[key] for key in ("event", "key", "char", "button", "state", "x", "y") if key in e])
def draw(_): qs.clear([1, 1, 1])`,
  });
  const page = await visitBuild(game);
  await shows(page, [1, 1], WHITE);
  await page.mouse.click(30, 40, { button: 'right' });
  await page.keyboard.press('a');
  await page.mouse.wheel(0, 120);
  await expect
    .poll(() => page.printed)
    .toEqual(
      expect.arrayContaining([
        'mouse_entered',
        'mouse_moved 30 40',
        'mouse_button Right Pressed',
        'mouse_button Right Released',
        'key A Pressed',
        'typed a',
        'key A Released',
        'mouse_wheel 0 120',
      ]),
    );

  const portal = bareGame({ 'index.html': `<iframe sandbox="allow-scripts" src="${page.url()}"></iframe>` });
  const framed = await visit(await serveFolder(portal.path));
  await framed.frameLocator('iframe').getByText("Can't load Python").waitFor();
});

test('under dev, a save restarts the game, an error shows its traceback, and a replay verifies', async () => {
  const game = bareGame({
    'rules/paint.py': 'COLOR = [1, 0, 0, 1]\nSTEP = 1\n',
    'run.py': `import qs, random
from rules.paint import *
def init(): return {"sum": 0, "x": 0}
def update(state):
    state["sum"] += random.random() * STEP
    if qs.keyboard_bool()["Right"]: state["x"] = 400
    if qs.keyboard_bool()["X"]: state["<b>oops"]
def draw(state): qs.rect([[state["x"], random.random()], [99, 99]], color=COLOR)
`,
  });
  const page = await visit(await serveGame(game.path));
  await shows(page, [50, 50], RED);
  await page.keyboard.press('ArrowRight');
  await shows(page, [450, 50], RED);
  game.change('rules/paint.py', '[1, 0, 0, 1]', '[0, 1, 0, 1');
  await page
    .getByRole('alert')
    .getByText(/rules\/paint.py", line 2.*SyntaxError/s)
    .waitFor();
  game.change('rules/paint.py', '[0, 1, 0, 1', 'None\nfrom green import COLOR');
  await page.getByText("no module named 'green'").waitFor();
  game.write('green.py', 'COLOR = [0, 1, 0, 1]');
  await shows(page, [50, 50], GREEN);

  await page.keyboard.press('ArrowRight');
  await shows(page, [450, 50], GREEN);
  const save = async (button, name) => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: button }).click(),
    ]);
    writeFileSync(join(game.path, name), readFileSync(await download.path()));
  };
  await page.keyboard.press('F2');
  await expect.poll(() => page.getByLabel('State.x').inputValue()).toBe('400');
  expect(await page.getByLabel('Timeline').isDisabled()).toBe(true);
  await save('Save replay', 'good.replay');
  await page.mouse.click(200, 300);
  await page.keyboard.press('x');
  await page.getByText(/run.py", line 7, in update.*KeyError: <b>oops/s).waitFor();
  await save('Save the replay', 'bad.replay');

  const replay = (name) => tickwork(['replay', name], game.path);
  expect(await replay('good.replay')).toMatchObject({ status: 0 });
  expect(await replay('bad.replay')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/threw in tick.*line 7/s),
  });
  game.change('rules/paint.py', 'STEP = 1', 'STEP = 2');
  expect(await replay('good.replay')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in resource State'),
  });
  expect(readdirSync(game.path).sort()).toEqual(['bad.replay', 'good.replay', 'green.py', 'rules', 'run.py']);
});

test.each([
  [Buffer.from('\n"café"', 'latin1'), 'part.py: Line 2 is not UTF-8 text'],
  ['def f():\n  pass\nif x\n', /File "part.py", line 3\n {4}if x\nSyntaxError/],
])('build refuses a file that cannot run, with its place: %#', async (source, message) => {
  const game = bareGame({ 'run.py': 'import part', 'part.py': source });
  const { status, stderr } = await tickwork(['build'], game.path);
  expect([status, /\n\s+at /.test(stderr)]).toEqual([2, false]);
  expect(stderr).toMatch(message);
});
