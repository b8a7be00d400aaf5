import { type Region, WHITE_REGION } from '../../atlas/atlas.ts';
import { type Color, packColor, vertexColor } from '../../color/color.ts';
import { Placement } from '../../nodes/placement.ts';
import type { Painter } from '../../paint/painter.ts';
import { EM, type Glyphs } from '../glyphs.ts';
import { TextPainter } from '../text-painter.ts';
import type { Font, Glyph } from './font.ts';
import type { TextLayout } from './layout.ts';
import { drawnText, type PlacedLine, type Run, widthOfFirst } from './runs.ts';
import type { Mark } from './spans.ts';

const MIRRORED = '()[]{}<>';
/** In the font's pixels. The copies that make such an outline grow with its square. */
const WIDEST_BITMAP_OUTLINE = 3;
const STROKE_STEPS = 128;

/** Paints runs for one painter, for as long as its atlas lasts. The origin is the top left of a run's line. */
export class Brush {
  readonly epoch: number;
  readonly glyphs: Glyphs | undefined;
  readonly lines = new WeakMap<object, PlacedLine>();
  private readonly painter: Painter;
  private readonly regions = new Map<Glyph, Region>();
  /** By the thickness of the stroke. */
  private readonly stroked = new Map<number, TextPainter>();
  private readonly spot = new Placement();

  constructor(painter: Painter) {
    this.painter = painter;
    this.epoch = painter.atlas.epoch;
    this.glyphs = painter.texts?.glyphs;
  }

  /** The first `count` letters of a run that the browser draws. */
  words(run: Run, count: number, layout: TextLayout, at: Placement, color: Color, outline: number): void {
    const { size, lineHeight } = layout;
    const text = count < run.cells.length ? drawnText(run, count) : run.text;
    const x = run.level % 2 ? run.x + run.width - widthOfFirst(run, count, size, this.glyphs) : run.x;
    const node = {
      kind: 'text',
      text,
      x,
      y: (lineHeight - size * 1.25) / 2,
      size,
      font: run.font,
      color,
    } as const;
    this.textPainter(outline / size + run.swelling)?.paint(this.painter, node, this.spot.copy(at));
  }

  /** The same in a bitmap font. Bold letters and outlines are copies, a pixel apart. */
  bitmap(
    run: Run,
    count: number,
    font: Font,
    layout: TextLayout,
    at: Placement,
    color: Color,
    outline: number,
  ): void {
    const { painter, spot } = this;
    const { glyphs, lineHeight, pages } = font.bitmap as NonNullable<Font['bitmap']>;
    const pixel = layout.size / font.size;
    const reach = Math.min(Math.ceil(outline / pixel - 0.25), WIDEST_BITMAP_OUTLINE);
    const tint = vertexColor(packColor(color), at.opacity, at.additive);
    const leftward = run.level % 2 === 1;
    const top = (layout.lineHeight - lineHeight * pixel) / 2;
    spot.copy(at).prepend(pixel, 0, 0, pixel, leftward ? run.x + run.width : run.x, top);
    if (spot.upright && !painter.tilted) {
      spot.e = Math.round(spot.e);
      spot.f = Math.round(spot.f);
    }
    let along = 0;
    for (let i = 0; i < count; i++) {
      const { character = '', width, kerning, bold } = run.cells[i];
      if (i > 0) along += kerning;
      const x = (leftward ? -along - width : along) / pixel;
      along += width;
      const glyph = glyphs.get((leftward && MIRRORED[MIRRORED.indexOf(character) ^ 1]) || character);
      if (!glyph || !pages[glyph.page]) continue;
      const region = this.regions.get(glyph) ?? painter.atlas.add(pages[glyph.page], true, glyph.frame, true);
      this.regions.set(glyph, region);
      for (let y = glyph.y - reach; y <= glyph.y + reach; y++) {
        for (let shift = -reach; shift <= reach + Number(bold); shift++) {
          const left = x + glyph.x + shift;
          painter.queue.rect(spot, left, y, left + region.width, y + region.height, region, tint);
        }
      }
    }
  }

  icon(run: Run, layout: TextLayout, at: Placement): void {
    const { icon = '', frame = 0 } = run.cells[0].span;
    const region = this.painter.images.find(icon).region(frame);
    const scale = run.width / Math.max(region.width, region.height);
    const width = region.width * scale;
    const height = region.height * scale;
    const x = run.x + (run.width - width) / 2;
    const y = (layout.lineHeight - height) / 2;
    this.painter.texture({ kind: 'texture', image: icon, frame, x, y, width, height }, this.spot.copy(at));
  }

  mark(
    { runs }: PlacedLine,
    { start, end, color, underline }: Mark,
    layout: TextLayout,
    at: Placement,
  ): void {
    const { size, lineHeight } = layout;
    const thickness = Math.max(size / 12, 1 / at.scale);
    const tint = vertexColor(packColor(color), at.opacity, at.additive);
    const band = (left: number, right: number): void =>
      this.painter.queue.rect(
        at,
        left,
        underline ? lineHeight - thickness : 0,
        right,
        lineHeight,
        WHITE_REGION,
        tint,
      );
    const place = (run: Run, offset: number): number => {
      const count = run.cells.filter((cell) => cell.offset < offset).length;
      const width = widthOfFirst(run, count, size, this.glyphs);
      return run.x + (run.level % 2 ? run.width - width : width);
    };
    if (start < end) {
      for (const run of runs) band(place(run, start), place(run, end));
      return;
    }
    const before = Math.max(start, 1);
    const run = runs.find(({ cells }) =>
      cells.some(({ offset, letter }) => offset < before && before <= offset + letter.length),
    );
    const x = run ? place(run, start) : 0;
    band(x - thickness / 2, x + thickness / 2);
  }

  /** `outline` is in multiples of the size. */
  private textPainter(outline: number): TextPainter | undefined {
    const { glyphs } = this;
    if (!glyphs || !(outline > 0)) return this.painter.texts;
    const stroke = Math.min(Math.ceil(2 * outline * STROKE_STEPS) / STROKE_STEPS, 1);
    let texts = this.stroked.get(stroke);
    if (!texts) {
      texts = new TextPainter({
        ...glyphs,
        rasterize: (text, font, pixels, color) =>
          glyphs.rasterize(text, font, pixels, color, 2 + (stroke * pixels) / 2, (context) => {
            Object.assign(context, { lineWidth: stroke * EM, lineJoin: 'round', strokeStyle: color });
            context.strokeText(text, 0, 0);
          }),
      });
      this.stroked.set(stroke, texts);
    }
    return texts;
  }
}
