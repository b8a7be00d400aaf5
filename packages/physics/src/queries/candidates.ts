import { type Entity, Transform, type World } from '@tickwork/engine';
import { Paused, SolidTiles } from '@tickwork/engine/kit';
import { piecesOfBody } from '../bodies/colliders.ts';
import { ROTATION, X, Y } from '../bodies/columns.ts';
import { type Pose, poseOf, samePose, toWorld } from '../bodies/pose.ts';
import { requirePlugin } from '../bodies/pushes.ts';
import { EVERY_LAYER, RigidBody } from '../bodies/rigid-body.ts';
import { type Raw, requireRapier, turn, vector } from '../rapier/rapier.ts';
import { type Piece, rawShape } from '../shapes/pieces.ts';
import { tilesDiffer } from '../shapes/tiles.ts';
import { type Simulated, simulationOf } from '../simulation.ts';

/** Which bodies a query may find. */
export interface BodyFilter {
  /** The layers to look on; all by default. */
  readonly mask?: number;
  /** An entity to leave out, such as the one that is looking. */
  readonly ignore?: Entity;
  /** Whether sensors count; false by default. */
  readonly sensors?: boolean;
}

/** A piece as Rapier's queries take it. */
export type Placed = readonly [shape: Raw.RawShape, position: Raw.RawVector, rotation: Raw.RawRotation];

export function placed(piece: Piece, body: Pose): Placed {
  const [x, y] = toWorld(body, [piece.x, piece.y]);
  return [rawShape(piece), vector(x, y), turn(body.rotation + piece.rotation)];
}

/** The bodies that have been spawned, moved or reshaped since the last step, of which Rapier's tree doesn't know. */
function unsettledBodies(world: World, { bodies, told }: Simulated): Set<Entity> {
  const { x, y, rotation } = world.store(Transform);
  const { shape } = world.store(RigidBody);
  const found = new Set<Entity>();
  const entities = world.query(Transform, RigidBody);
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    const mirror = bodies.get(entity);
    if (
      !mirror ||
      told[X][entity] !== x[entity] ||
      told[Y][entity] !== y[entity] ||
      told[ROTATION][entity] !== rotation[entity] ||
      mirror.ref !== world.ref(entity) ||
      (mirror.shape !== shape[entity] && JSON.stringify(mirror.shape) !== JSON.stringify(shape[entity])) ||
      (mirror.pose && !samePose(mirror.pose, poseOf(world, entity)))
    )
      found.add(entity);
  }
  for (const entity of world.query(Transform, SolidTiles))
    if (tilesDiffer(world, entity, bodies.get(entity)?.tiles)) found.add(entity);
  return found;
}

/**
 * What a query looks through: Rapier's tree, and one by one the pieces that the tree has out of date. Telling Rapier
 * of those instead would change the world, and a query may come from `draw` or from a test.
 */
export function candidates(
  world: World,
  { mask = EVERY_LAYER, ignore, sensors }: BodyFilter,
  downwards = true,
) {
  requirePlugin(world);
  requireRapier();
  const simulation = simulationOf(world);
  const { space, owners, ledges } = simulation;
  const body = world.store(RigidBody);
  const unsettled = unsettledBodies(world, simulation);
  const wanted = (entity: Entity): boolean => {
    if (entity === ignore || world.has(entity, Paused)) return false;
    if (world.has(entity, RigidBody))
      return (body.layer[entity] & mask) !== 0 && (sensors || !body.sensor[entity]);
    return unsettled.has(entity) && (world.store(SolidTiles).layer[entity] & mask) !== 0;
  };
  const ownerOf = (collider: number): Entity => owners.get(collider) as Entity;
  const accepts = (collider: number): boolean =>
    !unsettled.has(ownerOf(collider)) && wanted(ownerOf(collider)) && (downwards || !ledges.has(collider));
  const loose = [...unsettled].filter(wanted).flatMap((entity) =>
    piecesOfBody(world, entity)
      .filter((piece) => downwards || !(piece.kind === 'lines' && piece.oneWay))
      .map((piece) => ({ entity, piece, pose: poseOf(world, entity) })),
  );
  return {
    loose,
    ownerOf,
    tree: space?.broadPhase,
    /** The first and the last arguments of each of the tree's queries. */
    sets: space && ([space.narrowPhase, space.bodies, space.colliders] as const),
    filter: [0, undefined, undefined, undefined, accepts] as const,
  };
}
