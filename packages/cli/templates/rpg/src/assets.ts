import { type Assets, effects, synth } from '@tickwork/engine';
import { bitmapFont } from '@tickwork/engine/text';
import type { Theme } from '@tickwork/engine/ui';
import { battleMusic, dungeonMusic, villageMusic } from './music.ts';

export const assets = {
  maps: { village: 'vale/village.tmx', dungeon: 'vale/dungeon.tmx' },
  fonts: { letters: bitmapFont('vale/letters.fnt') },
  sprites: {
    hero: 'vale/hero.aseprite',
    orb: 'vale/orb.png',
    slash: { image: 'vale/slash.png', frames: 4 },
    chest: { image: 'vale/chest.png', frames: 2 },
    faces: { image: 'vale/faces.png', frames: 3 },
    items: { image: 'vale/items.png', frames: 8 },
    panel: { image: 'vale/panel.png', frames: 9, rows: 3 },
    button: { image: 'vale/button.png', frames: 9, rows: 3 },
    focused: { image: 'vale/focused.png', frames: 9, rows: 3 },
  },
  sounds: {
    villageMusic,
    dungeonMusic,
    battleMusic,
    tick: effects.click(),
    blip: effects.blip(),
    coin: effects.coin(),
    hit: effects.hit(),
    rumble: effects.explosion(),
    fanfare: effects.win(),
    lament: effects.lose(),
    swish: synth({ wave: 'noise', frequency: 2500, slideTo: 9000, seconds: 0.12, volume: 0.12 }),
    hurt: synth({ wave: 'square', frequency: 300, slideTo: 70, seconds: 0.25 }),
    heal: synth({ wave: 'triangle', frequency: 330, slideTo: 1320, seconds: 0.4 }),
    spell: synth({ wave: 'saw', frequency: 700, slideTo: 140, seconds: 0.4, volume: 0.15 }),
  },
} satisfies Assets;

export const GOLD = '#ffd45e';
export const INK = '#2a1c33';
export const FAINT = '#b4a8d4';

export const theme: Partial<Theme> = {
  font: 'letters',
  size: 9,
  textColor: '#fff4e0',
  accent: GOLD,
  gap: 3,
  padding: 9,
  panel: { image: 'panel' },
  button: { image: 'button' },
  focused: { image: 'focused' },
  well: { color: '#181226' },
};
