import { type Context, type Entity, Sprite, Transform } from '@tickwork/engine';
import { Body, burst, playClip, Velocity } from '@tickwork/engine/kit';
import { Hero } from './components.ts';
import { dust } from './sparks.ts';

const RUN_SPEED = 125;
const JUMP_SPEED = 335;
// The share of the way to the wanted speed that a tick makes up.
const GROUND_GRIP = 0.3;
const AIR_GRIP = 0.16;
// A jump may come a little before landing, or a little after running off an edge.
const EARLY_JUMP_TICKS = 7;
const LATE_JUMP_TICKS = 6;

function run({ world, actions }: Context, hero: Entity): void {
  const wanted = actions.axis('left', 'right') * RUN_SPEED;
  const grip = world.get(hero, Body).grounded ? GROUND_GRIP : AIR_GRIP;
  const { x } = world.get(hero, Velocity);
  world.set(hero, Velocity, { x: x + (wanted - x) * grip });
}

function jump({ world, actions, audio }: Context, hero: Entity): void {
  let { airTicks, jumpWish } = world.get(hero, Hero);
  airTicks = world.get(hero, Body).grounded ? 0 : airTicks + 1;
  jumpWish = actions.pressed('jump') ? EARLY_JUMP_TICKS : jumpWish - 1;
  if (jumpWish > 0 && airTicks < LATE_JUMP_TICKS) {
    jumpWish = 0;
    airTicks = LATE_JUMP_TICKS;
    world.set(hero, Velocity, { y: -JUMP_SPEED });
    const { x, y } = world.get(hero, Transform);
    burst(world, dust, [x, y + 8], 8);
    audio.play('jump');
  }
  world.set(hero, Hero, { airTicks, jumpWish });

  // Letting go early makes a lower jump.
  const velocity = world.get(hero, Velocity);
  if (actions.released('jump') && velocity.y < 0) world.set(hero, Velocity, { y: velocity.y / 2 });
}

function pose({ world, actions }: Context, hero: Entity): void {
  const direction = actions.axis('left', 'right');
  if (direction !== 0) world.set(hero, Sprite, { flipX: direction < 0 });
  if (!world.get(hero, Body).grounded) playClip(world, hero, 'jump');
  else if (direction !== 0) playClip(world, hero, 'run');
  else playClip(world, hero, 'idle');
}

export function steerHero(context: Context, hero: Entity): void {
  const { world, actions } = context;
  run(context, hero);
  jump(context, hero);
  world.set(hero, Body, { dropThrough: actions.down('down') });
  pose(context, hero);
}
