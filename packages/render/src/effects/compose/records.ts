import { unknownName } from '@tickwork/ecs-core/text';
import type { ImageLibrary } from '../../atlas/images.ts';
import type { Fields } from '../definition/effect-type.ts';
import type { Shader } from '../definition/shader.ts';
import { RECORD_ROW } from '../passes.ts';

const WHITE_CORNER = { page: 0, x: 0, y: 0, width: 2, height: 2 };

/** Writes a colour's 32 bits as two floats, which hold 16 each exactly. */
export function writeColor(floats: Float32Array, at: number, packed: number): void {
  floats[at] = packed & 0xffff;
  floats[at + 1] = packed >>> 16;
}

/**
 * The numbers that shaders look up, which go to the GPU as one texture of floats. That is what lets quads with any
 * materials and any values share a draw call, while a plain quad pays for none of it.
 */
export class Records {
  /** `take` may replace it. */
  floats = new Float32Array(RECORD_ROW * 4);
  private texels = 0;
  private readonly warned = new Set<string>();
  private readonly images: ImageLibrary;

  constructor(images: ImageLibrary) {
    this.images = images;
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

  writeValues(place: number, shader: Shader, values: Fields, pages: number[]): void {
    const { parameters } = shader;
    for (let i = 0; i < parameters.length; i++) {
      const { name, type, offset } = parameters[i];
      const value = values[name];
      const at = place * 4 + offset;
      if (type === 'float' || type === 'int' || type === 'bool') this.floats[at] = Number(value);
      else if (type === 'color') writeColor(this.floats, at, value as number);
      else if (type === 'colors') this.writeColors(at, value as number[]);
      else if (type === 'image') this.writeImage(at, value as string, pages, shader, name);
      else this.floats.set(value as number[], at);
    }
  }

  private writeColors(at: number, colors: readonly number[]): void {
    const list = this.take(colors.length);
    for (let i = 0; i < colors.length; i++) writeColor(this.floats, (list + i) * 4, colors[i]);
    this.floats[at] = list;
    this.floats[at + 1] = colors.length;
  }

  private writeImage(at: number, name: string, pages: number[], shader: Shader, field: string): void {
    const { images } = this;
    if (name && !images.named.has(name))
      throw new Error(`In ${shader.name}.${field}: ${unknownName('sprite', name, images.named.keys())}`);
    const region = name ? images.find(name).region(0) : undefined;
    if (region?.pieces) this.warn(`is a shader's parameter: "${name}". Only its top left part is read`);
    const { page, x, y, width, height } = region?.pieces?.[0].region ?? region ?? WHITE_CORNER;
    this.floats.set([x, y, x + width, y + height, page, Number(images.crisp)], at);
    if (!pages.includes(page)) pages.push(page);
  }

  /** An error would stop the game, and only on some players' devices. */
  warn(problem: string): void {
    if (this.warned.has(problem)) return;
    this.warned.add(problem);
    console.warn(`An image is larger than this device's textures, and ${problem}. Keep it within 4096×4096.`);
  }

  /** Makes room for so many groups of four floats, and returns the place of the first. */
  take(texels: number): number {
    this.texels += texels;
    if (this.texels * 4 > this.floats.length) {
      const old = this.floats;
      this.floats = new Float32Array(Math.ceil((this.texels * 2) / RECORD_ROW) * RECORD_ROW * 4);
      this.floats.set(old);
    }
    return this.texels - texels;
  }
}
