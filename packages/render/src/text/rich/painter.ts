import { type Color, WHITE } from '../../color/color.ts';
import type { TextNode } from '../../nodes/node.ts';
import { Placement } from '../../nodes/placement.ts';
import { type Painter, textSupport } from '../../paint/painter.ts';
import { ALIGNMENTS } from '../text-painter.ts';
import { Brush } from './brush.ts';
import { type Font, fontImageName, parseFont } from './font.ts';
import { type Line, layOutText, type TextLayout } from './layout.ts';
import { type PlacedLine, placeLine } from './runs.ts';
import type { RichTextNode } from './spans.ts';

/** A line is narrowed only if it is wider than its room by this factor, as that costs it some sharpness. */
const LEEWAY = 1.02;

/** One layer of a text: its shadow, its outline or its letters, which alone have no `color` here. */
interface Coat {
  readonly color?: Color;
  readonly x: number;
  readonly y: number;
  readonly outline: number;
}

const brushes = /* @__PURE__ */ new WeakMap<Painter, Brush>();
const lineSpot = /* @__PURE__ */ new Placement();

function brushOf(painter: Painter): Brush {
  let brush = brushes.get(painter);
  if (brush?.epoch !== painter.atlas.epoch) {
    brush = new Brush(painter);
    brushes.set(painter, brush);
  }
  return brush;
}

function coatsOf({ outline, shadow }: RichTextNode, usual: number): Coat[] {
  const width = outline ? (outline.width ?? usual) : 0;
  const coats: Coat[] = [];
  if (shadow)
    coats.push({ color: shadow.color ?? 0, x: shadow.x ?? usual, y: shadow.y ?? usual, outline: width });
  if (outline && width > 0) coats.push({ color: outline.color ?? 0, x: 0, y: 0, outline: width });
  return [...coats, { x: 0, y: 0, outline: 0 }];
}

/** Where a line starts in its block, and by how much it is narrowed to stay within what was measured. */
function fit(
  node: RichTextNode,
  layout: TextLayout,
  line: Line,
  placed: PlacedLine,
): [x: number, narrowing: number] {
  const room = Math.max(layout.width, node.maxWidth ?? 0);
  const width = placed.width > room * LEEWAY ? room : placed.width;
  const flushRight = line.leftward && !node.align && room < Infinity;
  const x = flushRight ? room - width : (layout.width - width) * ALIGNMENTS[node.align ?? 'left'];
  return [x, width / placed.width || 1];
}

function paintLines(
  painter: Painter,
  node: RichTextNode,
  layout: TextLayout,
  font: Font | undefined,
  at: Placement,
): void {
  const brush = brushOf(painter);
  const { size, lineHeight } = layout;
  const { reveal = Infinity, marks = [] } = node;
  const usual = font?.bitmap ? size / font.size : size / 16;
  const style = { font: node.font, size, isBitmap: Boolean(font?.bitmap) };
  for (const coat of coatsOf(node, usual)) {
    const isLetters = coat.color === undefined;
    for (const [row, line] of layout.lines.entries()) {
      const placed = brush.lines.get(line) ?? placeLine(line, style, brush.glyphs);
      if (!placed) continue;
      brush.lines.set(line, placed);
      const [x, narrowing] = fit(node, layout, line, placed);
      lineSpot.copy(at).prepend(narrowing, 0, 0, 1, x + coat.x, row * lineHeight + coat.y);
      if (!painter.queue.sees(lineSpot, -size, -size, placed.width + size, lineHeight + size, 0)) continue;
      if (isLetters) for (const mark of marks) brush.mark(placed, mark, layout, lineSpot);
      for (const run of placed.runs) {
        const count = Math.min(Math.floor(reveal) - run.cells[0].index, run.cells.length);
        const color = coat.color ?? run.cells[0].span.color ?? node.color ?? WHITE;
        if (!(count > 0)) continue;
        if (font && run.kind === 'bitmap')
          brush.bitmap(run, count, font, layout, lineSpot, color, coat.outline);
        else if (run.kind === 'icon' && isLetters) brush.icon(run, layout, lineSpot);
        // Icons and emoji keep their own colours, so they would show twice.
        else if (run.kind === 'words' || isLetters)
          brush.words(run, count, layout, lineSpot, color, coat.outline);
      }
    }
  }
}

function fontOf(painter: Painter, name: string): Font | undefined {
  const carrier = painter.images.named.get(fontImageName(parseFont(name).family));
  return (carrier as { font?: Font } | undefined)?.font;
}

function paint(painter: Painter, textNode: TextNode, at: Placement): boolean {
  const node = textNode as RichTextNode;
  const font = node.font ? fontOf(painter, node.font) : undefined;
  if (node.content === undefined && !font?.bitmap) return false;

  const layout = layOutText(node.content ?? node.text, node, font);
  const stretched = node.width !== undefined && node.height !== undefined;
  const { width, height } = stretched ? (node as Required<TextNode>) : layout;
  const left = stretched ? node.x : node.x - width * ALIGNMENTS[node.align ?? 'left'];
  const top = stretched ? node.y : node.y - height * ALIGNMENTS[node.verticalAlign ?? 'top'];
  at.turn(node.transform, left + width / 2, top + height / 2);
  at.prepend(width / layout.width || 1, 0, 0, height / layout.height, left, top);
  painter.noteScale();
  paintLines(painter, node, layout, font, at);
  return true;
}

/** Gives back a function that needs the painting of rich text, which then ships whenever that function does. */
export function withRichText<Needy>(needy: Needy): Needy {
  textSupport.paint = paint;
  return needy;
}
