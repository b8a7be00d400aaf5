import { type Entity, Transform, type World } from '@tickwork/engine';
import { isNumber } from '../shapes/shape.ts';
import { EVERY_LAYER, RigidBody } from './rigid-body.ts';

/** What Rapier must be told again when a field has changed, as bits. */
export const POSE = 1;
export const VELOCITY = 2;
export const SLEEP = 4;
export const MOTION = 8;
export const COLLIDERS = 16;

/** The fields of Transform and then of RigidBody of which Rapier is told, in their order. */
const FIELDS = {
  x: POSE,
  y: POSE,
  rotation: POSE,
  velocityX: VELOCITY,
  velocityY: VELOCITY,
  spin: VELOCITY,
  damping: MOTION,
  spinDamping: MOTION,
  gravityScale: MOTION,
  density: COLLIDERS,
  friction: COLLIDERS,
  bounce: COLLIDERS,
  impactThreshold: COLLIDERS,
  asleep: SLEEP,
  fixedRotation: MOTION,
  continuous: MOTION,
  sensor: COLLIDERS,
  layer: COLLIDERS,
  mask: COLLIDERS,
};
type Name = keyof typeof FIELDS;

const NAMES = Object.keys(FIELDS) as Name[];
const CHANGES = Object.values(FIELDS);
const NEVER_NEGATIVE = ['damping', 'spinDamping', 'density', 'friction', 'bounce', 'impactThreshold'];

export const X = 0;
export const Y = 1;
export const ROTATION = 2;
export const VELOCITY_X = 3;
export const VELOCITY_Y = 4;
export const SPIN = 5;
export const ASLEEP = NAMES.indexOf('asleep');

/** For each field, by entity, the value that Rapier last had. Columns compare far faster than objects. */
export type Told = Float64Array[];

export const nothingTold = (): Told => NAMES.map(() => new Float64Array(0));

export function makeRoom(told: Told, highest: Entity): void {
  if (highest < told[0].length) return;
  for (const [field, column] of told.entries()) {
    told[field] = new Float64Array(highest * 2);
    told[field].set(column);
  }
}

export function columnsOf(world: World): ArrayLike<number>[] {
  const transform: Record<string, unknown> = world.store(Transform);
  const body: Record<string, unknown> = world.store(RigidBody);
  return NAMES.map((name) => (FIELDS[name] === POSE ? transform : body)[name] as ArrayLike<number>);
}

/** Rapier takes a bad number without a word, and it spreads to every body that this one touches. */
function check(entity: Entity, name: Name, value: number): void {
  const refuse = (wanted: string): never => {
    const component = FIELDS[name] === POSE ? 'Transform' : 'RigidBody';
    throw new Error(`${component}.${name} of the rigid body ${entity} must be ${wanted}, not ${value}.`);
  };
  if (name === 'layer' && value > EVERY_LAYER) refuse('within the lowest 16 bits');
  if (name === 'mask' || name === 'impactThreshold' ? Number.isNaN(value) : !isNumber(value))
    refuse('a number within ±1e9');
  if (value < 0 && NEVER_NEGATIVE.includes(name)) refuse('0 or more');
}

/** For each of the entities, 1 if any field differs from what Rapier has. */
export function changedAmong(
  entities: readonly Entity[],
  columns: ArrayLike<number>[],
  told: Told,
): Uint8Array {
  const marks = new Uint8Array(entities.length);
  for (let field = 0; field < columns.length; field++) {
    const column = columns[field];
    const known = told[field];
    // The same loop twice: most columns are floats, and a loop that sees one kind of array is much faster.
    if (field < ASLEEP) {
      for (let i = 0; i < marks.length; i++) if (column[entities[i]] !== known[entities[i]]) marks[i] = 1;
    } else {
      for (let i = 0; i < marks.length; i++) if (column[entities[i]] !== known[entities[i]]) marks[i] = 1;
    }
  }
  return marks;
}

/** The kinds of field that differ from `told`, or all that a new body has. It throws for a bad value. */
export function changesOf(entity: Entity, columns: ArrayLike<number>[], told: Told, isNew: boolean): number {
  let changes = 0;
  for (let i = 0; i < columns.length; i++) {
    if (!isNew && columns[i][entity] === told[i][entity]) continue;
    check(entity, NAMES[i], columns[i][entity]);
    changes |= CHANGES[i];
  }
  return changes;
}
