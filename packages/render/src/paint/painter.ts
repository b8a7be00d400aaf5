import type { Entity } from '@tickwork/ecs-core';
import { Atlas, type Region } from '../atlas/atlas.ts';
import { ImageLibrary } from '../atlas/images.ts';
import type {
  BranchNode,
  MultiTextureNode,
  ParticlesNode,
  RenderNode,
  ShapeNode,
  TextNode,
  TextureNode,
  TilemapNode,
} from '../nodes/node.ts';
import { Placement } from '../nodes/placement.ts';
import { type NodeVisitor, visitUnder } from '../nodes/visit.ts';
import { type Bounds, Queue } from '../queue/queue.ts';
import type { Glyphs } from '../text/glyphs.ts';
import { TextPainter } from '../text/text-painter.ts';
import type { Bakery } from './bakery.ts';
import type { Bake } from './baking.ts';
import { paintShape } from './shapes.ts';
import { paintTexture, paintTilemap } from './textures.ts';

const IDENTITY = /* @__PURE__ */ new Placement();

/** The code that prepares cached nodes arrives with `nodes`, which makes them. Without it they are only walked. */
export const bakingSupport: { Bakery?: typeof Bakery } = {};

/** The code for rich text and bitmap fonts arrives with them. `paint` returns whether the node was one of its own. */
export const textSupport: { paint?(painter: Painter, node: TextNode, at: Placement): boolean } = {};

/** The entities that have effects, in the picture that is being painted. */
export interface AffectedEntities {
  /** By entity: above 0 if it is one. */
  readonly marks: Uint8Array;
  /** By entity, as far as it reaches. A sprite that is one plain quad notes that quad here, and needs no `paint`. */
  readonly quadOf: Int32Array;
  /** Where a sprite may lie and still show, by what its materials draw beyond its edges. */
  readonly spriteClip: Bounds;
  /** Calls back with an entity's effects in force. */
  paint(entity: Entity, paint: (visitor: NodeVisitor) => void): void;
}

/** The visitor that turns nodes into quads, for the frame's queue or for a bake. */
export class Painter implements NodeVisitor {
  readonly atlas: Atlas;
  readonly images: ImageLibrary;
  bakery: Bakery | undefined;
  /** From view coordinates, and from the world's, to device pixels. */
  readonly screen = new Placement();
  readonly camera = new Placement();
  queue = new Queue();
  zoom = 1;
  alpha = 1;
  /** Added by particles.ts, in a build that has it. */
  declare particles: (node: ParticlesNode, at: Placement) => void;
  /** Added by the bakery. */
  declare skips?: (node: RenderNode, parent: Placement) => boolean;
  /** An optional module sets these to paint nodes that have an `effect`, and entities that have one. */
  declare effect?: (node: RenderNode, at: Placement) => void;
  declare affected?: AffectedEntities;
  /** Small circles, by radius. */
  discs: Region[] = [];
  /** The bake that is being made, if any. */
  baking: Bake | undefined;
  readonly texts: TextPainter | undefined;

  constructor(crisp: boolean, textureLimit: number, glyphs?: Glyphs) {
    this.atlas = new Atlas(textureLimit);
    this.images = new ImageLibrary(this.atlas, crisp);
    this.texts = glyphs && new TextPainter(glyphs);
    this.screen.screen = true;
  }

  /** Whether what is painted now will be turned later, so that upright edges need smoothing too. */
  get tilted(): boolean {
    return this.baking?.tilted ?? false;
  }

  noteScale(): void {
    if (this.baking) this.baking.scaleMatters = true;
  }

  /** Empties the atlas and all that points into it. Each is rebuilt when next drawn. */
  reset(): void {
    this.atlas.reset();
    this.images.forgetRegions();
    this.bakery?.clear();
    this.texts?.clear();
    this.discs = [];
  }

  paint(nodes: readonly RenderNode[], parent: Placement): void {
    visitUnder(nodes, this, parent, this.baking ? IDENTITY : this.screen);
  }

  shape(node: ShapeNode, at: Placement): void {
    if (!this.deferred(node, at, at.screen)) paintShape(this, node, at);
  }

  texture(node: TextureNode, at: Placement): void {
    if (!this.deferred(node, at, at.screen)) paintTexture(this, node, at);
  }

  tilemap(node: TilemapNode, at: Placement): void {
    if (!this.deferred(node, at, true)) paintTilemap(this, node, at);
  }

  text(node: TextNode, at: Placement): void {
    if (!this.deferred(node, at, at.screen) && !textSupport.paint?.(this, node, at))
      this.texts?.paint(this, node, at);
  }

  screenText(node: TextNode, at: Placement): void {
    this.text(node, at);
  }

  multiTexture(node: MultiTextureNode, at: Placement): void {
    if (this.deferred(node, at, true) || this.place(node, at.turn(node.transform, 0, 0))) return;
    this.paint(node.textures, at);
  }

  branch(node: BranchNode, at: Placement): boolean {
    const { zoom } = this;
    const { minZoom = 0, maxZoom = Infinity } = node;
    this.baking?.holdWithin(zoom, minZoom, maxZoom);
    if (zoom < minZoom || zoom >= maxZoom) return false;
    return !(node.cached && (this.deferred(node, at, true) || this.place(node, at)));
  }

  /** Draws a node from its bake, and returns whether this build can. */
  private place(node: BranchNode | MultiTextureNode, at: Placement): boolean {
    if (!bakingSupport.Bakery) return false;
    this.bakery ??= new bakingSupport.Bakery(this);
    this.bakery.place(node, at);
    return true;
  }

  private deferred(node: RenderNode, at: Placement, unbakeable: boolean): boolean {
    if (!this.baking || !unbakeable) return false;
    this.baking.defer(node, at);
    return true;
  }
}
