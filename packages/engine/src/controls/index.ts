export { type Bindings, bindings, type LabelOptions, type RebindingOptions, rebinding } from './bindings.ts';
export { savedBindings } from './bound-controls.ts';
export { CaptureEnded, type CaptureOptions } from './capture.ts';
export type { Device } from './device-facts.ts';
export type { Control } from './devices.ts';
export { type Display, display, displayControls } from './display.ts';
export {
  addPlayer,
  type LocalPlayersOptions,
  localPlayers,
  type Player,
  PlayerJoined,
  players,
  removePlayer,
} from './players.ts';
export { Rumbled, type RumbleOptions, rumble } from './rumble.ts';
export { type TouchControlsOptions, touchControls } from './touch-controls.ts';
export type { TouchButton, TouchStick } from './touch-layout.ts';
