import { WHITE_REGION } from '../../atlas/atlas.ts';
import { CLEAR, vertexColor, WHITE } from '../../color/color.ts';
import type { ShapeNode, TextNode, TextureNode } from '../../nodes/node.ts';
import { Placement } from '../../nodes/placement.ts';
import type { NodeVisitor } from '../../nodes/visit.ts';
import { type Bounds, QUAD_WORDS } from '../../queue/queue.ts';
import { boundsOfQuads, isEmpty, overlap, wholePixels } from './bounds.ts';
import type { Composer } from './composer.ts';
import { type Cell, Look } from './look.ts';
import type { Surface } from './surface.ts';

const SHEET_SIZE = 1024;
const EVERYWHERE: Bounds = [-Infinity, -Infinity, Infinity, Infinity];

/**
 * Gives shapes and text, which are many quads each, one set of coordinates for a material. For a material that
 * draws beyond the edge, each is first drawn on a sheet, and then shown as a sprite.
 */
export class Leaves {
  readonly visitor: NodeVisitor;
  private readonly composer: Composer;
  private shelf: { sheet: Surface; x: number; y: number; height: number } | undefined;

  constructor(composer: Composer) {
    this.composer = composer;
    const { painter } = composer;
    const text = (node: TextNode, at: Placement): void => {
      const { queue } = painter;
      // Words that are out of view count towards the box too.
      this.paint(at, node, (place) => {
        const { clip } = queue;
        queue.clip = EVERYWHERE;
        painter.text(node, place);
        queue.clip = clip;
      });
    };
    this.visitor = {
      text,
      screenText: text,
      shape: (node, at) => this.paint(at, node, (place) => painter.shape(node, place)),
      texture: (node, at) => this.paintSprite(node, at),
      multiTexture: (node, at) => painter.multiTexture(node, at),
      tilemap: (node, at) => painter.tilemap(node, at),
      particles: (node, at) => painter.particles?.(node, at),
      // A bake no longer knows where one shape ends and the next begins.
      branch: (node, at) => painter.branch(node.cached ? { ...node, cached: false } : node, at),
      effect: (node, at) => composer.paintNode(node, at),
    };
  }

  reset(): void {
    this.shelf = undefined;
  }

  /** Paints one figure under the current look. */
  paint(at: Placement, node: ShapeNode | TextNode | undefined, paint: (at: Placement) => void): void {
    const { looks, painter } = this.composer;
    const { queue } = painter;
    const { coat, shown } = looks.current;
    if (!coat?.needsBox || !shown) {
      paint(at);
      return;
    }
    const box = new Placement().copy(at).turn(node?.transform, 0, 0);
    const look = looks.current.copy();
    const loose = coat.padding > 0 ? new Look(look.surface) : undefined;
    const scale = at.screen ? look.surface.screenScale : look.surface.worldScale;
    const { clip, count: start } = queue;
    // What lies beyond the view may draw into it.
    const view = wholePixels(clip, coat.padding * scale);
    if (loose) {
      Object.assign(at, { opacity: 1, additive: false });
      queue.clip = view;
    }
    looks.within(loose ?? look, () => paint(at));
    if (queue.count > start) {
      const [left, top, right, bottom] = boundsOfQuads(queue, start, new Placement().copy(box).invert());
      look.box = box.prepend(right - left, 0, 0, bottom - top, left, top);
      if (loose) {
        look.cell = this.moveToSheet(start, view);
        loose.surface = look.cell.surface;
        const color = vertexColor(WHITE, box.opacity, box.additive);
        looks.within(look, () => queue.rect(box, 0, 0, 1, 1, WHITE_REGION, color));
      }
    }
    queue.clip = clip;
  }

  /** A sprite is kept as long as its padding might show. */
  private paintSprite(node: TextureNode, at: Placement): void {
    const { looks, painter } = this.composer;
    const { queue } = painter;
    const { clip, count: start } = queue;
    const padding = looks.current.coat?.padding ?? 0;
    if (padding > 0) queue.clip = EVERYWHERE;
    painter.texture(node, at);
    queue.clip = clip;
    if (padding === 0) return;
    const bounds = boundsOfQuads(queue, start);
    // No pixel of the image is larger than the sprite.
    const margin = padding * (bounds[2] - bounds[0] + bounds[3] - bounds[1]);
    if (isEmpty(overlap(wholePixels(bounds, margin), clip))) queue.count = start;
  }

  private moveToSheet(start: number, view: Bounds): Cell {
    const { queue } = this.composer.painter;
    const whole = wholePixels(boundsOfQuads(queue, start), 1);
    const seen = overlap(whole, view);
    const [width, height] = isEmpty(seen) ? [0, 0] : [seen[2] - seen[0], seen[3] - seen[1]];
    const fits = whole[2] - whole[0] <= SHEET_SIZE / 2 && whole[3] - whole[1] <= SHEET_SIZE / 2;
    const [left, top, right, bottom] = fits ? whole : seen;
    const [surface, x, y] = fits
      ? this.findRoom(right - left, bottom - top)
      : ([this.sheet(width, height), 0, 0] as const);
    for (let word = start * QUAD_WORDS; word < queue.count * QUAD_WORDS; word += 4) {
      queue.floats[word] += x - left;
      queue.floats[word + 1] += y - top;
    }
    return { surface, dx: x - left, dy: y - top, bounds: [x, y, x + right - left, y + bottom - top] };
  }

  private sheet(width: number, height: number): Surface {
    return Object.assign(this.composer.addRoomySurface(width, height), { background: CLEAR });
  }

  private findRoom(width: number, height: number): [Surface, number, number] {
    let { shelf } = this;
    if (shelf && shelf.x + width > SHEET_SIZE)
      shelf = { ...shelf, x: 0, y: shelf.y + shelf.height, height: 0 };
    if (!shelf || shelf.y + height > SHEET_SIZE)
      shelf = { sheet: this.sheet(SHEET_SIZE, SHEET_SIZE), x: 0, y: 0, height: 0 };
    this.shelf = { ...shelf, x: shelf.x + width, height: Math.max(shelf.height, height) };
    return [shelf.sheet, shelf.x, shelf.y];
  }
}
