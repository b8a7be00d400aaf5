import type { Piece, Region } from '../atlas/atlas.ts';
import type { Placement } from '../nodes/placement.ts';

/** A vertex is four 32-bit words: x and y in device pixels, texture coordinates, colour. A quad has four. */
export const QUAD_WORDS = 16;
/** In `states`, beside the page: the quad is drawn in front of the world. */
export const SCREEN = 0x8000;

/** Left, top, right, bottom. */
export type Bounds = [number, number, number, number];

export type Texture = Pick<Region, 'page' | 'uvs' | 'pieces'>;

/** A growing list of quads, which are all that is ever drawn. */
export class Queue {
  count = 0;
  /** Two views of the vertices. */
  floats = new Float32Array(0);
  words = new Int32Array(0);
  depths = new Float32Array(0);
  states = new Uint16Array(0);
  /** Quads outside are left out. */
  clip: Bounds = [-Infinity, -Infinity, Infinity, Infinity];

  /** Makes room for `more` quads. The arrays may be replaced. */
  reserve(more: number): void {
    if (this.count + more <= this.depths.length) return;
    const capacity = Math.ceil(Math.max(this.count + more, this.depths.length * 1.5, 8));
    const { words, depths, states } = this;
    this.words = new Int32Array(capacity * QUAD_WORDS);
    this.floats = new Float32Array(this.words.buffer);
    this.depths = new Float32Array(capacity);
    this.states = new Uint16Array(capacity);
    this.words.set(words);
    this.depths.set(depths);
    this.states.set(states);
  }

  /** Starts a quad, and returns the index of its first word. */
  open(page: number, at: Placement): number {
    if (this.count === this.depths.length) this.reserve(1);
    this.depths[this.count] = at.z;
    this.states[this.count] = at.screen ? page | SCREEN : page;
    return this.count++ * QUAD_WORDS;
  }

  vertex(word: number, x: number, y: number, uv: number, color: number): void {
    this.floats[word] = x;
    this.floats[word + 1] = y;
    this.words[word + 2] = uv;
    this.words[word + 3] = color;
  }

  /** Whether any of a rectangle may show. One that holds a NaN doesn't. */
  sees(at: Placement, left: number, top: number, right: number, bottom: number, margin: number): boolean {
    const halfWidth = (right - left) / 2;
    const halfHeight = (bottom - top) / 2;
    const x = at.x(left + halfWidth, top + halfHeight);
    const y = at.y(left + halfWidth, top + halfHeight);
    const reachX = Math.abs(at.a * halfWidth) + Math.abs(at.c * halfHeight) + margin;
    const reachY = Math.abs(at.b * halfWidth) + Math.abs(at.d * halfHeight) + margin;
    const { clip } = this;
    return x + reachX > clip[0] && y + reachY > clip[1] && x - reachX < clip[2] && y - reachY < clip[3];
  }

  /** Each corner is placed by the same sum as its neighbours', so adjoining rectangles leave no seam. */
  rect(
    at: Placement,
    left: number,
    top: number,
    right: number,
    bottom: number,
    texture: Texture,
    color: number,
  ): void {
    if (texture.pieces) {
      this.pieces(at, [left, top, right, bottom], texture.pieces, color);
      return;
    }
    const { a, b, c, d, e, f } = at;
    const x = a * left + c * top + e;
    const y = b * left + d * top + f;
    const farX = a * right + c * bottom + e;
    const { clip } = this;
    // Most rectangles have their first corner in view, which is quicker to tell.
    const plainlySeen = x > clip[0] && y > clip[1] && x < clip[2] && y < clip[3] && !Number.isNaN(farX);
    if (!plainlySeen && !this.sees(at, left, top, right, bottom, 0)) return;
    const word = this.open(texture.page, at);
    const { floats, words } = this;
    floats[word] = x;
    floats[word | 1] = y;
    floats[word | 4] = a * right + c * top + e;
    floats[word | 5] = b * right + d * top + f;
    floats[word | 8] = farX;
    floats[word | 9] = b * right + d * bottom + f;
    floats[word | 12] = a * left + c * bottom + e;
    floats[word | 13] = b * left + d * bottom + f;
    const { uvs } = texture;
    words[word | 2] = uvs[0];
    words[word | 6] = uvs[1];
    words[word | 10] = uvs[2];
    words[word | 14] = uvs[3];
    words[word | 3] = words[word | 7] = words[word | 11] = words[word | 15] = color;
  }

  private pieces(at: Placement, [left, top, right, bottom]: Bounds, pieces: Piece[], color: number): void {
    const across = (share: number): number => left + (right - left) * share;
    const down = (share: number): number => top + (bottom - top) * share;
    for (const { region, bounds } of pieces)
      this.rect(at, across(bounds[0]), down(bounds[1]), across(bounds[2]), down(bounds[3]), region, color);
  }
}
