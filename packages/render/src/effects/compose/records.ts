import { ANY_PAGE, CRISP, UV_RANGE } from '../../atlas/atlas.ts';
import { Placement } from '../../nodes/placement.ts';
import type { Painter } from '../../paint/painter.ts';
import { QUAD_WORDS, SCREEN } from '../../queue/queue.ts';
import type { Fields } from '../definition/effect-type.ts';
import type { Shader } from '../definition/shader.ts';
import { FIRST_TARGET, RECORD_ROW } from '../passes.ts';
import type { Coat, Look } from './look.ts';

/** The groups of four floats in a quad's record. `QUAD_RECORD` in the back end's shaders says what they hold. */
const QUAD_TEXELS = 6;

const corners = /* @__PURE__ */ new Placement();
const toOwn = /* @__PURE__ */ new Placement();
const toTexel = /* @__PURE__ */ new Placement();

/**
 * The numbers that shaders look up, which go to the GPU as one texture of floats. That is what lets quads with any
 * materials and any values share a draw call, while a plain quad pays for none of it.
 */
export class Records {
  private floats = new Float32Array(RECORD_ROW * 4);
  private texels = 0;
  private readonly pagesFound: number[] = [];
  private readonly painter: Painter;

  constructor(painter: Painter) {
    this.painter = painter;
  }

  reset(): void {
    this.texels = 0;
  }

  /** Whole rows. */
  get used(): Float32Array {
    return this.floats.subarray(0, Math.ceil(this.texels / RECORD_ROW) * RECORD_ROW * 4);
  }

  /** Writes a shader's values, adds the pages of their images to `pages`, and returns their place. */
  addValues(shader: Shader, values: Fields, pages: number[]): number {
    const place = this.take(shader.texels);
    this.writeValues(place, shader, values, pages);
    return place;
  }

  /** Writes where a quad's coordinates and pixels are, widens it by its padding, and returns the record's place. */
  addQuad(quad: number, look: Look): number {
    const { floats: vertices, words, states } = this.painter.queue;
    const { coat, cell, box, surface } = look;
    if (coat && coat.record < 0) this.addCoat(coat);
    const place = this.take(QUAD_TEXELS);
    const { floats } = this;
    const at = place * 4;
    const word = quad * QUAD_WORDS;
    const x = vertices[word];
    const y = vertices[word + 1];
    corners.set(
      vertices[word + 4] - x,
      vertices[word + 5] - y,
      vertices[word + 12] - x,
      vertices[word + 13] - y,
      x,
      y,
    );
    const own = box ?? corners;
    const scale = states[quad] & SCREEN ? surface.screenScale : surface.worldScale;
    const width = Math.sqrt(own.a * own.a + own.b * own.b) / scale;
    const height = Math.sqrt(own.c * own.c + own.d * own.d) / scale;
    let page = states[quad] & ~SCREEN;
    let across = width;
    let down = height;
    toOwn.copy(own).invert();
    // A triangle's fourth corner, or a sliver, spans no area.
    if (!Number.isFinite(toOwn.a + toOwn.d)) toOwn.set(0, 0, 0, 0, 0.5, 0.5);

    if (cell) {
      page = FIRST_TARGET + cell.surface.id;
      toTexel.set(own.a, own.b, own.c, own.d, own.e + cell.dx, own.f + cell.dy);
      floats.set(cell.bounds, at + 16);
    } else if (page === ANY_PAGE) {
      page = 0;
      toTexel.set(0, 0, 0, 0, 1, 1);
      floats[at + 16] = floats[at + 17] = 0;
      floats[at + 18] = floats[at + 19] = 2;
    } else {
      const size = this.painter.atlas.pages[page];
      const u0 = ((words[word + 2] & (CRISP - 1)) * size.width) / UV_RANGE;
      const v0 = ((words[word + 2] >>> 16) * size.height) / UV_RANGE;
      const u1 = ((words[word + 10] & (CRISP - 1)) * size.width) / UV_RANGE;
      const v1 = ((words[word + 10] >>> 16) * size.height) / UV_RANGE;
      toTexel.set(u1 - u0, 0, 0, v1 - v0, u0, v0);
      if (box) {
        const { a, b, c, d, e, f } = new Placement().copy(corners).invert();
        toTexel.prepend(a, b, c, d, e, f).prepend(box.a, box.b, box.c, box.d, box.e, box.f);
      } else {
        across = Math.abs(u1 - u0);
        down = Math.abs(v1 - v0);
      }
      floats[at + 16] = Math.min(u0, u1);
      floats[at + 17] = Math.min(v0, v1);
      floats[at + 18] = Math.max(u0, u1);
      floats[at + 19] = Math.max(v0, v1);
    }
    this.writeRows(at, toOwn, coat?.stack.id ?? 0, coat?.record ?? 0);
    this.writeRows(at + 8, toTexel, width, height);
    floats[at + 20] = 1 / across;
    floats[at + 21] = 1 / down;
    floats[at + 22] = page;
    floats[at + 23] = !cell && words[word + 2] & CRISP ? 1 : 0;
    if (coat?.padding) widen(vertices, word, coat.padding / across, coat.padding / down);
    return place;
  }

