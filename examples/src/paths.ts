// Paths: click to walk by A*. A crowd follows by a flow field, and what you can't see is dark. Blue is slow to cross.
import { defineGame, noise, Shape, Transform, vec } from '@tickwork/engine';
import {
  cellMiddle,
  FollowPath,
  fieldOfView,
  findPath,
  flowAt,
  flowField,
  pathFollowing,
  pathGrid,
  positionOf,
} from '@tickwork/engine/kit';

const SIZE = 20;

function costAt(column: number, row: number): number {
  const height = noise([column / 4, row / 4], { seed: 3 });
  if (height > 0.35) return Infinity;
  return height < -0.5 ? 4 : 1;
}

export default defineGame({
  background: '#10131f',
  plugins: [pathFollowing()],
  init({ world, random }) {
    const grid = pathGrid({ columns: 40, rows: 30, cellSize: SIZE, cost: costAt });
    const open = [...grid.costs.keys()].filter((cell) => grid.costs[cell] === 1);
    const [x, y] = cellMiddle(grid, open[open.length >> 1]);
    const hero = world.spawn(Transform({ x, y, z: 1 }), Shape({ radius: 7, color: '#ffd166' }));
    const crowd = Array.from({ length: 60 }, () => cellMiddle(grid, random.pick(open)));
    return { grid, hero, crowd, field: flowField(grid, [x, y]) };
  },
  update(state, { world, mouse }) {
    const { grid, hero } = state;
    const at = positionOf(world, hero);
    if (mouse.pressed('Left')) {
      const path = findPath(grid, at, [mouse.x, mouse.y], { smooth: true, radius: 7, nearest: true });
      world.add(hero, FollowPath({ path, speed: 180 }));
    }
    if (world.ticks % 20 === 0) state.field = flowField(grid, at);
    state.crowd = state.crowd.map((place, i) =>
      vec.add(place, vec.scale(flowAt(state.field, place), 0.3 + i / 100)),
    );
  },
  draw({ grid, hero, crowd }, gfx, { world }) {
    const at = positionOf(world, hero);
    const seen = fieldOfView(grid, at, { range: 260 });
    for (const [cell, cost] of grid.costs.entries()) {
      const [x, y] = cellMiddle(grid, cell);
      const ground = cost > 1 ? '#2f6fb0' : '#35513f';
      const color = cost === Infinity ? '#b8b2a4' : ground;
      gfx.rect([x - SIZE / 2, y - SIZE / 2, SIZE, SIZE], { color, opacity: seen.has(cell) ? 1 : 0.3 });
    }
    for (const place of crowd) gfx.circle(place, 4, { color: '#ff6b6b' });
    if (!world.has(hero, FollowPath)) return;
    const { path = [], next } = world.get(hero, FollowPath);
    const ahead = [at, ...path.slice(next)];
    for (let i = 1; i < ahead.length; i++)
      gfx.line(ahead[i - 1], ahead[i], { color: '#ffd166', thickness: 2 });
  },
});
