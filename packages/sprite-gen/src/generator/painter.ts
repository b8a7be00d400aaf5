import type { RgbaImage } from '@tickwork/ecs-core';
import { nearestColor, packColor } from '../color/color.ts';
import { palettes } from '../color/palettes.ts';
import { packHsv, rampAmounts, shadeWord } from '../color/shade.ts';
import { wordsOf } from '../image/image.ts';
import { BODY, EMPTY } from '../templates/brushes.ts';
import { DIRECTIONS, type SpriteSettings } from '../templates/settings.ts';
import { Dice } from './dice.ts';
import type { Shape } from './shape.ts';

/** Light is a whole number: this much is a ramp's lightest shade, and its negative the darkest. */
const FULL_LIGHT = 256;
/** The gradient, relief, noise and a glint can each add full light. */
const LIGHT_RANGE = 4 * FULL_LIGHT;

/** The Body colours of a template that names none: 72 hues in three tones. */
const ANY_COLOR = /* @__PURE__ */ Array.from({ length: 216 }, (_, i) =>
  packHsv((i % 72) * 5, 0.5 + Math.floor(i / 72) * 0.12, 0.9 - Math.floor(i / 72) * 0.05),
);

/** Scales a shape, borders its edges and colours it. */
export class Painter {
  readonly width: number;
  readonly height: number;
  private readonly shape: Shape;
  private readonly settings: SpriteSettings;
  private readonly source: RgbaImage | undefined;
  private readonly dice = new Dice();
  private readonly palette: number[];
  /** For the Body and then each accent, the colours to choose from. */
  private readonly choices: number[][];
  private readonly amounts: number[];
  private readonly ramps = new Map<number, Int32Array>();
  private readonly chosen: Int32Array[] = [];
  /** From light, offset by `LIGHT_RANGE`, to a place in a ramp. */
  private readonly shadeOf = new Uint8Array(2 * LIGHT_RANGE + 1);
  private readonly flat: Int32Array;
  private readonly cellOfX: Int32Array;
  private readonly lightOfX: Int32Array;
  private readonly lightOfY: Int32Array;

  constructor(shape: Shape, settings: SpriteSettings, source: RgbaImage | undefined) {
    const { scale, palette, shades, shading } = settings;
    this.shape = shape;
    this.settings = settings;
    this.source = source;
    this.width = shape.width * scale;
    this.height = shape.height * scale;
    this.flat = Int32Array.of(packColor(settings.emptyColor), packColor(settings.borderColor));
    this.palette = (typeof palette === 'string' ? palettes[palette] : palette).map(packColor);
    // A sprite in one of the darkest colours would be lost in its own border.
    const visible = this.palette.filter((word) => (word & 0x808080) > 0);
    const fallback = [visible, this.palette, ANY_COLOR].find((colors) => colors.length > 0) as number[];
    this.choices = Array.from({ length: shape.accentCount + 1 }, (_, accent) => {
      const colors = accent === 0 ? settings.colors : settings.accents[accent - 1];
      return colors?.length ? colors.map(packColor) : fallback;
    });
    this.amounts = rampAmounts(shades);
    const darker = shades >> 1;
    for (let i = 0; i < this.shadeOf.length; i++) {
      const shade = darker + Math.round(((i - LIGHT_RANGE) / FULL_LIGHT) * darker);
      this.shadeOf[i] = Math.max(0, Math.min(shades - 1, shade));
    }
    const [dx, dy] = DIRECTIONS[settings.shadingDirection];
    const strength = (shading * FULL_LIGHT) / (Math.abs(dx) + Math.abs(dy));
    const gradient = (length: number, step: number): Int32Array =>
      new Int32Array(length).map((_, i) => step * strength * (1 - (2 * i + 1) / length));
    this.lightOfX = gradient(this.width, dx);
    this.lightOfY = gradient(this.height, dy);
    this.cellOfX = new Int32Array(this.width).map((_, x) => 1 + x / scale);
  }