  private writeRows(at: number, { a, b, c, d, e, f }: Placement, first: number, second: number): void {
    const { floats } = this;
    floats[at] = a;
    floats[at + 1] = c;
    floats[at + 2] = e;
    floats[at + 3] = first;
    floats[at + 4] = b;
    floats[at + 5] = d;
    floats[at + 6] = f;
    floats[at + 7] = second;
  }

  /** The values of a stack's materials lie one after the other. */
  private addCoat(coat: Coat): void {
    const { shaders } = coat.stack;
    const pages = this.pagesFound;
    let texels = 0;
    for (let i = 0; i < shaders.length; i++) texels += shaders[i].texels;
    let place = this.take(texels);
    coat.record = place;
    for (let each: Coat | undefined = coat, i = 0; each; each = each.outer, i++) {
      this.writeValues(place, shaders[i], each.values, pages);
      place += shaders[i].texels;
    }
    if (pages.length > 0) coat.pages = pages.splice(0);
  }

  private writeValues(place: number, { parameters }: Shader, values: Fields, pages: number[]): void {
    for (let i = 0; i < parameters.length; i++) {
      const { name, type, offset } = parameters[i];
      const value = values[name];
      const at = place * 4 + offset;
      if (type === 'float' || type === 'int' || type === 'bool') this.floats[at] = Number(value);
      else if (type === 'color') this.writeColor(at, value as number);
      else if (type === 'colors') this.writeColors(at, value as number[]);
      else if (type === 'image') this.writeImage(at, value as string, pages);
      else this.floats.set(value as number[], at);
    }
  }

  private writeColor(at: number, packed: number): void {
    const { floats } = this;
    floats[at] = ((packed >> 16) & 255) / 255;
    floats[at + 1] = ((packed >> 8) & 255) / 255;
    floats[at + 2] = (packed & 255) / 255;
    floats[at + 3] = 1 - (packed >>> 24) / 255;
  }

  private writeColors(at: number, colors: readonly number[]): void {
    const list = this.take(colors.length);
    for (let i = 0; i < colors.length; i++) this.writeColor((list + i) * 4, colors[i]);
    this.floats[at] = list;
    this.floats[at + 1] = colors.length;
  }

  private writeImage(at: number, name: string, pages: number[]): void {
    const { images } = this.painter;
    const { page, x, y, width, height } = name
      ? images.find(name).region(0)
      : { page: 0, x: 0, y: 0, width: 2, height: 2 };
    this.floats.set([x, y, x + width, y + height, page, Number(images.crisp)], at);
    if (!pages.includes(page)) pages.push(page);
  }

  private take(texels: number): number {
    this.texels += texels;
    if (this.texels * 4 > this.floats.length) {
      const old = this.floats;
      this.floats = new Float32Array(Math.ceil((this.texels * 2) / RECORD_ROW) * RECORD_ROW * 4);
      this.floats.set(old);
    }
    return this.texels - texels;
  }
}

/** Moves the sides of the quad in `corners` outwards, by these shares of its width and height. */
function widen(vertices: Float32Array, word: number, across: number, down: number): void {
  for (let corner = 0; corner < 4; corner++) {
    const u = corner === 1 || corner === 2 ? 1 + across : -across;
    const v = corner >= 2 ? 1 + down : -down;
    vertices[word + corner * 4] = corners.x(u, v);
    vertices[word + corner * 4 + 1] = corners.y(u, v);
  }
}
