import type { Entity } from '@tickwork/ecs-core';
import type { Painter } from '../../paint/painter.ts';
import type { Fields } from '../definition/effect-type.ts';
import type { Shader } from '../definition/shader.ts';
import { RECORD_ROW } from '../passes.ts';
import type { MaterialTable } from './entity-materials.ts';
import type { Coat, Look } from './look.ts';
import { pieceOf, QUAD_TEXELS, writeQuadRecord } from './quad-record.ts';

const WHITE_CORNER = { page: 0, x: 0, y: 0, width: 2, height: 2 };

/**
 * The numbers that shaders look up, which go to the GPU as one texture of floats. That is what lets quads with any
 * materials and any values share a draw call, while a plain quad pays for none of it.
 */
export class Records {
  private floats = new Float32Array(RECORD_ROW * 4);
  private texels = 0;
  private readonly pagesFound: number[] = [];
  private readonly warned = new Set<string>();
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

  /** Writes a quad's record, and returns its place. In a shared look, the values are those of `owner`. */
  addQuad(quad: number, look: Look, owner: Entity): number {
    const { painter } = this;
    const { coat } = look;
    if (coat) this.addCoat(coat, look, owner);
    const split = painter.atlas.pieces.length > 0 && coat?.needsBox && !look.box;
    const piece = split ? pieceOf(painter.queue, quad, painter.atlas) : undefined;
    if (piece) this.warn("is drawn in pieces. A material on it can't read from one piece in another");
    const place = this.take(QUAD_TEXELS);
    writeQuadRecord(this.floats, place * 4, painter, quad, look, piece);
    return place;
  }

  /** The same for a quad of one colour that is only recoloured: that colour in halves, its stack and its values' place. */
  addRecolored(color: number, coat: Coat, look: Look, owner: Entity): number {
    this.addCoat(coat, look, owner);
    const place = this.take(1);
    const { floats } = this;
    floats[place * 4] = color & 0xffff;
    floats[place * 4 + 1] = color >>> 16;
    floats[place * 4 + 2] = coat.stack.id;
    floats[place * 4 + 3] = coat.record;
    return place;
  }

  /** The values of a stack's materials lie one after the other. */
  private addCoat(coat: Coat, { shared }: Look, owner: Entity): void {
    shared?.materials.refill(coat, shared.outer, owner);
    if (coat.record >= 0) return;
    const { shaders } = coat.stack;
    const pages = this.pagesFound;
    let texels = 0;
    for (let i = 0; i < shaders.length; i++) texels += shaders[i].texels;
    let place = this.take(texels);
    coat.record = place;
    for (let each: Coat | undefined = coat, i = 0; each; each = each.outer, i++) {
      if (each.table?.isNumeric) this.writeColumns(place, each.table, owner);
      else this.writeValues(place, shaders[i], each.values, pages);
      place += shaders[i].texels;
    }
    if (pages.length > 0) coat.pages = pages.splice(0);
  }

  private writeColumns(place: number, { kind, parameterColumns }: MaterialTable, entity: Entity): void {
    const { parameters } = kind.shader;
    for (let i = 0; i < parameters.length; i++) {
      const { type, offset } = parameters[i];
      const value = parameterColumns[i][entity];
      if (type === 'color') this.writeColor(place * 4 + offset, value);
      else this.floats[place * 4 + offset] = value;
    }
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
    const region = name ? images.find(name).region(0) : undefined;
    if (region?.pieces) this.warn(`is a shader's parameter: "${name}". Only its top left part is read`);
    const { page, x, y, width, height } = region?.pieces?.[0].region ?? region ?? WHITE_CORNER;
    this.floats.set([x, y, x + width, y + height, page, Number(images.crisp)], at);
    if (!pages.includes(page)) pages.push(page);
  }

  /** An error would stop the game, and only on some players' devices. */
  private warn(problem: string): void {
    if (this.warned.has(problem)) return;
    this.warned.add(problem);
    console.warn(`An image is larger than this device's textures, and ${problem}. Keep it within 4096×4096.`);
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
