import { shared } from '@tickwork/engine';
import { type Bitmap, pixelArt } from '@tickwork/sprite-gen';
import type { Letter } from '../cards/ingredients.ts';

export const INK = '#2b1b2e';

/** One colour for each character of the drawings. A capital is usually the shade of its small letter. */
export const PALETTE = {
  '#': INK,
  w: '#fffaf0',
  s: '#cfd3e0',
  c: '#fbe3b0',
  a: '#fcc06a',
  b: '#eb9b44',
  B: '#c06f30',
  m: '#a2603e',
  n: '#7c4331',
  N: '#552b28',
  o: '#e07b2a',
  O: '#a8501f',
  f: '#7cc4e8',
  F: '#4586c0',
  l: '#b8e866',
  g: '#62bd48',
  G: '#35873f',
  y: '#ffdc3d',
  Y: '#f0ab1e',
  p: '#cf7ad9',
  P: '#9448ad',
  e: '#ff8a78',
  r: '#e8382f',
  R: '#ad2331',
  h: '#d0697a',
  q: '#8a2444',
  Q: '#5e1836',
  k: '#f7c59b',
  K: '#e09b76',
  t: '#3d4675',
  T: '#2e3156',
};

export const LETTER_COLORS: Record<Letter, string> = {
  S: '#ff9d8a',
  A: '#7fd6c8',
  B: '#ffd966',
  C: '#c9adf5',
  D: '#a9dc76',
  E: '#93c5fd',
};

export const picture = (drawing: string): Bitmap => shared(pixelArt(drawing, PALETTE));
