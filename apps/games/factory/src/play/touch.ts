import { Camera, type GameEvent, View, type World, zoomAt } from '@tickwork/engine';
import { clampZoom } from './camera.ts';
import { type Finger, Fingers, Tools } from './state.ts';

function spanOf([one, two]: readonly Finger[]): { x: number; y: number; length: number } {
  const [dx, dy] = [two.x - one.x, two.y - one.y];
  return { x: one.x + dx / 2, y: one.y + dy / 2, length: Math.max(Math.sqrt(dx * dx + dy * dy), 1) };
}

/** One finger acts as the mouse. A second calls that off, and the two then hold the ground between them. */
export function touch(world: World, { id, phase, screenX, screenY }: GameEvent & { type: 'touch' }): void {
  const fingers = world.resource(Fingers);
  const before = fingers.down;
  const finger = { id, x: screenX, y: screenY };
  const others = before.filter((other) => other.id !== id);
  if (phase === 'move') fingers.down = before.map((other) => (other.id === id ? finger : other));
  else fingers.down = phase === 'start' ? [...others, finger] : others;
  if (fingers.down.length < 2) return;
  world.resource(Tools).drag = undefined;
  if (phase !== 'move') return;
  const [from, to] = [spanOf(before), spanOf(fingers.down)];
  const camera = world.resource(Camera);
  zoomAt(camera, world.resource(View), [from.x, from.y], clampZoom((camera.zoom * to.length) / from.length));
  camera.x -= (to.x - from.x) / camera.zoom;
  camera.y -= (to.y - from.y) / camera.zoom;
}
