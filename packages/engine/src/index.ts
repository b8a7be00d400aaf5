// A game needs only this package: it passes on the whole of the two beneath it.
export * from '@tickwork/ecs-core';
export * from '@tickwork/render';
export type { AnimationAsset, Assets, Samples } from './assets/assets.ts';
export { type Audio, audio, type PlayOptions } from './audio/audio.ts';
export { effects } from './audio/effects.ts';
export { synth, type Tone } from './audio/synth.ts';
export { type RunningGame, type StartOptions, startGame } from './browser/start-game.ts';
export type { Context, GameGfx } from './game/context.ts';
export { defineGame, type Game, type LaunchedGame } from './game/game.ts';
export { Time, WallClock } from './game/time.ts';
export type { Binding } from './input/actions.ts';
export type { ButtonState, Buttons } from './input/buttons.ts';
export type { GameEvent, InputEvent, MouseButton } from './input/events.ts';
export type { GamepadControl } from './input/gamepad-controls.ts';
export { type Input, input } from './input/input.ts';
export { type Key, keyNames } from './input/keys.ts';
export { type SaveOptions, type SaveSlot, save, saveSlot } from './saves/save-slot.ts';