  /**
   * Paints the shape into `out`, from index `start` in rows of `pitch`. `glint` is the diagonal (x + y, in
   * cells) along which a band of light lies, if one does.
   */
  paint(seed: number, out: Int32Array, start: number, pitch: number, glint = -1): void {
    const { width, height, dice, chosen, shadeOf, flat, cellOfX, lightOfX, source } = this;
    const { cells, accents, stride } = this.shape;
    const { scale, borderOnEdges, shadingDirection } = this.settings;
    const noise = Math.round(this.settings.noise * FULL_LIGHT);
    const relief = Math.round(this.settings.relief * FULL_LIGHT);
    const across = DIRECTIONS[shadingDirection][0];
    const down = DIRECTIONS[shadingDirection][1] * stride;
    const sourceWords = source && wordsOf(source);
    this.chooseColors(seed);
    dice.start(seed, 2);
    let grain = dice.bits();
    for (let y = 0; y < height; y++) {
      const cellY = (y / scale) | 0;
      const row = (cellY + 1) * stride;
      const rowLight = LIGHT_RANGE + this.lightOfY[y];
      let at = start + y * pitch;
      for (let x = 0; x < width; x++, at++) {
        const cell = row + cellOfX[x];
        const kind = cells[cell];
        if (kind !== BODY) out[at] = flat[kind];
        else if (borderOnEdges && this.isEdge(cell, x, y)) out[at] = flat[1];
        else {
          grain = (Math.imul(grain, 0x2c9277b5) + 0x6d2b79f5) | 0;
          let light = rowLight + lightOfX[x] + (((grain >> 24) * noise) >> 7);
          if (relief > 0) {
            const ahead = (cells[cell + across] >> 1) + (cells[cell + down] >> 1);
            light += relief * Math.sign(ahead - (cells[cell - across] >> 1) - (cells[cell - down] >> 1));
          }
          if (glint >= 0 && (cellOfX[x] + cellY - glint) >> 1 === 0) light += FULL_LIGHT;
          const shade = shadeOf[light];
          const word = sourceWords ? sourceWords[this.sourceIndex(x, y)] : 0;
          out[at] = word >>> 24 > 0 ? this.shade(word | 0xff000000, shade) : chosen[accents[cell]][shade];
        }
      }
    }
  }

  private chooseColors(seed: number): void {
    const { dice, choices } = this;
    dice.start(seed, 1);
    let body = 0;
    for (let accent = 0; accent < choices.length; accent++) {
      const colors = choices[accent];
      let index = dice.roll(Math.min(colors.length, 32_767));
      // An accent in the Body's own colour would not show.
      if (accent > 0 && colors[index] === body) index = (index + 1) % colors.length;
      const word = colors[index];
      if (accent === 0) body = word;
      this.chosen[accent] = this.ramps.get(word) ?? this.makeRamp(word);
    }
  }

  private makeRamp(word: number): Int32Array {
    const ramp = new Int32Array(this.amounts.length).map((_, shade) => this.shade(word, shade));
    this.ramps.set(word, ramp);
    return ramp;
  }

  private shade(word: number, shade: number): number {
    return nearestColor(shadeWord(word, this.amounts[shade], this.settings.hueShift), this.palette);
  }

  private sourceIndex(x: number, y: number): number {
    const { width, height } = this.source as RgbaImage;
    return (
      Math.floor(((y + 0.5) * height) / this.height) * width + Math.floor(((x + 0.5) * width) / this.width)
    );
  }

  /** Whether a pixel of the scaled image lies beside an Empty one, or on the rim of the sprite. */
  private isEdge(cell: number, x: number, y: number): boolean {
    const { cells, stride } = this.shape;
    const { scale } = this.settings;
    return (
      (x % scale === 0 && cells[cell - 1] === EMPTY) ||
      (y % scale === 0 && cells[cell - stride] === EMPTY) ||
      ((x + 1) % scale === 0 && cells[cell + 1] === EMPTY) ||
      ((y + 1) % scale === 0 && cells[cell + stride] === EMPTY)
    );
  }
}
