import {
  type Context,
  component,
  Drawing,
  f32,
  type GameGfx,
  type Point,
  str,
  Transform,
  tag,
  type World,
} from '@tickwork/engine';
import { Hinge, RigidBody, Rope } from '@tickwork/physics';
import * as art from './art.ts';
import type { Level, Thing } from './levels.ts';
import { GROUND_Y, WIDTH } from './state.ts';

/** `health` is the impulse that it can still take. It cracks below `crackAt`, and bursts into `debris`. */
export const Breakable = component('Breakable', { health: f32, crackAt: f32, points: f32, debris: str });
export const Grump = tag('Grump');
export const Keg = tag('Keg');

const MATERIALS = {
  ice: { density: 0.5, friction: 0.4, health: 170_000, points: 50 },
  wood: { density: 0.6, friction: 0.7, health: 600_000, points: 100 },
  stone: { density: 1.6, friction: 0.8, health: 2_000_000, points: 200 },
};

function placed({ x, up }: Thing, height: number) {
  return Transform({ x, y: GROUND_Y - up - height / 2 });
}

function spawnBlock(world: World, block: Extract<Thing, { width: number }>): void {
  const { kind, width, height, roof } = block;
  const triangle: Point[] = [
    [-width / 2, height / 2],
    [0, -height / 2],
    [width / 2, height / 2],
  ];
  const shape = roof ? { points: triangle } : { width, height };
  const node = roof ? art.roofArt(triangle) : art.blockArt(kind, width, height);
  const entity = world.spawn(placed(block, height), Drawing({ node }));
  if (kind === 'rock') {
    world.add(entity, RigidBody({ type: 'fixed', shape, friction: 1 }));
    return;
  }
  const { density, friction, health, points } = MATERIALS[kind];
  world.add(
    entity,
    RigidBody({ shape, density, friction }),
    Breakable({ health, crackAt: health * 0.7, points, debris: kind }),
  );
}

function spawnThing(world: World, thing: Thing): void {
  switch (thing.kind) {
    case 'grump':
      world.spawn(
        Grump,
        placed(thing, 34),
        Drawing({ node: art.grumpArt }),
        RigidBody({ shape: { radius: 17 }, density: 0.6, spinDamping: 3 }),
        Breakable({ health: 150_000, points: 1000, debris: 'grump' }),
      );
      break;
    case 'keg':
      world.spawn(
        Keg,
        placed(thing, 40),
        Drawing({ node: art.kegArt }),
        RigidBody({ shape: { width: 34, height: 40 }, density: 0.6 }),
        Breakable({ health: 120_000, points: 300, debris: 'fire' }),
      );
      break;
    case 'boulder':
      world.spawn(
        placed(thing, 56),
        Drawing({ node: art.boulderArt }),
        RigidBody({ shape: { radius: 28 }, density: 1.4, damping: 0.3, spinDamping: 2 }),
        Rope({ toAnchor: [thing.x, GROUND_Y - thing.up - 28 - thing.ropeLength] }),
      );
      break;
    case 'mill':
      world.spawn(
        Transform({ x: thing.x, y: GROUND_Y - thing.up, z: -1 }),
        Drawing({ node: art.millArt(thing.up) }),
      );
      world.spawn(
        placed(thing, 0),
        Drawing({ node: art.sailsArt(thing.span) }),
        RigidBody({ shape: { width: thing.span, height: 14 }, density: 3 }),
        Hinge({ motorSpeed: 60, motorStrength: 2e8 }),
      );
      break;
    default:
      spawnBlock(world, thing);
  }
}

export function spawnLevel(world: World, level: Level): void {
  world.spawn(
    Transform({ x: WIDTH / 2, y: GROUND_Y + 50 }),
    RigidBody({ type: 'fixed', shape: { width: WIDTH + 200, height: 100 }, friction: 1 }),
  );
  for (const thing of level.things) spawnThing(world, thing);
}

export function drawRopes(gfx: GameGfx, { world }: Context): void {
  for (const entity of world.query(Rope)) {
    const { x, y } = world.get(entity, Transform);
    const { toAnchor = [x, y] } = world.get(entity, Rope);
    gfx.line(toAnchor, [x, y], { color: '#8f5a2e', thickness: 3, z: -1 });
  }
}
