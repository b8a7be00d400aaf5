import { expect, test } from 'vitest';
import {
  bundles,
  Camera,
  ChildOf,
  defineGame,
  Hidden,
  loadBundle,
  Paused,
  ScreenSpace,
  Shape,
  Sprite,
  Text,
  Transform,
  View,
  worldToScreen,
} from '../src/index.ts';
import { headless } from '../src/testing/index.ts';
import { Clickable, Clicked, clickables, Dragged, Dropped, Hovered, panel, ui } from '../src/ui/index.ts';

const strip = { image: { width: 80, height: 10, data: new Uint8ClampedArray(3200) }, frames: 2 };
async function start(...plugins) {
  const run = await headless(
    defineGame({ assets: { sprites: { strip } }, plugins: [clickables(), ...plugins] }),
  );
  const hovered = (at) => run.moveMouse(at).tick().world.query(Hovered)[0];
  return { run, world: run.world, hovered };
}

test("the area is the sprite's frame, through its anchor, flip, parent and a turned camera", async () => {
  const { world, hovered } = await start();
  const parent = world.spawn(Transform({ x: 300, y: 300, rotation: 90, scaleX: 2, scaleY: 2 }));
  const child = world.spawn(
    Transform({ x: 10 }),
    Sprite({ image: 'strip', anchorX: 0, flipX: true }),
    ChildOf({ parent }),
    Clickable(),
  );
  Object.assign(world.resource(Camera), { zoom: 1.5, rotation: 30 });
  const at = (point) => hovered(worldToScreen(world.resource(Camera), world.resource(View), point));
  expect(
    [
      [300, 319],
      [309, 241],
      [300, 321],
      [311, 300],
      [300, 239],
    ].map(at),
  ).toEqual([child, child, undefined, undefined, undefined]);
});

test('the nearest wins, unless it is hidden, paused or behind a widget', async () => {
  const { run, world, hovered } = await start(
    ui({ widgets: () => panel({ margin: 0, width: 40, height: 60 }, []) }),
  );
  const at = (z) => Transform({ x: 50, y: 50, z });
  const text = world.spawn(at(0), Text({ text: 'Hello' }), Clickable());
  const circle = world.spawn(at(0), Shape({ radius: 30 }), Clickable());
  world.spawn(at(9), Shape(), Clickable(), Hidden);
  world.spawn(at(9), Shape(), Clickable(), Paused({ depth: 1 }));
  expect(
    [
      [50, 50],
      [50, 75],
      [75, 75],
      [30, 50],
    ].map(hovered),
  ).toEqual([text, circle, undefined, undefined]);
  expect(run.click([30, 50]).tick().world.read(Clicked)).toEqual([]);
  const front = world.spawn(at(-5), Clickable({ width: 4, height: 4 }), ScreenSpace);
  expect(run.click([50, 50], 'Right').tick().world.read(Clicked)).toEqual([
    { entity: front, button: 'Right' },
  ]);
});

test('a drag keeps its grip under a scaled parent and a moving camera, and ends on what is beneath', async () => {
  const { run, world } = await start();
  const parent = world.spawn(Transform({ scaleX: 2, scaleY: 2 }));
  const card = world.spawn(
    Transform({ x: 50, y: 50, z: 1 }),
    Shape(),
    ChildOf({ parent }),
    Clickable({ draggable: true }),
  );
  const pile = world.spawn(
    Transform({ x: 300, y: 100 }),
    Shape({
      points: [
        [-20, 20],
        [20, 20],
        [0, -20],
      ],
    }),
    Clickable(),
  );
  run.moveMouse([110, 100]).mouseDown().moveMouse([200, 100]).tick();
  world.resource(Camera).x += 100;
  expect([run.tick().world.query(Dragged), world.query(Hovered), world.get(card, Transform).x]).toEqual([
    [card],
    [pile],
    145,
  ]);
  run.mouseUp().tick();
  expect([world.read(Dropped), world.read(Clicked), world.query(Dragged)]).toEqual([
    [{ entity: card, onto: pile, from: [50, 50] }],
    [],
    [],
  ]);
});

test('a sprite of a bundle has its size too', async () => {
  const { run, world, hovered } = await start(bundles({ level: { sprites: { late: strip } } }));
  loadBundle(world, 'level');
  const entity = run.tick(3).world.spawn(Transform(), Sprite({ image: 'late' }), Clickable());
  expect(
    [
      [19, 4],
      [21, 4],
    ].map(hovered),
  ).toEqual([entity, undefined]);
});
