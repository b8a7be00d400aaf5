import type { RgbaImage } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { type Color, packColor } from '../color/color.ts';
import { palettes } from '../color/palettes.ts';

/** The way in which a sprite gets darker, as a step in x and y. */
export const DIRECTIONS = {
  down: [0, 1],
  up: [0, -1],
  left: [-1, 0],
  right: [1, 0],
  'down-right': [1, 1],
  'down-left': [-1, 1],
  'up-right': [1, -1],
  'up-left': [-1, -1],
} as const;

/** Everything that a template can set. `spriteControls` explains each. */
export interface SpriteSettings {
  /** The same seed always gives the same sprites; 0 by default. */
  readonly seed: number | string;
  /** How many shapes the grid holds side by side; 1 by default. */
  readonly shapes?: number;
  /** Adds a mirror image on the right; false by default. */
  readonly mirrorRight: boolean;
  /** Adds a mirror image below; false by default. */
  readonly mirrorDown: boolean;
  /** Removes pixels that have no neighbour; false by default. */
  readonly removeLonely: boolean;
  /** Turns the Empty cells around the Body into Border; false by default. */
  readonly outline: boolean;
  /** Turns the outermost pixels into Border; false by default. */
  readonly borderOnEdges: boolean;
  /** Sprites across the sheet, up to 1,024; 1 by default. */
  readonly columns: number;
  /** Sprites down the sheet, up to 1,024; 1 by default. */
  readonly rows: number;
  /** Pixels along the side of a cell, up to 256; 1 by default. */
  readonly scale: number;
  /** The gradient from light to dark, from 0 to 1; 0.4 by default. */
  readonly shading: number;
  /** The way in which the Body gets darker; `down` by default. */
  readonly shadingDirection: keyof typeof DIRECTIONS;
  /** Light and shadow along the Body's edges, from 0, the default, to 1. */
  readonly relief: number;
  /** How much Body pixels vary, from 0 to 1; 0.1 by default. */
  readonly noise: number;
  /** Steps in each colour's ramp, up to 64; 33 by default. */
  readonly shades: number;
  /** How far shadows turn blue and lights yellow, from 0 to 1; 0.6 by default. */
  readonly hueShift: number;
  /** Of Empty pixels; transparent by default. */
  readonly emptyColor: Color;
  /** Of Border pixels; black by default. */
  readonly borderColor: Color;
  /** Body colours, of which each sprite takes one; any by default. */
  readonly colors: readonly Color[];
  /** The choice of colours for each accent, from accent 1. */
  readonly accents: readonly (readonly Color[])[];
  /** The only colours that the Body may show, or a palette's name; any by default. */
  readonly palette: keyof typeof palettes | readonly Color[];
  /** Frames of idle animation, up to 64, which lie side by side; 1 by default. */
  readonly frames: number;
  /** The idle animation; `breathe` by default. */
  readonly idle: 'breathe' | 'sway' | 'shine';
}

/** Settings that replace the template's own. */
export interface SpriteOptions extends Partial<SpriteSettings> {
  /** Stretched over each sprite, to give the Body pixels their colours. */
  readonly colorSource?: RgbaImage;
}

/** What a form or a command line needs to offer one setting. */
export type SpriteControl = { readonly explanation: string } & (
  | { readonly kind: 'flag' | 'seed' | 'color' | 'colors' | 'accents' | 'palette' }
  | { readonly kind: 'whole' | 'number'; readonly min: number; readonly max: number }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
);

/** The settings of a bare grid. */
export const defaultSettings: SpriteSettings = {
  seed: 0,
  shapes: 1,
  mirrorRight: false,
  mirrorDown: false,
  removeLonely: false,
  outline: false,
  borderOnEdges: false,
  columns: 1,
  rows: 1,
  scale: 1,
  shading: 0.4,
  shadingDirection: 'down',
  relief: 0,
  noise: 0.1,
  shades: 33,
  hueShift: 0.6,
  emptyColor: 'transparent',
  borderColor: '#000000',
  colors: [],
  accents: [],
  palette: [],
  frames: 1,
  idle: 'breathe',
};

