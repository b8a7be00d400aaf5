import { describe, expect, test } from 'vitest';
import { ChildOf, createRandom, hash, restore, snapshot, Transform, vec } from '../../src/index.ts';
import * as kit from '../../src/kit/index.ts';
import { headless } from '../../src/testing/index.ts';

const { cellAt, cellMiddle, fieldOfView, findPath, flowAt, flowField, lineOfSight, pathGrid, setCells } = kit;

const drawn = (rows, options = {}) =>
  pathGrid({
    columns: rows[0].length,
    rows: rows.length,
    cost: (x, y) => ({ '#': Infinity, '~': 9 })[rows[y][x]] ?? 1,
    ...options,
  });
const costAt = (grid, point) => grid.costs[cellAt(grid, point) ?? -1] ?? Infinity;

function randomGrid(random) {
  const costs = random.pick([
    [1, 1, 1, Infinity],
    [0.25, 1, 3, 7, Infinity],
    [1, 1, 1, 1, 1, 1, 1, 2, Infinity],
  ]);
  return pathGrid({ columns: random.int(1, 14), rows: random.int(1, 14), cost: () => random.pick(costs) });
}
const somewhere = (random, grid) => cellMiddle(grid, random.int(0, grid.costs.length - 1));

/** Dijkstra's search, as a textbook has it. */
function plainCosts(grid, from, diagonals) {
  const best = new Map(costAt(grid, from) < Infinity ? [[String(from), 0]] : []);
  const done = new Set();
  while (done.size < best.size) {
    const [key, spent] = [...best].filter(([it]) => !done.has(it)).sort((a, b) => a[1] - b[1])[0];
    done.add(key);
    const [x, y] = key.split(',').map(Number);
    for (const dx of [-1, 0, 1]) {
      for (const dy of [-1, 0, 1]) {
        const next = [x + dx, y + dy];
        const blocked = [next, [x + dx, y], [x, y + dy]].some((it) => costAt(grid, it) === Infinity);
        if (blocked || (dx && dy && !diagonals)) continue;
        const total = spent + ((costAt(grid, [x, y]) + costAt(grid, next)) / 2) * Math.hypot(dx, dy);
        if (total < (best.get(String(next)) ?? Infinity)) best.set(String(next), total);
      }
    }
  }
  return best;
}

/** Many points along a path, each with the length that it stands for. */
const samples = (path, count = 200) =>
  path
    .slice(1)
    .flatMap((to, i) =>
      Array.from({ length: count }, (_, n) => [
        vec.lerp(path[i], to, (n + 0.5) / count),
        vec.distance(path[i], to) / count,
      ]),
    );
const costOf = (grid, path, count) =>
  samples(path, count).reduce((sum, [at, length]) => sum + costAt(grid, at) * length, 0);

test("paths and flow fields cost what a plain Dijkstra's do", () => {
  const random = createRandom(1);
  let found = 0;
  for (let round = 0; round < 200; round++) {
    const grid = randomGrid(random);
    const [from, to, diagonals] = [somewhere(random, grid), somewhere(random, grid), random.chance(0.6)];
    const best = plainCosts(grid, from, diagonals);
    const path = findPath(grid, from, to, { diagonals });
    expect(path !== undefined).toBe(best.has(String(to)));
    if (!path) continue;
    found++;
    expect([path[0], path.at(-1)]).toEqual([from, to]);
    expect(costOf(grid, path, 2)).toBeCloseTo(best.get(String(to)), 6);
    const field = flowField(grid, from, { diagonals });
    for (const [cell, cost] of field.costs.entries())
      expect(cost).toBeCloseTo(best.get(String(cellMiddle(grid, cell))) ?? Infinity, 3);
    let at = to;
    for (let i = 0; i < 2000 && vec.distance(at, from) > 0.2; i++)
      at = vec.add(at, vec.scale(flowAt(field, at), 0.2));
    expect(vec.distance(at, from)).toBeLessThanOrEqual(0.2);
  }
  expect(found).toBeGreaterThan(80);
});

