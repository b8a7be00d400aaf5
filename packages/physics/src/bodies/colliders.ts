import { type Entity, Time, type World } from '@tickwork/engine';
import { SolidTiles } from '@tickwork/engine/kit';
import { forgetColliders } from '../contacts/pairs.ts';
import { turn, vector } from '../rapier/rapier.ts';
import { type Piece, piecesOf, rawShape } from '../shapes/pieces.ts';
import { tilePieces } from '../shapes/tiles.ts';
import type { Mirror, Running } from '../simulation.ts';
import { EVERY_LAYER, RigidBody } from './rigid-body.ts';

// Rapier's own numbers.
const BY_DENSITY = 0;
const LOWER_OF_BOTH = 1;
const HIGHER_OF_BOTH = 3;
const WITH_DYNAMIC = 0x000f;
const WITH_ANY_THAT_MOVES = 0xee0f;
const FILTERED = 3;
const CONTACT_EVENTS = 1;
const FORCE_EVENTS = 2;

/** The pieces of a body's shape, or of its tiles. */
export function piecesOfBody(world: World, entity: Entity): readonly Piece[] {
  if (world.has(entity, SolidTiles)) return tilePieces(world.get(entity, SolidTiles));
  return piecesOf(world.store(RigidBody).shape[entity]);
}

/** Gives a body new colliders in place of any that it has. */
export function buildColliders(world: World, simulation: Running, mirror: Mirror): void {
  const { colliders, bodies, doomedColliders } = simulation.space;
  const body = world.get(mirror.entity, RigidBody);
  const pieces = piecesOfBody(world, mirror.entity);
  const shapes = pieces.map(rawShape);
  const groups = ((body.layer << 16) | (body.mask & EVERY_LAYER)) >>> 0;
  const leastForce = (body.impactThreshold * 1000) / world.resource(Time).tickMs;

  forgetColliders(simulation, mirror);
  for (const handle of mirror.colliders) {
    colliders.coSetDensity(handle, 0);
    doomedColliders.push(handle);
  }
  mirror.colliders = pieces.map((piece, i) => {
    const oneWay = piece.kind === 'lines' && piece.oneWay;
    const handle = colliders.createCollider(
      true,
      shapes[i],
      vector(piece.x, piece.y),
      turn(piece.rotation),
      BY_DENSITY,
      0,
      vector(0, 0),
      0,
      piece.density ?? body.density,
      piece.friction ?? body.friction,
      piece.bounce ?? body.bounce,
      LOWER_OF_BOTH,
      HIGHER_OF_BOTH,
      body.sensor,
      groups,
      0xffffffff,
      body.sensor ? WITH_ANY_THAT_MOVES : WITH_DYNAMIC,
      oneWay || mirror.paused ? FILTERED : 0,
      leastForce > 0 ? CONTACT_EVENTS | FORCE_EVENTS : CONTACT_EVENTS,
      leastForce,
      0,
      true,
      mirror.handle,
      bodies,
    ) as number;
    simulation.owners.set(handle, mirror.entity);
    if (oneWay) simulation.ledges.set(handle, piece.points);
    return handle;
  });
  bodies.rbRecomputeMassPropertiesFromColliders(mirror.handle, colliders);
}
