import { Camera, input, type Key, system, View, type World, zoomAt } from '@tickwork/engine';
import { structures } from '../data/structures.ts';
import { clampZoom } from './camera.ts';
import { type Order, obey } from './commands.ts';
import { type Dialog, Draft, Progress, Tools } from './state.ts';

/** The structures on the hotbar. The first ten have the number keys, and the rest those with Shift. */
export function hotbar(drafting: boolean, sandbox: boolean): string[] {
  const swaps: Record<string, string> = drafting ? { miner: 'source', lab: 'sink' } : {};
  return Object.keys(structures)
    .filter((type) => structures[type].only !== 'blueprint' || (sandbox && !drafting))
    .map((type) => swaps[type] ?? type);
}

/** The keys that open a dialog, and close it again. */
export const DIALOG_KEYS: Partial<Record<Key, Dialog>> = {
  T: 'research',
  E: 'recipes',
  P: 'charts',
  L: 'library',
  N: 'planner',
  H: 'controls',
};

const PLAIN: Partial<Record<Key, Order>> = {
  Q: ['pipette'],
  C: ['mode', 'select'],
  X: ['mode', 'delete'],
  B: ['toggleBlueprint'],
  M: ['mute'],
  Space: ['pause'],
  Delete: ['remove'],
  Back: ['remove'],
  Escape: ['mode', 'hand'],
  Home: ['home'],
};
const WITH_CONTROL: Partial<Record<Key, Order>> = {
  C: ['copy'],
  X: ['cut'],
  V: ['paste'],
  Z: ['undo'],
  Y: ['redo'],
};

/** A modifier that was let go in this tick may have been down for a key in it. */
export function modifiers(world: World): { control: boolean; shift: boolean } {
  const { keys } = input(world);
  const any = (...names: Key[]): boolean => names.some((name) => keys.state(name) !== 'NotPressed');
  return { control: any('LControl', 'RControl', 'LWin', 'RWin'), shift: any('LShift', 'RShift') };
}

export function pressKey(world: World, key: Key): void {
  const { control, shift } = modifiers(world);
  let order = (control ? WITH_CONTROL : PLAIN)[key];
  if (!control && DIALOG_KEYS[key]) order = ['dialog', DIALOG_KEYS[key]];
  if (control && shift && key === 'Z') order = ['redo'];
  if (!control && key === 'R') order = ['rotate', shift ? -1 : 1];
  if (!control && /^Key[0-9]$/.test(key)) {
    const types = hotbar(world.resource(Draft).open, world.resource(Progress).sandbox);
    const type = types[((Number(key[3]) + 9) % 10) + (shift ? 10 : 0)];
    order = type ? ['hold', type] : undefined;
  }
  if (order && !world.resource(Tools).dialog) obey(world, order);
}

export const steerCamera = system('steer camera', (world) => {
  const { keys } = input(world);
  const { control, shift } = modifiers(world);
  if (control || world.resource(Tools).dialog) return;
  const camera = world.resource(Camera);
  const view = world.resource(View);
  const step = (shift ? 30 : 12) / camera.zoom;
  camera.x += (keys.axis('A', 'D') || keys.axis('Left', 'Right')) * step;
  camera.y += (keys.axis('W', 'S') || keys.axis('Up', 'Down')) * step;
  const zoom = keys.axis('Minus', 'Equals');
  if (zoom)
    zoomAt(camera, view, [view.width / 2, view.height / 2], clampZoom(camera.zoom * (1 + zoom * 0.04)));
});
