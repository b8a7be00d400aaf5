// Minutes of music would take `synth` seconds. Here each note is computed once, and then only added.

export const SAMPLE_RATE = 16_000;

const SEMITONES: Record<string, number> = { C: -9, D: -7, E: -5, F: -4, G: -2, A: 0, B: 2 };

/** Of a note such as `C4`, `F#3` or `Bb2`. */
export function frequencyOf(note: string): number {
  const [, letter, accidental, octave] = /^([A-G])([#b]?)(\d)$/.exec(note) ?? [];
  if (!letter) throw new Error(`"${note}" is not a note. Write one as C4, F#3 or Bb2.`);
  const shift = accidental === '#' ? 1 : accidental === 'b' ? -1 : 0;
  return 440 * 2 ** ((SEMITONES[letter] + shift) / 12 + Number(octave) - 4);
}

export interface Instrument {
  readonly seconds: number;
  readonly attackSeconds: number;
  /** Each a multiple of the note's frequency, a volume, and the seconds in which it falls to a third. */
  readonly partials: readonly (readonly [multiple: number, volume: number, decaySeconds: number])[];
}

export const KEYS: Instrument = {
  seconds: 2.2,
  attackSeconds: 0.006,
  partials: [
    [1, 0.2, 0.8],
    [2, 0.06, 0.4],
    [3, 0.018, 0.2],
  ],
};
export const MARIMBA: Instrument = {
  seconds: 0.8,
  attackSeconds: 0.003,
  partials: [
    [1, 0.11, 0.22],
    [4, 0.02, 0.05],
  ],
};
export const BASS: Instrument = {
  seconds: 1.8,
  attackSeconds: 0.015,
  partials: [
    [1, 0.2, 0.9],
    [2, 0.08, 0.5],
    [3, 0.02, 0.3],
  ],
};
export const PAD: Instrument = {
  seconds: 3.6,
  attackSeconds: 1,
  partials: [
    [0.998, 0.03, 4],
    [1.002, 0.03, 4],
    [2, 0.008, 3],
  ],
};

export function playNote({ seconds, attackSeconds, partials }: Instrument, note: string): Float32Array {
  const samples = new Float32Array(seconds * SAMPLE_RATE);
  for (const [multiple, volume, decaySeconds] of partials) {
    const step = (2 * Math.PI * frequencyOf(note) * multiple) / SAMPLE_RATE;
    const fade = Math.exp(-1 / (decaySeconds * SAMPLE_RATE));
    const feedback = 2 * fade * Math.cos(step);
    // Each value of a dying sine follows from the two before it.
    let before = 0;
    let now = volume * Math.sin(step);
    for (let i = 0; i < samples.length; i++) {
      samples[i] += before;
      const next = feedback * now - fade * fade * before;
      before = now;
      now = next;
    }
  }
  for (let i = 0; i < samples.length; i++)
    samples[i] *= Math.min(i / (attackSeconds * SAMPLE_RATE), (3 * (samples.length - i)) / samples.length, 1);
  return samples;
}
