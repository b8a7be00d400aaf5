import { type AnyComponent, type Context, type Entity, Transform, type World } from '@tickwork/engine';
import { burst, collisions, pushScene, shake, Velocity } from '@tickwork/engine/kit';
import { Coin, Flag, Hero, Score, Slime, Spikes } from './components.ts';
import { steerHero } from './hero.ts';
import { patrol } from './slimes.ts';
import { sparks } from './sparks.ts';

const PIT_Y = 260;
const BOUNCE_SPEED = 250;

function pop({ world, audio }: Context, entity: Entity, sound: string): void {
  const { x, y } = world.get(entity, Transform);
  burst(world, sparks, [x, y], 18);
  audio.play(sound);
  world.despawn(entity);
}

function heroTouches(world: World, kind: AnyComponent): boolean {
  const pairs = [...collisions(world, Hero, kind)];
  return pairs.length > 0;
}

function isHurt(world: World, hero: Entity): boolean {
  const { y } = world.get(hero, Transform);
  for (const [, slime] of collisions(world, Hero, Slime)) {
    const isFromAbove = y <= world.get(slime, Transform).y - 5;
    if (!isFromAbove) return true;
  }
  return y > PIT_Y || heroTouches(world, Spikes);
}

export function playLevel(_: unknown, context: Context): void {
  const { world, actions, audio } = context;
  const [hero] = world.query(Hero);
  steerHero(context, hero);
  for (const slime of world.query(Slime)) patrol(world, slime);

  for (const [, coin] of collisions(world, Hero, Coin)) {
    world.resource(Score).coins++;
    pop(context, coin, 'coin');
  }

  if (isHurt(world, hero)) {
    pop(context, hero, 'lose');
    shake(world, 5);
    pushScene(world, 'lost');
    return;
  }

  for (const [, slime] of collisions(world, Hero, Slime)) {
    world.set(hero, Velocity, { y: -BOUNCE_SPEED });
    shake(world, 2, 10);
    pop(context, slime, 'hit');
  }

  if (heroTouches(world, Flag)) {
    audio.play('win');
    pushScene(world, 'won');
  } else if (actions.pressed('pause')) {
    pushScene(world, 'paused');
  }
}
