import { bool, component, f32, i32, input, type Point, type World, without } from '@tickwork/engine';
import { Paused } from '@tickwork/engine/kit';
import { poseOf, toLocal, toWorld } from './bodies/pose.ts';
import { NEEDS, RigidBody } from './bodies/rigid-body.ts';
import { bodiesAt } from './queries/queries.ts';
import { answer, vector } from './rapier/rapier.ts';
import type { Running } from './simulation.ts';

const MOUSE = -1;
/** The share of its way to the pointer that a body covers in a second, times this many. */
const EAGERNESS = 20;
/** The share of its spin that a held body loses in a second, so that it doesn't swing for ever. */
const CALMING = 6;

/**
 * The mouse or any finger can pick this dynamic body up, and throw it. `strength` is the most that the hand speeds
 * it up, in units a second each second. `held` tells of it, and setting it to false lets go.
 */
export const Draggable = component(
  'Draggable',
  {
    /** The most that the hand speeds it up, in units a second each second. */
    strength: f32(30_000),
    /** Whether a pointer has it. Setting it to false lets go. */
    held: bool,
    /** Which pointer has it. The plugin sets it. */
    pointer: i32,
    /** Where it is held, in its own coordinates. The plugin sets it. */
    gripX: f32,
    /** The y of that point. */
    gripY: f32,
  },
  NEEDS,
);

/** Picks up what lies under each new press. The first finger presses the mouse too, and finds its body taken. */
export function grab(world: World): void {
  if (world.query(Draggable).length === 0) return;
  const { held } = world.store(Draggable);
  for (const event of input(world).events()) {
    const touched = event.type === 'touch' && event.phase === 'start';
    const clicked = event.type === 'mouseButton' && event.button === 'Left' && event.state === 'Pressed';
    if (!touched && !clicked) continue;
    const point = [event.x, event.y];
    const entity = bodiesAt(world, point, { sensors: true }).findLast((found) => world.has(found, Draggable));
    if (entity === undefined || held[entity]) continue;
    const [gripX, gripY] = toLocal(poseOf(world, entity), point);
    world.set(entity, Draggable, { held: true, pointer: touched ? event.id : MOUSE, gripX, gripY });
  }
}

function pointerAt(world: World, pointer: number): { x: number; y: number } | undefined {
  const { mouse, touches } = input(world);
  if (pointer === MOUSE) return mouse.down('Left') ? mouse : undefined;
  return touches().find(({ id }) => id === pointer);
}

/** The impulse at a point of a body that gives that point a velocity. */
function impulseFor({ space: { bodies } }: Running, handle: number, [x, y]: Point, velocity: Point): Point {
  bodies.rbVelocityAtPoint(handle, vector(x, y), answer);
  const lackX = velocity[0] - answer[0];
  const lackY = velocity[1] - answer[1];
  bodies.rbWorldCom(handle, answer);
  const armX = x - answer[0];
  const armY = y - answer[1];
  const moving = bodies.rbInvMass(handle);
  const turning = bodies.rbEffectiveWorldInvInertia(handle);
  // An impulse (x, y) changes the point's velocity by this symmetric matrix, which is inverted.
  const xx = moving + turning * armY * armY;
  const xy = -turning * armX * armY;
  const yy = moving + turning * armX * armX;
  const determinant = xx * yy - xy * xy;
  return [(yy * lackX - xy * lackY) / determinant, (xx * lackY - xy * lackX) / determinant];
}

/** Draws each held body towards its pointer, with a limited force, so that walls still stop it. */
export function pull(world: World, simulation: Running, seconds: number): void {
  const { bodies } = simulation.space;
  const { held, pointer, gripX, gripY, strength } = world.store(Draggable);
  for (const entity of world.query(Draggable, RigidBody, without(Paused))) {
    const target = held[entity] ? pointerAt(world, pointer[entity]) : undefined;
    const handle = simulation.bodies.get(entity)?.handle;
    held[entity] = target ? 1 : 0;
    if (!target || handle === undefined || !bodies.rbIsDynamic(handle) || bodies.rbMass(handle) === 0)
      continue;
    bodies.rbSetAngvel(handle, bodies.rbAngvel(handle) / (1 + CALMING * seconds), true);
    const grip = toWorld(poseOf(world, entity), [gripX[entity], gripY[entity]]);
    const rate = Math.min(EAGERNESS, 1 / seconds);
    const [x, y] = impulseFor(simulation, handle, grip, [
      (target.x - grip[0]) * rate,
      (target.y - grip[1]) * rate,
    ]);
    const most = strength[entity] * seconds * bodies.rbMass(handle);
    const share = Math.min(1, most / (Math.sqrt(x * x + y * y) || 1));
    bodies.rbApplyImpulseAtPoint(handle, vector(x * share, y * share), vector(grip[0], grip[1]), true);
  }
}
