// The renderer's first import should be a build's first.
import '@tickwork/render';

// A game needs only this package: it passes on the whole of the two beneath it.
export * from '@tickwork/ecs-core';
export * from '@tickwork/render';
export type { AnimationAsset, Assets, DataFile, Samples } from './assets/assets.ts';
export { bundleStatus, bundles, loadBundle, unloadBundle } from './assets/bundles/bundles.ts';
export type { BundleStatus } from './assets/bundles/status.ts';
export { jsonFile, readData, textFile } from './assets/data-files.ts';
export { audio } from './audio/audio.ts';
export type {
  Audio,
  Bus,
  PlayOptions,
  SoundHandle,
  SoundLevels,
  SoundStatus,
  SoundTarget,
} from './audio/audio-types.ts';
export { effects } from './audio/effects.ts';
export { type MixerOptions, mixer } from './audio/mixer/mixer.ts';
export { Listener } from './audio/mixer/places.ts';
export { savedVolumes } from './audio/mixer/saved-volumes.ts';
export { SoundEnded } from './audio/mixer/voices.ts';
export { synth, type Tone } from './audio/synth.ts';
export { type RunningGame, type StartOptions, startGame } from './browser/start-game.ts';
export type { Context, GameGfx } from './game/context.ts';
export { defineGame, type Game, type LaunchedGame, type TypedPlugin } from './game/game.ts';
export type { NamedWorld, Names, NoNames } from './game/names.ts';
export { Time, WallClock } from './game/time.ts';
export type { Actions, Binding } from './input/actions.ts';
export type { ButtonState, Buttons } from './input/buttons.ts';
export type { GameEvent, InputEvent, MouseButton } from './input/events.ts';
export type { GamepadControl } from './input/gamepad-controls.ts';
export { type Input, input } from './input/input.ts';
export { type Key, keyNames } from './input/keys.ts';
export { angleDifference, approachAngle, lerpAngle, toDegrees, toRadians } from './math/angles.ts';
export { type NoiseOptions, noise } from './math/noise.ts';
export { approach, clamp, inverseLerp, lerp, wrap } from './math/numbers.ts';
export { vec } from './math/vec.ts';
export { type SaveOptions, type SaveSlot, save, saveSlot } from './saves/save-slot.ts';
