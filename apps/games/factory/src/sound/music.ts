import { audio, type Samples, system } from '@tickwork/engine';
import { remembered } from '../art/drawings.ts';
import { BASS, KEYS, MARIMBA, PAD, playNote, SAMPLE_RATE } from './instruments.ts';
import { type Score, scores } from './scores.ts';

const INSTRUMENTS = { keys: KEYS, marimba: MARIMBA, bass: BASS, pad: PAD };
const TAIL_SECONDS = 4;
/** Each piece begins a turn of this length, and silence fills the rest, which lets the music bear an evening. */
const TURN_TICKS = 90 * 60;
/** Successive rounds of the pieces are in these keys, and so at other speeds too. */
const PITCHES = [1, 0.891, 1.122, 0.944, 1.059];

const noteOf = remembered((instrument: keyof typeof INSTRUMENTS, note: string) =>
  playNote(INSTRUMENTS[instrument], note),
);

function perform({ beatsPerMinute, sections, form, pattern }: Score): Float32Array {
  const steps = pattern.split(' ');
  const step = Math.round((30 / beatsPerMinute) * SAMPLE_RATE);
  const bars = form.split(' ').flatMap((name) =>
    sections[name[0].toUpperCase()].split('\n').map((bar) => {
      const [chord, tune] = bar.split(':').map((notes) => notes.trim().split(' '));
      return { chord, tune: name.endsWith("'") ? [] : tune, hasMarimba: name === name.toUpperCase() };
    }),
  );
  const samples = new Float32Array(bars.length * steps.length * step + TAIL_SECONDS * SAMPLE_RATE);
  for (const [number, { chord, tune, hasMarimba }] of bars.entries()) {
    const add = (note: Float32Array, at: number, volume = 1): void => {
      const start = (number * steps.length + at) * step;
      for (let i = 0; i < note.length; i++) samples[start + i] += note[i] * volume;
    };
    add(noteOf('bass', chord[0]), 0);
    if (hasMarimba) add(noteOf('bass', chord[0]), steps.length - 3, 0.45);
    for (const note of chord.slice(1)) add(noteOf('pad', note), 0);
    for (const [at, place] of steps.entries()) {
      const accent = at % 2 ? 0.7 : 1;
      if (hasMarimba && place !== '-') add(noteOf('marimba', chord[Number(place)]), at, accent);
      if ((tune[at] ?? '-') !== '-') add(noteOf('keys', tune[at]), at, accent * 0.85);
    }
  }
  // An echo, a beat and a half behind.
  for (let i = 3 * step; i < samples.length; i++) samples[i] += 0.22 * samples[i - 3 * step];
  return samples;
}

const performed = remembered((name: string) => perform(scores[name]));

export const pieces: Record<string, Samples> = Object.fromEntries(
  Object.keys(scores).map((name) => [
    name,
    {
      sampleRate: SAMPLE_RATE,
      get samples() {
        return performed(name);
      },
    },
  ]),
);

export const playMusic = system(
  'play music',
  (world) => {
    const names = Object.keys(scores);
    const turn = Math.floor(world.ticks / TURN_TICKS);
    const pitch = PITCHES[Math.floor(turn / names.length) % PITCHES.length];
    audio(world).playMusic(names[turn % names.length], { loop: false, pitch });
  },
  { when: (world) => world.ticks % TURN_TICKS === 120 },
);
