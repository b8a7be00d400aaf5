import type {
  BranchNode,
  MultiTextureNode,
  ParticlesNode,
  RenderNode,
  ShapeNode,
  TextNode,
  TextureNode,
  TilemapNode,
} from './node.ts';
import { Placement } from './placement.ts';

/**
 * A callback for each kind of node. `at` is reused, so copy what you keep. It includes the transforms of
 * branches, but not a leaf's own, which turns about a centre that only the renderer can measure.
 */
export interface NodeVisitor {
  /** Gets each shape. */
  shape?(node: ShapeNode, at: Placement): void;
  /** Gets each image. */
  texture?(node: TextureNode, at: Placement): void;
  /** Gets each set of prepared images. */
  multiTexture?(node: MultiTextureNode, at: Placement): void;
  /** Gets each grid of tiles. */
  tilemap?(node: TilemapNode, at: Placement): void;
  /** Gets each pool of particles. */
  particles?(node: ParticlesNode, at: Placement): void;
  /** Gets each text in the world. */
  text?(node: TextNode, at: Placement): void;
  /** Gets each text in view coordinates. */
  screenText?(node: TextNode, at: Placement): void;
  /** Return false to skip the children. */
  branch?(node: BranchNode, at: Placement): unknown;
  /** @internal Takes a node that has an `effect`, in place of the others. It can go on with `visitPlaced`. */
  effect?(node: RenderNode, at: Placement): void;
  /** @internal Whether a node is to be passed over, before anything is read of it. */
  skips?(node: RenderNode, parent: Placement): boolean;
}

const MAX_NESTING = 1000;
const placements: Placement[] = [];
let nesting = 0;

/** Visits a node whose depth, opacity and blending are in `at` already. */
export function visitPlaced(node: RenderNode, visitor: NodeVisitor, at: Placement, screen: Placement): void {
  const { kind } = node;
  // The commonest kinds are named, which is faster than a look-up by kind.
  if (kind === 'texture') visitor.texture?.(node, at);
  else if (kind === 'shape') visitor.shape?.(node, at);
  else if (kind === 'text') visitor.text?.(node, at);
  else if (kind !== 'branch') visitor[kind]?.(node as never, at);
  else {
    at.turn(node.transform, 0, 0);
    if (visitor.branch?.(node, at) !== false) visitUnder(node.children, visitor, at, screen);
  }
}

/** Visits `nodes` under `parent`. Screen nodes start again from `screen`. */
export function visitUnder(
  nodes: readonly RenderNode[],
  visitor: NodeVisitor,
  parent: Placement,
  screen: Placement,
): void {
  if (nesting === MAX_NESTING)
    throw new Error(`Render nodes nest over ${MAX_NESTING} deep. Does one contain itself?`);
  placements[nesting] ??= new Placement();
  const at = placements[nesting++];
  try {
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (visitor.skips?.(node, parent)) continue;
      // Nodes come in many layouts, so each read of a field is slow, and is made once.
      const kind = node?.kind;
      if (!kind) throw new Error(`Expected a render node, but got ${String(node)}.`);
      at.copy(parent);
      if (node.screen || kind === 'screenText')
        at.set(screen.a, screen.b, screen.c, screen.d, screen.e, screen.f).screen = true;
      at.z += node.z ?? 0;
      at.opacity *= node.opacity ?? 1;
      if (node.additive) at.additive = true;
      if (visitor.effect && node.effect) visitor.effect(node, at);
      else visitPlaced(node, visitor, at, screen);
    }
  } finally {
    nesting--;
  }
}

/** Walks a tree, parents first and children in order. Trees may nest 1,000 deep. */
export function visit(node: RenderNode, visitor: NodeVisitor): void {
  visitUnder([node], visitor, new Placement(), new Placement());
}
