import type { Context, World } from '@tickwork/engine';
import { goToScene } from '@tickwork/engine/kit';
import { RigidBody } from '@tickwork/physics';
import { dealDamage } from './damage.ts';
import { wantsRetry } from './hud.ts';
import { levels } from './levels.ts';
import { Acorn, workSling } from './sling.ts';
import { type State, startOf } from './state.ts';
import { Breakable, Grump, spawnLevel } from './things.ts';

const CHEER_TICKS = 80;
const SHORTEST_WAIT_TICKS = 150;
const LONGEST_WAIT_TICKS = 480;
const SPARE_ACORN_POINTS = 2000;

function hasSettled({ ticksSinceShot }: State, world: World): boolean {
  if (ticksSinceShot < SHORTEST_WAIT_TICKS) return false;
  if (ticksSinceShot > LONGEST_WAIT_TICKS) return true;
  return [...world.query(Breakable), ...world.query(Acorn)].every((entity) => {
    const { velocityX, velocityY } = world.get(entity, RigidBody);
    return Math.hypot(velocityX, velocityY) < 10;
  });
}

function judge(state: State, { world, audio }: Context): void {
  if (world.query(Grump).length === 0) {
    state.ticksSinceCleared++;
    if (state.ticksSinceCleared < CHEER_TICKS || state.dragStart) return;
    state.outcome = 'won';
    state.score += state.acorns * SPARE_ACORN_POINTS;
    audio.play('win');
  } else if (state.acorns === 0 && hasSettled(state, world)) {
    state.outcome = 'lost';
    audio.play('lose');
  }
}

export function enterLevel(state: State, { world }: Context): void {
  Object.assign(state, startOf(state.level));
  spawnLevel(world, levels[state.level]);
}

export function playLevel(state: State, context: Context): void {
  const { world, mouse } = context;
  if (wantsRetry(context)) {
    goToScene(world, 'level');
  } else if (state.outcome === 'playing') {
    workSling(state, context);
    dealDamage(state, context);
    judge(state, context);
  } else if (mouse.pressed('Left')) {
    if (state.outcome === 'won') state.level = (state.level + 1) % levels.length;
    goToScene(world, 'level');
  }
}