test('a smooth path costs no more, and a body of its radius touches no wall', () => {
  const random = createRandom(2);
  let dropped = 0;
  for (let round = 0; round < 150; round++) {
    const grid = randomGrid(random);
    const [from, to, radius] = [somewhere(random, grid), somewhere(random, grid), random.pick([0, 0.3, 0.5])];
    const [plain, smooth] = [false, true].map((it) => findPath(grid, from, to, { smooth: it, radius }));
    if (!plain) continue;
    dropped += plain.length - smooth.length;
    expect(costOf(grid, smooth)).toBeLessThanOrEqual(costOf(grid, plain) * 1.02);
    const reach = Math.max(radius - 0.001, 0);
    const corners = samples(smooth, 40).flatMap(([[x, y]]) =>
      [-reach, reach].flatMap((dx) => [-reach, reach].map((dy) => [x + dx, y + dy])),
    );
    expect(corners.filter((corner) => costAt(grid, corner) === Infinity)).toEqual([]);
  }
  expect(dropped).toBeGreaterThan(100);
  expect(findPath(pathGrid({ columns: 50, rows: 50 }), [0, 0], [49, 20], { smooth: true })).toHaveLength(2);
});

test('a wide body takes the wide way, though it starts against a wall', () => {
  const grid = drawn(
    ['.....#.....', '...........', '.....#.....', '.....#.....', '...........', '...........', '...........'],
    { cellSize: 10 },
  );
  const lowest = (radius) => Math.max(...findPath(grid, [45, 5], [65, 5], { radius }).map(([, y]) => y));
  expect([lowest(5), lowest(12)]).toEqual([15, 55]);
});

test('a goal out of reach, a door and a limit', () => {
  const grid = drawn(['..#..', '..#..']);
  expect(findPath(grid, [0, 0], [4, 0])).toBeUndefined();
  expect(findPath(grid, [0, 0], [4, 0], { nearest: true }).at(-1)).toEqual([1, 0]);
  expect(findPath(grid, [2.2, 0], [99, 1], { nearest: true, smooth: true }).at(-1)).toEqual([4, 1]);
  expect(findPath(grid, [-5, 0], [1, 0])).toBeUndefined();
  setCells(grid, [2, 1], { cost: 1 });
  expect(findPath(grid, [0, 0], [4, 0])).toHaveLength(5);
  expect(findPath(grid, [0, 0], [4, 0], { maxCost: 4 })).toBeUndefined();
  expect(
    flowAt(
      flowField(grid, [
        [0, 0],
        [4, 0],
      ]),
      [3, 0],
    ),
  ).toEqual([1, 0]);
  expect(() => findPath(grid, { x: 0, y: 0 }, [1, 1])).toThrow(
    'findPath takes a point as [x, y], not { x, y }',
  );
  expect(() => pathGrid({ columns: 2, rows: 2, cost: () => 0 })).toThrow(
    'column 0, row 0 must be above 0, or Infinity',
  );
});

describe('sight', () => {
  test('is mutual, agrees with sampling the line, and makes up the field of view', () => {
    const random = createRandom(3);
    for (let round = 0; round < 40; round++) {
      const grid = randomGrid(random);
      const from = somewhere(random, grid);
      const seen = fieldOfView(grid, from, { range: 6 });
      for (const cell of grid.costs.keys()) {
        const to = cellMiddle(grid, cell);
        const clear = lineOfSight(grid, from, to);
        expect(clear).toBe(lineOfSight(grid, to, from));
        if (!grid.opaque[cell]) expect(seen.has(cell)).toBe(clear && vec.distance(from, to) <= 6);
      }
      const [a, b] = [0, 1].map(() =>
        vec.add(somewhere(random, grid), [random.range(-0.4, 0.4), random.range(-0.4, 0.4)]),
      );
      const between = samples([a, b], 5000).map(([at]) => cellAt(grid, at));
      const hidden = between.some(
        (cell) => grid.opaque[cell] && cell !== cellAt(grid, a) && cell !== cellAt(grid, b),
      );
      expect(lineOfSight(grid, a, b)).toBe(!hidden);
    }
  });

  test('shows all of a room and nothing beyond, and a cone shows a part', () => {
    const grid = drawn(['#########.', '#.......#.', '#.......#.', '#########.']);
    const seen = fieldOfView(grid, [1, 1], { range: Infinity });
    expect([seen.size, [...seen].some((cell) => cell % 10 === 9)]).toEqual([36, false]);
    const cone = fieldOfView(grid, [4, 1], { range: 2, facing: 180, spread: 20 });
    expect([...cone].sort()).toEqual([12, 13, 14]);
    expect(lineOfSight(drawn(['.#', '#.']), [0, 0], [1, 1])).toBe(false);
  });
});

