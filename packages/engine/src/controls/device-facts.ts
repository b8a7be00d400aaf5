import { resource } from '@tickwork/ecs-core';

/** What a player plays with. The mouse counts with the keyboard. */
export type Device = 'keyboard' | 'gamepad' | 'touch';

export type PadKind = 'xbox' | 'playstation' | 'nintendo' | 'unplugged';

/** What only a page can know of the player's devices. It arrives as input, so a replay has the same. */
export interface DeviceNews {
  /** The character on each key that a US keyboard marks otherwise. */
  layout?: Record<string, string>;
  pads?: PadKind[];
  /** Whether a finger is the main pointer. */
  touchScreen?: boolean;
}

export const DEVICE_NEWS = 'Tickwork device news';

export interface DeviceFacts extends Required<DeviceNews> {
  /** The device of the last press, once there has been one. */
  last?: Device;
  lastPad: number;
}

export const Facts = /* @__PURE__ */ resource<DeviceFacts>('Tickwork devices', () => ({
  layout: {},
  pads: [],
  touchScreen: false,
  lastPad: 0,
}));
