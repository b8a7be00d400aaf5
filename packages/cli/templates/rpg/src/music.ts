import { synth, type Tone } from '@tickwork/engine';

const SCALE = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B'];

function frequencyOf(note: string): number {
  const octave = Number(note.slice(-1));
  const semitones = octave * 12 + SCALE.indexOf(note.slice(0, -1));
  return 16.3516 * 2 ** (semitones / 12);
}

/** Each word of a score lasts a beat. It is a note such as F#4, or a dash that holds the one before. */
function voice(score: string, beatSeconds: number, instrument: Tone): Tone[] {
  const tones: Tone[] = [];
  let delaySeconds = 0;
  for (const heldNote of score.trim().split(/\s+(?=[A-G])/)) {
    const words = heldNote.split(/\s+/);
    const seconds = words.length * beatSeconds;
    tones.push({ ...instrument, frequency: frequencyOf(words[0]), delaySeconds, seconds });
    delaySeconds += seconds;
  }
  return tones;
}

const flute: Tone = { wave: 'triangle', volume: 0.2, attackSeconds: 0.03, decay: 1 };
const harp: Tone = { wave: 'triangle', volume: 0.14, decay: 2 };
const bell: Tone = { wave: 'sine', volume: 0.2, decay: 2 };
const drone: Tone = { wave: 'triangle', volume: 0.22, attackSeconds: 0.5, decay: 1 };
const horn: Tone = { wave: 'square', volume: 0.12, attackSeconds: 0.01, decay: 1 };
const bass: Tone = { wave: 'saw', volume: 0.14, decay: 1 };

const VILLAGE_TUNE = `
  B4 -  D5 G5 -  F#5   E5 -  D5 B4 -  -    C5 -  E5 A5 -  G5   F#5 - E5 D5 - -
  B4 -  D5 G5 -  A5    B5 -  G5 E5 -  -    C5 E5 G5 F#5 - A4   G4  - -  -  - -`;
const VILLAGE_CHORDS = `
  G2 D3 G3 B3 G3 D3    E2 B2 E3 G3 E3 B2   A2 E3 A3 C4 A3 E3   D3 A3 D4 F#4 D4 A3
  G2 D3 G3 B3 G3 D3    E2 B2 E3 G3 E3 B2   C3 G3 C4 D3 A3 C4   G2 D3 G3 B3  G3 D3`;
export const villageMusic = synth(...voice(VILLAGE_TUNE, 0.3, flute), ...voice(VILLAGE_CHORDS, 0.3, harp));

const DUNGEON_TUNE =
  'D5 - A4 - F5 E5 - -   D5 - A#4 - F4 - - -   G4 - A#4 D5 G5 - F5 -   E5 - C#5 - A4 - - -';
const DUNGEON_ROOTS = 'D3 A#2 G2 A2';
export const dungeonMusic = synth(...voice(DUNGEON_TUNE, 0.4, bell), ...voice(DUNGEON_ROOTS, 3.2, drone));

const BATTLE_TUNE =
  'D4 - - F4 A4 - G#4 A4   A#4 - - A4 F4 - D4 -   G4 - - A#4 D5 - C5 A#4   A4 - E4 - C#5 - - -';
const BATTLE_BASS = 'D2 D3 D2 D3   A#1 A#2 A#1 A#2   G2 G3 G2 G3   A2 A3 A2 A3';
export const battleMusic = synth(...voice(BATTLE_TUNE, 0.16, horn), ...voice(BATTLE_BASS, 0.32, bass));