/** Each setting's kind, range and one-line explanation. */
export const spriteControls: Readonly<Record<keyof SpriteSettings, SpriteControl>> = {
  seed: { kind: 'seed', explanation: 'The same seed always gives the same sprites' },
  shapes: {
    kind: 'whole',
    min: 1,
    max: 64,
    explanation: 'Shapes side by side in the grid, of which each sprite takes one',
  },
  mirrorRight: { kind: 'flag', explanation: 'Add a mirror image on the right' },
  mirrorDown: { kind: 'flag', explanation: 'Add a mirror image below' },
  removeLonely: { kind: 'flag', explanation: 'Remove pixels that have no neighbour' },
  outline: { kind: 'flag', explanation: 'Turn the Empty cells around the Body into Border' },
  borderOnEdges: { kind: 'flag', explanation: 'Turn the outermost pixels into Border' },
  columns: { kind: 'whole', min: 1, max: 1024, explanation: 'Sprites across the sheet' },
  rows: { kind: 'whole', min: 1, max: 1024, explanation: 'Sprites down the sheet' },
  scale: { kind: 'whole', min: 1, max: 256, explanation: 'Pixels along the side of each cell' },
  shading: { kind: 'number', min: 0, max: 1, explanation: 'Strength of the gradient from light to dark' },
  shadingDirection: {
    kind: 'choice',
    choices: /* @__PURE__ */ Object.keys(DIRECTIONS),
    explanation: 'The way in which the Body gets darker',
  },
  relief: { kind: 'number', min: 0, max: 1, explanation: 'Light and shadow along the edges of the Body' },
  noise: { kind: 'number', min: 0, max: 1, explanation: 'How much Body pixels vary in brightness' },
  shades: { kind: 'whole', min: 1, max: 64, explanation: 'How many shades of each colour there are' },
  hueShift: { kind: 'number', min: 0, max: 1, explanation: 'How far shadows turn blue and lights yellow' },
  emptyColor: { kind: 'color', explanation: 'The colour of Empty pixels' },
  borderColor: { kind: 'color', explanation: 'The colour of Border pixels' },
  colors: { kind: 'colors', explanation: 'Body colours, of which each sprite takes one' },
  accents: { kind: 'accents', explanation: 'Colours for the cells that the accent map marks' },
  palette: { kind: 'palette', explanation: 'The only colours that the Body may show' },
  frames: { kind: 'whole', min: 1, max: 64, explanation: 'Frames of idle animation, side by side' },
  idle: { kind: 'choice', choices: ['breathe', 'sway', 'shine'], explanation: 'The idle animation' },
};

function checkColors(name: string, value: unknown): void {
  if (!Array.isArray(value)) throw new Error(`${name} must be a list of colours.`);
  try {
    for (const color of value) packColor(color);
  } catch (error) {
    throw new Error(`In ${name}, ${(error as Error).message}`);
  }
}

/** Throws unless `value` suits the control. `name` is the setting as the user wrote it. */
export function checkSetting(name: string, control: SpriteControl, value: unknown): void {
  const expect = (holds: boolean, wanted: string): void => {
    if (!holds) throw new Error(`${name} must be ${wanted}, not "${String(value).slice(0, 40)}".`);
  };
  switch (control.kind) {
    case 'flag':
      expect(typeof value === 'boolean', 'true or false');
      break;
    case 'seed':
      expect(typeof value === 'string' || Number.isFinite(value), 'a number or a text');
      break;
    case 'whole':
    case 'number': {
      const { kind, min, max } = control;
      const inRange = typeof value === 'number' && value >= min && value <= max;
      const wanted = `a ${kind === 'whole' ? 'whole ' : ''}number from ${min} to ${max}`;
      expect(inRange && (kind === 'number' || Number.isInteger(value)), wanted);
      break;
    }
    case 'choice':
      if (!control.choices.includes(value as string)) {
        throw new Error(unknownName(name, value as string, control.choices));
      }
      break;
    case 'color':
      checkColors(name, [value]);
      break;
    case 'accents':
      expect(Array.isArray(value) && value.length <= 9, 'up to 9 lists of colours');
      for (const colors of value as unknown[]) checkColors(name, colors ?? []);
      break;
    default:
      if (control.kind !== 'palette' || typeof value !== 'string') checkColors(name, value);
      else if (!Object.hasOwn(palettes, value))
        throw new Error(unknownName(name, value, Object.keys(palettes)));
  }
}

/** The defaults, with each layer's settings checked and laid over them. */
export function resolveSettings(...layers: Partial<SpriteSettings>[]): SpriteSettings {
  const settings = { ...defaultSettings };
  for (const [name, value] of layers.flatMap(Object.entries)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(spriteControls, name)) {
      throw new Error(unknownName('setting', name, Object.keys(spriteControls)));
    }
    checkSetting(name, spriteControls[name as keyof SpriteSettings], value);
    Object.assign(settings, { [name]: value });
  }
  return settings;
}
