import {
  type Context,
  Drawing,
  type GameGfx,
  nodes,
  type Point,
  Transform,
  tag,
  translate,
} from '@tickwork/engine';
import { Emitter, Lifetime, type ParticleEffect } from '@tickwork/engine/kit';
import { RigidBody } from '@tickwork/physics';
import { acornArt } from './art.ts';
import { GRAVITY, GROUND_Y, type State } from './state.ts';

export const Acorn = tag('Acorn');

const REST = { x: 160, y: 372 };
const LONGEST_PULL = 90;
/** A shorter pull is taken back, and costs no acorn. */
const SHORTEST_PULL = 15;
const SPEED_PER_PULL = 10;
const RELOAD_TICKS = 30;

const trail: ParticleEffect = {
  name: 'trail',
  colors: ['#ffffffcc', '#ffffff00'],
  sizes: [5, 2],
  lifeTicks: [45, 45],
  speed: [0, 0],
  z: -1,
};

function isLoaded(state: State): boolean {
  return state.dragStart !== undefined || (state.acorns > 0 && state.ticksSinceShot >= RELOAD_TICKS);
}

function shoot(state: State, { world, audio }: Context): void {
  const [pullX, pullY] = state.pull;
  world.spawn(
    Acorn,
    Transform({ x: REST.x + pullX, y: REST.y + pullY }),
    Drawing({ node: acornArt }),
    RigidBody({
      shape: { radius: 13 },
      density: 5,
      bounce: 0.25,
      spinDamping: 2,
      continuous: true,
      velocityX: -pullX * SPEED_PER_PULL,
      velocityY: -pullY * SPEED_PER_PULL,
      spin: 500,
    }),
    Emitter({ effect: trail, perSecond: 30 }),
    Lifetime({ ticks: 360 }),
  );
  audio.play('twang');
  state.acorns--;
  state.ticksSinceShot = 0;
}

/** A drag from anywhere pulls the pouch, so that a finger doesn't hide it. The first finger counts as the mouse. */
export function workSling(state: State, context: Context): void {
  const { mouse } = context;
  state.ticksSinceShot++;
  for (const event of context.events()) {
    const isPress = event.type === 'mouseButton' && event.button === 'Left' && event.state === 'Pressed';
    if (isPress && state.acorns > 0) state.dragStart = [event.screenX, event.screenY];
  }
  if (!state.dragStart) return;

  const dragX = mouse.screenX - state.dragStart[0];
  const dragY = mouse.screenY - state.dragStart[1];
  const length = Math.hypot(dragX, dragY);
  const share = length > LONGEST_PULL ? LONGEST_PULL / length : 1;
  state.pull = [dragX * share, dragY * share];
  if (mouse.down('Left')) return;

  if (length >= SHORTEST_PULL) shoot(state, context);
  state.dragStart = undefined;
  state.pull = [0, 0];
}

const BACK_TIP: Point = [REST.x + 17, REST.y - 4];
const FRONT_TIP: Point = [REST.x - 17, REST.y - 2];
const CROTCH: Point = [REST.x, REST.y + 48];

function limb(from: Point, to: Point, color: string) {
  return nodes.cached([
    nodes.line(from, to, { color, thickness: 11 }),
    nodes.circle(from, 5.5, { color }),
    nodes.circle(to, 5.5, { color }),
  ]);
}

const backLimb = limb(CROTCH, BACK_TIP, '#7a4a24');
const frontLimb = limb(CROTCH, FRONT_TIP, '#9c6233');
const trunk = limb(CROTCH, [REST.x, GROUND_Y], '#9c6233');

function drawAim(gfx: GameGfx, [pullX, pullY]: Point): void {
  if (Math.hypot(pullX, pullY) < SHORTEST_PULL) return;
  for (let dot = 1; dot <= 12; dot++) {
    const seconds = dot * 0.05;
    const x = REST.x + pullX - pullX * SPEED_PER_PULL * seconds;
    const y = REST.y + pullY - pullY * SPEED_PER_PULL * seconds + (GRAVITY * seconds * seconds) / 2;
    gfx.circle([x, y], 4.5 - dot * 0.2, { color: '#3b2a3f', opacity: 0.55 });
  }
}

export function drawSling(state: State, gfx: GameGfx): void {
  const ticks = state.ticksSinceShot;
  const quiver =
    ticks < RELOAD_TICKS && !state.dragStart ? Math.cos(ticks * 1.1) * (RELOAD_TICKS - ticks) : 0;
  const pouch: Point = [REST.x + state.pull[0] + quiver, REST.y + state.pull[1]];
  const band = { color: '#5a2f3a', thickness: 4 };

  drawAim(gfx, state.pull);
  gfx.node(backLimb);
  gfx.line(BACK_TIP, pouch, band);
  if (isLoaded(state)) gfx.node(acornArt, { transform: translate(pouch[0], pouch[1]) });
  gfx.line(FRONT_TIP, pouch, band);
  gfx.node(frontLimb);
  gfx.node(trunk, { z: -1 });

  const waiting = isLoaded(state) ? state.acorns - 1 : state.acorns;
  for (let place = 0; place < waiting; place++) {
    gfx.node(acornArt, { transform: translate(REST.x - 42 - place * 32, GROUND_Y - 15) });
  }
}
