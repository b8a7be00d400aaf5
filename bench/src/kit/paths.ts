import assert from 'node:assert/strict';
import { createRandom, type Point, vec } from '@tickwork/engine';
import { findPath, pathGrid } from '@tickwork/engine/kit';
import PF from 'pathfinding';
import { atLeast, milliseconds, type Row } from '../report.ts';
import { median, time } from '../timing.ts';

const SIZE = 512;
const SIDES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Rows of 0 for open and 1 for a wall. */
type Walls = number[][];

/** A depth-first maze with corridors one cell wide, and this share of its walls knocked through. */
function maze(gaps: number): Walls {
  const random = createRandom(1);
  const walls = Array.from({ length: SIZE }, () => Array<number>(SIZE).fill(1));
  const trail = [[0, 0]];
  walls[0][0] = 0;
  while (trail.length > 0) {
    const [x, y] = trail[trail.length - 1];
    const ways = SIDES.filter(([dx, dy]) => walls[y + dy * 2]?.[x + dx * 2] === 1);
    if (ways.length === 0) {
      trail.pop();
      continue;
    }
    const [dx, dy] = random.pick(ways);
    walls[y + dy][x + dx] = 0;
    walls[y + dy * 2][x + dx * 2] = 0;
    trail.push([x + dx * 2, y + dy * 2]);
  }
  return walls.map((row) => row.map((wall) => (random.chance(gaps) ? 0 : wall)));
}

/** The length of the shortest path by a plain Dijkstra's search, with a list for its frontier. */
function shortest(walls: Walls, [fromX, fromY]: Point, [toX, toY]: Point, diagonals: boolean): number {
  const done = walls.map((row) => row.map(() => false));
  const frontier = [{ x: fromX, y: fromY, length: 0 }];
  const steps = diagonals ? [...SIDES, [1, 1], [1, -1], [-1, 1], [-1, -1]] : SIDES;
  for (let next = frontier.pop(); next; next = frontier.pop()) {
    const { x, y, length } = next;
    if (x === toX && y === toY) return length;
    if (done[y][x]) continue;
    done[y][x] = true;
    for (const [dx, dy] of steps) {
      if (walls[y + dy]?.[x + dx] !== 0 || walls[y][x + dx] || walls[y + dy][x] || done[y + dy][x + dx])
        continue;
      const reached = { x: x + dx, y: y + dy, length: length + Math.hypot(dx, dy) };
      frontier.splice(frontier.findLastIndex((other) => other.length > reached.length) + 1, 0, reached);
    }
  }
  return Infinity;
}

const lengthOf = (path: readonly Point[]): number =>
  path.slice(1).reduce((sum, point, i) => sum + vec.distance(path[i], point), 0);

function contest(work: string, walls: Walls, diagonals: boolean): Row[] {
  const grid = pathGrid({ columns: SIZE, rows: SIZE, cost: (x, y) => (walls[y][x] ? Infinity : 1) });
  const peerGrid = new PF.Grid(walls);
  const { Never, OnlyWhenNoObstacles } = PF.DiagonalMovement;
  const finder = new PF.AStarFinder({ diagonalMovement: diagonals ? OnlyWhenNoObstacles : Never });
  const random = createRandom(2);
  const room = (): Point => [random.int(0, SIZE / 2 - 1) * 2, random.int(0, SIZE / 2 - 1) * 2];
  const trips = [
    [
      [0, 0],
      [SIZE - 2, SIZE - 2],
    ],
    [room(), room()],
    [room(), room()],
    [room(), room()],
  ];
  const lengths = trips.map(([from, to]) => shortest(walls, from, to, diagonals));
  /** The mean time of a trip. `prepare` isn't timed, and returns the search. */
  function travel(prepare: (from: Point, to: Point) => () => Point[]): number {
    // Neither contender pays for the other's garbage.
    globalThis.gc?.();
    let spent = 0;
    trips.forEach(([from, to], i) => {
      const search = prepare(from, to);
      let path: Point[] = [];
      spent += time(() => {
        path = search();
      });
      assert.ok(Math.abs(lengthOf(path) - lengths[i]) < 1e-6, 'a path is not the shortest');
    });
    return spent / trips.length;
  }
  const rounds = Array.from({ length: 5 }, () => ({
    ours: travel((from, to) => () => findPath(grid, from, to, { diagonals }) ?? []),
    theirs: travel((from, to) => {
      // Its search spoils the grid, so its docs advise a copy for each.
      const copy = peerGrid.clone();
      return () => finder.findPath(from[0], from[1], to[0], to[1], copy);
    }),
  }));
  const ours = median(rounds.map((round) => round.ours));
  const theirs = median(rounds.map((round) => round.theirs));
  return [
    { work: `${work}: Tickwork`, result: milliseconds(ours) },
    { work: 'pathfinding', result: milliseconds(theirs) },
    atLeast('Against pathfinding', theirs / ours, 3),
  ];
}

export const measurePaths = async (): Promise<Row[]> => [
  ...contest('A path through a 512×512 maze', maze(0), false),
  ...contest('With diagonals, and a third of the walls gone', maze(1 / 3), true),
];
