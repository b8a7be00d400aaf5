import type { Pose } from '../bodies/pose.ts';
import { BODY_TYPES, type BodyType } from '../bodies/rigid-body.ts';
import { freeTemporaries, type Raw, raw, requireRapier, temporary, turn, vector } from './rapier.ts';

/** Whether two colliders, of which one asks to be filtered, meet in this step. */
export type PairFilter = (first: number, second: number) => boolean;

const SOLVE = 1;
const NO_HOOKS = {};

/** One Rapier world, in WebAssembly memory until it is freed. */
export class Space {
  readonly parameters: Raw.RawIntegrationParameters;
  readonly islands: Raw.RawIslandManager;
  readonly broadPhase: Raw.RawBroadPhase;
  readonly narrowPhase: Raw.RawNarrowPhase;
  readonly bodies: Raw.RawRigidBodySet;
  readonly colliders: Raw.RawColliderSet;
  readonly joints: Raw.RawImpulseJointSet;
  readonly multibodies: Raw.RawMultibodyJointSet;
  readonly events: Raw.RawEventQueue;
  /** Handles for the next `removeDoomed`. */
  readonly doomedBodies: number[] = [];
  readonly doomedColliders: number[] = [];
  private readonly pipeline: Raw.RawPhysicsPipeline;

  /** An empty world, or the one that `save` gave these bytes for. */
  constructor(bytes?: Uint8Array) {
    requireRapier();
    const saved = bytes && temporary(temporary(new raw.RawSerializationPipeline()).deserializeAll(bytes));
    if (bytes && !saved) throw new Error('The snapshot is damaged, in its rigid bodies.');
    this.parameters = saved?.takeIntegrationParameters() ?? new raw.RawIntegrationParameters();
    this.islands = saved?.takeIslandManager() ?? new raw.RawIslandManager();
    this.broadPhase = saved?.takeBroadPhase() ?? new raw.RawBroadPhase();
    this.narrowPhase = saved?.takeNarrowPhase() ?? new raw.RawNarrowPhase();
    this.bodies = saved?.takeBodies() ?? new raw.RawRigidBodySet();
    this.colliders = saved?.takeColliders() ?? new raw.RawColliderSet();
    this.joints = saved?.takeImpulseJoints() ?? new raw.RawImpulseJointSet();
    this.multibodies = saved?.takeMultibodyJoints() ?? new raw.RawMultibodyJointSet();
    this.events = new raw.RawEventQueue(true);
    this.pipeline = new raw.RawPhysicsPipeline();
    freeTemporaries();
  }

  /** A body without colliders, and with Rapier's default for every setting. */
  addBody({ x, y, rotation }: Pose, type: BodyType, canSleep = true): number {
    const zero = vector(0, 0);
    // biome-ignore format: those that matter are set later, by name
    return this.bodies.createRigidBody(
      true, vector(x, y), turn(rotation), 1, 0, true, zero, zero, 0, 0, true, true, true, 0, 0,
      BODY_TYPES.indexOf(type), canSleep, false, 0, false, 0, 0,
    );
  }

  /**
   * Call it after a step's last new collider. One that took the slot of another that was removed in the same step
   * would leave that one's pairs in Rapier's broad phase for ever.
   */
  removeDoomed(): void {
    const { islands, bodies, colliders, joints, multibodies } = this;
    for (const handle of this.doomedColliders.splice(0)) colliders.remove(handle, islands, bodies, true);
    for (const handle of this.doomedBodies.splice(0))
      bodies.remove(handle, islands, colliders, joints, multibodies);
  }

  step(gravity: { x: number; y: number }, meet: PairFilter): void {
    const solve = (first: number, second: number): number | null => (meet(first, second) ? SOLVE : null);
    const pull = vector(gravity.x, gravity.y);
    // One that is kept remembers fixed colliders that have gone, and crashes when something next moves fast.
    const sweeper = temporary(new raw.RawCCDSolver());
    this.pipeline.stepWithEvents(pull, ...this.state(), sweeper, this.events, NO_HOOKS, solve, meet);
  }

  save(): Uint8Array {
    const bytes = temporary(new raw.RawSerializationPipeline()).serializeAll(vector(0, 0), ...this.state());
    freeTemporaries();
    return bytes as Uint8Array;
  }

  free(): void {
    for (const part of [...this.state(), this.events, this.pipeline]) part.free();
  }

  private state() {
    const { parameters, islands, broadPhase, narrowPhase, bodies, colliders, joints, multibodies } = this;
    return [parameters, islands, broadPhase, narrowPhase, bodies, colliders, joints, multibodies] as const;
  }
}
