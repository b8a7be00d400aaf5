import { expect, test } from 'vitest';
import { drawing } from '../src/art/drawings.ts';
import { box, disc, line, oval, polygon, quarterTurned, rim, stretched, without } from '../src/art/forms.ts';
import { portraitOf } from '../src/art/portraits.ts';
import { tunnelDrawing } from '../src/art/transport.ts';
import { technologies } from '../src/data/research.ts';
import { catalogue, structures } from '../src/data/structures.ts';
import { forTouch } from '../src/panels/screen.ts';
import { frequencyOf, playNote, SAMPLE_RATE } from '../src/sound/instruments.ts';
import { pieces } from '../src/sound/music.ts';

/** The mean difference of two images' channels, from 0 to 255, over a black ground. */
function difference(one, other) {
  const shade = ({ data }, i) => (data[i] * data[i | 3]) / 255;
  return one.data.reduce((sum, _, i) => sum + Math.abs(shade(one, i) - shade(other, i)), 0) / one.data.length;
}

test.each([
  ['disc', disc(30, 30, 20), Math.PI * 400],
  ['oval', oval(32, 30, 28, 9), Math.PI * 28 * 9],
  ['ring', rim(disc(32, 32, 20), 4), 2 * Math.PI * 20 * 4],
  ['notched polygon', polygon([4, 4, 60, 4, 32, 32, 60, 60, 4, 60]), 56 * 56 * 0.75],
  ['line', line([10, 10, 40, 50], 6), 50 * 6 + Math.PI * 9],
  ['stretched disc', stretched(disc(32, 14, 10), 30), Math.PI * 100 + 600],
  ['turned frame', quarterTurned(without(box(2, 4, 50, 20), box(10, 8, 10, 10)), 64), 900],
])('a painted %s has the area that geometry gives', (_, form, area) => {
  for (const sharpness of [16, 48]) {
    const { data } = drawing(2, 2, 0.25, (pen) => pen.fill(form, 0xffffff)).image(sharpness);
    const covered = data.reduce((sum, value, i) => sum + (i % 4 === 3 ? value / 255 : 0), 0);
    expect((covered * (32 / sharpness) ** 2) / area).toBeCloseTo(1, 1);
  }
});

test('every item, structure and unlock has a picture that differs from all others, even when small', () => {
  const unlocks = Object.values(technologies).flatMap((it) => it.unlocks);
  const names = [...new Set([...catalogue.items, ...Object.keys(structures), ...unlocks])];
  const alike = names.flatMap((name, i) =>
    names
      .slice(0, i)
      .filter((other) => difference(portraitOf(name).image(12), portraitOf(other).image(12)) < 6)
      .map((other) => [name, other]),
  );
  expect(alike).toEqual([]);
});

test("a tunnel's exit looks like no entrance, whichever way that faces", () => {
  for (const rotation of [0, 1, 2, 3]) {
    const [entrance, exit] = [
      tunnelDrawing('underground', rotation, false),
      tunnelDrawing('underground', 0, true),
    ];
    expect(difference(entrance.image(12), exit.image(12))).toBeGreaterThan(15);
  }
});

test('a note is a dying sine at its pitch', () => {
  expect(['A4', 'C4', 'Bb2'].map((note) => Math.round(frequencyOf(note) * 10))).toEqual([4400, 2616, 1165]);
  const samples = playNote({ seconds: 1, attackSeconds: 0.001, partials: [[1, 0.5, 0.4]] }, 'A4');
  for (const i of [101, 2003, 7777]) {
    const seconds = i / SAMPLE_RATE;
    expect(samples[i]).toBeCloseTo(0.5 * Math.exp(-seconds / 0.4) * Math.sin(2 * Math.PI * 440 * seconds), 3);
  }
});

test.each(Object.keys(pieces))(
  'the piece %s is audible, never clips, and ends in silence within its turn',
  (name) => {
    const { samples, sampleRate } = pieces[name];
    const peak = (part) => part.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    expect(peak(samples)).toBeGreaterThan(0.3);
    expect(peak(samples)).toBeLessThan(1);
    expect(peak(samples.subarray(-800))).toBeLessThan(0.005);
    expect(samples.length / sampleRate).toBeLessThan(80);
  },
);

test('a touch screen is told of no keys', () => {
  expect(forTouch('Copied. Click to place it. Ctrl+V brings it back.')).toBe('Copied. Tap to place it.');
  expect(forTouch('It takes 2.5 a minute.')).toBe('It takes 2.5 a minute.');
});
