import { createRandom } from '@tickwork/ecs-core';
import type { Samples } from '../assets/assets.ts';

/** One voice of a synthesised sound. It rises quickly, and dies away over its length. */
export interface Tone {
  /** `sine` by default. Noise is duller at a lower frequency. */
  readonly wave?: 'sine' | 'square' | 'triangle' | 'saw' | 'noise';
  /** In hertz; 440 by default. */
  readonly frequency?: number;
  /** The frequency that it slides to by its end. By default it holds its pitch. */
  readonly slideTo?: number;
  /** 0.2 by default. */
  readonly seconds?: number;
  /** How long after the sound's start it comes in. */
  readonly delaySeconds?: number;
  /** The time to full volume; 0.003 by default. */
  readonly attackSeconds?: number;
  /** How it dies away: 0 holds to the end, 1 is a straight line, more is a pluck. 2 by default. */
  readonly decay?: number;
  /** 0.3 by default. */
  readonly volume?: number;
}

const SAMPLE_RATE = 44_100;
const MAX_SECONDS = 120;

const WAVES = {
  sine: (phase: number) => Math.sin(phase * 2 * Math.PI),
  square: (phase: number) => (phase < 0.5 ? 0.6 : -0.6),
  triangle: (phase: number) => 4 * Math.abs(phase - 0.5) - 1,
  saw: (phase: number) => 1.6 * phase - 0.8,
};

function mix(samples: Float32Array, tone: Tone): void {
  const { wave = 'sine', frequency = 440, slideTo = frequency, seconds = 0.2, delaySeconds = 0 } = tone;
  const { attackSeconds = 0.003, decay = 2, volume = 0.3 } = tone;
  const random = createRandom(frequency);
  const start = Math.floor(delaySeconds * SAMPLE_RATE);
  const length = Math.floor(seconds * SAMPLE_RATE);
  let phase = 0;
  let noise = random.range(-1, 1);
  for (let i = 0; i < length; i++) {
    const progress = i / length;
    phase += (frequency * (slideTo / frequency) ** progress) / SAMPLE_RATE;
    if (phase >= 1) noise = random.range(-1, 1);
    phase %= 1;
    // The last two milliseconds always fade, or the end would click.
    const edge = Math.min((i + 1) / (attackSeconds * SAMPLE_RATE), (length - i) / 88, 1);
    samples[start + i] +=
      (wave === 'noise' ? noise : WAVES[wave](phase)) * volume * edge * (1 - progress) ** decay;
  }
}

/** A sound made of tones, for `assets.sounds`. It may last two minutes, and is computed when first needed. */
export function synth(...tones: Tone[]): Samples {
  const length = Math.max(...tones.map(({ seconds = 0.2, delaySeconds = 0 }) => seconds + delaySeconds));
  if (!(length > 0 && length <= MAX_SECONDS))
    throw new Error(`A sound must last from 0 to ${MAX_SECONDS} seconds, not ${length}.`);
  let samples: Float32Array | undefined;
  return {
    sampleRate: SAMPLE_RATE,
    get samples() {
      if (samples) return samples;
      const sum = new Float32Array(Math.ceil(length * SAMPLE_RATE));
      for (const tone of tones) mix(sum, tone);
      samples = sum.map((sample) => Math.min(Math.max(sample, -1), 1));
      return samples;
    },
  };
}
