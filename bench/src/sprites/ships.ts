import { generateSprite, type RgbaImage, templateFromMask } from '@tickwork/sprite-gen';
import { race } from '../timing.ts';

const SIDE = 100;
const COUNT = SIDE * SIDE;
/** The left half of a 12×12 ship: # is −1, . is 0, and digits are themselves. */
const MASK = [
  ...'...... .....1 ....1# ...11# ...112 .1.112 .11122 .1122# .1111# .11.11 ....1. ......'.replaceAll(
    ' ',
    '',
  ),
].map((cell) => '#.12'.indexOf(cell) - 1);

interface Peer {
  Mask: new (data: number[], width: number, height: number, mirrorX: boolean, mirrorY: boolean) => object;
  Sprite: new (mask: object, isColored: boolean) => { pixels: RgbaImage };
}

/** The share of pixels that aren't the white ground. */
function coverage(images: RgbaImage[]): number {
  let drawn = 0;
  for (const { data } of images)
    for (let i = 0; i < data.length; i += 4) drawn += Number((data[i] & data[i + 1] & data[i + 2]) < 255);
  return drawn / (COUNT * 144);
}

/**
 * Milliseconds for 10,000 ships, by the peer (a script with no exports, given as text), as one sheet, and
 * one call at a time. `page` is the `document` from which the peer gets its canvases.
 */
export function raceShips(
  peerSource: string,
  page: unknown,
  rounds: number,
): Record<'peer' | 'sheet' | 'singly', number> {
  const { Mask, Sprite } = new Function('document', `${peerSource}; return { Mask, Sprite };`)(page) as Peer;
  const mask = new Mask(MASK, 6, 12, true, false);
  const template = templateFromMask(MASK, 6, 12, true, false);
  const look = { emptyColor: 'white', noise: 0.3 };
  const made: Record<string, RgbaImage[]> = {};
  const times = race(
    {
      peer() {
        made.peer = Array.from({ length: COUNT }, () => new Sprite(mask, true).pixels);
      },
      sheet() {
        made.sheet = [generateSprite(template, { ...look, columns: SIDE, rows: SIDE })];
      },
      singly() {
        made.singly = Array.from({ length: COUNT }, (_, seed) => generateSprite(template, { ...look, seed }));
      },
    },
    { rounds, warmUp: 1 },
  );
  const shares = Object.values(made).map(coverage);
  if (Math.max(...shares) - Math.min(...shares) > 0.005)
    throw new Error(`The ships differ in area: ${shares.join(', ')}.`);
  return times;
}
