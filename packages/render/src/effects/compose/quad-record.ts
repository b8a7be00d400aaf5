import { ANY_PAGE, type Atlas, CRISP, type Piece, UV_RANGE } from '../../atlas/atlas.ts';
import { Placement } from '../../nodes/placement.ts';
import type { Painter } from '../../paint/painter.ts';
import { QUAD_WORDS, type Queue, SCREEN } from '../../queue/queue.ts';
import { FIRST_TARGET } from '../passes.ts';
import type { Look } from './look.ts';

/** The groups of four floats in a quad's record. `QUAD_RECORD` in the back end's shaders says what they hold. */
export const QUAD_TEXELS = 6;
/** Where the parts of a record start, in floats. */
const TO_TEXEL = 8;
const BOUNDS = 16;
const REST = 20;

const WHOLE = [0, 0, 1, 1];
const corners = /* @__PURE__ */ new Placement();
const toTexel = /* @__PURE__ */ new Placement();

/** The piece of a split image that a quad shows, if it is one. */
export function pieceOf({ words, states }: Queue, quad: number, { pieces }: Atlas): Piece | undefined {
  const page = states[quad] & ~SCREEN;
  return pieces.find(({ region }) => region.page === page && region.uvs[0] === words[quad * QUAD_WORDS + 2]);
}

/** From a quad's own coordinates to pixels. The result is reused. */
function cornersOf(vertices: Float32Array, word: number): Placement {
  const x = vertices[word];
  const y = vertices[word + 1];
  return corners.set(
    vertices[word + 4] - x,
    vertices[word + 5] - y,
    vertices[word + 12] - x,
    vertices[word + 13] - y,
    x,
    y,
  );
}

/** The same for the whole sprite, of which a quad shows these shares. */
function wholeOf(own: Placement, [left, top, right, bottom]: readonly number[]): Placement {
  const wide = 1 / (right - left);
  const high = 1 / (bottom - top);
  return own.prepend(wide, 0, 0, high, -left * wide, -top * high);
}

/** Writes two rows of a record but for their last floats. */
function writeRows(floats: Float32Array, at: number, { a, b, c, d, e, f }: Placement): void {
  floats[at] = a;
  floats[at + 1] = c;
  floats[at + 2] = e;
  floats[at + 4] = b;
  floats[at + 5] = d;
  floats[at + 6] = f;
}

/** Moves the sides of a quad outwards by these shares of the whole, but for those that another piece adjoins. */
function widen(
  vertices: Float32Array,
  word: number,
  across: number,
  down: number,
  shares: readonly number[],
): void {
  const own = cornersOf(vertices, word);
  const wide = across / (shares[2] - shares[0]);
  const high = down / (shares[3] - shares[1]);
  const left = shares[0] > 0 ? 0 : -wide;
  const top = shares[1] > 0 ? 0 : -high;
  const right = shares[2] < 1 ? 1 : 1 + wide;
  const bottom = shares[3] < 1 ? 1 : 1 + high;
  for (let corner = 0; corner < 4; corner++) {
    const u = corner === 1 || corner === 2 ? right : left;
    const v = corner >= 2 ? bottom : top;
    vertices[word + corner * 4] = own.x(u, v);
    vertices[word + corner * 4 + 1] = own.y(u, v);
  }
}

/**
 * Writes at `at` where a quad's coordinates and pixels are, and widens the quad by its padding. Every sprite with a
 * material comes here, so its own case works on plain numbers.
 */
