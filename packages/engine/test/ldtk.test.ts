import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { defineGame, Sprite, Transform } from '../src/index.ts';
import * as kit from '../src/kit/index.ts';
import { headless } from '../src/testing/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'ldtk-'));
afterAll(() => rmSync(folder, { recursive: true }));
copyFileSync(join(import.meta.dirname, 'fixtures/maps/tiles.png'), join(folder, 'tiles.png'));

const layer = (name, type, more) => ({
  __identifier: name,
  __type: type,
  __gridSize: 8,
  __cWid: 3,
  __cHei: 2,
  ...more,
});
const fields = (values) =>
  Object.entries(values).map(([__identifier, __value]) => ({ __identifier, __value }));
const hero = {
  __identifier: 'Hero',
  __pivot: [0.5, 1],
  __tile: { tilesetUid: 7, x: 0, y: 0, w: 8, h: 8 },
  defUid: 3,
  iid: 'hero',
  px: [4, 6],
  width: 4,
  height: 6,
  fieldInstances: fields({ lives: 3, route: [{ cx: 2, cy: 0 }] }),
};
const stacked = [
  { px: [8, 0], src: [0, 0], f: 0 },
  { px: [9, 1], src: [8, 0], f: 1, a: 0.5 },
];
const level = (identifier) => ({
  identifier,
  iid: `${identifier}-id`,
  pxWid: 24,
  pxHei: 16,
  worldX: -1,
  worldY: -1,
  __bgColor: '#203040',
});
const contents = {
  fieldInstances: fields({ music: 'drip' }),
  layerInstances: [
    layer('Things', 'Entities', { entityInstances: [hero] }),
    layer('Walls', 'IntGrid', { layerDefUid: 1, intGridCsv: [0, 0, 0, 1, 2, 3] }),
    layer('Moss', 'AutoLayer', { __tilesetDefUid: 7, autoLayerTiles: stacked }),
  ],
};
writeFileSync(join(folder, 'cave.ldtkl'), JSON.stringify({ ...level('Cave'), ...contents }));
writeFileSync(
  join(folder, 'world.ldtk'),
  JSON.stringify({
    jsonVersion: '1.5.3',
    worldLayout: 'LinearHorizontal',
    defs: {
      tilesets: [{ uid: 7, relPath: 'tiles.png', tileGridSize: 8 }],
      entities: [{ uid: 3, tileRenderMode: 'FitInside' }],
      layers: [
        {
          uid: 1,
          intGridValues: ['stone', 'water', 'Solid'].map((identifier, i) => ({
            identifier,
            value: i + 1,
            color: '#ffffff',
          })),
        },
      ],
    },
    levels: [
      { ...level('Field'), layerInstances: [], __neighbours: [{ levelIid: 'Cave-id', dir: 'e' }] },
      { ...level('Cave'), layerInstances: null, externalRelPath: 'cave.ldtkl' },
    ],
  }),
);

async function spawned(options, makers = {}) {
  let map;
  const game = defineGame({
    assets: { maps: { world: 'world.ldtk' } },
    plugins: [kit.tiledMaps(), kit.physics({ gravity: 600 })],
    onload(_, { world }) {
      map = kit.spawnMap(world, 'world', makers, options);
    },
  });
  const run = await headless(game, { staticFolder: folder });
  return { run, map };
}

test('the first level is spawned unless another is named, each at its place in the world', async () => {
  expect((await spawned()).map).toMatchObject({
    bounds: [0, 0, 24, 16],
    level: { name: 'Field', neighbours: [{ name: 'Cave', side: 'e' }] },
  });
  const { map } = await spawned({ level: 'Cave' });
  expect(map).toMatchObject({ bounds: [24, 0, 24, 16], properties: { music: 'drip' } });
  expect(map.layers.map(({ name }) => name)).toEqual([
    'Background color',
    'Background image',
    'Moss',
    'Walls',
    'Things',
  ]);
  expect(kit.tileToWorld(map, [1, 1])).toEqual([36, 12]);
  expect(kit.worldToTile(map, [36, 12])).toEqual([1, 1]);
  expect(kit.tileAt(map, 'Walls', [36, 12])).toMatchObject({ class: 'water', properties: { value: 2 } });
  expect(kit.tileAt(map, 'Walls', [50, 4])).toBeUndefined();
});

test('stacked tiles are all drawn, and an entity has its fields and its picture', async () => {
  const { run, map } = await spawned({ level: 1, hidden: ['Walls'] });
  const [moss, walls] = run.draws().filter(({ kind }) => kind === 'multiTexture');
  expect(moss.textures).toMatchObject([
    { x: 8, y: 0, flipX: false },
    { x: 9, y: 1, flipX: true, opacity: 0.5 },
  ]);
  expect(walls.textures).toEqual([]);
  expect(map.layers[4].objects).toMatchObject([
    { class: 'Hero', iid: 'hero', x: 28, y: 3, properties: { lives: 3, route: [{ x: 44, y: 4 }] } },
  ]);
  const entity = run.world.query(Sprite).at(-1);
  expect(run.world.get(entity, Transform)).toMatchObject({ scaleX: 0.5, scaleY: 0.5 });
  expect(run.world.get(entity, Sprite)).toMatchObject({ anchorX: 0.5, anchorY: 0.25 });
});

test('IntGrid values are solid by their name, or as the options say', async () => {
  const cellsWith = async (options) => {
    const { world } = (await spawned({ level: 'Cave', ...options })).run;
    return [...world.get(world.query(kit.SolidTiles)[0], kit.SolidTiles).cells].slice(3);
  };
  expect(await cellsWith({ solid: { Walls: ['stone'] }, oneWay: { Walls: [2] } })).toEqual([1, 2, 1]);
  expect(await cellsWith({ solid: { Walls: true } })).toEqual([1, 1, 1]);
  expect(await cellsWith({})).toEqual([0, 0, 1]);
});

test.each([
  [{ level: 'cave' }, 'Did you mean "Cave"?'],
  [{ level: 1, solid: { Wall: true } }, 'Did you mean "Walls"?'],
  [{ level: 1, solid: { Walls: ['stones'] } }, 'Did you mean "stone"?'],
  [{ levle: 1 }, 'Did you mean "level"?'],
])('the options %j are refused', async (options, message) => {
  await expect(spawned(options)).rejects.toThrow(message);
});
