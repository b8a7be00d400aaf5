import { type Entity, type Point, type Ref, resource, type World } from '@tickwork/engine';
import { makeRoom, nothingTold } from './bodies/columns.ts';
import type { Pose } from './bodies/pose.ts';
import type { BodyType } from './bodies/rigid-body.ts';
import { Space } from './rapier/space.ts';
import type { RigidShape } from './shapes/shape.ts';
import type { Tiles } from './shapes/tiles.ts';

/** What Rapier knows of an entity. A step finds what the game has changed by comparing the components with it. */
export interface Mirror {
  readonly entity: Entity;
  readonly ref: Ref;
  readonly handle: number;
  /** One for each piece of its shape. */
  colliders: number[];
  readonly type: BodyType;
  readonly canSleep: boolean;
  shape: RigidShape | undefined;
  tiles: Tiles | undefined;
  readonly paused: boolean;
  /** In the world, and only for a body that has a parent. */
  pose: Pose | undefined;
}

export interface JointMirror {
  readonly handle: number;
  /** Where it holds each body, which was worked out from the `anchors` that the component had then. */
  readonly frames: readonly [Pose, Pose];
  readonly distance: number;
  readonly anchors: string;
  readonly settings: string;
  /** What its motor was last told, and the angle that a hinge should have reached. */
  speed: number;
  strength: number;
  goal: number | undefined;
}

/** A force, an impulse or a torque that waits for the step. */
export type Push =
  | { kind: 'force' | 'impulse'; ref: Ref; amount: Point; at: Point | undefined }
  | { kind: 'torque'; ref: Ref; amount: number };

const emptyLedger = () => ({
  bodies: new Map<Entity, Mirror>(),
  told: nothingTold(),
  /** By the name of the component and the entity. */
  joints: new Map<string, JointMirror>(),
  /** The entity of each collider. */
  owners: new Map<number, Entity>(),
  /** The two ends of each one-way collider, on its body. */
  ledges: new Map<number, readonly Point[]>(),
  /** For each pair of entities that Rapier has in or near contact, the pairs of colliders by which they are. */
  near: new Map<number, number[]>(),
  /** The pairs whose start has been reported, and those to look at in the next step. */
  touching: new Set<number>(),
  unsettled: new Set<number>(),
  pushes: [] as Push[],
  /** The bodies that the last step gave a force, which Rapier would keep up for ever. */
  forced: [] as Entity[],
  /** The body that stands for the world in joints. */
  anchor: undefined as number | undefined,
  gravity: { x: 0, y: 0 },
});

/** Rapier's world, once there is a body, and the plain data that ties it to the entities. */
export type Simulated = ReturnType<typeof emptyLedger> & { space?: Space; bytes?: Uint8Array };
export type Running = Simulated & { space: Space };

/** It goes up with any change to the ledger or to the version of Rapier. */
const VERSION = 1;

/** Each body has its own row of `told`, since the columns are as long as the highest entity. */
type Saved = Omit<Simulated, 'space' | 'bodies' | 'told'> & {
  version: number;
  bodies: Map<Entity, Mirror & { numbers: number[] }>;
};

function save({ space, bytes, told, bodies, ...ledger }: Simulated): Saved {
  const rows: Saved['bodies'] = new Map();
  for (const [entity, mirror] of bodies)
    rows.set(entity, { ...mirror, numbers: told.map((column) => column[entity]) });
  return { version: VERSION, ...ledger, bodies: rows, bytes: space?.save() ?? bytes };
}

function restore({ version, bodies: rows, ...ledger }: Saved): Simulated {
  if (version !== VERSION)
    throw new Error(
      `This snapshot's rigid bodies have version ${version}, and Tickwork reads ${VERSION}. Upgrade it.`,
    );
  const { bodies, told } = emptyLedger();
  for (const [entity, { numbers, ...mirror }] of rows) {
    bodies.set(entity, mirror);
    makeRoom(told, entity);
    for (const [field, value] of numbers.entries()) told[field][entity] = value;
  }
  return { ...ledger, bodies, told };
}

export function startAfresh(simulation: Simulated): void {
  simulation.space?.free();
  Object.assign(simulation, emptyLedger(), { space: undefined, pushes: simulation.pushes });
}

export const Simulation = resource('RigidSimulation', (): Simulated => emptyLedger(), {
  save,
  restore,
  // The components hold every pose and velocity, so what else differs inside Rapier shows there a tick later.
  hash: ({ bodies, joints, touching, pushes }) => ({
    bodies: bodies.size,
    joints: joints.size,
    touching: Float64Array.from(touching),
    pushes,
  }),
  dispose: ({ space }) => space?.free(),
});

/** A world's simulation with its space, which after a restore stays `bytes` until it is needed. */
export function simulationOf(world: World): Simulated {
  const simulation = world.resource(Simulation);
  if (simulation.bytes) simulation.space = new Space(simulation.bytes);
  simulation.bytes = undefined;
  return simulation;
}
