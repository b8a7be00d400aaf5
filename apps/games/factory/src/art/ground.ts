import type { Sheet } from '@tickwork/engine';
import { type Bitmap, generateSprite, pixelArt, presets, synthesizeTexture } from '@tickwork/sprite-gen';
import type { Ground } from '../planet/terrain.ts';

export const groundColors: Record<Ground, string> = {
  grass: '#62874d',
  sand: '#cdb987',
  water: '#3c6ea5',
  iron_ore: '#b4c3d6',
  copper_ore: '#d9772f',
  coal: '#2f2d38',
};

const TUFTS =
  'aaaaaaaaaaaa aabaaaaaaaaa aababaaaacaa aaaaaaaaaaaa aaaaaaaaaaaa aaaaaaabaaaa aaaaaaababaa acaaaaaaaaaa aaaaaaaaaaaa aaaaacaaaaaa aaaaaaaaaaaa aaaaaaaaaaaa';
const RIPPLES =
  'aaaaaaaaaaaa aacccaaaaaaa aaaaaaaaaaaa aaaaaaaaaaaa aaaaaaaaaaaa aaaaaaabbaaa aaaaaaaaaaaa aaaaaaaaaaaa aaaaaaaaaaaa';

/** Ground repeats every four tiles, from a texture that is grown from a small sample. */
export const TEXTURE_TILES = 4;

function texture(sample: string, a: string, b: string, c: string): Sheet {
  const side = TEXTURE_TILES * 16;
  const image = synthesizeTexture(pixelArt(sample.replaceAll(' ', '\n'), { a, b, c }), {
    width: side,
    height: side,
    tiling: true,
    sampleTiles: true,
    seed: 3,
  });
  return { image, frames: TEXTURE_TILES ** 2, rows: TEXTURE_TILES };
}

const dirt = texture(TUFTS, '#6b5c4b', '#5c4f42', '#7a6a56');

export const groundArt: Record<Ground, Sheet> = {
  grass: texture(TUFTS, groundColors.grass, '#567a45', '#6e9455'),
  sand: texture(RIPPLES, groundColors.sand, '#bfa977', '#dbc998'),
  water: texture(RIPPLES, groundColors.water, '#35639a', '#5b8ec4'),
  iron_ore: dirt,
  copper_ore: dirt,
  coal: dirt,
};

const variants = (template: string, colors?: string[]): Sheet => ({
  image: generateSprite(template, { seed: 2, columns: 8, ...(colors && { colors }) }) as Bitmap,
  frames: 8,
});

/** What lies on the ground. Plants are only scenery, and vanish under what is built. */
export const scatter: Partial<Record<Ground, Sheet>> = {
  iron_ore: variants(presets.rock, ['#6d8fb5']),
  copper_ore: variants(presets.rock, ['#d9772f']),
  coal: variants(presets.rock, ['#3a3845']),
  grass: variants(presets.pine),
};
