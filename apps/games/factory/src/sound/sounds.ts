import { synth, type Tone } from '@tickwork/engine';
import { frequencyOf } from './instruments.ts';

/** Bell-like notes, one after another. */
const chime = (notes: string, apartSeconds: number, seconds: number, volume: number): Tone[] =>
  notes.split(' ').flatMap((note, i) => {
    const tone = { frequency: frequencyOf(note), delaySeconds: i * apartSeconds, seconds, volume, decay: 3 };
    return [tone, { ...tone, frequency: tone.frequency * 2, seconds: seconds / 3, volume: volume / 3 }];
  });

export const sounds = {
  build: synth(
    { wave: 'noise', frequency: 3000, seconds: 0.03, volume: 0.08 },
    { frequency: 260, slideTo: 120, seconds: 0.12, volume: 0.4 },
    { wave: 'triangle', frequency: 620, slideTo: 700, seconds: 0.06, delaySeconds: 0.045, volume: 0.12 },
  ),
  remove: synth(
    { wave: 'noise', frequency: 1800, slideTo: 300, seconds: 0.16, volume: 0.12 },
    { frequency: 420, slideTo: 160, seconds: 0.14, volume: 0.2 },
  ),
  refused: synth(
    { wave: 'triangle', frequency: 196, seconds: 0.09, volume: 0.25 },
    { wave: 'triangle', frequency: 165, seconds: 0.14, delaySeconds: 0.09, volume: 0.25 },
  ),
  click: synth({ frequency: 880, slideTo: 1100, seconds: 0.05, volume: 0.15 }),
  deliver: synth(...chime('C5', 0, 0.2, 0.1)),
  goal: synth(...chime('C5 E5 G5 C6', 0.1, 0.7, 0.17), ...chime('C4 G4', 0.3, 1, 0.14)),
  unlock: synth(...chime('G5 A5 D6 G6', 0.055, 0.5, 0.12)),
  module: synth(
    { frequency: 700, slideTo: 180, seconds: 0.18, volume: 0.2 },
    ...chime('G4 D5 G5', 0.12, 0.6, 0.16),
  ),
  count: synth({ frequency: 880, seconds: 0.2, decay: 0.5, volume: 0.16 }),
  launch: synth(
    {
      wave: 'noise',
      frequency: 260,
      slideTo: 110,
      seconds: 5.5,
      attackSeconds: 0.4,
      decay: 1.2,
      volume: 0.35,
    },
    { wave: 'noise', frequency: 2400, slideTo: 700, seconds: 4, attackSeconds: 0.9, volume: 0.16 },
  ),
  firework: synth(
    { frequency: 140, slideTo: 50, seconds: 0.2, volume: 0.25 },
    { wave: 'noise', frequency: 5000, slideTo: 1500, seconds: 0.4, decay: 4, volume: 0.1 },
  ),
};
