import type { Region } from '../atlas/atlas.ts';
import { CLEAR, packColor, vertexColor, WHITE } from '../color/color.ts';
import type { TextNode } from '../nodes/node.ts';
import { Placement } from '../nodes/placement.ts';
import type { Painter } from '../paint/painter.ts';
import type { Glyphs } from './glyphs.ts';
import { type Line, layOut } from './layout.ts';

export const ALIGNMENTS = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };
export const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;
const MAX_LAYOUTS = 20_000;
/** Upright text up to this many pixels high is put on the pixel grid, unscaled, which keeps it sharp. */
const SHARP_LIMIT = 48;

interface Packed {
  readonly region: Region;
  readonly left: number;
  readonly top: number;
  readonly pixels: number;
  readonly ink: number;
}

/** `packed` is how the piece was last drawn, which is mostly how it is drawn next. */
type Piece = Line['pieces'][number] & {
  readonly emoji: boolean;
  /** The largest size in pixels at which it fits a texture. */
  readonly widest: number;
  packed: Packed | undefined;
};

interface Layout {
  readonly font: string;
  readonly maxWidth: number;
  readonly width: number;
  readonly lines: readonly { width: number; pieces: Piece[] }[];
  /** Another layout of the same text. */
  readonly next: Layout | undefined;
}

const spot = /* @__PURE__ */ new Placement();

/** Turns text nodes into quads, and remembers layouts and rasterised pieces. */
export class TextPainter {
  readonly glyphs: Glyphs;
  private readonly layouts = new Map<string, Layout>();
  private readonly pieces = new Map<string, Packed>();

  constructor(glyphs: Glyphs) {
    this.glyphs = glyphs;
  }

  clear(): void {
    this.layouts.clear();
    this.pieces.clear();
  }

  paint(painter: Painter, node: TextNode, at: Placement): void {
    const { font = '', size = 24, lineHeight = 1.25, align, verticalAlign, maxWidth } = node;
    const across = align ? ALIGNMENTS[align] : 0;
    const down = verticalAlign ? ALIGNMENTS[verticalAlign] : 0;
    const layout = this.layout(node.text, font, maxWidth ? maxWidth / size : 0);
    if (!layout) return;
    const { lines, width } = layout;
    const height = lines.length * lineHeight;
    const stretched = node.width !== undefined && node.height !== undefined;
    const boxWidth = stretched ? node.width : width * size;
    const boxHeight = stretched ? node.height : height * size;
    const left = stretched ? node.x : node.x - boxWidth * across;
    const top = stretched ? node.y : node.y - boxHeight * down;
    // From here on, a unit is the font's size and the origin is the block's corner.
    at.turn(node.transform, left + boxWidth / 2, top + boxHeight / 2).prepend(
      stretched ? boxWidth / width : size,
      0,
      0,
      stretched ? boxHeight / height : size,
      left,
      top,
    );
    painter.noteScale();
    const color = packColor(node.color ?? WHITE);
    const { scale } = at;
    if (!(scale > 1)) return;
    const upright = !painter.tilted && 2 * scale - at.a - at.d < 1e-6;
    spot.z = at.z;
    spot.screen = at.screen;
    // All in one function, since a fraction that is passed to another is allocated.
    for (let row = 0; row < lines.length; row++) {
      const { pieces, width: lineWidth } = lines[row];
      const start = (width - lineWidth) * across;
      const baseline = (row + 0.5) * lineHeight + 0.35;
      for (let i = 0; i < pieces.length; i++) {
        const piece = pieces[i];
        const x = start + piece.x;
        const { widest } = piece;
        const sharp = upright && scale <= SHARP_LIMIT && scale <= widest;
        // Sizes come in steps, so that zooming doesn't rasterise anew in every frame.
        const pixels = sharp
          ? Math.floor(scale * 4 + 0.5) / 4
          : Math.min(2 ** (Math.ceil(Math.log2(scale) * 3) / 3), 256, widest);
        // Emoji keep their own colours, so a piece with one is rasterised in the text's colour, not tinted.
        const ink = piece.emoji ? color & WHITE : WHITE;
        if (piece.packed?.pixels !== pixels || piece.packed.ink !== ink) {
          if (!painter.queue.sees(at, x - 1, baseline - 2, x + piece.width + 1, baseline + 1, 0)) continue;
          piece.packed = this.pack(painter, piece.text, font, pixels, ink);
        }
        if (sharp)
          spot.set(1, 0, 0, 1, Math.floor(at.x(x, baseline) + 0.5), Math.floor(at.y(x, baseline) + 0.5));
        else spot.copy(at).prepend(1 / pixels, 0, 0, 1 / pixels, x, baseline);
        const { region, left, top } = piece.packed;
        const tint = vertexColor(ink === WHITE ? color : (color & CLEAR) | WHITE, at.opacity, at.additive);
        painter.queue.rect(spot, left, top, left + region.width, top + region.height, region, tint);
      }
    }
  }

  private layout(text: string, font: string, maxWidth: number): Layout | undefined {
    const next = this.layouts.get(text);
    for (let known = next; known; known = known.next)
      if (known.font === font && known.maxWidth === maxWidth) return known;
    if (!this.glyphs.ready(font)) return undefined;
    if (this.layouts.size === MAX_LAYOUTS) this.layouts.clear();
    const lines = layOut(text, maxWidth, (part) => this.glyphs.measure(part, font)).map(
      ({ width, pieces }) => ({
        width,
        pieces: pieces.map((piece) => ({
          ...piece,
          emoji: EMOJI.test(piece.text),
          widest: 4000 / (piece.width + 1),
          packed: undefined,
        })),
      }),
    );
    const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
    // A text whose wrapping changes in every frame must not build up a chain.
    const layout = { font, maxWidth, width, lines, next: next?.next?.next?.next ? undefined : next };
    this.layouts.set(text, layout);
    return layout;
  }

  private pack(painter: Painter, text: string, font: string, pixels: number, ink: number): Packed {
    const key = `${font}\n${pixels}\n${ink}\n${text}`;
    let packed = this.pieces.get(key);
    if (!packed) {
      const { image, left, top } = this.glyphs.rasterize(
        text,
        font,
        pixels,
        `#${ink.toString(16).padStart(6, '0')}`,
      );
      packed = { region: painter.atlas.add(image, false), left, top, pixels, ink };
      this.pieces.set(key, packed);
    }
    return packed;
  }
}
