import { CLEAR, fade } from '../color/color.ts';
import type { BranchNode, MultiTextureNode, RenderNode } from '../nodes/node.ts';
import { Placement } from '../nodes/placement.ts';
import { type Bounds, QUAD_WORDS, Queue, SCREEN } from '../queue/queue.ts';
import type { Painter } from './painter.ts';

/** Baked quads are culled in runs of this many. */
const RUN_LENGTH = 128;
const MAX_VARIANTS = 4;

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
  private bounds: Bounds | undefined = emptyBounds();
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
    const { floats, words, depths, states } = this.queue;
    const { floats: outFloats, words: outWords } = target;
    const { a, b, c, d, e, f, z } = at;
    const alpha = Math.round(Math.max(Math.min(at.opacity, 1), 0) * 255);
    const light = at.additive ? CLEAR : 0;
    const screen = at.screen ? SCREEN : 0;
    let to = target.count * QUAD_WORDS;
    for (let from = start * QUAD_WORDS; from < end * QUAD_WORDS; from += 4, to += 4) {
      const x = floats[from];
      const y = floats[from + 1];
      outFloats[to] = a * x + c * y + e;
      outFloats[to + 1] = b * x + d * y + f;
      outWords[to + 2] = words[from + 2];
      outWords[to + 3] = (alpha === 255 ? words[from + 3] : fade(words[from + 3], alpha)) | light;
    }
    for (let quad = start; quad < end; quad++) {
      target.depths[target.count] = depths[quad] + z;
      target.states[target.count++] = states[quad] | screen;
    }
  }
}

/** Keeps the bakes of each cached node for as long as the node and the atlas last. */
export class Bakery {
  builds = 0;
  private bakes = new WeakMap<readonly RenderNode[], Bake>();

  clear(): void {
    this.bakes = new WeakMap();
  }

  /** The bake to draw, or undefined if it is out of view. */
  find(painter: Painter, node: BranchNode | MultiTextureNode, at: Placement): Bake | undefined {
    const children = node.kind === 'branch' ? node.children : node.textures;
    const latest = this.bakes.get(children);
    if (latest?.isOutOfView(painter, at) || !(at.scale > 0)) return undefined;
    const variants = latest?.variants ?? [];
    const scale = 2 ** (Math.ceil(Math.log2(at.scale) * 2 - 1e-6) / 2);
    const tilted = !at.upright && node.kind === 'branch';
    const { zoom } = painter;

    for (const bake of variants) {
      const suits = bake.tilted === tilted && (!bake.scaleMatters || bake.scale === scale);
      if (suits && bake.minZoom <= zoom && zoom < bake.maxZoom) return bake;
    }
    // A bake that suits any scale is made at 1, where whole coordinates stay exact and tiles leave no seam.
    let bake = new Bake(variants.some((it) => it.scaleMatters) ? scale : 1, tilted).fill(painter, children);
    if (bake.scaleMatters && bake.scale !== scale) bake = new Bake(scale, tilted).fill(painter, children);
    bake.variants = [bake, ...variants.slice(0, MAX_VARIANTS - 1)];
    if (latest) latest.variants = [];
    this.bakes.set(children, bake);
    this.builds++;
    return bake;
  }
}
