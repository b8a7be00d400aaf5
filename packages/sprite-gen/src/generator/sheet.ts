import type { RgbaImage } from '@tickwork/ecs-core';
import { packColor } from '../color/color.ts';
import { type Bitmap, checkSize, createImage, wordsOf } from '../image/image.ts';
import {
  checkSetting,
  resolveSettings,
  type SpriteOptions,
  type SpriteSettings,
  spriteControls,
} from '../templates/settings.ts';
import { checkGrid, splitShapes, type Template } from '../templates/template.ts';
import { parseTemplate } from '../templates/template-text.ts';
import { mix, offsetSeed, seedAt } from './dice.ts';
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
  const [{ grid }] = splitShapes(template, settings.shapes);
  const width = grid[0].length * (mirrorRight ? 2 : 1) * scale * columns * frames;
  const height = template.grid.length * (mirrorDown ? 2 : 1) * scale * rows;
  checkSize(width, height);
  return { template, settings, colorSource, width, height };
}

/** All that drawing needs but the seed. It keeps nothing from one sprite to the next, so sheets can share it. */
interface Plan {
  readonly order: Order;
  readonly shapes: readonly { readonly shape: Shape; readonly painter: Painter }[];
  readonly emptyWord: number;
}

const KEPT_PLANS = 32;
const plans = /* @__PURE__ */ new Map<string, Plan>();

/** Making a plan costs as much as fifty sprites, and callers ask for the same one with seed after seed. */
function planFor(source: Template | string, options: SpriteOptions): Plan {
  const key = options.colorSource ? '' : JSON.stringify([source, options]);
  const known = plans.get(key);
  if (known) return known;
  const order = orderSheet(source, options);
  const shapes = splitShapes(order.template, order.settings.shapes).map((template) => {
    const shape = new Shape(template, order.settings);
    return { shape, painter: new Painter(shape, order.settings, order.colorSource) };
  });
  const plan = { order, shapes, emptyWord: packColor(order.settings.emptyColor) };
  if (plans.size >= KEPT_PLANS) plans.clear();
  if (key && shapes.length * shapes[0].shape.cells.length < 2 ** 14) plans.set(key, plan);
  return plan;
}

/** A sheet that is drawn a few sprites at a time. */
export class Sheet {
  readonly image: Bitmap;
  readonly count: number;
  private readonly plan: Plan;
  private readonly seed: number;
  private drawn = 0;

  constructor(template: Template | string, { seed, ...options }: SpriteOptions) {
    if (seed !== undefined) checkSetting('seed', spriteControls.seed, seed);
    this.plan = planFor(template, options);
    const { width, height, settings } = this.plan.order;
    this.image = createImage(width, height);
    this.count = settings.columns * settings.rows;
    this.seed = seedAt(seed ?? settings.seed, 0, 0) | 0;
  }

  /** Draws whichever of the first `count` sprites are still missing. */
  drawUpTo(count: number): void {
    const { order, shapes, emptyWord } = this.plan;
    const { columns, frames, idle, scale } = order.settings;
    const words = wordsOf(this.image);
    const pitch = this.image.width;
    for (; this.drawn < count; this.drawn++) {
      const column = this.drawn % columns;
      const row = (this.drawn / columns) | 0;
      const seed = offsetSeed(this.seed, column, row);
      const { shape, painter } = shapes[shapes.length > 1 ? (mix(~seed) >>> 8) % shapes.length : 0];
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
  const sheet = new Sheet(template, options);
  sheet.drawUpTo(sheet.count);
  return sheet.image;
}
