import { isShared } from '@tickwork/ecs-core/inspect';
import type { RenderNode } from '../nodes/node.ts';
import { Placement } from '../nodes/placement.ts';
import type { Bake } from './baking.ts';
import type { Painter } from './painter.ts';

/** An extent is six numbers: left, top, right and bottom in the node's parent, and the zooms between which they hold. */
const EXTENT = 6;

const inParent = /* @__PURE__ */ new Placement();

/**
 * The cached nodes in the order in which the last frame met them, and where each lies. Most come in that order again,
 * so one that is out of view is dropped without being read or looked up, which would miss the processor's cache.
 */
export class Extents {
  private readonly nodes: RenderNode[] = [];
  private extents = new Float64Array(64 * EXTENT);
  private next = 0;

  /** Call before each frame. */
  begin(): void {
    this.nodes.length = this.next;
    this.next = 0;
  }

  clear(): void {
    this.nodes.length = 0;
    this.next = 0;
  }

  /** Whether this is the node that came next in the last frame, and is out of view now. */
  skips({ queue, zoom, baking }: Painter, node: RenderNode, parent: Placement): boolean {
    const { nodes, extents, next } = this;
    if (next === nodes.length || nodes[next] !== node || baking) return false;
    const at = next * EXTENT;
    if (!(zoom >= extents[at + 4] && zoom < extents[at + 5])) return false;
    if (queue.sees(parent, extents[at], extents[at + 1], extents[at + 2], extents[at + 3], 2)) return false;
    this.next++;
    return true;
  }

  /** Call for each cached node that wasn't skipped. */
  note(node: RenderNode, { bounds, scale, scaleMatters, minZoom, maxZoom }: Bake): void {
    if (!bounds || scaleMatters || node.screen || node.effect) return;
    // Only a shared node promises to keep its transform.
    if (this.nodes[this.next] !== node && !isShared(node)) return;
    const at = this.next * EXTENT;
    if (at === this.extents.length) {
      const { extents } = this;
      this.extents = new Float64Array(at * 2);
      this.extents.set(extents);
    }
    this.nodes[this.next++] = node;
    inParent.set(1, 0, 0, 1, 0, 0).turn(node.transform, 0, 0);
    const halfWidth = (bounds[2] - bounds[0]) / 2 / scale;
    const halfHeight = (bounds[3] - bounds[1]) / 2 / scale;
    const middleX = bounds[0] / scale + halfWidth;
    const middleY = bounds[1] / scale + halfHeight;
    const reachX = Math.abs(inParent.a * halfWidth) + Math.abs(inParent.c * halfHeight);
    const reachY = Math.abs(inParent.b * halfWidth) + Math.abs(inParent.d * halfHeight);
    const { extents } = this;
    extents[at] = inParent.x(middleX, middleY) - reachX;
    extents[at + 1] = inParent.y(middleX, middleY) - reachY;
    extents[at + 2] = inParent.x(middleX, middleY) + reachX;
    extents[at + 3] = inParent.y(middleX, middleY) + reachY;
    extents[at + 4] = minZoom;
    extents[at + 5] = maxZoom;
  }
}
