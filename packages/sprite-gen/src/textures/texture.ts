import { createRandom, type Job, type JobSteps, job, type RgbaImage } from '@tickwork/ecs-core';
import { type Bitmap, checkWhole, createImage, type Point, wordsOf } from '../image/image.ts';
import { findPatterns } from './patterns.ts';
import { pinSample } from './pins.ts';
import { collapse, createWave, patternsAt, propagate, reopen, type Wave } from './wave.ts';

/** The texture to make. */
export interface TextureOptions {
  readonly width: number;
  readonly height: number;
  /** The side N of the windows that the output shares with the sample: from 2 to 6, and 3 by default. */
  readonly patternSize?: number;
  /** From 1, the default, for windows as they are, through 2 for their mirror images too, to 8 for every turn. */
  readonly symmetry?: number;
  /** Whether the output joins up with itself on every side. */
  readonly tiling?: boolean;
  /** Whether the sample does, so that windows may run over its edges. */
  readonly sampleTiles?: boolean;
  /** Where the output shows the sample itself, with the rest grown around it. */
  readonly sampleAt?: Point;
  /** The same seed always gives the same texture. */
  readonly seed?: number | string;
  /** How many times to start afresh when a dead end can't be mended; 10 by default. */
  readonly retries?: number;
}

/** What a `TextureJob` is asked for. */
export interface TextureRequest extends TextureOptions {
  /** The image that the texture is to look like. */
  readonly sample: RgbaImage;
}

/** A synthesis under way. It is plain data, and its fields are private to `textureSteps`. */
export interface TextureState {
  /** What can still stand at each cell. */
  readonly wave: Wave;
  readonly width: number;
  readonly height: number;
  /** As it was asked for. */
  readonly patternSize: number;
  /** As they were asked for. */
  readonly retries: number;
  /** How often it has started afresh. */
  attempts: number;
  /** Whether it has made a choice of its own yet. */
  hasChosen: boolean;
  /** The most cells that were decided at a dead end of this attempt. */
  record: number;
  /** How far around the next dead end to undo. */
  radius: number;
  /** From 0 to 1. */
  progress: number;
}

const FIRST_RADIUS = 3;
const ADVICE = 'Try a smaller pattern size, more symmetry, or a sample that tiles.';

/** Undoes the choices around a dead end: more of them each time that it doesn't help, and at last all. */
function mend(state: TextureState, cell: number): void {
  const { wave, width, height, retries } = state;
  if (!state.hasChosen) throw new Error(`The sample's patterns can't fill ${width}×${height}. ${ADVICE}`);
  state.radius = wave.decided > state.record ? FIRST_RADIUS : state.radius + 1 + (state.radius >> 2);
  state.record = Math.max(state.record, wave.decided);
  if (state.radius >= Math.max(wave.columns, wave.rows)) {
    if (state.attempts++ >= retries) {
      throw new Error(`No texture was found in ${retries + 1} attempt${retries ? 's' : ''}. ${ADVICE}`);
    }
    state.record = -1;
  }
  reopen(wave, cell, state.radius);
}

/**
 * Texture synthesis by overlapping wave function collapse, in steps of a few microseconds. To keep a page
 * alive, `start` it and `advance` it a little in each frame; to cancel, stop calling. `advance` throws on failure.
 */
export const textureSteps: JobSteps<TextureRequest, TextureState, Bitmap> = {
  stepsPerTick: 1000,

  start({
    sample,
    width,
    height,
    patternSize = 3,
    symmetry = 1,
    tiling = false,
    sampleTiles = false,
    sampleAt,
    seed = 0,
    retries = 10,
  }) {
    checkWhole('The pattern size', patternSize, 2, 6);
    checkWhole('The symmetry', symmetry, 1, 8);
    checkWhole('The number of retries', retries, 0, 1000);
    checkWhole("A texture's width", width, patternSize, 2048);
    checkWhole("A texture's height", height, patternSize, 2048);
    const patterns = findPatterns(sample, patternSize, symmetry, sampleTiles);
    const overhang = tiling ? 0 : patternSize - 1;
    const cells: Point = [width - overhang, height - overhang];
    for (const place of sampleAt ?? []) checkWhole("The sample's place", place, -2048, 2048);
    const pins = sampleAt && pinSample(sample, sampleAt, patterns, patternSize, cells);
    const wave = createWave(patterns, ...cells, tiling, createRandom(seed).state, pins);
    return {
      wave,
      width,
      height,
      patternSize,
      retries,
      attempts: 0,
      hasChosen: false,
      record: -1,
      radius: 0,
      progress: 0,
    };
  },

  advance(state, steps) {
    const { wave } = state;
    for (let step = 0; step < steps; step++) {
      if (wave.queueLength > 0) {
        const deadEnd = propagate(wave);
        if (deadEnd >= 0) mend(state, deadEnd);
        continue;
      }
      state.progress = Math.max(state.progress, wave.decided / wave.counts.length);
      if (wave.decided === wave.counts.length) return true;
      collapse(wave);
      state.hasChosen = true;
    }
    return false;
  },

  progress: (state) => state.progress,

  finish({ wave, width, height, patternSize }) {
    const image = createImage(width, height);
    const words = wordsOf(image);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const column = Math.min(x, wave.columns - 1);
        const row = Math.min(y, wave.rows - 1);
        const [pattern] = patternsAt(wave, row * wave.columns + column);
        words[y * width + x] =
          wave.patterns.pixels[(pattern * patternSize + y - row) * patternSize + x - column];
      }
    }
    return image;
  },
};

/** Makes an entity a texture synthesis, in a world that uses `TextureJob.plugin`. */
export const TextureJob: Job<TextureRequest, Bitmap> = /* @__PURE__ */ job('TextureJob', textureSteps);

/** Makes a texture, in which every N×N window occurs in the sample. `onProgress` gets numbers from 0 to 1. */
export function synthesizeTexture(
  sample: RgbaImage,
  options: TextureOptions,
  onProgress?: (progress: number) => void,
): Bitmap {
  const state = textureSteps.start({ ...options, sample });
  while (!textureSteps.advance(state, textureSteps.stepsPerTick)) onProgress?.(state.progress);
  onProgress?.(1);
  return textureSteps.finish(state);
}
