import type { RgbaImage } from '@tickwork/ecs-core';
import { packColor } from '../color/color.ts';
import { type Bitmap, checkSize, createImage, wordsOf } from '../image/image.ts';
import { resolveSettings, type SpriteOptions, type SpriteSettings } from '../templates/settings.ts';
import { checkGrid, type Template } from '../templates/template.ts';
import { parseTemplate } from '../templates/template-text.ts';
import { offsetSeed, seedAt } from './dice.ts';
import { breathe, sway } from './idle.ts';
import { Painter } from './painter.ts';
import { Shape } from './shape.ts';

/** A checked request for a sheet. */
export interface Order {
  readonly template: Template;
  readonly settings: SpriteSettings;
  readonly colorSource: RgbaImage | undefined;
  readonly width: number;
  readonly height: number;
}

/** Checks a request, and lays its options over the template's settings. */
export function orderSheet(source: Template | string, { colorSource, ...options }: SpriteOptions): Order {
  if (!source)
    throw new Error(`The template is ${JSON.stringify(source)}. Give its text, or one of the presets.`);
  const template = typeof source === 'string' ? parseTemplate(source) : source;
  if (template === source) checkGrid(template);
  const settings = resolveSettings(template.settings ?? {}, options);
  const { mirrorRight, mirrorDown, scale, columns, rows, frames } = settings;
  const width = template.grid[0].length * (mirrorRight ? 2 : 1) * scale * columns * frames;
  const height = template.grid.length * (mirrorDown ? 2 : 1) * scale * rows;
  checkSize(width, height);
  return { template, settings, colorSource, width, height };
}

/** A sheet that is drawn a few sprites at a time. */
export class Sheet {
  readonly image: Bitmap;
  private readonly words: Int32Array;
  private readonly settings: SpriteSettings;
  private readonly shape: Shape;
  private readonly painter: Painter;
  private readonly seed: number;
  private drawn = 0;

  constructor({ template, settings, colorSource, width, height }: Order) {
    this.image = createImage(width, height);
    this.words = wordsOf(this.image);
    this.settings = settings;
    this.shape = new Shape(template, settings);
    this.painter = new Painter(this.shape, settings, colorSource);
    this.seed = seedAt(settings.seed, 0, 0);
  }

  /** Draws whichever of the first `count` sprites are still missing. */
  drawUpTo(count: number): void {
    const { words, shape, painter } = this;
    const { columns, frames, idle, scale, emptyColor } = this.settings;
    const pitch = this.image.width;
    const emptyWord = packColor(emptyColor);
    for (; this.drawn < count; this.drawn++) {
      const column = this.drawn % columns;
      const row = (this.drawn / columns) | 0;
      const seed = offsetSeed(this.seed, column, row);
      shape.roll(seed);
      for (let frame = 0; frame < frames; frame++) {
        const start = row * painter.height * pitch + (frame * columns + column) * painter.width;
        const phase = frame / frames;
        const glints = idle === 'shine' && frame > 0;
        const glint = glints ? Math.round((shape.width + shape.height) * (0.15 + 0.7 * phase)) : -1;
        painter.paint(seed, words, start, pitch, glint);
        if (frame === 0 || glints) continue;
        (idle === 'sway' ? sway : breathe)(shape, { words, start, pitch, scale, emptyWord }, phase);
      }
    }
  }
}

/**
 * Generates one sprite from a template or its text, or a sheet of them if `columns` or `rows` is above 1.
 * With `frames`, the image is a strip in which each frame is the whole sheet.
 */
export function generateSprite(template: Template | string, options: SpriteOptions = {}): Bitmap {
  const order = orderSheet(template, options);
  const sheet = new Sheet(order);
  sheet.drawUpTo(order.settings.columns * order.settings.rows);
  return sheet.image;
}