export function writeQuadRecord(
  floats: Float32Array,
  at: number,
  { queue, atlas }: Painter,
  quad: number,
  look: Look,
  piece: Piece | undefined,
): void {
  const { floats: vertices, words, states } = queue;
  const { coat, cell, surface } = look;
  const word = quad * QUAD_WORDS;
  const box = piece ? wholeOf(cornersOf(vertices, word), piece.bounds) : look.box;
  const e = box ? box.e : vertices[word];
  const f = box ? box.f : vertices[word + 1];
  const a = box ? box.a : vertices[word + 4] - e;
  const b = box ? box.b : vertices[word + 5] - f;
  const c = box ? box.c : vertices[word + 12] - e;
  const d = box ? box.d : vertices[word + 13] - f;
  const shrink = 1 / (a * d - b * c);
  // A triangle's fourth corner, or a sliver, spans no area.
  const spans = Number.isFinite((a + d) * shrink);
  const scale = states[quad] & SCREEN ? surface.screenScale : surface.worldScale;
  const width = Math.sqrt(a * a + b * b) / scale;
  const height = Math.sqrt(c * c + d * d) / scale;
  floats[at] = spans ? d * shrink : 0;
  floats[at + 1] = spans ? -c * shrink : 0;
  floats[at + 2] = spans ? (c * f - d * e) * shrink : 0.5;
  floats[at + 3] = coat ? coat.stack.id : 0;
  floats[at + 4] = spans ? -b * shrink : 0;
  floats[at + 5] = spans ? a * shrink : 0;
  floats[at + 6] = spans ? (b * e - a * f) * shrink : 0.5;
  floats[at + 7] = coat ? coat.record : 0;
  floats[at + TO_TEXEL + 3] = width;
  floats[at + TO_TEXEL + 7] = height;

  let page = states[quad] & ~SCREEN;
  let across = width;
  let down = height;
  if (cell) {
    page = FIRST_TARGET + cell.surface.id;
    writeRows(floats, at + TO_TEXEL, toTexel.set(a, b, c, d, e + cell.dx, f + cell.dy));
    floats.set(cell.bounds, at + BOUNDS);
  } else if (page === ANY_PAGE) {
    page = 0;
    writeRows(floats, at + TO_TEXEL, toTexel.set(0, 0, 0, 0, 1, 1));
    floats[at + BOUNDS] = floats[at + BOUNDS + 1] = 0;
    floats[at + BOUNDS + 2] = floats[at + BOUNDS + 3] = 2;
  } else {
    const wide = atlas.pages[page].width / UV_RANGE;
    const high = atlas.pages[page].height / UV_RANGE;
    const u0 = (words[word + 2] & (CRISP - 1)) * wide;
    const v0 = (words[word + 2] >>> 16) * high;
    const u1 = (words[word + 10] & (CRISP - 1)) * wide;
    const v1 = (words[word + 10] >>> 16) * high;
    if (box) {
      const toQuad = cornersOf(vertices, word).invert().prepend(a, b, c, d, e, f);
      toTexel.set(u1 - u0, 0, 0, v1 - v0, u0, v0);
      toTexel.prepend(toQuad.a, toQuad.b, toQuad.c, toQuad.d, toQuad.e, toQuad.f);
      writeRows(floats, at + TO_TEXEL, toTexel);
    } else {
      floats[at + TO_TEXEL] = u1 - u0;
      floats[at + TO_TEXEL + 1] = floats[at + TO_TEXEL + 4] = 0;
      floats[at + TO_TEXEL + 2] = u0;
      floats[at + TO_TEXEL + 5] = v1 - v0;
      floats[at + TO_TEXEL + 6] = v0;
    }
    if (!look.box) {
      across = Math.abs(floats[at + TO_TEXEL]);
      down = Math.abs(floats[at + TO_TEXEL + 5]);
    }
    floats[at + BOUNDS] = Math.min(u0, u1);
    floats[at + BOUNDS + 1] = Math.min(v0, v1);
    floats[at + BOUNDS + 2] = Math.max(u0, u1);
    floats[at + BOUNDS + 3] = Math.max(v0, v1);
  }
  floats[at + REST] = 1 / across;
  floats[at + REST + 1] = 1 / down;
  floats[at + REST + 2] = page;
  floats[at + REST + 3] = !cell && words[word + 2] & CRISP ? 1 : 0;
  if (coat?.padding)
    widen(vertices, word, coat.padding / across, coat.padding / down, piece?.bounds ?? WHOLE);
}
