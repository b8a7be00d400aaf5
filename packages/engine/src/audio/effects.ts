import type { Samples } from '../assets/assets.ts';
import { synth, type Tone } from './synth.ts';

const tune = (wave: Tone['wave'], step: number, ...frequencies: number[]): Samples =>
  synth(
    ...frequencies.map((frequency, i) => ({
      wave,
      frequency,
      delaySeconds: i * step,
      seconds: step * 3,
      volume: 0.2,
    })),
  );

/** Ready-made sounds: `assets: { sounds: { pickup: effects.coin() } }`. */
export const effects = {
  /** A short tick, for buttons. */
  click: (): Samples =>
    synth({ wave: 'noise', frequency: 9000, seconds: 0.015 }, { frequency: 1400, seconds: 0.03, decay: 4 }),
  /** A single beep. */
  blip: (): Samples => synth({ wave: 'square', frequency: 660, seconds: 0.08, volume: 0.2 }),
  /** Two quick, rising notes. */
  coin: (): Samples => tune('square', 0.07, 988, 1319),
  /** A rising slide. */
  jump: (): Samples => synth({ wave: 'square', frequency: 220, slideTo: 660, seconds: 0.18, volume: 0.2 }),
  /** A falling buzz. */
  laser: (): Samples => synth({ wave: 'saw', frequency: 1400, slideTo: 220, seconds: 0.15, volume: 0.2 }),
  /** A thud. */
  hit: (): Samples =>
    synth(
      { wave: 'noise', frequency: 3000, slideTo: 400, seconds: 0.12 },
      { frequency: 180, slideTo: 60, seconds: 0.12 },
    ),
  /** A long, falling rumble. */
  explosion: (): Samples =>
    synth({ wave: 'noise', frequency: 1800, slideTo: 80, seconds: 0.7, volume: 0.45 }),
  /** Four rising notes. */
  win: (): Samples => tune('triangle', 0.11, 523, 659, 784, 1047),
  /** Four falling notes. */
  lose: (): Samples => tune('triangle', 0.16, 392, 330, 262, 196),
};
