import {
  Animation,
  ChildOf,
  type Context,
  type Entity,
  type Point,
  Sprite,
  Transform,
  vec,
  type World,
} from '@tickwork/engine';
import { rumble } from '@tickwork/engine/controls';
import { Fade, Flash } from '@tickwork/engine/effects';
import {
  burst,
  CollisionStay,
  collisions,
  FollowPath,
  goToScene,
  Lifetime,
  overlapping,
  positionOf,
  shake,
  tween,
  Velocity,
} from '@tickwork/engine/kit';
import { Breakable, Harmful, Hero, Monster, Reeling, Warden } from './components.ts';
import { dropLoot } from './loot.ts';
import { AIR_DEPTH, sparks } from './sparks.ts';
import type { State } from './state.ts';

const SWORD_REACH = 24;
const SWING_TICKS = 22;
const SAFE_TICKS = 70;

export function halt(world: World, entity: Entity): void {
  world.remove(entity, FollowPath);
  world.set(entity, Velocity, { x: 0, y: 0 });
}

function knockBack(world: World, victim: Entity, attacker: Entity, speed: number): void {
  const away = vec.direction(positionOf(world, attacker), positionOf(world, victim));
  const [x, y] = vec.scale(away, speed);
  world.remove(victim, FollowPath);
  world.set(victim, Velocity, { x, y });
  world.add(victim, Reeling({ ticksLeft: 8 }));
  world.set(victim, Flash, { amount: 1 });
  tween(world, victim, Flash, { to: { amount: 0 }, ticks: 14 });
}

export function recover(world: World): void {
  const { ticksLeft } = world.store(Reeling);
  for (const entity of world.query(Reeling)) {
    ticksLeft[entity]--;
    if (ticksLeft[entity] > 0) continue;
    world.remove(entity, Reeling);
    halt(world, entity);
  }
}

function breakablesAround(world: World, [x, y]: Point, radius: number): Entity[] {
  return overlapping(world, { x, y, radius }).filter((entity) => world.has(entity, Breakable));
}

/** Something that the sword can reach, at or near a point. */
export function targetNear(world: World, hero: Entity, point: Point): Entity | undefined {
  const inReach = breakablesAround(world, positionOf(world, hero), SWORD_REACH);
  return breakablesAround(world, point, SWORD_REACH).find((entity) => inReach.includes(entity));
}

function strike(state: State, { world, audio }: Context, hero: Entity, victim: Entity): void {
  const at = positionOf(world, victim);
  const damage = state.adventure.bag.blade > 0 ? 2 : 1;
  const { health, loot } = world.get(victim, Breakable);
  audio.play('hit', { at, pitch: world.random.range(0.9, 1.2) });
  burst(world, sparks, at, 8);
  if (health > damage) {
    world.set(victim, Breakable, { health: health - damage });
    if (world.has(victim, Monster)) knockBack(world, victim, hero, world.has(victim, Warden) ? 30 : 150);
    return;
  }
  burst(world, sparks, at, 24);
  shake(world, 1.5, 8);
  dropLoot(world, loot, at);
  world.despawn(victim);
}

export function swing(state: State, context: Context, hero: Entity): void {
  const { world, audio } = context;
  if (world.ticks < world.get(hero, Hero).nextSwingTick) return;
  const at = positionOf(world, hero);
  // The hero turns to what is in reach, so that a thumb on glass can fight as well as a key.
  const target = targetNear(world, hero, at);
  let { facing } = world.get(hero, Hero);
  if (target) facing = vec.angle(vec.subtract(positionOf(world, target), at));

  world.set(hero, Hero, { facing, nextSwingTick: world.ticks + SWING_TICKS });
  world.spawn(
    ChildOf({ parent: hero }),
    Transform({ y: -2, z: AIR_DEPTH, rotation: facing }),
    Sprite({ image: 'slash' }),
    Animation({ count: 4, ticksPerFrame: 3, loop: false }),
    Lifetime({ ticks: 12 }),
  );
  audio.play('swish');
  const middleOfBlade = vec.add(at, vec.fromAngle(facing, SWORD_REACH / 2));
  for (const victim of breakablesAround(world, middleOfBlade, SWORD_REACH * 0.6)) {
    strike(state, context, hero, victim);
  }
}

export function sufferHarm({ adventure }: State, { world, audio }: Context, hero: Entity): void {
  for (const [, attacker] of collisions(world, Hero, Harmful, CollisionStay)) {
    if (world.ticks < world.get(hero, Hero).nextHurtTick) return;
    world.set(hero, Hero, { nextHurtTick: world.ticks + SAFE_TICKS });
    adventure.health--;
    knockBack(world, hero, attacker, 160);
    shake(world, 3, 12);
    rumble(world, { strength: 0.6, ticks: 12 });
    audio.play('hurt');
    if (adventure.health > 0) return;
    halt(world, hero);
    goToScene(world, 'lost', { transition: Fade({ color: '#581830' }), ticks: 100 });
  }
}
