import type { BranchNode, MultiTextureNode, RenderNode } from '../nodes/node.ts';
import type { Placement } from '../nodes/placement.ts';
import { Bake } from './baking.ts';
import { Extents } from './extents.ts';
import type { Painter } from './painter.ts';

const MAX_VARIANTS = 4;

/** Keeps the bakes of each cached node for as long as the node and the atlas last. */
export class Bakery {
  builds = 0;
  readonly extents = new Extents();
  private bakes = new WeakMap<readonly RenderNode[], Bake>();
  private readonly painter: Painter;

  constructor(painter: Painter) {
    this.painter = painter;
    painter.skips = (node, parent): boolean => this.extents.skips(painter, node, parent);
  }

  clear(): void {
    this.bakes = new WeakMap();
    this.extents.clear();
  }

  /** Draws a node from a bake that suits it, unless it is out of view. */
  place(node: BranchNode | MultiTextureNode, at: Placement): void {
    const { painter, extents } = this;
    const children = node.kind === 'branch' ? node.children : node.textures;
    const latest = this.bakes.get(children);
    if (latest?.isOutOfView(painter, at)) extents.note(node, latest);
    else if (at.scale > 0) {
      const bake = this.find(children, latest, at, !at.upright && node.kind === 'branch');
      extents.note(node, bake);
      bake.place(painter, at);
    }
  }

  private find(
    children: readonly RenderNode[],
    latest: Bake | undefined,
    at: Placement,
    tilted: boolean,
  ): Bake {
    const { painter } = this;
    const variants = latest?.variants ?? [];
    const scale = 2 ** (Math.ceil(Math.log2(at.scale) * 2 - 1e-6) / 2);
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
