import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Camera, Drawing, defineGame, Transform } from '../src/index.ts';
import * as kit from '../src/kit/index.ts';
import { headless } from '../src/testing/index.ts';

async function spawned(file, options) {
  let map;
  const game = defineGame({
    assets: { maps: { level: file } },
    plugins: [kit.tiledMaps(), kit.physics()],
    onload(_, { world }) {
      map = kit.spawnMap(world, 'level', {}, options);
    },
  });
  const run = await headless(game, { staticFolder: join(import.meta.dirname, 'fixtures/maps') });
  return { run, map };
}

test.each(['isometric.tmx', 'staggered.tmx', 'hexagonal.tmx'])(
  'the solid cells of %s are where its tiles are',
  async (file) => {
    const { run, map } = await spawned(file, { solid: { ground: true } });
    const grid = kit.mapGrid(map);
    const { gids, columns } = map.layers[0];
    for (const [index, gid] of gids.entries()) {
      const cell = [index % columns, Math.floor(index / columns)];
      const [x, y] = kit.tileToWorld(map, cell);
      expect(kit.worldToTile(map, [x, y])).toEqual(cell);
      expect(grid.costs[kit.cellAt(grid, [x, y])]).toBe(gid ? Infinity : 1);
    }
    for (let i = 0; i < 400; i++) {
      const point = [((i * 7.31) % (map.bounds[2] + 8)) - 4.003, ((i * 3.17) % (map.bounds[3] + 8)) - 4.007];
      expect([point, kit.overlapping(run.world, { x: point[0], y: point[1] }).length > 0]).toEqual([
        point,
        kit.tileAt(map, 'ground', point) !== undefined,
      ]);
    }
  },
);

test('a sprite stands between the rows of a sorted layer', async () => {
  const { run, map } = await spawned('isometric.tmx', { sorted: ['ground'] });
  const depths = run.world.query(Drawing).map((entity) => run.world.get(entity, Transform).z);
  const z = kit.depthAt(map, 'ground', kit.tileToWorld(map, [1, 1])[1] + 1);
  expect(depths.filter((depth) => depth < z)).toHaveLength(3);
  expect(Math.max(...depths)).toBeLessThan(0.5);
});

test('a repeating image covers the view however far the camera goes', async () => {
  const { run } = await spawned('repeating.tmx');
  for (const x of [0, 5000, -123_456]) {
    Object.assign(run.world.resource(Camera), { x, zoom: 0.5 });
    const { at, columns, tileWidth } = run
      .tick()
      .draws()
      .find(({ kind }) => kind === 'tilemap');
    expect([at.x < x - 800, at.x + columns * tileWidth > x + 800]).toEqual([true, true]);
  }
});
