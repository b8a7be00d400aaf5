import { CLEAR, fade } from '../color/color.ts';
import type { RenderNode } from '../nodes/node.ts';
import { Placement } from '../nodes/placement.ts';
import { type Bounds, QUAD_WORDS, Queue, SCREEN } from '../queue/queue.ts';
import type { Painter } from './painter.ts';

/** Baked quads are culled in runs of this many. */
const RUN_LENGTH = 128;

type Part = { start: number; end: number; bounds: Bounds } | { node: RenderNode; at: Placement };

const emptyBounds = (): Bounds => [Infinity, Infinity, -Infinity, -Infinity];

function extend(bounds: Bounds, x: number, y: number): void {
  bounds[0] = Math.min(bounds[0], x);
  bounds[1] = Math.min(bounds[1], y);
  bounds[2] = Math.max(bounds[2], x);
  bounds[3] = Math.max(bounds[3], y);
}

/** Paints a node that a bake kept, which lay at `inner` in the bake that is now at `outer`. */
function resume(painter: Painter, node: RenderNode, outer: Placement, inner: Placement): void {
  const at = new Placement().copy(inner.screen ? painter.screen : outer);
  at.prepend(inner.a, inner.b, inner.c, inner.d, inner.e, inner.f);
  at.z = outer.z + inner.z;
  at.opacity = outer.opacity * inner.opacity;
  at.additive = outer.additive || inner.additive;
  painter[node.kind](node as never, at);
}

/**
 * A subtree turned into quads at one scale, which each frame only moves and copies. Cached subtrees within
 * it, tilemaps and screen nodes stay nodes, so that nesting costs no memory and each is culled by itself.
 */
export class Bake {
  readonly queue = new Queue();
  /** Smooth edges and text suit only the scale that they were made for. */
  scaleMatters = false;
  /** The camera zooms between which its levels of detail hold. */
  minZoom = 0;
  maxZoom = Infinity;
  /** In a subtree's latest bake, which is all that is read while it is out of view: itself and those before. */
  variants: Bake[] = [];
  readonly scale: number;
  readonly tilted: boolean;
  private readonly parts: Part[] = [];
  /** Of all its quads. Undefined once it has kept a node, which may lie anywhere. */
  bounds: Bounds | undefined = emptyBounds();
  private closed = 0;

  constructor(scale: number, tilted: boolean) {
    this.scale = scale;
    this.tilted = tilted;
  }

  /** Paints the subtree into this bake. */
  fill(painter: Painter, children: readonly RenderNode[]): this {
    const { queue } = painter;
    painter.queue = this.queue;
    painter.baking = this;
    try {
      painter.paint(children, new Placement().set(this.scale, 0, 0, this.scale, 0, 0));
    } finally {
      painter.queue = queue;
      painter.baking = undefined;
    }
    this.closeRuns();
    return this;
  }

  /** Notes that what is being baked at `zoom` changes at these zooms. */
  holdWithin(zoom: number, ...limits: number[]): void {
    for (const limit of limits) {
      if (limit <= zoom) this.minZoom = Math.max(this.minZoom, limit);
      else this.maxZoom = Math.min(this.maxZoom, limit);
    }
  }

  /** Keeps a node to be painted in each frame. */
  defer(node: RenderNode, at: Placement): void {
    this.closeRuns();
    this.bounds = undefined;
    this.parts.push({ node, at: new Placement().copy(at) });
  }

  private closeRuns(): void {
    const { count, floats } = this.queue;
    for (let start = this.closed; start < count; start += RUN_LENGTH) {
      const end = Math.min(start + RUN_LENGTH, count);
      const bounds = emptyBounds();
      for (let word = start * QUAD_WORDS; word < end * QUAD_WORDS; word += 4)
        extend(bounds, floats[word], floats[word + 1]);
      this.parts.push({ start, end, bounds });
      for (const corner of [0, 2]) if (this.bounds) extend(this.bounds, bounds[corner], bounds[corner + 1]);
    }
    this.closed = count;
  }

  /** Whether it is known to be out of view at this zoom, whatever scale it would be made for. */
  isOutOfView({ queue, zoom }: Painter, at: Placement): boolean {
    const { bounds } = this;
    if (!bounds || this.scaleMatters || zoom < this.minZoom || zoom >= this.maxZoom) return false;
    return !queue.sees(
      at,
      bounds[0] / this.scale,
      bounds[1] / this.scale,
      bounds[2] / this.scale,
      bounds[3] / this.scale,
      2,
    );
  }

  place(painter: Painter, at: Placement): void {
    at.prepend(1 / this.scale, 0, 0, 1 / this.scale, 0, 0);
    for (const part of this.parts) {
      if ('node' in part) resume(painter, part.node, at, part.at);
      else {
        const { bounds } = part;
        if (painter.queue.sees(at, bounds[0], bounds[1], bounds[2], bounds[3], 0))
          this.copy(part.start, part.end, painter.queue, at);
      }
    }
  }

  private copy(start: number, end: number, target: Queue, at: Placement): void {
    target.reserve(end - start);
    const { floats, words, depths, states, count } = target;
    const { depths: ownDepths, states: ownStates } = this.queue;
    const { a, b, c, d, e, f, z } = at;
    const screen = at.screen ? SCREEN : 0;
    target.count += end - start;
    // A native copy is quicker than a loop, and leaves the quads in the processor's cache to be moved there.
    words.set(this.queue.words.subarray(start * QUAD_WORDS, end * QUAD_WORDS), count * QUAD_WORDS);
    for (let from = start, to = count; from < end; from++, to++) {
      const word = Math.imul(to, QUAD_WORDS);
      const x0 = floats[word];
      const y0 = floats[word | 1];
      const x1 = floats[word | 4];
      const y1 = floats[word | 5];
      const x2 = floats[word | 8];
      const y2 = floats[word | 9];
      const x3 = floats[word | 12];
      const y3 = floats[word | 13];
      floats[word] = a * x0 + c * y0 + e;
      floats[word | 1] = b * x0 + d * y0 + f;
      floats[word | 4] = a * x1 + c * y1 + e;
      floats[word | 5] = b * x1 + d * y1 + f;
      floats[word | 8] = a * x2 + c * y2 + e;
      floats[word | 9] = b * x2 + d * y2 + f;
      floats[word | 12] = a * x3 + c * y3 + e;
      floats[word | 13] = b * x3 + d * y3 + f;
      depths[to] = ownDepths[from] + z;
      states[to] = ownStates[from] | screen;
    }
    const alpha = Math.round(Math.max(Math.min(at.opacity, 1), 0) * 255);
    const light = at.additive ? CLEAR : 0;
    if (alpha === 255 && !light) return;
    for (let word = count * QUAD_WORDS + 3; word < target.count * QUAD_WORDS; word += 4)
      words[word] = (alpha === 255 ? words[word] : fade(words[word], alpha)) | light;
  }
}
