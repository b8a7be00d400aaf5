import { derived, type Random, type World } from '@tickwork/ecs-core';
import {
  Camera,
  type CameraState,
  createGfx,
  type Gfx,
  type ImageSource,
  type NameOf,
  type Point,
  type Rect,
  type TextureNode,
  View,
} from '@tickwork/render';
import { unknownAsset } from '../assets/assets.ts';
import { loadedData } from '../assets/converted.ts';
import { audio } from '../audio/audio.ts';
import type { Audio } from '../audio/audio-types.ts';
import { type Input, input } from '../input/input.ts';
import { gameOf } from './game-of.ts';
import { guards } from './guards.ts';
import type { NamedWorld, Names, NoNames } from './names.ts';
import { Time } from './time.ts';

/** What the lifecycle functions are given. Systems reach the same through `input(world)`, `audio(world)` and resources. */
export interface Context<Declared extends Names = NoNames> extends Input<Declared['action']> {
  /** The entities, resources and events. */
  readonly world: NamedWorld<Declared['scene']>;
  /** Plays and stops sounds. */
  readonly audio: Audio<Declared['sound']>;
  /** Random numbers that follow the game's seed. Use them in place of `Math.random`. */
  readonly random: Random;
  /** Its `x`, `y`, `zoom` and `rotation` can be set. */
  readonly camera: CameraState;
  /** `tickMs`, the update rate, can be set. `elapsedMs` sums the ticks that have ended. */
  readonly time: { tickMs: number; readonly elapsedMs: number };
  /** The rectangle of the world that is in view, the camera's rotation aside. */
  readonly view: [x: number, y: number, width: number, height: number];
  /** Makes a rectangle of the world fill the view, which takes its shape. */
  setView(rect: Rect): void;
}

export const contextOf = derived(
  (world): Context => ({
    ...input(world),
    world,
    audio: audio(world),
    random: world.random,
    get camera() {
      return world.resource(Camera);
    },
    get time() {
      return world.resource(Time);
    },
    get view(): Context['view'] {
      const { x, y, zoom } = world.resource(Camera);
      const { width, height } = world.resource(View);
      return [x - width / zoom / 2, y - height / zoom / 2, width / zoom, height / zoom];
    },
    setView(rect) {
      guards.rect?.('setView', rect);
      const [x, y, width, height] = rect;
      if (!(width > 0 && height > 0)) throw new Error(`A view needs a size above 0, not ${width}×${height}.`);
      Object.assign(world.resource(View), { width, height });
      Object.assign(world.resource(Camera), { x: x + width / 2, y: y + height / 2, zoom: 1 });
    },
  }),
);

/** A declared strip has equal `frames`, and a file with timing of its own has their `ends`. */
type Loop = { durationSeconds: number; frames?: number; ends?: readonly number[] };

/** How `gfx.animation` draws: as a sprite, with its timing in place of a frame. */
type AnimationStyle = Omit<TextureNode, 'kind' | 'image' | 'x' | 'y' | 'frame'> & {
  /** The length of the loop; as declared by default. */
  durationSeconds?: number;
  /** The `time.elapsedMs` at which the first frame shows; 0 by default. */
  startMs?: number;
};

/** What `draw` draws with. */
export interface GameGfx<Declared extends Names = NoNames> extends Gfx {
  /** An image at a top-left point, or stretched over a rectangle. */
  sprite(
    image: NameOf<'sprite', Declared['sprite']> | ImageSource,
    at: Point | Rect,
    style?: Parameters<Gfx['sprite']>[2],
  ): void;
  /** How far this frame is on the way to the next tick, from 0 to 1, for smoothing motion. */
  readonly alpha: number;
  /** The current frame of a declared animation, at a top-left point or stretched over a rectangle. */
  animation(name: NameOf<'sprite', Declared['sprite']>, at: Point | Rect, style?: AnimationStyle): void;
}

export function gameGfx(world: World, alpha: number): GameGfx {
  const { background, assets = {} } = gameOf(world);
  const gfx: GameGfx = Object.assign(createGfx(), {
    alpha,
    stepped: true,
    elapsedMs: world.resource(Time).elapsedMs + (alpha - 1) * world.resource(Time).tickMs,
    background,
    animation(name: string, at: Point | Rect, style: AnimationStyle = {}): void {
      const animations = assets.animations ?? {};
      if (!Object.hasOwn(animations, name))
        throw unknownAsset(assets, 'animation', name, Object.keys(animations));
      const declared = animations[name];
      const loop: Loop =
        typeof declared === 'string' ? Object(loadedData.get(assets)?.get(name)).loop : declared;
      const { durationSeconds = loop.durationSeconds, startMs = 0, ...rest } = style;
      const { frames = 1, ends } = loop;
      const loops = (world.resource(Time).elapsedMs - startMs) / 1000 / durationSeconds;
      // The nudge keeps the rounding in a sum of ticks from holding a frame for one tick too long.
      const step = loops * frames + 1e-6;
      const frame = ends ? ends.findIndex((end) => end > step - Math.floor(step)) : Math.floor(step) % frames;
      gfx.sprite(name, at, { ...rest, frame });
    },
  });
  guards.gfx?.(gfx);
  // A draw function that asks for alpha smooths its own motion, and wants the camera to match.
  return Object.defineProperty(gfx, 'alpha', { get: () => Object.assign(gfx, { stepped: false }) && alpha });
}
