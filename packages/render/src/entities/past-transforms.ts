import { derived, type Entity, type World } from '@tickwork/ecs-core';
import { Transform } from './components.ts';

/** Transforms as they were one tick ago. An entity that had none then has NaN for `x`. */
class PastTransforms {
  x = new Float32Array(0);
  y = new Float32Array(0);
  rotation = new Float32Array(0);
  private members: readonly Entity[] = [];
  /** The first id and the end of each run of ids below the last member that are no members. */
  private gaps: Entity[] = [];

  /** Keeps the columns as long as the world's, so that no loop reads past their end. */
  fit(capacity: number): this {
    if (capacity <= this.x.length) return this;
    for (const name of ['x', 'y', 'rotation'] as const) {
      const longer = new Float32Array(capacity).fill(Number.NaN);
      longer.set(this[name]);
      this[name] = longer;
    }
    return this;
  }

  remember(world: World): void {
    const now = world.store(Transform);
    const members = world.query(Transform);
    const end = endOf(members);
    if (members !== this.members) {
      this.x.fill(Number.NaN, end, endOf(this.members));
      this.members = members;
      this.gaps = gapsIn(members);
    }
    this.x.set(now.x.subarray(0, end));
    this.y.set(now.y.subarray(0, end));
    this.rotation.set(now.rotation.subarray(0, end));
    const { x, gaps } = this;
    for (let i = 0; i < gaps.length; i += 2) {
      for (let entity = gaps[i]; entity < gaps[i + 1]; entity++) x[entity] = Number.NaN;
    }
  }
}

const endOf = (members: readonly Entity[]): number => (members.at(-1) ?? 0) + 1;

/** Skips ahead by this many members where their ids show that no gap lies between. */
const STRIDE = 8;

function gapsIn(members: readonly Entity[]): Entity[] {
  const gaps: Entity[] = [];
  for (let i = 0, expected = 1; i < members.length; i++) {
    if (members[i] !== expected) gaps.push(expected, members[i]);
    while (i + STRIDE < members.length && members[i + STRIDE] - members[i] === STRIDE) i += STRIDE;
    expected = members[i] + 1;
  }
  return gaps;
}

const remembered = /* @__PURE__ */ derived(() => new PastTransforms());

export type { PastTransforms };

export function pastTransforms(world: World): PastTransforms {
  return world.derived(remembered).fit(world.store(Transform).x.length);
}

export function rememberTransforms(world: World): void {
  pastTransforms(world).remember(world);
}
