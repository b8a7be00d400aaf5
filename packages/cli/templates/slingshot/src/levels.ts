export type Material = 'wood' | 'ice' | 'stone' | 'rock';

/** `x` is the middle of a thing, and `up` is how far its underside is above the ground. */
interface Place {
  x: number;
  up: number;
}

export type Thing = Place &
  (
    | { kind: Material; width: number; height: number; roof?: boolean }
    | { kind: 'grump' | 'keg' }
    | { kind: 'boulder'; ropeLength: number }
    | { kind: 'mill'; span: number }
  );

export interface Level {
  name: string;
  hint: string;
  acorns: number;
  things: Thing[];
}

export const levels: Level[] = [
  {
    name: 'The lookout',
    hint: 'Drag back and let go. Knock out every grump!',
    acorns: 3,
    things: [
      { kind: 'wood', x: 660, up: 0, width: 16, height: 80 },
      { kind: 'wood', x: 740, up: 0, width: 16, height: 80 },
      { kind: 'grump', x: 700, up: 0 },
      { kind: 'wood', x: 700, up: 80, width: 120, height: 14 },
      { kind: 'ice', x: 668, up: 94, width: 14, height: 70 },
      { kind: 'ice', x: 732, up: 94, width: 14, height: 70 },
      { kind: 'wood', x: 700, up: 164, width: 104, height: 14 },
      { kind: 'wood', x: 668, up: 178, width: 12, height: 52 },
      { kind: 'wood', x: 732, up: 178, width: 12, height: 52 },
      { kind: 'grump', x: 700, up: 178 },
      { kind: 'wood', x: 700, up: 230, width: 100, height: 40, roof: true },
      { kind: 'ice', x: 590, up: 0, width: 32, height: 32 },
      { kind: 'ice', x: 810, up: 0, width: 32, height: 32 },
    ],
  },
  {
    name: 'The wrecking ball',
    hint: 'A hanging boulder hits harder than an acorn.',
    acorns: 4,
    things: [
      { kind: 'boulder', x: 520, up: 150, ropeLength: 300 },
      { kind: 'stone', x: 590, up: 0, width: 22, height: 100 },
      { kind: 'stone', x: 680, up: 0, width: 22, height: 100 },
      { kind: 'grump', x: 635, up: 0 },
      { kind: 'wood', x: 635, up: 100, width: 124, height: 14 },
      { kind: 'stone', x: 596, up: 114, width: 18, height: 96 },
      { kind: 'ice', x: 674, up: 114, width: 16, height: 96 },
      { kind: 'grump', x: 635, up: 114 },
      { kind: 'stone', x: 635, up: 210, width: 110, height: 16 },
      { kind: 'wood', x: 635, up: 226, width: 90, height: 42, roof: true },
      { kind: 'rock', x: 850, up: 0, width: 150, height: 60 },
      { kind: 'ice', x: 815, up: 60, width: 14, height: 64 },
      { kind: 'ice', x: 885, up: 60, width: 14, height: 64 },
      { kind: 'grump', x: 850, up: 60 },
      { kind: 'wood', x: 850, up: 124, width: 100, height: 14 },
      { kind: 'grump', x: 850, up: 138 },
    ],
  },
  {
    name: 'The powder mill',
    hint: 'Slip past the sails. Red kegs go bang.',
    acorns: 4,
    things: [
      { kind: 'mill', x: 440, up: 190, span: 190 },
      { kind: 'stone', x: 580, up: 0, width: 24, height: 90 },
      { kind: 'grump', x: 622, up: 0 },
      { kind: 'wood', x: 664, up: 0, width: 16, height: 90 },
      { kind: 'keg', x: 720, up: 0 },
      { kind: 'wood', x: 776, up: 0, width: 16, height: 90 },
      { kind: 'grump', x: 818, up: 0 },
      { kind: 'stone', x: 860, up: 0, width: 24, height: 90 },
      { kind: 'stone', x: 620, up: 90, width: 108, height: 16 },
      { kind: 'stone', x: 820, up: 90, width: 108, height: 16 },
      { kind: 'wood', x: 586, up: 106, width: 14, height: 70 },
      { kind: 'wood', x: 654, up: 106, width: 14, height: 70 },
      { kind: 'grump', x: 620, up: 106 },
      { kind: 'ice', x: 786, up: 106, width: 14, height: 70 },
      { kind: 'wood', x: 854, up: 106, width: 14, height: 70 },
      { kind: 'keg', x: 820, up: 106 },
      { kind: 'wood', x: 620, up: 176, width: 96, height: 14 },
      { kind: 'wood', x: 820, up: 176, width: 96, height: 14 },
      { kind: 'ice', x: 720, up: 190, width: 150, height: 12 },
      { kind: 'grump', x: 720, up: 202 },
      { kind: 'wood', x: 606, up: 190, width: 66, height: 44, roof: true },
      { kind: 'wood', x: 822, up: 190, width: 12, height: 60 },
      { kind: 'wood', x: 860, up: 190, width: 12, height: 60 },
      { kind: 'stone', x: 841, up: 250, width: 64, height: 14 },
      { kind: 'grump', x: 841, up: 264 },
    ],
  },
];
