import { resource, type World } from '@tickwork/ecs-core';
import { worldPointAt } from '@tickwork/render';
import type { GameEvent, Position } from './events.ts';

export interface Devices {
  /** The flags of buttons.ts, for each button and action that isn't at rest, under its binding's name. */
  buttons: Record<string, number>;
  /** The value of each gamepad control that isn't at rest, under `GamepadA 0` and the like. */
  values: Record<string, number>;
  mouse: { x: number; y: number; wheelX: number; wheelY: number; inside: boolean };
  touches: { id: number; x: number; y: number }[];
  events: GameEvent[];
  /** What `action` events have set. Absent until the first, like what follows, which keeps older hashes. */
  actions?: Record<string, number>;
  /** For each finger on an on-screen control, the index of that control and where the finger is. */
  onScreen?: Record<number, { control: number; x: number; y: number }>;
}

export const InputState = resource<Devices>('Input', () => ({
  buttons: {},
  values: {},
  mouse: { x: 0, y: 0, wheelX: 0, wheelY: 0, inside: false },
  touches: [],
  events: [],
}));

export const MAX_GAMEPADS = 4;

/** A gamepad control's value on one pad, or the highest on any. */
export function gamepadValue({ values }: Devices, binding: string, pad?: number): number {
  let highest = 0;
  for (let i = pad ?? 0; i <= (pad ?? MAX_GAMEPADS - 1); i++)
    highest = Math.max(highest, values[`${binding} ${i}`] ?? 0);
  return highest;
}

export function locate(world: World, point: { x: number; y: number }): Position {
  const [x, y] = worldPointAt(world, [point.x, point.y]);
  return { x, y, screenX: point.x, screenY: point.y };
}
