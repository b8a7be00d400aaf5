import { multiply, rotate, scale, translate } from '@tickwork/engine';
import { expect, test } from 'vitest';
import { ASSETS, play } from './play.ts';

const RED = [1, 0, 0, 1];
const drawing = (...lines) =>
  play(`${ASSETS}\ndef draw(_):\n${lines.map((line) => `    ${line}\n`).join('')}`);
const drawn = async (...lines) => (await drawing(...lines)).draws();

test('shapes are red, untransformed, at depth 0 and 1 thick by default', async () => {
  const defaults = { kind: 'shape', color: RED, z: 0, transform: undefined };
  expect(
    await drawn(
      'qs.rect([[1, 2], [3, 4]])',
      'qs.circ((5, 6.5), 7)',
      'qs.circ([[5, 6]], radius=8)',
      'qs.triangle([[1, 2], (3, 4), [5, 6]])',
      'qs.line([[1, 2], [3, 4]])',
    ),
  ).toMatchObject([
    { ...defaults, shape: 'rect', x: 1, y: 2, width: 3, height: 4 },
    { ...defaults, shape: 'circle', x: 5, y: 6.5, radius: 7 },
    { ...defaults, shape: 'circle', x: 5, y: 6, radius: 8 },
    {
      ...defaults,
      shape: 'triangle',
      points: [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
    },
    {
      ...defaults,
      shape: 'line',
      points: [
        [1, 2],
        [3, 4],
      ],
      thickness: 1,
    },
  ]);
});

test.each([
  'rect([[0, 0], [1, 1]]',
  'circ([0, 0], 1',
  'triangle([[0, 0], [1, 0], [0, 1]]',
  'line([[0, 0], [1, 1]], thickness=2',
  'sprite("flag", p0=[0, 0]',
  'anim("blink", p0=[0, 0]',
  'text("a", p0=[0, 0]',
])('qs.%s takes a colour, a transform and a depth, for that call alone', async (call) => {
  const [plain, styled] = await drawn(
    `qs.${call}, color=(0, .5, 1), transform=translate(3, 4), z=2)`,
    `qs.${call})`,
  );
  expect(styled).toMatchObject({ color: [0, 0.5, 1, 1], transform: translate(3, 4), z: 2 });
  expect(plain).toMatchObject({ transform: undefined, z: 0 });
});

test("common's colours and transforms agree with the engine's", async () => {
  const { state } = await play(
    '\ndef init(): return [RED, GREEN, BLUE, WHITE, BLACK, math.pi, matmul(matmul(rotate(30), scale(2, 3)), translate(4, 5))]',
  );
  const product = multiply(rotate(30), scale(2, 3), translate(4, 5)).map((row) =>
    row.map((cell) => expect.closeTo(cell, 4)),
  );
  expect(state).toEqual([RED, [0, 1, 0, 1], [0, 0, 1, 1], [1, 1, 1, 1], [0, 0, 0, 1], Math.PI, product]);
});

test('images and text go at a point or over a rectangle', async () => {
  expect(
    await drawn(
      'qs.sprite("flag", p0=[1, 2])',
      'qs.sprite(sprite_name="flag", rect=[[1, 2], [3, 4]])',
      'qs.anim(animation_name="blink", rect=[[5, 6], [7, 8]])',
      'qs.text("é\\n🦀", p0=(1, 2))',
      'qs.text(42, rect=[[1, 2], [3, 4]], pt=12, store_in_cache=True)',
    ),
  ).toMatchObject([
    { image: 'flag', x: 1, y: 2, width: undefined, color: [1, 1, 1, 1] },
    { image: 'flag', x: 1, y: 2, width: 3, height: 4 },
    { image: 'blink', x: 5, y: 6, width: 7, height: 8, frame: 0 },
    { text: 'é\n🦀', x: 1, y: 2, width: undefined, size: 90, color: [0, 0, 0, 1], font: undefined },
    { text: '42', width: 3, height: 4, size: 12 },
  ]);
});

test("an animation's duration is its whole loop, and can change", async () => {
  const run = await play(`${ASSETS}
    qs.init_sprites([["blink", "strip.png"]])
    qs.set_update_rate(250)
def event(_, event): qs.set_anim_duration("blink", 0.5)
def draw(_):
    qs.anim("blink", p0=[0, 0])
    qs.sprite("blink", p0=[0, 0])`);
  const frames = () => Array.from({ length: 4 }, () => run.tick().draws()[0].frame);
  expect(frames()).toEqual([0, 1, 1, 0]);
  run.type('x');
  expect(frames()).toEqual([1, 0, 1, 0]);
  expect(new Set(run.draws().map(({ image }) => image)).size).toBe(2);
});

test('clear drops the draws before it, whatever their depth', async () => {
  const run = await drawing(
    'qs.text("gone", p0=[0, 0], z=9)',
    'qs.clear(BLUE)',
    'qs.text("kept", p0=[0, 0])',
  );
  expect([run.texts(), run.background()]).toEqual([['kept'], [0, 0, 1, 1]]);
  expect((await drawing('qs.clear()')).background()).toEqual([0, 0, 0, 1]);
});

test('a draw keeps the values that it was given, and a caught error leaves nothing behind', async () => {
  const draws = await drawn(
    'at = [1, 2]',
    'qs.circ(at, 1)',
    'at[0] = 9',
    'try: qs.text("a", p0=at, transform=scale(2, 2), z="top")',
    'except TypeError: qs.text("b", p0=at)',
  );
  expect(draws).toMatchObject([{ x: 1 }, { text: 'b', x: 9, transform: undefined }]);
});

test('a view of any shape fills the window, for the whole frame', async () => {
  const draws = await drawn(
    'qs.circ([10, 20], 1)',
    'qs.set_view([[10, 20], [100, 100]])',
    'qs.circ([110, 120], 1)',
  );
  expect(draws.map(({ at }) => [at.x, at.y])).toEqual([
    [0, 0],
    [800, 600],
  ]);
});

test('a frame holds 50,000 draws', async () => {
  const draws = await drawn('for i in range(50000): qs.rect([[i, 0], [1, 1]])');
  expect([draws.length, draws.at(-1).x]).toEqual([50_000, 49_999]);
});
