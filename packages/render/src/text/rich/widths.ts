import { EMOJI } from '../text-painter.ts';
import { DEFAULT_WIDTHS } from './default-widths.ts';
import type { Font } from './font.ts';

const UNSEEN = /^[\p{M}\p{Cf}\p{Cc}]/u;
const SQUARE =
  /^[\u1100-\u115f\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60\u{20000}-\u{3ffff}]/u;
const BOLD_WIDTH = 1.04;

/** For a character that no table has, and that will be drawn in whichever font the device has for it. */
function guess(letter: string): number {
  if (UNSEEN.test(letter)) return 0;
  if (SQUARE.test(letter)) return 1;
  if (/^[\u0600-\u06ff\uff61-\uffdf]/.test(letter)) return 0.5;
  return /^\p{Lu}/u.test(letter) ? 0.72 : 0.6;
}

function regularWidth(letter: string, family: string, font: Font | undefined): number {
  if (EMOJI.test(letter)) return 1.25;
  const [base] = letter.normalize('NFD');
  const own = font?.advances.get(letter) ?? font?.advances.get(base);
  if (font && own !== undefined) return own / font.size;
  const thousandths = DEFAULT_WIDTHS[/\s/.test(base) && !SQUARE.test(base) ? ' ' : base];
  if (thousandths === undefined) return guess(letter);
  return /mono|courier|consolas/i.test(family) ? 0.6 : thousandths / 1000;
}

/** The width of a letter that the browser draws, in multiples of the size. It comes from tables alone. */
export const widthOf = (letter: string, family: string, bold: boolean, font: Font | undefined): number =>
  regularWidth(letter, family, font) * (bold ? BOLD_WIDTH : 1);
