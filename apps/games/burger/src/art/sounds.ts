import { effects, synth, type Tone } from '@tickwork/engine';

const notes = (step: number, frequencies: number[], tone: Tone): Tone[] =>
  frequencies.map((frequency, place) => ({ frequency, delaySeconds: place * step, ...tone }));

/** Those named after a phase of the service play when it begins. */
export const sounds = {
  plop: synth(
    { frequency: 260, slideTo: 130, seconds: 0.11, volume: 0.4 },
    { wave: 'noise', frequency: 1500, seconds: 0.04, volume: 0.1 },
  ),
  card: synth({
    wave: 'noise',
    frequency: 3000,
    slideTo: 8000,
    seconds: 0.06,
    attackSeconds: 0.02,
    volume: 0.08,
  }),
  nothing: synth({ frequency: 330, slideTo: 250, seconds: 0.09, volume: 0.15 }),
  door: synth(...notes(0.07, [1568, 2093], { seconds: 0.25, volume: 0.06, decay: 4 })),
  served: synth(...notes(0, [1760, 2640, 4400], { seconds: 0.7, volume: 0.09, decay: 5 })),
  refused: synth(
    { wave: 'noise', frequency: 900, seconds: 0.08 },
    ...notes(0.1, [392, 523], { wave: 'triangle', seconds: 0.18, volume: 0.2 }),
  ),
  inspector: synth(...notes(0.17, [147, 175, 208, 196], { wave: 'triangle', seconds: 0.2, volume: 0.35 })),
  failed: effects.lose(),
  won: synth(
    ...notes(0.1, [523, 659, 784, 1047, 784, 1047, 1319], { wave: 'triangle', seconds: 0.4, volume: 0.18 }),
    ...notes(0.3, [131, 196, 262], { wave: 'square', seconds: 0.4, volume: 0.08 }),
  ),
};
