import { type Context, type Entity, Sprite, Transform, vec, without } from '@tickwork/engine';
import { Flash, Light } from '@tickwork/engine/effects';
import {
  Body,
  Collider,
  FollowPath,
  findPath,
  lineOfSight,
  positionOf,
  SolidHit,
  tween,
  Velocity,
} from '@tickwork/engine/kit';
import { Harmful, Monster, Orb, Reeling, Warden } from './components.ts';
import { AIR_DEPTH } from './sparks.ts';
import type { State } from './state.ts';

const SIGHT = 100;
const RETHINK_TICKS = 12;
const SPELL_TICKS = 170;
const WARNING_TICKS = 40;
const ORBS = 8;

function chase({ grid }: State, { world, audio }: Context, monster: Entity, hero: Entity): void {
  const { speed, isAwake } = world.get(monster, Monster);
  const from = positionOf(world, monster);
  const to = positionOf(world, hero);
  if (isAwake) {
    const { radius } = world.get(monster, Collider);
    const path = findPath(grid, from, to, { smooth: true, radius, nearest: true });
    world.add(monster, FollowPath({ path, speed }));
  } else if (vec.distance(from, to) < SIGHT && lineOfSight(grid, from, to)) {
    world.set(monster, Monster, { isAwake: true });
    if (world.has(monster, Warden)) audio.playMusic('battleMusic');
  }
}

function castOrbs({ world, audio }: Context, warden: Entity): void {
  const [x, y] = positionOf(world, warden);
  const firstAngle = world.random.range(0, 360);
  audio.play('spell', { at: warden });
  for (let i = 0; i < ORBS; i++) {
    const [speedX, speedY] = vec.fromAngle(firstAngle + (i * 360) / ORBS, 60);
    world.spawn(
      Orb,
      Harmful,
      Transform({ x, y, z: AIR_DEPTH }),
      Sprite({ image: 'orb' }),
      Light({ radius: 28, color: '#70c0ff', shadows: false }),
      Collider({ radius: 2 }),
      Body,
      Velocity({ x: speedX, y: speedY }),
    );
  }
}

function workMagic(context: Context, warden: Entity): void {
  const { world } = context;
  if (!world.get(warden, Monster).isAwake) return;
  const phase = world.ticks % SPELL_TICKS;
  if (phase === 0) {
    const glow = { to: { amount: 0.8 }, ticks: WARNING_TICKS };
    const fade = { to: { amount: 0 }, ticks: 6 };
    tween(world, warden, Flash, [glow, fade]);
  }
  if (phase === WARNING_TICKS) castOrbs(context, warden);
}

export function moveMonsters(state: State, context: Context, hero: Entity): void {
  const { world } = context;
  for (const monster of world.query(Monster, without(Reeling))) {
    // They take turns to think, so that no one tick does every search.
    if ((world.ticks + monster) % RETHINK_TICKS === 0) chase(state, context, monster, hero);
  }
  for (const warden of world.query(Warden)) workMagic(context, warden);
  for (const { body } of world.read(SolidHit)) {
    if (world.has(body, Orb)) world.despawn(body);
  }
}
