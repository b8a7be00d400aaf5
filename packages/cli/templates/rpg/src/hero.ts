import {
  type Context,
  type Entity,
  type Point,
  type Rect,
  Sprite,
  Transform,
  vec,
  type World,
} from '@tickwork/engine';
import { Flash } from '@tickwork/engine/effects';
import {
  Body,
  CameraTarget,
  Collider,
  FollowPath,
  findPath,
  playClip,
  positionOf,
  Velocity,
} from '@tickwork/engine/kit';
import { halt, swing, targetNear } from './combat.ts';
import { Hero, Reeling, Upright } from './components.ts';
import { drinkPotion } from './loot.ts';
import type { State } from './state.ts';

const SPEED = 84;
const RADIUS = 5;

export function spawnHero(world: World, [x, y]: Point, bounds: Rect): Entity {
  return world.spawn(
    Hero,
    Transform({ x, y }),
    Sprite({ image: 'hero', anchorY: 0.7 }),
    Upright({ footY: 6 }),
    Collider({ radius: RADIUS }),
    Body,
    Velocity,
    Flash({ color: '#ff4060', amount: 0 }),
    CameraTarget({ bounds }),
  );
}

/** Keys and sticks steer the hero. The mouse, or a finger, says where to find a way to. */
function steer({ grid }: State, { world, actions, mouse }: Context, hero: Entity): void {
  const push = vec.limit([actions.axis('left', 'right'), actions.axis('up', 'down')], 1);
  if (vec.length(push) > 0) {
    world.remove(hero, FollowPath);
  } else if (mouse.down('Left')) {
    const from = positionOf(world, hero);
    const path = findPath(grid, from, [mouse.x, mouse.y], { smooth: true, radius: RADIUS, nearest: true });
    world.add(hero, FollowPath({ path, speed: SPEED }));
  }
  const [x, y] = vec.scale(push, SPEED);
  world.set(hero, Velocity, { x, y });
}

export function controlHero(state: State, context: Context, hero: Entity): void {
  const { world, actions, mouse } = context;
  const isPointingAtTarget = mouse.down('Left') && targetNear(world, hero, [mouse.x, mouse.y]);
  if (actions.down('attack') || isPointingAtTarget) swing(state, context, hero);
  if (actions.pressed('drink')) drinkPotion(state, context);
  if (world.has(hero, Reeling)) return;
  if (isPointingAtTarget) halt(world, hero);
  else steer(state, context, hero);
}

function sideOf([x, y]: Point): string {
  if (Math.abs(x) > 0.6) return 'side';
  return y < 0 ? 'up' : 'down';
}

export function poseHero(world: World, hero: Entity): void {
  const { x, y } = world.get(hero, Velocity);
  const { nextSwingTick, nextHurtTick } = world.get(hero, Hero);
  const isWalking = vec.length([x, y]) > 1 && !world.has(hero, Reeling);
  if (isWalking && world.ticks >= nextSwingTick) world.set(hero, Hero, { facing: vec.angle([x, y]) });

  const ahead = vec.fromAngle(world.get(hero, Hero).facing);
  const isBlinking = world.ticks < nextHurtTick && world.ticks % 10 < 5;
  world.set(hero, Sprite, { flipX: ahead[0] < -0.6, opacity: isBlinking ? 0.5 : 1 });
  playClip(world, hero, `${isWalking ? 'walk' : 'stand'} ${sideOf(ahead)}`);
}
