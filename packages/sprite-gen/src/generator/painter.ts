import type { RgbaImage } from '@tickwork/ecs-core';
import { nearestColor, packColor } from '../color/color.ts';
import { palettes } from '../color/palettes.ts';
import { packHsv, rampAmounts, shadeWord } from '../color/shade.ts';
import { wordsOf } from '../image/image.ts';
import { BODY, BORDER, EMPTY } from '../templates/brushes.ts';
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

/** A linear congruential step, whose top byte is one pixel's noise. */
const nextGrain = (grain: number): number => (Math.imul(grain, 0x2c9277b5) + 0x6d2b79f5) | 0;

/** Scales a shape, borders its edges and colours it. */
export class Painter {
  readonly width: number;
  readonly height: number;
  private readonly shape: Shape;
  private readonly settings: SpriteSettings;
  private readonly source: { width: number; height: number; words: Int32Array } | undefined;
  private readonly dice = new Dice();
  private readonly palette: number[];
  /** For the Body and then each accent, the colours to choose from. */
  private readonly choices: number[][];
  private readonly amounts: number[];
  private readonly ramps = new Map<number, Int32Array>();
  /** From light, offset by `LIGHT_RANGE`, to a place in a ramp. */
  private readonly shadeOf = new Uint8Array(2 * LIGHT_RANGE + 1);
  /** Empty, Border, and then this sprite's ramp for the Body and for each accent. */
  private readonly colors: Int32Array;
  private readonly noise: number;
  private readonly relief: number;
  /** From a cell to its neighbours on the dark side. */
  private readonly across: number;
  private readonly down: number;
  private readonly cellOfX: Int32Array;
  private readonly lightOfX: Int32Array;
  private readonly lightOfY: Int32Array;

  constructor(shape: Shape, settings: SpriteSettings, source: RgbaImage | undefined) {
    const { scale, palette, shades, shading } = settings;
    this.shape = shape;
    this.settings = settings;
    this.source = source && { width: source.width, height: source.height, words: wordsOf(source) };
    this.width = shape.width * scale;
    this.height = shape.height * scale;
    this.colors = new Int32Array(BODY + (shape.accentCount + 1) * shades);
    this.colors.set([packColor(settings.emptyColor), packColor(settings.borderColor)]);
    this.noise = Math.round(settings.noise * FULL_LIGHT);
    this.relief = Math.round(settings.relief * FULL_LIGHT);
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
    this.across = dx;
    this.down = dy * shape.stride;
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
    this.chooseColors(seed);
    this.dice.start(seed, 2);
    const { relief, source, settings, choices } = this;
    const isPlain = relief === 0 && glint < 0 && !source && !settings.borderOnEdges && choices.length === 1;
    if (isPlain) this.paintPlainly(out, start, pitch);
    else this.paintInDetail(out, start, pitch, glint);
  }

  /** Gradient and noise alone. Random shapes make a branch on the kind of cell mispredict, so this masks instead. */
  private paintPlainly(out: Int32Array, start: number, pitch: number): void {
    const { width, height, shadeOf, colors, cellOfX, lightOfX, lightOfY, noise } = this;
    const { cells, stride } = this.shape;
    const { scale } = this.settings;
    let grain = this.dice.bits();
    for (let y = 0; y < height; y++) {
      const row = (((y / scale) | 0) + 1) * stride;
      const rowLight = LIGHT_RANGE + lightOfY[y];
      const at = start + y * pitch;
      for (let x = 0; x < width; x++) {
        const kind = cells[(row + cellOfX[x]) | 0];
        const isBody = (kind << 30) >> 31;
        grain ^= (grain ^ nextGrain(grain)) & isBody;
        const light = (rowLight + lightOfX[x] + (Math.imul(grain >> 24, noise) >> 7)) | 0;
        out[(at + x) | 0] = colors[(kind + (shadeOf[light] & isBody)) | 0];
      }
    }
  }

  private paintInDetail(out: Int32Array, start: number, pitch: number, glint: number): void {
    const { width, height, colors, cellOfX, noise, relief, across, down } = this;
    const { cells, accents, stride } = this.shape;
    const { scale, shades, borderOnEdges } = this.settings;
    let grain = this.dice.bits();
    for (let y = 0; y < height; y++) {
      const cellY = (y / scale) | 0;
      for (let x = 0, at = start + y * pitch; x < width; x++, at++) {
        const cell = (cellY + 1) * stride + cellOfX[x];
        if (cells[cell] !== BODY) {
          out[at] = colors[cells[cell]];
          continue;
        }
        grain = nextGrain(grain);
        let light = LIGHT_RANGE + this.lightOfY[y] + this.lightOfX[x] + (((grain >> 24) * noise) >> 7);
        const ahead = (cells[cell + across] >> 1) + (cells[cell + down] >> 1);
        light += relief * Math.sign(ahead - (cells[cell - across] >> 1) - (cells[cell - down] >> 1));
        if (glint >= 0 && (cellOfX[x] + cellY - glint) >> 1 === 0) light += FULL_LIGHT;
        const shade = this.shadeOf[light];
        const word = this.sourceColor(x, y);
        if (borderOnEdges && this.isEdge(cell, x, y)) out[at] = colors[BORDER];
        else if (word >>> 24 > 0) out[at] = this.shade(word | 0xff000000, shade);
        else out[at] = colors[BODY + accents[cell] * shades + shade];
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
      this.colors.set(this.ramps.get(word) ?? this.makeRamp(word), BODY + accent * this.amounts.length);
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

  private sourceColor(x: number, y: number): number {
    if (!this.source) return 0;
    const { width, height, words } = this.source;
    const row = Math.floor(((y + 0.5) * height) / this.height);
    return words[row * width + Math.floor(((x + 0.5) * width) / this.width)];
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