test('a search is a job, which a snapshot can interrupt', async () => {
  const grid = pathGrid({
    columns: 40,
    rows: 40,
    cost: (x, y) => (x % 4 === 2 && y !== (x % 8 === 2 ? 0 : 39) ? Infinity : 1),
  });
  const { PathSearch, FlowSearch } = kit;
  const run = await headless({ plugins: [PathSearch.plugin, FlowSearch.plugin] });
  const { world } = run;
  const path = world.spawn(PathSearch({ input: { grid, from: [0, 0], to: [39, 39] }, stepsPerTick: 100 }));
  const flow = world.spawn(FlowSearch({ input: { grid, to: [0, 0] }, stepsPerTick: 100 }));
  const halfway = snapshot(run.tick(5).world);
  expect(world.get(path, PathSearch).status).toBe('running');
  const end = hash(run.tick(30).world);
  restore(world, halfway);
  expect(hash(run.tick(30).world)).toBe(end);
  expect(world.get(path, PathSearch).result).toEqual(findPath(grid, [0, 0], [39, 39]));
  expect(world.get(flow, FlowSearch).result).toEqual(flowField(grid, [0, 0]));
});

test("a map's walls, costs and sight come from its tiles, layers and objects", () => {
  const layer = (gids, properties = {}, objects = []) => ({
    x: -16,
    y: 0,
    columns: 6,
    gids,
    properties,
    objects,
  });
  const tile = (properties, shapes?) => ({ width: 16, height: 16, properties, shapes });
  const crate = { x: 72, y: 8, width: 16, height: 16, gid: 0, class: '', properties: { solid: true } };
  const grid = kit.mapGrid({
    bounds: [-16, 0, 96, 16],
    tileWidth: 16,
    tileHeight: 16,
    tiles: {
      1: tile({}),
      2: tile({ solid: true, opaque: false }),
      3: tile({ cost: 3 }),
      4: tile({}, [{ points: [] }]),
    },
    layers: [layer([1, 2, 3, 4, 1, 1]), layer([0, 1, 0, 0, 1, 0], { cost: 0.5 }), layer([], {}, [crate])],
  });
  expect([...grid.costs]).toEqual([1, Infinity, 3, Infinity, 0.5, Infinity]);
  expect([...grid.opaque]).toEqual([0, 0, 0, 1, 0, 1]);
  expect(cellMiddle(grid, 0)).toEqual([-8, 8]);
});

describe('following a path', () => {
  const start = async () => {
    const ends = [];
    const update = (_, { world }) => ends.push(...world.read(kit.PathEnded).map(({ arrived }) => arrived));
    const run = await headless({ plugins: [kit.pathFollowing(), kit.physics()], update });
    return { run, world: run.world, ends };
  };

  test('keeps its speed round corners, under a turned parent too', async () => {
    const { run, world, ends } = await start();
    const parent = world.spawn(Transform({ rotation: 90, scaleX: 2, scaleY: 2 }));
    const path = [
      [0, 0],
      [9.5, 0],
      [9.5, 20.5],
    ];
    const walker = world.spawn(Transform, ChildOf({ parent }), kit.FollowPath({ path }));
    expect(kit.positionOf(run.tick(20).world, walker)).toEqual([expect.closeTo(9.5), expect.closeTo(10.5)]);
    run.tick(13);
    expect(ends).toEqual([true]);
  });

  test('takes a body round walls, and gives up at one that the grid lacks', async () => {
    const { run, world, ends } = await start();
    const rows = ['......', '####..', '......', '..####', '......'];
    const cells = [...rows.join('')].map((it) => Number(it === '#'));
    world.spawn(Transform, kit.SolidTiles({ columns: 6, cells }));
    const body = world.spawn(
      Transform({ x: 8, y: 8 }),
      kit.Collider({ width: 12, height: 12 }),
      kit.Body,
      kit.Velocity,
    );
    const path = findPath(drawn(rows, { cellSize: 16 }), [8, 8], [88, 72], { smooth: true, radius: 6 });
    world.add(body, kit.FollowPath({ path, speed: 200 }));
    run.until(() => ends.length > 0, 200);
    expect(kit.positionOf(world, body)).toEqual([expect.closeTo(88, 1), expect.closeTo(72, 1)]);
    world.add(body, kit.FollowPath({ path: [[88, 8]] }));
    run.until(() => ends.length > 1, 200);
    expect([ends, world.get(body, kit.Velocity)]).toEqual([[true, false], { x: 0, y: 0 }]);
  });
});
