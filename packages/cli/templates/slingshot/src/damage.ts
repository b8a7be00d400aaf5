import { type Context, Drawing, type Entity, type Point, Transform, type World } from '@tickwork/engine';
import { burst, type ParticleEffect, shake } from '@tickwork/engine/kit';
import { applyImpulse, bodiesAt, contacts, massOf, RigidBody } from '@tickwork/physics';
import { COLORS, cracked } from './art.ts';
import { GRAVITY, type State, WIDTH } from './state.ts';
import { Breakable, Grump, Keg } from './things.ts';

/** Things that meet slower than this are only settling. */
const HARMLESS_SPEED = 60;
const BLAST = { radius: 110, speed: 520, damage: 330_000 };

function chips(name: string, ...colors: string[]): ParticleEffect {
  return {
    name,
    colors,
    sizes: [8, 6, 0],
    lifeTicks: [25, 50],
    speed: [40, 230],
    spread: [24, 24],
    gravity: GRAVITY,
    z: 2,
  };
}

const DEBRIS: Record<string, ParticleEffect> = {
  wood: chips('wood', COLORS.wood.fill, COLORS.wood.edge),
  ice: chips('ice', 'white', COLORS.ice.edge),
  stone: chips('stone', COLORS.stone.fill, COLORS.stone.edge),
  grump: { ...chips('grump', 'white', '#a674e8', '#5d3494'), gravity: -100 },
  fire: {
    ...chips('fire', 'white', 'gold', '#ff5a2e', '#55444400'),
    sizes: [26, 10],
    speed: [60, 340],
    gravity: -200,
  },
};

function hurt(world: World, entity: Entity, amount: number): void {
  const { health, crackAt } = world.get(entity, Breakable);
  const { node } = world.get(entity, Drawing);
  world.set(entity, Breakable, { health: health - amount });
  if (node && health > crackAt && health - amount <= crackAt)
    world.set(entity, Drawing, { node: cracked(node) });
}

function explode(world: World, [x, y]: Point): void {
  shake(world, 12);
  for (const entity of bodiesAt(world, [x, y], { shape: { radius: BLAST.radius } })) {
    const place = world.get(entity, Transform);
    const distance = Math.max(1, Math.hypot(place.x - x, place.y - y));
    const strength = Math.max(0.25, 1 - distance / BLAST.radius);
    const push = (massOf(world, entity) * BLAST.speed * strength) / distance;
    applyImpulse(world, entity, [(place.x - x) * push, (place.y - y) * push]);
    if (world.has(entity, Breakable)) hurt(world, entity, BLAST.damage * strength);
  }
}

function destroy(state: State, { world, audio, random }: Context, entity: Entity): void {
  const { x, y } = world.get(entity, Transform);
  const { points, debris } = world.get(entity, Breakable);
  const isKeg = world.has(entity, Keg);
  const sound = world.has(entity, Grump) ? 'pop' : 'crack';
  world.despawn(entity);
  state.score += points;
  burst(world, DEBRIS[debris], [x, y], isKeg ? 90 : 22);
  audio.play(isKeg ? 'bang' : sound, { pitch: random.range(0.85, 1.2) });
  if (isKeg) explode(world, [x, y]);
}

/** Turns the last step's collisions into damage, and breaks what has had enough or has left the meadow. */
export function dealDamage(state: State, context: Context): void {
  const { world, audio } = context;
  let hardest = 0;
  for (const { a, impulse, speed } of contacts(world, Breakable, RigidBody)) {
    if (speed < HARMLESS_SPEED) continue;
    hurt(world, a, impulse);
    hardest = Math.max(hardest, speed);
  }
  if (hardest > 0) audio.play('thud', { volume: Math.min(1, hardest / 600) });

  for (const entity of world.query(Breakable)) {
    const { x } = world.get(entity, Transform);
    const isLost = x < -20 || x > WIDTH + 20;
    if (isLost || world.get(entity, Breakable).health <= 0) destroy(state, context, entity);
  }
}
