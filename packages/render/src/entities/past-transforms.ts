import { derived, type Entity, type World } from '@tickwork/ecs-core';
import { Follower, readStore } from '@tickwork/ecs-core/inspect';
import { Transform } from './components.ts';

const COLUMNS = ['x', 'y', 'rotation'] as const;
/** Copying goes straight through gaps up to this long. */
const LONGEST_GAP = 16;
/** Members are passed over this many at a time where their ids show that no gap lies between. */
const STRIDE = 8;

function copyRanges(from: Float32Array, to: Float32Array, ranges: readonly Entity[]): void {
  for (let i = 0; i < ranges.length; i += 2) {
    if (ranges[i + 1] - ranges[i] > 256) to.set(from.subarray(ranges[i], ranges[i + 1]), ranges[i]);
    else for (let entity = ranges[i]; entity < ranges[i + 1]; entity++) to[entity] = from[entity];
  }
}

/** Transforms as they were one tick ago. An entity that had none then has NaN for `x`. */
class PastTransforms {
  x = new Float32Array(0);
  y = new Float32Array(0);
  rotation = new Float32Array(0);
  private members: readonly Entity[] = [];
  /** Pairs of a first id and an end: the ranges that are copied, and the runs of ids within them that are no members. */
  private ranges: Entity[] = [];
  private gaps: Entity[] = [];
  private readonly changes: Follower<typeof Transform.schema>;

  constructor(world: World) {
    this.changes = new Follower(world, Transform);
  }

  /** Keeps the columns as long as the world's, so that no loop reads past their end. */
  fit(capacity: number): this {
    if (capacity <= this.x.length) return this;
    for (const name of COLUMNS) {
      const longer = new Float32Array(capacity).fill(name === 'x' ? Number.NaN : 0);
      longer.set(this[name]);
      this[name] = longer;
    }
    return this;
  }

  remember(world: World): void {
    const now = readStore(world, Transform);
    const members = world.query(Transform);
    if (members !== this.members) this.survey(members);
    const { x, y, rotation, ranges, gaps, changes } = this;
    copyRanges(now.x, x, ranges);
    copyRanges(now.y, y, ranges);
    const copyRotation = (entity: Entity): void => {
      rotation[entity] = now.rotation[entity];
    };
    if (changes.isLent('rotation') || !changes.catchUp(copyRotation))
      copyRanges(now.rotation, rotation, ranges);
    for (let i = 0; i < gaps.length; i += 2) {
      for (let entity = gaps[i]; entity < gaps[i + 1]; entity++) x[entity] = Number.NaN;
    }
  }

  private survey(members: readonly Entity[]): void {
    for (let i = 0; i < this.ranges.length; i += 2)
      this.x.fill(Number.NaN, this.ranges[i], this.ranges[i + 1]);
    this.members = members;
    this.ranges = [];
    this.gaps = [];
    for (let i = 0; i < members.length; i++) {
      const gap = i === 0 ? Infinity : members[i] - members[i - 1] - 1;
      if (gap > LONGEST_GAP) this.ranges.push(members[i], 0);
      else if (gap > 0) this.gaps.push(members[i - 1] + 1, members[i]);
      while (i + STRIDE < members.length && members[i + STRIDE] - members[i] === STRIDE) i += STRIDE;
      this.ranges[this.ranges.length - 1] = members[i] + 1;
    }
  }
}

const remembered = /* @__PURE__ */ derived((world) => new PastTransforms(world));

export type { PastTransforms };

export function pastTransforms(world: World): PastTransforms {
  return world.derived(remembered).fit(world.store(Transform).x.length);
}

export function rememberTransforms(world: World): void {
  pastTransforms(world).remember(world);
}
