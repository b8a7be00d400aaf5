import type { Color } from '../color/color.ts';
import type { BranchStyle, Effect, RenderNode } from './node.ts';
import { plainNodes } from './plain-nodes.ts';

const CALLS = ['rect', 'circle', 'triangle', 'line', 'polygon', 'sprite', 'tilemap', 'text'] as const;

type Calls = { [Name in (typeof CALLS)[number]]: (...args: Parameters<(typeof plainNodes)[Name]>) => void };

/** Immediate drawing. Each call takes the arguments of its namesake in `nodes`, and adds that node. */
export interface Gfx extends Calls {
  /** What has been drawn so far. A Gfx is a `Scene`, so hand it to the renderer. */
  nodes: RenderNode[];
  /** What the frame starts with. */
  background: Color | undefined;
  /** Draws a node tree, in a branch with `style` if there is one. */
  node(node: RenderNode, style?: BranchStyle): void;
  /** Puts all that `draw` draws in one branch. */
  group(style: BranchStyle, draw: () => void): void;
  /** Adds effects that belong to no node, such as lights and screen effects. */
  effect(...effects: (Effect | false | undefined)[]): void;
  /** Sets the background, and drops the calls made before. Entities stay. */
  clear(color: Color): void;
}

/** Starts an empty list of immediate calls. */
export function createGfx(): Gfx {
  const gfx = {
    nodes: [] as RenderNode[],
    background: undefined as Color | undefined,
    node(node: RenderNode, style?: BranchStyle): void {
      gfx.nodes.push(style ? plainNodes.branch([node], style) : node);
    },
    group(style: BranchStyle, draw: () => void): void {
      const start = gfx.nodes.length;
      draw();
      gfx.node(plainNodes.branch(gfx.nodes.splice(start), style));
    },
    effect(...effect: Effect[]): void {
      gfx.node(plainNodes.branch([], { effect }));
    },
    clear(color: Color): void {
      gfx.background = color;
      gfx.nodes.length = 0;
    },
  } as Gfx;
  for (const name of CALLS) {
    gfx[name] = (...args: unknown[]): void =>
      gfx.node((plainNodes[name] as (...args: unknown[]) => RenderNode)(...args));
  }
  return gfx;
}
