import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { convertAsset } from '../src/convert/index.ts';
import { createRandom, defineGame, rotate, Transform, tag } from '../src/index.ts';
import * as kit from '../src/kit/index.ts';
import { headless } from '../src/testing/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'shapes-'));
copyFileSync(join(import.meta.dirname, 'fixtures/maps/tiles.png'), join(folder, 'tiles.png'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a map of one row, whose first tile has these objects in the collision editor. */
function writeMap(objects, gids = [1], layerProperties = '', layers = '') {
  const text = `<map orientation="orthogonal" width="${gids.length}" height="1" tilewidth="8" tileheight="8">
    <tileset firstgid="1" name="ground" tilewidth="8" tileheight="8"><image source="tiles.png"/>
      <tile id="0"><objectgroup draworder="index" id="2">${objects}</objectgroup></tile>
    </tileset>
    <layer name="row" width="${gids.length}" height="1">${layerProperties}<data encoding="csv">${gids}</data></layer>${layers}
  </map>`;
  writeFileSync(join(folder, 'map.tmx'), text);
}

function shapesOf(objects) {
  writeMap(objects);
  return convertAsset(folder, 'map.tmx').data.tiles[1].shapes;
}

async function spawned(objects, gids, layerProperties, layers, makers) {
  writeMap(objects, gids, layerProperties, layers);
  const game = defineGame({
    assets: { maps: { level: 'map.tmx' } },
    plugins: [kit.tiledMaps(), kit.physics({ gravity: 600 })],
    onload: (_, { world }) => void kit.spawnMap(world, 'level', makers),
  });
  return (await headless(game, { staticFolder: folder })).world;
}

const polygon = (points) => `<object id="1" x="0" y="0"><polygon points="${points.join(' ')}"/></object>`;
const flag = (name, value) =>
  `<properties><property name="${name}" type="bool" value="${value}"/></properties>`;
const sides = (points) => points.map((from, i) => [from, points[(i + 1) % points.length]]);
const side = ([a, b], [x, y]) => (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
const areaOf = (points) => sides(points).reduce((sum, it) => sum + side(it, [0, 0]) / 2, 0);
const corners = ({ points }) => points.map(String).sort().join(' ');

test('each kind of object becomes shapes', () => {
  const [box, turned, ellipse, ...lines] = shapesOf(`
    <object id="1" x="1" y="4" width="6" height="4">${flag('oneWay', true)}</object>
    <object id="2" x="4" y="0" width="3" height="2" rotation="90"/>
    <object id="3" x="0" y="0" width="8" height="4"><ellipse/></object>
    <object id="4" x="1" y="1"><point/></object>
    <object id="5" x="0" y="0" width="8" height="8">${flag('solid', false)}</object>
    <object id="6" x="0" y="8"><polyline points="0,0 4,-4 8,0"/></object>`);
  expect([corners(box), box.oneWay, corners(turned)]).toEqual(['1,4 1,8 7,4 7,8', true, '2,0 2,3 4,0 4,3']);
  expect(areaOf(ellipse.points) / (Math.PI * 4 * 2)).toBeCloseTo(0.97, 1);
  expect(lines.map(corners)).toEqual(['0,8 4,4', '4,4 8,8']);
});

test('JSON gives what XML does', () => {
  const objects = [
    {
      id: 1,
      x: 0,
      y: 0,
      polygon: [
        { x: 0, y: 8 },
        { x: 8, y: 8 },
        { x: 8, y: 0 },
      ],
    },
  ];
  const size = { tilewidth: 8, tileheight: 8 };
  const tilesets = [
    { ...size, firstgid: 1, image: 'tiles.png', tiles: [{ id: 0, objectgroup: { objects } }] },
  ];
  const layers = [{ type: 'tilelayer', width: 1, height: 1, data: [1] }];
  writeFileSync(
    join(folder, 'map.tmj'),
    JSON.stringify({ ...size, orientation: 'orthogonal', tilesets, layers }),
  );
  expect(convertAsset(folder, 'map.tmj').data.tiles[1].shapes).toEqual(
    shapesOf(polygon(['0,8', '8,8', '8,0'])),
  );
});

test('any polygon is filled exactly by convex, clockwise parts', () => {
  const random = createRandom(3);
  for (let round = 0; round < 40; round++) {
    const count = random.int(4, 14);
    const star = Array.from({ length: count }, (_, i) => {
      const [[cos], [sin]] = rotate(((round % 2 ? i : -i) * 360) / count);
      const reach = random.int(5, 20);
      return [Math.round(cos * reach), Math.round(sin * reach)];
    });
    const parts = shapesOf(polygon(star)).map(({ points }) => points);
    expect(parts.reduce((sum, it) => sum + areaOf(it), 0)).toBe(Math.abs(areaOf(star)));
    for (const part of parts)
      expect(sides(part).every((it) => part.every((point) => side(it, point) >= 0))).toBe(true);
  }
});

test('a polygon that crosses itself is its outline, and a faulty one is named', () => {
  expect(shapesOf(polygon(['0,0', '8,8', '8,0', '0,8'])).map(({ points }) => points.length)).toEqual([
    2, 2, 2, 2,
  ]);
  expect(() => shapesOf(polygon(['0,0', '8,x', '8,0']))).toThrow(
    /tile 0 in "ground".*object 1 should be numbers/,
  );
});

test('a flipped tile has flipped shapes, and a full box is a plain cell', async () => {
  const [ACROSS, DOWN, TURNED] = [2 ** 31, 2 ** 30, 2 ** 29];
  const world = await spawned(polygon(['0,8', '8,8', '8,4']), [
    1,
    1 + ACROSS,
    1 + DOWN,
    1 + TURNED + ACROSS,
    2,
  ]);
  const { cells, shapes } = world.get(world.query(kit.SolidTiles)[0], kit.SolidTiles);
  expect([...cells].map((cell) => cell && corners(shapes[cell][0]))).toEqual([
    '0,8 8,4 8,8',
    '0,4 0,8 8,8',
    '0,0 8,0 8,4',
    '0,0 0,8 4,8',
    0,
  ]);
  expect(Object.values(shapes).map(([{ points }]) => areaOf(points))).toEqual([16, 16, 16, 16]);
  const full = '<object id="1" x="0" y="0" width="8" height="8"/>';
  const cellsOf = (it) => it.query(kit.SolidTiles).map((layer) => it.get(layer, kit.SolidTiles).cells[0]);
  expect(cellsOf(await spawned(full))).toEqual([1]);
  expect(cellsOf(await spawned(full, [1], flag('oneWay', true)))).toEqual([2]);
  expect(cellsOf(await spawned(full, [1], flag('solid', false)))).toEqual([]);
});

test('bodies stand on the shapes of tiles, and of tile objects as they are turned and stretched', async () => {
  const object =
    '<objectgroup><object gid="1" x="100" y="0" width="32" height="16" rotation="90"/></objectgroup>';
  const world = await spawned(polygon(['0,8', '8,8', '8,4']), [1], '', object);
  const heights = [4, 104].map((x) => {
    const it = world.spawn(
      Transform({ x, y: -20 }),
      kit.Collider({ width: 2, height: 2 }),
      kit.Velocity,
      kit.Body({ maxSlope: 80 }),
    );
    world.tick(60);
    return world.get(it, Transform).y + 1;
  });
  expect(heights).toEqual([expect.closeTo(5.5), expect.closeTo(12)]);
});

test.each([
  [[], []],
  [[kit.Solid], [false]],
  [[kit.Solid({ oneWay: true })], [true]],
  [[kit.Solid, kit.Collider], []],
])(
  'a tile object with a maker has its shapes if it is made solid and given no other (%#)',
  async (parts, oneWays) => {
    const object =
      '<objectgroup><object gid="1" type="Gate" x="100" y="8" width="8" height="8"/></objectgroup>';
    const world = await spawned(polygon(['0,4', '8,4', '8,8', '0,8']), [0], '', object, {
      Gate: () => parts,
    });
    const shapes = world.query(kit.Solid).filter((entity) => world.parent(entity));
    expect(shapes.map((entity) => world.get(entity, kit.Solid).oneWay)).toEqual(oneWays);
    const it = world.spawn(
      Transform({ x: 104, y: -30 }),
      kit.Collider({ width: 2, height: 2 }),
      kit.Velocity,
      kit.Body,
    );
    world.tick(60);
    expect(world.get(it, Transform).y === 3).toBe(oneWays.length > 0);
  },
);

test("a maker may give a component of the game's own that is named Solid", async () => {
  const Solid = tag('Solid');
  writeMap('', [0], '', '<objectgroup><object gid="1" type="Rock" width="8" height="8"/></objectgroup>');
  const game = defineGame({
    assets: { maps: { level: 'map.tmx' } },
    onload: (_, { world }) => void kit.spawnMap(world, 'level', { Rock: () => [Solid] }),
  });
  expect((await headless(game, { staticFolder: folder })).world.query(Solid)).toHaveLength(1);
});
