import { derived, type Entity, type World } from '@tickwork/ecs-core';
import { Transform } from './components.ts';

/** Transforms as they were one tick ago. An entity that had none then has NaN for `x`. */
export class PastTransforms {
  x = new Float32Array(0);
  y = new Float32Array(0);
  rotation = new Float32Array(0);
  members: readonly Entity[] = [];
  /** The first and the last of each run of consecutive members. */
  runs: Entity[] = [];
}

export const pastTransforms = /* @__PURE__ */ derived(() => new PastTransforms());

function runsOf(members: readonly Entity[]): Entity[] {
  const runs: Entity[] = [];
  for (let i = 0; i < members.length; i++) {
    if (i === 0 || members[i - 1] !== members[i] - 1) runs.push(members[i], members[i]);
    else runs[runs.length - 1] = members[i];
  }
  return runs;
}

function copyRuns(from: Float32Array, to: Float32Array, runs: readonly Entity[]): void {
  for (let i = 0; i < runs.length; i += 2) {
    if (runs[i + 1] - runs[i] > 256) to.set(from.subarray(runs[i], runs[i + 1] + 1), runs[i]);
    else for (let entity = runs[i]; entity <= runs[i + 1]; entity++) to[entity] = from[entity];
  }
}

export function rememberTransforms(world: World): void {
  const past = world.derived(pastTransforms);
  const now = world.store(Transform);
  const members = world.query(Transform);
  if (members !== past.members) {
    const resized = past.x.length !== now.x.length;
    for (const name of ['x', 'y', 'rotation'] as const)
      if (resized) past[name] = new Float32Array(now.x.length);
    past.x.fill(Number.NaN, 0, resized ? undefined : (past.members.at(-1) ?? 0) + 1);
    past.members = members;
    past.runs = runsOf(members);
  }
  for (const name of ['x', 'y', 'rotation'] as const) copyRuns(now[name], past[name], past.runs);
}
